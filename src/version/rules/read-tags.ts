import { type PeeledRef, tagName } from '../../git/formats/ref.js'
import type { TagRules } from '../../options/settings.js'
import { findOwnPrefix, type OwnPrefix, type PrefixHints } from './own-prefix.js'
import { type SortedTags, sortOutTags, tagFilter, type VersionTag } from './version-tags.js'

/** The repository's tags, sorted into version tags and others by the inputs and by its own prefix. */
export interface TagReading {
  refs: readonly PeeledRef[]
  /** The user's rules, with the prefix that was found. */
  rules: TagRules
  ownPrefix: OwnPrefix | undefined
  tags: SortedTags
}

export function readTags(refs: readonly PeeledRef[], given: TagRules, hints: PrefixHints): TagReading {
  const whyFiltered = tagFilter(given)
  const ownPrefix =
    given.prefix === undefined && given.match.length === 0
      ? findOwnPrefix(refs.filter((ref) => !whyFiltered(ref)).map(tagName), hints)
      : undefined
  const rules = ownPrefix ? { ...given, prefix: ownPrefix.prefix } : given
  return { refs, rules, ownPrefix, tags: sortOutTags(refs, rules) }
}

/** The version tags with a prefix. `match` is ignored, as it may only select a line of releases. */
export function packageTags({ refs, rules, tags }: TagReading, prefix: string): VersionTag[] {
  return rules.match.length === 0
    ? tags.versions
    : sortOutTags(refs, { ...rules, prefix, match: [] }).versions
}
