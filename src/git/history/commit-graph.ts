import { hasCode } from '../../errors/milepost-error.js'
import type { PeeledRef } from '../formats/ref.js'

/** A commit's number in one graph. Numbers are small, so they can index arrays. */
export type Commit = number

/** All that a search knows of history. The commits may come from the disk, from a download or from a test's array. */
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

/** What a search needs if it starts from refs: the graph, and a way to tell which refs point at commits. */
export interface History {
  graph: CommitGraph
  /** Those of the ids that are commits. Like any search, it throws Missing for objects that must be fetched first. */
  commitsAmong(ids: readonly string[]): Commit[]
}

export const DAY = 86_400
/** The clock skew that walks allow for: two clocks, each a day off in opposite directions. */
export const TOLERATED_SKEW = 2 * DAY

/** The most refs for which numbering every id in advance is the cheaper way. */
const FEW = 5000

export function parentsToFollow(graph: CommitGraph, commit: Commit, firstParent: boolean): readonly Commit[] {
  const parents = graph.parents(commit)
  return firstParent && parents.length > 1 ? parents.slice(0, 1) : parents
}

/**
 * Whether a tag's target is present and is a commit. `graph.has` reports a blob or a tree as damage, which is right for
 * a commit's parent. A tag may point at any object, so here the answer is simply false.
 */
export function isPresentCommit(graph: CommitGraph, target: Commit): boolean {
  try {
    return graph.has(target)
  } catch (error) {
    if (hasCode(error, 'damaged')) return false
    throw error
  }
}

/** Those of the ids that are commits and are present. Unlike `History.commitsAmong`, it never causes a fetch. */
export function presentCommitsAmong(graph: CommitGraph, ids: readonly string[]): Commit[] {
  return ids.map((id) => graph.commit(id)).filter((commit) => isPresentCommit(graph, commit))
}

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

/** A history that does without the commits among the ids that would have to be fetched. */
export function presentHistory(graph: CommitGraph): History {
  return { graph, commitsAmong: (ids) => presentCommitsAmong(graph, ids) }
}
