import { type Commit, DAY, isPresentCommit } from '../history/commit-graph.js'
import type { HistoryNeed } from '../history/missing.js'
import { DeepenSchedule } from './deepen-schedule.js'
import type { FetchRequest } from './fetch-request.js'
import { type Goal, Goals } from './goals.js'
import type { PresentHistory, Shape } from './present-history.js'

/** What is guessed about where a run's searches will end. */
export interface SearchHint {
  /** The likeliest first. Undefined if nothing is known; an empty list means that the whole history is needed. */
  goals: readonly Goal[] | undefined
  /** Whether the server has later tags, which contain the tip. */
  laterTags: 'unlikely' | 'possible' | 'likely'
}

/**
 * How many goals are fetched to compare their dates with the tip's: in the same round as a guess at the base, or in a
 * round that makes no guess.
 */
const SAMPLED_GOALS = { besideGuess: 20, alone: 48 }
/**
 * How many goals a guess names as `have`s. For each that is newer than the tip, the server must walk back to the tip.
 */
const GUESSED_HAVES = 12
/** A search in a busy history nearly always reads this far back, to where the merged branches began. */
const BUSY_WINDOW = 90 * DAY
/** A search that seems to lack no more commits than this gets a few generations, and no fetch by date. */
const FEW_COMMITS = 20
/** Those generations start at the missing parents of commits that are at most this much older than the horizon. */
const TAIL_WINDOW = 30 * DAY
/**
 * When a search is nearly done, one last "tail" of about this many commits is fetched. They are shared among the
 * missing parents, each of which is fetched to a depth within these limits.
 */
const TAIL = { commits: 36, leastDepth: 3, mostDepth: 10 }
/**
 * How far past the wanted date a fetch may go in order to stop at a tag. With 0.5, a fetch that needs 100 days of
 * history may take 150.
 */
const MOST_OVERSHOOT = 0.5

/**
 * Decides which history to fetch next, one round of parallel requests at a time. The plan affects only the cost and
 * never the answer, because a search stops at any commit that is missing. A goal is a tagged commit at which the search
 * may end; see goals.ts.
 *
 * 1. `requestDates` runs only for an old commit. It fetches a sample of goals, to learn which are older than the tip.
 * 2. `requestRange` asks for the commits that no earlier goal contains, like `v1.2.0..tip`. It runs again if one of
 *    those goals turns out to be newer than the tip.
 * 3. `requestTail` asks for a few more generations, if the search seems to be nearly done.
 * 4. `deepen` goes back by date, as often as it takes, to the points where merged branches began.
 */
export class HistoryPlan {
  private readonly goals: Goals
  private readonly schedule: DeepenSchedule
  private readonly shape: Shape
  private isFirstRound: boolean = true
  /** The last request for the commits that no goal contains. */
  private rangeRequest: FetchRequest | undefined
  /** The boundary of its reply: the commits at which the branches that were merged after the goals forked off. */
  private forkPoints: Commit[] = []
  private mayRequestTail: boolean = true
  /** Whether the last fetch by date brought every commit since then, as one that stops at tags does. */
  private isGapless: boolean = false

  constructor(
    private readonly present: PresentHistory,
    private readonly hint: SearchHint
  ) {
    this.goals = new Goals(present.graph, present.tip, hint.goals ?? [])
    this.schedule = new DeepenSchedule(present.graph, present.tip)
    this.shape = present.shape()
  }

  /** Plans the next round. Without `maySpeculate` it ignores the goals, and the requests are sent one at a time. */
  next(need: HistoryNeed, maySpeculate: boolean): FetchRequest[] {
    const { present, goals, schedule } = this
    if (need.horizon === -Infinity || this.hint.goals?.length === 0) return [present.wholeHistory(need)]
    if (!maySpeculate) goals.clear()
    if (this.isFirstRound) {
      this.isFirstRound = false
      const round = [...this.firstGuess(need), ...(present.isProbed ? [] : [present.probe(need)])]
      if (round.length > 0) return round
    }
    const isBaseNew = goals.placeByDates() || !this.rangeRequest
    if (isBaseNew && goals.earlier.length > 0 && !this.hasRange()) return this.requestRange()
    const hasMetNoTag = need.isSearching === true && !goals.isReached
    const isNearEnd =
      this.mayRequestTail && !hasMetNoTag && schedule.commitsLeft(need, this.forkPoints) <= FEW_COMMITS
    this.mayRequestTail = false
    return isNearEnd ? this.requestTail(need) : this.deepen(need, hasMetNoTag)
  }

  /** Learns from a reply. `has` tells whether a commit was in it. */
  received(request: FetchRequest, has: (commit: Commit) => boolean): void {
    if (request !== this.rangeRequest) return
    // Wants that the reply left out do not count as fork points. The probe may already have gone past the real fork
    // point, and then such a want can be much older.
    const sentWants = request.wants.filter((id) => has(this.present.graph.commit(id)))
    this.forkPoints = this.present.parentsOutside(sentWants, has)
  }

