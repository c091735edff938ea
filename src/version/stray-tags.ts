// Releases rise along history. A tag that disagrees with that run may be a slip, and a version based on it would be wrong.
import { firstParentsWithin } from '../git/history/ancestors.js'
import type { History } from '../git/history/commit-graph.js'
import { isInHistory } from '../git/history/first-containing.js'
import { isBaseMerged, type VersionHistory } from './base.js'
import { followsClosely } from './release-line.js'
import { commitOf, commitsSince, dateOf, tagsOnCommits } from './search-tags.js'
import { isAliasOf } from './tags/aliases.js'
import { highestFirst, isHigher, lowestOf, releasesLowerThan, type VersionTag } from './tags/version-tags.js'

/** A release, and the lower tags that came after it. */
export interface Fall {
  high: VersionTag
  /** The highest first. */
  later: VersionTag[]
}

/** After this many lower tags, a project has left a higher release behind, and its present numbering counts. */
const ENOUGH_TO_LEAVE_BEHIND = 3

/**
 * For `base: reachable`. Finds a release in the base's own history that is higher than the base, as when v2.1.3 was typed
 * for v2.12.1. `higher` are the releases above the base, on any branch.
 */
export function findFallToBase(
  history: History,
  { base, tags }: VersionHistory,
  higher: readonly VersionTag[],
  firstParent: boolean
): Fall | undefined {
  if (!base || higher.length === 0) return undefined
  const { graph } = history
  const lower = tags.versions
    .filter((tag) => tag.prefix === base.prefix && !isHigher(tag, base))
    .sort(highestFirst)
  // Tags such as 2.5.1-1 and 2.5.1-2 after 2.5.1 are no new numbering, however many there are.
  const higherNumbers = new Set(higher.map(({ version }) => version.numbers))
  const isInRun = ({ version }: VersionTag): boolean => !higherNumbers.has(version.numbers)
  const run = lower.filter(isInRun).slice(0, ENOUGH_TO_LEAVE_BEHIND)
  const onCommits = new Set(tagsOnCommits(history, [...run, ...higher]))
  // A release that is older than the whole run is left behind. The dates spare downloading history back to it.
  const dates = run.filter((tag) => onCommits.has(tag)).map((tag) => dateOf(graph, tag))
  const start = dates.length === ENOUGH_TO_LEAVE_BEHIND ? Math.min(...dates) : 0
  const candidates = higher
    .filter((tag) => onCommits.has(tag) && dateOf(graph, tag) >= start)
    .sort((a, b) => dateOf(graph, b) - dateOf(graph, a) || highestFirst(a, b))
  const has = (tip: VersionTag, tag: VersionTag): boolean =>
    isInHistory(history, tip.ref.peeled, tag.ref.peeled)
  const high = candidates.find((tag) => has(base, tag))
  if (!high) return undefined

  const since = new Set(commitsSince(graph, high, commitOf(graph, base), false))
  const later = lower.filter((tag) => since.has(commitOf(graph, tag)))
  const before = lower.find((tag) => !tag.version.isPrerelease && tag.ref.peeled !== base.ref.peeled)
  const released = later.filter(isInRun).length
  if (released >= ENOUGH_TO_LEAVE_BEHIND) return undefined
  // A project that was merged in brings its own tags, which do not follow on ours.
  const isMerged = isBaseMerged(graph, { base: high, range: [...since], commit: commitOf(graph, base) })
  if (isMerged && (firstParent || (before && !has(high, before)))) return undefined
  // In v1.2.0, v9.0.0, v1.3.0, the history shows that the high one is the slip. Two later releases show it too.
  const standsOut = before ? !isLeap(before, base) : high.version.semver.major > base.version.semver.major
  const isSlip = released > 1 || (standsOut && isLeap(base, high))
  const isAlone = (): boolean =>
    !candidates.some((tag) => tag.version.numbers !== high.version.numbers && has(base, tag))
  return isSlip && isAlone() ? undefined : { high, later }
}

/**
 * For `base: highest`. Finds lower releases that were made from this branch after the base, as v0.30.0 and v0.31.0 after
 * an old v9.0.0. A maintenance branch's releases are lower and later too, but they lack this branch's newer commits.
 */
export function findFallFromBase(
  history: History,
  { base, tags, range, commit }: VersionHistory
): Fall | undefined {
  if (!base || range.length === 0) return undefined
  const { graph } = history
  const ownLine = new Set(firstParentsWithin(graph, commit, new Set(range)).map((own) => graph.id(own)))
  const lower = releasesLowerThan(tags.versions, base).filter(({ prefix }) => prefix === base.prefix)
  // Other branches cost a download, so they are read only below a gap in the numbers, which a tidy project does not have.
  const gap = lower.findIndex((tag, at) => isLeap(tag, at === 0 ? base : lower[at - 1]))
  const belowGap = gap < 0 ? [] : lower.slice(gap, gap + ENOUGH_TO_LEAVE_BEHIND)
  history.commitsAmong(belowGap.map(({ ref }) => ref.peeled))
  // A later release has the base in its history. If the base is on a side branch, it has this branch's commits since the cut.
  const hasBase = isInHistory(history, graph.id(commit), base.ref.peeled)
  const sign = hasBase ? base.ref.peeled : ([...ownLine].at(-1) as string)
  const later = lower.filter(
    (tag) =>
      (ownLine.has(tag.ref.peeled) || belowGap.includes(tag)) &&
      tag.ref.peeled !== base.ref.peeled &&
      isInHistory(history, tag.ref.peeled, sign)
  )
  // One lower tag is more likely the slip itself, unless the base stands far from all the others.
  return later.length > (gap === 0 && later[0] === lower[0] ? 0 : 1) ? { high: base, later } : undefined
}

/** Whether the line of `to` is too far above `from` to be the next one or nearly so. */
function isLeap(from: VersionTag, { version: { semver } }: VersionTag): boolean {
  return !followsClosely([semver.major, semver.minor], from.version)
}

/** Whether a short tag such as `v2.0` comes after a longer one of its own numbers, such as v2.0.7. Then it is no release. */
export function isMovedAlias(history: History, tag: VersionTag, tags: readonly VersionTag[]): boolean {
  const first = lowestOf(tags.filter((other) => isAliasOf(tag, other) && other.ref.peeled !== tag.ref.peeled))
  return first !== undefined && isInHistory(history, tag.ref.peeled, first.ref.peeled)
}
