import { type Commit, DAY, isHeldCommit } from '../history/commit-graph.js'
import type { HistoryNeed } from '../history/missing.js'
import { DeepenSchedule } from './deepen-schedule.js'
import type { FetchRequest } from './fetch-request.js'
import { type Goal, Goals } from './goals.js'
import type { HeldHistory, Shape } from './held-history.js'

/** The commit that a run's searches start from, and what is guessed about where they will end. */
export interface SearchHint {
  tip: Commit
  /** The likeliest first. Undefined if nothing is known; an empty list means that the whole history is needed. */
  goals: readonly Goal[] | undefined
  /** Whether the server has later tags, which contain the tip. */
  laterTags: 'unlikely' | 'possible' | 'likely'
}

/** How many goals are dated to place the tip among them, beside a guess at the base or instead of one. */
const SAMPLED_GOALS = { besideGuess: 20, alone: 48 }
/** How many goals a guess names as `have`s. Each later one makes the server walk from it down to the tip. */
const GUESSED_HAVES = 12
/** A search in a busy history nearly always reads this far back, to where the merged branches began. */
const BUSY_WINDOW = 90 * DAY
/** A search that seems to lack no more commits than this gets a few generations, and no fetch by date. */
const FEW_COMMITS = 20
/** Those generations are fetched below the held commits that are at most this much older than the search's horizon. */
const NUDGE_WINDOW = 30 * DAY
/** Where a search should soon end, about so many commits are fetched, spread over the lines that it may follow. */
const TAIL = { commits: 36, leastDepth: 3, mostDepth: 10 }
/** How far past the wanted date a fetch may go in order to stop at a tag: 0.5 allows 150 days for 100. */
const MOST_OVERSHOOT = 0.5

/**
 * Decides which history to fetch next, one round of parallel requests at a time. The plan affects only the cost
 * and never the answer, because a search stops at any commit that is missing.
 *
 * 1. `place`, for an old commit only, learns from the goals' dates which of them came before it.
 * 2. `aim` asks for the commits that no earlier goal contains. It runs again if a goal proves later after all.
 * 3. `nudge` asks for a few generations more, if that leaves the search nearly at its end.
 * 4. `deepen` goes back by date, as often as it takes, to the points where merged branches began.
 */
export class HistoryPlan {
  private readonly goals: Goals
  private readonly schedule: DeepenSchedule
  private readonly shape: Shape
  private isFirstRound: boolean = true
  /** The last request for the commits that no goal contains. */
  private aimed: FetchRequest | undefined
  /** The boundary of its reply: the commits at which the branches that were merged after the goals forked off. */
  private forkPoints: Commit[] = []
  private mayNudge: boolean = true
  /** Whether the last fetch by date brought every commit since then, as one that stops at tags does. */
  private isGapless: boolean = false

  constructor(
    private readonly held: HeldHistory,
    private readonly hint: SearchHint
  ) {
    this.goals = new Goals(held.graph, hint.tip, hint.goals ?? [])
    this.schedule = new DeepenSchedule(held.graph, hint.tip)
    this.shape = held.shapeBelow(hint.tip)
  }

  /** Plans the next round. Without `maySpeculate` it ignores the goals, and the requests are sent one at a time. */
  next(need: HistoryNeed, maySpeculate: boolean): FetchRequest[] {
    const { held, goals, schedule } = this
    if (need.horizon === -Infinity || this.hint.goals?.length === 0) return [held.everythingBelow(need)]
    if (!maySpeculate) goals.clear()
    if (this.isFirstRound) {
      this.isFirstRound = false
      const round = [...this.firstGuess(need), ...(held.isProbed ? [] : [held.probeBelow(need)])]
      if (round.length > 0) return round
    }
    const isBaseNew = goals.placeByDates() || !this.aimed
    if (isBaseNew && goals.earlier.length > 0 && !this.hasRange()) return this.aim()
    const isLost = need.isSearching === true && !goals.isReached
    const isNearEnd = this.mayNudge && !isLost && schedule.commitsLeft(need, this.forkPoints) <= FEW_COMMITS
    this.mayNudge = false
    return isNearEnd ? this.nudge(need) : this.deepen(need, isLost)
  }

  /** Learns from a reply. `has` tells whether a commit was in it. */
  received(request: FetchRequest, has: (commit: Commit) => boolean): void {
    if (request !== this.aimed) return
    // A want that did not come may lie far below a fork point that the probe had passed.
    this.forkPoints = this.held.parentsOutside(
      request.wants.filter((id) => has(this.held.graph.commit(id))),
      has
    )
  }

