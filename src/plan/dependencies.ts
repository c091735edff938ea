import type { Commit, CommitGraph } from '../git/history/commit-graph.js'
import { commitOf } from '../version/search-tags.js'
import type { VersionTag } from '../version/tags/version-tags.js'

/** A package that another needs, and its version. */
export interface Dependency {
  name: string
  version: string
}

/** A package that another one lists under `needs:`, with its state in this run. */
export interface Needed {
  name: string
  base: VersionTag | undefined
  /** The version that it is about to get, if any. */
  coming: string | undefined
  /** If this run will not tag it, the unreleased commits that it or the packages that it needs have. */
  untagged: readonly Commit[]
}

/**
 * The needed packages whose base is on one of the commits, or that are about to be released. This depends only on the
 * tags, so a rerun after a partial failure gets the same answer.
 */
export function releasedWithin(
  graph: CommitGraph,
  commits: readonly Commit[],
  needed: readonly Needed[]
): Dependency[] {
  if (needed.length === 0 || commits.length === 0) return []
  const within = new Set(commits)
  return needed.flatMap(({ name, base, coming, untagged }) => {
    // Otherwise a package whose own run never comes would cause one more release at every commit.
    const isNew = untagged.length === 0 || untagged.some((commit) => within.has(commit))
    if (coming && isNew) return { name, version: coming }
    return base && within.has(commitOf(graph, base)) ? { name, version: base.version.semver.raw } : []
  })
}
