import type { SemVer } from 'semver'
import { MilepostError } from '../errors/milepost-error.js'
import { setting } from '../errors/remedies.js'
import type { Defaulted, VersionOptions } from '../options/options.js'
import type { TagRules } from '../options/settings.js'
import { quote, quoteSome } from '../text/printable.js'
import { type Bump, type BumpInput, isByCalendar } from '../version/bump.js'
import { packageTags } from '../version/prefix/tag-reading.js'
import { isInSeries, rankedAfter } from '../version/tags/series.js'
import { parseWithPrefix, type VersionName, versionNameReader } from '../version/tags/tag-name.js'
import type { VersionTag } from '../version/tags/version-tags.js'
import { compareVersions, parseVersion, type Version, ZERO } from '../version/tags/version.js'
import { bumpFromLog, type Log } from './bump-from-log.js'
import { atLeast, type BumpPlan, calendarBump, fixedBump } from './bump-plan.js'
import { type DayEvidence, isDateAndCounter, patchAsCounter } from './calendar-days.js'
import { readDated } from './calendar-pattern.js'
import type { Dependency } from './dependencies.js'
import { describeStepInSentence } from './describe-step.js'
import { fitToLines } from './line-plan.js'
import { isAfter, nextPrerelease, writtenNumbers } from './next-prerelease.js'
import { spellNext, type Versions, versionsWithPrefix } from './spell-next.js'
import { nameLike, tagFor } from './spell-tag.js'

export interface ReleasePlan extends BumpPlan {
  /** The base's version. With no base, it is the input `default`, or 0.0.0. */
  from: Version
  /**
   * The next version, or `from` if there is nothing to release. Use it for comparing, and `nextVersion` for showing.
   */
  next: Version
  nextVersion: string
  nextTag: string
  /** One sentence that says what the next release is. `reasons` are shown after it. */
  summary: string
  /** `from`, spelled as a tag. */
  fromTag: string
  /** Whether no version tag comes before this one. */
  isFirst?: boolean
}

export type PlanOptions = Pick<VersionOptions, 'default' | 'minimum' | 'prerelease' | 'calendar'> &
  Pick<Defaulted, 'always'> &
  BumpInput

/** What a plan must know of the commit, besides its version tags. */
export interface PlanFacts {
  id: string
  /** The date on which the last commit that counts landed; undefined when none counts. */
  date: number | undefined
  /** The date of the base's commit, where it is known. Only `bump: calendar` needs it. */
  baseDate?: number | undefined
  /** For a package that has no tag yet, the style of its first one: with a `v` if the other packages use one. */
  firstTagModel?: VersionName | undefined
  /** Whether the package may have tags that are not known, as in a source archive. */
  lacksTags?: boolean
  /** The needed packages that were released since the base, if any, and the commit's date. */
  dependencies?: { released: readonly Dependency[]; date: number } | undefined
  /** Whether the base is a pre-release whose release branch has just been merged into the main one. */
  hasMergedRelease?: boolean
  /** Needed only when `readsCommits` says so. */
  log?: Log | undefined
  /** Whether the commit being planned is in the history of a tag on another commit. */
  isIn(tag: VersionTag): boolean
}

export function readsCommits(options: PlanOptions): boolean {
  return options.bump === 'auto' || options.bump === 'release'
}

