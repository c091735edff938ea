import { type PeeledRef, tagName } from '../../git/formats/ref.js'
import type { Commit, CommitGraph } from '../../git/history/commit-graph.js'
import { groupBy } from '../../text/collections.js'
import { parseTagName, type VersionName } from '../tags/tag-name.js'
import type { VersionTag } from '../tags/version-tags.js'
import { isSingleNumber } from '../tags/version.js'
import { prefixKey } from './own-prefix.js'

/** Groups the tags by prefix and separator (see `prefixKey`). Each group keeps the order of `refs`. */
export function groupByPrefix(refs: readonly PeeledRef[]): Map<string, VersionTag[]> {
  const tags = refs.flatMap((ref) => {
    const reading = parseTagName(tagName(ref))
    return reading ? { ...reading, name: tagName(ref), ref } : []
  })
  return groupBy(tags, prefixKey)
}

/** The refs that point to one of the commits, in the order of the commits. */
export function refsOn(
  graph: CommitGraph,
  commits: readonly Commit[],
  refs: readonly PeeledRef[]
): PeeledRef[] {
  const byId = groupBy(refs, ({ peeled }) => peeled)
  return byId.size > 0 ? commits.flatMap((commit) => byId.get(graph.id(commit)) ?? []) : []
}

export function isRelease({ version }: VersionName): boolean {
  return !version.isPrerelease && !isSingleNumber(version)
}
