import { groupBy } from '../../text/collections.js'
import { asPlain, parseTagName, type VersionName } from '../tags/tag-name.js'
import { compareVersions, isBare, isDate } from '../tags/version.js'

/** The prefix that a repository's tags show to be its own, and the sign that showed it. */
export interface OwnPrefix {
  prefix: string
  reason: 'named' | 'pushed' | 'majority' | 'successor' | 'releases' | 'calendar'
}

/** What besides the tags' names may show the prefix. */
export interface PrefixHints {
  /** Such as `jq` for jqlang/jq. */
  repositoryName: string | undefined
  /** Without refs/tags/. */
  triggeringTag: string | undefined
}

/** The tags with one prefix and one separator. */
type PrefixGroup = VersionName[]

export function prefixKey({ prefix, version }: VersionName): string {
  // A prefix that has moved from numbers to dates with hyphens is still one family.
  return `${prefix} ${prefix && version.separator === '-' ? '.' : version.separator}`
}

const PLAIN = ' .'

/** Decides from the tags' names alone. Returns undefined when the versions have no prefix. */
export function findOwnPrefix(
  names: readonly string[],
  { repositoryName, triggeringTag }: PrefixHints
): OwnPrefix | undefined {
  if (names.some((name) => isPlainRelease(asPlain(name)))) return undefined
  const readings = names.flatMap((name) => asPlain(name) ?? parseTagName(name) ?? [])
  const groups = groupBy(readings, prefixKey)
  const plain = groups.get(PLAIN) ?? []
  const found = (group: PrefixGroup | undefined, reason: OwnPrefix['reason']): OwnPrefix | undefined =>
    group && group !== plain ? { prefix: group[0].prefix, reason } : undefined

  const named = readings.filter(({ prefix }) => isNamedAfter(prefix, repositoryName))
  const highest = named.sort((a, b) => compareVersions(a.version, b.version)).at(-1)
  if (highest) return found([highest], 'named')

  // Days and build numbers pile up beside real versions, and must not outvote them.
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
  return group.some(({ version }) => !isBare(version) && !isDate(version))
}

export function isNamedAfter(prefix: string, repositoryName: string | undefined): boolean {
  return letters(prefix) !== '' && letters(prefix) === letters(repositoryName ?? '')
}

function letters(text: string): string {
  return text.toLowerCase().replace(/[^a-z\d\x80-\uffff]/g, '')
}
