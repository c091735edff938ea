import { basename } from 'node:path'
import { tagName, TAGS } from '../git/formats/ref.js'
import { isHeldCommit } from '../git/history/commit-graph.js'
import { originOf } from '../git/repository/repository.js'
import type { TagRules } from '../options/settings.js'
import type { RefView } from '../source/ref-view.js'
import type { Source } from '../source/source.js'
import { compileGlob, type Patterns } from '../text/glob.js'
import { quote } from '../text/printable.js'
import { siblingFinder, type Siblings } from './prefix/siblings.js'
import { readTags, type TagReading } from './prefix/tag-reading.js'

/** Gives the present reading of the tags. */
export type TagReader = () => TagReading

/** The tags are read once, and again only after a ref has changed or a commit has come that settles one. One of many packages reads only those with its prefix. */
export function tagReader(
  source: Pick<Source, 'graph' | 'refs' | 'workflow' | 'address' | 'repository'>,
  rules: TagRules,
  isOneOfMany: boolean = false
): TagReader {
  const { graph, refs, workflow, address, repository } = source
  const place = address?.url ?? (repository && (originOf(repository)?.url ?? repository.commonDir))
  const hints = {
    repositoryName: place && basename(place.replace(/[\\/]?\.git[\\/]?$/, '').replaceAll(':', '/')),
    triggeringTag: workflow.triggeringTag?.slice(TAGS.length)
  }
  let reading: TagReading | undefined
  return () => {
    const tags = refs.list(isOneOfMany ? TAGS + (rules.prefix ?? '') : TAGS)
    const unsettled = [...(reading?.rules.letterReleases?.unsettled.values() ?? [])]
    const isCurrent =
      reading?.refs === tags &&
      !unsettled.some((ids) => ids.every((id) => isHeldCommit(graph, graph.commit(id))))
    return reading && isCurrent ? reading : (reading = readTags(graph, tags, rules, hints))
  }
}

const siblingFinders = new WeakMap<RefView, (prefix: string) => Siblings>()

/** What the other packages' tags showed when the run first asked. */
export function siblingsOf(refs: RefView, prefix: string): Siblings {
  const find = siblingFinders.get(refs) ?? siblingFinder(refs.list(TAGS))
  siblingFinders.set(refs, find)
  return find(prefix)
}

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
  source: Pick<Source, 'refs' | 'fetchAsNeeded' | 'journal'>,
  rules: Patterns
): Promise<void> {
  if (rules.match.length + rules.exclude.length === 0) return
  const refs = await source.fetchAsNeeded(() => source.refs.list(TAGS))
  for (const input of ['match', 'exclude'] as const) {
    for (const pattern of rules[input]) {
      const cause = MISREADINGS.find(([sign]) => sign.test(pattern))?.[1]
      if (cause && !refs.map(tagName).some(compileGlob(pattern))) {
        source.journal.warn(`${input}: ${quote(pattern)} matches no tag. ${cause}`)
      }
    }
  }
}
