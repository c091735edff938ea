import { heldAncestors } from '../history/ancestors.js'
import { type Commit, type CommitGraph, DAY } from '../history/commit-graph.js'
import { type HistoryNeed, PROBE_DEPTH } from '../history/missing.js'

/** The first round brings at least so many commits, and that number grows with each further one. */
const LEAST_ROUND = { commits: 30, growth: 5 }
/** While no tag is in sight, a round aims at so many commits, and goes several times as far back as the last. */
const LOST_ROUND = { commits: 1000, leastGrowth: 8, mostGrowth: 40 }
const WIDEST_FIRST_WINDOW = 180 * DAY
const DEPTH_GROWTH = 4
/**
 * How far past the horizon `deepen-since` goes. A search reads slightly beyond it, and `deepen-since` leaves gaps near
 * its date, as it drops every parent of a merge that has one old parent.
 */
const MARGIN = 14 * DAY

/** How far back a round goes. */
export interface Step {
  date: number
  /** The newest date of a commit at which the fetch may stop instead. */
  stopDate: number
  /** Whether the last round went as far, so that only commits at its edge should be missing. */
  isRepeat: boolean
}

/** Chooses the date or the depth to which each round deepens. An age is the time before the date of `start`. */
export class DeepenSchedule {
  private last: Step = { date: Infinity, stopDate: Infinity, isRepeat: false }
  private steps: number = 0
  private depth: number = PROBE_DEPTH

  constructor(
    private readonly graph: CommitGraph,
    private readonly start: Commit
  ) {}

  ageOf(date: number): number {
    return this.graph.date(this.start) - date
  }

  /** Whether deepening to this date can work. It cannot if, say, the whole history was imported within one second. */
  isMeaningful(date: number): boolean {
    return date >= 1 && this.ageOf(date) > 0
  }

  nextDepth(): number {
    return (this.depth *= DEPTH_GROWTH)
  }

  /** An estimate of how many commits lie between the search and its horizon. */
  commitsLeft(need: HistoryNeed, forkPoints: readonly Commit[]): number {
    return (this.graph.date(need.frontier[0]) - this.horizon(need, forkPoints)) / this.pace(need)
  }

  /** `isLost` means that no tag has been met, so that the search may have to go far beyond its horizon. */
  next(need: HistoryNeed, forkPoints: readonly Commit[], isLost: boolean): Step {
    const { graph, last } = this
    const horizon = this.horizon(need, forkPoints)
    // If the last date was already old enough, repeat it once, to get the parents at its boundary. If commits
    // are still missing then, they were dropped as parents of merges, and the date must move back.
    const isCovered = horizon >= last.date && this.isMeaningful(last.date)
    if (isCovered && !last.isRepeat && !isLost) return (this.last = { ...last, isRepeat: true })

    const reached = graph.date(need.frontier[0])
    const pace = this.pace(need)
    const givesUpAt = Math.min(need.givesUpAt ?? -Infinity, reached)
    const age = Math.max(
      this.ageOf(isCovered ? last.date : horizon),
      this.ageOf(reached) + LEAST_ROUND.commits * LEAST_ROUND.growth ** this.steps * pace,
      isLost ? Math.min(this.ageToSearch(need), this.ageOf(givesUpAt) + LOST_ROUND.commits * pace) : 0
    )
    this.steps++
    // Git takes no date before 1970. Its first second is tried once, and after that only depth can help.
    const dateAt = (someAge: number): number =>
      Math.max(Math.floor(graph.date(this.start) - someAge), last.date > 1 ? 1 : 0)
    return (this.last = { date: dateAt(age + Math.min(age, MARGIN)), stopDate: dateAt(age), isRepeat: false })
  }

  /** The search must go back to the oldest fork point, even if it has not met that yet. */
  private horizon(need: HistoryNeed, forkPoints: readonly Commit[]): number {
    const { graph } = this
    return forkPoints.reduce(
      (date, fork) => (graph.has(fork) ? Math.min(date, graph.date(fork)) : date),
      need.horizon
    )
  }

  /**
   * The seconds from one commit to the next, among the older half of those that the search has passed. A pause
   * before the newest commits, in a project that was busy once, must not make history look sparse.
   */
  private pace({ frontier }: HistoryNeed): number {
    const { graph } = this
    const reached = graph.date(frontier[0])
    const dates = heldAncestors(graph, [this.start], reached).map((commit) => graph.date(commit))
    const half = dates.length >> 1
    return half === 0 ? 0 : (dates.sort((a, b) => a - b)[half] - reached) / half
  }

  /** The age to deepen to while no tag has been met: several times the last, and enough to be worth a request. */
  private ageToSearch({ frontier, firstParent }: HistoryNeed): number {
    const { graph } = this
    const ages = heldAncestors(graph, [this.start], -Infinity, firstParent).map((commit) =>
      this.ageOf(graph.date(commit))
    )
    const reached = this.ageOf(Math.min(graph.date(frontier[0]), this.last.date))
    if (this.steps === 0 && frontier.length > 1) {
      // Merges come in bursts, so the age of recent branches shows the project's pace better than a count of
      // commits.
      const branchAge = ages.sort((a, b) => a - b)[Math.floor(ages.length * 0.75)]
      return Math.max(Math.min(branchAge * 8, WIDEST_FIRST_WINDOW), reached * 3)
    }
    const growthToFillRound = LOST_ROUND.commits / ages.filter((age) => age <= reached).length
    return reached * Math.max(LOST_ROUND.leastGrowth, Math.min(growthToFillRound, LOST_ROUND.mostGrowth))
  }
}
