import { type Commit, type CommitGraph, isHeldCommit } from '../history/commit-graph.js'

/** A tagged commit at which a search may end. */
export interface Goal {
  commit: Commit
  /** Whether it begins a line of releases, as 2.40.0 does. Such tags' dates rise with their numbers. */
  beginsLine: boolean
}

/**
 * The goals of a run's searches, the highest version first, and what their dates have shown. A later tag contains the
 * tip, so as a `have` it brings nothing, and as a guess at the base it is wasted.
 */
export class Goals {
  private isOvertaken: boolean = false
  private readonly asked = new Set<Commit>()

  constructor(
    private readonly graph: CommitGraph,
    private readonly tip: Commit,
    private list: readonly Goal[]
  ) {}

  get all(): Commit[] {
    return this.list.map(({ commit }) => commit)
  }

  /** The goals that can stop a fetch. Once some have proved later than the tip, an undated one may be too. */
  get haves(): Commit[] {
    return this.isOvertaken ? this.all.filter((commit) => isHeldCommit(this.graph, commit)) : this.all
  }

  /**
   * Drops the goals that have proved later than the tip, and with them the undated ones above the first earlier goal.
   * Returns the dropped ones, the lowest first.
   */
  dropLater(): Commit[] {
    const { graph, all } = this
    const isLater = (commit: Commit): boolean =>
      isHeldCommit(graph, commit) && graph.date(commit) > graph.date(this.tip)
    if (!all.some(isLater)) return []
    this.isOvertaken = true
    const first = all.findIndex((commit) => isHeldCommit(graph, commit) && !isLater(commit))
    this.list = first < 0 ? [] : this.list.slice(first).filter(({ commit }) => !isLater(commit))
    return all.slice(0, first < 0 ? undefined : first).reverse()
  }

  /** Drops the goals above the first of these commits, which are in the tip's history. Returns whether one was a goal. */
  startAt(ancestors: ReadonlySet<Commit>): boolean {
    const first = this.list.findIndex(({ commit }) => ancestors.has(commit))
    if (first > 0) this.list = this.list.slice(first)
    return first >= 0
  }

  clear(): void {
    this.list = []
  }

  /** Goals from all along the list, whose dates show where the tip stands among them. */
  sample(count: number): Commit[] {
    const heads = spread(this.list.filter(({ beginsLine }) => beginsLine).slice(0, count * 2), count)
    const others = this.list.slice(0, count * 8).filter(({ beginsLine }) => !beginsLine)
    return this.undated([...heads, ...spread(others, count - heads.length)])
  }

  /** Those of the first goals whose dates have not been asked for. */
  firstUndated(count: number): Commit[] {
    return this.undated(this.list.slice(0, count))
  }

  private undated(goals: readonly Goal[]): Commit[] {
    const commits = goals
      .map(({ commit }) => commit)
      .filter((commit) => !isHeldCommit(this.graph, commit) && !this.asked.has(commit))
    for (const commit of commits) this.asked.add(commit)
    return commits
  }
}

function spread<Item>(items: readonly Item[], count: number): Item[] {
  const step = Math.ceil(items.length / count)
  return count > 0 ? items.filter((_, at) => at % step === step - 1) : []
}
