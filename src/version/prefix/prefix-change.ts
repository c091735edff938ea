// Detects that a project changed its prefix, as when v1.4.0 is followed by app-1.5.0 and app-1.6.0. The "current"
// prefix is the one chosen so far, at first from the tags' names alone. docs/versions.md has the rules.
import { type PeeledRef, tagName } from '../../git/formats/ref.js'
import { type Commit, DAY, type History } from '../../git/history/commit-graph.js'
import type { BaseAndRange } from '../base.js'
import { highestEarlier } from '../search-tags.js'
import { isByProduct, parseUnprefixed, type VersionName } from '../tags/tag-name.js'
import { type ClassifiedTags, highestFirst, tagFilter, type VersionTag } from '../tags/version-tags.js'
import { compareVersions, isDate, type Version } from '../tags/version.js'
import { findOwnPrefix, isNamedAfter, type OwnPrefix, prefixKey } from './own-prefix.js'
import { groupByPrefix, isRelease, lowestOf, refsOn } from './prefix-groups.js'
import type { TagReading } from './tag-reading.js'

/** A prefix counts as abandoned if it has had no release for this long, while another prefix had some. */
const YEAR = 365 * DAY
/**
 * A prefix that is named after the repository needs only two releases to replace the current one, if the second comes
 * this long after the current prefix's last release.
 */
const THREE_MONTHS = 90 * DAY
/** This many releases are too many to dismiss as a few tags of a Helm chart or a helper package. */
const MANY_RELEASES = 6

/** What the tags since the base show about the prefix. */
export type PrefixChange =
  | { kind: 'changed'; prefix: OwnPrefix | undefined }
  /**
   * The current prefix seems abandoned, and no other clearly replaces it. `activePrefixes` has the newest tag of each
   * prefix that is still in use, the likeliest replacement first.
   */
  | { kind: 'unclear'; activePrefixes: VersionTag[] }

/** Another prefix, which has had releases since the current prefix's last one. */
interface Rival {
  /** Those releases, newest first. */
  recent: VersionTag[]
  /** All the tags with this prefix. */
  all: VersionTag[]
  /** Whether the prefix is the repository's name. */
  isNamed: boolean
  /** The time from the current prefix's last release to this prefix's newest. */
  seconds: number
}

/** Returns undefined if the current prefix is still the project's at this commit. */
export function findPrefixChange(
  history: History,
  commit: Commit,
  reading: TagReading,
  { base, range }: BaseAndRange
): PrefixChange | undefined {
  const { graph } = history
  const { hints, refs, tags } = reading
  if (!hints || tags.versions.length === refs.length) return undefined
  const whyFiltered = tagFilter({ ...reading.rules, prefix: undefined })
  const own = new Set(tags.versions.map(({ ref }) => ref))
  const others = refs.filter((ref) => !own.has(ref) && !whyFiltered(ref))
  const ofReleases = base?.version.isPrerelease ? prefixOfReleases(base, tags.versions, others) : undefined
  if (ofReleases) return { kind: 'changed', prefix: prefixOf(ofReleases, 'releases') }
  const since = refsOn(graph, range, others)
  if (since.length === 0) return undefined

  const groups = groupByPrefix(others)
  const dateOf = ({ ref }: VersionTag): number => graph.date(graph.commit(ref.peeled))
  const rivalsAfter = (last: VersionTag): Rival[] =>
    [...groupByPrefix(since)].flatMap(([key, members]) => {
      const isNamed = isNamedAfter(members[0].prefix, hints.repositoryName)
      // Dated tags such as deploy-2025-11-05 do not replace versions such as v1.2.3, nor the other way round, unless
      // their prefix is the repository's name.
      const recent = members.filter(
        (tag) =>
          isRelease(tag) &&
          dateOf(tag) >= dateOf(last) &&
          (isNamed || isDate(tag.version) === isDate(last.version))
      )
      if (recent.length === 0 || (!isNamed && isByProduct(members[0].prefix))) return []
      return { recent, all: groups.get(key) ?? [], isNamed, seconds: dateOf(recent[0]) - dateOf(last) }
    })
  const changeAfter = (last: VersionTag): PrefixChange | undefined =>
    chooseNewPrefix(history, last, tags.versions, rivalsAfter(last))
  if (base && !changeAfter(base)) return undefined

  // The current prefix may only seem abandoned because its releases are tagged on side branches, so look there too.
  const higher = tags.versions.filter((tag) => !base || compareVersions(tag.version, base.version) > 0)
  const last = highestEarlier(history, higher, commit) ?? base
  if (last) return changeAfter(last)
  // All the tags with the current prefix are newer than this commit. Choose among the tags in its history instead, so
  // that an old commit keeps the version that it had.
  const prefix = findOwnPrefix(since.map(tagName), hints)
  return prefix?.prefix === reading.rules.prefix ? undefined : { kind: 'changed', prefix }
}

