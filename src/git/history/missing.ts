import type { Commit, CommitGraph } from './commit-graph.js'

/** How far below a checkout the first request goes: enough for a tag a few commits back, and to see the project's pace. */
export const PROBE_DEPTH = 12

/** A walk met a commit that is not there. */
export interface HistoryNeed {
  kind: 'history'
  missing: Commit
  /** The commits that the walk would have gone on from; the first is the missing one's child. */
  frontier: Commit[]
  /** The date that the walk expects to have to reach; -Infinity for all of history. */
  horizon: number
  /** Whether the walk has yet to meet what it looks for, so that it may have to go far beyond the horizon. */
  isSearching?: boolean
  firstParent: boolean
}

/** Single objects; with `withTrees`, also every tree below them. */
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
 * For a walk that stopped at a parent of `frontier[0]`. It will go on until each commit for which
 * `isOpen` holds is taken or found to lie below a tag, which is seldom long before that commit's date.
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
