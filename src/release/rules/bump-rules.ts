import { MilepostError } from '../../errors/milepost-error.js'
import { numberedLines } from '../../text/numbered-lines.js'
import { quote } from '../../text/printable.js'
import { type Bump, BUMPS } from '../../version/rules/bump.js'

/** The user's rules, from `bump-rules`. */
export interface BumpRules {
  /** By type, or by type and scope as `chore(deps)`. */
  types: Map<string, Bump>
  words: { pattern: RegExp; bump: Bump }[]
  /** For a commit that no rule knows. */
  otherwise: Bump
}

const RULE =
  /^(?:(?<type>[a-z][a-z\d]*(?:\([^()]+\))?)|(?<mark>["'])(?<word>\S.*?)\k<mark>|\*)\s*=\s*(?<bump>\w+)$/i
const ALLOWED =
  'type = bump, type(scope) = bump, "word" = bump or * = bump, one a line, where bump is major, minor, patch or none'

/** Of two rules for one type, the first holds. */
export function parseBumpRules(texts: readonly string[]): BumpRules {
  const rules: BumpRules = { types: new Map(), words: [], otherwise: 'patch' }
  const parsed = numberedLines(texts).map(({ line, number }) => {
    const { type, word, bump: named } = (RULE.exec(line)?.groups ?? {}) as Record<string, string | undefined>
    const bump = BUMPS.find((name) => name === named?.toLowerCase())
    if (bump) return { type, word, bump }
    throw new MilepostError(
      'bad-input',
      `bump-rules: ${quote(line)}, on line ${number}, is not a rule`,
      `Allowed: ${ALLOWED}.`
    )
  })
  for (const { type, word, bump } of parsed.reverse()) {
    if (type) rules.types.set(type.toLowerCase(), bump)
    else if (word) rules.words.push({ pattern: wholeWord(word), bump })
    else rules.otherwise = bump
  }
  return rules
}

function wholeWord(word: string): RegExp {
  return new RegExp(`(?<![\\p{L}\\d_])${word.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')}(?![\\p{L}\\d_])`, 'iu')
}
