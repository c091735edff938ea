import { isAnnotated, type PeeledRef, tagName } from '../../git/formats/ref.js'
import type { TagRules } from '../../options/settings.js'
import { groupBy } from '../../text/collections.js'
import { nameFilter } from '../../text/glob.js'
import { compareBytes } from '../../text/lossless-text.js'
import { quote } from '../../text/printable.js'
import { asLetterRelease, type LetterReleases } from './letter-releases.js'
import { parseTagName, type VersionName, versionNameReader } from './tag-name.js'
import { compareVersions, isSingleNumber } from './version.js'

export interface VersionTag extends VersionName {
  name: string
  ref: PeeledRef
}

export interface ClassifiedTags {
  versions: VersionTag[]
  /** Why a tag is not a version tag; undefined if it is one. */
  whyRejected(ref: PeeledRef): Rejection | undefined
}

/** Why a tag is not a version tag. */
export type Rejection =
  | { kind: keyof typeof FIXED_REASONS }
  | { kind: 'lacks-prefix'; prefix: string }
  | { kind: 'other-prefix'; own: string; prefix: string | undefined }

/** The user's rules for tags, and what has been detected from the tags themselves. */
export interface ReadingRules extends TagRules {
  /** The tags whose final letter marks a later release, such as `3.7c` after `3.7`. */
  letterReleases?: LetterReleases | undefined
  /** The short tags, such as `v2.0`, that the history has shown to be aliases. */
  aliases?: readonly string[]
}

const FIXED_REASONS = {
  unmatched: 'it fits no match pattern',
  excluded: 'it fits an exclude pattern',
  lightweight: 'it is lightweight, and tags is false',
  'no-version': 'it is not a version',
  underscores: 'it has underscores, and the version tags have dots',
  hyphens: 'it is a date with hyphens, and the version tags have dots',
  'one-number': 'it is one number, and there are longer version tags',
  alias: 'it is an alias, as it comes after a longer tag that begins with the same numbers'
}

/** Separates the version tags from the other tags. */
export function classifyTags(refs: readonly PeeledRef[], rules: ReadingRules): ClassifiedTags {
  const byInputs = tagFilter(rules)
  const whyFiltered = (ref: PeeledRef): Rejection | undefined =>
    rules.aliases?.includes(tagName(ref)) ? { kind: 'alias' } : byInputs(ref)
  const readPlainly = versionNameReader(rules)
  const read = (name: string): VersionName | undefined =>
    (rules.letterReleases?.names.has(name) ? asLetterRelease(name, readPlainly) : undefined) ??
    readPlainly(name)
  const readable: VersionTag[] = []
  for (const ref of refs) {
    const name = tagName(ref)
    const parts = whyFiltered(ref) ? undefined : read(name)
    if (parts) {
      readable.push({ prefix: parts.prefix, letter: parts.letter, version: parts.version, name, ref })
    }
  }
  // If other tags look like `v0.3.3`, the dot in `v.0.3.4` is a typo, which the next tag must not repeat.
  if (readable.some(({ letter }) => !letter.endsWith('.'))) {
    for (const tag of readable) tag.letter = tag.letter.replace('.', '')
  }
  // If there are tags such as `v1.2.3`, then `v1` is a moving alias and not a version.
  const longer = readable.filter(({ version }) => !isSingleNumber(version))
  const whyUnread = (name: string): Rejection | undefined => {
    const parts = read(name)
    if (!parts) return whyNoVersion(name, rules.prefix)
    return longer.length > 0 && isSingleNumber(parts.version) ? { kind: 'one-number' } : undefined
  }
  return {
    versions: longer.length > 0 ? longer : readable,
    whyRejected: (ref) => whyFiltered(ref) ?? whyUnread(tagName(ref))
  }
}

/** Returns a function that says why the inputs exclude a tag. It does not check that the name has a version in it. */
export function tagFilter({
  prefix,
  match,
  exclude,
  tags
}: TagRules): (ref: PeeledRef) => Rejection | undefined {
  const isMatched = nameFilter({ match, exclude: [] })
  const isKept = nameFilter({ match: [], exclude })
  return (ref) => {
    const name = tagName(ref)
    if (prefix && !name.startsWith(prefix)) return { kind: 'lacks-prefix', prefix }
    if (!isMatched(name)) return { kind: 'unmatched' }
    if (!isKept(name)) return { kind: 'excluded' }
    return tags || isAnnotated(ref) ? undefined : { kind: 'lightweight' }
  }
}

function whyNoVersion(name: string, prefix: string | undefined): Rejection {
  const other = parseTagName(name)
  if (!other || isSingleNumber(other.version)) return { kind: 'no-version' }
  if (!other.prefix && !prefix) return { kind: other.version.separator === '-' ? 'hyphens' : 'underscores' }
  return { kind: 'other-prefix', own: other.prefix, prefix }
}

/** Sorts the highest version first. Among equal versions, the higher build number wins, and then the longer name. */
export function highestFirst(a: VersionTag, b: VersionTag): number {
  const [ours, theirs] = [a.version.build, b.version.build]
  return (
    compareVersions(b.version, a.version) ||
    (/^\d+$/.test(ours) && /^\d+$/.test(theirs) ? b.version.semver.compareBuild(a.version.semver) : 0) ||
    b.name.length - a.name.length ||
    compareBytes(a.name, b.name)
  )
}

export function isHigher(tag: VersionName, other: VersionName): boolean {
  return compareVersions(tag.version, other.version) > 0
}

/** Compares only the majors and minors, so that 1.2.0 and 1.2.5 are equal. */
export function compareMinors({ version: a }: VersionName, { version: b }: VersionName): number {
  return a.semver.major - b.semver.major || a.semver.minor - b.semver.minor
}

export function highestOf(tags: readonly VersionTag[]): VersionTag | undefined {
  return tags.toSorted(highestFirst).at(0)
}

/** Among equal versions, the first one wins. */
export function lowestOf(tags: readonly VersionTag[]): VersionTag | undefined {
  return tags.toSorted((a, b) => compareVersions(a.version, b.version)).at(0)
}

/** The tags that are lower than `limit` and are not pre-releases, the highest first. */
export function releasesLowerThan(tags: readonly VersionTag[], limit: VersionName): VersionTag[] {
  return tags.filter((tag) => !tag.version.isPrerelease && isHigher(limit, tag)).sort(highestFirst)
}

/** A clause about the tag, such as "it fits an exclude pattern". */
export function explainRejection(rejection: Rejection): string {
  if (rejection.kind === 'lacks-prefix') return `it lacks the prefix ${quote(rejection.prefix)}`
  if (rejection.kind !== 'other-prefix') return FIXED_REASONS[rejection.kind]
  const { own, prefix } = rejection
  return `its prefix is ${quote(own)}, and prefix is ${prefix ? quote(prefix) : 'not set'}`
}

/**
 * The releases at which the fourth number of the output `numeric` restarts from 0. If several have the same three numbers, as 5.4.2 and
 * 5.4.2.post1 do, only the lowest restarts it.
 */
export function countingStarts(tags: readonly VersionTag[]): VersionTag[] {
  const releases = tags.filter(({ version }) => !version.isPrerelease)
  const byNumbers = groupBy(releases, ({ version }) => version.numbers.split('.', 3).join())
  return [...byNumbers.values()].map((alike) =>
    alike.reduce((first, tag) =>
      (compareVersions(tag.version, first.version) || first.name.length - tag.name.length) < 0 ? tag : first
    )
  )
}
