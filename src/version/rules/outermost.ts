import { ancestors } from '../../git/history/ancestors.js'
import { byCommit } from '../../git/history/by-commit.js'
import {
  type Commit,
  type CommitGraph,
  isHeldCommit,
  TOLERATED_SKEW
} from '../../git/history/commit-graph.js'
import { commitsAbove } from '../../git/history/commits-above.js'
import { groupBy } from '../../text/group-by.js'
import { highestFirst, type VersionTag } from './version-tags.js'

export interface Outermost {
  /** The reachable version tags that are no proper ancestor of another, the highest first. */
  tags: VersionTag[]
  /** The commits that lie below none of them, the tip first. Undefined when there was no need to look. */
  above: Commit[] | undefined
}

/** So many commits from before all tags are still read, lest a few wrong clocks end the search. */
const PATIENCE = 50

/** The highest of the outermost tags. It gives up where history is older than all of them, and so need not read it all. */
export function findHighestOutermost(
  graph: CommitGraph,
  tip: Commit,
  tags: readonly VersionTag[],
  firstParent: boolean
): VersionTag | undefined {
  const commits = tags.length > PATIENCE ? [] : tags.map(({ ref }) => graph.commit(ref.peeled))
  const areDated = commits.length > 0 && commits.every((commit) => isHeldCommit(graph, commit))
  const horizon = areDated
    ? Math.min(...commits.map((commit) => graph.date(commit))) - TOLERATED_SKEW
    : -Infinity
  let beyond = 0
  return findOutermost(
    graph,
    tip,
    tags,
    firstParent,
    (commit) => graph.date(commit) < horizon && ++beyond > PATIENCE
  ).tags.at(0)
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
