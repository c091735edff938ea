import { tagName, TAGS } from '../git/formats/ref.js'
import type { Source } from '../source/source.js'
import { compileGlob } from '../text/glob.js'
import type { Patterns } from '../text/name-filter.js'
import { quote } from '../text/printable.js'

/** Why a pattern that matches nothing may not mean what its writer meant. */
const MISREADINGS: [RegExp, string][] = [
  [
    /^\^|\$$|\\[d.]|\]\+|\.\+|\.\*\)|[(|]|\]\{\d/,
    'It looks like a regular expression, but patterns are globs, such as v[0-9]*.'
  ],
  [/\{.*\}/, 'Braces do not expand: give one pattern a line.'],
  [/^- |^["']|^\[.*[,"'].*\]$/, 'It looks like a YAML list or has quotes: give bare patterns, one a line.'],
  [/,/, 'A comma does not separate patterns: give one a line.'],
  [/\s/, 'A space does not separate patterns: give one a line.'],
  [/^!/, 'A leading ! does not negate: use exclude.']
]

export async function warnOfMisreadPatterns(
  source: Pick<Source, 'refs' | 'complete' | 'journal'>,
  rules: Patterns
): Promise<void> {
  if (rules.match.length + rules.exclude.length === 0) return
  const refs = await source.complete(() => source.refs.list(TAGS))
  for (const input of ['match', 'exclude'] as const) {
    for (const pattern of rules[input]) {
      const cause = MISREADINGS.find(([sign]) => sign.test(pattern))?.[1]
      if (cause && !refs.map(tagName).some(compileGlob(pattern))) {
        source.journal.warn(`${input}: ${quote(pattern)} matches no tag. ${cause}`)
      }
    }
  }
}
