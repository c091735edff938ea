import { ancestors } from '../../git/history/ancestors.js'
import type { Commit, History } from '../../git/history/commit-graph.js'
import { commitsAbove } from '../../git/history/commits-above.js'
import type { Defaulted } from '../../options/options.js'
import { isAliasOf } from './aliases.js'
import { highestEarlier } from './highest-earlier.js'
import { commitsSince, findOutermost } from './outermost.js'
import type { TagReading } from './read-tags.js'
import { highestFirst, type VersionTag } from './version-tags.js'
import { compareVersions, isInSeries, type Version } from './version.js'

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
}

/** A commit's history, as its version tags divide it. */
export interface VersionHistory extends TagReading, BaseAndRange {
  commit: Commit
  /** Whether the base is on the commit itself. */
  isOnBase: boolean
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
  const base = highestEarlier(history, tags, commit)
  if (!base) return { outermost: [], base, range: ancestors(graph, [commit], firstParent) }
  const range = commitsAbove(graph, commit, () => false, firstParent, graph.commit(base.ref.peeled))
  if (range.length > 0) return { outermost: [], base, range }
  // The tag contains the commit, and only a wrong clock made it look older.
  return findBase(
    history,
    commit,
    tags.filter((tag) => tag !== base),
    options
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
  if (base === 'reachable') return findOutermost(history.graph, commit, tags, firstParent).tags.at(0)
  return highestEarlier(
    history,
    tags.filter(({ version }) => compareVersions(version, subject) < 0),
    commit
  )
}
