import { MilepostError } from '../errors/milepost-error.js'
import { TAGS } from '../git/formats/ref.js'
import { checkFiles, fileReaders } from '../manifests/check-files.js'
import { whyUnchecked } from '../manifests/unchecked-tag.js'
import { listOf } from '../options/option-kinds.js'
import type { Settings } from '../options/settings.js'
import type { PackagePlan } from '../plan/outline.js'
import type { Resolver } from '../source/find-object.js'
import { readCommittedFile } from '../source/project-files.js'
import type { Source } from '../source/source.js'
import { splitFileLine } from '../text/input-lines.js'
import { quote, quoteSome } from '../text/printable.js'
import type { VersionHistory } from '../version/base.js'
import { verifyBase } from './verify-tag.js'
import type { ApiContext } from './with-api.js'

/** Fails for what `verify-tag` and `check-files` find. With `willTag`, the files are held to the coming tag. */
export async function checkOutline(
  source: Resolver & ApiContext & Pick<Source, 'repository' | 'workflow'>,
  { versions, plan }: PackagePlan,
  options: Pick<Settings['options'], 'givenFiles' | 'verifyTag' | 'allowedSigners' | 'checkFiles'>,
  willTag: boolean
): Promise<void> {
  if (options.verifyTag) await verifyBase(source, versions.base, options.allowedSigners)
  const files = listOf(options.checkFiles)
  if (files.length > 0 && !willTag) checkPushedTag(source, versions)
  const tag = willTag ? { name: plan.nextTag, version: plan.next } : versions.isOnBase && versions.base
  if (files.length === 0 || !tag) return
  const { repository, graph } = source
  const id = graph.id(versions.commit)
  const readers = fileReaders({
    root: repository?.refs.get('HEAD')?.id === id ? repository.workTree : undefined,
    folder: options.givenFiles ? source.folder : '',
    given: options.givenFiles ?? [],
    readCommitted: (path) => readCommittedFile(source, id, path)
  })
  await checkFiles(files, tag, readers)
  source.journal.note(
    `The version of ${quote(tag.name)} is the one in ${quoteSome(files.map((line) => splitFileLine(line).path))}.`
  )
}

/** A release's run must not pass with its files held to no tag, or to another. */
function checkPushedTag(
  { workflow, graph }: Pick<Source, 'workflow' | 'graph'>,
  versions: VersionHistory
): void {
  const { triggeringTag, sha } = workflow
  if (triggeringTag === undefined) return
  const id = graph.id(versions.commit)
  const isItsCommit =
    sha === id || versions.refs.some(({ name, peeled }) => name === triggeringTag && peeled === id)
  const name = triggeringTag.slice(TAGS.length)
  const why = isItsCommit && whyUnchecked(name, versions)
  if (!why) return
  throw new MilepostError(
    'version-mismatch',
    `check-files: the run is for the tag ${quote(name)}, which is not the base, so no file can be held to it: ${why}`,
    "If it is a release, tag it as the others are, or change prefix, match, exclude or tags so that it counts. If it is another package's, set prefix to this one's. Otherwise leave out check-files for it."
  )
}
