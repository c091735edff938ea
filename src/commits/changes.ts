// One change can arrive as a commit, as a line in a squash, as a cherry-pick, or as a revert of a revert. This file turns
// the commits since the base into a list in which each change counts once. The bump, the notes and the plan all read it.
import type { Pull } from '../forge/pulls.js'
import { groupBy } from '../text/collections.js'
import { BUMPS } from '../version/bump.js'
import type { RuleOutcome, RuleSet } from './bump-rules.js'
import { type Change, classify, type ClassifyFacts, releasesAskedBy } from './classify.js'
import { findDuplicates, pickedFrom } from './duplicates.js'
import { commitOf, type LogEntry } from './log-entry.js'
import { type Commits, OpenedLog } from './opened-log.js'
import type { ProjectFacts } from './release-titles.js'
import { type DropReason, replay } from './replay.js'

export interface History extends Commits {
  /** Whether a commit is an ancestor of the base, however old it is. */
  isInBase: (id: string) => boolean
  /** The pull requests that brought each commit, by its id. Only a label rule needs them. */
  pulls?: ReadonlyMap<string, readonly Pull[]> | undefined
}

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

/** One package's changes. */
export interface PackageLog extends ChangeList {
  /** The warnings about `Release-As` lines that name no package. */
  unclaimed: string[]
}

export function listChanges(history: History, rules: RuleSet, project: ProjectFacts): ChangeList {
  // Open the squashes, and find the entries that are the same change.
  const log = new OpenedLog(history)
  const duplicates = findDuplicates(log)

  // Drop what the base already has, what is reverted, and what is there twice.
  const { dropped, restored, bringers } = replay(log, duplicates, history.isInBase)
  dropEmptied(log, dropped, duplicates)

  // Classify the rest.
  const isDropped = (entry: LogEntry): boolean => dropped.has(entry)
  const facts: ClassifyFacts = { rules, project, isDropped, restored }
  // A squash that is titled as a revert may hold other work, which counts although the revert is cancelled.
  const holdsOtherWork = (entry: LogEntry): boolean =>
    dropped.get(entry) === 'revert' && [...entry.bullets, ...entry.listed].some((part) => !dropped.has(part))
  const kept = history.entries.filter((entry) => !dropped.has(entry) || holdsOtherWork(entry))
  const changes = classifyAll(kept, log, facts)
  const pullsOf = (entry: LogEntry): Pull[] =>
    [entry, ...(bringers.get(entry) ?? [])].flatMap(({ id }) => history.pulls?.get(id) ?? [])
  // A squash that is dropped as a whole stands for all that it lists.
  const isReported = (entry: LogEntry): boolean =>
    isDropped(entry) && !(entry.squash && isDropped(commitOf(entry)))
  return {
    changes: history.pulls ? withLabels(changes, pullsOf, rules) : changes,
    dropped: log.unreleased.filter(isReported).map((entry) => ({
      entry: commitOf(entry),
      title: entry.headline,
      reason: dropped.get(entry) as DropReason
    })),
    releaseAs: kept.flatMap((entry) =>
      releasesAskedBy(entry, isDropped).map((version) => ({ entry, version }))
    )
  }
}

/** A merge or a squash that brings only released changes is no news, whatever its title says. */
function dropEmptied(
  log: OpenedLog,
  dropped: Map<LogEntry, DropReason>,
  duplicates: ReadonlyMap<LogEntry, readonly LogEntry[]>
): void {
  if (![...dropped.values()].includes('released')) return
  // Commits that we know only by their titles cannot cancel the title of what was merged after the release.
  const isBareBullet = (entry: LogEntry): boolean => entry.whole !== entry && pickedFrom(entry).length === 0
  const isProof = (inner: LogEntry, outer: LogEntry): boolean =>
    dropped.get(inner) === 'released' &&
    !(duplicates.get(inner)?.some(isBareBullet) && log.precedes(log.released[0], outer))
  const bringingNews = new Set<LogEntry>()
  for (const entry of log.unreleased.toReversed()) {
    if (dropped.has(entry)) continue
    const contents = log.contentsOf(entry)
    if (contents.some((inner) => bringingNews.has(inner))) bringingNews.add(entry)
    else if (contents.some((inner) => isProof(inner, entry))) dropped.set(entry, 'released')
    else if (entry.parents.length < 2) bringingNews.add(entry)
  }
}

/** Classifies the commits by their messages. */
function classifyAll(kept: readonly LogEntry[], log: OpenedLog, facts: ClassifyFacts): Change[] {
  const changes: Change[] = []
  const listedByMerge = new Set<LogEntry | undefined>()
  for (const entry of kept) {
    for (const change of classify(entry, facts)) {
      const isOnlyTitle = change.title === entry.headline && change.warning === undefined && !change.isByWord
      // A merge and its commit with the same title are one change. The commit stands for it, unless the merge says more.
      const isSaidElsewhere = log.repeatedBy(entry) || listedByMerge.has(entry) || facts.isDropped(entry)
      if (change.warning !== undefined) listedByMerge.add(log.repeatedBy(entry))
      if (!(isOnlyTitle && isSaidElsewhere)) changes.push(change)
    }
  }
  return changes
}

/** The changes, with the bumps that their labels ask for. `pullsOf` gives the pull requests that brought a commit. */
function withLabels(
  changes: readonly Change[],
  pullsOf: (entry: LogEntry) => Pull[],
  rules: RuleSet
): Change[] {
  const labelled = [...groupBy(changes, ({ entry }) => entry)].flatMap(([entry, ofCommit]) => {
    const byLabel = outcomeOfLabels(pullsOf(entry), rules)
    if (!byLabel) return ofCommit
    // A label overrides the message, so only a label for a major leaves a change marked as breaking.
    const isMajor = byLabel.bump === 'major'
    return ofCommit.map((change) => ({ ...change, ...byLabel, isBreaking: change.isBreaking && isMajor }))
  })
  // A merge with no title of its own carries a label only if no other change does.
  const described = new Set(labelled.filter((change) => !isBareMerge(change)).map(({ label }) => label?.pull))
  return labelled.filter(
    (change) => !(change.label && isBareMerge(change) && described.has(change.label.pull))
  )
}

/** What the labels of a commit's pull requests ask for, if a rule names any. The strongest wins. */
function outcomeOfLabels(
  pulls: readonly Pull[],
  rules: RuleSet
): (RuleOutcome & Pick<Change, 'label'>) | undefined {
  const strength = ({ bump, leavesZero }: RuleOutcome): number => BUMPS.indexOf(bump) * 2 + Number(leavesZero)
  const outcomes = pulls.flatMap(({ number, labels }) =>
    labels.flatMap((name) => {
      const rule = rules.labels.get(name.toLowerCase())
      return rule ? { ...rule, label: { name, pull: number } } : []
    })
  )
  return outcomes.sort((a, b) => strength(b) - strength(a)).at(0)
}

/** Whether a change is only a merge with a title such as "Merge branch 'topic'", which describes nothing. */
export function isBareMerge({ entry, title }: Pick<Change, 'entry' | 'title'>): boolean {
  return entry.parents.length > 1 && title.startsWith('Merge ')
}
