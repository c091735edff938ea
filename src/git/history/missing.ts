import type { Commit, CommitGraph } from './commit-graph.js'

/**
 * The depth of the first fetch, which we call the probe. It is enough to find a nearby tag, and to see whether the
 * history has many merges.
 */
export const PROBE_DEPTH = 12

/** A walk reached a commit that is not present. */
export interface HistoryNeed {
  kind: 'history'
  missing: Commit
  /** The commits that the walk would have gone on from; the first is the missing one's child. */
  frontier: Commit[]
  /** The oldest date that the walk expects to reach, or -Infinity if it needs all history. */
  horizon: number
  /** Whether the walk has yet to meet what it looks for, so that it may have to go far beyond the horizon. */
  isSearching?: boolean
  /** A walk that is still searching gives up a few hundred commits after it has passed this date. */
  givesUpAt?: number
  firstParent: boolean
}

/** A read needs objects that are not present. With `withTrees`, their trees and all subtrees are needed too. */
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
 * Builds the Missing for a walk that stopped at a parent of `frontier[0]`. `isUndecided` tells which commits are not
 * yet known to be ancestors of a tag. The walk cannot end before it has handled all of those, so the date of the oldest
 * is the horizon.
 */
export function missingParent(
  graph: CommitGraph,
  need: Pick<HistoryNeed, 'missing' | 'frontier' | 'firstParent'>,
  isUndecided: (commit: Commit) => boolean = () => true
): Missing {
  const horizon = need.frontier
    .filter(isUndecided)
    .reduce((date, commit) => Math.min(date, graph.date(commit)), graph.date(need.frontier[0]))
  return new Missing({ kind: 'history', ...need, horizon, isSearching: need.frontier.every(isUndecided) })
}
