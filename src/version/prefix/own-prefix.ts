import { groupBy } from '../../text/collections.js'
import { parseTagName, parseUnprefixed, type VersionName } from '../tags/tag-name.js'
import { compareVersions, isDate, isSingleNumber } from '../tags/version.js'

/** The prefix of the project's version tags as detected from the tags, and how it was detected. */
export interface OwnPrefix {
  prefix: string
  reason: 'named' | 'pushed' | 'majority' | 'successor' | 'releases' | 'calendar'
}

/** What helps to detect the prefix, apart from the tags' names. */
export interface PrefixHints {
  /** Such as `jq` for jqlang/jq. */
  repositoryName: string | undefined
  /** The name of the tag that triggered the run, without refs/tags/. */
  triggeringTag: string | undefined
}

/** The tags with one prefix and one separator. */
type PrefixGroup = VersionName[]

/** The key of the tags that have dots and no prefix, such as `v1.2.3`. */
const PLAIN_KEY = ' .'

/** The key by which tags are grouped: `jq-1.6` and `jq-1.7` share one, while `v1.0` and `v2_0` do not. */
export function prefixKey({ prefix, version }: VersionName): string {
  // Tags that kept their prefix but went from `app-1.2` to `app-2025-11-05` stay in one group.
  return `${prefix} ${prefix && version.separator === '-' ? '.' : version.separator}`
}

/** Detects the prefix from the tags' names alone. Returns undefined if the versions have no prefix. */
export function findOwnPrefix(
  names: readonly string[],
  { repositoryName, triggeringTag }: PrefixHints
): OwnPrefix | undefined {
  if (names.some((name) => isPlainRelease(parseUnprefixed(name)))) return undefined
  const readings = names.flatMap((name) => parseUnprefixed(name) ?? parseTagName(name) ?? [])
  const groups = groupBy(readings, prefixKey)
  const plain = groups.get(PLAIN_KEY) ?? []
  const found = (group: PrefixGroup | undefined, reason: OwnPrefix['reason']): OwnPrefix | undefined =>
    group && group !== plain ? { prefix: group[0].prefix, reason } : undefined

  const named = readings.filter(({ prefix }) => isNamedAfter(prefix, repositoryName))
  const highest = named.sort((a, b) => compareVersions(a.version, b.version)).at(-1)
  if (highest) return found([highest], 'named')

  // Tags such as `build-42` or `deploy-2025-11-05` can far outnumber the real versions, and must not outvote them.
  const majority = [...groups.values()].find(
    (group) => group.length * 3 >= readings.length * 2 && (plain.length === 0 || hasRealVersions(group))
  )
  const pushed = triggeringTag && names.includes(triggeringTag) ? parseTagName(triggeringTag) : undefined
  const pushedGroup = pushed && groups.get(prefixKey(pushed))
  const hasRival = plain.length > 0 || (majority !== undefined && majority !== pushedGroup)
  const mayBePushed =
    pushedGroup &&
    plain.every(({ version }) => version.written.length === 1) &&
    (hasRealVersions(pushedGroup) || !hasRival)
  return mayBePushed ? found(pushedGroup, 'pushed') : found(majority, 'majority')
}

function isPlainRelease(reading: VersionName | undefined): boolean {
  return reading !== undefined && reading.version.written.length > 1 && !reading.version.isPrerelease
}

function hasRealVersions(group: PrefixGroup): boolean {
  return group.some(({ version }) => !isSingleNumber(version) && !isDate(version))
}

/** Whether the prefix is the repository's name, ignoring case and separators, as `jq-` is for jqlang/jq. */
export function isNamedAfter(prefix: string, repositoryName: string | undefined): boolean {
  return normalizedName(prefix) !== '' && normalizedName(prefix) === normalizedName(repositoryName ?? '')
}

function normalizedName(text: string): string {
  return text.toLowerCase().replace(/[^a-z\d\x80-\uffff]/g, '')
}
