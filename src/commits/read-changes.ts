import { isObjectId } from '../git/formats/git-object.js'
import { ancestorsSince } from '../git/history/ancestors.js'
import { type Commit, TOLERATED_SKEW } from '../git/history/commit-graph.js'
import type { Scopes } from '../options/settings.js'
import type { Searchable, Source } from '../source/source.js'
import type { LogRange } from '../version/base.js'
import type { VersionTag } from '../version/tags/version-tags.js'
import { effectiveEntries, type Log } from './changes.js'
import type { LoggedCommit } from './log-entry.js'
import { mergesBringing } from './merges.js'
import { readDuplicates } from './read-duplicates.js'
import { claimReleaseAs } from './read-release-as.js'

/** A package's log, and what was left out of it. */
export interface PackageLog extends Log {
  /** How many commits are cherry-picked or rebased copies of a released commit, or of another one in the range. */
  duplicates: number
  /** The warnings about `Release-As` lines that name no package. */
  unclaimed: string[]
}

/** The package's changes since the base. Duplicates are left out, and so is each revert with what it undoes. */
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

  // Reverting a merge undoes every commit that it brought. To find those we need the whole graph, so other
  // packages' commits stay in the log, with an empty message.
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
  // Suppose that a fix was released in v1.2.1, picked again since, and then reverted. That revert takes away something
  // that users have, and needs a release. So a duplicate's id is disguised, and the revert finds nothing to cancel.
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

/** Gives a test of whether a commit is an ancestor of the base. It keeps what it has walked, for the next question. */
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
