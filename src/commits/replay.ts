// Each commit either adds a change or, if it is a revert, takes one away or brings it back. Replaying them, oldest first,
// shows which changes the base has and which the new commit has. Only the difference is news.
import { groupBy } from '../text/collections.js'
import { commitOf, type LogEntry } from './log-entry.js'
import type { OpenedLog } from './opened-log.js'
import { type Claim, RevertTargets } from './reverts.js'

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

/** All that happens to one change. */
interface Trail {
  /** Oldest first, and without the repeats. */
  steps: Step[]
  /** Whether a released revert may have undone the change, although we cannot be sure that it meant this one. */
  mayBeUndone: boolean
}

/** What one entry does to one change. */
interface Step {
  entry: LogEntry
  /** The entry that first described the change. It differs from `entry` if that is a revert. */
  original: LogEntry
  isAdding: boolean
  trail: Trail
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
  const trails = new Map<unknown, Trail>()
  const stepsOf = new Map<LogEntry, Step[]>()
  // If we cannot tell what a revert undoes, its duplicate may have undone something else.
  const standsAlone = new Set<LogEntry>()
  // A revert by a title that no commit has, such as a pull request's, may have undone any change.
  const untraced: LogEntry[] = []
  const changeOf = (entry: LogEntry): unknown => duplicates.get(entry) ?? entry

  const record = (entry: LogEntry, original: LogEntry, isAdding: boolean): Step => {
    const change = standsAlone.has(original) ? original : changeOf(original)
    const trail = trails.get(change) ?? { steps: [], mayBeUndone: false }
    trails.set(change, trail)
    const earlier = trail.steps.slice(-MOST_COMPARED).filter((step) => log.precedes(step.entry, entry))
    const last = lastSteps(earlier, log)
    const isBetween = (revert: LogEntry): boolean =>
      log.precedes(revert, entry) && last.some((step) => log.precedes(step.entry, revert))
    const isAddingCommit = isAdding && !entry.squash
    trail.mayBeUndone ||= isAddingCommit && untraced.slice(-MOST_COMPARED).some(isBetween)
    const isRepeat =
      !(isAddingCommit && trail.mayBeUndone) &&
      last.length > 0 &&
      last.every((step) => step.isAdding === isAdding && !step.isDoubtful)
    // A squash lists all that its branch ever did. So a change that was reverted outside of it may or may not be back.
    const isDoubtful =
      entry.squash !== undefined &&
      entry === original &&
      last.some((step) => (!step.isAdding || step.isDoubtful) && commitOf(step.entry) !== commitOf(entry))
    const step = { entry, original, isAdding, trail, isRepeat, isDoubtful }
    if (!isRepeat) trail.steps.push(step)
    return step
  }
  // Most entries have no duplicate and are never reverted, so an entry gets its step only when one is asked for.
  const stepsFor = (entry: LogEntry): Step[] => {
    if (!stepsOf.has(entry)) stepsOf.set(entry, [record(entry, entry, true)])
    return stepsOf.get(entry) as Step[]
  }
  const isStanding = (entry: LogEntry): boolean =>
    stepsFor(entry).some(({ trail, isAdding }) => endsPresent(trail) === isAdding)

  const targets = new RevertTargets(log, changeOf, isStanding, isInBase)
  const undo = (revert: LogEntry, claim: Claim): void => {
    const { certain, possible, isComplete } = targets.find(revert, claim)
    const steps: Step[] = []
    stepsOf.set(revert, steps)
    if (possible.length > 0) standsAlone.add(revert)
    const undone = certain
      .flatMap((target) => log.withContents(target).toReversed().flatMap(stepsFor))
      .filter((step) => !step.isRepeat || certain.includes(step.entry))
    for (const { original, isAdding } of netSteps(undone)) steps.push(record(revert, original, !isAdding))
    // A commit such as `fix: ...` that also reverts something is a change of its own. So is a revert that we cannot trace.
    if (!isComplete || (!revert.isRevert && revert.header)) steps.push(record(revert, revert, true))
    if (!log.isReleased(revert)) return
    if (claim.ids.length + certain.length + possible.length === 0) untraced.push(revert)
    for (const { trail } of possible.flatMap(stepsFor)) trail.mayBeUndone = true
  }
  log.all.toReversed().forEach((entry) => {
    const claim = targets.claims.get(entry)
    if (claim) undo(entry, claim)
    else if (duplicates.has(entry)) stepsFor(entry)
    targets.add(entry)
  })
  return outcomeOf(log, stepsOf)
}

