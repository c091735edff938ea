import { heldAncestors } from '../history/ancestors.js'
import { type Commit, type CommitGraph, isHeldCommit, parentsToFollow } from '../history/commit-graph.js'
import { type HistoryNeed, PROBE_DEPTH } from '../history/missing.js'
import type { FetchRequest } from './fetch-request.js'

/** A fetch below a tag aims at this many commits, going by how many the probe brought. */
const COMMITS_BELOW_TAG = 50
/** A probe that brings this many commits shows a history with many branches, which fork far back. */
const BUSY_PROBE = 60

/** What the probe shows of a history. */
export interface Shape {
  /** How many generations below a tag are worth fetching on a guess. */
  depth: number
  isBusy: boolean
}

/** Knows which commits are present, and builds the requests that deepen that history. */
export class HeldHistory {
  /**
   * `local` is the checkout's shallow boundary, which the server may not know. `whole` lists the tips whose
   * entire history is present.
   */
  constructor(
    readonly graph: CommitGraph,
    private readonly local: ReadonlySet<Commit>,
    private readonly whole: readonly string[],
    readonly isProbed: boolean
  ) {}

  ids(commits: readonly Commit[]): string[] {
    return [...new Set(commits)].map((commit) => this.graph.id(commit))
  }

  below(commits: readonly Commit[], depth: number): FetchRequest {
    return { wants: this.ids(commits), limit: { depth } }
  }

  /** The missing parents of the search's frontier, and of the frontier's ancestors back to the date `since`. */
  missingBelow({ frontier, firstParent }: HistoryNeed, since: number): Commit[] {
    const children =
      since === Infinity
        ? frontier
        : [frontier[0], ...heldAncestors(this.graph, frontier, since, firstParent)]
    return this.missingParents(children, firstParent)
  }

  probeBelow({ frontier, firstParent }: HistoryNeed): FetchRequest {
    return this.below(this.missingParents([frontier[0]], firstParent), PROBE_DEPTH)
  }

  everythingBelow(need: HistoryNeed): FetchRequest {
    return { wants: this.ids(this.missingBelow(need, -Infinity)), haves: { tips: this.whole, shallow: [] } }
  }

  /** A request for these commits alone, to learn their dates; none if all are at hand. */
  datesOf(commits: readonly Commit[]): FetchRequest[] {
    const missing = commits.filter((commit) => !isHeldCommit(this.graph, commit))
    return missing.length > 0 ? [{ ...this.below(missing, 1), withoutTags: true }] : []
  }

  /**
   * A request for the commits in the history of `tip` that none of `tags` contains. It starts below what is at hand,
   * and so never at the checkout's own commits, which may not have been pushed.
   */
  outside(tags: readonly Commit[], tip: Commit): FetchRequest {
    const starts = this.missingParents(heldAncestors(this.graph, [tip]), false)
    return {
      wants: this.ids(starts.length > 0 ? starts : [tip]),
      haves: { tips: this.ids(tags), shallow: [] }
    }
  }

  /** A `deepen-since` request for the missing commits back to a date; none if there is nothing to deepen. */
  backTo(since: number, tip: Commit, { frontier, firstParent }: HistoryNeed): FetchRequest[] {
    // Want only commits newer than the date: for an older one, the server would send its whole history.
    const boundary = heldAncestors(this.graph, frontier, since, firstParent).filter(
      (commit) => !this.local.has(commit) && this.missingParents([commit], firstParent).length > 0
    )
    const haves = this.asShallowClone([tip, ...frontier], -Infinity)
    return boundary.length > 0 && since >= 1 ? [{ wants: this.ids(boundary), limit: { since }, haves }] : []
  }

  /** A request for the missing commits that none of `stops` contains. No stop may be newer than `date`. */
  downTo(stops: readonly Commit[], date: number, tip: Commit, need: HistoryNeed): FetchRequest {
    // Only newer commits count as shallow. The server would not see what lies below a stop's shallow ancestor.
    const since = date + 1
    const { tips, shallow } = this.asShallowClone([tip], since)
    const wants = this.ids([
      ...this.missingBelow(need, since),
      ...this.missingBelow({ ...need, frontier: [tip] }, since)
    ])
    return { wants, haves: { tips: [...this.ids(stops), ...tips], shallow } }
  }

  /** The boundary of a reply: the first commits below `wants` that it did not include. */
  parentsOutside(wants: readonly string[], has: (commit: Commit) => boolean): Commit[] {
    const reached = new Set(wants.map((id) => this.graph.commit(id)))
    const isInside = (commit: Commit): boolean => has(commit) && this.graph.has(commit)
    for (const commit of reached) {
      if (isInside(commit)) for (const parent of this.graph.parents(commit)) reached.add(parent)
    }
    return [...reached].filter((commit) => !isInside(commit))
  }

  /**
   * Chooses the depth to fetch below a tag. A linear history needs very little. With merges each generation
   * holds more commits, so the more the probe brought, the less deep this goes.
   */
  shapeBelow(tip: Commit): Shape {
    if (!this.isProbed) return { depth: PROBE_DEPTH, isBusy: false }
    const probed = heldAncestors(this.graph, [tip])
    const isLine = probed.every((commit) => this.graph.parents(commit).length < 2)
    const share = isLine ? 1 / 3 : Math.min(COMMITS_BELOW_TAG / probed.length, 4 / 3)
    return { depth: Math.ceil(PROBE_DEPTH * share), isBusy: probed.length >= BUSY_PROBE }
  }

  /**
   * Describes the present commits back to a date as a shallow clone would. Git treats a shallow commit as
   * having no parents, so those of its parents that are present are listed as further tips.
   */
  private asShallowClone(tips: readonly Commit[], since: number): { tips: string[]; shallow: string[] } {
    const { graph } = this
    const shallow = heldAncestors(graph, tips, since).filter(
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
}
