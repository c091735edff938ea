import { MilepostError } from '../errors/milepost-error.js'
import { quote } from '../text/printable.js'
import { parseVersion, type Version } from '../version/tags/version.js'
import { writtenNumbers } from './next-prerelease.js'

/** The numbers that the pattern gives the release after `base`, as its tag writes them. */
export function numbersByPattern(pattern: string, base: Version, seconds: number): string {
  const hasCounter = pattern.endsWith('.N')
  const period = spellPeriod(pattern.replace(/\.N$/, ''), seconds)
  const ours = period.split(/[.-]/).map(Number)
  const theirs = base.written.map(Number)
  const lead = ours.map((number, at) => number - (theirs.at(at) ?? 0)).find(Boolean) ?? 0
  if (lead < 0) {
    throw new MilepostError(
      'bad-input',
      `calendar: ${quote(pattern)} gives ${period} for the newest commit, which would go backwards from ${writtenNumbers(base)}`,
      'Release a later commit, as its date in UTC counts; or choose a pattern that sorts above the base, or exclude that tag.'
    )
  }
  const used = theirs.at(ours.length) ?? base.suffix.python.post ?? 0
  // A pre-release of this period has kept its counter for its own release.
  const isKept = base.isPrerelease && !theirs.slice(ours.length + 1).some(Boolean)
  const counter = lead > 0 ? 0 : isKept ? used : used + 1
  return hasCounter || counter > 0 ? `${period}.${counter}` : period
}

/** Fails for a name that the next run could not rest on. */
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
