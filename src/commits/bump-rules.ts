import { MilepostError } from '../errors/milepost-error.js'
import { numberedLines } from '../text/input-lines.js'
import { quote } from '../text/printable.js'
import { type Bump, BUMPS, strongest } from '../version/bump.js'

/** What a rule decides. */
export interface RuleOutcome {
  bump: Bump
  /** Whether a `major` holds in 0.x too, where it otherwise raises the minor. */
  leavesZero?: boolean
}

/** The rules that hold for one base. */
export interface RuleSet {
  /** By type, by type and scope as `chore(deps)`, by `!` for a breaking change, or by `*` for a commit that no rule knows. */
  types: Map<string, RuleOutcome>
  /** By the word in lower case. */
  words: Map<string, RuleOutcome & { pattern: RegExp }>
}

/** The user's rules, from `bump-rules`. */
export interface BumpRules {
  inZero: RuleSet
  afterZero: RuleSet
}

interface Rule {
  type: string | undefined
  word: string | undefined
  bump: Bump
  isForZero: boolean
}

const RULE =
  /^(?:(?<type>[a-z][a-z\d]*(?:\([^()]+\))?|[*!])|(?<mark>["'])(?<word>\S.*?)\k<mark>)\s*=\s*(?<bump>\w+)(?<zero>\s+in\s+0\.x)?$/i
const ALLOWED =
  'type = bump, type(scope) = bump, "word" = bump, ! = bump or * = bump, one a line, where bump is major, minor, patch or none, and `in 0.x` may follow'

/** Of two rules for one type, the first holds; but in 0.x, one that says `in 0.x` comes before one that does not. */
export function parseBumpRules(texts: readonly string[]): BumpRules {
  const parsed = numberedLines(texts).map(({ line, number }): Rule => {
    const {
      type,
      word,
      bump: named,
      zero
    } = (RULE.exec(line)?.groups ?? {}) as Record<string, string | undefined>
    const bump = BUMPS.find((name) => name === named?.toLowerCase())
    if (bump) return { type, word, bump, isForZero: zero !== undefined }
    throw new MilepostError(
      'bad-input',
      `bump-rules: ${quote(line)}, on line ${number}, is not a rule`,
      `Allowed: ${ALLOWED}.`
    )
  })
  const afterZero = toRuleSet(parsed.filter(({ isForZero }) => !isForZero))
  const { types, words } = toRuleSet(parsed.filter(({ isForZero }) => isForZero))
  return {
    afterZero,
    inZero: { types: new Map([...afterZero.types, ...types]), words: new Map([...afterZero.words, ...words]) }
  }
}

function toRuleSet(rules: readonly Rule[]): RuleSet {
  const { types, words }: RuleSet = { types: new Map(), words: new Map() }
  for (const { type, word, bump, isForZero } of rules.toReversed()) {
    if (type) types.set(type.toLowerCase(), { bump, leavesZero: isForZero })
    if (!word) continue
    const rival = words.get(word.toLowerCase())?.bump ?? 'none'
    words.set(word.toLowerCase(), {
      pattern: wholeWord(word),
      bump: strongest([bump, rival]),
      leavesZero: true
    })
  }
  return { types, words }
}

function wholeWord(word: string): RegExp {
  return new RegExp(`(?<![\\p{L}\\d_])${word.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')}(?![\\p{L}\\d_])`, 'iu')
}
