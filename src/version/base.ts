import { ancestors, descendants, presentAncestors } from '../git/history/ancestors.js'
import type { Commit, History } from '../git/history/commit-graph.js'
import { commitsBackTo } from '../git/history/commits-back-to.js'
import { firstContaining } from '../git/history/first-containing.js'
import type { Defaulted } from '../options/options.js'
import type { TagReading } from './prefix/tag-reading.js'
import { commitsSince, findHighestMostRecent, findMostRecentTags, highestEarlier } from './search-tags.js'
import { isAliasOf } from './tags/aliases.js'
import { isInSeries } from './tags/series.js'
import { highestFirst, type VersionTag } from './tags/version-tags.js'
import { compareVersions, type Version } from './tags/version.js'

/** The inputs that decide which version tag is the base. */
export interface BaseOptions extends Pick<Defaulted, 'base' | 'firstParent' | 'bump'> {
  prerelease?: string | undefined
  /** The full ref name of the tag whose push triggered the run. */
  triggeringTag?: string | undefined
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
  /** Whether the base is a pre-release that only another branch has. That branch will make its release. */
  isSidePrerelease?: boolean
}

/** What the tags say about a commit: which are version tags, which is the base, and the commits since the base. */
export interface VersionHistory extends TagReading, BaseAndRange {
  commit: Commit
  /** Whether the base is on the commit itself. */
  isOnBase: boolean
  /**
   * Empty unless releases with the base's prefix have stopped and no other prefix clearly replaces it. Then it has the
   * newest tag of each prefix that is still in use.
   */
  activePrefixes: VersionTag[]
  /** The commits of `range` that count for the version, newest first. */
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
  const { firstParent } = options
  const id = graph.id(commit)
  const own = tags.filter(({ ref }) => ref.peeled === id).sort(highestFirst)
  if (own.length > 0) return { mostRecent: own, base: chooseAmongTagsOnCommit(own, options), range: [] }
  if (options.base === 'reachable') {
    const mostRecent = findMostRecentTags(graph, commit, tags, firstParent)
    const base = mostRecent.tags.at(0)
    const range = commitsSince(graph, commit, base, mostRecent, firstParent)
    return { mostRecent: mostRecent.tags, base, range }
  }
  return findHighestBase(history, commit, tags, firstParent)
}

/** Finds the base for `base: highest`, which may be on another branch. */
function findHighestBase(
  history: History,
  commit: Commit,
  tags: readonly VersionTag[],
  firstParent: boolean
): BaseAndRange {
  const { graph } = history
  const commitOf = ({ ref }: VersionTag): Commit => graph.commit(ref.peeled)
  const isSidePrerelease = (tag: VersionTag): boolean =>
    tag.version.isPrerelease && firstContaining(graph, [commit], commitOf(tag)) === undefined
  for (let remaining = tags; ;) {
    let base = highestEarlier(history, remaining, commit)
    if (base && isSidePrerelease(base)) {
      const releases = remaining.filter(({ version }) => !version.isPrerelease)
      const release = highestEarlier(history, releases, commit)
      if (release) {
        base = highestEarlier(history, remaining, commit, {
          counts: (tag) => showsReleaseBranch(tag, release) || !isSidePrerelease(tag)
        })
      }
    }
    if (!base) return { mostRecent: [], base, range: ancestors(graph, [commit], firstParent) }
    const range = commitsBackTo(graph, commit, () => false, firstParent, commitOf(base))
    if (range.length > 0) return { mostRecent: [], base, range, isSidePrerelease: isSidePrerelease(base) }
    // The range is empty, so the tag is a descendant of the commit, and only a wrong clock made it look older. Drop all
    // such tags at once, and search again.
    const later = descendants(graph, presentAncestors(graph, remaining.map(commitOf)), [commit]).add(
      commitOf(base)
    )
    remaining = remaining.filter((tag) => !later.has(commitOf(tag)))
  }
}

/**
 * Whether another branch's pre-release shows that a release branch was cut, so that this branch is working on the
 * release after it. A release candidate, a milestone, or a beta with the same major as `release` shows that. An alpha,
 * a preview, or a beta of the next major is work that is still to be merged here.
 */
function showsReleaseBranch({ version }: VersionTag, release: VersionTag): boolean {
  const stage = /^(rc|cr|m|beta|b)(?![a-z])/i.exec(version.suffix.label)?.[1].toLowerCase()
  return (
    stage !== undefined && (!stage.startsWith('b') || version.semver.major === release.version.semver.major)
  )
}

/**
 * Chooses the base when the commit has several version tags. The tag that triggered the run wins, with two exceptions
 * in which the highest does: it is only an alias (v1.4 beside v1.4.2), or it is a pre-release that these inputs have
 * promoted (v2.0.0-rc.1 beside v2.0.0, with `bump: release`).
 */
function chooseAmongTagsOnCommit(
  [highest, ...others]: VersionTag[],
  { triggeringTag, bump, prerelease }: BaseOptions
): VersionTag {
  const pushed = others.find(({ ref }) => ref.name === triggeringTag)
  if (!pushed || isAliasOf(pushed, highest)) return highest
  const isPromoted =
    bump === 'release'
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
  if (base === 'reachable') return findHighestMostRecent(history, commit, tags, firstParent)
  const lower = tags.filter(({ version }) => compareVersions(version, subject) < 0)
  return highestEarlier(history, lower, commit)
}
