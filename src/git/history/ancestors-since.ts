import { heldAncestors } from './ancestors.js'
import type { Commit, CommitGraph } from './commit-graph.js'
import { Missing } from './missing.js'

/** The tip and its ancestors, as far back as a date. Without `mustBeWhole`, it does without those that are missing. */
export function ancestorsSince(
  graph: CommitGraph,
  tip: Commit,
  since: number,
  mustBeWhole: boolean
): Commit[] {
  const found = heldAncestors(graph, [tip], since)
  const frontier = found.filter((commit) => graph.parents(commit).some((parent) => !graph.has(parent)))
  if (!mustBeWhole || frontier.length === 0) return found
  const missing = graph.parents(frontier[0]).find((parent) => !graph.has(parent)) as Commit
  throw new Missing({ kind: 'history', missing, frontier, horizon: since, firstParent: false })
}
