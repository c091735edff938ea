import type { Commit, CommitGraph } from '../git/history/commit-graph.js'

/** The merges among `commits`, which are a range with its tip first, that bring in at least one of `wanted`. */
export function mergesBringing(
  graph: CommitGraph,
  commits: readonly Commit[],
  wanted: ReadonlySet<Commit>
): Set<Commit> {
  const merges = new Set<Commit>()
  const unvisited = new Set(commits)
  // First parents are walked first, so a merge brings in what is met between its first parent's end and its own.
  let met = 0
  const pending = commits.slice(0, 1).map((commit) => ({ commit, next: 0, metBefore: 0 }))
  unvisited.delete(commits[0])
  for (let top = pending.at(-1); top; top = pending.at(-1)) {
    const parents = graph.parents(top.commit)
    if (top.next === 1) top.metBefore = met
    if (top.next < parents.length) {
      const parent = parents[top.next++]
      if (unvisited.delete(parent)) pending.push({ commit: parent, next: 0, metBefore: 0 })
      continue
    }
    if (parents.length > 1 && met > top.metBefore) merges.add(top.commit)
    if (wanted.has(top.commit)) met++
    pending.pop()
  }
  return merges
}
