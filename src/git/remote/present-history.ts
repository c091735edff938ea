import { presentAncestors } from '../history/ancestors.js'
import { type Commit, type CommitGraph, isPresentCommit, parentsToFollow } from '../history/commit-graph.js'
import { type HistoryNeed, PROBE_DEPTH } from '../history/missing.js'
import type { FetchRequest } from './fetch-request.js'

/** A fetch of a tag's ancestors aims at this many commits. Its depth is estimated from the size of the probe. */
const COMMITS_BEFORE_TAG = 50
/** A probe that brings this many commits shows a history with many branches, which fork far back. */
const BUSY_PROBE = 60

/** What the probe, the first shallow fetch, shows of a history. */
export interface Shape {
  /** How many generations of a tag's ancestors are worth fetching before a search has asked for them. */
  depth: number
  /** Whether the history has many merged branches. */
  isBusy: boolean
}

/** Knows which commits are present, and builds the requests that deepen that history. */
export class PresentHistory {
  /**
   * The run's searches start from `tip`. `local` is the checkout's shallow boundary, which the server may not know.
   * `whole` lists the tips whose entire history is present.
   */
  constructor(
    readonly graph: CommitGraph,
    readonly tip: Commit,
    private readonly local: ReadonlySet<Commit>,
    private readonly whole: readonly string[],
    readonly isProbed: boolean
  ) {}

  private ids(commits: readonly Commit[]): string[] {
    return [...new Set(commits)].map((commit) => this.graph.id(commit))
  }

  toDepth(commits: readonly Commit[], depth: number): FetchRequest {
    return { wants: this.ids(commits), limit: { depth } }
  }

  /** The missing parents of the search's frontier, and of the frontier's ancestors back to the date `since`. */
  missingAncestors({ frontier, firstParent }: HistoryNeed, since: number): Commit[] {
    const ancestors = presentAncestors(this.graph, frontier, since, firstParent)
    return this.missingParents([frontier[0], ...ancestors], firstParent)
  }

  probe({ frontier, firstParent }: HistoryNeed): FetchRequest {
    return this.toDepth(this.missingParents([frontier[0]], firstParent), PROBE_DEPTH)
  }

  wholeHistory(need: HistoryNeed): FetchRequest {
    return { wants: this.ids(this.missingAncestors(need, -Infinity)), haves: this.whole }
  }

  /** A request for these commits alone, to learn their dates; none if all are present. */
  datesOf(commits: readonly Commit[]): FetchRequest[] {
    const missing = commits.filter((commit) => !isPresentCommit(this.graph, commit))
    return missing.length > 0 ? [{ ...this.toDepth(missing, 1), withoutTags: true }] : []
  }

  /**
   * A request for the commits in the history of `tip` that none of `tags` contains. It asks for the missing parents of
   * the commits that are present, because the checkout's own commits may not have been pushed. Only if no parent is
   * missing does it ask for `tip`.
   */
  outside(tags: readonly Commit[]): FetchRequest {
    const starts = this.missingParents(presentAncestors(this.graph, [this.tip]), false)
    return { wants: this.ids(starts.length > 0 ? starts : [this.tip]), haves: this.ids(tags) }
  }

  /** A `deepen-since` request for the missing commits back to a date; none if there is nothing to deepen. */
  backTo(since: number, { frontier, firstParent }: HistoryNeed): FetchRequest[] {
    // Want only commits newer than the date: for an older one, the server would send its whole history.
    const boundary = this.boundary(frontier, since, firstParent).filter((commit) => !this.local.has(commit))
    const held = this.asShallowClone([this.tip, ...frontier], -Infinity)
    return boundary.length > 0 && since >= 1 ? [{ wants: this.ids(boundary), limit: { since }, ...held }] : []
  }

  /** A request for the missing commits that none of `stops` contains. No stop may be newer than `date`. */
  upToStops(stops: readonly Commit[], date: number, need: HistoryNeed): FetchRequest {
    // Only commits that are newer than the stops are declared shallow. If an ancestor of a stop were, the server would
    // not see that the stop also contains the commits before that ancestor.
    const since = date + 1
    const { haves, shallow } = this.asShallowClone([this.tip], since)
    const wants = this.ids([
      ...this.missingAncestors(need, since),
      ...this.missingAncestors({ ...need, frontier: [this.tip] }, since)
    ])
    return { wants, haves: [...this.ids(stops), ...haves], shallow }
  }

  /** The boundary of a reply: the nearest ancestors of `wants` that it did not include. */
  parentsOutside(wants: readonly string[], has: (commit: Commit) => boolean): Commit[] {
    const reached = new Set(wants.map((id) => this.graph.commit(id)))
    const isInside = (commit: Commit): boolean => has(commit) && this.graph.has(commit)
    for (const commit of reached) {
      if (isInside(commit)) for (const parent of this.graph.parents(commit)) reached.add(parent)
    }
    return [...reached].filter((commit) => !isInside(commit))
  }

  /**
   * Chooses how many generations of a tag's ancestors to fetch. A linear history needs very few. With merges each
   * generation has more commits, so the more commits the probe brought, the fewer generations are fetched.
   */
  shape(): Shape {
    if (!this.isProbed) return { depth: PROBE_DEPTH, isBusy: false }
    const probed = presentAncestors(this.graph, [this.tip])
    const isLinear = probed.every((commit) => this.graph.parents(commit).length < 2)
    const share = isLinear ? 1 / 3 : Math.min(COMMITS_BEFORE_TAG / probed.length, 4 / 3)
    return { depth: Math.ceil(PROBE_DEPTH * share), isBusy: probed.length >= BUSY_PROBE }
  }

  /**
   * Describes the present commits back to a date as a shallow clone would. Git treats a shallow commit as
   * having no parents, so those of its parents that are present are listed as further `have`s.
   */
  private asShallowClone(tips: readonly Commit[], since: number): { haves: string[]; shallow: string[] } {
    const { graph } = this
    const shallow = this.boundary(tips, since, false)
    const besideShallow = shallow.flatMap((commit) =>
      graph.parents(commit).filter((parent) => graph.has(parent))
    )
    return { haves: this.ids([...tips, ...besideShallow]), shallow: this.ids(shallow) }
  }

  /** Those of the tips and their ancestors, back to the date `since`, that lack a parent. */
  private boundary(tips: readonly Commit[], since: number, firstParent: boolean): Commit[] {
    const present = presentAncestors(this.graph, tips, since, firstParent)
    return present.filter((commit) => this.missingParents([commit], firstParent).length > 0)
  }

  missingParents(children: readonly Commit[], firstParent: boolean): Commit[] {
    return children
      .flatMap((child) => parentsToFollow(this.graph, child, firstParent))
      .filter((parent) => !this.graph.has(parent))
  }
}
