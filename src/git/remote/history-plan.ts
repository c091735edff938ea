import { heldAncestors } from '../history/ancestors.js'
import { type Commit, type CommitGraph, DAY, parentsToFollow } from '../history/commit-graph.js'
import type { HistoryNeed } from '../history/missing.js'
import type { FetchRequest } from './fetch-request.js'

/** Enough for a tag a few commits back, and to see how fast history moves. */
const PROBE_DEPTH = 12
const PARENTS_DEPTH = 4
/** Below this many commits, a request's round trip costs more than its size. */
const SMALL_ROUND = 600
const MOST_GROWTH = 40
const WIDEST_FIRST_WINDOW = 180 * DAY

/**
 * Decides what history to ask for next. Depth alone fans out along old branches into most of a busy
 * history, so the bulk is fetched by date. A cut by date leaves its last commits without parents, and
 * a search needs those parents' dates, so rounds by date alternate with shallow rounds for parents.
 * The plan affects only the cost: a search runs on whole, real commits, or stops.
 */
export class HistoryPlan {
  /** The first commit at which a search stopped. Ages count back from it. */
  private start: Commit | undefined
  private depth: number = PROBE_DEPTH
  private cut: number = Infinity
  private cutsMade: number = 0
  private firstWindow: number = 0
  /** The wants of the last round by date, until its reply has been looked at. */
  private asked: Commit[] = []
  /** What that round reached. Asking below these with the same cut would bring nothing. */
  private answered = new Set<Commit>()

  /**
   * `local` are the checkout's shallow commits, which the server may not know. `whole` are ids whose
   * entire history is held.
   */
  constructor(
    private readonly graph: CommitGraph,
    private readonly local: ReadonlySet<Commit>,
    private readonly whole: readonly string[]
  ) {}

  next(need: HistoryNeed): FetchRequest {
    const { frontier, horizon, firstParent } = need
    const [blocked] = frontier
    const parentsOf = (children: readonly Commit[]): string[] =>
      this.ids(this.missingParents(children, firstParent))
    if (horizon === -Infinity) {
      return {
        wants: parentsOf(heldAncestors(this.graph, frontier, -Infinity, firstParent)),
        holding: { tips: this.whole, shallow: [] }
      }
    }
    if (this.start === undefined) {
      this.start = blocked
      return { wants: parentsOf([blocked]), limit: { depth: PROBE_DEPTH } }
    }

    if (this.asked.length > 0) {
      this.answered = new Set(heldAncestors(this.graph, this.asked.splice(0), this.cut, firstParent))
    }
    if (horizon < this.cut || !this.answered.has(blocked)) {
      this.cut = this.nextCut(this.start, need)
      this.answered.clear()
    }
    // Dates tell nothing here, as in a history that was imported within one second.
    if (this.cut < 1 || this.cut >= this.graph.date(this.start)) {
      this.cut = Infinity
      return { wants: parentsOf(frontier), limit: { depth: (this.depth *= 4) } }
    }

    // One want older than the cut would bring its whole history.
    const edges = heldAncestors(this.graph, frontier, this.cut, firstParent).filter(
      (commit) => parentsOf([commit]).length > 0
    )
    if (this.answered.has(blocked) || this.local.has(blocked)) {
      return { wants: parentsOf(edges), limit: { depth: PARENTS_DEPTH } }
    }
    this.asked = edges.filter((commit) => !this.local.has(commit))
    return {
      wants: this.ids(this.asked),
      limit: { since: this.cut },
      holding: this.holding([this.start, ...frontier])
    }
  }

  private nextCut(start: Commit, { frontier, horizon, isSearching, firstParent }: HistoryNeed): number {
    const { graph } = this
    const now = graph.date(start)
    const ages = heldAncestors(this.graph, [start], -Infinity, firstParent).map(
      (commit) => now - graph.date(commit)
    )
    const isFirst = this.cut === Infinity
    if (isFirst) {
      // The probe has followed merged branches to where they began, which gives the project's pace.
      const branchAge = ages.toSorted((a, b) => a - b)[Math.floor(ages.length * 0.75)]
      this.firstWindow = Math.min(Math.max(branchAge * 8, 0), WIDEST_FIRST_WINDOW)
    }
    const reached = now - graph.date(frontier[0])
    const isLine = frontier.length === 1
    // Once a tag is met, the horizon tells how far to go. It is trusted less each time that it falls short.
    const leastGrowth = isSearching ? (isLine ? 4 : 2) : Math.min(1 + 2 ** this.cutsMade / 100, 2)
    // Merges come in bursts, so a probe's few say little of the rate.
    const growthToFillRound =
      isFirst && !isLine ? 1 : SMALL_ROUND / ages.filter((age) => age <= reached).length
    const growth = Math.max(leastGrowth, Math.min(growthToFillRound, MOST_GROWTH))
    // A merge is cut off with its oldest parent, so the last stretch before a cut is always ragged.
    const hinted = now - Math.min(horizon, this.cut) + this.firstWindow / 10
    this.cutsMade++
    return Math.floor(now - Math.max(this.firstWindow, reached * growth, hinted))
  }

  /** What we hold, as a shallow clone would tell it: a commit that lacks any parent counts as having none. */
  private holding(tips: readonly Commit[]): FetchRequest['holding'] {
    const { graph } = this
    const shallow = heldAncestors(graph, tips).filter(
      (commit) => this.missingParents([commit], false).length > 0
    )
    const besideShallow = shallow.flatMap((commit) =>
      graph.parents(commit).filter((parent) => graph.has(parent))
    )
    return { tips: this.ids([...tips, ...besideShallow]), shallow: this.ids(shallow) }
  }

  private missingParents(children: readonly Commit[], firstParent: boolean): Commit[] {
    return children
      .flatMap((child) => parentsToFollow(this.graph, child, firstParent))
      .filter((parent) => !this.graph.has(parent))
  }

  private ids(commits: readonly Commit[]): string[] {
    return [...new Set(commits)].map((commit) => this.graph.id(commit))
  }
}
