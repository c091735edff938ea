import type { CommitName } from '../describe/read-fallback-name.js'
import { nameRevision } from '../describe/read-names.js'
import type { Commit } from '../git/history/commit-graph.js'
import type { DescribeOptions } from '../options/options.js'
import { commitBehind, findObject } from '../source/find-object.js'
import type { Source } from '../source/source.js'

/** The commit that a run is about, and its name from `git describe` if that had to be found first. */
export interface RunCommit {
  commit: Commit
  name: CommitName | undefined
}

/** Resolves `commit-ish`. Only describe can find a blob's commit, or explain a revision that names none. */
export async function findCommit(source: Source, options: DescribeOptions, mark: string): Promise<RunCommit> {
  const object = await findObject(source, options.commitIsh || 'HEAD', source.journal.warn)
  const commit = object && (await commitBehind(source, object))
  if (commit !== undefined) return { commit, name: undefined }
  const name = await describeCommit(source, options, mark, undefined)
  return { commit: name.commit, name }
}

export function describeCommit(
  source: Source,
  options: DescribeOptions,
  mark: string,
  commit: Commit | undefined
): Promise<CommitName> {
  return nameRevision({ source, options, stderr: { warn: source.journal.warn } }, mark, commit)
}
