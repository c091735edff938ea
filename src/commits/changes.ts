// One change can arrive as a commit, as a line in a squash, as a cherry-pick, or as a revert of a revert. This file turns
// the commits since the base into a list in which each change counts once. The bump, the notes and the plan all read it.
import { groupBy } from '../text/collections.js'
import type { RuleSet } from './bump-rules.js'
import {
  type Change,
  classify,
  type ClassifyFacts,
  type LabelledPull,
  outcomeOfLabels,
  releasesAskedBy
} from './classify.js'
import { type AncestorTest, findDuplicates } from './duplicates.js'
import { commitOf, type LogEntry, withoutNumber, withSquashed } from './log-entry.js'
import { contentsOfMerges, mergedCommitsFinder } from './merges.js'
import type { ProjectFacts } from './release-titles.js'
import { findReverts, type RevertFacts } from './reverts.js'

/** The commits to read. Each list is newest first. */
export interface History {
  /** The project's commits since the base. */
  entries: readonly LogEntry[]
  /** All commits since the base, with those of other packages. */
  range(): readonly LogEntry[]
  /** The base and its ancestors, as far back as they may hold a change of `entries`. */
  released: readonly LogEntry[]
  isAncestor: AncestorTest
  /** Whether a commit is an ancestor of the base, however old it is. */
  isInBase(id: string): boolean
  /** The pull requests that brought each commit, by its id. Only a label rule needs them. */
  pulls?: ReadonlyMap<string, readonly LabelledPull[]> | undefined
}

/**
 * Why a change does not count: the base already has it, the list has it a second time, a later commit undid it, or it is
 * the revert that did so.
 */
export type DropReason = 'released' | 'duplicate' | 'reverted' | 'revert'

export interface DroppedChange {
  /** The commit that brought it. */
  entry: LogEntry
  title: string
  reason: DropReason
}

/** What has changed since the base. Each list is newest first. */
export interface ChangeList {
  changes: Change[]
  dropped: DroppedChange[]
  /** The `Release-As` lines of the commits that count. */
  releaseAs: { entry: LogEntry; version: string }[]
}

type Duplicates = ReadonlyMap<LogEntry, readonly LogEntry[]>
type Dropped = Map<LogEntry, DropReason>

/** Some commits, with what their squashes and merges hold. */
interface OpenedLog extends Pick<RevertFacts, 'withContents' | 'repeatedBy'> {
  /** The commits, each followed by those that it squashed. */
  entries: readonly LogEntry[]
  /** The commits that a merge brought, or that a squash lists. */
  contentsOf(entry: LogEntry): readonly LogEntry[]
}

export function listChanges(history: History, rules: RuleSet, project: ProjectFacts): ChangeList {
  const log = openLog(history.entries, () => history.range())
  const duplicates = findDuplicates(
    {
      unreleased: log.entries,
      released: withSquashed(history.released),
      allUnreleased: () => withSquashed(history.range())
    },
    history.isAncestor
  )
  const dropped: Dropped = new Map()
  dropReleased(log, history.released, duplicates, dropped)
  dropReverted(log, history, dropped)
  dropRepeated(log, duplicates, dropped)
  dropEmptied(log, dropped)

  const facts: ClassifyFacts = { rules, project, isDropped: (entry) => dropped.has(entry) }
  const kept = history.entries.filter((entry) => !dropped.has(entry))
  return {
    changes: classifyAll(kept, log, facts, history.pulls),
    dropped: log.entries.flatMap((entry) => {
      const reason = dropped.get(entry)
      const isShown = reason && !(entry.squash && dropped.has(commitOf(entry)))
      return isShown ? { entry: commitOf(entry), title: entry.headline, reason } : []
    }),
    releaseAs: kept.flatMap((entry) => releasesAskedBy(entry, facts).map((version) => ({ entry, version })))
  }
}

/** `range` also gives the commits of other packages, without which we could not follow a merge's parents. */
function openLog(commits: readonly LogEntry[], range: () => readonly LogEntry[]): OpenedLog {
  const hasMerge = commits.some(({ parents }) => parents.length > 1)
  const graph = hasMerge ? range() : []
  const own = new Set(hasMerge ? commits : [])
  const merged = new Map(
    [...contentsOfMerges(graph)].map(([merge, brought]) => [merge, brought.filter((entry) => own.has(entry))])
  )
  const repeated = new Map<LogEntry, LogEntry | undefined>()
  for (const [merge, brought] of merged) {
    const title = withoutNumber(merge.headline)
    repeated.set(
      merge,
      brought.find(({ headline }) => withoutNumber(headline) === title)
    )
  }
  let mergedBy: ((merge: LogEntry) => LogEntry[]) | undefined
  return {
    entries: withSquashed(commits),
    contentsOf: (entry) => merged.get(entry) ?? [...entry.listed, ...entry.bullets],
    repeatedBy: (entry) => repeated.get(entry),
    withContents: (entry) =>
      withSquashed(merged.has(entry) ? [entry, ...(mergedBy ??= mergedCommitsFinder(graph))(entry)] : [entry])
  }
}

