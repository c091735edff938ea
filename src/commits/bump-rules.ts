import { MilepostError } from '../errors/milepost-error.js'
import { numberedLines, withoutComment } from '../text/input-lines.js'
import { quote } from '../text/printable.js'
import { type Bump, BUMPS, strongest } from '../version/bump.js'

/** What a rule decides. */
export interface RuleOutcome {
  bump: Bump
  /** Whether `major` turns 0.x into 1.0.0. Otherwise it raises only the minor while the major is 0. */
  leavesZero?: boolean
}

/** The user's rules from `bump-rules`, as far as they apply to one base. */
export interface RuleSet {
  /** The key is a type, a type and scope such as `chore(deps)`, `!` for breaking changes, or `*` for all others. */
  types: Map<string, RuleOutcome>
  /** The rules such as `"#major" = major`, which look for a word in the message. The key is the word in lower case. */
  words: Map<string, RuleOutcome & { pattern: RegExp }>
  /** The rules such as `label:breaking = major`. The key is the label in lower case. */
  labels: Map<string, RuleOutcome>
}

/** One line of `bump-rules`. It has `leavesZero` if it ends in `in 0.x`. */
interface Rule extends RuleOutcome {
  type: string | undefined
  word: string | undefined
  label: string | undefined
}

const RULE =
  /^(?:(?<type>[a-z][a-z\d]*(?:\([^()]+\))?|[*!])|(?<mark>["'])(?<word>\S.*?)\k<mark>|label: *(?:(?<quote>["'])(?<quoted>.+?)\k<quote>|(?<label>[^\s"'=](?:[^=]*[^\s=])?)))\s*=\s*(?<bump>\w+)(?<zero>\s+in\s+0\.x)?$/i
const MAP_HINT =
  'Write = in place of the colon. A map works only in the settings file, with no | or - before it.'
const ALLOWED =
  'type = bump, type(scope) = bump, "word" = bump, label:name = bump, ! = bump or * = bump, one a line, where bump is major, minor, patch or none, and `in 0.x` may follow'

/**
 * If two rules name the same type, the first wins. But while the major is 0, a rule with `in 0.x` wins over one
 * without.
 */
export function parseBumpRules(texts: readonly string[], isInZero: boolean = false): RuleSet {
  const lastFirst = numberedLines(texts).map(parseRule).reverse()
  const general = lastFirst.filter(({ leavesZero }) => !leavesZero)
  const forZero = lastFirst.filter(({ leavesZero }) => leavesZero && isInZero)
  const { types, words, labels }: RuleSet = { types: new Map(), words: new Map(), labels: new Map() }
  for (const { type, word, label, ...outcome } of [...general, ...forZero]) {
    if (type) types.set(type.toLowerCase(), outcome)
    if (label) labels.set(label.toLowerCase(), outcome)
    if (!word) continue
    // Of two rules for the same word and the same bases, the stronger wins.
    const other = words.get(word.toLowerCase())
    if (other && other.leavesZero === outcome.leavesZero) outcome.bump = strongest([outcome.bump, other.bump])
    words.set(word.toLowerCase(), { ...outcome, pattern: wholeWord(word) })
  }
  return { types, words, labels }
}

function parseRule({ line, number }: { line: string; number: number }): Rule {
  // In `label:issue #1 = minor`, what precedes the `#` is no rule, so that is no comment.
  const found = RULE.exec(withoutComment(line)) ?? RULE.exec(line)
  const groups = (found?.groups ?? {}) as Record<string, string | undefined>
  const { type, word, quoted, label = quoted, zero } = groups
  const bump = BUMPS.find((name) => name === groups.bump?.toLowerCase())
  if (bump) return { type, word, label, bump, leavesZero: zero !== undefined }
  const mapHint = /^[^=]*:\s[^=]*$/.test(line) ? `${MAP_HINT} ` : ''
  const problem = `bump-rules: ${quote(line)}, on line ${number}, is not a rule`
  throw new MilepostError('bad-input', problem, `${mapHint}Allowed: ${ALLOWED}.`)
}

function wholeWord(word: string): RegExp {
  return new RegExp(`(?<![\\p{L}\\d_])${word.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')}(?![\\p{L}\\d_])`, 'iu')
}
