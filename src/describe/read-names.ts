import type { Commit } from '../git/history/commit-graph.js'
import { commitBehind, findObject, unknownRevision } from '../source/find-object.js'
import { findBlob } from './read-blob-commit.js'
import { nameByContaining } from './read-containing-name.js'
import type { CommitName, Describer } from './read-fallback-name.js'
import { NearestNamer } from './read-nearest-name.js'

/** What `git describe` prints for each revision, with `mark` appended. The first failure ends it. */
export async function* nameRevisions(
  describer: Describer,
  revisions: readonly string[],
  mark: string
): AsyncGenerator<CommitName, void> {
  const { source, options, stderr } = describer
  if (options.contains) {
    const commits: Commit[] = []
    for (const revision of revisions) commits.push(...(await findCommit(describer, revision)))
    return yield* nameByContaining(describer, commits)
  }

  const namer = new NearestNamer(describer)
  await namer.requireNames()
  // Given several blobs, git does not clear the marks that describing one leaves on commits, and so overlooks those
  // commits for the next blob. To give the same answers, findBlob tries them last.
  const hiddenFromBlobs: Commit[] = []
  for (const revision of revisions) {
    stderr.debug?.(`describe ${revision}`)
    const object = await findObject(source, revision, stderr.warn)
    if (!object) throw unknownRevision(source, `Not a valid object name ${revision}`)
    const blob = object.type === 'blob' ? await findBlob(source, object.id, hiddenFromBlobs) : undefined
    const commit = blob?.commit ?? (await commitBehind(source, object))
    if (commit === undefined) throw unknownRevision(source, `${revision} is neither a commit nor blob`)
    const commitName = await namer.name(commit)
    if (blob && commitName.firstMet !== undefined) hiddenFromBlobs.push(commitName.firstMet)
    yield { ...commitName, text: commitName.text + (blob ? `:${blob.path}` : mark) }
  }
}

async function findCommit({ source, stderr }: Describer, revision: string): Promise<Commit[]> {
  const object = await findObject(source, revision, stderr.warn)
  const commit = object && (await commitBehind(source, object))
  if (commit !== undefined) return [commit]
  let lacking = 'sha1'
  if (object) lacking = object.type ? 'commit' : 'object'
  const problem = `Could not get ${lacking} for ${revision}.`
  if (!stderr.skip) throw unknownRevision(source, problem)
  stderr.skip(`${problem} Skipping.`)
  return []
}

/** Names the revision in the `commit-ish` option. A caller that has already resolved it passes it as `commit`. */
export async function nameRevision(describer: Describer, mark: string, commit?: Commit): Promise<CommitName> {
  const { contains, commitIsh } = describer.options
  const first = async (names: AsyncGenerator<CommitName, void>): Promise<CommitName> =>
    (await names.next()).value as CommitName
  if (commit === undefined) return first(nameRevisions(describer, [commitIsh || 'HEAD'], mark))
  if (contains) return first(nameByContaining(describer, [commit]))
  const namer = new NearestNamer(describer)
  await namer.requireNames()
  const name = await namer.name(commit)
  return { ...name, text: name.text + mark }
}
