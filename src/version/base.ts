import { ancestors, descendants, firstParentsWithin, presentAncestors } from '../git/history/ancestors.js'
import type { Commit, CommitGraph, History } from '../git/history/commit-graph.js'
import { commitsBackTo } from '../git/history/commits-back-to.js'
import { isInHistory } from '../git/history/first-containing.js'
import type { Settings } from '../options/settings.js'
import type { TagReading } from './prefix/tag-reading.js'
import { compareToLine, type OtherLine, type ReleaseLine } from './release-line.js'
import {
  commitOf,
  commitsSince,
  findHighestMostRecent,
  highestEarlier,
  isReachable,
  walkToTags
} from './search-tags.js'
import { isAliasOf } from './tags/aliases.js'
import { isInSeries } from './tags/series.js'
import { highestFirst, type VersionTag } from './tags/version-tags.js'
import { compareVersions, type Version } from './tags/version.js'

/** The inputs that decide which version tag is the base. */
export interface BaseOptions extends Pick<
  Settings['options'],
  'base' | 'bump' | 'firstParent' | 'prerelease'
> {
  /** The full ref name of the tag that `commit-ish` names, or whose push triggered the run. */
  triggeringTag?: string | undefined
  /** The line of the run's branch. `base: highest` takes no tag from a higher one. */
  line?: ReleaseLine | undefined
}

export interface BaseAndRange {
  /**
   * The most recent version tags in the commit's history, highest first: those that are not an ancestor of another
   * version tag. With `base: highest`, only the tags on the commit itself.
   */
  mostRecent: VersionTag[]
  base: VersionTag | undefined
  /** The commits of `base..commit`, or all of history when there is no base. */
  range: Commit[]
}

/** What the tags say about a commit: which are version tags, which is the base, and the commits since the base. */
export interface VersionHistory extends TagReading, BaseAndRange {
  commit: Commit
  /** The release line of the run's branch, if it has one. */
  line: ReleaseLine | undefined
  /** Whether the base is on the commit itself. */
  isOnBase: boolean
  /**
   * Empty unless another prefix may have replaced the base's, and none clearly has. Then it has the newest tag of each
   * such prefix.
   */
  activePrefixes: VersionTag[]
  /** The commits of `range` that count for the version, newest first. */
  counted: Commit[]
  /** The lines that this branch leaves to other branches. */
  otherLines: OtherLine[]
  /**
   * What the next release adds. That is the same as the fields above, unless a tag on another branch has released some
   * of those commits. Then it is that tag, and the rest of the commits.
   */
  unreleased: LogRange
}

/** The commits since a tag, and those of them that touch the package's paths. */
export interface LogRange {
  base: VersionTag | undefined
  range: Commit[]
  counted: Commit[]
}

/** Finds the version tag that the commit's version is based on, and the commits since that tag. */
export function findBase(
  history: History,
  commit: Commit,
  tags: readonly VersionTag[],
  options: BaseOptions
): BaseAndRange {
  const { graph } = history
  const { firstParent, line } = options
  const id = graph.id(commit)
  const own = tags.filter(({ ref }) => ref.peeled === id).sort(highestFirst)
  if (own.length > 0) return { mostRecent: own, base: chooseAmongTagsOnCommit(own, options), range: [] }
  if (tags.length === 0) return withoutBase(graph, commit, firstParent)
  if (options.base === 'highest') {
    const upToLine = line ? tags.filter(({ version }) => compareToLine(version, line.numbers) <= 0) : tags
    return findHighestBase(history, commit, upToLine, firstParent)
  }

  const { mostRecent, walked } = walkToTags(graph, commit, tags, firstParent)
  const base = mostRecent.at(0)
  const end = base && commitOf(graph, base)
  // Unless a merged branch has a tag of its own, the walk that found the base has already listed the commits since it.
  const isOnlyTaggedCommit = mostRecent.every(({ ref }) => ref.peeled === base?.ref.peeled)
  const upToBase = isOnlyTaggedCommit
    ? walked
    : commitsBackTo(graph, commit, (one) => one === end, firstParent)
  return { mostRecent, base, range: upToBase.filter((one) => one !== end) }
}

