import { type Commit, type CommitGraph, parentsToFollow } from './commit-graph.js'
import { CommitMarks } from './commit-marks.js'
import { DateQueue } from './date-queue.js'
import { Missing } from './missing.js'

/** The tips and all their ancestors, newest first, in the order of `git rev-list`. */
export function ancestors(
  graph: CommitGraph,
  tips: readonly Commit[],
  firstParent: boolean = false
): Commit[] {
  const seen = new CommitMarks()
  const queue = new DateQueue()
  const enqueue = (commit: Commit): void => {
    seen.add(commit, 1)
    queue.push(commit, graph.date(commit))
  }
  for (const tip of tips) if (!seen.of(tip)) enqueue(tip)
  const found: Commit[] = []
  while (queue.size > 0) {
    const commit = queue.take()
    found.push(commit)
    for (const parent of parentsToFollow(graph, commit, firstParent)) {
      if (seen.of(parent)) continue
      if (!graph.has(parent)) {
        const frontier = [commit, ...queue.commits()]
        throw new Missing({ kind: 'history', missing: parent, frontier, horizon: -Infinity, firstParent })
      }
      enqueue(parent)
    }
  }
  return found
}

/** The targets and their descendants among `commits`, which must include all their own ancestors. */
export function descendants(
  graph: CommitGraph,
  commits: readonly Commit[],
  targets: readonly Commit[]
): Set<Commit> {
  const children = new Map<Commit, Commit[]>()
  for (const commit of commits) {
    for (const parent of graph.parents(commit)) {
      const known = children.get(parent)
      if (known) known.push(commit)
      else children.set(parent, [commit])
    }
  }
  const found = new Set(targets)
  for (const commit of found) for (const child of children.get(commit) ?? []) found.add(child)
  return found
}

/** The tips and their ancestors that are present, stopping at commits older than `since`. It never throws Missing. */
export function presentAncestors(
  graph: CommitGraph,
  tips: readonly Commit[],
  since: number = -Infinity,
  firstParent: boolean = false
): Commit[] {
  const isWithin = (commit: Commit): boolean => graph.has(commit) && graph.date(commit) >= since
  const found = new Set(tips.filter(isWithin))
  for (const commit of found) {
    for (const parent of parentsToFollow(graph, commit, firstParent)) if (isWithin(parent)) found.add(parent)
  }
  return [...found]
}

/**
 * The tip and its ancestors, as far back as the date `since`. If a parent of one of them is not present, it throws
 * Missing with `mustBeWhole`, and otherwise returns the commits that are present.
 */
export function ancestorsSince(
  graph: CommitGraph,
  tip: Commit,
  since: number,
  mustBeWhole: boolean
): Commit[] {
  const found = presentAncestors(graph, [tip], since)
  const frontier = found.filter((commit) => graph.parents(commit).some((parent) => !graph.has(parent)))
  if (!mustBeWhole || frontier.length === 0) return found
  const missing = graph.parents(frontier[0]).find((parent) => !graph.has(parent)) as Commit
  throw new Missing({ kind: 'history', missing, frontier, horizon: since, firstParent: false })
}

/** `tip` and its first parents, for as long as they are in `range`. */
export function firstParentsWithin(graph: CommitGraph, tip: Commit, range: ReadonlySet<Commit>): Commit[] {
  const line: Commit[] = []
  let commit: Commit | undefined = tip
  while (commit !== undefined && range.has(commit)) {
    line.push(commit)
    commit = graph.parents(commit).at(0)
  }
  return line
}
