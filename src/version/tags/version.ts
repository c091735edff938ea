import SemVer from 'semver/classes/semver.js'
import { parseSuffix, type Suffix } from './suffix.js'

export interface Version {
  /** Orders versions. A post-release, and a fourth number, make a pre-release of the next patch here. */
  semver: SemVer
  /** What follows the plus sign, or nothing. */
  build: string
  /** The tag's numbers without padding, filled up to three: `1.02` gives 1.2.0. */
  numbers: string
  /** The digits of each number that was written. */
  written: string[]
  separator: '.' | '_' | '-'
  suffix: Suffix
  /** What followed the numbers, as it was written. */
  suffixText: string
  isPrerelease: boolean
}

const YEAR = '(?:19[7-9]\\d|2[01]\\d\\d)'
/** Hyphens separate numbers only in a whole date, because elsewhere a hyphen begins a pre-release. */
const ISO_DATE = `${YEAR}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\\d|3[01])(?!\\d)`
const PARTS = new RegExp(
  `^(${ISO_DATE}|\\d+(?:(?:\\.\\d+){1,3}|(?:_\\d+){1,3})?)([^+]*)(?:\\+([0-9A-Za-z-]+(?:\\.[0-9A-Za-z-]+)*))?$`
)
const WHOLE_DATE = new RegExp(
  `^${YEAR}(?:[._-](?:0?[1-9]|1[0-2])(?:[._-](?:0?[1-9]|[12]\\d|3[01]))?|\\d{4})$`
)
/** A year alone, or with more of a date or a time run on. */
const DATED_NUMBER = new RegExp(`^${YEAR}(?:\\d\\d){0,5}$`)
/** After a single number, only a numbered stage makes a version: `16_BETA1` is a version, and `2-beta` or `7c3` is not. */
const NUMBERED_STAGE = /^[-_.]?(alpha|beta|rc)[-_.]?\d+$/i
/** `1_1_1a` is not PEP 440's alpha. It is a version only as a later release of 1_1_1: see letter-releases.ts. */
const LONE_LETTER = /^[a-z]$/i
/** node-semver takes 256 characters at most, and a version between tags is longer than its tag. */
const LONGEST = 200

export const ZERO = parseVersion('0.0.0') as Version

/** One to four numbers, with dots or underscores, or a date with hyphens, and a suffix of SemVer, PEP 440 or Maven. Undefined for anything else. */
export function parseVersion(text: string): Version | undefined {
  const parts = text.length <= LONGEST && PARTS.exec(text)
  if (!parts) return undefined
  const [, digits, suffixText, build = ''] = parts
  const isOneNumber = !/[._-]/.test(digits)
  const separator = (/[_-]/.exec(digits)?.[0] ??
    (isOneNumber && suffixText.startsWith('_') ? '_' : '.')) as Version['separator']
  const followsDate = suffixText !== '' && WHOLE_DATE.test(digits)
  const suffix = parseSuffix(
    separator === '_' ? suffixText.replace(/^_(?=[a-z])/i, '.') : suffixText,
    followsDate
  )
  if (!suffix || (separator === '_' && LONE_LETTER.test(suffixText))) return undefined
  const { pre, post, dev } = suffix.python
  if (isOneNumber && suffixText && !NUMBERED_STAGE.test(suffixText) && !(followsDate && post !== undefined)) {
    return undefined
  }

  const written = digits.split(separator)
  const [major, minor = 0, patch = 0, fourth] = written.map(Number) as [number, number?, number?, number?]
  const isTooLarge = !Number.isSafeInteger(Math.max(major, minor, patch, fourth ?? 0) + 2)
  if (isTooLarge || (fourth !== undefined && post !== undefined)) return undefined
  const isAfterPatch = Boolean(fourth) || (post !== undefined && !pre)
  const label = labelOf(suffix, fourth)
  return {
    semver: new SemVer(
      `${major}.${minor}.${patch + Number(isAfterPatch)}${label && `-${label}`}${build && `+${build}`}`
    ),
    build,
    numbers: `${major}.${minor}.${patch}${fourth === undefined ? '' : `.${fourth}`}`,
    written,
    separator,
    suffix,
    suffixText,
    isPrerelease: pre !== undefined || dev !== undefined
  }
}

/** A fourth number is spelled like a post-release, and its pre-releases come just after the one before. */
function labelOf({ label }: Suffix, fourth: number | undefined): string {
  if (!fourth) return label
  return label ? `0.post.${fourth - 1}.${label}` : `0.post.${fourth}`
}

/** Whether the first number is a year, or begins with one. */
export function isDate({ written }: Version): boolean {
  return DATED_NUMBER.test(written[0])
}

/** One number that nothing else marks as a version, such as an alias, a build's number or a day. */
export function isBare(version: Version): boolean {
  return version.written.length === 1 && (isDate(version) || !(version.suffixText || version.build))
}

export function compareVersions(a: Version, b: Version): number {
  return a.semver.compare(b.semver)
}

/** A SemVer version with no pre-release part and no build. */
export function releaseOf({ major, minor, patch }: Pick<SemVer, 'major' | 'minor' | 'patch'>): SemVer {
  return new SemVer(`${major}.${minor}.${patch}`)
}
