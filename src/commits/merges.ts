import type { Commit, CommitGraph } from '../git/history/commit-graph.js'
import type { LoggedCommit } from './log-entry.js'

/** A commit's place in a depth-first walk that numbers parents before children, and first parents first. */
interface Place<Commit> {
  commit: Commit
  parents: Place<Commit>[]
  number: number
  /** It reaches every commit from this number up to its own. */
  from: number
  /** It also reaches every commit up to this number. */
  floor: number
}

/** Gives, for a merge among the commits, those that only its later parents lead to. The commits come newest first. */
export function mergedCommitsFinder<Commit extends LoggedCommit>(
  commits: readonly Commit[]
): (merge: Commit) => Commit[] {
  const places = numbered(commits)
  return ({ parents: [first, ...later] }) => {
    const mainline = places.get(first)
    const isOnMainline = mainline ? reachTest(mainline) : () => false
    const seen = new Set(later.flatMap((id) => places.get(id) ?? []))
    const merged: Commit[] = []
    for (const place of seen) {
      if (isOnMainline(place)) continue
      merged.push(place.commit)
      for (const parent of place.parents) seen.add(parent)
    }
    return merged
  }
}

function numbered<Commit extends LoggedCommit>(commits: readonly Commit[]): Map<string, Place<Commit>> {
  const places = new Map<string, Place<Commit>>(
    commits.map((commit) => [commit.id, { commit, parents: [], number: -1, from: -1, floor: -1 }])
  )
  const stack = [...places.values()].reverse()
  let next = 0
  for (let place = stack.pop(); place; place = stack.pop()) {
    if (place.from < 0) {
      place.from = next
      place.parents = place.commit.parents.flatMap((id) => places.get(id) ?? [])
      stack.push(place)
      for (const parent of place.parents.toReversed()) if (parent.from < 0) stack.push(parent)
    } else if (place.number < 0) {
      place.number = next++
      const floor = place.parents.reduce((most, parent) => Math.max(most, parent.floor), -1)
      place.floor = place.from <= floor + 1 ? place.number : floor
    }
  }
  return places
}

/** The numbers settle most questions at once. For the rest, one walk from `start` goes on as far as each needs. */
function reachTest<Commit>(start: Place<Commit>): (goal: Place<Commit>) => boolean {
  const reached = new Set([start])
  const walk = reached.values()
  const covers = (place: Place<Commit>, { number }: Place<Commit>): boolean =>
    number <= place.floor || (number >= place.from && number <= place.number)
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