  private firstGuess(need: HistoryNeed): FetchRequest[] {
    const { goals } = this
    const { laterTags } = this.hint
    if (goals.earlier.length === 0) return []
    if (goals.placeByAncestry() || laterTags === 'unlikely') return this.requestRange()
    if (laterTags === 'likely') return this.requestDates(need)
    return this.requestRange(goals.sample(SAMPLED_GOALS.besideGuess))
  }

  /** Whether `requestRange`, or `requestDates` in a busy history, has brought the commits from the tip to a goal. */
  private hasRange(): boolean {
    return (this.rangeRequest ? this.forkPoints.length > 0 : this.shape.isBusy) && this.goals.isReached
  }

  private requestDates(need: HistoryNeed): FetchRequest[] {
    const { present } = this
    const since = present.graph.date(present.tip) - BUSY_WINDOW
    const recent = this.shape.isBusy ? present.backTo(since, need) : []
    return [...recent, ...present.datesOf(this.goals.sample(SAMPLED_GOALS.alone))]
  }

  /**
   * Asks for three things: the commits that no earlier goal contains; the likeliest base and a few generations of its
   * ancestors, where recently merged branches have probably forked; and the dates of goals at which `deepen` may stop.
   */
  private requestRange(sample: readonly Commit[] = []): FetchRequest[] {
    const { present, goals, shape } = this
    const { earlier } = goals
    const [base] = earlier
    const haves = this.hint.laterTags === 'unlikely' ? earlier : earlier.slice(0, GUESSED_HAVES)
    this.rangeRequest = present.outside(haves)
    // A history with few merges seldom needs `deepen`. If it does, the goals in the sample can serve as stops.
    const stops = sample.length > 0 && !shape.isBusy ? [] : goals.aroundBase()
    const toDate = [...sample, ...stops].filter((goal) => goal !== base)
    return [this.rangeRequest, present.toDepth([base], shape.depth), ...present.datesOf(toDate)]
  }

  private requestTail(need: HistoryNeed): FetchRequest[] {
    return this.requestEdge(need, need.horizon - TAIL_WINDOW, true)
  }

  /**
   * Asks for all commits back to a date, and the parents at that boundary. Deepening by depth instead would
   * bring most of a history that has many merges.
   */
  private deepen(need: HistoryNeed, hasMetNoTag: boolean): FetchRequest[] {
    const { present, goals, schedule, forkPoints } = this
    const { graph } = present
    const { date, stopDate, isRepeat } = schedule.next(need, forkPoints, hasMetNoTag)
    if (!schedule.isMeaningful(date)) {
      return [present.toDepth(present.missingParents(need.frontier, need.firstParent), schedule.nextDepth())]
    }
    const edge = this.requestEdge(need, date, isRepeat)
    if (isRepeat && this.isGapless) return edge

    // `deepen-since` drops every parent of a merge that has one old parent, which costs further rounds.
    // Stopping at commits does not, so that is preferred when a tag is near the date.
    const oldEnough = (commits: readonly Commit[]): Commit[] =>
      commits
        .filter((commit) => isPresentCommit(graph, commit) && graph.date(commit) <= stopDate)
        .sort((a, b) => graph.date(b) - graph.date(a))
    const tags = oldEnough(goals.earlier)
    this.isGapless = tags.length > 0 && date - graph.date(tags[0]) <= schedule.ageOf(date) * MOST_OVERSHOOT
    if (!this.isGapless) return [...present.backTo(date, need), ...edge]
    // Stopping at the oldest fork point fetches less than stopping at a tag. But a fork point on a side branch does not
    // stop the fetch on the other branches, so the tags are stops too.
    const stops = oldEnough([...tags, ...forkPoints, ...need.frontier])
    const beforeStop = this.shape.isBusy ? [] : [present.toDepth([stops[0]], TAIL.mostDepth)]
    return [present.upToStops(stops, stopDate, need), ...edge, ...beforeStop]
  }

  /**
   * Asks for the fork points, and for the missing parents of the commits back to a date. `withTail` adds a few more
   * generations, for a search that should end there. It also asks for the dates of the goals not yet reached.
   */
  private requestEdge(need: HistoryNeed, since: number, withTail: boolean): FetchRequest[] {
    const { present } = this
    const forkPoints = this.forkPoints.filter((commit) => !present.graph.has(commit))
    const wants = [...new Set([...present.missingAncestors(need, since), ...forkPoints])]
    const tail = Math.max(TAIL.leastDepth, Math.min(Math.round(TAIL.commits / wants.length), TAIL.mostDepth))
    return [present.toDepth(wants, withTail ? tail : 1), ...present.datesOf(this.goals.unreached())]
  }
}
