import { isObjectId } from '../git/formats/git-object.js'
import type { Commit } from '../git/history/commit-graph.js'
import { firstContaining } from '../git/history/first-containing.js'
import type { Searchable, Source } from '../source/source.js'
import type { VersionTag } from '../version/rules/version-tags.js'
import { effectiveEntries } from './rules/changes.js'
import type { LoggedCommit } from './rules/log-entry.js'
import type { Log } from './rules/step-from-log.js'

/** The commits' messages, without those that reverts cancel. `base` is the tag below them. */
export async function readLog(
  source: Searchable & Pick<Source, 'objects'>,
  commits: readonly Commit[],
  base: VersionTag | undefined
): Promise<Log> {
  const { graph, reader, objects } = source
  const logged = commits.map((commit): LoggedCommit => {
    const id = graph.id(commit)
    return {
      id,
      message: reader.commit(id).message,
      parents: graph.parents(commit).map((parent) => graph.id(parent))
    }
  })
  const isReleased = (id: string): boolean =>
    base !== undefined &&
    isObjectId(id, objects.hash) &&
    source
      .commitsAmong([id])
      .some((commit) => firstContaining(graph, [graph.commit(base.ref.peeled)], commit) !== undefined)
  const entries = await source.complete(() => effectiveEntries(logged, isReleased))
  return { entries, cancelled: commits.length - entries.length }
}
