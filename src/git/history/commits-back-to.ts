import { type Commit, type CommitGraph, parentsToFollow, TOLERATED_SKEW } from './commit-graph.js'
import { CommitMarks } from './commit-marks.js'
import { DateQueue } from './date-queue.js'
import { missingParent } from './missing.js'

const SEEN = 1
const TAKEN = 2
/** Marks a commit that is left out: an ancestor of a boundary commit, or `hidden` or one of its ancestors. */
const EXCLUDED = 4
/** As in git, this many more commits are read after the walk seems done, so that one wrong date cannot end it. */
const SLOP = 5

/**
 * The commits reachable from `tip`, newest first, as far back as the nearest boundary commits. If the only boundary is
 * the commit of v1.0, the result is `git rev-list v1.0..tip` plus that commit. `hidden` and its history are left out
 * too; it need not be an ancestor of `tip`.
 */
export function commitsBackTo(
  graph: CommitGraph,
  tip: Commit,
  isBoundary: (commit: Commit) => boolean,
  firstParent: boolean,
  hidden?: Commit
): Commit[] {
  const marks = new CommitMarks()
  const queue = new DateQueue()
  const included: Commit[] = []
  let queuedIncluded = 1
  let oldestIncluded = Infinity
  let worstSkew = 0
  let hasMetRoot = false
  let slop = SLOP

  // With `hidden`, all parents of excluded commits are followed, even with `firstParent`. A release that was merged on
  // another branch may reach the tip's first-parent line only through a second parent.
  const parentsOf = (commit: Commit, isExcluded: boolean): readonly Commit[] =>
    parentsToFollow(graph, commit, firstParent && !(isExcluded && hidden !== undefined))
  // With skewed clocks a commit can be taken before its child, so the mark is passed on through taken commits.
  const exclude = (start: Commit): void => {
    for (const pending = [start]; pending.length > 0;) {
      const commit = pending.pop() as Commit
      const flags = marks.of(commit)
      if (flags & EXCLUDED) continue
      marks.add(commit, EXCLUDED)
      if (flags & TAKEN) pending.push(...parentsToFollow(graph, commit, firstParent))
      else if (flags & SEEN) queuedIncluded--
    }
  }

  marks.add(tip, SEEN)
  queue.push(tip, graph.date(tip))
  if (hidden !== undefined) {
    marks.add(hidden, SEEN | EXCLUDED)
    queue.push(hidden, graph.date(hidden))
  }
  while (queue.size > 0) {
    const commit = queue.take()
    const date = graph.date(commit)
    const isExcluded = (marks.of(commit) & EXCLUDED) !== 0
    marks.add(commit, TAKEN)
    if (!isExcluded) {
      included.push(commit)
      queuedIncluded--
      oldestIncluded = Math.min(oldestIncluded, date)
    }
    const hidesParents = isExcluded || isBoundary(commit)
    // If every path runs through this commit, no commit taken so far is its ancestor, whatever the dates say.
    if (hidesParents && queue.size === 0 && !hasMetRoot) break
    const isPastTolerance = queuedIncluded === 0 && date < oldestIncluded - TOLERATED_SKEW - worstSkew
    slop = isPastTolerance ? slop - 1 : SLOP
    if (slop < 0) break

    const parents = parentsOf(commit, isExcluded)
    hasMetRoot ||= parents.length === 0
    for (const parent of parents) {
      if (!(marks.of(parent) & SEEN)) {
        if (!graph.has(parent)) {
          const frontier = [commit, ...queue.commits()]
          throw missingParent(
            graph,
            { missing: parent, frontier, firstParent: firstParent && hidden === undefined },
            (other) => !(marks.of(other) & EXCLUDED)
          )
        }
        marks.add(parent, SEEN)
        queue.push(parent, graph.date(parent))
        queuedIncluded++
      }
      worstSkew = Math.max(worstSkew, graph.date(parent) - date)
      if (hidesParents) exclude(parent)
    }
  }
  return included.filter((commit) => !(marks.of(commit) & EXCLUDED))
}
