import { type Commit, type CommitGraph, type History, TOLERATED_SKEW } from './commit-graph.js'
import { Missing } from './missing.js'

/** The first of the tips that has `target` in its history. Nothing much older than the target is read. */
export function firstContaining(
  graph: CommitGraph,
  tips: readonly Commit[],
  target: Commit
): Commit | undefined {
  const horizon = graph.date(target) - TOLERATED_SKEW
  const recentTips = tips.filter((tip) => graph.date(tip) >= horizon)
  const seen = new Set<Commit>()
  return recentTips.find((tip) => {
    for (const pending = [tip]; pending.length > 0;) {
      const commit = pending.pop() as Commit
      if (commit === target || graph.parents(commit).includes(target)) return true
      if (seen.has(commit) || graph.date(commit) < horizon) continue
      seen.add(commit)
      const missing = graph.parents(commit).find((parent) => !graph.has(parent))
      if (missing !== undefined) {
        const frontier = [commit, ...pending]
        throw new Missing({ kind: 'history', missing, frontier, horizon, firstParent: false })
      }
      pending.push(...graph.parents(commit).toReversed())
    }
    return false
  })
}

/** Whether the commit `id` is `tip` or one of its ancestors. Both are given by their ids. */
export function isInHistory({ graph, commitsAmong }: History, tip: string | undefined, id: string): boolean {
  if (tip === undefined || tip === id) return tip === id
  const commits = commitsAmong([tip, id])
  return commits.length === 2 && firstContaining(graph, [commits[0]], commits[1]) !== undefined
}
