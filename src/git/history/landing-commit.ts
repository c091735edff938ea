import { firstParentsWithin } from './ancestors.js'
import type { Commit, CommitGraph } from './commit-graph.js'

/**
 * The commit with which the last of `changes` landed on the tip's branch. For a topic that is the merge, which may be
 * months younger than the topic's own commits. `range` is `base..tip` with the tip first, and holds all of `changes`.
 */
export function landingCommit(
  graph: CommitGraph,
  range: readonly Commit[],
  changes: readonly Commit[],
  base: Commit | undefined
): Commit | undefined {
  if (changes.length === 0) return undefined
  const unseen = new Set(range)
  const firstParents = firstParentsWithin(graph, range[0], unseen)

  // A topic may have merged its target and then been fast-forwarded. Its changes landed when they met the base.
  const awaited = new Set(base === undefined ? changes : [...changes, base])
  let landing: Commit | undefined
  for (const step of firstParents.toReversed()) {
    for (const pending = [step]; pending.length > 0;) {
      const commit = pending.pop() as Commit
      if (awaited.delete(commit)) landing = step
      if (unseen.delete(commit)) pending.push(...graph.parents(commit))
    }
  }
  return landing
}
