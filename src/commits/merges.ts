import { type Commit, type CommitGraph, TOLERATED_SKEW } from '../git/history/commit-graph.js'

/** As much of a commit as shows its place in history. */
export interface Linked<Id = string> {
  id: Id
  parents: readonly Id[]
  /** The committer's date. */
  date?: number | undefined
}

/**
 * A commit's place in a depth-first walk that numbers parents before their children, and first parents first. The
 * numbers answer most questions about ancestry without another walk.
 */
interface Place<Commit> {
  commit: Commit
  parents: Place<Commit>[]
  number: number
  /** Every commit numbered from `from` to `number` is in this commit's history. */
  from: number
  /** Every commit numbered up to this is in its history too. */
  reachesUpTo: number
}

/** Answers questions about the history of some commits, which must be given newest first. */
export class Ancestry<Commit extends Linked> {
  private readonly places: Map<string, Place<Commit>>

  constructor(commits: readonly Commit[]) {
    this.places = numbered(commits)
  }

  /** The commits in the history of a merge's other parents, but not of its first parent. Children come before parents. */
  mergedBy({ parents: [first, ...later] }: Commit): Commit[] {
    const mainline = this.places.get(first)
    const isOnMainline = mainline ? reachTest(mainline) : () => false
    const seen = new Set(later.flatMap((id) => this.places.get(id) ?? []))
    const merged: Place<Commit>[] = []
    for (const place of seen) {
      if (isOnMainline(place)) continue
      merged.push(place)
      for (const parent of place.parents) seen.add(parent)
    }
    return merged.sort((a, b) => b.number - a.number).map(({ commit }) => commit)
  }

  isAncestor(ancestor: Commit, descendant: Pick<Commit, 'id'>): boolean {
    const [goal, start] = [this.places.get(ancestor.id), this.places.get(descendant.id)]
    if (!goal || !start) return false
    if (covers(start, goal)) return true
    const reached = new Set([start])
    for (const place of reached) {
      if (covers(place, goal)) return true
      // A commit's ancestors have lower numbers than itself, and are not much newer.
      const isTooOld = (place.commit.date ?? Infinity) < (ancestor.date ?? 0) - TOLERATED_SKEW
      if (place.number > goal.number && !isTooOld) place.parents.forEach((parent) => reached.add(parent))
    }
    return false
  }
}

/** Whether the numbers alone show that `goal` is in the history of `place`. */
function covers<Commit>(place: Place<Commit>, { number }: Place<Commit>): boolean {
  return number <= place.reachesUpTo || (number >= place.from && number <= place.number)
}

function numbered<Commit extends Linked>(commits: readonly Commit[]): Map<string, Place<Commit>> {
  const places = new Map<string, Place<Commit>>()
  for (const commit of commits) {
    places.set(commit.id, { commit, parents: [], number: -1, from: -1, reachesUpTo: -1 })
  }
  const stack = [...places.values()].reverse()
  let next = 0
  for (let place = stack.pop(); place; place = stack.pop()) {
    if (place.from < 0) {
      place.from = next
      stack.push(place)
      for (let at = place.commit.parents.length - 1; at >= 0; at--) {
        const parent = places.get(place.commit.parents[at])
        if (parent) place.parents.push(parent)
        if (parent && parent.from < 0) stack.push(parent)
      }
    } else if (place.number < 0) {
      place.number = next++
      let reachesUpTo = -1
      for (const parent of place.parents) reachesUpTo = Math.max(reachesUpTo, parent.reachesUpTo)
      place.reachesUpTo = place.from <= reachesUpTo + 1 ? place.number : reachesUpTo
    }
  }
  return places
}

/**
 * Returns a function that tells whether a commit is in the history of `start`. The numbers answer most calls at once.
 * The other calls share one walk from `start`, which each continues only as far as it needs.
 */
function reachTest<Commit>(start: Place<Commit>): (goal: Place<Commit>) => boolean {
  const reached = new Set([start])
  const walk = reached.values()
  return (goal) => {
    if (goal.number > start.number) return false
    if (covers(start, goal) || reached.has(goal)) return true
    for (let step = walk.next(); !step.done; step = walk.next()) {
      for (const parent of step.value.parents) reached.add(parent)
      if (covers(step.value, goal)) return true
    }
    return false
  }
}

/**
 * For each merge, the commits that it was the first to bring in. Those that came through a merge on the merged branch
 * are listed under that one. `commits` is a range, with its tip first. A merge comes before the merges that it brings.
 */
export function contentsOfMerges<Commit extends Linked<unknown>>(
  commits: readonly Commit[]
): Map<Commit, Commit[]> {
  const contents = new Map<Commit, Commit[]>()
  if (commits.every(({ parents }) => parents.length < 2)) return contents
  const unseen = new Map<unknown, Commit>()
  for (const commit of commits) unseen.set(commit.id, commit)
  // The oldest merge is opened first, so that a later merge of the same branch gets only what is new.
  const pending: { merge: Commit; tip: unknown }[] = []
  const takeBranch = (start: unknown, branch: Commit[]): Commit[] => {
    for (let commit = unseen.get(start); commit; commit = unseen.get(commit.parents[0])) {
      unseen.delete(commit.id)
      branch.push(commit)
      const { parents } = commit
      for (let at = parents.length - 1; at > 0; at--) pending.push({ merge: commit, tip: parents[at] })
    }
    return branch
  }
  takeBranch(commits[0].id, [])
  for (let next = pending.pop(); next; next = pending.pop()) {
    contents.set(next.merge, takeBranch(next.tip, contents.get(next.merge) ?? []))
  }
  return contents
}

/** The commits of `wanted`, and the merges in `range` that bring in at least one of them. The range has its tip first. */
export function withTheirMerges(
  graph: CommitGraph,
  range: readonly Commit[],
  wanted: readonly Commit[]
): Set<Commit> {
  const found = new Set(wanted)
  if (wanted.length === range.length) return found
  const contents = contentsOfMerges(range.map((id) => ({ id, parents: graph.parents(id) })))
  for (const [merge, brought] of [...contents].reverse()) {
    if (brought.some(({ id }) => found.has(id))) found.add(merge.id)
  }
  return found
}
