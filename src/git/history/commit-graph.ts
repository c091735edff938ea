import { hasCode } from '../../errors/milepost-error.js'
import type { PeeledRef } from '../formats/ref.js'

/** A commit's number in one graph. Numbers are small, so they can index arrays. */
export type Commit = number

/** All that a search knows of history. Disk, network and a test's array can each stand behind it. */
export interface CommitGraph {
  /** Returns the number for an id, whether or not the commit is present. */
  commit(id: string): Commit
  id(commit: Commit): string
  /** Whether the commit is present. This must have returned true before `date` or `parents` is called. */
  has(commit: Commit): boolean
  /** The committer date, in seconds. */
  date(commit: Commit): number
  parents(commit: Commit): readonly Commit[]
  /** The generation number, which is higher than that of every ancestor, or Infinity if it is unknown. */
  generation(commit: Commit): number
}

export const DAY = 86_400
/** The clock skew that walks allow for: two clocks, each a day off in opposite directions. */
export const TOLERATED_SKEW = 2 * DAY

export function parentsToFollow(graph: CommitGraph, commit: Commit, firstParent: boolean): readonly Commit[] {
  const parents = graph.parents(commit)
  return firstParent && parents.length > 1 ? parents.slice(0, 1) : parents
}

/** A graph, for a search that starts from refs, which may point at other objects than commits. */
export interface History {
  graph: CommitGraph
  /** Those of the ids that are commits. Like any search, it throws Missing for objects that must be fetched first. */
  commitsAmong(ids: readonly string[]): Commit[]
}

/** Whether a tag's target is at hand and a commit. Unlike a parent, it may rightly be a blob or a tree. */
export function isHeldCommit(graph: CommitGraph, target: Commit): boolean {
  try {
    return graph.has(target)
  } catch (error) {
    if (hasCode(error, 'damaged')) return false
    throw error
  }
}

/** Those of the ids that are commits and at hand. Unlike `History.commitsAmong`, it asks for nothing to be fetched. */
export function heldCommitsAmong(graph: CommitGraph, ids: readonly string[]): Commit[] {
  return ids.map((id) => graph.commit(id)).filter((commit) => isHeldCommit(graph, commit))
}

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
