import { heldAncestors } from '../history/ancestors.js'
import { type Commit, type CommitGraph, DAY } from '../history/commit-graph.js'
import { type HistoryNeed, PROBE_DEPTH } from '../history/missing.js'

/** Below this many commits, a request's round trip costs more than its size. */
const SMALL_ROUND = 600
const [LEAST_GROWTH, MOST_GROWTH] = [4, 40]
const WIDEST_FIRST_WINDOW = 180 * DAY
/**
 * The least margin past the horizon. A search reads slightly beyond it, and `deepen-since` leaves gaps near its
 * date, as it drops every parent of a merge that has one old parent.
 */
const LEAST_MARGIN = 14 * DAY

/** Chooses the date or the depth to which each round deepens. An age is the time before the date of `start`. */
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

  /** Whether deepening to this date can work. It cannot if, say, the whole history was imported within one second. */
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
    // If the last date was already old enough, repeat it once, to get the parents at its boundary. If commits
    // are still missing then, `deepen-since` has dropped them as parents of merges, and the date must move
    // back.
    const isCovered = horizon >= this.date && this.isMeaningful(this.date)
    this.wasRepeated = isCovered && !this.wasRepeated
    if (this.wasRepeated) return this.date

    // The margin doubles with each round, since the horizon has proved too optimistic.
    const age = this.ageOf(isCovered ? this.date : horizon)
    const margin = Math.max(age * Math.min(2 ** this.steps / 100, 1), Math.min(age, LEAST_MARGIN))
    const nextAge = Math.max(age + margin, need.isSearching ? this.ageToSearch(need) : 0)
    this.margin = need.isSearching ? 0 : margin
    this.steps++
    return (this.date = Math.floor(graph.date(this.start) - nextAge))
  }

  /** The age to deepen to while no tag has been met: several times the last, and enough to be worth a request. */
  private ageToSearch({ frontier, firstParent }: HistoryNeed): number {
    const { graph } = this
    const ages = heldAncestors(graph, [this.start], -Infinity, firstParent).map((commit) =>
      this.ageOf(graph.date(commit))
    )
    const reached = this.ageOf(graph.date(frontier[0]))
    if (this.steps === 0 && frontier.length > 1) {
      // Merges come in bursts, so the age of recent branches shows the project's pace better than a count of
      // commits.
      const branchAge = ages.sort((a, b) => a - b)[Math.floor(ages.length * 0.75)]
      return Math.max(Math.min(branchAge * 8, WIDEST_FIRST_WINDOW), reached * 3)
    }
    const growthToFillRound = SMALL_ROUND / ages.filter((age) => age <= reached).length
    return reached * Math.max(LEAST_GROWTH, Math.min(growthToFillRound, MOST_GROWTH))
  }
}
