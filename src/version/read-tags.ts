import { basename, dirname, join } from 'node:path'
import { MilepostError } from '../errors/milepost-error.js'
import { type PeeledRef, tagName, TAGS } from '../git/formats/ref.js'
import { isPresentCommit } from '../git/history/commit-graph.js'
import { statIfPresent } from '../git/repository/files.js'
import type { PackageEntry } from '../options/package-entries.js'
import { packageName } from '../options/package-layout.js'
import type { TagRules } from '../options/settings.js'
import type { Source } from '../source/source.js'
import type { Target } from '../source/target.js'
import { compileGlob, type Patterns } from '../text/glob.js'
import { printable, quote } from '../text/printable.js'
import type { PrefixHints } from './prefix/own-prefix.js'
import { siblingFinder, type SiblingFinder, type Siblings } from './prefix/siblings.js'
import { readTags, type TagReading } from './prefix/tag-reading.js'
import { parseTagName, parseUnprefixed } from './tags/tag-name.js'
import { isSingleNumber } from './tags/version.js'

/** Reads the tags for each package of a run, and keeps the result for as long as it holds. */
export class TagReader {
  private readonly readings = new Map<TagRules, { listed: readonly PeeledRef[]; reading: TagReading }>()
  private readonly hints: PrefixHints
  private findSiblings: SiblingFinder | undefined

  /** In a monorepo, each package reads only the tags that have its prefix. */
  constructor(
    private readonly source: Source,
    target: Target,
    private readonly isMonorepo: boolean
  ) {
    this.hints = { repositoryName: source.name, triggeringTag: target.chosenTag?.slice(TAGS.length) }
  }

  /** The tags are read again when one has been added, or when a fetch has shown what a tag such as `3.7c` means. */
  read(rules: TagRules): TagReading {
    const { graph, refs } = this.source
    const tags = refs.list(this.isMonorepo ? TAGS + (rules.prefix ?? '') : TAGS)
    const known = this.readings.get(rules)
    const unsettled = [...(known?.reading.rules.letterReleases?.unsettled.values() ?? [])]
    const canSettle = unsettled.some((ids) => ids.every((id) => isPresentCommit(graph, graph.commit(id))))
    if (known?.listed === tags && !canSettle) return known.reading
    const reading = readTags(graph, rules.otherPrefixes ? bareTags(tags, rules) : tags, rules, this.hints)
    this.readings.set(rules, { listed: tags, reading })
    return reading
  }

  /** What the other packages' tags show to a package that has none. Tags that this run creates do not count. */
  siblingsOf(prefix: string, name: string, prefixes: ReadonlySet<string | undefined>): Siblings {
    this.findSiblings ??= siblingFinder(this.source.refs.list(TAGS), prefixes)
    return this.findSiblings(prefix, name)
  }
}

/** The tags of the package whose prefix is empty. Beside tags such as v1.2.3, one such as 2025-11-05 is no release. */
function bareTags(refs: readonly PeeledRef[], { otherPrefixes = [], hasHyphenDates }: TagRules): PeeledRef[] {
  const own = refs.filter(
    (ref) =>
      /^[vV]?\.?\d/.test(tagName(ref)) && !otherPrefixes.some((prefix) => ref.name.startsWith(TAGS + prefix))
  )
  const hasDots = own
    .map((ref) => parseUnprefixed(tagName(ref)))
    .some((name) => name && !isSingleNumber(name.version))
  return hasDots && !hasHyphenDates
    ? own.filter((ref) => parseTagName(tagName(ref))?.version.separator !== '-')
    : own
}

/** The line `packages/url` lacks its prefix, and would give the tag packages/urlv0.1.0, unless such tags are in use. */
export async function refuseFolderAsPrefix(source: Source, entry: PackageEntry | undefined): Promise<void> {
  if (!entry?.prefix || source.mayLackTags) return
  const { prefix, paths, needs } = entry
  const root = source.repository?.workTree
  const isOnDisk =
    paths.length === 0 && root !== undefined && statIfPresent(join(root, prefix))?.isDirectory()
  const isFolder = prefix === packageName(prefix) && (/^[^@].*\//.test(prefix) || isOnDisk)
  // Exclusions, and folders beside the first, do not show that the first word was meant as a prefix.
  if (!isFolder || paths.some((path) => !path.startsWith(':') && dirname(path) !== dirname(prefix))) return
  const refs = await source.fetchAsNeeded(() => source.refs.list(TAGS))
  const names = refs.map(tagName)
  const hasPrefix = (name: string): boolean =>
    name.startsWith(prefix) && /^[vV]?\d+[._-]\d|^[vV]?\d+$/.test(name.slice(prefix.length))
  if (names.some(hasPrefix)) return
  const inUse = names
    .map((name) => parseTagName(name)?.prefix ?? '')
    .findLast((other) => basename(packageName(other)) === basename(prefix))
  const folders = [...new Set([prefix, ...paths])].map((path) => (/\s/.test(path) ? `"${path}"` : path))
  const meant = [
    inUse ?? `${basename(prefix)}/`,
    ...folders,
    ...(needs.length > 0 ? ['needs:', ...needs] : [])
  ]
  throw new MilepostError(
    'bad-input',
    `packages: ${quote(prefix)} looks like a folder, but each entry must begin with the prefix of the package's tags`,
    `Write \`${printable(entry.values ? `prefix: '${meant[0]}'` : meant.join(' '))}\`.`
  )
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
