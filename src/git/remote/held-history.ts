import { heldAncestors } from '../history/ancestors.js'
import { type Commit, type CommitGraph, isHeldCommit, parentsToFollow } from '../history/commit-graph.js'
import { type HistoryNeed, PROBE_DEPTH } from '../history/missing.js'
import type { FetchRequest } from './fetch-request.js'

/** A probe that brings this many commits shows a history with many merges, where deepening further is costly. */
const BUSY_PROBE = 50
const BUSY_HISTORY = BUSY_PROBE * 0.8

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
   * unless that has many loose ends, and never at the checkout's own commits, which may not have been pushed.
   */
  outside(tags: readonly Commit[], tip: Commit): FetchRequest {
    const held = heldAncestors(this.graph, [tip])
    const starts =
      held.length >= BUSY_HISTORY
        ? held.filter((commit) => this.local.has(commit)).flatMap((commit) => this.graph.parents(commit))
        : this.missingParents(held, false)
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

  /** A request for the missing commits that none of `tags` contains. The tags must be older than `date`. */
  downTo(tags: readonly Commit[], date: number, tip: Commit, need: HistoryNeed): FetchRequest {
    // An older commit must not count as shallow, or the server would not see what lies below the tags.
    const { tips, shallow } = this.asShallowClone([tip], date)
    const wants = this.ids([
      ...this.missingBelow(need, date),
      ...this.missingBelow({ ...need, frontier: [tip] }, date)
    ])
    const hiding = this.ids(tags)
    return {
      wants,
      haves: { tips: [...hiding, ...tips], shallow: shallow.filter((id) => !hiding.includes(id)) }
    }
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
  fanOutBelow(tip: Commit): { depth: number; isBusy: boolean } {
    if (!this.isProbed) return { depth: PROBE_DEPTH, isBusy: false }
    const probed = heldAncestors(this.graph, [tip])
    const isLine = probed.every((commit) => this.graph.parents(commit).length < 2)
    const share = isLine ? 1 / 3 : Math.min(BUSY_PROBE / probed.length, 2)
    return { depth: Math.ceil(PROBE_DEPTH * share), isBusy: probed.length >= BUSY_HISTORY }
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
