import { forSettingsFile, setting } from '../errors/remedies.js'
import { tagName } from '../git/formats/ref.js'
import type { CommitGraph } from '../git/history/commit-graph.js'
import type { Settings, TagRules } from '../options/settings.js'
import { groupBy } from '../text/collections.js'
import { compileGlob, escapeGlob } from '../text/glob.js'
import { counted, printable, quote, quoteSome } from '../text/printable.js'
import type { Ambiguity } from './ambiguities.js'
import type { VersionHistory } from './base.js'
import { groupByPrefix, refsOn } from './prefix/prefix-groups.js'
import type { TagReading } from './prefix/tag-reading.js'
import type { Fall } from './stray-tags.js'
import { parseTagName, type VersionName } from './tags/tag-name.js'
import {
  explainRejection,
  isHigher,
  type Rejection,
  tagFilter,
  type VersionTag
} from './tags/version-tags.js'
import { isDate, isSingleNumber } from './tags/version.js'

/** How many prefixes or tags a warning lists. */
const MOST_LISTED = 6

/** The warning for an ambiguity. It names the newest tag that shows the problem, and the input that resolves it. */
export function explainAmbiguity(
  graph: CommitGraph,
  ambiguity: Ambiguity,
  versions: VersionHistory,
  given: TagRules
): string {
  const { base, activePrefixes } = versions
  const [tag, baseName] = [quote(ambiguity.tag), quote(base?.name ?? '')]
  const retagAdvice = (names: readonly string[]): string =>
    `Tag that commit in a form such as 1.2.3 or 1.2.3-rc.1, or ${adviceToExclude(names, versions.tags.versions)}.`
  switch (ambiguity.kind) {
    case 'triggering-tag': {
      const { rejection } = ambiguity
      const reading = parseTagName(ambiguity.tag)
      const why = rejection ? explainRejection(rejection) : 'another tag is the base'
      const problem = `This run is for the tag ${tag}, but the version is not based on it: ${why}.`
      if (rejection?.kind === 'lightweight') return `${problem} Set ${setting('tags', 'true')}.`
      if (!reading) return `${problem} ${retagAdvice([ambiguity.tag])}`
      return `${problem} To use it, set ${inputToSelect(reading)}; to ignore it, ${adviceToExclude([ambiguity.tag], [])}.`
    }
    case 'unreadable-tag':
      return `The tag ${tag} comes after ${baseName} and begins like a version, but cannot be read as one. ${retagAdvice(ambiguity.all)}`
    case 'unclear-prefix': {
      const problem = `The version is based on ${base ? baseName : 'no tag'}, but the later release ${tag} is written differently.`
      const toKeep = base ? `; or to keep ${baseName}, set ${inputToKeep(base, activePrefixes)}` : ''
      return `${problem}${listPrefixes(activePrefixes)} Set prefix to the one that this package uses, such as ${inputToSelect(activePrefixes[0])}${toKeep}.`
    }
    case 'side-release':
      return `The ${ambiguity.version.isPrerelease ? 'pre-release' : 'release'} ${tag} is older than this commit but not in its history, so the version is based on ${base ? `the lower ${baseName}` : 'no tag'}. If releases are tagged on side branches, set ${setting('base', 'highest')}; if this branch is meant to stay behind that release, set ${setting('base', 'reachable')}.`
    case 'imported-base':
      return `The version is based on ${tag}, which came in by a merge and is much higher than ${quote(ambiguity.rival)}. If it belongs to a project that you imported, set ${setting('first-parent', 'true')}, or exclude that project's tags; if not, set ${setting('base', 'reachable')}.`
    case 'stray-tag':
      return explainFall(ambiguity, versions)
    case 'namesake': {
      const [{ prefix, letter, version }] = ambiguity.namesakes
      const names = ambiguity.namesakes.map(({ name }) => name)
      const own = given.prefix ?? ''
      const renamed =
        own + (/(?<![a-z])v$/i.test(own) ? '' : letter) + ambiguity.tag.slice((prefix + letter).length)
      const toGoOn = `tag the commit of ${tag} as ${quote(renamed)} too, set minimum to the next version, or set ${setting('default', printable(version.semver.raw))} (then all commits count as new)`
      return `No tag has the prefix ${quote(own)}, so the version is based on none, but there ${names.length > 1 ? 'are' : 'is'} ${quoteSome(names)}. To keep that prefix, set ${setting('prefix', printable(prefix))}. To go on with the new one, ${toGoOn}. If this is another package, ${adviceToExclude(names, [])}.`
    }
    case 'new-path':
      return `paths: ${quote(ambiguity.path)} is new since ${tag}, so changes from before the package moved there are not counted. Add its old path${ambiguity.oldPath ? `, ${quote(ambiguity.oldPath)},` : ''} to its paths until its next release.`
    case 'unreachable-tags': {
      const toCount = ambiguity.isEarlier
        ? `To count older ones on other branches, set ${setting('base', 'highest')}. `
        : ''
      return `${noBaseSentence(versions)} Its version tags, such as ${tag}, are not in this commit's history. ${toCount}To do without them, set ${setting('base', 'reachable')}.`
    }
    case 'unused-versions':
    case 'no-version':
      return explainUnused(graph, versions, given)
  }
}

