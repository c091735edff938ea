// Whether the family that the names have chosen is still the project's own at a commit. docs/versions.md has the rule.
import { type PeeledRef, tagName } from '../../git/formats/ref.js'
import { type Commit, DAY, type History } from '../../git/history/commit-graph.js'
import type { BaseAndRange } from '../base.js'
import { highestEarlier } from '../search-tags.js'
import { asPlain, isByProduct, type VersionName } from '../tags/tag-name.js'
import { highestFirst, tagFilter, type VersionTag } from '../tags/version-tags.js'
import { compareVersions, isDate, type Version } from '../tags/version.js'
import { findOwnPrefix, isNamedAfter, type OwnPrefix } from './own-prefix.js'
import { groupByPrefix, isRelease, lowestOf, type PrefixedTag, refsOn } from './prefix-groups.js'
import type { TagReading } from './tag-reading.js'

/** A family that has had no release for this long, while another had some, has stopped. */
const LONG = 365 * DAY
/** Two releases of a family named after the repository are enough if the second comes this long after the old family's last. */
const A_SEASON = 90 * DAY
/** So many releases are more than "the last few tags" of a chart or a helper package. */
const MANY = 6

/** What the tags since the base say. */
export type PrefixChange =
  | { kind: 'changed'; prefix: OwnPrefix | undefined }
  /** The family has stopped, and no other is clearly its heir. These are the living ones' newest tags, the likeliest first. */
  | { kind: 'unclear'; activePrefixes: PrefixedTag[] }

/** Another family's releases since the chosen family's last. */
interface Rival {
  /** The newest first. */
  recent: PrefixedTag[]
  all: PrefixedTag[]
  isNamed: boolean
  /** From the chosen family's last release to this one's newest. */
  seconds: number
}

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
  const dateOf = ({ ref }: PrefixedTag): number => graph.date(graph.commit(ref.peeled))
  const rivalsAfter = (last: VersionTag): Rival[] =>
    [...groupByPrefix(since)].flatMap(([key, members]) => {
      const isNamed = isNamedAfter(members[0].prefix, hints.repositoryName)
      // A project that counts in numbers is not succeeded by days.
      const recent = members.filter(
        (tag) =>
          isRelease(tag) &&
          dateOf(tag) >= dateOf(last) &&
          (isNamed || isDate(tag.version) === isDate(last.version))
      )
      if (recent.length === 0 || (!isNamed && isByProduct(members[0].prefix))) return []
      return { recent, all: groups.get(key) ?? [], isNamed, seconds: dateOf(recent[0]) - dateOf(last) }
    })
  const judge = (last: VersionTag): PrefixChange | undefined =>
    chooseNewPrefix(history, last, tags.versions, rivalsAfter(last))
  if (base && !judge(base)) return undefined

  // The family may only seem to have stopped, because it is tagged on side branches.
  const last =
    highestEarlier(
      history,
      tags.versions.filter((tag) => !base || compareVersions(tag.version, base.version) > 0),
      commit
    ) ?? base
  if (last) return judge(last)
  // All its tags came later, so the commit keeps the family that it had.
  const prefix = findOwnPrefix(since.map(tagName), hints)
  return prefix?.prefix === reading.rules.prefix ? undefined : { kind: 'changed', prefix }
}

