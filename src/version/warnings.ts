import { setting } from '../errors/remedies.js'
import { tagName, TAGS } from '../git/formats/ref.js'
import type { Settings } from '../options/settings.js'
import type { Source } from '../source/source.js'
import { repositoryInEvent } from '../source/workflow.js'
import { compileGlob } from '../text/glob.js'
import { counted, quote, quoteSome } from '../text/printable.js'
import { withAnyPrefix } from './rules/version-tags.js'
import type { Standing } from './standing.js'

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

export async function warnOfMisreadPatterns(source: Source, { rules }: Settings): Promise<void> {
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

export function warnIfNoTagIsUsable({ journal }: Source, { refs, tags, base }: Standing): void {
  if (base || refs.length === 0) return
  const names = [...tags.rejected.keys()]
  const readings = names
    .flatMap((name) => withAnyPrefix(name) ?? [])
    .filter(({ version }) => version.written > 1)
  const prefixes = [...new Set(readings.map(({ prefix }) => prefix))].filter(Boolean)
  const sentences = [
    `The repository has ${counted(refs.length, 'tag')}, but the version rests on none.`,
    tags.versions.length > 0
      ? `No version tag, such as ${quote(tags.versions[0].name)}, is in this commit's history.`
      : '',
    ...names.slice(0, 3).map((name) => `${quote(name)} is not used: ${tags.rejected.get(name)}.`),
    prefixes.length > 0
      ? `Prefixes seen: ${quoteSome(prefixes)}. Set prefix to the one that is this package's.`
      : ''
  ]
  journal.warn(sentences.filter(Boolean).join(' '))
}

/** GitHub's forks begin with no tags. */
export function warnIfForkLacksTags({ journal, workflow, repository }: Source): void {
  const isFork =
    repositoryInEvent(workflow.env).fork === true ||
    repository?.config.text('remote.upstream.url') !== undefined
  if (!isFork) return
  journal.warn(
    `This is a fork with no version tag in its history. To use the original's tags, set ${setting('repo', 'OWNER/NAME')} to the original.`
  )
}
