import { LIMITS, overLimit } from '../errors/limits.js'
import { readGlobSet } from './glob-set.js'
import { encodeText, lowerAscii } from './lossless-text.js'
import { quote } from './printable.js'

export type Matcher = (text: string) => boolean

export interface GlobOptions {
  /** Only `**` crosses a slash, as in .gitattributes. */
  byFolder?: boolean
  ignoreCase?: boolean
}

export interface Patterns {
  match: readonly string[]
  exclude: readonly string[]
}

/** One state of the automaton that matches a pattern. A state that repeats, as for `*`, may also match nothing. */
interface GlobStep {
  accepts: Uint8Array
  repeats: boolean
  /** Marks the state before those for `**` and a slash. Both may be skipped, so that they match no folder at all. */
  opensFolders?: boolean
}

const SLASH = 0x2f
const NO_BYTE = new Uint8Array(256)
const ANY_BYTE = new Uint8Array(256).fill(1)
const ANY_BUT_SLASH = ANY_BYTE.with(SLASH, 0)

/** Compiles one of git's wildcard patterns. Matching never backtracks, so it takes O(pattern × text) time. */
export function compileGlob(pattern: string, options: GlobOptions = {}): Matcher {
  const bytes = encodeText(pattern)
  if (bytes.length > LIMITS.patternBytes) {
    throw overLimit(
      `the pattern ${quote(pattern)}`,
      `${LIMITS.patternBytes} bytes`,
      'Use several shorter ones.'
    )
  }
  const prefix = options.ignoreCase ? '' : literalPrefix(pattern)
  if (!options.ignoreCase && prefix === pattern) return (text) => text === pattern
  if (!options.byFolder && pattern === `${prefix}*`) return (text) => text.startsWith(prefix)
  const steps = readSteps(bytes.toString('latin1'), options)
  if (!steps) return () => false
  return (text) =>
    text.startsWith(prefix) && accepts(steps, encodeText(options.ignoreCase ? lowerAscii(text) : text))
}

/** The part of a pattern before its first wildcard, with which every match must begin. */
export function literalPrefix(pattern: string): string {
  return pattern.split(/[*?[\\]/, 1)[0]
}

export function escapeGlob(text: string): string {
  return text.replace(/[*?[\\]/g, '\\$&')
}

function readSteps(
  pattern: string,
  { byFolder = false, ignoreCase = false }: GlobOptions
): GlobStep[] | undefined {
  const wildcard = byFolder ? ANY_BUT_SLASH : ANY_BYTE
  const steps: GlobStep[] = []
  for (let at = 0; at < pattern.length;) {
    const start = at++
    const char = pattern[start]
    if (char === '*') {
      while (pattern[at] === '*') at++
      const isWholeName = (start === 0 || pattern[start - 1] === '/') && /^(\\?\/|$)/.test(pattern.slice(at))
      const crosses = byFolder && at - start > 1 && isWholeName
      if (crosses && pattern[at] === '/') steps.push({ accepts: NO_BYTE, repeats: true, opensFolders: true })
      steps.push({ accepts: crosses ? ANY_BYTE : wildcard, repeats: true })
    } else if (char === '?') {
      steps.push({ accepts: wildcard, repeats: false })
    } else if (char === '[') {
      const set = readGlobSet(pattern, start, ignoreCase)
      if (!set) return undefined
      steps.push({ accepts: byFolder ? set.members.with(SLASH, 0) : set.members, repeats: false })
      at = set.end
    } else {
      if (char === '\\' && at === pattern.length) return undefined
      let literal = ignoreCase ? lowerAscii(char) : char
      if (char === '\\') literal = pattern[at++]
      steps.push({ accepts: NO_BYTE.with(literal.charCodeAt(0), 1), repeats: false })
    }
  }
  return steps
}

function accepts(steps: GlobStep[], text: Buffer): boolean {
  let active = new Uint8Array(steps.length + 1)
  let next = new Uint8Array(steps.length + 1)
  active[0] = 1
  for (let at = 0; ; at++) {
    let isAlive = false
    for (let state = 0; state < steps.length; state++) {
      if (!active[state]) continue
      const step = steps[state]
      if (step.repeats) active[state + 1] = 1
      if (step.opensFolders) active[state + 3] = 1
      if (at < text.length && step.accepts[text[at]]) {
        next[step.repeats ? state : state + 1] = 1
        isAlive = true
      }
    }
    if (at === text.length) return active[steps.length] === 1
    if (!isAlive) return false
    ;[active, next] = [next, active.fill(0)]
  }
}

/** Accepts a name that matches no `exclude` pattern and, if there are `match` patterns, at least one of them. */
export function nameFilter({ match, exclude }: Patterns): Matcher {
  const wanted = match.map((pattern) => compileGlob(pattern))
  const unwanted = exclude.map((pattern) => compileGlob(pattern))
  return (name) =>
    !unwanted.some((fits) => fits(name)) && (!wanted.length || wanted.some((fits) => fits(name)))
}
