// A series is the pre-releases of one release that share a label, such as 1.5.0rc1 and 1.5.0rc2.
import { compareVersions, parseVersion, type Version } from './version.js'

/** A pre-release with its suffix split at the counter: `1.5.0-RC2` has the stem `-RC`, and its next counter is 3. */
export interface SeriesMember {
  version: Version
  /** The part of the suffix before the counter, as it was written, such as `-RC` or `.dev`. */
  stem: string
  /** How many digits the counter is padded to. */
  width: number
  /** The lowest counter that a later pre-release of the series can have. */
  nextCounter: number
}

const LONG_WORDS = new Map([
  ['a', 'alpha'],
  ['b', 'beta'],
  ['c', 'rc'],
  ['cr', 'rc']
])

/** The usual SemVer word for one that PEP 440 or Maven abbreviates: `a` gives `alpha`, and `CR` gives `rc`. */
export function longWord(word: string): string {
  return LONG_WORDS.get(word.toLowerCase()) ?? word.toLowerCase()
}

/**
 * Whether the suffix was written as SemVer, like `-rc.1`, and not like PEP 440's `rc1` or Maven's `.CR1`. In those two,
 * several words can mean the same, such as `a` and `alpha`.
 */
export function isSemverSpelling({ suffix, suffixText }: Version): boolean {
  return suffixText === `-${suffix.label}`
}

/** Undefined unless the version is a pre-release with this label, in any letter case. */
export function asMember(version: Version, label: string): SeriesMember | undefined {
  if (!version.isPrerelease) return undefined
  return isSemverSpelling(version) ? asSemverMember(version, label) : asPythonOrMavenMember(version, label)
}

export function isInSeries(version: Version, label: string): boolean {
  return asMember(version, label) !== undefined
}

function asSemverMember(version: Version, label: string): SeriesMember | undefined {
  const start = version.suffixText.slice(0, label.length + 1)
  if (start.toLowerCase() !== `-${label.toLowerCase()}`) return undefined
  const rest = version.suffixText.slice(start.length)
  if (rest === '') return { version, stem: `${start}.`, width: 1, nextCounter: 0 }
  const found = /^([.-]?)(\d{1,15})(?:[.-]|$)/.exec(rest)
  return found ? member(version, start + found[1], found[2]) : undefined
}

function asPythonOrMavenMember(version: Version, label: string): SeriesMember | undefined {
  const { suffixText, suffix } = version
  const { pre, post, dev } = suffix.python
  const stage = longWord(label)
  if (stage === 'dev') {
    const found = /^(.*dev[-_.]?)(\d*)$/is.exec(suffixText)
    return found && post === undefined ? member(version, found[1], found[2]) : undefined
  }
  const found = pre && /^([-_.]?([a-z]+)[-_.]?)(\d+|$)/i.exec(suffixText)
  if (!found) return undefined
  const isNamed = longWord(found[2]) === stage || (stage === 'rc' && pre.stage === 'rc')
  if (!isNamed) return undefined
  const own = member(version, found[1], found[3])
  // `rc2.dev1` comes before rc2, so the counter 2 is still free.
  return dev !== undefined && post === undefined ? { ...own, nextCounter: own.nextCounter - 1 } : own
}

function member(version: Version, stem: string, digits: string): SeriesMember {
  return { version, stem, width: digits.startsWith('0') ? digits.length : 1, nextCounter: Number(digits) + 1 }
}

/**
 * SemVer compares `rc10` with `rc9` as text, and so sorts it lower, although it is clearly later. In such a case this
 * returns a copy of `next` that sorts just higher than `from`. Otherwise it returns `next` unchanged.
 */
export function rankedAfter(next: Version, from: Version): Version {
  const [ours, theirs] = [next, from].map(({ suffixText }) => /^(\D+)(\d+)/.exec(suffixText))
  const hasGrown = ours && theirs && ours[1] === theirs[1] && Number(ours[2]) > Number(theirs[2])
  if (!hasGrown || next.numbers !== from.numbers || compareVersions(next, from) > 0) return next
  return { ...next, semver: (parseVersion(`${from.semver.version}.${Number(ours[2])}`) ?? next).semver }
}
