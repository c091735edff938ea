import type { SemVer } from 'semver'
import { DAY } from '../git/history/commit-graph.js'
import { groupBy } from '../text/collections.js'
import { compareVersions, isDate, releaseOf, type Version } from '../version/tags/version.js'

/** What helps to decide whether the 14 in a tag such as 2025.3.14 is a day or a counter. */
export interface DayEvidence {
  /** The package's versions; undefined where they cannot be known. */
  others: readonly Version[] | undefined
  /** The date of the base's commit. */
  baseDate: number | undefined
}

const DATE_WITHOUT_SEPARATORS = /^(?:19|20)?\d\d(?:0[1-9]|1[0-2])(?:0[1-9]|[12]\d|3[01])$/
/** A counter may skip a few numbers because of failed releases. This many skipped in one month suggest days. */
const MANY_GAPS = 7
const RECENT_MONTHS = 3

/**
 * Whether the base has a day in it, which `bump: calendar` would mistake for the counter of year.month.counter.
 * `hasYear` says whether the base's first number is a year.
 */
export function showsDays(base: Version, hasYear: boolean, { others, baseDate }: DayEvidence): boolean {
  if (DATE_WITHOUT_SEPARATORS.test(base.written[0])) return true
  const [year, month, third = 0] = base.written.map(Number)
  if (!hasYear || !(month >= 1 && month <= 12) || third < 1 || third > 31) return false
  if (base.separator === '-') return true

  const months = recentMonths(base, others ?? [])
  const thirds = months.map((tags) => [...new Set(tags.map(({ written }) => Number(written[2])))])
  if (thirds[0].some((number) => number === 0 || number > 31)) return false
  const gaps = thirds.map((numbers) => Math.max(...numbers) - numbers.filter(Boolean).length)
  // The project uses a counter if an earlier month has a release numbered 0, or several releases without a gap.
  const isCounted = thirds
    .slice(1)
    .some((numbers, at) => numbers.includes(0) || (numbers.length > 1 && gaps[at + 1] === 0))
  if (isCounted && gaps[0] <= 1) return false
  if (months[0].some(({ written }) => written[2].startsWith('0'))) return true
  if (!others) return false

  const shown = Date.UTC(year < 100 ? 2000 + year : year, month - 1, third) / 1000
  // A tag may be made some days after its commit, and in any time zone.
  const isOnItsDay = baseDate !== undefined && baseDate > shown - 3 * DAY && baseDate < shown + 2 * DAY
  const brokenMonths = gaps.filter((count) => count > 1).length
  return gaps[0] >= MANY_GAPS || brokenMonths > 1 || (isOnItsDay && (gaps[0] > 0 || brokenMonths > 0))
}

/** Whether the version is a date in one number, with at most a counter after it, as 20250412.1 and 202504.0 are. */
export function isDateAndCounter(version: Version): boolean {
  const { written } = version
  const isDated = DATE_WITHOUT_SEPARATORS.test(written[0]) || (isDate(version) && written[0].length > 4)
  return isDated && written.length <= 2
}

/**
 * A date with a counter has no place for a patch, so the counter rises: 20250412.0 is followed by 20250412.1. A project
 * whose last release within a date had a third number, as 20250301.0.1 has, keeps to that.
 */
export function patchAsCounter(target: SemVer, base: Version, others: readonly Version[]): SemVer {
  if (target.patch === 0 || !isDateAndCounter(base)) return target
  const example = [base, ...others]
    .filter(({ written }) => written[0].length === base.written[0].length && written.slice(1).some(Number))
    .filter((version) => compareVersions(version, base) <= 0)
    .sort(compareVersions)
    .at(-1)
  if (Number(example?.written.at(2)) > 0) return target
  return releaseOf({ major: target.major, minor: target.minor + 1, patch: 0 })
}

/** Groups the versions by month: first the base's month, and then the latest earlier months that have a version. */
function recentMonths(base: Version, others: readonly Version[]): Version[][] {
  const monthOf = ({ semver }: Version): number => semver.major * 12 + semver.minor
  const dated = [base, ...others].filter(
    (version) => version.written.length > 2 && monthOf(version) <= monthOf(base)
  )
  return [...groupBy(dated, monthOf).values()]
    .filter(([version]) => base.semver.major - version.semver.major <= 1)
    .sort(([a], [b]) => monthOf(b) - monthOf(a))
    .slice(0, RECENT_MONTHS)
}
