// What a project's commits and tags show of its habits, with no need for a replay.
import { isBuiltInType } from '../commits/classify.js'
import type { LogEntry } from '../commits/log-entry.js'
import { DAY } from '../git/history/commit-graph.js'
import { numbersByPattern } from '../plan/calendar-pattern.js'
import { writtenNumbers } from '../plan/next-prerelease.js'
import { printable } from '../text/printable.js'
import { isDate, type Version, ZERO } from '../version/tags/version.js'
import type { Draft, DraftSetting } from './draft.js'
import type { PastRelease, ReleasedPackage } from './past-releases.js'

type Dated = Pick<PastRelease, 'version' | 'date'>

const BOT = /\[bot\]|\b(?:dependabot|renovate|github-actions)\b|[-_ ]bot\b/i
/** Matches the titles that tools give to a first commit and to a release, which say nothing about people's habits. */
const ROUTINE_TITLE =
  /^(?:initial commit$|(?:release |bump version to )?v?\d+\.\d+\S*$|version packages\b|publish$)/i
/** A habit is judged by this many of a package's newest releases. */
const RECENT = 10
/** Few enough that a project which took up Conventional Commits lately is judged by what it does now. */
const RECENT_COMMITS = 50
/** A tag may be made a few days after its commit, and in another time zone. */
const DAYS_TO_TAG = [0, -1, 1, 2, 3]
/** The calendar patterns, grouped by how much of the date they show. A year of two digits alone could be any major. */
const PATTERNS = [
  [
    'YYYY-0M-0D',
    ...['.0M.0D', '.MM.DD', '.0M.DD', '.MM.0D', '0M0D'].flatMap((rest) => [`YYYY${rest}`, `YY${rest}`])
  ],
  ['.MM', '.0M', '0M'].flatMap((rest) => [`YYYY${rest}`, `YY${rest}`]),
  ['YYYY']
].map((periods) => periods.flatMap((period) => [`${period}.N`, period]))

function isClearMajority(count: number, total: number): boolean {
  return count > 0 && count * 3 >= total * 2
}

/** `bump: auto`, if a clear majority of the last commits that people wrote are conventional. The newest is first. */
export function conventionalBump(
  commits: readonly Pick<LogEntry, 'parents' | 'author' | 'headline' | 'header'>[]
): DraftSetting | undefined {
  const written = commits
    .filter(
      ({ parents, author = '', headline }) =>
        parents.length < 2 && !BOT.test(author) && !ROUTINE_TITLE.test(headline)
    )
    .slice(0, RECENT_COMMITS)
  // A title such as `parser: accept tabs` has the same form, but names a part of the code.
  const { length } = written.filter(({ header }) => header && isBuiltInType(header.type))
  if (!isClearMajority(length, written.length)) return undefined
  const why = `Recent commits are Conventional Commits (${length} of ${written.length}), so their types choose the next version.`
  return { key: 'bump', value: 'auto', why }
}

/** The calendars of the packages whose releases are dates. If all have the same, it is a setting of the whole project. */
export function calendarSettings(packages: readonly ReleasedPackage[]): DraftSetting[] {
  const found = packages
    .filter(({ releases }) => releases.length > 0)
    .map(({ name, releases }) => ({ name, newest: releases[0].name, pattern: calendarPattern(releases) }))
  const isShared = found.every(({ pattern }) => pattern === found[0].pattern)
  return found.slice(0, isShared ? 1 : undefined).flatMap(({ name, newest, pattern }) => {
    if (!pattern) return []
    const packageName = isShared ? '' : name
    return [
      {
        packageName,
        key: 'bump',
        value: 'calendar',
        why: `The tags are dates, such as ${printable(newest)}.`
      },
      { packageName, key: 'calendar', value: pattern, why: 'This is how the tags write the date.' }
    ]
  })
}

/** The calendar pattern of a package whose recent releases are dates. `releases` has the newest first. */
export function calendarPattern(releases: readonly Dated[]): string | undefined {
  const recent = releases.slice(0, RECENT)
  return patternOfCommitDates(recent) ?? patternOfNames(recent)
}

/** The most detailed pattern by which a clear majority of the releases spell their commits' dates. */
function patternOfCommitDates(recent: readonly Dated[]): string | undefined {
  const isOnItsDate = (pattern: string, { version, date }: Dated): boolean =>
    DAYS_TO_TAG.some((days) => fits(pattern, version, date + days * DAY))
  const ranked = PATTERNS.flatMap((group) =>
    group
      .map((pattern) => ({ pattern, fitting: recent.filter((one) => isOnItsDate(pattern, one)) }))
      .filter(({ fitting }) => isClearMajority(fitting.length, recent.length))
      .sort((a, b) => b.fitting.length - a.fitting.length)
  )
  // A project that has left its calendar has an ordinary version as its newest.
  return ranked.find(({ fitting }) => fitting[0] === recent[0] || isDate(recent[0].version))?.pattern
}

/** Where tags are made long after their commits, the names alone must show the pattern. */
function patternOfNames(recent: readonly Dated[]): string | undefined {
  if (recent.length === 0 || !isDate(recent[0].version)) return undefined
  const dates = recent.map(({ version }) => version).filter(isDate)
  return PATTERNS.flat().find((pattern) => dates.every((version) => fitsItsName(pattern, version)))
}

function fits(pattern: string, version: Version, date: number): boolean {
  const period = numbersByPattern(pattern.replace(/\.N$/, ''), ZERO, date)
  const written = writtenNumbers(version)
  // A pattern with no counter gains one for a second release in the same period.
  return written === period ? !pattern.endsWith('.N') : written.replace(/\.\d+$/, '') === period
}

function fitsItsName(pattern: string, version: Version): boolean {
  const joined = /^(\d{4})(\d\d)(\d\d)?$/.exec(version.written[0])
  const [year, month = 1, day = 1] = (joined?.slice(1).filter(Boolean) ?? version.written).map(Number)
  if (year >= 10_000) return false
  return fits(pattern, version, Date.UTC(year, month - 1, day >= 1 && day <= 31 ? day : 1) / 1000)
}

/**
 * The `needs` of the packages. A package needs one of its dependencies if it was released on the same commit
 * as a clear majority of that one's recent releases. First releases show nothing, and a cycle is left open.
 */
export function needsSettings(draft: Draft, packages: readonly ReleasedPackage[]): DraftSetting[] {
  const releasesOf = (name: string): PastRelease[] =>
    packages.find((pkg) => pkg.name === name)?.releases ?? []
  const needs = new Map<string, string[]>()
  const leadsTo = (from: string, to: string): boolean => {
    const reached = new Set([from])
    for (const name of reached) needs.get(name)?.forEach((next) => reached.add(next))
    return reached.has(to)
  }
  for (const { name, dependsOn } of draft.packages) {
    const own = releasesOf(name)
    const commits = new Set(own.map(({ ref }) => ref.peeled))
    const isFollowed = (other: string): boolean => {
      const since = own.at(-1)?.order ?? Infinity
      const chances = releasesOf(other)
        .filter(({ isFirst, order }) => !isFirst && order > since)
        .slice(0, RECENT)
      return isClearMajority(chances.filter(({ ref }) => commits.has(ref.peeled)).length, chances.length)
    }
    const needed = dependsOn.filter((other) => isFollowed(other) && !leadsTo(other, name))
    if (needed.length > 0) needs.set(name, needed)
  }
  const why = 'It depends on these packages, and has usually been released together with them.'
  return [...needs].map(([packageName, value]) => ({ packageName, key: 'needs', value, why }))
}
