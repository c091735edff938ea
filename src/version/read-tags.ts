import { basename } from 'node:path'
import { tagName, TAGS } from '../git/formats/ref.js'
import { isPresentCommit } from '../git/history/commit-graph.js'
import { originOf } from '../git/repository/repository.js'
import type { TagRules } from '../options/settings.js'
import type { Source } from '../source/source.js'
import type { Target } from '../source/target.js'
import { compileGlob, type Patterns } from '../text/glob.js'
import { quote } from '../text/printable.js'
import type { PrefixHints } from './prefix/own-prefix.js'
import { siblingFinder, type Siblings } from './prefix/siblings.js'
import { readTags, type TagReading } from './prefix/tag-reading.js'

/** Reads the tags for each package of a run, and keeps the result for as long as it holds. */
export class TagReader {
  private readonly readings = new Map<TagRules, TagReading>()
  private readonly hints: PrefixHints
  private findSiblings: ((prefix: string) => Siblings) | undefined

  /** In a monorepo, each package reads only the tags that have its prefix. */
  constructor(
    private readonly source: Source,
    target: Target,
    private readonly isMonorepo: boolean
  ) {
    const { address, repository } = source
    const place = address?.url ?? (repository && (originOf(repository)?.url ?? repository.commonDir))
    this.hints = {
      repositoryName: place && basename(place.replace(/[\\/]?\.git[\\/]?$/, '').replaceAll(':', '/')),
      triggeringTag: target.chosenTag?.slice(TAGS.length)
    }
  }

  /** The tags are read again when one has been added, or when a fetch has shown what a tag such as `3.7c` means. */
  read(rules: TagRules): TagReading {
    const { graph, refs } = this.source
    const tags = refs.list(this.isMonorepo ? TAGS + (rules.prefix ?? '') : TAGS)
    const known = this.readings.get(rules)
    const unsettled = [...(known?.rules.letterReleases?.unsettled.values() ?? [])]
    const canSettle = unsettled.some((ids) => ids.every((id) => isPresentCommit(graph, graph.commit(id))))
    if (known?.refs === tags && !canSettle) return known
    const reading = readTags(graph, tags, rules, this.hints)
    this.readings.set(rules, reading)
    return reading
  }

  /** What the other packages' tags show to a package that has none. Tags that this run creates do not count. */
  siblingsOf(prefix: string): Siblings {
    this.findSiblings ??= siblingFinder(this.source.refs.list(TAGS))
    return this.findSiblings(prefix)
  }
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
