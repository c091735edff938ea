// Each commit either adds a change or, if it is a revert, takes one away or brings it back. Replaying them, oldest first,
// shows which changes the base has and which the new commit has. Only the difference is news.
import { groupBy } from '../text/collections.js'
import { commitOf, type LogEntry } from './log-entry.js'
import type { OpenedLog } from './opened-log.js'
import { type Claim, claimOf, RevertTargets } from './reverts.js'

/**
 * Why a change does not count: the base already has it, another commit stands for it, a later commit undid it, or it is
 * the revert that did so.
 */
export type DropReason = 'released' | 'duplicate' | 'reverted' | 'revert'

export interface Outcome {
  dropped: Map<LogEntry, DropReason>
  /** For a revert that brings changes back, the entries that first made them, if those do not count themselves. */
  restored: Map<LogEntry, Restored>
  /** For a commit that counts, the other commits that brought the same change, whose labels count too. */
  bringers: Map<LogEntry, LogEntry[]>
}

export interface Restored {
  originals: Set<LogEntry>
  /** Whether the revert also takes something away, and so counts as a revert too. */
  doesMore: boolean
}

/** What one entry does to one change. */
interface Step {
  entry: LogEntry
  /** The entry that first described the change. It differs from `entry` if that is a revert. */
  original: LogEntry
  isAdding: boolean
  /** All steps of this change, oldest first. */
  trail: Step[]
  /** Whether it changes nothing, as when a squash lists a commit that an earlier squash has brought. */
  isRepeat: boolean
  /** Whether it may have had no effect, although it seems to. */
  isDoubtful: boolean
}

/** In the search for the step before another, only this many are compared. That keeps the work linear. */
const MOST_COMPARED = 20

export function replay(
  log: OpenedLog,
  duplicates: ReadonlyMap<LogEntry, readonly LogEntry[]>,
  isInBase: (id: string) => boolean
): Outcome {
  const trails = new Map<unknown, Step[]>()
  const stepsOf = new Map<LogEntry, Step[]>()
  // If we cannot tell what a revert undoes, its duplicate may have undone something else.
  const standsAlone = new Set<LogEntry>()
  const maybeUndone = new Set<Step[]>()
  // A revert by a title that no commit has, such as a pull request's, may have undone any change.
  const untraced: LogEntry[] = []
  const record = (entry: LogEntry, original: LogEntry, isAdding: boolean): void => {
    const change = (standsAlone.has(original) ? undefined : duplicates.get(original)) ?? original
    const trail = trails.get(change) ?? []
    const earlier = trail.slice(-MOST_COMPARED).filter((step) => log.precedes(step.entry, entry))
    const last = lastSteps(earlier, log)
    const isBetween = (revert: LogEntry): boolean =>
      log.precedes(revert, entry) && last.some((step) => log.precedes(step.entry, revert))
    const isAddingCommit = isAdding && !entry.squash
    if (isAddingCommit && untraced.slice(-MOST_COMPARED).some(isBetween)) maybeUndone.add(trail)
    const isRepeat =
      !(isAddingCommit && maybeUndone.has(trail)) &&
      last.length > 0 &&
      last.every((step) => step.isAdding === isAdding && !step.isDoubtful)
    // A squash lists all that its branch ever did. So a change that was reverted outside of it may or may not be back.
    const isDoubtful =
      entry.squash !== undefined &&
      entry === original &&
      last.some((step) => (!step.isAdding || step.isDoubtful) && commitOf(step.entry) !== commitOf(entry))
    const step = { entry, original, isAdding, trail, isRepeat, isDoubtful }
    trails.set(change, trail)
    if (!isRepeat) trail.push(step)
    if (!stepsOf.get(entry)?.push(step)) stepsOf.set(entry, [step])
  }
  // Most entries have no duplicate and are never reverted, so an entry gets its step only when one is asked for.
  const stepsFor = (entry: LogEntry): Step[] => {
    if (!stepsOf.has(entry)) record(entry, entry, true)
    return stepsOf.get(entry) as Step[]
  }
  const isStanding = (entry: LogEntry): boolean =>
    stepsFor(entry).some(({ trail, isAdding }) => trail[trail.length - 1].isAdding === isAdding)

  const oldestFirst = log.all.toReversed()
  const claims = new Map<LogEntry, Claim>()
  for (const entry of oldestFirst) {
    const claim = claimOf(entry, log)
    if (claim) claims.set(entry, claim)
  }
  const targets = new RevertTargets(log, claims, (entry) => duplicates.get(entry) ?? entry)
  oldestFirst.forEach((entry) => {
    const claim = claims.get(entry)
    if (claim) {
      const isReleased = log.isReleased(entry)
      const found = targets.find(entry, claim, isStanding, isReleased ? () => false : isInBase)
      stepsOf.set(entry, [])
      if (found.possible.length > 0) standsAlone.add(entry)
      const undone = found.certain
        .flatMap((target) => log.withContents(target).toReversed().flatMap(stepsFor))
        .filter((step) => !step.isRepeat || found.certain.includes(step.entry))
      for (const { original, isAdding } of netSteps(undone)) record(entry, original, !isAdding)
      // A commit such as `fix: ...` that also reverts something is a change of its own. So is a revert that we cannot trace.
      if (!found.isComplete || (!entry.isRevert && entry.header)) record(entry, entry, true)
      if (isReleased && claim.ids.length + found.certain.length + found.possible.length === 0) {
        untraced.push(entry)
      }
      if (isReleased) found.possible.flatMap(stepsFor).forEach(({ trail }) => maybeUndone.add(trail))
    } else if (duplicates.has(entry)) stepsFor(entry)
    targets.add(entry)
  })
  return outcomeOf(log, stepsOf, maybeUndone)
}

