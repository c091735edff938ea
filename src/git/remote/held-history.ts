import { heldAncestors } from '../history/ancestors.js'
import { type Commit, type CommitGraph, parentsToFollow } from '../history/commit-graph.js'
import { type HistoryNeed, PROBE_DEPTH } from '../history/missing.js'
import type { FetchRequest } from './fetch-request.js'

/** A probe that brought so many commits shows a busy history, in which the same depth is all that a guess may take. */
const BUSY_PROBE = 50

/** The history at hand, and the requests that continue it. */
export class HeldHistory {
  /** `local` are the checkout's shallow commits, which the server may not know. `whole` are ids whose entire history is held. */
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

  /** The missing parents of the search's frontier, and of all that it would reach back to a date. */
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

  /** The tip, or where the checkout has it, the first commits below it that the server is sure to know. */
  idsToStartFrom(tip: Commit): string[] {
    const cut = heldAncestors(this.graph, [tip]).filter((commit) => this.local.has(commit))
    const parents = cut.flatMap((commit) => this.graph.parents(commit))
    return this.ids(parents.length > 0 ? parents : [tip])
  }

  /** All that is missing back to a date: no request, or one. */
  backTo(since: number, tip: Commit, { frontier, firstParent }: HistoryNeed): FetchRequest[] {
    // One want older than the date would bring its whole history.
    const boundary = heldAncestors(this.graph, frontier, since, firstParent).filter(
      (commit) => !this.local.has(commit) && this.missingParents([commit], firstParent).length > 0
    )
    const haves = this.asShallowClone([tip, ...frontier], -Infinity)
    return boundary.length > 0 && since >= 1 ? [{ wants: this.ids(boundary), limit: { since }, haves }] : []
  }

  /** All that is missing and lies in none of `tags`, which are older than `date`. */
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

  /** The parents at which a reply that began at `wants` ended. */
  parentsOutside(wants: readonly string[], has: (commit: Commit) => boolean): Commit[] {
    const reached = new Set(wants.map((id) => this.graph.commit(id)))
    const isInside = (commit: Commit): boolean => has(commit) && this.graph.has(commit)
    for (const commit of reached) {
      if (isInside(commit)) for (const parent of this.graph.parents(commit)) reached.add(parent)
    }
    return [...reached].filter((commit) => !isInside(commit))
  }

  /** How deep to go below a tag. A line needs next to nothing. Among merges depth fans out, and the probe has shown how fast. */
  fanOutBelow(tip: Commit): { depth: number; isBusy: boolean } {
    if (!this.isProbed) return { depth: PROBE_DEPTH, isBusy: false }
    const probed = heldAncestors(this.graph, [tip])
    const isLine = probed.every((commit) => this.graph.parents(commit).length < 2)
    const share = isLine ? 1 / 3 : Math.min(BUSY_PROBE / probed.length, 2)
    return { depth: Math.ceil(PROBE_DEPTH * share), isBusy: probed.length >= BUSY_PROBE * 0.8 }
  }

  /** What we hold back to a date, as a shallow clone would tell it: a commit that lacks any parent counts as having none. */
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
