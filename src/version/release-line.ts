// A release line is the versions that share a major, or a major and a minor, and the branch that releases them.
import type { SemVer } from 'semver'
import { packageName } from '../options/package-layout.js'
import type { VersionTag } from './tags/version-tags.js'
import { isDate, releaseOf, type Version } from './tags/version.js'

export interface ReleaseLine {
  /** [2] for `2.x`, and [2, 3] for `2.3.x`. A branch such as `hotfix/2.3.3` is for one version, and has three. */
  numbers: readonly number[]
  /** The branch whose name gave the line. Undefined if the input `release-line` did, or a tag. */
  branch: string | undefined
}

/** A line that another branch releases, with its newest tag. */
export interface OtherLine extends ReleaseLine {
  newest: VersionTag
}

/** The words that may stand around the numbers in a line's name. */
const WORDS = [
  'rel',
  'release',
  'releases',
  'stable',
  'maint',
  'maintenance',
  'support',
  'hotfix',
  'lts',
  'series',
  'version',
  'branch'
]
const WORD = `(?:${WORDS.join('|')})`
const LINE_NAME = new RegExp(
  String.raw`^(?:${WORD}[-_./]?)*v?(\d{1,9}(?:[._-]\d{1,9}){0,2})(?:[._-]?x){0,2}(?:[-_./]${WORD})*$`,
  'i'
)
/** A new line may skip two versions, as from 2.3 to 2.6. */
const LONGEST_STEP = 3
/** Two years, where the first number is a day such as 20250814. */
const LONGEST_STEP_IN_DAYS = 20_000

/** How the names of lines begin. A server lists these branches along with its tags, which costs no request. */
export const LINE_NAME_STARTS = [
  ...WORDS.filter((word) => !WORDS.some((other) => other !== word && word.startsWith(other))),
  ...[...'0123456789'].flatMap((digit) => [digit, `v${digit}`])
].flatMap((start) => [...new Set([start, start[0].toUpperCase() + start.slice(1), start.toUpperCase()])])

/** The numbers in a name such as `release/2.4` or `7-x`. Undefined for any other name, such as `fix-2.4`. */
export function numbersInName(name: string): number[] | undefined {
  return LINE_NAME.exec(name)?.[1].split(/[._-]/).map(Number)
}

/** For the prefix `api/`, takes `api/2.x` to `2.x` and `release/api-2.4` to `release/2.4`. Undefined without that name. */
export function withoutPackageName(branch: string, prefix: string): string | undefined {
  const name = packageName(prefix)
  const isAt = (at: number): boolean =>
    branch.startsWith(name, at) && /[-_/@]/.test(branch.charAt(at + name.length))
  const at = [0, ...[...branch.matchAll(/[-_/]/g)].map(({ index }) => index + 1)].find(isAt)
  return name && at !== undefined ? branch.slice(0, at) + branch.slice(at + name.length + 1) : undefined
}

/**
 * Decides whether a branch's numbers are a line of this project. At 2.3, `release/2.4` is one. `release-3.41` is
 * somebody else's number, and `2.2.x` has moved past its name.
 */
export function acceptLine(
  { numbers: written, branch }: ReleaseLine,
  base: VersionTag | undefined,
  tags: readonly VersionTag[]
): ReleaseLine | undefined {
  // In a project that counts in days, `lts_2026_08_17` is the line of 20260817.0.
  const isDay = written.length === 3 && tags.some(({ version }) => countsInDays(version))
  const numbers =
    isDay && written[0] < 10_000 ? [written[0] * 10_000 + written[1] * 100 + written[2]] : written
  const order = base ? compareToLine(base.version, numbers) : -1
  if (order > 0) return undefined
  // Once hotfix/2.3.3 has released its version, it goes on as a branch of 2.3.
  if (order === 0 && numbers.length === 3 && !base?.version.isPrerelease) {
    return { numbers: numbers.slice(0, 2), branch }
  }
  if (branch === undefined) return { numbers, branch }
  // A hotfix begins no line, so the number in `hotfix/3` is more likely a ticket's.
  const isTicket =
    /hotfix/i.test(branch) && !tags.some(({ version }) => compareToLine(version, numbers.slice(0, 2)) === 0)
  return !isTicket && tags.some(({ version }) => followsClosely(numbers, version))
    ? { numbers, branch }
    : undefined
}

/** Whether the numbers are the version's own, or at most a few steps after them. */
export function followsClosely(numbers: readonly number[], version: Version): boolean {
  const steps = numbers.map((number, at) => number - numbersOf(version)[at])
  const first = steps.findIndex((step) => step !== 0)
  if (first < 0) return true
  const longest = first === 0 && countsInDays(version) ? LONGEST_STEP_IN_DAYS : LONGEST_STEP
  return (
    steps[first] > 0 &&
    steps[first] <= longest &&
    numbers.slice(first + 1).every((number) => number < LONGEST_STEP)
  )
}

/** Whether the first number is a whole day, as in 20250814.1. */
function countsInDays(version: Version): boolean {
  return isDate(version) && version.written[0].length === 8
}

/** Zero if the version is in the line, and otherwise the sign says on which side it is. A pre-release counts as its release. */
export function compareToLine(version: Version | SemVer, line: readonly number[]): number {
  const own = numbersOf(version)
  return line.map((number, at) => own[at] - number).find(Boolean) ?? 0
}

function numbersOf(version: Version | SemVer): number[] {
  return 'numbers' in version
    ? version.numbers.split('.').map(Number)
    : [version.major, version.minor, version.patch]
}

/** The line's lowest version: 2.4.0 for 2.4. */
export function firstOfLine([major, minor = 0, patch = 0]: readonly number[]): SemVer {
  return releaseOf({ major, minor, patch })
}

/** The first version that is past the line: 2.5.0 after 2.4, and 3.0.0 after 2. */
export function firstAfterLine(line: readonly number[]): SemVer {
  return firstOfLine(line.length === 1 ? [line[0] + 1] : [line[0], line[1] + 1])
}

/** The line as a message names it: `2.x`, `2.3.x` or `2.3.3`. */
export function lineName(line: readonly number[]): string {
  return line.join('.') + (line.length < 3 ? '.x' : '')
}
