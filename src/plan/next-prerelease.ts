import { MilepostError } from '../errors/milepost-error.js'
import { type Ref, tagName } from '../git/formats/ref.js'
import { quote } from '../text/printable.js'
import {
  asMember,
  isInSeries,
  isSemverSpelling,
  longWord,
  rankedAfter,
  type SeriesMember
} from '../version/tags/series.js'
import { parseTagName } from '../version/tags/tag-name.js'
import { compareVersions, parseVersion, type Version } from '../version/tags/version.js'

const SHORT_WORDS = new Map([
  ['alpha', 'a'],
  ['beta', 'b'],
  ['rc', 'rc']
])

/** Words that people give to `prerelease` to mean "none" or "choose for me". */
const NOT_A_LABEL =
  /^(n|no|off|none|null|nil|undefined|unset|empty|nothing|never|disabled?|y|yes|on|always|enabled?|auto|automatic|default)$/i

/** Refuses a label such as `no`, which would make the tag v1.0.1-no.0, unless one of `tags` shows that it is meant. */
export function checkLabel(label: string, tags: () => readonly Ref[]): void {
  const hasLabel = (ref: Ref): boolean => {
    const version = parseTagName(tagName(ref))?.version
    return version !== undefined && isInSeries(version, label)
  }
  if (!NOT_A_LABEL.test(label) || tags().some(hasLabel)) return
  throw new MilepostError(
    'bad-input',
    `prerelease: ${quote(label)} would be the label of a pre-release, as in 1.0.1-${label}.0, and no tag has that label`,
    'For a release, leave prerelease empty or out, in the settings file too. For a pre-release, give a label such as rc.'
  )
}

/**
 * The next pre-release with this label as it is written in its tag, such as `1.5.0-rc.3`. Its counter is higher than
 * any that `existing` has used. `digits` are the release's numbers, written as they would be if no pre-release existed
 * yet.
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
  // `1.5rc1` is followed by `1.5rc2`, and not `1.5.0rc2`. Only names with underscores are filled up to three numbers.
  const startLike = (version: Version): string =>
    version.separator === '_' ? digits : writtenNumbers(version)
  if (members.length === 0) {
    const isPromotion = from.isPrerelease && from.numbers === release?.numbers && !isSemverSpelling(from)
    return (
      (isPromotion ? startLike(from) : digits) + firstSuffix(label, recentNonSemver(from, existing, release))
    )
  }
  const texts = members.map((one) => startLike(one.version) + suffixLike(one, members[0].nextCounter))
  // If the series has been written in several styles, prefer one that sorts higher than the base.
  return texts.find((text) => isAfter(text, from)) ?? texts[0]
}

export function isAfter(text: string, from: Version): boolean {
  const version = parseVersion(text)
  return version !== undefined && compareVersions(rankedAfter(version, from), from) > 0
}

/** The numbers as the tag writes them. A fourth number after a date with hyphens gets a dot: 2025-11-05.1. */
export function writtenNumbers({ written, separator }: Version): string {
  return written.join(separator).replace(/^(\d+-\d+-\d+)-/, '$1.')
}

function suffixLike({ stem, width }: SeriesMember, counter: number): string {
  return stem + String(counter).padStart(width, '0')
}

/** The project's pre-releases since the last one that was written as SemVer, latest first. They show its style. */
function recentNonSemver(
  from: Version,
  existing: readonly Version[],
  release: Version | undefined
): Version[] {
  const earlier = existing
    .filter((version) => !release || compareVersions(version, release) < 0)
    .sort((a, b) => compareVersions(b, a))
  const prereleases = [from, ...earlier].filter(({ isPrerelease }) => isPrerelease)
  const end = prereleases.findIndex(isSemverSpelling)
  return end < 0 ? prereleases : prereleases.slice(0, end)
}

/**
 * The suffix of the first pre-release with this label. It is `-rc.0` by default, but copies the style of `examples` if
 * the project writes pre-releases as PEP 440 or Maven does: after `1.5.0b2` it is `rc0`.
 */
function firstSuffix(label: string, examples: readonly Version[]): string {
  const stage = longWord(label)
  const alike = examples
    .filter(({ suffix }) => stage !== 'dev' || !suffix.python.pre)
    .flatMap((version) => asMember(version, label) ?? [])
    .at(0)
  if (alike) return suffixLike(alike, 0)

  const found = /^([-_.]?)([a-z]+)([-_.]?)/i.exec(examples.at(0)?.suffixText ?? '')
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
