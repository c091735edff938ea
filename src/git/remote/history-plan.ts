import { heldAncestors } from '../history/ancestors.js'
import { type Commit, isHeldCommit } from '../history/commit-graph.js'
import type { HistoryNeed } from '../history/missing.js'
import { DeepenSchedule } from './deepen-schedule.js'
import type { FetchRequest } from './fetch-request.js'
import { type Goal, Goals } from './goals.js'
import type { HeldHistory } from './held-history.js'

/** The commit that a run's searches start from, and its goals: the tagged commits where they will probably end. */
export interface SearchHint {
  tip: Commit
  /** The likeliest first. An empty list means that the whole history is needed. */
  goals: readonly Goal[]
  /** Whether the tip is old enough for later tags to contain it. */
  mayBeOvertaken: boolean
  /** Whether the server's default branch is known to have gone on long since, so that they probably do. */
  isOvertaken: boolean
}

const LIKELY_BASES = 2
const PARENTS_DEPTH = 4
/** How many goals' dates a round asks for. A busy history needs more, as its branches fork further back. */
const DATED_GOALS = { quiet: 16, busy: 120 }
/** How many goals from all along the list are dated to place the tip, beside a guess or instead of one. */
const SAMPLED_GOALS = { besideGuess: 32, alone: 48 }
/** How many goals a guess names as `have`s. Each later one makes the server walk from it down to the tip. */
const GUESSED_HAVES = 12
/** How many of the tags just above the base are dated. */
const NEXT_TAGS = 8
/** A fetch that stops at tags needs the dates of this many of the next older goals. */
const DATED_AHEAD = 4
/** How far past the wanted date a fetch may go in order to stop at a tag: 0.5 allows 150 days for 100. */
const MOST_OVERSHOOT = 0.5

/**
 * Decides which history to fetch next, one round of parallel requests at a time. The plan affects only the cost
 * and never the answer, because a search stops at any commit that is missing.
 *
 * 1. `towardsBase` asks for the commits that no goal contains. If the goals prove later than the tip, it runs once
 *    more with the earlier ones.
 * 2. `deepen` goes back by date, as often as it takes, for the points where merged branches began.
 */
export class HistoryPlan {
  private stage: { schedule: DeepenSchedule; goals: Goals } | undefined
  private untagged: FetchRequest | undefined
  /** The commits at which the branches that were merged after the goals forked off. */
  private forkPoints: Commit[] = []
  /** How many goals' dates are wanted so far. */
  private dated: number = LIKELY_BASES
  /** How many goals were newer than the tags at which the last fetch stopped. */
  private passed: number = 0

  constructor(
    private readonly held: HeldHistory,
    private readonly hint: SearchHint | undefined
  ) {}

  /** Plans the next round. Without `maySpeculate` it ignores the goals, and the requests are sent one at a time. */
  next(need: HistoryNeed, maySpeculate: boolean): FetchRequest[] {
    const { held, hint } = this
    if (need.horizon === -Infinity || hint?.goals.length === 0) return [held.everythingBelow(need)]
    const isFirst = !this.stage
    const tip = hint?.tip ?? need.frontier[0]
    const { schedule, goals } = (this.stage ??= {
      schedule: new DeepenSchedule(held.graph, tip),
      goals: new Goals(held.graph, tip, hint?.goals ?? [])
    })
    if (!maySpeculate) goals.clear()
    const probe = isFirst && !held.isProbed ? [held.probeBelow(need)] : []
    if (goals.all.length === 0) return probe.length > 0 ? probe : this.deepen(need, schedule, goals)
    if (isFirst) return [...this.firstRound(tip, goals), ...probe]

    const later = goals.dropLater()
    const mustAimAgain = (later.length > 0 || !this.untagged) && goals.all.length > 0
    // The tags just above the base decide whether it is in doubt, and whether the next tag is taken.
    return mustAimAgain
      ? this.towardsBase(tip, goals, later.slice(0, NEXT_TAGS))
      : this.deepen(need, schedule, goals)
  }

  /** Learns from a reply. `has` tells whether a commit was in it. */
  received(request: FetchRequest, has: (commit: Commit) => boolean): void {
    if (request !== this.untagged) return
    // A want that did not come may lie far below a fork point that the probe had passed.
    this.forkPoints = this.held.parentsOutside(
      request.wants.filter((id) => has(this.held.graph.commit(id))),
      has
    )
  }

  private firstRound(tip: Commit, goals: Goals): FetchRequest[] {
    const { held, hint } = this
    // A goal that the probe has met on the tip's own line shows where the tip stands, with no need for dates.
    const isPlaced = goals.startAt(new Set(heldAncestors(held.graph, [tip], -Infinity, true)))
    if (isPlaced || !hint?.mayBeOvertaken) return this.towardsBase(tip, goals, [])
    if (hint.isOvertaken) {
      return held.datesOf([...goals.firstUndated(1), ...goals.sample(SAMPLED_GOALS.alone)])
    }
    return this.towardsBase(tip, goals, goals.sample(SAMPLED_GOALS.besideGuess))
  }

  /**
   * Asks for the commits that no goal contains; for the likeliest goals with a few generations below them, where
   * recently merged branches have probably forked; and for the dates of the next goals and of `others`.
   */
  private towardsBase(tip: Commit, goals: Goals, others: readonly Commit[]): FetchRequest[] {
    const { held } = this
    const { depth, isBusy } = held.fanOutBelow(tip)
    this.dated = isBusy ? DATED_GOALS.busy : DATED_GOALS.quiet
    const haves = this.hint?.mayBeOvertaken ? goals.haves.slice(0, GUESSED_HAVES) : goals.haves
    this.untagged = held.outside(haves, tip)
    const bases = goals.all.slice(0, LIKELY_BASES)
    const toDate = [...others, ...goals.firstUndated(this.dated)].filter((goal) => !bases.includes(goal))
    return [this.untagged, held.below(bases, depth), ...held.datesOf(toDate)]
  }

  /**
   * Asks for all commits back to a date, and the parents at that boundary. Deepening by depth instead would
   * bring most of a history that has many merges.
   */
  private deepen(need: HistoryNeed, schedule: DeepenSchedule, goals: Goals): FetchRequest[] {
    const { held } = this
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
    const all = goals.haves
    const older = all.filter(
      (goal) => !isHeldCommit(graph, goal) || graph.date(goal) <= date + schedule.margin
    )
    const known = older
      .filter((goal) => isHeldCommit(graph, goal))
      .sort((a, b) => graph.date(b) - graph.date(a))
    const lacksDates =
      known.length < DATED_GOALS.quiet / 2 ||
      older.slice(0, DATED_AHEAD).some((goal) => !isHeldCommit(graph, goal))
    const dates = lacksDates ? held.datesOf(goals.firstUndated((this.dated *= 6))) : []
    const isNear = known.length > 0 && date - graph.date(known[0]) <= schedule.ageOf(date) * MOST_OVERSHOOT
    const passed = all.length - older.length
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
}