/** Where the chosen family has only candidates for its latest versions, the family that has their releases. */
function prefixOfReleases(
  base: VersionTag,
  own: readonly VersionTag[],
  others: readonly PeeledRef[]
): PrefixedTag | undefined {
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

function chooseNewPrefix(
  history: History,
  last: VersionTag,
  own: readonly VersionTag[],
  rivals: readonly Rival[]
): PrefixChange | undefined {
  const successors = rivals.filter((rival) => replacesPrefix(history, last, own, rival))
  const successor =
    successors.find(({ isNamed }) => isNamed) ??
    successors.find((one) => successors.every((other) => other === one || followsOn(one, other)))
  if (successor) {
    return {
      kind: 'changed',
      prefix: prefixOf(successor.recent[0], successor.isNamed ? 'named' : 'successor')
    }
  }
  // A named family that ran beside the chosen one and is now many releases ahead may be about to take over.
  const isPullingAhead = ({ isNamed, seconds, recent }: Rival): boolean =>
    isNamed &&
    seconds >= A_SEASON &&
    recent.length >= MANY &&
    compareVersions(recent[0].version, last.version) > 0 &&
    isNear(last.version, recent[0].version)
  const activePrefixes = rivals.filter((rival) => rival.seconds >= LONG || isPullingAhead(rival))
  const releases = activePrefixes.reduce((count, { recent }) => count + recent.length, 0)
  if (successors.length === 0 && releases < (activePrefixes.length > 1 ? MANY - 2 : MANY)) return undefined
  const weight = (rival: Rival): number =>
    successors.includes(rival) || rival.isNamed ? Number.MAX_SAFE_INTEGER : rival.recent.length
  const likeliest = [...new Set([...successors, ...activePrefixes])].sort((a, b) => weight(b) - weight(a))
  return { kind: 'unclear', activePrefixes: likeliest.map(({ recent }) => recent[0]) }
}

/** Whether all of one family's recent releases are above the other's, as after a second change of prefix. */
function followsOn(later: Rival, earlier: Rival): boolean {
  return compareVersions(later.recent[later.recent.length - 1].version, earlier.recent[0].version) > 0
}

function replacesPrefix(
  { graph, commitsAmong }: History,
  last: VersionTag,
  own: readonly VersionTag[],
  { recent, all, isNamed, seconds }: Rival
): boolean {
  const isAbove = ({ version }: VersionName): boolean => compareVersions(version, last.version) > 0
  const first = lowestOf(all.filter((tag) => isRelease(tag) && isAbove(tag)))
  const isLongAfter = seconds >= LONG
  const isOlderThanLast = ({ ref }: PrefixedTag): boolean =>
    commitsAmong([ref.peeled]).some(
      (commit) => graph.date(commit) < graph.date(graph.commit(last.ref.peeled))
    )
  const lowest = lowestOf(all) as PrefixedTag
  // A family that was ahead before the last release, or that goes on below it, has numbers of its own.
  const carriesOn =
    first !== undefined &&
    isAbove(recent[0]) &&
    isNear(last.version, first.version) &&
    (recent.includes(first) || !isOlderThanLast(first))
  if (!carriesOn) {
    return (
      isNamed && isLongAfter && recent.length >= 3 && (recent.includes(lowest) || !isOlderThanLast(lowest))
    )
  }

  const shared = own.filter(
    (tag) => isRelease(tag) && !isAbove(tag) && compareVersions(tag.version, lowest.version) >= 0
  )
  if (shared.length > 1) return isNamed && isLongAfter && recent.length >= MANY
  // The last release was a stray among this family's.
  if (own.filter((tag) => !isAbove(tag)).length === 1 && all.filter((tag) => !isAbove(tag)).length >= 3) {
    return true
  }
  if (isLongAfter) return recent.length >= 2
  return isNamed && isNextStep(last.version, first.version) && recent.length >= (seconds >= A_SEASON ? 2 : 3)
}

function isNear(from: Version, to: Version): boolean {
  return to.semver.major - from.semver.major <= 1 || (isDate(from) && isDate(to))
}

/** 9.2.2 may lead to 9.4.0 or 10.0.0. A new chart begins at 1.0.0 too, so leaving 0.x proves nothing. */
function isNextStep({ semver: from }: Version, { semver: to }: Version): boolean {
  return to.major === from.major ? to.minor - from.minor <= 2 : from.major > 0 && to.minor <= 1
}

function prefixOf(tag: PrefixedTag, reason: OwnPrefix['reason']): OwnPrefix | undefined {
  return asPlain(tag.name) ? undefined : { prefix: tag.prefix, reason }
}