export function planRelease(versions: Versions, facts: PlanFacts, options: PlanOptions): ReleasePlan {
  const { base, rules, tags } = versions
  const model = base ?? assumedName(options.default, rules)
  if (!model && !options.always) {
    const remedy = 'Create a tag such as v1.0.0, check prefix and match, or set default or always.'
    throw new MilepostError('no-tag', `no version tag is reachable from ${facts.id}`, remedy)
  }
  const from = model?.version ?? ZERO
  const start = startOfBump(versions, from)
  const byCommits = withCounter(planBump(versions, facts, start, options), start, versions)
  const inLines = fitToLines(byCommits, start, versions, readsCommits(options))
  const bumpPlan = atLeast(options.minimum, start, inLines)
  // A branch with no version tag of its own spells its first one like those of the other branches.
  const spelling = versions.unreleased?.base ?? model ?? tags.versions.at(-1) ?? facts.firstTagModel
  const siblings = tags.versions
    .filter(({ prefix }) => prefix === spelling?.prefix)
    .map(({ version }) => version)
  const fromTag = base?.name ?? tagFor(from.semver.raw, spelling, siblings, rules)
  if (bumpPlan.bump === 'none') {
    return withoutRelease({ ...bumpPlan, from, fromTag }, 'There is nothing to release.')
  }

  const label = options.bump === 'release' ? undefined : options.prerelease
  const nameFacts = { versions, from, model: spelling, siblings, isIn: facts.isIn }
  const text = spellNext(nameFacts, bumpPlan, label)
  const written = bumpPlan.dated ? readDated(text) : parseVersion(text)
  const next = written ? rankedAfter(written, from) : ZERO
  const nextVersion = written?.semver.raw ?? text
  const nextTag = nameLike(text, spelling, rules)
  const warnings = [...(bumpPlan.warnings ?? [])]
  if (!written) warnings.push(`next-tag ${quote(nextTag)} is not a version. ${remedyForNoVersion(from)}`)
  else if (compareVersions(from, next) >= 0) {
    warnings.push(
      `next-version ${nextVersion} is not higher than ${from.semver.raw}: set prerelease to a label that comes later than ${quote(options.prerelease ?? '')}.`
    )
  }
  const isFirst = !base && !versions.unreleased?.base
  const plan = { ...bumpPlan, from, fromTag, isFirst, next, nextVersion, nextTag, warnings }
  return { ...plan, summary: `The next release is ${quote(nextTag)}, ${describeStepInSentence(plan)}.` }
}

/** What to do if a bump leads to a name that is not a version, as a patch leads from 2024-01-31 to 2024-01-32. */
export function remedyForNoVersion({ separator }: Version): string {
  return separator === '-'
    ? `Your tags are dates, so set ${setting('bump', 'calendar')} and ${setting('calendar', 'YYYY-0M-0D')}.`
    : 'Check prefix, bump and prerelease.'
}

/** Whether the rules that end in `in 0.x` apply. With no base, the input `default` says where the project stands. */
export function isInZero(base: VersionTag | undefined, options: PlanOptions, rules: TagRules): boolean {
  return ((base ?? assumedName(options.default, rules))?.version ?? ZERO).semver.major === 0
}

/** The plan for a commit that gets no tag: the next version is the present one. */
export function withoutRelease(
  plan: Omit<ReleasePlan, 'next' | 'nextVersion' | 'nextTag' | 'summary'>,
  summary: string
): ReleasePlan {
  return {
    ...plan,
    bump: 'none',
    next: plan.from,
    nextVersion: plan.from.semver.raw,
    nextTag: plan.fromTag,
    summary
  }
}

function bumpFromInput(versions: Versions, facts: PlanFacts, from: Version, options: PlanOptions): BumpPlan {
  const { date, log } = facts
  const { bump } = options
  const byCommits = readsCommits(options)
    ? bumpFromLog(log as Log, from, versions.base?.prefix ?? '')
    : undefined
  // With `bump: release` and a calendar, the commits say whether there is something to release, and the date says what.
  if (byCommits && (!isByCalendar(options) || byCommits.bump === 'none' || byCommits.asked)) return byCommits
  if (date === undefined) return fixedBump(from, 'none')
  if (bump === 'major' || bump === 'minor' || bump === 'patch') return fixedBump(from, bump)
  return {
    ...calendarBump(from, date, options.calendar, dayEvidence(versions, facts)),
    warnings: byCommits?.warnings ?? []
  }
}

