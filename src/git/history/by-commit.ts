import type { PeeledRef } from '../formats/ref.js'
import type { Commit, CommitGraph } from './commit-graph.js'

/** Up to so many ids are numbered at once. */
const FEW = 5000

/** Looks commits up by a function of ids. Numbering costs for each id, and spelling for each commit that is asked about. */
export function byCommit<T>(
  graph: CommitGraph,
  refs: readonly PeeledRef[],
  valueOf: (id: string) => T | undefined
): (commit: Commit) => T | undefined {
  if (refs.length > FEW) return (commit) => valueOf(graph.id(commit))
  const ids = new Map(refs.map(({ peeled }) => [graph.commit(peeled), peeled]))
  return (commit) => {
    const id = ids.get(commit)
    return id === undefined ? undefined : valueOf(id)
  }
}
