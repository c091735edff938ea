// Reads as much of the released history as is needed to tell whether the base already has a change. No file is fetched.
import { isObjectId } from '../git/formats/git-object.js'
import { ancestorsSince } from '../git/history/ancestors.js'
import { type Commit, type CommitGraph, TOLERATED_SKEW } from '../git/history/commit-graph.js'
import { DateQueue } from '../git/history/date-queue.js'
import { Missing } from '../git/history/missing.js'
import type { Source } from '../source/source.js'
import type { VersionTag } from '../version/tags/version-tags.js'
import { isBuiltInType } from './classify.js'
import { pickedFrom } from './duplicates.js'
import { hasNumber, type LogEntry, withSquashed } from './log-entry.js'
import { idsUndoneBy, titleUndoneBy } from './reverts.js'

/** The search for a commit's original goes this many seconds further back, as two machines' clocks may differ. */
const CLOCK_MARGIN = 3600
/** A forge's squash gives no dates, so an earlier squash of its branch is looked for among this many first parents. */
const SQUASH_REACH = 50
/** Matches the title of a revert, a merge or a squash that has no type. */
const MAY_HOLD_REVERT = /^(?:Revert|Reapply|Merge|Squashed)\b|^(?!(?:feat|fix)\b).* \([#!]\d+\)$/
const DEEPEST_REVERT = 4

/** The base and those of its ancestors that may hold a change of `entries`, newest first. */
export async function readReleased(
  source: Source,
  entries: readonly LogEntry[],
  base: VersionTag | undefined,
  entryOf: (commit: Commit) => LogEntry
): Promise<Commit[]> {
  const { graph, objects } = source
  if (!base || entries.length === 0) return []
  const tip = graph.commit(base.ref.peeled)
  // A copy keeps its author's date, and the original was committed after that date. Older history cannot hold it.
  let since = Infinity
  let hasUndatedList = false as boolean
  const [origins, undatedOrigins]: string[][] = [[], []]
  const opened = withSquashed(entries)
  opened.forEach((entry) => {
    const { authorDate, date = Infinity, squash, headline, header } = entry
    if (entry.parents.length > 1) return
    since = Math.min(since, (authorDate || date) - CLOCK_MARGIN, date - CLOCK_MARGIN)
    hasUndatedList ||= squash !== undefined && !authorDate && header !== undefined && mayRepeat(squash)
    pickedFrom(entry).forEach((id) => {
      // A forge's squash has a new author's date, which says nothing about the commits in it.
      const isUndated = squash ? !authorDate : hasNumber(headline)
      if (isObjectId(id, objects.hash)) (isUndated ? undatedOrigins : origins).push(id)
    })
  })
  // What a revert of a revert brings back is two commits away, and the revert of a squash may bring something back too.
  // A revert that was cherry-picked may be undoing a change for the second time.
  let reverts = opened.filter(
    (entry) =>
      entry.isRevert && (MAY_HOLD_REVERT.test(titleUndoneBy(entry) ?? '') || entry.authorDate !== entry.date)
  )
  for (let depth = 0; depth < DEEPEST_REVERT && reverts.length > 0; depth++) {
    hasUndatedList ||= reverts.some((revert) => idsUndoneBy(revert).length === 0)
    const ids = reverts.flatMap(idsUndoneBy).filter((id) => isObjectId(id, objects.hash))
    const targets = (await source.fetchIfPossible(() => source.commitsAmong(ids))) ?? []
    for (const target of targets) origins.push(graph.id(target))
    const undone = withSquashed(targets.map(entryOf))
    hasUndatedList ||= undone.some(({ squash }) => squash)
    reverts = undone.filter(({ isRevert }) => isRevert)
  }
  if (undatedOrigins.length > 0) await source.fetchIfPossible(() => source.commitsAmong(undatedOrigins))

  const search = (mustBeWhole: boolean): Commit[] => {
    const oldest = [...origins, ...undatedOrigins]
      .filter((id) => objects.typeOf(id) === 'commit')
      .map((id) => graph.commit(id))
      .concat(hasUndatedList ? firstParentBack(graph, tip, mustBeWhole) : [])
      .reduce((date, commit) => (graph.has(commit) ? Math.min(date, graph.date(commit)) : date), since)
    return newestFirst(graph, ancestorsSince(graph, tip, oldest, mustBeWhole))
  }
  return (await source.fetchIfPossible(() => search(true))) ?? search(false)
}

/** Whether it matters if a squash's list repeats an earlier one. Under `fix: ...`, only a footer in the list would count. */
function mayRepeat({ header, message }: LogEntry): boolean {
  return !header || !isBuiltInType(header.type) || message.includes('BREAKING')
}

function firstParentBack(graph: CommitGraph, tip: Commit, mustBeWhole: boolean): Commit {
  let commit = tip
  for (let steps = 0; steps < SQUASH_REACH && graph.has(commit); steps++) {
    const parent = graph.parents(commit).at(0)
    if (parent === undefined || (!graph.has(parent) && !mustBeWhole)) break
    if (!graph.has(parent)) {
      throw new Missing({
        kind: 'history',
        missing: parent,
        frontier: [commit],
        horizon: -Infinity,
        firstParent: true
      })
    }
    commit = parent
  }
  return commit
}

/** Sorts a tip and its ancestors by date, but never puts a commit before the child by which it was reached. */
function newestFirst(graph: CommitGraph, commits: readonly Commit[]): Commit[] {
  const unseen = new Set(commits)
  const queue = new DateQueue()
  const enqueue = (commit: Commit): void => {
    if (unseen.delete(commit)) queue.push(commit, graph.date(commit))
  }
  const sorted: Commit[] = []
  commits.slice(0, 1).forEach(enqueue)
  while (queue.size > 0) {
    sorted.push(queue.take())
    graph.parents(sorted[sorted.length - 1]).forEach(enqueue)
  }
  return sorted
}

/** Gives a test of whether a commit is an ancestor of the base. It keeps what it has walked, for the next question. */
export function releasedTest(source: Source, base: VersionTag | undefined): (id: string) => boolean {
  const { graph, objects } = source
  let [history, reached] = [new Set<Commit>(), Infinity]
  return (id) => {
    const commit = base && isObjectId(id, objects.hash) ? source.commitsAmong([id]).at(0) : undefined
    if (!base || commit === undefined) return false
    const [tip, needed] = [graph.commit(base.ref.peeled), graph.date(commit) - TOLERATED_SKEW]
    if (needed < reached) {
      // Going twice as far as the last time keeps the number of walks small.
      const since = reached === Infinity ? needed : Math.min(needed, 2 * reached - graph.date(tip))
      ;[history, reached] = [new Set(ancestorsSince(graph, tip, since, true)), since]
    }
    return history.has(commit)
  }
}
