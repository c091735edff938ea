import { listOf } from '../options/option-kinds.js'
import type { VersionOptions } from '../options/options.js'
import type { Resolver } from '../source/find-object.js'
import { Source } from '../source/source.js'
import { quote, quoteSome } from '../text/printable.js'
import { checkFiles, fileReader } from './check-files.js'
import { loadTagging } from './load-tagging.js'
import type { Outline } from './outline.js'
import type { ApiContext } from './with-api.js'

/** Fails for what `verify-tag` and `check-files` find. With `willTag`, the files are held to the coming tag. */
export async function checkOutline(
  source: Resolver & ApiContext & Pick<Source, 'repository'>,
  { versions, plan }: Outline,
  options: Pick<VersionOptions, 'verifyTag' | 'allowedSigners' | 'checkFiles'>,
  willTag: boolean
): Promise<void> {
  if (options.verifyTag) await (await loadTagging()).verifyBase(source, versions.base, options.allowedSigners)
  const files = listOf(options.checkFiles)
  const tag = willTag ? { name: plan.nextTag, version: plan.next } : versions.isOnBase && versions.base
  if (files.length === 0 || !tag) return
  await checkFiles(files, tag, fileReader(source, versions.commit))
  source.journal.note(`The version of ${quote(tag.name)} is the one in ${quoteSome(files)}.`)
}
