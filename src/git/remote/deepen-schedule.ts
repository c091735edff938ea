import { presentAncestors } from '../history/ancestors.js'
import { type Commit, type CommitGraph, DAY } from '../history/commit-graph.js'
import { type HistoryNeed, PROBE_DEPTH } from '../history/missing.js'

/** The first round aims at no fewer than `commits` commits. Each further round multiplies that by `growth`. */
const LEAST_ROUND = { commits: 30, growth: 5 }
/**
 * Until the search has met a tag, a round aims at `commits` commits, but goes between `leastGrowth` and `mostGrowth`
 * times as far back as the search has come.
 */
const NO_TAG_ROUND = { commits: 1000, leastGrowth: 8, mostGrowth: 40 }
const WIDEST_FIRST_WINDOW = 180 * DAY
const DEPTH_GROWTH = 4
/**
 * The most by which `deepen-since` goes further back than the search seems to need. A search reads slightly beyond its
 * horizon. Also, `deepen-since` leaves gaps near its date: if one parent of a merge is too old, the server sends none
 * of its parents.
 */
const MARGIN = 14 * DAY

/** How far back a round goes. */
export interface RoundLimit {
  date: number
  /** The fetch may stop at a commit, such as a tagged one, in place of `date`, if that commit is no newer than this. */
  stopDate: number
  /** Whether the previous round had the same date. If so, only the parents of the oldest commits should be missing. */
  isRepeat: boolean
}

/** Chooses the date or the depth to which each round deepens. An age is the time before the date of `start`. */
export class DeepenSchedule {
  private last: RoundLimit = { date: Infinity, stopDate: Infinity, isRepeat: false }
  private rounds: number = 0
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
    this.depth *= DEPTH_GROWTH
    return this.depth
  }

  /** An estimate of how many commits lie between the search and its horizon. */
  commitsLeft(need: HistoryNeed, forkPoints: readonly Commit[]): number {
    return (this.graph.date(need.frontier[0]) - this.horizon(need, forkPoints)) / this.secondsPerCommit(need)
  }

  /** Chooses the next round's date. With `hasMetNoTag`, the search may have to go far beyond its horizon. */
  next(need: HistoryNeed, forkPoints: readonly Commit[], hasMetNoTag: boolean): RoundLimit {
    const { graph, last } = this
    const horizon = this.horizon(need, forkPoints)
    // If the last date was already old enough, repeat it once, to get the parents at its boundary. If commits
    // are still missing then, they were dropped as parents of merges, and the date must move back.
    const isCovered = horizon >= last.date && this.isMeaningful(last.date)
    if (isCovered && !last.isRepeat && !hasMetNoTag) {
      this.last = { ...last, isRepeat: true }
      return this.last
    }

    const reached = graph.date(need.frontier[0])
    const secondsPerCommit = this.secondsPerCommit(need)
    const givesUpAt = Math.min(need.givesUpAt ?? -Infinity, reached)
    const age = Math.max(
      this.ageOf(isCovered ? last.date : horizon),
      this.ageOf(reached) + LEAST_ROUND.commits * LEAST_ROUND.growth ** this.rounds * secondsPerCommit,
      hasMetNoTag
        ? Math.min(this.ageToSearch(need), this.ageOf(givesUpAt) + NO_TAG_ROUND.commits * secondsPerCommit)
        : 0
    )
    this.rounds++
    // Git takes no date before 1970. Its first second is tried once, and after that only depth can help.
    const dateAt = (someAge: number): number =>
      Math.max(Math.floor(graph.date(this.start) - someAge), last.date > 1 ? 1 : 0)
    this.last = { date: dateAt(age + Math.min(age, MARGIN)), stopDate: dateAt(age), isRepeat: false }
    return this.last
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
   * The average time between commits, in the older half of those that the search has passed. The newer half is left out
   * so that a project that was once busy, and has been quiet lately, does not seem to have few commits.
   */
  private secondsPerCommit({ frontier }: HistoryNeed): number {
    const { graph } = this
    const reached = graph.date(frontier[0])
    const dates = presentAncestors(graph, [this.start], reached).map((commit) => graph.date(commit))
    const half = dates.length >> 1
    return half === 0 ? 0 : (dates.sort((a, b) => a - b)[half] - reached) / half
  }

  /** The age to deepen to while no tag has been met: several times the last, and enough to be worth a request. */
  private ageToSearch({ frontier, firstParent }: HistoryNeed): number {
    const { graph } = this
    const ages = presentAncestors(graph, [this.start], -Infinity, firstParent).map((commit) =>
      this.ageOf(graph.date(commit))
    )
    const reached = this.ageOf(Math.min(graph.date(frontier[0]), this.last.date))
    if (this.rounds === 0 && frontier.length > 1) {
      // Merges come in bursts, so the age of the recent branches is a better guide than a count of commits.
      const branchAge = ages.sort((a, b) => a - b)[Math.floor(ages.length * 0.75)]
      return Math.max(Math.min(branchAge * 8, WIDEST_FIRST_WINDOW), reached * 3)
    }
    const growthToFillRound = NO_TAG_ROUND.commits / ages.filter((age) => age <= reached).length
    return reached * Math.max(NO_TAG_ROUND.leastGrowth, Math.min(growthToFillRound, NO_TAG_ROUND.mostGrowth))
  }
}
