import type { Commit, CommitGraph } from './commit-graph.js'

/** The depth of the probe, the first fetch. It is enough to find a nearby tag and to see how busy the history is. */
export const PROBE_DEPTH = 12

/** A walk met a commit that is not there. */
export interface HistoryNeed {
  kind: 'history'
  missing: Commit
  /** The commits that the walk would have gone on from; the first is the missing one's child. */
  frontier: Commit[]
  /** The oldest date that the walk expects to reach, or -Infinity if it needs all history. */
  horizon: number
  /** Whether the walk has yet to meet what it looks for, so that it may have to go far beyond the horizon. */
  isSearching?: boolean
  /** The date a few hundred commits past which a searching walk gives up. */
  givesUpAt?: number
  firstParent: boolean
}

/** A read met objects that are not there. With `withTrees`, every tree below them is needed too. */
export interface ObjectNeed {
  kind: 'objects'
  ids: string[]
  withTrees: boolean
}

/** Stops a search. Its caller fetches what is needed and runs the search again. */
export class Missing extends Error {
  constructor(readonly need: HistoryNeed | ObjectNeed) {
    super(`a search lacks ${need.kind}`)
  }
}

/**
 * Builds the Missing for a walk that stopped at a parent of `frontier[0]`. `isOpen` tells which commits are not
 * yet known to lie below a tag. The walk must settle each of those, so the oldest gives the horizon.
 */
export function missingParent(
  graph: CommitGraph,
  need: Pick<HistoryNeed, 'missing' | 'frontier' | 'firstParent'>,
  isOpen: (commit: Commit) => boolean = () => true
): Missing {
  const horizon = need.frontier
    .filter(isOpen)
    .reduce((date, commit) => Math.min(date, graph.date(commit)), graph.date(need.frontier[0]))
  return new Missing({ kind: 'history', ...need, horizon, isSearching: need.frontier.every(isOpen) })
}
