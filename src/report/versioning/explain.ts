import { tagName, TAGS } from '../../formats/ref.js'
import { compileGlob } from '../../text/glob.js'
import { counted, quote, quoteSome } from '../../text/printable.js'
import { withAnyPrefix } from '../../version/version-tags.js'
import type { Explanation, Outputs } from '../results.js'
import type { Source } from '../source/source.js'
import type { Settings } from './settings.js'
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
      if (cause && !refs.map(tagName).some(compileGlob(pattern)))
        source.journal.warn(`${input}: ${quote(pattern)} matches no tag. ${cause}`)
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

export function explain(
  source: Source,
  standing: Standing,
  outputs: Outputs,
  { options }: Settings
): Explanation {
  const { base, tags, outermost, range } = standing
  const since = `${counted(outputs.versionDistance, 'commit')}${options.paths?.length ? ' within paths' : ''}`
  const reasons = [
    base
      ? `The version rests on ${quote(base.name)}, with ${since} since.`
      : `No version tag is reachable, so the version counts all ${since}.`
  ]
  if (outputs.tag && base && outputs.tag !== base.name) {
    reasons.push(
      `describe rests on ${quote(outputs.tag)}: git chooses by distance, kind and date, and a version rests on the highest version tag.`
    )
  }
  reasons.push(
    outputs.bump === 'none'
      ? 'There is nothing to release.'
      : `The next release is ${quote(outputs.nextTag)}, a ${outputs.bump} bump.`
  )

  const rivals = new Map(outermost.map((tag) => [tag.name, tag]))
  const reasonAgainst = (name: string): string => {
    const rival = rivals.get(name)
    if (!rival || !base) return tags.rejected.get(name) ?? 'another version tag comes after it in history'
    if (base !== outermost[0]) return `${quote(base.name)} triggered the workflow`
    return rival.version.semver.compare(base.version.semver) < 0
      ? `${quote(base.name)} is higher`
      : `${quote(base.name)} is the same version, and its name comes first by length`
  }
  const nearness = new Map(range.map((commit, index) => [commit, index]))
  if (base) nearness.set(source.graph.commit(base.ref.peeled), range.length)
  const passedOver = standing.refs
    .map((ref) => ({ tag: tagName(ref), rank: nearness.get(source.graph.commit(ref.peeled)) ?? -1 }))
    .filter(({ tag, rank }) => rank >= 0 && tag !== base?.name)
    .sort((a, b) => a.rank - b.rank)
    .map(({ tag }) => ({ tag, reason: reasonAgainst(tag) }))
  return { reasons, passedOver, download: source.journal.download, notices: source.journal.notices }
}
