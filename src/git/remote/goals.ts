import { heldAncestors } from '../history/ancestors.js'
import { type Commit, type CommitGraph, isHeldCommit } from '../history/commit-graph.js'

/** A tagged commit at which a search may end. */
export interface Goal {
  commit: Commit
  /** Whether it begins a line of releases, as 2.40.0 does. Such tags' dates rise with their numbers. */
  beginsLine: boolean
}

/** So many goals on either side of the base are dated. */
const NEIGHBOURS = 6
/** So many of the lines of releases below the base are dated. */
const OLDER_LINES = 12
/** A sample is drawn from this many times as many first releases of a line, or else other releases. */
const REACH = { heads: 3, others: 8 }

/**
 * The goals of a run's searches, the highest version first, and what their dates have shown. A later tag contains the
 * tip, so as a `have` it brings nothing, and as a guess at the base it is wasted.
 */
export class Goals {
  /** The place in the list of the likeliest base. */
  private base: number = 0
  private hasMetLater: boolean = false
  private readonly asked = new Set<Commit>()

  constructor(
    private readonly graph: CommitGraph,
    private readonly tip: Commit,
    private list: readonly Goal[]
  ) {}

  /** The goals that the tip may come after, the likeliest base first. Once some have proved later, only dated ones count. */
  get earlier(): Commit[] {
    const commits = commitsOf(this.list.slice(this.base))
    return this.hasMetLater ? commits.filter((commit) => this.isEarlier(commit)) : commits
  }

  /** Whether the tip's history, as far as it is held, reaches a goal. */
  get isReached(): boolean {
    return this.highestReached() >= 0
  }

  clear(): void {
    this.list = []
  }

  /** Takes a goal on the tip's first-parent line as the base, which needs no dates. Returns whether there is one. */
  placeByAncestry(): boolean {
    const line = new Set(heldAncestors(this.graph, [this.tip], -Infinity, true))
    const first = this.list.findIndex(({ commit }) => line.has(commit))
    this.base = Math.max(first, 0)
    return first >= 0
  }

  /** If goals have proved later than the tip, takes the highest earlier one as the base. Returns whether they have. */
  placeByDates(): boolean {
    const { graph, list } = this
    if (!this.earlier.some((commit) => isHeldCommit(graph, commit) && !this.isEarlier(commit))) return false
    this.hasMetLater = true
    const first = list.findIndex(({ commit }, at) => at >= this.base && this.isEarlier(commit))
    this.base = first < 0 ? list.length : first
    return true
  }

  /** Goals from all along the list, whose dates show where the tip stands among them. */
  sample(count: number): Commit[] {
    const heads = spread(
      this.list.filter(({ beginsLine }) => beginsLine).slice(0, count * REACH.heads),
      count
    )
    const others = this.list.slice(0, count * REACH.others).filter(({ beginsLine }) => !beginsLine)
    return this.unasked([...this.list.slice(0, 1), ...heads, ...spread(others, count - heads.length)])
  }

  /** The goals next to the base, and the first releases of some older lines, at which a deeper fetch can stop. */
  aroundBase(): Commit[] {
    const { list, base } = this
    const heads = list.slice(base).filter(({ beginsLine }) => beginsLine)
    const neighbours = list.slice(Math.max(base - NEIGHBOURS, 0), base + NEIGHBOURS)
    return this.unasked([...neighbours, ...spread(heads, OLDER_LINES)])
  }

  /**
   * The goals above the highest that is reached, whose dates tell whether the base is in doubt. The nearest are
   * enough, unless one is older than the tip: then releases are made on side branches, and any may be the last.
   */
  unreached(): Commit[] {
    const reached = this.highestReached()
    const above = reached < 0 ? this.list : this.list.slice(0, reached)
    const isOnSide = above.some(({ commit }) => this.isEarlier(commit))
    return this.unasked(isOnSide ? above : above.slice(-NEIGHBOURS))
  }

  private highestReached(): number {
    const { graph, list } = this
    if (list.length === 0) return -1
    const reached = new Set(heldAncestors(graph, [this.tip]).flatMap((commit) => graph.parents(commit)))
    return list.findIndex(({ commit }) => reached.has(commit))
  }

  private isEarlier(commit: Commit): boolean {
    return isHeldCommit(this.graph, commit) && this.graph.date(commit) <= this.graph.date(this.tip)
  }

  /** A goal is asked for once only, because one that is no commit never gets a date. */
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
