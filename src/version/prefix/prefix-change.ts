// Detects that a project changed its prefix, as when v1.4.0 is followed by app-1.5.0 and app-1.6.0. The "current"
// prefix is the one chosen so far, at first from the tags' names alone. docs/versions.md has the rules.
import { type PeeledRef, tagName } from '../../git/formats/ref.js'
import { type Commit, type CommitGraph, DAY, type History } from '../../git/history/commit-graph.js'
import type { BaseAndRange } from '../base.js'
import { dateOf, highestEarlier, tagsOnCommits } from '../search-tags.js'
import { isByProduct, parseUnprefixed } from '../tags/tag-name.js'
import {
  compareMinors,
  highestFirst,
  highestOf,
  isHigher,
  lowestOf,
  releasesLowerThan,
  tagFilter,
  type VersionTag
} from '../tags/version-tags.js'
import { compareVersions, isDate } from '../tags/version.js'
import { findOwnPrefix, isNamedAfter, type OwnPrefix } from './own-prefix.js'
import { groupByPrefix, isRelease, refsOn } from './prefix-groups.js'
import type { TagReading } from './tag-reading.js'

const YEAR = 365 * DAY
/** This many releases are too many to dismiss as a few tags of a Helm chart or a helper package. */
const MANY_RELEASES = 5

/** What the tags since the base show about the prefix. */
export type PrefixChange =
  | { kind: 'changed'; prefix: OwnPrefix | undefined }
  /** Another prefix may have replaced the current one. `activePrefixes` has each one's newest tag, the likeliest first. */
  | { kind: 'unclear'; activePrefixes: VersionTag[] }

/** A prefix that only `outlasts` the current one, by a year, is worth a warning once there are many such releases. */
type Verdict = 'replaces' | 'may-replace' | 'outlasts' | 'unrelated'

/** Another prefix, which has had releases since the current prefix's last one. */
interface Rival {
  /** Those releases, newest first. */
  recent: VersionTag[]
  /** All its releases, at any time. */
  all: VersionTag[]
  isNamed: boolean
}

type JudgedRival = Rival & { verdict: Verdict }

/** Returns undefined if the current prefix is still the project's at this commit. */
export function findPrefixChange(
  history: History,
  commit: Commit,
  { hints, refs, rules, tags, base, range }: TagReading & BaseAndRange
): PrefixChange | undefined {
  if (!hints || tags.versions.length === refs.length) return undefined
  const whyFiltered = tagFilter({ ...rules, prefix: undefined })
  const own = new Set(tags.versions.map(({ ref }) => ref))
  const others = refs.filter((ref) => !own.has(ref) && !whyFiltered(ref))
  const ofReleases = base?.version.isPrerelease ? prefixOfReleases(base, tags.versions, others) : undefined
  if (ofReleases) return changeTo(ofReleases, 'releases')
  const since = refsOn(history.graph, range, others)
  if (since.length === 0) return undefined

  const groups = groupByPrefix(others)
  const rivals = [...groupByPrefix(since)].map(([key, members]) => ({
    recent: members.filter(isRelease),
    all: (groups.get(key) ?? []).filter(isRelease),
    isNamed: isNamedAfter(members[0].prefix, hints.repositoryName)
  }))
  if (base && !findChangeAfter(history, base, tags.versions, rivals)) return undefined

  // The current prefix may only seem abandoned because its releases are tagged on side branches, so look there too.
  const higher = tags.versions.filter((tag) => !base || isHigher(tag, base))
  const last = highestEarlier(history, higher, commit) ?? base
  if (last) return findChangeAfter(history, last, tags.versions, rivals)
  // All the tags with the current prefix are newer than this commit. Choose among the tags in its history instead, so
  // that an old commit keeps the version that it had.
  const prefix = findOwnPrefix(since.map(tagName), hints)
  return prefix?.prefix === rules.prefix ? undefined : { kind: 'changed', prefix }
}

/** Supposing that `last` is the last of the current prefix's tags, which are `own`, decides whether a rival took over. */
function findChangeAfter(
  history: History,
  last: VersionTag,
  own: readonly VersionTag[],
  sinceBase: readonly Rival[]
): PrefixChange | undefined {
  const { graph } = history
  const run = [last, ...releasesLowerThan(own, last).filter(isRelease)]
  // Neither a chart nor dated tags such as deploy-2025.11.05 replace v1.2.3, unless named after the repository.
  const mayFollow = (tag: VersionTag, isNamed: boolean): boolean =>
    dateOf(graph, tag) >= dateOf(graph, last) &&
    (isNamed || (!isByProduct(tag.prefix) && isDate(tag.version) === isDate(last.version)))
  const rivals = sinceBase
    .map((rival) => ({ ...rival, recent: rival.recent.filter((tag) => mayFollow(tag, rival.isNamed)) }))
    .filter(({ recent }) => recent.length > 0)
  // Most are helper packages with lower numbers, which need no older tag's commit. The others share one request.
  const toRead = rivals.filter((rival) => !isHelper(graph, run, rival)).flatMap(({ all }) => [...all, ...run])
  const onCommits = new Set(tagsOnCommits(history, toRead))
  return chooseAmong(rivals.map((rival) => ({ ...rival, verdict: judge(graph, run, rival, onCommits) })))
}

/** Whether the rival looks like a small helper package, whose numbers are lower than those of the project's `run`. */
function isHelper(graph: CommitGraph, run: VersionTag[], { recent: [newest], isNamed }: Rival): boolean {
  return run.length > 1 && !isHigher(newest, run[0]) && !(isNamed && isYearAfter(graph, newest, run[0]))
}

