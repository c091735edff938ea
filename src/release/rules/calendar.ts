import type { SemVer } from 'semver'
import { bumped } from '../../version/rules/bump.js'
import { releaseOf, type Version } from '../../version/rules/version.js'

/** A first number of two digits is taken for a year if that year is at most this long ago. */
const SHORT_YEARS_BACK = 10

/** Year, month and a counter that starts from 0 each month. It never falls below the base, whatever the clock said. */
export function calendarTarget(base: Version, seconds: number): SemVer {
  const date = new Date(seconds * 1000)
  const { major, minor } = base.semver
  const yearsBack = (date.getUTCFullYear() % 100) - major
  const hasShortYear =
    base.written[0].length === 2 &&
    minor >= 1 &&
    minor <= 12 &&
    yearsBack >= -1 &&
    yearsBack <= SHORT_YEARS_BACK
  const month = releaseOf({
    major: date.getUTCFullYear() % (hasShortYear ? 100 : Infinity),
    minor: date.getUTCMonth() + 1,
    patch: 0
  })
  const counted = bumped(base, 'patch')
  return month.compare(counted) > 0 ? month : counted
}
