import { isAnnotated, type PeeledRef, tagName } from '../../git/formats/ref.js'
import type { TagRules } from '../../options/settings.js'
import { compareBytes } from '../../text/lossless-text.js'
import { nameFilter } from '../../text/name-filter.js'
import { quote } from '../../text/printable.js'
import { ownReading, type VersionName, versionNameReader } from './tag-name.js'
import { compareVersions, isBare } from './version.js'

export interface VersionTag extends VersionName {
  name: string
  ref: PeeledRef
}

export interface SortedTags {
  versions: VersionTag[]
  /** Why a tag is no version tag; undefined for one that is. */
  whyRejected(ref: PeeledRef): string | undefined
}

export function sortOutTags(refs: readonly PeeledRef[], rules: TagRules): SortedTags {
  const whyFiltered = tagFilter(rules)
  const read = versionNameReader(rules)
  const readable: VersionTag[] = []
  for (const ref of refs) {
    const name = tagName(ref)
    const parts = whyFiltered(ref) ? undefined : read(name)
    if (parts) {
      readable.push({ prefix: parts.prefix, letter: parts.letter, version: parts.version, name, ref })
    }
  }
  // `v1` beside `v1.2.3` is an alias that moves.
  const longer = readable.filter(({ version }) => !isBare(version))
  const whyUnread = (name: string): string | undefined => {
    const parts = read(name)
    if (!parts) return whyNoVersion(name, rules.prefix)
    return longer.length > 0 && isBare(parts.version)
      ? 'it is one number, and there are longer version tags'
      : undefined
  }
  return {
    versions: longer.length > 0 ? longer : readable,
    whyRejected: (ref) => whyFiltered(ref) ?? whyUnread(tagName(ref))
  }
}

/** Why the inputs leave a tag out, whatever its name holds. */
export function tagFilter({
  prefix,
  match,
  exclude,
  tags
}: TagRules): (ref: PeeledRef) => string | undefined {
  const isMatched = nameFilter({ match, exclude: [] })
  const isKept = nameFilter({ match: [], exclude })
  const lacksPrefix = `it lacks the prefix ${quote(prefix ?? '')}`
  return (ref) => {
    const name = tagName(ref)
    if (prefix && !name.startsWith(prefix)) return lacksPrefix
    if (!isMatched(name)) return 'it fits no match pattern'
    if (!isKept(name)) return 'it fits an exclude pattern'
    return tags || isAnnotated(ref) ? undefined : 'it is lightweight, and tags is false'
  }
}

function whyNoVersion(name: string, prefix: string | undefined): string {
  const other = ownReading(name)
  if (!other || isBare(other.version)) return 'it is not a version'
  if (!other.prefix && !prefix) return 'it has underscores, and the version tags have dots'
  return `its prefix is ${quote(other.prefix)}, and prefix is ${prefix ? quote(prefix) : 'not set'}`
}

/** Of equal versions, the later build comes first, and then the longer name. */
export function highestFirst(a: VersionTag, b: VersionTag): number {
  const [ours, theirs] = [a.version.build, b.version.build]
  return (
    compareVersions(b.version, a.version) ||
    (/^\d+$/.test(ours) && /^\d+$/.test(theirs) ? b.version.semver.compareBuild(a.version.semver) : 0) ||
    b.name.length - a.name.length ||
    compareBytes(a.name, b.name)
  )
}