/** Finds the base for `base: highest`, which may be on another branch. */
function findHighestBase(
  history: History,
  commit: Commit,
  tags: readonly VersionTag[],
  firstParent: boolean
): BaseAndRange {
  const { graph } = history
  // Another branch's pre-release may be a preview that is never released, so it counts only if nothing else does.
  const counts = (tag: VersionTag): boolean => !tag.version.isPrerelease || isReachable(graph, tag, commit)
  for (let remaining = tags; ;) {
    const base =
      highestEarlier(history, remaining, commit, counts) ?? highestEarlier(history, remaining, commit)
    if (!base) return withoutBase(graph, commit, firstParent)
    const range = commitsSince(graph, base, commit, firstParent)
    if (range.length > 0) return { mostRecent: [], base, range }
    // The range is empty, so the tag is a descendant of the commit, and only a wrong clock made it look older. Drop all
    // such tags at once, and search again.
    const tagged = remaining.map((tag) => commitOf(graph, tag))
    const later = descendants(graph, presentAncestors(graph, tagged), [commit]).add(commitOf(graph, base))
    remaining = remaining.filter((tag) => !later.has(commitOf(graph, tag)))
  }
}

function withoutBase(graph: CommitGraph, commit: Commit, firstParent: boolean): BaseAndRange {
  return { mostRecent: [], base: undefined, range: ancestors(graph, [commit], firstParent) }
}

/**
 * Chooses the base when the commit has several version tags. The tag that triggered the run wins, with two exceptions
 * in which the highest does: it is only an alias (v1.4 beside v1.4.2), or it is a pre-release that these inputs have
 * promoted (v2.0.0-rc.1 beside v2.0.0, with `bump: release`).
 */
function chooseAmongTagsOnCommit([highest, ...others]: VersionTag[], options: BaseOptions): VersionTag {
  const { triggeringTag, prerelease } = options
  const pushed = others.find(({ ref }) => ref.name === triggeringTag)
  if (!pushed || isAliasOf(pushed, highest)) return highest
  const isPromoted =
    options.bump === 'release'
      ? !highest.version.isPrerelease
      : Boolean(prerelease && isInSeries(highest.version, prerelease))
  return isPromoted && pushed.version.isPrerelease ? highest : pushed
}

/**
 * The tags that could be the previous version of `subject`, leaving out those on the commit `id`. Pre-releases count
 * only if `subject` is one too: v1.3.0 follows v1.2.0, and not v1.3.0-rc.1.
 */
export function possiblePredecessors(
  tags: readonly VersionTag[],
  id: string,
  subject: Version
): VersionTag[] {
  return tags.filter(
    ({ ref, version }) => ref.peeled !== id && (subject.isPrerelease || !version.isPrerelease)
  )
}

/** Supposing that the commit is tagged as `subject`, finds the previous version among `tags`. */
export function findPredecessor(
  history: History,
  commit: Commit,
  tags: readonly VersionTag[],
  subject: Version,
  { base, firstParent }: BaseOptions
): VersionTag | undefined {
  if (base === 'reachable') {
    const reachable = findHighestMostRecent(history, commit, tags, firstParent)
    const { major, minor, patch } = subject.semver
    const previousLine =
      patch === 0 ? findPreviousLine(history, commit, tags, [major, minor], reachable) : undefined
    return previousLine ?? reachable
  }
  const lower = tags.filter(({ version }) => compareVersions(version, subject) < 0)
  return highestEarlier(history, lower, commit)
}

/**
 * Where each minor is tagged on a branch of its own, v2.4.0 comes after v2.3.0, which is not in its history. This finds
 * the first release of the last line before `line`, if that is higher than the tag that the history gives.
 */
export function findPreviousLine(
  history: History,
  commit: Commit,
  tags: readonly VersionTag[],
  line: readonly number[],
  reachable: VersionTag | undefined
): VersionTag | undefined {
  const beginnings = tags.filter(
    ({ version }) =>
      !version.isPrerelease &&
      version.semver.patch === 0 &&
      compareToLine(version, line.slice(0, 2)) < 0 &&
      (!reachable || compareVersions(version, reachable.version) > 0)
  )
  const id = history.graph.id(commit)
  const isOnSide = ({ ref }: VersionTag): boolean =>
    !isInHistory(history, id, ref.peeled) && !isInHistory(history, ref.peeled, id)
  return highestEarlier(history, beginnings, commit, isOnSide)
}

/** Whether the base came in through a merge, and so is not on the first-parent line of the commit. */
export function isBaseMerged(
  graph: CommitGraph,
  { base, range, commit }: Pick<VersionHistory, 'base' | 'range' | 'commit'>
): boolean {
  const last = firstParentsWithin(graph, commit, new Set(range)).at(-1)
  return base !== undefined && last !== undefined && graph.parents(last).at(0) !== commitOf(graph, base)
}
