import type { SemVer } from 'semver'
import { MilepostError } from '../errors/milepost-error.js'
import { bumped } from '../version/bump.js'
import { isDate, releaseOf, type Version } from '../version/tags/version.js'
import { type DayEvidence, showsDays } from './calendar-days.js'
import { writtenNumbers } from './next-prerelease.js'

/** A first number of two digits is taken for a year if that year is at most this long ago. */
const SHORT_YEARS_BACK = 10

/**
 * The next version as year.month.counter, where the counter restarts at 0 each month. If the date is not in a later
 * month than the base, even because of a wrong clock, only the counter goes up.
 */
export function calendarTarget(base: Version, seconds: number, evidence: DayEvidence): SemVer {
  const date = new Date(seconds * 1000)
  const { major, minor } = base.semver
  const yearsBack = (date.getUTCFullYear() % 100) - major
  const hasShortYear =
    base.written[0].length === 2 &&
    minor >= 1 &&
    minor <= 12 &&
    yearsBack >= -1 &&
    yearsBack <= SHORT_YEARS_BACK
  if (showsDays(base, hasShortYear || isDate(base), evidence)) {
    throw new MilepostError(
      'bad-input',
      `${writtenNumbers(base)} seems to show a day, which bump: calendar would take for a counter`,
      'Set the input calendar to the pattern of the tags, such as YYYY.0M.0D, or YYYY.MM.N if it is a counter.'
    )
  }
  const month = releaseOf({
    major: date.getUTCFullYear() % (hasShortYear ? 100 : Infinity),
    minor: date.getUTCMonth() + 1,
    patch: 0
  })
  const counted = bumped(base, 'patch')
  return month.compare(counted) > 0 ? month : counted
}