/**
 * Some projects tag pre-releases with one prefix and releases with another: v2.0.0-rc.1, and then app-2.0.0. If exactly
 * one other prefix has the releases for enough of the latest pre-releases, this returns one of its tags.
 */
function prefixOfReleases(
  base: VersionTag,
  own: readonly VersionTag[],
  others: readonly PeeledRef[]
): VersionTag | undefined {
  const earlier = own.filter(({ version }) => compareVersions(version, base.version) <= 0).sort(highestFirst)
  const lastRelease = earlier.findIndex(isRelease)
  const unreleased = new Set(
    earlier.slice(0, lastRelease < 0 ? undefined : lastRelease).map(({ version }) => version.numbers)
  )
  const released = new Set(own.filter(isRelease).map(({ version }) => version.numbers))
  const enough = lastRelease < 0 ? Math.min(unreleased.size, 2) : 2
  const found = [...groupByPrefix(others).values()]
    .map((group) =>
      group.filter(
        (tag) => isRelease(tag) && unreleased.has(tag.version.numbers) && !released.has(tag.version.numbers)
      )
    )
    .filter(
      (matches) => matches.length >= Math.max(enough, unreleased.size / 2) && !isByProduct(matches[0].prefix)
    )
  return found.length === 1 ? found[0][0] : undefined
}

/** Decides whether a rival replaces the current prefix, whose tags are `own` and whose last release is `last`. */
function chooseNewPrefix(
  history: History,
  last: VersionTag,
  own: readonly VersionTag[],
  rivals: readonly Rival[]
): PrefixChange | undefined {
  const successors = rivals.filter((rival) => replacesPrefix(history, last, own, rival))
  const successor =
    successors.find(({ isNamed }) => isNamed) ??
    successors.find((one) => successors.every((other) => other === one || isWhollyHigher(one, other)))
  if (successor) {
    const reason = successor.isNamed ? 'named' : 'successor'
    return { kind: 'changed', prefix: prefixOf(successor.recent[0], reason) }
  }
  // A prefix that is named after the repository and is many releases ahead may be about to replace the current one.
  const isPullingAhead = ({ isNamed, seconds, recent }: Rival): boolean =>
    isNamed &&
    seconds >= THREE_MONTHS &&
    recent.length >= MANY_RELEASES &&
    compareVersions(recent[0].version, last.version) > 0 &&
    isNear(last.version, recent[0].version)
  const activePrefixes = rivals.filter((rival) => rival.seconds >= YEAR || isPullingAhead(rival))
  const releases = activePrefixes.reduce((count, { recent }) => count + recent.length, 0)
  const enough = activePrefixes.length > 1 ? MANY_RELEASES - 2 : MANY_RELEASES
  if (successors.length === 0 && releases < enough) return undefined
  const weight = (rival: Rival): number =>
    successors.includes(rival) || rival.isNamed ? Number.MAX_SAFE_INTEGER : rival.recent.length
  const likeliest = [...new Set([...successors, ...activePrefixes])].sort((a, b) => weight(b) - weight(a))
  return { kind: 'unclear', activePrefixes: likeliest.map(({ recent }) => recent[0]) }
}

/** Whether the recent releases of `later` all have higher versions than those of `earlier`, as after two changes. */
function isWhollyHigher(later: Rival, earlier: Rival): boolean {
  return compareVersions(later.recent[later.recent.length - 1].version, earlier.recent[0].version) > 0
}

