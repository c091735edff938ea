import type { PeeledRef } from '../git/formats/ref.js'
import { type Commit, presentCommitsAmong } from '../git/history/commit-graph.js'
import { firstContaining } from '../git/history/first-containing.js'
import type { PathFilter, Settings } from '../options/settings.js'
import type { Searchable, Source } from '../source/source.js'
import type { Target } from '../source/target.js'
import {
  type BaseOptions,
  findBase,
  findPredecessor,
  possiblePredecessors,
  type VersionHistory
} from './base.js'
import { findVersions } from './find-versions.js'
import { packageTags } from './prefix/tag-reading.js'
import { withinPaths } from './read-paths.js'
import type { TagReader } from './read-tags.js'
import {
  classifyTags,
  countingStarts,
  highestFirst,
  idsToSettle,
  type VersionTag
} from './tags/version-tags.js'
import { compareVersions, isDate, type Version } from './tags/version.js'

/** Finds a package's base, and the commits since it. */
export async function readBase(
  source: Source,
  target: Target,
  tags: TagReader,
  { options, rules, filter }: Settings
): Promise<VersionHistory> {
  const found = await source.fetchAsNeeded(() => {
    const versions = findVersions(source, target.commit, tags.read(rules), {
      ...options,
      triggeringTag: target.tag
    })
    const { letterReleases } = versions.rules
    // Only its commit tells whether `3.7c` comes before or after 3.7. If that is fetched, the search runs again.
    if (letterReleases) {
      source.commitsAmong(idsToSettle(letterReleases, versions.tags.versions, versions.base))
    }
    // If the base's tag object is damaged, that tag is ignored from now on, and the search runs again.
    if (versions.base) source.refs.tagChains([versions.base.ref])
    return versions
  })
  return { ...found, counted: await withinPaths(source, found.range, found.base, filter) }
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
  const commitsPresent = (ids: readonly string[]): Commit[] => presentCommitsAmong(graph, ids)
  const history =
    source.fetchesTagsOnly && options.base === 'reachable' ? { graph, commitsAmong: commitsPresent } : source
  return source.fetchAsNeeded(() => findPredecessor(history, commit, others, subject, options))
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
    .filter(({ version }) => !version.isPrerelease && compareVersions(version, base.version) > 0)
    .sort(highestFirst)
  const newestDate = higher.find(({ version }) => isDate(version))
  if (!newestDate || isDate(base.version)) return higher
  // In a project that went from 2019.4.12 to v1.0.0, the dates are older releases, though they sort higher.
  const isLeftBehind = await source.fetchIfPossible(() =>
    source
      .commitsAmong([newestDate.ref.peeled])
      .every((dated) => firstContaining(source.graph, [commit], dated) !== undefined)
  )
  return isLeftBehind ? higher.filter(({ version }) => !isDate(version)) : higher
}
