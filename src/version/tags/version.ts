import SemVer from 'semver/classes/semver.js'
import { parseSuffix, type Suffix } from './suffix.js'

export interface Version {
  /**
   * The version as SemVer, used for sorting. SemVer has no post-releases and no fourth number, so those become
   * pre-releases of the next patch: `5.4.2.post1` is 5.4.3-0.post.1.
   */
  semver: SemVer
  /** What follows the plus sign, or nothing. */
  build: string
  /** The tag's numbers without padding, filled up to three: `1.02` gives 1.2.0. */
  numbers: string
  /** The numbers exactly as they were written: `1.02` gives '1' and '02'. */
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
/** Matches a year, alone or followed directly by more of a date and time, such as `2025` or `20251105`. */
const DATED_NUMBER = new RegExp(`^${YEAR}(?:\\d\\d){0,5}$`)
/**
 * After a single number, the suffix must be alpha, beta or rc with a counter: `16_BETA1`, but not `2-beta` or `7c3`.
 */
const NUMBERED_STAGE = /^[-_.]?(alpha|beta|rc)[-_.]?\d+$/i
/** `1_1_1a` is not PEP 440's alpha. It is a version only as a later release of 1_1_1: see letter-releases.ts. */
const LONE_LETTER = /^[a-z]$/i
/** node-semver takes 256 characters at most, and a version between tags is longer than its tag. */
const LONGEST = 200

export const ZERO = parseVersion('0.0.0') as Version

/**
 * Parses one to four numbers separated by dots or underscores, or a date with hyphens, followed by an optional suffix
 * in the style of SemVer, PEP 440 or Maven. Returns undefined for anything else.
 */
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

/**
 * The SemVer label, in which a fourth number is written like a post-release. 2.4.1.3 gets `0.post.3`, and its
 * pre-release 2.4.1.3-rc.1 gets `0.post.2.rc.1`, which sorts between 2.4.1.2 and 2.4.1.3.
 */
function labelOf({ label }: Suffix, fourth: number | undefined): string {
  if (!fourth) return label
  return label ? `0.post.${fourth - 1}.${label}` : `0.post.${fourth}`
}

/** Whether the first number is a year, or begins with one. */
export function isDate({ written }: Version): boolean {
  return DATED_NUMBER.test(written[0])
}

/**
 * Whether the version is just one number, like `v1`, `42` or `20251105`. It may be an alias, a build number or a date.
 */
export function isSingleNumber(version: Version): boolean {
  return version.written.length === 1 && (isDate(version) || !(version.suffixText || version.build))
}

export function compareVersions(a: Version, b: Version): number {
  return a.semver.compare(b.semver)
}

/** A SemVer version with no pre-release part and no build. */
export function releaseOf({ major, minor, patch }: Pick<SemVer, 'major' | 'minor' | 'patch'>): SemVer {
  return new SemVer(`${major}.${minor}.${patch}`)
}
