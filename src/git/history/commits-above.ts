import { type Commit, type CommitGraph, parentsToFollow, TOLERATED_SKEW } from './commit-graph.js'
import { CommitMarks } from './commit-marks.js'
import { DateQueue } from './date-queue.js'
import { missingParent } from './missing.js'

const SEEN = 1
const TAKEN = 2
/** Marks a proper ancestor of a boundary commit. */
const BELOW = 4
/** As in git, this many more commits are read after the walk seems done, so that one wrong date cannot end it. */
const SLOP = 5

/**
 * The commits reachable from `tip`, newest first, down to and including the nearest boundary commits but
 * without their ancestors. `hidden` and its history are left out too; it need not be an ancestor of `tip`.
 */
export function commitsAbove(
  graph: CommitGraph,
  tip: Commit,
  isBoundary: (commit: Commit) => boolean,
  firstParent: boolean,
  hidden?: Commit
): Commit[] {
  const marks = new CommitMarks()
  const queue = new DateQueue()
  const above: Commit[] = []
  let queuedAbove = 1
  let oldestAbove = Infinity
  let worstSkew = 0
  let hasMetRoot = false
  let slop = SLOP

  // Below `hidden`, follow all parents: a release merged on another branch may join the tip's first-parent line
  // only through a second parent.
  const parentsOf = (commit: Commit, isBelow: boolean): readonly Commit[] =>
    parentsToFollow(graph, commit, firstParent && !(isBelow && hidden !== undefined))
  // With skewed clocks a commit can be taken before its child, so the mark is passed on through taken commits.
  const markBelow = (start: Commit): void => {
    for (const pending = [start]; pending.length > 0;) {
      const commit = pending.pop() as Commit
      const flags = marks.of(commit)
      if (flags & BELOW) continue
      marks.add(commit, BELOW)
      if (flags & TAKEN) pending.push(...parentsToFollow(graph, commit, firstParent))
      else if (flags & SEEN) queuedAbove--
    }
  }

  marks.add(tip, SEEN)
  queue.push(tip, graph.date(tip))
  if (hidden !== undefined) {
    marks.add(hidden, SEEN | BELOW)
    queue.push(hidden, graph.date(hidden))
  }
  while (queue.size > 0) {
    const commit = queue.take()
    const date = graph.date(commit)
    const isBelow = (marks.of(commit) & BELOW) !== 0
    marks.add(commit, TAKEN)
    if (!isBelow) {
      above.push(commit)
      queuedAbove--
      oldestAbove = Math.min(oldestAbove, date)
    }
    const hidesParents = isBelow || isBoundary(commit)
    // If every path runs through this commit, no commit taken so far is its ancestor, whatever the dates say.
    if (hidesParents && queue.size === 0 && !hasMetRoot) break
    const isPastTolerance = queuedAbove === 0 && date < oldestAbove - TOLERATED_SKEW - worstSkew
    slop = isPastTolerance ? slop - 1 : SLOP
    if (slop < 0) break

    const parents = parentsOf(commit, isBelow)
    hasMetRoot ||= parents.length === 0
    for (const parent of parents) {
      if (!(marks.of(parent) & SEEN)) {
        if (!graph.has(parent)) {
          const frontier = [commit, ...queue.commits()]
          throw missingParent(
            graph,
            { missing: parent, frontier, firstParent: firstParent && hidden === undefined },
            (other) => !(marks.of(other) & BELOW)
          )
        }
        marks.add(parent, SEEN)
        queue.push(parent, graph.date(parent))
        queuedAbove++
      }
      worstSkew = Math.max(worstSkew, graph.date(parent) - date)
      if (hidesParents) markBelow(parent)
    }
  }
  return above.filter((commit) => !(marks.of(commit) & BELOW))
}