  private firstGuess(need: HistoryNeed): FetchRequest[] {
    const { goals } = this
    const { laterTags } = this.hint
    if (goals.earlier.length === 0) return []
    if (goals.placeByAncestry() || laterTags === 'unlikely') return this.aim()
    return laterTags === 'likely' ? this.place(need) : this.aim(goals.sample(SAMPLED_GOALS.besideGuess))
  }

  /** Whether `aim`, or `place` in a busy history, has brought commits that lead down to a goal. */
  private hasRange(): boolean {
    return (this.aimed ? this.forkPoints.length > 0 : this.shape.isBusy) && this.goals.isReached
  }

  private place(need: HistoryNeed): FetchRequest[] {
    const { held } = this
    const { tip } = this.hint
    const recent = this.shape.isBusy ? held.backTo(held.graph.date(tip) - BUSY_WINDOW, tip, need) : []
    return [...recent, ...held.datesOf(this.goals.sample(SAMPLED_GOALS.alone))]
  }

  /**
   * Asks for the commits that no earlier goal contains; for the likeliest base with a few generations below it, where
   * recently merged branches have probably forked; and for the dates of goals at which `deepen` may stop.
   */
  private aim(sample: readonly Commit[] = []): FetchRequest[] {
    const { held, goals, shape } = this
    const { tip, laterTags } = this.hint
    const { earlier } = goals
    const [base] = earlier
    this.aimed = held.outside(laterTags === 'unlikely' ? earlier : earlier.slice(0, GUESSED_HAVES), tip)
    // A quiet history seldom needs `deepen`, and the sample will do for that.
    const stops = sample.length > 0 && !shape.isBusy ? [] : goals.aroundBase()
    const toDate = [...sample, ...stops].filter((goal) => goal !== base)
    return [this.aimed, held.below([base], shape.depth), ...held.datesOf(toDate)]
  }

  private nudge(need: HistoryNeed): FetchRequest[] {
    return this.edge(need, need.horizon - NUDGE_WINDOW, true)
  }

  /**
   * Asks for all commits back to a date, and the parents at that boundary. Deepening by depth instead would
   * bring most of a history that has many merges.
   */
  private deepen(need: HistoryNeed, isLost: boolean): FetchRequest[] {
    const { held, goals, schedule, forkPoints } = this
    const { graph } = held
    const { tip } = this.hint
    const { date, stopDate, isRepeat } = schedule.next(need, forkPoints, isLost)
    if (!schedule.isMeaningful(date)) {
      return [held.below(held.missingBelow(need, Infinity), schedule.nextDepth())]
    }
    const edge = this.edge(need, date, isRepeat)
    if (isRepeat && this.isGapless) return edge

    // `deepen-since` drops every parent of a merge that has one old parent, which costs further rounds.
    // Stopping at commits does not, so that is preferred when a tag is near the date.
    const oldEnough = (commits: readonly Commit[]): Commit[] =>
      commits
        .filter((commit) => isHeldCommit(graph, commit) && graph.date(commit) <= stopDate)
        .sort((a, b) => graph.date(b) - graph.date(a))
    const tags = oldEnough(goals.earlier)
    this.isGapless = tags.length > 0 && date - graph.date(tags[0]) <= schedule.ageOf(date) * MOST_OVERSHOOT
    if (!this.isGapless) return [...held.backTo(date, tip, need), ...edge]
    // The oldest fork point is a closer stop than any tag, unless it lies on a side branch. The tags cover that case.
    const stops = oldEnough([...tags, ...forkPoints, ...need.frontier])
    const belowStop = this.shape.isBusy ? [] : [held.below([stops[0]], TAIL.mostDepth)]
    return [held.downTo(stops, stopDate, tip, need), ...edge, ...belowStop]
  }

  /**
   * Asks for the fork points and the missing parents of commits back to a date, with a few generations more if the
   * search should end there; and for the dates of the goals that it has not reached.
   */
  private edge(need: HistoryNeed, since: number, withTail: boolean): FetchRequest[] {
    const { held } = this
    const forkPoints = this.forkPoints.filter((commit) => !held.graph.has(commit))
    const wants = [...new Set([...held.missingBelow(need, since), ...forkPoints])]
    const tail = Math.max(TAIL.leastDepth, Math.min(Math.round(TAIL.commits / wants.length), TAIL.mostDepth))
    return [held.below(wants, withTail ? tail : 1), ...held.datesOf(this.goals.unreached())]
  }
}
