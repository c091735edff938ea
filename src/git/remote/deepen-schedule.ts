import { heldAncestors } from '../history/ancestors.js'
import { type Commit, type CommitGraph, DAY } from '../history/commit-graph.js'
import { type HistoryNeed, PROBE_DEPTH } from '../history/missing.js'

/** Below this many commits, a request's round trip costs more than its size. */
const SMALL_ROUND = 600
const [LEAST_GROWTH, MOST_GROWTH] = [4, 40]
const WIDEST_FIRST_WINDOW = 180 * DAY
/** A search goes a little beyond its horizon, and the last stretch before a cut by date is ragged. */
const LEAST_MARGIN = 14 * DAY

/** How far back the next round should go. Ages count back from `start`. */
export class DeepenSchedule {
  date: number = Infinity
  /** How far that date lies beyond what the search is expected to need. */
  margin: number = 0
  private steps: number = 0
  private wasRepeated: boolean = false
  private depth: number = PROBE_DEPTH

  constructor(
    private readonly graph: CommitGraph,
    readonly start: Commit
  ) {}

  ageOf(date: number): number {
    return this.graph.date(this.start) - date
  }

  /** Dates tell nothing in a history that was imported within one second. */
  isMeaningful(date: number): boolean {
    return date >= 1 && this.ageOf(date) > 0
  }

  nextDepth(): number {
    return (this.depth *= LEAST_GROWTH)
  }

  nextDate(need: HistoryNeed, forkPoints: readonly Commit[]): number {
    const { graph } = this
    const horizon = forkPoints.reduce(
      (date, fork) => (graph.has(fork) ? Math.min(date, graph.date(fork)) : date),
      need.horizon
    )
    // A date that covers the horizon gets one more round, for the parents at its edge. After that the edge is ragged.
    const isCovered = horizon >= this.date && this.isMeaningful(this.date)
    this.wasRepeated = isCovered && !this.wasRepeated
    if (this.wasRepeated) return this.date

    // The horizon is trusted less each time that it falls short.
    const age = this.ageOf(isCovered ? this.date : horizon)
    const margin = Math.max(age * Math.min(2 ** this.steps / 100, 1), Math.min(age, LEAST_MARGIN))
    const nextAge = Math.max(age + margin, need.isSearching ? this.ageToSearch(need) : 0)
    this.margin = need.isSearching ? 0 : margin
    this.steps++
    return (this.date = Math.floor(graph.date(this.start) - nextAge))
  }

  /** With no tag in sight, each round goes several times as far, and is large enough to be worth a request. */
  private ageToSearch({ frontier, firstParent }: HistoryNeed): number {
    const { graph } = this
    const ages = heldAncestors(graph, [this.start], -Infinity, firstParent).map((commit) =>
      this.ageOf(graph.date(commit))
    )
    const reached = this.ageOf(graph.date(frontier[0]))
    if (this.steps === 0 && frontier.length > 1) {
      // Merges come in bursts, so the project's pace shows better in how long its branches have lived.
      const branchAge = ages.sort((a, b) => a - b)[Math.floor(ages.length * 0.75)]
      return Math.max(Math.min(branchAge * 8, WIDEST_FIRST_WINDOW), reached * 3)
    }
    const growthToFillRound = SMALL_ROUND / ages.filter((age) => age <= reached).length
    return reached * Math.max(LEAST_GROWTH, Math.min(growthToFillRound, MOST_GROWTH))
  }
}
