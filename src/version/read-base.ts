import type { PeeledRef } from '../git/formats/ref.js'
import { presentHistory } from '../git/history/commit-graph.js'
import { type PathFilter, readsOtherBranches, type Settings } from '../options/settings.js'
import type { Searchable, Source } from '../source/source.js'
import type { Target } from '../source/target.js'
import { quote } from '../text/printable.js'
import {
  type BaseOptions,
  findBase,
  findPredecessor,
  possiblePredecessors,
  type VersionHistory
} from './base.js'
import { isByCalendar } from './bump.js'
import { findVersions, idsToSettle } from './find-versions.js'
import { withOtherBranches } from './other-branches.js'
import { packageTags } from './prefix/tag-reading.js'
import { withinPaths } from './read-paths.js'
import type { TagReader } from './read-tags.js'
import { numbersInName, type ReleaseLine, withoutPackageName } from './release-line.js'
import { isReachable, tagsOnCommits } from './search-tags.js'
import { isMovedAlias } from './stray-tags.js'
import { classifyTags, countingStarts, highestFirst, isHigher, type VersionTag } from './tags/version-tags.js'
import { isDate, type Version } from './tags/version.js'

/** Finds a package's base, and the commits since it. */
export async function readBase(
  source: Source,
  target: Target,
  tags: TagReader,
  settings: Settings
): Promise<VersionHistory> {
  const { options, rules, filter } = settings
  const found = await source.fetchAsNeeded(() => {
    const reading = tags.read(rules)
    const line = namedLine(target, settings, reading.rules.prefix ?? '')
    const baseOptions = { ...options, triggeringTag: target.chosenTag }
    const versions = findVersions(source, target.commit, reading, baseOptions, line)
    // Only its commit tells whether `3.7c` comes before or after 3.7. If that is fetched, the search runs again.
    source.commitsAmong(idsToSettle(versions))
    // If the base's tag object is damaged, that tag is ignored from now on, and the search runs again.
    if (versions.base) source.refs.tagChains([versions.base.ref])
    return versions
  })
  if (typeof options.releaseLine === 'string' && options.releaseLine !== 'auto' && !found.line) {
    source.journal.warn(
      `release-line: ${quote(options.releaseLine)} is ignored, as the base ${quote(found.base?.name ?? '')} is already higher than those versions.`
    )
  }
  const counted = await withinPaths(source, found.range, found.base, filter)
  const sinceBase = { base: found.base, range: found.range, counted }
  const versions = { ...found, counted, otherLines: [], unreleased: sinceBase }
  if (found.isOnBase || isByCalendar(options)) return versions

  const branches = readsOtherBranches(settings) ? target.otherBranches() : []
  const search = (): VersionHistory => withOtherBranches(source, versions, branches, options)
  // A tag must not be made without knowing the other branches. An output can do without history that is cut off.
  if (options.createTag) return source.fetchAsNeeded(search)
  return (await source.fetchIfPossible(search)) ?? versions
}

/** The line that the input `release-line` gives, or else the one that the run's branch is named for. */
function namedLine(
  { destination }: Target,
  { options, sharesBranches, entry }: Settings,
  prefix: string
): ReleaseLine | undefined {
  const { releaseLine } = options
  if (releaseLine === false || isByCalendar(options)) return undefined
  if (releaseLine !== 'auto') return { numbers: numbersInName(releaseLine) as number[], branch: undefined }
  if (!destination || destination.isDefault) return undefined
  const ownName =
    withoutPackageName(destination.name, prefix) ?? withoutPackageName(destination.name, entry?.name ?? '')
  // In a monorepo, `2.x` does not say which package it is for, as `api/2.x` does.
  const numbers =
    (ownName && numbersInName(ownName)) || (sharesBranches ? undefined : numbersInName(destination.name))
  return numbers && { numbers, branch: destination.name }
}

/** The previous version tag, supposing that the commit is released as `subject`. Before a release, pre-releases are skipped. */
export function findTagBefore(
  source: Searchable & Pick<Source, 'mayLackTags' | 'fetchesTagsOnly'>,
  { commit, tags }: Pick<VersionHistory, 'commit' | 'tags'>,
  subject: Version,
  options: BaseOptions
): Promise<VersionTag | undefined> {
  const { graph } = source
  const others = possiblePredecessors(tags.versions, graph.id(commit), subject)
  if (others.length === 0 && source.mayLackTags && graph.parents(commit).length > 0) {
    source.journal.warn(
      'The checkout is shallow and the remote was not asked, so previous-tag and docker-tags may miss other releases.'
    )
  }
  // The walk needs other tags' commits only for their dates. With `fetch: never` it does without the missing ones.
  const history = source.fetchesTagsOnly && options.base === 'reachable' ? presentHistory(graph) : source
  const findAmong = (some: readonly VersionTag[]): VersionTag | undefined => {
    const found = findPredecessor(history, commit, some, subject, options)
    return found && isMovedAlias(history, found, some)
      ? findAmong(some.filter((tag) => tag !== found))
      : found
  }
  return source.fetchAsNeeded(() => findAmong(others))
}

/** The last release, and the number of commits since it. After v1.2.3, neither v1.3.0-rc.1 nor 1.2.3.post1 restarts the count. */
export async function sinceLastRelease(
  source: Searchable,
  { base, tags, commit, counted }: VersionHistory,
  options: BaseOptions,
  filter: PathFilter | undefined
): Promise<{ release: Version | undefined; distance: number }> {
  const isFirstOfItsNumbers =
    base && !base.version.suffix.label && base.version.written.length === 3 && !base.version.build
  if (!base || isFirstOfItsNumbers) return { release: base?.version, distance: counted.length }
  const starts = countingStarts(tags.versions)
  if (starts.includes(base)) return { release: base.version, distance: counted.length }
  const { base: release, range } = await source.fetchAsNeeded(() => findBase(source, commit, starts, options))
  const within = await withinPaths(source, range, release, filter)
  return { release: release?.version, distance: within.length }
}

/**
 * For a commit on a release, the higher releases of its package on any branch, the highest first. `tagsSince` are
 * the tags that were made after `versions` was read. If those are unknown, so is the answer.
 */
export async function higherReleases(
  source: Searchable,
  versions: VersionHistory,
  tagsSince: readonly PeeledRef[] | 'unknown' = []
): Promise<VersionTag[] | undefined> {
  if (tagsSince === 'unknown') return undefined
  const { base, commit, isOnBase } = versions
  if (!base || !isOnBase || base.version.isPrerelease) return []
  const refs = [...versions.refs, ...tagsSince]
  const tags = tagsSince.length > 0 ? classifyTags(refs, versions.rules) : versions.tags
  const higher = packageTags({ ...versions, refs, tags }, base.prefix)
    .filter((tag) => !tag.version.isPrerelease && isHigher(tag, base))
    .sort(highestFirst)
  const newestDate = higher.find(({ version }) => isDate(version))
  if (!newestDate || isDate(base.version)) return higher
  // In a project that went from 2019.4.12 to v1.0.0, the dates are older releases, though they sort higher.
  const isLeftBehind = await source.fetchIfPossible(() =>
    tagsOnCommits(source, [newestDate]).every((dated) => isReachable(source.graph, dated, commit))
  )
  return isLeftBehind ? higher.filter(({ version }) => !isDate(version)) : higher
}