/** Whether the rival's tags are the project's new version tags, rather than those of another package. */
function replacesPrefix(
  { graph, commitsAmong }: History,
  last: VersionTag,
  own: readonly VersionTag[],
  { recent, all, isNamed, seconds }: Rival
): boolean {
  const isHigher = ({ version }: VersionName): boolean => compareVersions(version, last.version) > 0
  const first = lowestOf(all.filter((tag) => isRelease(tag) && isHigher(tag)))
  const isYearLater = seconds >= YEAR
  const isOlderThanLast = ({ ref }: VersionTag): boolean =>
    commitsAmong([ref.peeled]).some(
      (commit) => graph.date(commit) < graph.date(graph.commit(last.ref.peeled))
    )
  const lowest = lowestOf(all) as VersionTag
  // The rival continues the project's numbers if it goes on from about where `last` stopped. It has numbers of its own
  // if it was already higher before `last` was released, or if its newest release is still not higher.
  const continuesNumbers =
    first !== undefined &&
    isHigher(recent[0]) &&
    isNear(last.version, first.version) &&
    (recent.includes(first) || !isOlderThanLast(first))
  if (!continuesNumbers) {
    return (
      isNamed && isYearLater && recent.length >= 3 && (recent.includes(lowest) || !isOlderThanLast(lowest))
    )
  }

  // If the current prefix had several releases in the rival's range of versions, the two were in use side by side.
  const overlapping = own.filter(
    (tag) => isRelease(tag) && !isHigher(tag) && compareVersions(tag.version, lowest.version) >= 0
  )
  if (overlapping.length > 1) return isNamed && isYearLater && recent.length >= MANY_RELEASES
  // `last` is the only tag so far with its prefix, and the rival has several that are no higher. So `last` was a slip.
  if (own.filter((tag) => !isHigher(tag)).length === 1 && all.filter((tag) => !isHigher(tag)).length >= 3) {
    return true
  }
  if (isYearLater) return recent.length >= 2
  return (
    isNamed &&
    isLikelyNextVersion(last.version, first.version) &&
    recent.length >= (seconds >= THREE_MONTHS ? 2 : 3)
  )
}

function isNear(from: Version, to: Version): boolean {
  return to.semver.major - from.semver.major <= 1 || (isDate(from) && isDate(to))
}

/**
 * Whether `to` is a plausible next release: 9.2.2 may be followed by 9.4.0 or 10.0.0. Going from 0.x to 1.0.0 does not
 * count, because a new package, such as a Helm chart, would begin at 1.0.0 too.
 */
function isLikelyNextVersion({ semver: from }: Version, { semver: to }: Version): boolean {
  return to.major === from.major ? to.minor - from.minor <= 2 : from.major > 0 && to.minor <= 1
}

function prefixOf(tag: VersionTag, reason: OwnPrefix['reason']): OwnPrefix | undefined {
  return parseUnprefixed(tag.name) ? undefined : { prefix: tag.prefix, reason }
}

/**
 * Suppose that the base is v1.2.0, and app-1.3.0 comes after it. The project has probably changed its prefix, unless
 * there is also an older and lower tag such as app-1.1.0, which shows that `app-` is another package.
 */
export function findChangedPrefix(
  base: VersionTag,
  tags: ClassifiedTags,
  considered: readonly PeeledRef[],
  sinceBase: readonly PeeledRef[]
): VersionTag[] {
  const isHigher = (tag: VersionTag): boolean =>
    isRelease(tag) && !isDate(tag.version) && compareVersions(tag.version, base.version) > 0
  const higher = [...groupByPrefix(sinceBase.filter((ref) => tags.whyRejected(ref)))].flatMap(
    ([key, group]) => (key === prefixKey(base) ? [] : (group.find(isHigher) ?? []))
  )
  if (higher.length === 0) return []
  const recent = new Set(sinceBase)
  const before = groupByPrefix(considered.filter((ref) => !recent.has(ref)))
  return higher.filter(
    (tag) => !before.get(prefixKey(tag))?.some(({ version }) => compareVersions(version, tag.version) < 0)
  )
}