/** What some steps do together: one step for each change that they leave other than they found it. */
function netSteps(steps: readonly Step[]): Step[] {
  const net = new Map<Step[], Step>()
  for (const step of steps) {
    const earlier = net.get(step.trail)
    if (earlier && earlier.isAdding !== step.isAdding) net.delete(step.trail)
    else net.set(step.trail, step)
  }
  return [...net.values()]
}

function outcomeOf(
  log: OpenedLog,
  stepsOf: ReadonlyMap<LogEntry, Step[]>,
  maybeUndone: ReadonlySet<Step[]>
): Outcome {
  const outcome: Outcome = { dropped: new Map(), restored: new Map(), bringers: new Map() }
  if (stepsOf.size === 0) return outcome
  const isNew = ({ entry }: Step): boolean => !log.isReleased(entry)
  const touched = log.unreleased.filter((entry) => stepsOf.has(entry))
  const newSteps = groupBy(
    touched.flatMap((entry) => stepsOf.get(entry) ?? []),
    ({ trail }) => trail
  )

  const counting = new Set<LogEntry>()
  const inBase = new Map<Step[], boolean>()
  for (const [trail, steps] of newSteps) {
    const before = lastSteps(
      trail.filter((step) => !isNew(step)),
      log
    ).flatMap(({ isAdding, isDoubtful }) => (isDoubtful ? [true, false] : isAdding))
    if (before.length > 0) inBase.set(trail, before.every(Boolean))
    if (before.length === 0) before.push(!trail[0].isAdding)
    if (maybeUndone.has(trail)) before.push(false)
    // Where branches disagree, the change may or may not be there. It then counts, as a bump that is too high does less harm.
    const news = lastSteps(trail, log).filter((step) => isNew(step) && before.includes(!step.isAdding))
    // A squash's conventional title may decide alone, so what is listed under it stands for a change only as a last resort.
    const adding = news.filter(({ isAdding }) => isAdding)
    const addition = adding.find(({ entry }) => !entry.squash?.header) ?? adding.at(0)
    const removal = news.find(({ isAdding }) => !isAdding)
    if (removal) counting.add(removal.entry)
    if (addition) {
      const { entry, original } = addition
      const isRestored = (one: LogEntry): boolean =>
        stepsOf.get(entry)?.some((step) => step.original === one) ?? false
      const isWhole = !original.squash || isRestored(original.squash)
      if (entry === original || (isWhole && !log.isReleased(original))) counting.add(original)
      else restoredBy(entry, outcome).originals.add(original)
      const counted = commitOf(counting.has(original) ? original : entry)
      const bringers = outcome.bringers.get(counted) ?? []
      for (const step of steps) if (step.isAdding) bringers.push(commitOf(step.entry))
      outcome.bringers.set(counted, bringers)
    }
  }

  for (const entry of touched) {
    const restored = outcome.restored.get(entry)
    if (restored) restored.doesMore = counting.has(entry)
    if (restored || counting.has(entry)) continue
    const steps = stepsOf.get(entry) ?? []
    const isReleased =
      steps.length > 0 && steps.every(({ trail, isAdding }) => inBase.get(trail) === isAdding)
    const isReverted = steps.some(({ trail }) => !trail[trail.length - 1].isAdding)
    outcome.dropped.set(
      entry,
      isReleased ? 'released' : entry.isRevert ? 'revert' : isReverted ? 'reverted' : 'duplicate'
    )
  }
  return outcome
}

function restoredBy(revert: LogEntry, { restored }: Outcome): Restored {
  if (!restored.has(revert)) restored.set(revert, { originals: new Set(), doesMore: false })
  return restored.get(revert) as Restored
}

/** The steps that no other comes after. There are several if branches that each touched the change were merged. */
function lastSteps(trail: readonly Step[], log: OpenedLog): Step[] {
  return trail.filter(
    (step, at) =>
      !trail.slice(at + 1, at + 1 + MOST_COMPARED).some(({ entry }) => log.precedes(step.entry, entry))
  )
}
