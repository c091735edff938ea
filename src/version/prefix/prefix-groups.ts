import { type PeeledRef, tagName } from '../../git/formats/ref.js'
import type { Commit, CommitGraph } from '../../git/history/commit-graph.js'
import { groupBy } from '../../text/collections.js'
import { ownReading, type VersionName } from '../tags/tag-name.js'
import { compareVersions, isBare } from '../tags/version.js'
import { familyKey } from './own-prefix.js'

/** A tag that holds a version, read whatever the inputs say. */
export interface FamilyTag extends VersionName {
  name: string
  ref: PeeledRef
}

/** The tags by family, each family in the order of `refs`. */
export function groupFamilies(refs: readonly PeeledRef[]): Map<string, FamilyTag[]> {
  const tags = refs.flatMap((ref) => {
    const reading = ownReading(tagName(ref))
    return reading ? { ...reading, name: tagName(ref), ref } : []
  })
  return groupBy(tags, familyKey)
}

/** Those of the refs that are on the commits, in the commits' order. */
export function refsOn(
  graph: CommitGraph,
  commits: readonly Commit[],
  refs: readonly PeeledRef[]
): PeeledRef[] {
  const byId = groupBy(refs, ({ peeled }) => peeled)
  return byId.size > 0 ? commits.flatMap((commit) => byId.get(graph.id(commit)) ?? []) : []
}

export function isRelease({ version }: VersionName): boolean {
  return !version.isPrerelease && !isBare(version)
}

export function lowestOf<Tag extends VersionName>(tags: readonly Tag[]): Tag | undefined {
  return tags.length > 0
    ? tags.reduce((low, tag) => (compareVersions(tag.version, low.version) < 0 ? tag : low))
    : undefined
}
