import type { PeeledRef } from '../formats/ref.js'
import type { Commit, CommitGraph } from './commit-graph.js'

/** The most refs for which numbering every id in advance is the cheaper way. */
const FEW = 5000

/**
 * Turns a look-up by id into one by commit number. With few refs, their ids are numbered in advance. With many,
 * it is cheaper to convert each commit that is asked about to its id.
 */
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
