import type { TagRules } from '../../options/settings.js'
import { compileGlob, literalPrefix } from '../../text/glob.js'
import { isSingleNumber, parseVersion, type Version } from './version.js'

/** A tag's name in its parts: `api/v1.2.3` has the prefix `api/`, the letter `v`, and the version 1.2.3. */
export interface VersionName {
  prefix: string
  /** `v`, `V` or nothing. It includes the dot of a name such as `v.1.2.3`, which is a common typo. */
  letter: string
  version: Version
}

const START_OF_NUMBERS = /(?<!\d|\d\.)(?:(?<![A-Za-z])[vV]\.|[vV])?\d+/g
/** Words which show that tags are for a by-product, such as a Helm chart, and not for the project's own releases. */
const BY_PRODUCT = /chart|helm|nightly|weekly|daily|snapshot|canary/i

/** Parses a name that consists of the prefix, an optional `v`, and a version. Undefined for any other name. */
export function parseWithPrefix(name: string, prefix: string): VersionName | undefined {
  if (!name.startsWith(prefix)) return undefined
  const letter = (/[vV]$/.test(prefix) ? /^([vV]|\.)/ : /^[vV]\.?/).exec(name.slice(prefix.length))?.[0] ?? ''
  const version = parseVersion(name.slice(prefix.length + letter.length))
  return version && { prefix, letter, version }
}

/**
 * Parses a name whose prefix is not known. If the version could begin in several places, numbers with dots win, then
 * the most numbers, and then the earliest place: `py3.11-1.0.0` is 1.0.0, and `x86_64-1.2` is 1.2.
 */
export function withAnyPrefix(name: string): VersionName | undefined {
  let best: VersionName | undefined
  // In 2025-11-05.1, the `05.1` must not be taken for a version with the prefix `2025-11-`.
  const dayAt = /(?<=\d{4}-\d\d-)\d\d\.\d+$/.exec(name)?.index
  for (const { index } of name.matchAll(START_OF_NUMBERS)) {
    const parts = parseWithPrefix(name, name.slice(0, index))
    const isInsideNumbers = parts?.version.separator === '_' ? /\d_$/.test(parts.prefix) : index === dayAt
    const isDayOfBuild = parts?.version.separator === '-' && isByProduct(parts.prefix)
    if (!parts || isInsideNumbers || isDayOfBuild) continue
    if (!best || weightOf(parts.version) > weightOf(best.version)) best = parts
  }
  return best
}

export function isByProduct(prefix: string): boolean {
  return BY_PRODUCT.test(prefix)
}

function weightOf({ written, separator }: Version): number {
  return written.length > 1 && separator === '.' ? 4 + written.length : written.length
}

/** Whether the supposed version is only the last of several numbers, like the 15 of `nightly-2024-01-15`. */
function isTail({ prefix, version }: VersionName): boolean {
  return isSingleNumber(version) && /\d/.test(prefix)
}

/** Parses a tag's name with any prefix, regardless of the inputs. Undefined if the name has no version in it. */
export function parseTagName(name: string): VersionName | undefined {
  const parts = withAnyPrefix(name)
  return parts && !isTail(parts) ? parts : undefined
}

/** Returns the parser for tag names that the inputs ask for. With `match` and no `prefix`, any prefix is accepted. */
export function versionNameReader({
  prefix,
  match
}: Pick<TagRules, 'prefix' | 'match'>): (name: string) => VersionName | undefined {
  if (prefix !== undefined) return (name) => parseWithPrefix(name, prefix)
  if (match.length === 0) return parseUnprefixed
  const patterns = match.map((pattern) => ({ fits: compileGlob(pattern), fixed: literalPrefix(pattern) }))
  return (name) => {
    const parts = withAnyPrefix(name)
    // The last number of `py3-7` is a version only if the pattern spells out the rest, as `py3-*` does.
    const isMeant =
      parts &&
      (!isTail(parts) || patterns.some(({ fits, fixed }) => fixed.startsWith(parts.prefix) && fits(name)))
    return isMeant ? parts : undefined
  }
}

/** Parses a name that has no prefix and no separator but dots, such as `v1.2.3` or `1.2`. */
export function parseUnprefixed(name: string): VersionName | undefined {
  const parts = parseWithPrefix(name, '')
  return parts?.version.separator === '.' ? parts : undefined
}