/** Whether the change is there after the last step so far. */
function endsPresent({ steps }: Trail): boolean {
  return steps[steps.length - 1].isAdding
}

/** What some steps do together: one step for each change that they leave other than they found it. */
function netSteps(steps: readonly Step[]): Step[] {
  const net = new Map<Trail, Step>()
  for (const step of steps) {
    const earlier = net.get(step.trail)
    if (earlier && earlier.isAdding !== step.isAdding) net.delete(step.trail)
    else net.set(step.trail, step)
  }
  return [...net.values()]
}

/** Compares each change's state in the base with its last state, and finds the entry that stands for the difference. */
function outcomeOf(log: OpenedLog, stepsOf: ReadonlyMap<LogEntry, Step[]>): Outcome {
  const outcome: Outcome = { dropped: new Map(), restored: new Map(), bringers: new Map() }
  const stepsBy = (entry: LogEntry): Step[] => stepsOf.get(entry) ?? []
  const isNew = ({ entry }: Step): boolean => !log.isReleased(entry)
  const touched = log.unreleased.filter((entry) => stepsOf.has(entry))

  const counting = new Set<LogEntry>()
  const restoring: Step[] = []
  const inBase = new Map<Trail, boolean>()
  for (const [trail, newSteps] of groupBy(touched.flatMap(stepsBy), (step) => step.trail)) {
    const released = trail.steps.filter((step) => !isNew(step))
    const before = lastSteps(released, log).flatMap((step) =>
      step.isDoubtful ? [true, false] : step.isAdding
    )
    if (before.length > 0) inBase.set(trail, before.every(Boolean))
    else before.push(!trail.steps[0].isAdding)
    if (trail.mayBeUndone) before.push(false)
    // Where branches disagree, the change may or may not be there. It then counts, as a bump that is too high does less harm.
    const news = lastSteps(trail.steps, log).filter((step) => isNew(step) && before.includes(!step.isAdding))
    const removal = news.find(({ isAdding }) => !isAdding)
    if (removal) counting.add(removal.entry)

    // A squash's conventional title may decide alone, so what is listed under it stands for a change only as a last resort.
    const adding = news.filter(({ isAdding }) => isAdding)
    const addition = adding.find(({ entry }) => !entry.squash?.header) ?? adding.at(0)
    if (!addition) continue
    const { entry, original } = addition
    const isWhole = !original.squash || stepsBy(entry).some((step) => step.original === original.squash)
    if (entry === original || (isWhole && !log.isReleased(original))) counting.add(original)
    else restoring.push(addition)
    const counted = commitOf(counting.has(original) ? original : entry)
    const commits = outcome.bringers.get(counted) ?? []
    for (const step of newSteps) if (step.isAdding) commits.push(commitOf(step.entry))
    outcome.bringers.set(counted, commits)
  }

  const restoringBy = groupBy(restoring, ({ entry }) => entry)
  for (const entry of touched) {
    const originals = new Set(restoringBy.get(entry)?.map(({ original }) => original))
    if (originals.size > 0) outcome.restored.set(entry, { originals, doesMore: counting.has(entry) })
    else if (!counting.has(entry)) outcome.dropped.set(entry, dropReasonOf(entry, stepsBy(entry), inBase))
  }
  return outcome
}

function dropReasonOf(entry: LogEntry, steps: Step[], inBase: Map<Trail, boolean>): DropReason {
  const isAsInBase = ({ trail, isAdding }: Step): boolean => inBase.get(trail) === isAdding
  if (steps.length > 0 && steps.every(isAsInBase)) return 'released'
  if (entry.isRevert) return 'revert'
  return steps.every(({ trail }) => endsPresent(trail)) ? 'duplicate' : 'reverted'
}

/** The steps that no other comes after. There are several if branches that each touched the change were merged. */
function lastSteps(steps: readonly Step[], log: OpenedLog): Step[] {
  return steps.filter(
    (step, at) =>
      !steps.slice(at + 1, at + 1 + MOST_COMPARED).some(({ entry }) => log.precedes(step.entry, entry))
  )
}
