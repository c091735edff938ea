import { MilepostError } from '../errors/milepost-error.js'
import { quote } from '../text/printable.js'
import { parseVersion, type Version } from '../version/tags/version.js'
import { writtenNumbers } from './next-prerelease.js'

/**
 * The numbers of the release after `base`, at the time `seconds`. For the pattern YYYY.0M.N in March 2025, they are
 * 2025.03.0 after 2025.02.4, and 2025.03.1 after 2025.03.0.
 */
export function numbersByPattern(pattern: string, base: Version, seconds: number): string {
  const hasCounter = pattern.endsWith('.N')
  const period = spellPeriod(pattern.replace(/\.N$/, ''), seconds)
  const periodNumbers = period.split(/[.-]/).map(Number)
  const baseNumbers = base.written.map(Number)
  const aheadBy = periodNumbers.map((number, at) => number - (baseNumbers.at(at) ?? 0)).find(Boolean) ?? 0
  if (aheadBy < 0) {
    throw new MilepostError(
      'bad-input',
      `calendar: ${quote(pattern)} gives ${period} for the newest commit, which would go backwards from ${writtenNumbers(base)}`,
      'Release a later commit, as its date in UTC counts; or choose a pattern that sorts above the base, or exclude that tag.'
    )
  }
  const used = baseNumbers.at(periodNumbers.length) ?? base.suffix.python.post ?? 0
  // A pre-release does not use up its counter: 2025.03.1-rc.1 is followed by 2025.03.1.
  const isKept = base.isPrerelease && !baseNumbers.slice(periodNumbers.length + 1).some(Boolean)
  const counter = aheadBy > 0 ? 0 : isKept ? used : used + 1
  return hasCounter || counter > 0 ? `${period}.${counter}` : period
}

/** Parses a version that a calendar pattern gave. It throws if that fails, as the next run would not see the tag. */
export function readDated(text: string): Version {
  const version = parseVersion(text)
  if (version) return version
  throw new MilepostError(
    'bad-input',
    `calendar gives ${quote(text)}, which would not be read as a version`,
    'Choose a pattern with dots, such as YYYY.0M.0D.'
  )
}

function spellPeriod(pattern: string, seconds: number): string {
  const [year, month, day] = new Date(seconds * 1000).toISOString().split(/[-T]/)
  const fields: Record<string, string> = {
    YYYY: year,
    YY: String(Number(year) % 100),
    MM: String(Number(month)),
    '0M': month,
    DD: String(Number(day)),
    '0D': day
  }
  return pattern.replace(/YYYY|YY|MM|0M|DD|0D/g, (field) => fields[field])
}
