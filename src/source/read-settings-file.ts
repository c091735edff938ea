import { lstatSync } from 'node:fs'
import { posix } from 'node:path'
import { hasCode, MilepostError } from '../errors/milepost-error.js'
import { setting } from '../errors/remedies.js'
import { MODES, type TreeEntry } from '../git/formats/tree.js'
import { ifPresent, readIfPresent } from '../git/repository/files.js'
import { SETTINGS_FILE } from '../options/file/parse-settings.js'
import { quote } from '../text/printable.js'
import type { Source } from './source.js'

/** The commit's root folder, if it is at hand. A damaged object is left for whoever needs it to report. */
export function heldTree({ objects, reader }: Source, commit: string): TreeEntry[] | undefined {
  try {
    const tree = objects.typeOf(commit) === 'commit' ? reader.commit(commit).tree : undefined
    return tree && objects.has(tree) ? reader.tree(tree) : undefined
  } catch (error) {
    if (hasCode(error, 'damaged')) return undefined
    throw error
  }
}

/** A partial clone that may not fetch still has a version. */
export async function rootIfPossible(source: Source, commit: string): Promise<TreeEntry[] | undefined> {
  try {
    return await folderAt(source, await source.complete(() => source.reader.commit(commit).tree))
  } catch (error) {
    if (!hasCode(error, 'incomplete-history', 'damaged')) throw error
    const remedy = `Set ${setting('config', 'false')} if it has none.`
    source.journal.warn(`The commit's files are not at hand, so ${SETTINGS_FILE} is not read. ${remedy}`)
    return undefined
  }
}

/** Fetches one tree if need be, and none of those below it. */
function folderAt(source: Source, tree: string): Promise<TreeEntry[]> {
  return source.complete(() => {
    source.reader.require([tree])
    return source.reader.tree(tree)
  })
}

export async function inCommit(source: Source, commit: string, path: string): Promise<Buffer | undefined> {
  const tree = await source.complete(() => source.reader.commit(commit).tree)
  let entry: Pick<TreeEntry, 'id' | 'mode'> | undefined = { id: tree, mode: MODES.folder }
  for (const part of posix.normalize(path).split('/')) {
    if (entry?.mode !== MODES.folder) return undefined
    entry = (await folderAt(source, entry.id)).find(({ name }) => name === part)
  }
  if (entry?.mode === MODES.symlink) throw isLink(path)
  const id = entry?.mode === MODES.file || entry?.mode === MODES.executable ? entry.id : undefined
  return id === undefined ? undefined : source.complete(() => source.reader.blob(id))
}

/** A link could lead to a file of the runner's, of which an error would cite a line. */
export function onDisk(path: string): Buffer | undefined {
  const stats = ifPresent(() => lstatSync(path, { throwIfNoEntry: false }))
  if (stats?.isSymbolicLink()) throw isLink(path)
  return stats && readIfPresent(path)
}

function isLink(path: string): MilepostError {
  const remedy = 'Put the file itself there, or name its target in config.'
  return new MilepostError('bad-input', `the settings file ${quote(path)} is a symbolic link`, remedy)
}
