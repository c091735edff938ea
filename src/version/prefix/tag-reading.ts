import { type PeeledRef, tagName } from '../../git/formats/ref.js'
import type { CommitGraph } from '../../git/history/commit-graph.js'
import type { TagRules } from '../../options/settings.js'
import { findLetterReleases } from '../tags/letter-releases.js'
import {
  type ClassifiedTags,
  classifyTags,
  type ReadingRules,
  tagFilter,
  type VersionTag
} from '../tags/version-tags.js'
import { findOwnPrefix, type OwnPrefix, type PrefixHints } from './own-prefix.js'

/** The repository's tags, sorted into version tags and others by the inputs and by its own prefix. */
export interface TagReading {
  refs: readonly PeeledRef[]
  /** The user's rules, with the prefix that was found. */
  rules: ReadingRules
  ownPrefix: OwnPrefix | undefined
  /** Undefined where `prefix` or `match` is given, so that no prefix has to be found. */
  hints: PrefixHints | undefined
  tags: ClassifiedTags
}

/**
 * Sorts the tags, with the prefix that their names show. A commit's history may then show another: see prefix-change.ts.
 * A source archive has no `graph`.
 */
export function readTags(
  graph: CommitGraph | undefined,
  refs: readonly PeeledRef[],
  given: TagRules,
  hints: PrefixHints
): TagReading {
  const rules = { ...given, letterReleases: graph && findLetterReleases(graph, refs) }
  if (rules.prefix !== undefined || rules.match.length > 0) {
    return { refs, rules, ownPrefix: undefined, hints: undefined, tags: classifyTags(refs, rules) }
  }
  const whyFiltered = tagFilter(rules)
  const names = refs.filter((ref) => !whyFiltered(ref)).map(tagName)
  const withDates = rules.hasHyphenDates ? ({ prefix: '', reason: 'calendar' } as const) : undefined
  return withPrefix({ refs, rules, hints }, findOwnPrefix(names, hints) ?? withDates)
}

/** Reads the same tags with another prefix. With undefined, the version tags are those that have no prefix. */
export function withPrefix(
  { refs, rules: before, hints }: Pick<TagReading, 'refs' | 'rules' | 'hints'>,
  ownPrefix: OwnPrefix | undefined
): TagReading {
  const rules = { ...before, prefix: ownPrefix?.prefix }
  return { refs, rules, ownPrefix, hints, tags: classifyTags(refs, rules) }
}

/** Reads the same tags again, now that one of them is known to be an alias. */
export function withAlias(reading: TagReading, alias: VersionTag): TagReading {
  const rules = { ...reading.rules, aliases: [...(reading.rules.aliases ?? []), alias.name] }
  return { ...reading, rules, tags: classifyTags(reading.refs, rules) }
}

/** The version tags with a prefix. `match` is ignored, because a pattern such as `v1.*` selects only some of a package's releases. */
export function packageTags({ refs, rules, tags }: TagReading, prefix: string): VersionTag[] {
  return rules.match.length === 0
    ? tags.versions
    : classifyTags(refs, { ...rules, prefix, match: [] }).versions
}
