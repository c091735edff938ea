import { type Commit, heldCommitsAmong } from '../git/history/commit-graph.js'
import type { PathFilter } from '../options/settings.js'
import type { Searchable, Source } from '../source/source.js'
import { type BaseOptions, findPredecessor, possiblePredecessors, type VersionHistory } from './base.js'
import { findVersions } from './find-versions.js'
import { withinPaths } from './read-paths.js'
import type { TagReader } from './read-tags.js'
import { idsToSettle } from './tags/letter-releases.js'
import type { VersionTag } from './tags/version-tags.js'
import type { Version } from './tags/version.js'

export async function readVersionHistory(
  source: Searchable & Pick<Source, 'refs' | 'workflow'>,
  commit: Commit,
  readTags: TagReader,
  options: BaseOptions,
  filter: PathFilter | undefined
): Promise<VersionHistory> {
  const { triggeringTag } = source.workflow
  const found = await source.complete(() => {
    const versions = findVersions(source, commit, readTags(), { ...options, triggeringTag })
    const { letterReleases } = versions.rules
    // If this has to fetch, the search runs again with those tags read rightly.
    if (letterReleases) {
      source.commitsAmong(idsToSettle(letterReleases, versions.tags.versions, versions.base))
    }
    // A base whose tag object proves damaged is dropped, and this runs again.
    if (versions.base) source.refs.tagChains([versions.base.ref])
    return versions
  })
  return { ...found, counted: await withinPaths(source, found.range, found.base, filter) }
}

/** The version tag that `subject` comes after if it is on the commit. */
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
  // The walk wants other tags' commits only for their dates, and can do without those that may not be fetched.
  const commitsAtHand = (ids: readonly string[]): Commit[] => heldCommitsAmong(graph, ids)
  const history =
    source.fetchesTagsOnly && options.base === 'reachable' ? { graph, commitsAmong: commitsAtHand } : source
  return source.complete(() => findPredecessor(history, commit, others, subject, options))
}