/** A package with nothing of its own to release gets a patch when one that it needs is released. */
function bumpForChanges(versions: Versions, facts: PlanFacts, from: Version, options: PlanOptions): BumpPlan {
  const own = bumpFromInput(versions, facts, from, options)
  if (own.bump !== 'none' || !facts.dependencies) return own
  const { released, date } = facts.dependencies
  const reason = `It needs ${quoteSome(released.map(({ name, version }) => `${name} ${version}`))}.`
  const patch = isByCalendar(options)
    ? calendarBump(from, date, options.calendar, dayEvidence(versions, facts))
    : fixedBump(from, 'patch')
  return { ...own, ...patch, reasons: [reason] }
}

function dayEvidence(versions: Versions, { lacksTags, baseDate }: PlanFacts): DayEvidence {
  return { others: lacksTags ? undefined : versionsWithPrefix(versions), baseDate }
}

/** The version that the bump applies to. That is usually the base's. */
function startOfBump({ unreleased, otherLines = [] }: Versions, from: Version): Version {
  const followed = unreleased?.base
  if (!followed) return from
  // If `release/2.4` has v2.4.0-rc.1, that branch will release 2.4.0, so this one counts on from 2.4.0.
  const isAnothers = otherLines.some(({ newest }) => newest === followed)
  return (isAnothers ? parseVersion(followed.version.numbers) : undefined) ?? followed.version
}

function planBump(versions: Versions, facts: PlanFacts, from: Version, options: PlanOptions): BumpPlan {
  const { base } = versions
  const bumpPlan = bumpForChanges(versions, facts, from, options)
  if (bumpPlan.bump !== 'none' || !base || !from.isPrerelease) return bumpPlan

  // Even with no new changes, a pre-release can be promoted: beta.2 to the release, or to a later label such as rc.
  const promotion = {
    ...bumpPlan,
    bump: kindOf(bumpPlan.target),
    promotes: true,
    // A promotion keeps the date that the pre-release has.
    dated: options.calendar ? writtenNumbers : undefined,
    reasons: [`It promotes ${quote(base.name)}.`]
  }
  const notPromoted = (reason: string): BumpPlan => ({ ...bumpPlan, reasons: [...bumpPlan.reasons, reason] })
  const label = options.prerelease
  if (options.bump === 'release' || (facts.hasMergedRelease && !label)) return promotion
  if (label && !isInSeries(from, label)) {
    const isLater = isAfter(nextPrerelease(from.numbers, label, from, []), from)
    const isReleased = packageTags(versions, base.prefix).some(
      ({ version }) => !version.isPrerelease && version.numbers === from.numbers
    )
    if (isLater && !isReleased) return promotion
    const why = isReleased ? `${from.numbers} has been released` : 'that label would give a lower version'
    return notPromoted(`${quote(base.name)} is not promoted to ${quote(label)}, as ${why}.`)
  }
  const hint = `To promote ${quote(base.name)} to a release, set ${setting('bump', 'release')}.`
  return options.bump === 'auto' ? notPromoted(hint) : bumpPlan
}

/** Turns a patch into the next counter of a date, unless `Release-As`, a pattern or a line such as 20250412.0.x forbids it. */
function withCounter(bumpPlan: BumpPlan, from: Version, versions: Versions): BumpPlan {
  const isFixed = bumpPlan.asked ?? bumpPlan.dated ?? (versions.line?.numbers.length ?? 0) > 1
  if (isFixed || !isDateAndCounter(from)) return bumpPlan
  const others = packageTags(versions, versions.base?.prefix ?? '').map(({ version }) => version)
  return { ...bumpPlan, target: patchAsCounter(bumpPlan.target, from, others) }
}

function kindOf({ minor, patch }: SemVer): Bump {
  return patch > 0 ? 'patch' : minor > 0 ? 'minor' : 'major'
}

/** Parses the input `default`, which may be written with or without the prefix. Undefined if it is not a version. */
function assumedName(name: string | undefined, rules: TagRules): VersionName | undefined {
  if (!name) return undefined
  const bare = parseWithPrefix(name, '')
  return bare ? { ...bare, prefix: rules.prefix ?? '' } : versionNameReader(rules)(name)
}
