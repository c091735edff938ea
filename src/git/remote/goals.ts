import { presentAncestors } from '../history/ancestors.js'
import { type Commit, type CommitGraph, isPresentCommit } from '../history/commit-graph.js'

/** A tagged commit at which a search may end. */
export interface Goal {
  commit: Commit
  /**
   * Whether it is the first release of a line, as v2.40.0 is and v2.40.1 is not. Among first releases, a higher version
   * is also a newer commit.
   */
  beginsLine: boolean
}

/** How many goals on either side of the base are fetched to learn their dates. */
const NEIGHBOURS = 6
/** For how many of the release lines before the base the first release is fetched to learn its date. */
const OLDER_LINES = 12
/** A sample of n goals is drawn from the highest 3n first releases, and filled up from the highest 8n goals. */
const REACH = { firstReleases: 3, others: 8 }

/**
 * The goals of a run's searches, the highest version first, and what their dates have shown.
 *
 * Suppose that the tip is an old commit between v1.2.0 and v1.3.0. Then v1.2.0 is its base and an "earlier" goal, and
 * v1.3.0 is a "later" goal. A later goal usually contains the tip, so a request that names it as a `have` brings no
 * commits. That is why the dates are needed to tell the two kinds apart.
 */
export class Goals {
  /** The index in `list` of the likeliest base. */
  private base: number = 0
  private hasMetLater: boolean = false
  private readonly asked = new Set<Commit>()

  constructor(
    private readonly graph: CommitGraph,
    private readonly tip: Commit,
    private list: readonly Goal[]
  ) {}

  /**
   * The goals that may be ancestors of the tip, the likeliest base first. Once any goal has turned out to be newer than
   * the tip, only those that are known not to be newer are included.
   */
  get earlier(): Commit[] {
    const commits = commitsOf(this.list.slice(this.base))
    return this.hasMetLater ? commits.filter((commit) => this.isEarlier(commit)) : commits
  }

  /** Whether a goal is a parent of any commit that is present in the tip's history. */
  get isReached(): boolean {
    return this.highestReached() >= 0
  }

  clear(): void {
    this.list = []
  }

  /** Takes a goal on the tip's first-parent line as the base, which needs no dates. Returns whether there is one. */
  placeByAncestry(): boolean {
    const line = new Set(presentAncestors(this.graph, [this.tip], -Infinity, true))
    const first = this.list.findIndex(({ commit }) => line.has(commit))
    this.base = Math.max(first, 0)
    return first >= 0
  }

  /**
   * If a goal in `earlier` has turned out to be newer than the tip, takes the highest one that is known not to be newer
   * as the base, and returns true.
   */
  placeByDates(): boolean {
    const { graph, list } = this
    if (!this.earlier.some((commit) => isPresentCommit(graph, commit) && !this.isEarlier(commit))) {
      return false
    }
    this.hasMetLater = true
    const first = list.findIndex(({ commit }, at) => at >= this.base && this.isEarlier(commit))
    this.base = first < 0 ? list.length : first
    return true
  }

  /** Goals from across the list. Their dates show between which releases the tip was committed. */
  sample(count: number): Commit[] {
    const lines = this.list.filter(({ beginsLine }) => beginsLine)
    const firstReleases = spread(lines.slice(0, count * REACH.firstReleases), count)
    const others = this.list.slice(0, count * REACH.others).filter(({ beginsLine }) => !beginsLine)
    const rest = spread(others, count - firstReleases.length)
    return this.unasked([...this.list.slice(0, 1), ...firstReleases, ...rest])
  }

  /** The goals next to the base, and the first releases of some older lines, at which a deeper fetch can stop. */
  aroundBase(): Commit[] {
    const { list, base } = this
    const firstReleases = list.slice(base).filter(({ beginsLine }) => beginsLine)
    const neighbours = list.slice(Math.max(base - NEIGHBOURS, 0), base + NEIGHBOURS)
    return this.unasked([...neighbours, ...spread(firstReleases, OLDER_LINES)])
  }

  /**
   * The goals with a higher version than any that the tip's history reaches. Their dates tell whether the base is
   * ambiguous. The nearest few are enough, unless one is older than the tip. In that case the project releases from
   * side branches, and any of them may be the latest release.
   */
  unreached(): Commit[] {
    const reached = this.highestReached()
    const higher = reached < 0 ? this.list : this.list.slice(0, reached)
    const hasSideReleases = higher.some(({ commit }) => this.isEarlier(commit))
    return this.unasked(hasSideReleases ? higher : higher.slice(-NEIGHBOURS))
  }

  private highestReached(): number {
    const { graph, list } = this
    if (list.length === 0) return -1
    const reached = new Set(presentAncestors(graph, [this.tip]).flatMap((commit) => graph.parents(commit)))
    return list.findIndex(({ commit }) => reached.has(commit))
  }

  private isEarlier(commit: Commit): boolean {
    return isPresentCommit(this.graph, commit) && this.graph.date(commit) <= this.graph.date(this.tip)
  }

  /**
   * Leaves out the goals that were returned before. A tag of a blob or a tree never gets a date, so it would otherwise
   * be requested again and again.
   */
  private unasked(goals: readonly Goal[]): Commit[] {
    const commits = commitsOf(goals).filter((commit) => !this.asked.has(commit))
    for (const commit of commits) this.asked.add(commit)
    return commits
  }
}

function commitsOf(goals: readonly Goal[]): Commit[] {
  return goals.map(({ commit }) => commit)
}

/** Picks items from the first to the last, in ever longer steps: 5 of 17 are those at 0, 1, 4, 9 and 16. */
function spread<Item>(items: readonly Item[], count: number): Item[] {
  const picked: Item[] = []
  for (let at = 0; picked.length < count && at < items.length;) {
    picked.push(items[at])
    at = Math.max(at + 1, Math.round((items.length - 1) * (picked.length / (count - 1)) ** 2))
  }
  return picked
}
