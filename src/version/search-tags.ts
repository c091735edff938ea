import { ancestors } from '../git/history/ancestors.js'
import {
  byCommit,
  type Commit,
  type CommitGraph,
  heldCommitsAmong,
  type History,
  TOLERATED_SKEW
} from '../git/history/commit-graph.js'
import { commitsAbove } from '../git/history/commits-above.js'
import { firstContaining } from '../git/history/first-containing.js'
import { Missing } from '../git/history/missing.js'
import { groupBy } from '../text/collections.js'
import { highestFirst, type VersionTag } from './tags/version-tags.js'

export interface Outermost {
  /** The reachable version tags that are no proper ancestor of another, the highest first. */
  tags: VersionTag[]
  /** The commits that lie below none of them, the tip first. Undefined when there was no need to look. */
  above: Commit[] | undefined
}

/** So many commits from before all tags are still read, lest a run of wrong dates end the search. */
const PATIENCE = 500
/** With more tags than this, the search does not give up, as their dates would cost more than they save. */
const MOST_DATED_TAGS = 50

/** The highest of the outermost tags. It gives up where history is older than all of them, and so need not read it all. */
export function findHighestOutermost(
  { graph, commitsAmong }: History,
  tip: Commit,
  tags: readonly VersionTag[],
  firstParent: boolean
): VersionTag | undefined {
  if (tags.length > MOST_DATED_TAGS) return findOutermost(graph, tip, tags, firstParent).tags.at(0)
  const ids = tags.map(({ ref }) => ref.peeled)
  const held = heldCommitsAmong(graph, ids)
  const horizon = Math.min(...held.map((commit) => graph.date(commit))) - TOLERATED_SKEW
  let beyond = 0
  const isTooOld = (commit: Commit): boolean => {
    if (graph.date(commit) >= horizon || ++beyond <= PATIENCE) return false
    // A tag whose commit is not at hand may be older still. If one is fetched, the search starts again.
    commitsAmong(ids)
    return true
  }
  try {
    return findOutermost(graph, tip, tags, firstParent, isTooOld).tags.at(0)
  } catch (error) {
    const isKnown = error instanceof Missing && error.need.kind === 'history' && held.length === ids.length
    throw isKnown ? new Missing({ ...error.need, givesUpAt: horizon }) : error
  }
}

export function findOutermost(
  graph: CommitGraph,
  tip: Commit,
  tags: readonly VersionTag[],
  firstParent: boolean,
  isTooOld: (commit: Commit) => boolean = () => false
): Outermost {
  if (tags.length === 0) return { tags: [], above: undefined }
  const byId = groupBy(tags, ({ ref }) => ref.peeled)
  const tagsOn = byCommit(
    graph,
    tags.map(({ ref }) => ref),
    (id) => byId.get(id)
  )
  const above = commitsAbove(
    graph,
    tip,
    (commit) => tagsOn(commit) !== undefined || isTooOld(commit),
    firstParent
  )
  return { above, tags: above.flatMap((commit) => tagsOn(commit) ?? []).sort(highestFirst) }
}

/** The commits of `base..tip`, the tip first; with no base, all of history. */
export function commitsSince(
  graph: CommitGraph,
  tip: Commit,
  base: VersionTag | undefined,
  outermost: Outermost,
  firstParent: boolean
): Commit[] {
  if (!base) return outermost.above ?? ancestors(graph, [tip], firstParent)
  const end = graph.commit(base.ref.peeled)
  // Unless a merged branch has a tag of its own, the walk that found the base has already listed these commits.
  const isAlone = outermost.tags.every(({ ref }) => ref.peeled === base.ref.peeled)
  const above =
    (isAlone && outermost.above) || commitsAbove(graph, tip, (commit) => commit === end, firstParent)
  return above.filter((commit) => commit !== end)
}

/** The answer is nearly always among the highest few tags, so only their commits are fetched at first. */
const FIRST_BATCH = 8

/** The highest of the tags whose commit is older than `commit` or in its history. */
export function highestEarlier(
  { graph, commitsAmong }: History,
  tags: readonly VersionTag[],
  commit: Commit,
  { firstBatch = FIRST_BATCH, counts }: { firstBatch?: number; counts?: (tag: VersionTag) => boolean } = {}
): VersionTag | undefined {
  const sorted = tags.toSorted(highestFirst)
  for (let start = 0, size = firstBatch; start < sorted.length; start += size, size *= 250) {
    const batch = sorted.slice(start, start + size)
    const commits = new Set(commitsAmong(batch.map(({ ref }) => ref.peeled)))
    const found = batch.find((tag) => {
      const tagged = graph.commit(tag.ref.peeled)
      if (!commits.has(tagged) || tagged === commit) return false
      const isEarlier =
        graph.date(tagged) < graph.date(commit) || firstContaining(graph, [commit], tagged) !== undefined
      return isEarlier && (counts?.(tag) ?? true)
    })
    if (found) return found
  }
  return undefined
}
