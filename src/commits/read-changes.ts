import { isObjectId } from '../git/formats/git-object.js'
import { ancestorsSince } from '../git/history/ancestors.js'
import { type Commit, TOLERATED_SKEW } from '../git/history/commit-graph.js'
import type { Scopes } from '../options/settings.js'
import type { Log } from '../plan/bump-from-log.js'
import type { Searchable, Source } from '../source/source.js'
import type { VersionHistory } from '../version/base.js'
import type { VersionTag } from '../version/tags/version-tags.js'
import { effectiveEntries } from './changes.js'
import type { LoggedCommit } from './log-entry.js'
import { mergesBringing } from './merges.js'
import { readDuplicates } from './read-duplicates.js'
import { claimReleaseAs } from './read-release-as.js'

/** The commits since a tag, and which of them touch the package's paths. */
export type LogRange = Pick<VersionHistory, 'base' | 'range' | 'counted'>

/** A package's log, and what was left out of it. */
export interface PackageLog extends Log {
  /** How many commits repeat a change that is released, or that another of them makes. */
  duplicates: number
  /** The warnings about `Release-As` lines that are no package's. */
  unclaimed: string[]
}

/** The package's changes since the base, each once: without twins of released commits, and without those that reverts cancel. */
export async function readChanges(
  source: Searchable & Pick<Source, 'objects'>,
  { base, range, counted }: LogRange,
  scopes: Scopes | undefined
): Promise<PackageLog> {
  const { graph } = source
  const own = new Set([
    ...counted,
    ...(counted.length < range.length ? mergesBringing(graph, range, new Set(counted)) : [])
  ])
  const { messages, unclaimed } = scopes
    ? claimReleaseAs(source, range, own, scopes)
    : { messages: undefined, unclaimed: [] }
  const commits = range
    .filter((commit) => own.has(commit) || messages?.has(commit))
    .map((commit) => {
      const read = source.parsedCommit(commit)
      return { ...read, message: messages?.get(commit) ?? read.message }
    })
  const duplicates = await readDuplicates(source, commits, range, base)
  const news = new Set(commits.map(({ id }) => id).filter((id) => !duplicates.has(id)))
  const known = new Map(commits.map((commit) => [commit.id, commit]))

  // A revert of a merge must reach all that the merge brought, so other packages' commits stay in, with no message.
  const hasMerge = commits.some(({ parents }) => parents.length > 1)
  const logged: LoggedCommit[] = !hasMerge
    ? commits
    : range.map(
        (commit) =>
          known.get(graph.id(commit)) ?? {
            id: graph.id(commit),
            message: '',
            parents: graph.parents(commit).map((parent) => graph.id(parent))
          }
      )
  // To revert a twin is to revert something released, so under its own id no revert may find it and cancel it.
  const masked = (id: string): string => (duplicates.has(id) ? `duplicate ${id}` : id)
  const log = logged.map((commit) => ({
    ...commit,
    id: masked(commit.id),
    parents: commit.parents.map(masked)
  }))
  const isInBase = releasedTest(source, base)
  const effective = await source.fetchAsNeeded(() =>
    effectiveEntries(log, (id) => duplicates.has(id) || isInBase(id))
  )
  const entries = effective.filter(({ id }) => news.has(id))
  return { entries, cancelled: news.size - entries.length, duplicates: duplicates.size, unclaimed }
}

/** Whether the base's history has a commit. The walk is kept, so that many questions cost no more than the one that goes deepest. */
function releasedTest(
  source: Searchable & Pick<Source, 'objects'>,
  base: VersionTag | undefined
): (id: string) => boolean {
  const { graph, objects } = source
  let [history, reached] = [new Set<Commit>(), Infinity]
  return (id) => {
    const commit = base && isObjectId(id, objects.hash) ? source.commitsAmong([id]).at(0) : undefined
    if (!base || commit === undefined) return false
    const [tip, needed] = [graph.commit(base.ref.peeled), graph.date(commit) - TOLERATED_SKEW]
    if (needed < reached) {
      // Going twice as far as the last time keeps the number of walks small.
      const since = reached === Infinity ? needed : Math.min(needed, 2 * reached - graph.date(tip))
      ;[history, reached] = [new Set(ancestorsSince(graph, tip, since, true)), since]
    }
    return history.has(commit)
  }
}
