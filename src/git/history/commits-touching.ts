import { type Commit, type CommitGraph, parentsToFollow } from './commit-graph.js'
import { CommitMarks } from './commit-marks.js'
import { DateQueue } from './date-queue.js'
import { missingParent } from './missing.js'

export interface Range {
  base: Commit | undefined
  /** Exactly `base..tip`, the tip first. */
  commits: readonly Commit[]
  firstParent: boolean
}

/** Whether the paths differ between a commit and its parent. Without a parent, it compares with the empty tree. */
export type Differs = (commit: Commit, parent: Commit | undefined) => boolean

const QUEUED = 1
const READ = 2
const EXCLUDED = 4

/**
 * The commits of `git rev-list base..tip -- paths`, newest first.
 *
 * If a merge has the same content at the paths as one of its parents, git follows only that parent. It makes an
 * exception for a parent that it already knows to be an ancestor of the base. So the result depends on when git finds
 * that out, and this walk finds it out at the same moments.
 */
export function commitsTouching(
  graph: CommitGraph,
  { base, commits, firstParent }: Range,
  differs: Differs
): Commit[] {
  if (commits.length === 0) return []
  const inRange = new Set(commits)
  const marks = new CommitMarks()
  const queue = new DateQueue()
  let queuedInRange = 0

  const enqueue = (commit: Commit): void => {
    if (marks.of(commit) & QUEUED) return
    marks.add(commit, QUEUED | READ)
    queue.push(commit, graph.date(commit))
    if (inRange.has(commit)) queuedInRange++
  }
  const excludeParents = (start: Commit): void => {
    for (const pending = [...graph.parents(start)]; pending.length > 0;) {
      const commit = pending.pop() as Commit
      const flags = marks.of(commit)
      marks.add(commit, EXCLUDED)
      if (flags & READ && !(flags & EXCLUDED)) pending.push(...graph.parents(commit))
    }
  }
  const passExclusionOn = (commit: Commit): void => {
    for (const parent of graph.parents(commit)) {
      if (!graph.has(parent)) {
        const frontier = [commit, ...queue.commits()]
        throw missingParent(graph, { missing: parent, frontier, firstParent }, () => false)
      }
      marks.add(parent, EXCLUDED)
      enqueue(parent)
      excludeParents(parent)
    }
  }
  const isRelevant = (commit: Commit): boolean => commit === base || !(marks.of(commit) & EXCLUDED)

  // Exclusions only affect which parent of a merge is followed, so a range without merges can skip them.
  if (base !== undefined && !firstParent && commits.some((commit) => graph.parents(commit).length > 1)) {
    marks.add(base, EXCLUDED)
    enqueue(base)
    excludeParents(base)
  }
  enqueue(commits[0])

  const touching: Commit[] = []
  while (queuedInRange > 0) {
    const commit = queue.take()
    if (!inRange.has(commit)) {
      if (marks.of(commit) & EXCLUDED) passExclusionOn(commit)
      continue
    }
    queuedInRange--
    const parents = parentsToFollow(graph, commit, firstParent)
    const same = parents.find((parent) => {
      marks.add(parent, READ)
      return isRelevant(parent) && !differs(commit, parent)
    })
    const touches = (): boolean =>
      parents.length === 0
        ? differs(commit, undefined)
        : parents.some(isRelevant) || parents.some((parent) => differs(commit, parent))
    if (same === undefined && touches()) touching.push(commit)
    for (const parent of same === undefined ? parents : [same]) enqueue(parent)
  }
  return touching
}
