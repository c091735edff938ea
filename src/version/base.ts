import { ancestors, descendants, heldAncestors } from '../git/history/ancestors.js'
import type { Commit, History } from '../git/history/commit-graph.js'
import { commitsAbove } from '../git/history/commits-above.js'
import { firstContaining } from '../git/history/first-containing.js'
import type { Defaulted } from '../options/options.js'
import type { PrefixedTag } from './prefix/prefix-groups.js'
import type { TagReading } from './prefix/tag-reading.js'
import { commitsSince, findHighestOutermost, findOutermost, highestEarlier } from './search-tags.js'
import { isAliasOf } from './tags/aliases.js'
import { isInSeries } from './tags/series.js'
import { highestFirst, type VersionTag } from './tags/version-tags.js'
import { compareVersions, type Version } from './tags/version.js'

/** The inputs that decide which version tag is the base. */
export interface BaseOptions extends Pick<Defaulted, 'base' | 'firstParent' | 'bump'> {
  prerelease?: string | undefined
  /** The full name of the tag whose push began the run. */
  triggeringTag?: string | undefined
}

export interface BaseAndRange {
  /** The reachable version tags that lie below no other, highest first. With `base: highest`, only those on the commit. */
  outermost: VersionTag[]
  base: VersionTag | undefined
  /** The commits of `base..commit`, or all of history when there is no base. */
  range: Commit[]
  /** Whether the base is a pre-release that only another branch has. That branch will make its release. */
  isSidePrerelease?: boolean
}

/** A commit's history, as its version tags divide it. */
export interface VersionHistory extends TagReading, BaseAndRange {
  commit: Commit
  /** Whether the base is on the commit itself. */
  isOnBase: boolean
  /** Where the base's family has stopped and has no clear heir, the newest tags of those that live on. */
  activePrefixes: PrefixedTag[]
  /** Those of the range that count for the version, newest first. */
  counted: Commit[]
}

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
  if (own.length > 0) return { outermost: own, base: chooseOwn(own, options), range: [] }
  if (options.base === 'reachable') {
    const outermost = findOutermost(graph, commit, tags, firstParent)
    const base = outermost.tags.at(0)
    return {
      outermost: outermost.tags,
      base,
      range: commitsSince(graph, commit, base, outermost, firstParent)
    }
  }
  return findHighestBase(history, commit, tags, firstParent)
}

function findHighestBase(
  history: History,
  commit: Commit,
  tags: readonly VersionTag[],
  firstParent: boolean
): BaseAndRange {
  const { graph } = history
  const commitOf = ({ ref }: VersionTag): Commit => graph.commit(ref.peeled)
  const isOnSide = (tag: VersionTag): boolean =>
    tag.version.isPrerelease && firstContaining(graph, [commit], commitOf(tag)) === undefined
  for (let left = tags; ;) {
    let base = highestEarlier(history, left, commit)
    if (base && isOnSide(base)) {
      const release = highestEarlier(
        history,
        left.filter(({ version }) => !version.isPrerelease),
        commit
      )
      if (release) {
        base = highestEarlier(history, left, commit, {
          counts: (tag) => marksCut(tag, release) || !isOnSide(tag)
        })
      }
    }
    if (!base) return { outermost: [], base, range: ancestors(graph, [commit], firstParent) }
    const range = commitsAbove(graph, commit, () => false, firstParent, commitOf(base))
    if (range.length > 0) return { outermost: [], base, range, isSidePrerelease: isOnSide(base) }
    // The tag contains the commit, and only a wrong clock made it look older. All such tags go at once.
    const later = descendants(graph, heldAncestors(graph, left.map(commitOf)), [commit]).add(commitOf(base))
    left = left.filter((tag) => !later.has(commitOf(tag)))
  }
}

/**
 * Whether another branch's pre-release shows that a release branch was cut, which this branch is then ahead of. An alpha,
 * a preview, or a beta of the next major is work that is still to come here.
 */
function marksCut({ version }: VersionTag, release: VersionTag): boolean {
  const stage = /^(rc|cr|m|beta|b)(?![a-z])/i.exec(version.suffix.label)?.[1].toLowerCase()
  return (
    stage !== undefined && (!stage.startsWith('b') || version.semver.major === release.version.semver.major)
  )
}

/** The triggering tag wins, unless it is an alias of the highest, or a pre-release that these inputs have promoted. */
function chooseOwn(
  [highest, ...others]: VersionTag[],
  { triggeringTag, bump, prerelease }: BaseOptions
): VersionTag {
  const pushed = others.find(({ ref }) => ref.name === triggeringTag)
  const isPromoted =
    bump === 'release'
      ? !highest.version.isPrerelease
      : Boolean(prerelease && isInSeries(highest.version, prerelease))
  return !pushed || isAliasOf(pushed, highest) || (isPromoted && pushed.version.isPrerelease)
    ? highest
    : pushed
}

/** The tags on other commits that a version may come after. Before a release, pre-releases are skipped. */
export function possiblePredecessors(
  tags: readonly VersionTag[],
  id: string,
  subject: Version
): VersionTag[] {
  return tags.filter(
    ({ ref, version }) => ref.peeled !== id && (subject.isPrerelease || !version.isPrerelease)
  )
}

/** Of the possible predecessors, the one that `subject` comes after if it is on the commit. */
export function findPredecessor(
  history: History,
  commit: Commit,
  tags: readonly VersionTag[],
  subject: Version,
  { base, firstParent }: BaseOptions
): VersionTag | undefined {
  if (base === 'reachable') return findHighestOutermost(history, commit, tags, firstParent)
  return highestEarlier(
    history,
    tags.filter(({ version }) => compareVersions(version, subject) < 0),
    commit
  )
}
