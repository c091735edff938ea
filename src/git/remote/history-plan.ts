import type { Commit } from '../history/commit-graph.js'
import type { HistoryNeed } from '../history/missing.js'
import type { FetchRequest } from './fetch-request.js'
import type { HeldHistory } from './held-history.js'
import { DeepenSchedule } from './deepen-schedule.js'

/** What a run's searches start from, and the tagged commits at which they should end, the likeliest first. */
export interface SearchHint {
  tip: Commit
  /** With none, all history is needed. */
  goals: readonly Commit[]
  /** Whether later tags may well contain the tip. */
  isOld: boolean
}

const LIKELY_BASES = 2
const PARENTS_DEPTH = 4
/** How many goals' dates the first round asks for. A busy history's branches begin further back. */
const DATED_GOALS = { quiet: 16, busy: 120 }
/** A cut at a tag may reach so much further back than the date, as a share of the date's age. */
const MOST_OVERSHOOT = 0.5

/**
 * Decides what history to ask for next. Each answer is one round, whose requests go out together.
 * The plan affects only the cost: a search runs on whole, real commits, or stops.
 */
export class HistoryPlan {
  private schedule: DeepenSchedule | undefined
  private goals: readonly Commit[]
  /** How many goals' commits have been asked for. */
  private dated: number = LIKELY_BASES
  /** How many goals the last cut at tags went past. */
  private passed: number = 0
  private untagged: FetchRequest | undefined
  /** Where the branches that were merged since the goals began. */
  private forkPoints: Commit[] = []

  constructor(
    private readonly held: HeldHistory,
    private readonly hint: SearchHint | undefined
  ) {
    this.goals = hint?.goals ?? []
  }

  /** Without `mayGuess` it relies on no tag, and its requests are meant to go one at a time. */
  next(need: HistoryNeed, maySpeculate: boolean): FetchRequest[] {
    const { held, hint } = this
    if (need.horizon === -Infinity || hint?.goals.length === 0) return [held.everythingBelow(need)]
    if (!maySpeculate) this.goals = []
    if (this.schedule) return this.laterRound(need, this.schedule)
    this.schedule = new DeepenSchedule(held.graph, hint?.tip ?? need.frontier[0])
    if (this.goals.length > 0) return this.firstRound(need, this.schedule)
    return held.isProbed ? this.laterRound(need, this.schedule) : [held.probeBelow(need)]
  }

  /** `has` tells what the reply to a request held. */
  received(request: FetchRequest, has: (commit: Commit) => boolean): void {
    if (request !== this.untagged) return
    this.forkPoints = this.held.parentsOutside(request.wants, has)
    // Where a later tag contains the tip, tags say nothing of what lies below it.
    if (this.hint?.isOld && !request.wants.some((id) => has(this.held.graph.commit(id)))) this.goals = []
  }

  /** The commits that no goal contains, and the likeliest goals with the recent fork points below them. */
  private firstRound(need: HistoryNeed, schedule: DeepenSchedule): FetchRequest[] {
    const { held, goals } = this
    const { start } = schedule
    this.untagged = { wants: held.idsToStartFrom(start), haves: { tips: held.ids(goals), shallow: [] } }
    const probe = held.isProbed ? [] : [held.probeBelow(need)]
    const bases = goals.slice(0, LIKELY_BASES)
    if (this.hint?.isOld) {
      const byDate = held.isProbed ? held.backTo(schedule.nextDate(need, []), start, need) : probe
      return [this.untagged, held.below(bases, PARENTS_DEPTH), ...byDate]
    }
    const { depth, isBusy } = held.fanOutBelow(start)
    return [
      this.untagged,
      held.below(bases, depth),
      ...this.requestGoalDates(isBusy ? DATED_GOALS.busy : DATED_GOALS.quiet),
      ...probe
    ]
  }

  /** Everything back to a date, and the parents at the edge. Depth alone would fan out into most of a busy history. */
  private laterRound(need: HistoryNeed, schedule: DeepenSchedule): FetchRequest[] {
    const { held, goals } = this
    const { graph } = held
    const before = schedule.date
    const date = schedule.nextDate(need, this.forkPoints)
    if (!schedule.isMeaningful(date)) {
      return [held.below(held.missingBelow(need, Infinity), schedule.nextDepth())]
    }
    const boundary = [
      ...held.missingBelow(need, date),
      ...this.forkPoints.filter((commit) => !graph.has(commit))
    ]
    const parents = held.below(boundary, date === before ? PARENTS_DEPTH : 1)

    // A cut by date drops all parents of a merge that has an old one. A cut at tags has no such ragged edge.
    const older = goals.filter((goal) => !graph.has(goal) || graph.date(goal) <= date + schedule.margin)
    const known = older.filter((goal) => graph.has(goal)).sort((a, b) => graph.date(b) - graph.date(a))
    const dates = known.length < DATED_GOALS.quiet / 2 ? this.requestGoalDates(this.dated * 6) : []
    const isNear = known.length > 0 && date - graph.date(known[0]) <= schedule.ageOf(date) * MOST_OVERSHOOT
    const passed = goals.length - older.length
    if (!isNear || passed <= this.passed) {
      return [...held.backTo(date, schedule.start, need), parents, ...dates]
    }
    this.passed = passed
    return [
      held.downTo(older, date, schedule.start, need),
      parents,
      held.below([known[0]], PARENTS_DEPTH),
      ...dates
    ]
  }

  /** None or one. */
  private requestGoalDates(count: number): FetchRequest[] {
    const undated = this.goals.slice(this.dated, count).filter((goal) => !this.held.graph.has(goal))
    this.dated = count
    return undated.length > 0 ? [{ ...this.held.below(undated, 1), withoutTags: true }] : []
  }
}
