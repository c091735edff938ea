import type { Commit } from '../history/commit-graph.js'
import type { HistoryNeed } from '../history/missing.js'
import type { FetchRequest } from './fetch-request.js'
import type { HeldHistory } from './held-history.js'
import { DeepenSchedule } from './deepen-schedule.js'

/** The commit that a run's searches start from, and its goals: the tagged commits where they will probably end. */
export interface SearchHint {
  tip: Commit
  /** The goals, likeliest first. An empty list means that the whole history is needed. */
  goals: readonly Commit[]
  /** Whether later tags may well contain the tip. */
  isOld: boolean
}

const LIKELY_BASES = 2
const PARENTS_DEPTH = 4
/**
 * How many goals the first round fetches to learn their dates. A busy history needs more, as its branches fork
 * further back.
 */
const DATED_GOALS = { quiet: 16, busy: 120 }
/** How far past the wanted date a fetch may go in order to stop at a tag: 0.5 allows 150 days for 100. */
const MOST_OVERSHOOT = 0.5

/**
 * Decides which history to fetch next, one round of parallel requests at a time. The plan affects only the cost
 * and never the answer, because a search stops at any commit that is missing.
 */
export class HistoryPlan {
  private schedule: DeepenSchedule | undefined
  private goals: readonly Commit[]
  /** How many goals' commits have been asked for. */
  private dated: number = LIKELY_BASES
  /** How many goals were newer than the tags at which the last fetch stopped. */
  private passed: number = 0
  private untagged: FetchRequest | undefined
  /** The commits at which the branches that were merged after the goals forked off. */
  private forkPoints: Commit[] = []

  constructor(
    private readonly held: HeldHistory,
    private readonly hint: SearchHint | undefined
  ) {
    this.goals = hint?.goals ?? []
  }

  /** Plans the next round. Without `maySpeculate` it ignores the goals, and the requests are sent one at a time. */
  next(need: HistoryNeed, maySpeculate: boolean): FetchRequest[] {
    const { held, hint } = this
    if (need.horizon === -Infinity || hint?.goals.length === 0) return [held.everythingBelow(need)]
    if (!maySpeculate) this.goals = []
    if (this.schedule) return this.laterRound(need, this.schedule)
    this.schedule = new DeepenSchedule(held.graph, hint?.tip ?? need.frontier[0])
    if (this.goals.length > 0) return this.firstRound(need, this.schedule)
    return held.isProbed ? this.laterRound(need, this.schedule) : [held.probeBelow(need)]
  }

  /** Learns from a reply. `has` tells whether a commit was in it. */
  received(request: FetchRequest, has: (commit: Commit) => boolean): void {
    if (request !== this.untagged) return
    this.forkPoints = this.held.parentsOutside(request.wants, has)
    // The reply lacks the tip, so a later tag contains it, and the goals cannot limit a fetch below it.
    if (this.hint?.isOld && !request.wants.some((id) => has(this.held.graph.commit(id)))) this.goals = []
  }

  /**
   * Asks for the commits that no goal contains, and for the likeliest goals with a few generations below them,
   * where recently merged branches have probably forked.
   */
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

  /**
   * Asks for all commits back to a date, and the parents at that boundary. Deepening by depth instead would
   * bring most of a history that has many merges.
   */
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

    // `deepen-since` drops every parent of a merge that has one old parent, which costs further rounds.
    // Stopping at tags does not, so that is preferred when a tag is near the date.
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

  /** A request for the goals whose dates are unknown; none if all are known. */
  private requestGoalDates(count: number): FetchRequest[] {
    const undated = this.goals.slice(this.dated, count).filter((goal) => !this.held.graph.has(goal))
    this.dated = count
    return undated.length > 0 ? [{ ...this.held.below(undated, 1), withoutTags: true }] : []
  }
}
