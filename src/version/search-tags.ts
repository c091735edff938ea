import {
  byCommit,
  type Commit,
  type CommitGraph,
  type History,
  presentCommitsAmong,
  TOLERATED_SKEW
} from '../git/history/commit-graph.js'
import { commitsBackTo } from '../git/history/commits-back-to.js'
import { firstContaining } from '../git/history/first-containing.js'
import { Missing } from '../git/history/missing.js'
import { groupBy } from '../text/collections.js'
import { highestFirst, type VersionTag } from './tags/version-tags.js'

interface WalkToTags {
  /** The most recent version tags in the history, highest first: those that are not an ancestor of another one. */
  mostRecent: VersionTag[]
  /** The commits from the tip back to those tags, the tip first. */
  walked: Commit[]
}

/** The search still reads this many commits that are older than every tag, in case some commits have wrong dates. */
const MOST_OLD_COMMITS = 500
/** With more tags than this the search never gives up early, because getting all their dates would cost too much. */
const MOST_TAGS_TO_GIVE_UP = 50

/** The answer is nearly always among the highest few tags, so only their commits are fetched at first. */
const FIRST_BATCH = 8

/**
 * The highest of the most recent version tags in the history of `tip`. The search gives up once the commits are older
 * than all the tags, so that it need not read the whole history when none of the tags is in it.
 */
export function findHighestMostRecent(
  { graph, commitsAmong }: History,
  tip: Commit,
  tags: readonly VersionTag[],
  firstParent: boolean
): VersionTag | undefined {
  if (tags.length === 0) return undefined
  if (tags.length > MOST_TAGS_TO_GIVE_UP) return walkToTags(graph, tip, tags, firstParent).mostRecent.at(0)
  const ids = tags.map(({ ref }) => ref.peeled)
  const held = presentCommitsAmong(graph, ids)
  const cutoffDate = Math.min(...held.map((commit) => graph.date(commit))) - TOLERATED_SKEW
  let oldCommits = 0
  const isTooOld = (commit: Commit): boolean => {
    if (graph.date(commit) >= cutoffDate || ++oldCommits <= MOST_OLD_COMMITS) return false
    // A tag whose commit has not been downloaded may be older still. If this fetches one, the search starts again.
    commitsAmong(ids)
    return true
  }
  try {
    return walkToTags(graph, tip, tags, firstParent, isTooOld).mostRecent.at(0)
  } catch (error) {
    const canGiveUp = error instanceof Missing && error.need.kind === 'history' && held.length === ids.length
    throw canGiveUp ? new Missing({ ...error.need, givesUpAt: cutoffDate }) : error
  }
}

/** Walks back from `tip`, and stops on each path at the first commit that has a version tag or is too old. */
export function walkToTags(
  graph: CommitGraph,
  tip: Commit,
  tags: readonly VersionTag[],
  firstParent: boolean,
  isTooOld: (commit: Commit) => boolean = () => false
): WalkToTags {
  const refs = tags.map(({ ref }) => ref)
  const byId = groupBy(tags, ({ ref }) => ref.peeled)
  const tagsOn = byCommit(graph, refs, (id) => byId.get(id))
  const isBoundary = (commit: Commit): boolean => tagsOn(commit) !== undefined || isTooOld(commit)
  const walked = commitsBackTo(graph, tip, isBoundary, firstParent)
  return { walked, mostRecent: walked.flatMap((commit) => tagsOn(commit) ?? []).sort(highestFirst) }
}

/** The highest of the tags whose commit is older than `commit` or in its history, and that `counts` accepts. */
export function highestEarlier(
  history: History,
  tags: readonly VersionTag[],
  commit: Commit,
  counts: (tag: VersionTag) => boolean = () => true
): VersionTag | undefined {
  const sorted = tags.toSorted(highestFirst)
  for (let start = 0, size = FIRST_BATCH; start < sorted.length; start += size, size *= 250) {
    const batch = tagsOnCommits(history, sorted.slice(start, start + size))
    const found = batch.find((tag) => isEarlier(history.graph, tag, commit) && counts(tag))
    if (found) return found
  }
  return undefined
}

/** The commits of `tag..tip`, newest first. The tag may be on another branch, but its commit must be present. */
export function commitsSince(
  graph: CommitGraph,
  tag: VersionTag,
  tip: Commit,
  firstParent: boolean
): Commit[] {
  return commitsBackTo(graph, tip, () => false, firstParent, commitOf(graph, tag))
}

/** Leaves out the tags that point to a blob or a tree. The commits of all the others are fetched in one request. */
export function tagsOnCommits({ graph, commitsAmong }: History, tags: readonly VersionTag[]): VersionTag[] {
  const commits = new Set(commitsAmong(tags.map(({ ref }) => ref.peeled)))
  return tags.filter((tag) => commits.has(commitOf(graph, tag)))
}

/** Whether the tag is on another commit that is older than `commit` or in its history. */
export function isEarlier(graph: CommitGraph, tag: VersionTag, commit: Commit): boolean {
  if (commitOf(graph, tag) === commit) return false
  return dateOf(graph, tag) < graph.date(commit) || isReachable(graph, tag, commit)
}

/** Whether the tag is in the history of `tip`. Its commit must be present. */
export function isReachable(graph: CommitGraph, tag: VersionTag, tip: Commit): boolean {
  return firstContaining(graph, [tip], commitOf(graph, tag)) !== undefined
}

/** The date of the tag's commit, which must be present. */
export function dateOf(graph: CommitGraph, tag: VersionTag): number {
  return graph.date(commitOf(graph, tag))
}

export function commitOf(graph: CommitGraph, { ref }: VersionTag): Commit {
  return graph.commit(ref.peeled)
}
