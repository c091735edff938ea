import type { Commit, CommitGraph } from '../history/commit-graph.js'
import { commitsAbove } from '../history/commits-above.js'
import { compareBytes } from '../text/lossless-text.js'
import type { VersionTag } from './version-tags.js'

/**
 * The version tags reachable from `tip` that are no proper ancestor of another, the base first.
 * Empty when there is none.
 */
export function outermostTags(
  graph: CommitGraph,
  tip: Commit,
  tags: readonly VersionTag[],
  firstParent: boolean
): VersionTag[] {
  if (tags.length === 0) return []
  const byCommit = new Map<Commit, VersionTag[]>()
  for (const tag of tags) {
    const commit = graph.commit(tag.ref.peeled)
    if (!byCommit.get(commit)?.push(tag)) byCommit.set(commit, [tag])
  }
  return commitsAbove(graph, tip, (commit) => byCommit.has(commit), firstParent)
    .flatMap((commit) => byCommit.get(commit) ?? [])
    .sort(
      (a, b) =>
        b.version.semver.compare(a.version.semver) ||
        b.name.length - a.name.length ||
        compareBytes(a.name, b.name)
    )
}

/** The commits of `base..tip`, the tip first. */
export function commitsSince(graph: CommitGraph, tip: Commit, base: Commit, firstParent: boolean): Commit[] {
  return commitsAbove(graph, tip, (commit) => commit === base, firstParent).filter(
    (commit) => commit !== base
  )
}
