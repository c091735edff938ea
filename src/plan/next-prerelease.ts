import {
  asMember,
  isSemverSpelling,
  longWord,
  rankedAfter,
  type SeriesMember
} from '../version/tags/series.js'
import { compareVersions, parseVersion, type Version } from '../version/tags/version.js'

const SHORT_WORDS = new Map([
  ['alpha', 'a'],
  ['beta', 'b'],
  ['rc', 'rc']
])

/**
 * The next pre-release of a release, as a tag writes it, with a counter above every one that `existing` has used.
 * `digits` are the release's numbers, as a new series would write them.
 */
export function nextPrerelease(
  digits: string,
  label: string,
  from: Version,
  existing: readonly Version[]
): string {
  const release = parseVersion(digits)
  const members = [from, ...existing]
    .filter(({ numbers }) => numbers === release?.numbers)
    .flatMap((version) => asMember(version, label) ?? [])
    .sort((a, b) => b.nextCounter - a.nextCounter)
  // `1.5rc1` goes on as `1.5rc2`. Names with underscores are always filled up to three numbers.
  const startLike = (version: Version): string =>
    version.separator === '_' ? digits : writtenNumbers(version)
  if (members.length === 0) {
    const isPromotion = from.isPrerelease && from.numbers === release?.numbers && !isSemverSpelling(from)
    return (isPromotion ? startLike(from) : digits) + firstSuffix(label, habitOf(from, existing, release))
  }
  const texts = members.map((one) => startLike(one.version) + suffixLike(one, members[0].nextCounter))
  // Where a series has several spellings, some of them may sort below the base.
  return texts.find((text) => isAfter(text, from)) ?? texts[0]
}

export function isAfter(text: string, from: Version): boolean {
  const version = parseVersion(text)
  return version !== undefined && compareVersions(rankedAfter(version, from), from) > 0
}

/** The numbers as the tag has them. A date's fourth follows a dot even where the others follow hyphens. */
export function writtenNumbers({ written, separator }: Version): string {
  return written.join(separator).replace(/^(\d+-\d+-\d+)-/, '$1.')
}

function suffixLike({ stem, width }: SeriesMember, counter: number): string {
  return stem + String(counter).padStart(width, '0')
}

/** The latest pre-releases, the latest first, back to the last one that was spelled as SemVer. */
function habitOf(from: Version, existing: readonly Version[], release: Version | undefined): Version[] {
  const earlier = existing
    .filter((version) => !release || compareVersions(version, release) < 0)
    .sort((a, b) => compareVersions(b, a))
  const prereleases = [from, ...earlier].filter(({ isPrerelease }) => isPrerelease)
  const end = prereleases.findIndex(isSemverSpelling)
  return end < 0 ? prereleases : prereleases.slice(0, end)
}

/** A project that writes its pre-releases as PEP 440 or Maven does begins a new series in that way too. */
function firstSuffix(label: string, habit: readonly Version[]): string {
  const stage = longWord(label)
  const alike = habit
    .filter(({ suffix }) => stage !== 'dev' || !suffix.python.pre)
    .flatMap((version) => asMember(version, label) ?? [])
    .at(0)
  if (alike) return suffixLike(alike, 0)

  const found = /^([-_.]?)([a-z]+)([-_.]?)/i.exec(habit.at(0)?.suffixText ?? '')
  const short = SHORT_WORDS.get(stage)
  if (!found || (!short && stage !== 'dev')) return `-${label}.0`
  const [, before, word, after] = found
  if (!short) return '.dev0'
  if (/^(a|b|c|rc|dev)$/.test(word) && (!before || word === 'dev')) return `${short}0`
  if (before === '-') return `-${label}.0`
  if (word === word.toLowerCase()) return `${before}${stage}${after}0`
  const isUpperCase = stage === 'rc' || (before !== '.' && word === word.toUpperCase())
  return `${before}${isUpperCase ? stage.toUpperCase() : stage[0].toUpperCase() + stage.slice(1)}${after}0`
}
