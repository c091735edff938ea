// Signs, in the tags' names alone, that the base is not the one that the maintainer would name.
import { setting } from '../../errors/remedies.js'
import { type PeeledRef, tagName } from '../../git/formats/ref.js'
import type { TagRules } from '../../options/settings.js'
import { escapeGlob } from '../../text/glob.js'
import { counted, printable, quote, quoteSome } from '../../text/printable.js'
import { isAliasOf } from './aliases.js'
import { familyKey } from './own-prefix.js'
import { afterPrefix, ownReading, type VersionName } from './tag-name.js'
import type { SortedTags, VersionTag } from './version-tags.js'
import { compareVersions, isBare, isDate, type Version } from './version.js'

/** A warning about one tag. No tag gets two. */
export interface Doubt {
  tag: string
  text: string
}

export interface Scene {
  base: VersionTag | undefined
  tags: SortedTags
  /** The tags that the user's own prefix, match and exclude leave in play. */
  inPlay: readonly PeeledRef[]
  /** Those of them on the commits since the base. */
  sinceBase: readonly PeeledRef[]
}

const TWO_NUMBERS = /\d[._]\d/
/** Such as `2.3.x`, which follows a line of releases. */
const LINE_ALIAS = /\.x$/i

export function doubtTriggeringTag({ base, tags }: Scene, ref: PeeledRef): Doubt | undefined {
  const tag = tagName(ref)
  const reading = ownReading(tag)
  const looksLikeVersion = reading ? !isBare(reading.version) : TWO_NUMBERS.test(tag) && !LINE_ALIAS.test(tag)
  if (tag === base?.name || !looksLikeVersion || (base && reading && isAliasOf(reading, base))) {
    return undefined
  }
  const why = tags.whyRejected(ref) ?? 'another tag is the base'
  const remedy = why.includes('lightweight')
    ? `Set ${setting('tags', 'true')}.`
    : reading
      ? `To use it, set ${selecting(reading)}.`
      : renaming(tag)
  return {
    tag,
    text: `This run is for the tag ${quote(tag)}, but the version does not rest on it: ${why}. ${remedy}`
  }
}

export function doubtUnreadableTag({ base, sinceBase }: Scene): Doubt | undefined {
  if (!base) return undefined
  const start = isBare(base.version) ? /^[vV]?\d/ : /^[vV]?\d+[._]\d/
  const isUnreadable = (name: string): boolean =>
    name.startsWith(base.prefix) &&
    start.test(name.slice(base.prefix.length)) &&
    !LINE_ALIAS.test(name) &&
    !afterPrefix(name, base.prefix)
  const tag = sinceBase.map(tagName).findLast(isUnreadable)
  if (tag === undefined) return undefined
  return {
    tag,
    text: `The tag ${quote(tag)} comes after ${quote(base.name)} and begins like a version, but cannot be read as one. ${renaming(tag)}`
  }
}

/** In a monorepo, the other packages have older tags too. A new prefix has none. */
export function doubtChangedPrefix({ base, tags, inPlay, sinceBase }: Scene): Doubt | undefined {
  if (!base) return undefined
  const recent = new Set(sinceBase)
  const hasOlderTag = (release: VersionName): boolean =>
    inPlay.some((ref) => {
      const other = recent.has(ref) ? undefined : afterPrefix(tagName(ref), release.prefix)
      return (
        other &&
        familyKey(other) === familyKey(release) &&
        compareVersions(other.version, release.version) < 0
      )
    })
  const seen = new Set([familyKey(base)])
  for (const ref of sinceBase.toReversed()) {
    const release = tags.whyRejected(ref) ? ownReading(tagName(ref)) : undefined
    if (
      !release ||
      seen.has(familyKey(release)) ||
      !isRelease(release.version) ||
      compareVersions(release.version, base.version) <= 0
    ) {
      continue
    }
    seen.add(familyKey(release))
    if (hasOlderTag(release)) continue
    const tag = tagName(ref)
    const remedy = `If the tags' prefix has changed, set ${selecting(release)}; if it is another package's, set ${selecting(base)}.`
    return {
      tag,
      text: `The tag ${quote(tag)} comes after ${quote(base.name)} and is higher, but is written differently. ${remedy}`
    }
  }
  return undefined
}

/** For a repository that has tags, when the version rests on none. */
export function whyNoBase({ tags }: Scene, refs: readonly PeeledRef[], { match, prefix }: TagRules): string {
  const rejected = refs.filter((ref) => tags.whyRejected(ref))
  const counts = new Map<string, number>()
  for (const reading of rejected.flatMap((ref) => ownReading(tagName(ref)) ?? [])) {
    if (reading.prefix && reading.prefix !== prefix && !isBare(reading.version)) {
      counts.set(reading.prefix, (counts.get(reading.prefix) ?? 0) + 1)
    }
  }
  const prefixes = [...counts].sort(([, a], [, b]) => b - a).map(([text]) => text)
  const isMatchTheCause =
    match.length > 0 && (!prefix || rejected.some((ref) => tags.whyRejected(ref)?.includes('match')))
  const sideTag = tags.versions.at(-1)?.name
  return [
    `The repository has ${counted(refs.length, 'tag')}, but the version rests on none.`,
    sideTag &&
      `No version tag, such as ${quote(sideTag)}, is in this commit's history; ${setting('base', 'highest')} counts older ones on other branches.`,
    ...rejected.slice(0, 3).map((ref) => `${quote(tagName(ref))} is not used: ${tags.whyRejected(ref)}.`),
    !sideTag && isMatchTheCause && 'Check match.',
    !isMatchTheCause &&
      prefixes.length > 0 &&
      `Prefixes seen: ${quoteSome(prefixes)}. Set prefix to the one that is this package's.`
  ]
    .filter(Boolean)
    .join(' ')
}

function isRelease(version: Version): boolean {
  return !version.isPrerelease && !isBare(version) && !isDate(version)
}

/** The input that makes a family count. An empty prefix cannot be given, so a pattern stands for it. */
function selecting({ prefix, letter }: VersionName): string {
  return prefix ? setting('prefix', printable(prefix)) : setting('match', `${letter}[0-9]*`)
}

function renaming(tag: string): string {
  return `Tag that commit in a form such as 1.2.3 or 1.2.3-rc.1, or set ${setting('exclude', printable(escapeGlob(tag)))}.`
}