/** The warning for an ambiguity, with a remedy that changes this package alone. */
export function explainForPackage(
  graph: CommitGraph,
  ambiguity: Ambiguity,
  versions: VersionHistory,
  settings: Settings
): string {
  return adviceForPackage(settings, () => explainAmbiguity(graph, ambiguity, versions, settings.rules))
}

/** In a monorepo an input would change every package, so the remedy is a setting of this one alone. */
export function adviceForPackage({ entry }: Pick<Settings, 'entry'>, write: () => string): string {
  if (!entry) return write()
  const { name, prefix, paths, needs, values } = entry
  const text = forSettingsFile(write)
  if (values) return `${text} Make the change for this package alone, under ${quote(name)} in packages.`
  // A line has a prefix and paths, and no room for any other setting.
  if (!/`(?!prefix)[\w-]+: |give exclude|larger bump/.test(text)) {
    return `${text} This is about the entry for ${quote(name)} in packages.`
  }
  const asMap = JSON.stringify({ prefix, paths, ...(needs.length > 0 && { needs }) }).replace(
    /"(\w+)":/g,
    ' $1: '
  )
  return `${text} Make the change for this package alone: write packages as a map in the settings file, and add the setting to \`${printable(`${JSON.stringify(name)}: ${asMap}`)}\`.`
}

function explainFall({ high, later }: Fall, { base, tags }: VersionHistory): string {
  const [low] = later
  const namesOf = (some: readonly VersionTag[]): string[] => some.map(({ name }) => name)
  const higher = tags.versions.filter(
    (tag) => isHigher(tag, low) && isDate(tag.version) === isDate(high.version)
  )
  const { written, separator } = low.version
  const sharesMajor = higher.some(({ version }) => version.semver.major === low.version.semver.major)
  const start = low.prefix + low.letter + written.slice(0, sharesMajor ? 2 : 1).join(separator)
  const toDropHigh =
    higher.length > MOST_LISTED
      ? `set ${setting('match', `${printable(escapeGlob(start))}${separator}*`)}`
      : adviceToExclude(namesOf(higher), tags.versions)
  const problem = `The tag ${quote(low.name)} comes after ${quote(high.name)} and is lower, so one of them may be a mistake.`
  if (base === high) {
    return `${problem} The version is based on the higher one. To go on from ${quote(low.name)}, ${toDropHigh}; if that is the mistake, ${adviceToExclude(namesOf(later), tags.versions)}.`
  }
  // A pre-release cannot go on after its own release.
  const otherWay =
    low.version.numbers === high.version.numbers ? '' : `; to keep the lower numbers, ${toDropHigh}`
  return `${problem} To go on from ${quote(high.name)}, ${adviceToExclude(namesOf(later), tags.versions)}${otherWay}.`
}

function noBaseSentence({ refs }: TagReading): string {
  return `The repository has ${counted(refs.length, 'tag')}, but the version is based on none.`
}

function listPrefixes(rivals: readonly VersionName[]): string {
  const prefixes = [...new Set(rivals.map(({ prefix }) => prefix).filter(Boolean))]
  return prefixes.length > 1 ? ` Prefixes seen: ${quoteSome(prefixes, MOST_LISTED)}.` : ''
}

/** The warning for a repository that has tags, none of which counts as a version tag. */
function explainUnused(graph: CommitGraph, versions: VersionHistory, given: TagRules): string {
  const { tags, refs, range } = versions
  const { match, prefix } = given
  const rejections = refs.map((ref) => ({
    name: tagName(ref),
    rejection: tags.whyRejected(ref) as Rejection
  }))
  const examples = rejections
    .slice(0, 3)
    .map(({ name, rejection }) => `${quote(name)} is not used: ${explainRejection(rejection)}.`)
  const problem = [noBaseSentence(versions), ...examples].join(' ')
  const isMatchTheCause =
    match.length > 0 && (!prefix || rejections.some(({ rejection }) => rejection.kind === 'unmatched'))
  if (isMatchTheCause) return `${problem} Check match.`

  // Only a prefix that has a tag in the commit's history would give a base.
  const whyFiltered = tagFilter({ ...given, prefix: undefined, match: [] })
  const reachable = new Set(refsOn(graph, range, refs))
  const prefixes = [...groupByPrefix(refs.filter((ref) => !whyFiltered(ref))).values()]
    .filter((group) => group.some((tag) => reachable.has(tag.ref) && !isSingleNumber(tag.version)))
    .sort((a, b) => b.length - a.length)
    .map(([first]) => first.prefix)
    .filter((other) => other && other !== prefix)
  if (prefixes.length === 0) return problem
  return `${problem} Prefixes seen: ${quoteSome([...new Set(prefixes)])}. Set prefix to the one that is this package's.`
}

// The functions below spell the inputs that warnings suggest. Following a suggestion must make the warning go away.

/** The input that selects the tags with this prefix. An empty `prefix` cannot be given, so `match` is used for that. */
function inputToSelect({ prefix, letter }: VersionName): string {
  return prefix ? setting('prefix', printable(prefix)) : setting('match', `${letter}[0-9]*`)
}

/**
 * The input that keeps the base and leaves out the rivals. If a rival has no prefix either, as with `v2_0` beside the
 * base `v1.0`, the pattern must include the separator to tell them apart.
 */
function inputToKeep(base: VersionTag, rivals: readonly VersionName[]): string {
  if (base.prefix) return inputToSelect(base)
  const start = /^[vV]?\.?/.exec(base.name)?.[0] ?? ''
  const isAlike = rivals.some(({ prefix, letter }) => /^[vV]?\.?\d/.test(`${prefix}${letter}0`))
  return setting('match', `${start}[0-9]*${isAlike ? `${base.version.separator}*` : ''}`)
}

/**
 * Advice on how to exclude these tags. Names that differ only in their numbers share one pattern, unless that pattern
 * would also exclude a version tag.
 */
function adviceToExclude(names: readonly string[], versions: readonly VersionTag[]): string {
  const shapes = groupBy(names, (name) => escapeGlob(name).replace(/\d+/g, '[0-9]*'))
  const patterns = [...shapes].flatMap(([shape, alike]) => {
    const fits = compileGlob(shape)
    return alike.length > 1 && !versions.some(({ name }) => fits(name)) ? shape : alike.map(escapeGlob)
  })
  if (patterns.length === 1) return `set ${setting('exclude', printable(patterns[0]))}`
  return `give exclude these lines: ${quoteSome(patterns, MOST_LISTED)}`
}
