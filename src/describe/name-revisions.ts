import type { Commit } from '../git/history/commit-graph.js'
import { commitBehind, findObject, unknownRevision } from '../source/find-object.js'
import type { Describer, CommitName } from './describer.js'
import { findBlob } from './find-blob.js'
import { nameByContaining } from './name-by-containing.js'
import { NearestNamer } from './nearest-namer.js'

/** What `git describe` prints for each revision, with `mark` appended. The first failure ends it. */
export async function* nameRevisions(
  describer: Describer,
  revisions: readonly string[],
  mark: string
): AsyncGenerator<CommitName, void> {
  const { source, options, stderr } = describer
  if (options.contains) return yield* nameByContaining(describer, revisions)

  const namer = new NearestNamer(describer)
  await namer.requireNames()
  // Git's search for a blob's commit leaves marks behind, which hide history from the next blob in the same call.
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

export async function nameRevision(describer: Describer, mark: string): Promise<CommitName> {
  const { value } = await nameRevisions(describer, [describer.options.commitIsh || 'HEAD'], mark).next()
  return value as CommitName
}
