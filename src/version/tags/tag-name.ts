import type { TagRules } from '../../options/settings.js'
import { compileGlob, literalPrefix } from '../../text/glob.js'
import { isBare, parseVersion, type Version } from './version.js'

/** A tag's name, taken apart. */
export interface VersionName {
  prefix: string
  /** `v`, `V` or nothing; or with a dot after it, which is a common slip. */
  letter: string
  version: Version
}

const START_OF_NUMBERS = /(?<!\d|\d\.)(?:(?<![A-Za-z])[vV]\.|[vV])?\d+/g
/** Words that mark a series of tags as something beside the project's own releases. */
const BY_PRODUCT = /chart|helm|nightly|weekly|daily|snapshot|canary/i

export function afterPrefix(name: string, prefix: string): VersionName | undefined {
  if (!name.startsWith(prefix)) return undefined
  const letter = (/[vV]$/.test(prefix) ? /^([vV]|\.)/ : /^[vV]\.?/).exec(name.slice(prefix.length))?.[0] ?? ''
  const version = parseVersion(name.slice(prefix.length + letter.length))
  return version && { prefix, letter, version }
}

/** Takes the reading with the most numbers, and of equal ones the earliest: `py3.11-1.0.0` is 1.0.0, and `x86_64-1.2` is 1.2. */
export function withAnyPrefix(name: string): VersionName | undefined {
  let best: VersionName | undefined
  // The `05.1` of 2025-11-05.1 is no version of its own.
  const dayAt = /(?<=\d{4}-\d\d-)\d\d\.\d+$/.exec(name)?.index
  for (const { index } of name.matchAll(START_OF_NUMBERS)) {
    const parts = afterPrefix(name, name.slice(0, index))
    const isInsideNumbers = parts?.version.separator === '_' ? /\d_$/.test(parts.prefix) : index === dayAt
    const isDayOfBuild = parts?.version.separator === '-' && isByProduct(parts.prefix)
    if (
      parts &&
      !isInsideNumbers &&
      !isDayOfBuild &&
      (!best || weightOf(parts.version) > weightOf(best.version))
    ) {
      best = parts
    }
  }
  return best
}

export function isByProduct(prefix: string): boolean {
  return BY_PRODUCT.test(prefix)
}

function weightOf({ written, separator }: Version): number {
  return written.length > 1 && separator === '.' ? 4 + written.length : written.length
}

/** Whether the reading is only the last number of something else, as in `nightly-2024-01-15`. */
export function isTail({ prefix, version }: VersionName): boolean {
  return isBare(version) && /\d/.test(prefix)
}

/** The reading of a name that holds a version by itself, whatever the inputs say. */
export function parseTagName(name: string): VersionName | undefined {
  const parts = withAnyPrefix(name)
  return parts && !isTail(parts) ? parts : undefined
}

/** With `match` and no `prefix`, whatever precedes the version is the prefix. */
export function versionNameReader({
  prefix,
  match
}: Pick<TagRules, 'prefix' | 'match'>): (name: string) => VersionName | undefined {
  if (prefix !== undefined) return (name) => afterPrefix(name, prefix)
  if (match.length === 0) return asPlain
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

/** The plain family has dots and no prefix. */
export function asPlain(name: string): VersionName | undefined {
  const parts = afterPrefix(name, '')
  return parts?.version.separator === '.' ? parts : undefined
}
