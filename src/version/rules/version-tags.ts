import { isAnnotated, type PeeledRef, tagName } from '../../git/formats/ref.js'
import type { TagRules } from '../../options/settings.js'
import { compileGlob, literalPrefix } from '../../text/glob.js'
import { nameFilter } from '../../text/name-filter.js'
import { quote } from '../../text/printable.js'
import { parseVersion, type Version } from './version.js'

/** A tag's name, taken apart. */
export interface VersionName {
  prefix: string
  /** `v`, `V` or nothing. */
  letter: string
  version: Version
}

export interface VersionTag extends VersionName {
  name: string
  ref: PeeledRef
}

export interface SortedTags {
  versions: VersionTag[]
  /** For each other tag's name, why it is no version tag. */
  rejected: Map<string, string>
}

export function sortOutTags(refs: readonly PeeledRef[], rules: TagRules): SortedTags {
  const isMatched = nameFilter({ match: rules.match, exclude: [] })
  const isKept = nameFilter({ match: [], exclude: rules.exclude })
  const read = versionNameReader(rules)
  const versions: VersionTag[] = []
  const rejected = new Map<string, string>()
  for (const ref of refs) {
    const name = tagName(ref)
    if (!isMatched(name)) {
      rejected.set(
        name,
        rules.prefix && !name.startsWith(rules.prefix)
          ? `it lacks the prefix ${quote(rules.prefix)}`
          : 'it fits no match pattern'
      )
    } else if (!isKept(name)) rejected.set(name, 'it fits an exclude pattern')
    else if (!rules.tags && !isAnnotated(ref)) rejected.set(name, 'it is lightweight, and tags is false')
    else {
      const parts = read(name)
      if (parts) versions.push({ ...parts, name, ref })
      else rejected.set(name, whyNoVersion(name, rules.prefix))
    }
  }
  // `v1` beside `v1.2.3` is an alias that moves.
  const isBare = ({ version }: VersionTag): boolean => version.written === 1
  if (versions.every(isBare)) return { versions, rejected }
  for (const { name } of versions.filter(isBare)) {
    rejected.set(name, 'it is one number, and there are longer version tags')
  }
  return { versions: versions.filter((tag) => !isBare(tag)), rejected }
}

/** With `match` and no `prefix`, whatever precedes the version is the prefix. */
export function versionNameReader({
  prefix,
  match
}: Pick<TagRules, 'prefix' | 'match'>): (name: string) => VersionName | undefined {
  if (prefix !== undefined || match.length === 0) return (name) => afterPrefix(name, prefix ?? '')
  const patterns = match.map((pattern) => ({ fits: compileGlob(pattern), fixed: literalPrefix(pattern) }))
  return (name) => {
    const parts = withAnyPrefix(name)
    // The last number of `nightly-2024-01-15` is no version, unless the pattern itself spells out what precedes it.
    const isTail = parts?.version.written === 1 && /\d/.test(parts.prefix)
    return isTail && !patterns.some(({ fits, fixed }) => fixed.startsWith(parts.prefix) && fits(name))
      ? undefined
      : parts
  }
}

export function afterPrefix(name: string, prefix: string): VersionName | undefined {
  if (!name.startsWith(prefix)) return undefined
  const letter = /^[vV]/.exec(name.slice(prefix.length))?.[0] ?? ''
  const version = parseVersion(name.slice(prefix.length + letter.length))
  return version && { prefix, letter, version }
}

/** The reading with the most numbers, then the earliest: `py3.11-1.0.0` is 1.0.0. */
export function withAnyPrefix(name: string): VersionName | undefined {
  let best: VersionName | undefined
  for (const { index } of name.matchAll(/(?<!\d|\d\.)[vV]?\d+/g)) {
    const parts = afterPrefix(name, name.slice(0, index))
    if (parts && parts.version.written > (best?.version.written ?? 0)) best = parts
  }
  return best
}

function whyNoVersion(name: string, prefix: string | undefined): string {
  const other = withAnyPrefix(name)
  if (!other || other.version.written === 1) return 'it is not a version'
  return `its prefix is ${quote(other.prefix)}, and prefix is ${prefix ? quote(prefix) : 'not set'}`
}
