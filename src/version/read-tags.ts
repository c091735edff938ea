import { basename } from 'node:path'
import { type PeeledRef, tagName, TAGS } from '../git/formats/ref.js'
import { originOf } from '../git/repository/repository.js'
import type { TagRules } from '../options/settings.js'
import type { Source } from '../source/source.js'
import { findOwnPrefix, type OwnPrefix } from './rules/own-prefix.js'
import { type SortedTags, sortOutTags, tagFilter, type VersionTag } from './rules/version-tags.js'

/** The repository's tags, as the inputs and its own prefix sort them. */
export interface TagReading {
  refs: readonly PeeledRef[]
  /** The user's rules, with the prefix that was found. */
  rules: TagRules
  ownPrefix: OwnPrefix | undefined
  tags: SortedTags
}

export function readTags(source: Source, refs: readonly PeeledRef[], given: TagRules): TagReading {
  const ownPrefix =
    given.prefix === undefined && given.match.length === 0 ? ownPrefixOf(source, refs, given) : undefined
  const rules = ownPrefix ? { ...given, prefix: ownPrefix.prefix } : given
  return { refs, rules, ownPrefix, tags: sortOutTags(refs, rules) }
}

function ownPrefixOf(source: Source, refs: readonly PeeledRef[], rules: TagRules): OwnPrefix | undefined {
  const whyFiltered = tagFilter(rules)
  const names = refs.filter((ref) => !whyFiltered(ref)).map(tagName)
  return findOwnPrefix(names, {
    repositoryName: nameOf(source),
    triggeringTag: source.workflow.triggeringTag?.slice(TAGS.length)
  })
}

function nameOf({ address, repository }: Source): string | undefined {
  const place = address?.url ?? (repository && (originOf(repository)?.url ?? repository.commonDir))
  return place && basename(place.replace(/[\\/]?\.git[\\/]?$/, '').replaceAll(':', '/'))
}

/** The version tags with a prefix. `match` is ignored, as it may only select a line of releases. */
export function packageTags({ refs, rules, tags }: TagReading, prefix: string): VersionTag[] {
  return rules.match.length === 0
    ? tags.versions
    : sortOutTags(refs, { ...rules, prefix, match: [] }).versions
}