/** The base has a change if one of its duplicates is released, unless a released revert has taken it away since. */
function dropReleased(
  log: OpenedLog,
  released: readonly LogEntry[],
  duplicates: Duplicates,
  dropped: Dropped
): void {
  if (duplicates.size === 0) return
  const past = openLog(released, () => released)
  // If we cannot tell which change a revert took away, each that it may have been counts when it comes back.
  const facts = { ...past, isReleased: () => false, isInBase: () => false, undoesAllWithTitle: true }
  const { undoneBy } = findReverts(past.entries, facts)
  const undone = groupBy([...undoneBy.keys()], (entry) => undoneBy.get(entry))
  const isInBase = new Map<readonly LogEntry[] | undefined, boolean>()
  const settle = (entry: LogEntry, isThere: boolean): void => {
    const group = duplicates.get(entry)
    if (group && !isInBase.has(group)) isInBase.set(group, isThere)
  }
  // The newest word on a change decides.
  for (const entry of past.entries) {
    settle(entry, true)
    for (const target of undone.get(entry) ?? []) settle(target, false)
  }
  for (const entry of log.entries) {
    const isReleased = isInBase.get(duplicates.get(entry)) || (entry.squash && dropped.has(entry.squash))
    if (isReleased) dropped.set(entry, 'released')
  }
}

/** A change and its revert cancel each other. The revert of a released change stays, as it is news to users. */
function dropReverted(log: OpenedLog, history: History, dropped: Dropped): void {
  const { undoneBy, cancelled } = findReverts(log.entries, {
    ...log,
    isReleased: (entry) => dropped.has(entry),
    isInBase: (id) => history.isInBase(id),
    undoesAllWithTitle: false
  })
  for (const entry of undoneBy.keys()) if (!dropped.has(entry)) dropped.set(entry, 'reverted')
  for (const entry of cancelled) if (!dropped.has(entry)) dropped.set(entry, 'revert')
}

/** Of the duplicates that are left, the oldest stands for all. */
function dropRepeated({ entries }: OpenedLog, duplicates: Duplicates, dropped: Dropped): void {
  const counted = new Set<readonly LogEntry[]>()
  for (const entry of duplicates.size > 0 ? entries.toReversed() : []) {
    const group = duplicates.get(entry)
    if (!group || dropped.has(entry)) continue
    if (counted.has(group)) dropped.set(entry, 'duplicate')
    // A squash's conventional title may decide alone, so what is listed under it cannot stand for another commit.
    else if (!entry.squash?.header) counted.add(group)
  }
}

/** A merge or a squash that brings only released changes is no news, whatever its title says. */
function dropEmptied(log: OpenedLog, dropped: Dropped): void {
  const bringingNews = new Set<LogEntry>()
  for (const entry of dropped.size > 0 ? log.entries.toReversed() : []) {
    if (dropped.has(entry)) continue
    const contents = log.contentsOf(entry)
    if (contents.some((inner) => bringingNews.has(inner))) bringingNews.add(entry)
    else if (contents.some((inner) => dropped.get(inner) === 'released')) dropped.set(entry, 'released')
    else if (entry.parents.length < 2) bringingNews.add(entry)
  }
}

/** Classifies the commits by their messages, unless a label of their pull request overrides those. */
function classifyAll(
  kept: readonly LogEntry[],
  log: OpenedLog,
  facts: ClassifyFacts,
  pulls: History['pulls']
): Change[] {
  const changes: Change[] = []
  const listedByMerge = new Set<LogEntry | undefined>()
  for (const entry of kept) {
    const byLabel = pulls && outcomeOfLabels(pulls.get(entry.id) ?? [], facts.rules)
    for (const change of classify(entry, facts)) {
      const isOnlyTitle = change.title === entry.headline && change.warning === undefined && !change.isByWord
      // A merge and its commit with the same title are one change. The commit stands for it, unless the merge says more.
      if (isOnlyTitle && (log.repeatedBy(entry) || listedByMerge.has(entry))) continue
      if (change.warning !== undefined) listedByMerge.add(log.repeatedBy(entry))
      changes.push(byLabel ? { ...change, ...byLabel } : change)
    }
  }
  if (!pulls) return changes
  // A title such as "Merge branch 'main' into topic" describes nothing, so it carries a label only if no other does.
  const isBare = ({ entry, title }: Change): boolean => entry.parents.length > 1 && title.startsWith('Merge ')
  const described = new Set(changes.filter((change) => !isBare(change)).map(({ label }) => label?.pull))
  return changes.filter((change) => !(change.label && isBare(change) && described.has(change.label.pull)))
}