/**
 * Some projects tag pre-releases with one prefix and releases with another: v2.0.0-rc.1, and then app-2.0.0. If exactly
 * one other prefix has the releases for most of the latest pre-releases, this returns one of its tags.
 */
function prefixOfReleases(
  base: VersionTag,
  own: readonly VersionTag[],
  others: readonly PeeledRef[]
): VersionTag | undefined {
  const lastRelease = highestOf(own.filter(isRelease))
  const pending = own.filter((tag) => !isHigher(tag, base) && (!lastRelease || isHigher(tag, lastRelease)))
  const numbers = new Set(pending.map(({ version }) => version.numbers))
  // One match may be chance, unless that version is all that the current prefix has.
  const enough = !lastRelease && numbers.size === 1 ? 1 : Math.max(2, numbers.size / 2)
  const found = [...groupByPrefix(others).values()]
    .map((group) => group.filter((tag) => isRelease(tag) && numbers.has(tag.version.numbers)))
    .filter((matches) => matches.length >= enough && !isByProduct(matches[0].prefix))
  return found.length === 1 ? found[0][0] : undefined
}

/** Weighs another prefix's releases against the current prefix's, which are `run`, highest first. */
function judge(graph: CommitGraph, run: VersionTag[], rival: Rival, onCommits: Set<VersionTag>): Verdict {
  const { all, recent, isNamed } = rival
  const [last, newest, oldest] = [run[0], recent[0], recent[recent.length - 1]]
  const isAhead = isHigher(newest, last)
  const isYearLater = isYearAfter(graph, newest, last)
  const ifOtherPackage = isYearLater ? 'outlasts' : 'unrelated'
  if (isHelper(graph, run, rival)) return ifOtherPackage
  const isOnCommit = (tag: VersionTag): boolean => onCommits.has(tag)
  const earlier = all.filter((tag) => isOnCommit(tag) && dateOf(graph, tag) < dateOf(graph, last))
  const previous = earlier.sort(highestFirst).find(({ version }) => version.numbers !== last.version.numbers)

  const first = lowestOf(all.filter((tag) => isHigher(tag, last))) ?? last
  const { major } = last.version.semver
  // A new package, such as a Helm chart, often begins at 1.0.0, so that step from 0.x counts only after a year.
  const isNextMajor = first.version.semver.major - major <= (major > 0 || isYearLater ? 1 : 0)
  const carriesOn =
    isAhead &&
    compareMinors(oldest, last) >= 0 &&
    !earlier.includes(first) &&
    (isNextMajor || isDate(last.version))

  // A prefix that has a single tag, in the middle of another prefix's releases, may be a slip.
  if (run.length === 1 && earlier.length > 1) return carriesOn ? 'replaces' : 'may-replace'
  if (previous && ranBeside(graph, run.filter(isOnCommit), previous, newest)) {
    const isTakingOver = isNamed && carriesOn && recent.length >= MANY_RELEASES
    if (isTakingOver && isYearLater) return 'replaces'
    return isTakingOver && compareMinors(newest, last) > 0 ? 'may-replace' : ifOtherPackage
  }
  if (carriesOn && recent.length >= 2 && (isNamed || isYearLater)) return 'replaces'
  if (recent.length >= 3 && isNamed && isYearLater) return 'replaces'
  return isAhead ? 'may-replace' : ifOtherPackage
}

/**
 * Two spellings of one run of releases take turns. Another package repeats the run's numbers, is out of order with them,
 * or only adds patches to them. `previous` is its highest release before the run's last one.
 */
function ranBeside(graph: CommitGraph, run: VersionTag[], previous: VersionTag, newest: VersionTag): boolean {
  const isOutOfOrder = (tag: VersionTag): boolean =>
    (dateOf(graph, tag) - dateOf(graph, previous)) * compareVersions(tag.version, previous.version) <= 0
  const addsPatch = (tag: VersionTag): boolean =>
    isHigher(tag, run.find((own) => compareMinors(own, tag) === 0) ?? tag)
  return run.some(isOutOfOrder) || (addsPatch(previous) && addsPatch(newest))
}

function chooseAmong(rivals: readonly JudgedRival[]): PrefixChange | undefined {
  const successors = rivals.filter(({ verdict }) => verdict === 'replaces')
  // After two changes of prefix, all the releases of the second are higher than those of the first.
  const follows = (later: Rival, { recent }: Rival): boolean =>
    later.recent.every((tag) => isHigher(tag, recent[0]))
  const successor =
    successors.find(({ isNamed }) => isNamed) ??
    successors.find((one) => successors.every((other) => other === one || follows(one, other)))
  if (successor) return changeTo(successor.recent[0], successor.isNamed ? 'named' : 'successor')
  const isLikely = ({ verdict }: JudgedRival): boolean => verdict !== 'outlasts'
  const active = rivals.filter(({ verdict }) => verdict !== 'unrelated')
  if (!active.some(isLikely) && active.flatMap(({ recent }) => recent).length < MANY_RELEASES) {
    return undefined
  }
  const rank = (rival: JudgedRival): number => Number(rival.isNamed) + Number(isLikely(rival))
  active.sort((a, b) => rank(b) - rank(a) || b.recent.length - a.recent.length)
  return { kind: 'unclear', activePrefixes: active.map(({ recent }) => recent[0]) }
}

function isYearAfter(graph: CommitGraph, tag: VersionTag, other: VersionTag): boolean {
  return dateOf(graph, tag) - dateOf(graph, other) >= YEAR
}

function changeTo(tag: VersionTag, reason: OwnPrefix['reason']): PrefixChange {
  return { kind: 'changed', prefix: parseUnprefixed(tag.name) ? undefined : { prefix: tag.prefix, reason } }
}
