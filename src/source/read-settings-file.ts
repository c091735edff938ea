import { lstatSync } from 'node:fs'
import { basename, dirname, posix, relative, sep } from 'node:path'
import { hasCode, MilepostError } from '../errors/milepost-error.js'
import { setting } from '../errors/remedies.js'
import { MODES, type TreeEntry } from '../git/formats/tree.js'
import { ifPresent } from '../git/repository/files.js'
import { isInside, realPath } from '../git/repository/locate.js'
import { SETTINGS_FILE } from '../options/file/parse-settings.js'
import { quote } from '../text/printable.js'
import {
  leavesProject,
  readCommittedFile,
  readProjectFile,
  readWithinLimit,
  walkTree
} from './project-files.js'
import type { Source } from './source.js'

type Folder = ReadonlyMap<string, TreeEntry>

/**
 * The commit's root folder, or the folder `name` in that, if reading it takes no fetch. A damaged object is left for
 * whoever needs it to report.
 */
export function folderIfPresent(source: Source, commit: string, name: string = ''): Folder | undefined {
  const { objects, reader, trees } = source
  const read = (tree: string): Folder | undefined => (objects.has(tree) ? trees.entriesOf(tree) : undefined)
  try {
    const root = objects.typeOf(commit) === 'commit' ? read(reader.commit(commit).tree) : undefined
    if (!name) return root
    const entry = root?.get(name)
    return entry?.mode === MODES.folder ? read(entry.id) : undefined
  } catch (error) {
    if (hasCode(error, 'damaged')) return undefined
    throw error
  }
}

/** Fetches the commit's root folder. A partial clone that may not fetch gets a warning, and still has a version. */
export async function rootIfPossible(source: Source, commit: string): Promise<Folder | undefined> {
  try {
    return await source.trees.fetchEntries(
      await source.fetchAsNeeded(() => source.reader.commit(commit).tree)
    )
  } catch (error) {
    if (!hasCode(error, 'incomplete-history', 'damaged')) throw error
    const remedy = `Set ${setting('config', 'false')} if it has none.`
    source.journal.warn(`The commit's files are missing, so ${SETTINGS_FILE} is not read. ${remedy}`)
    return undefined
  }
}

export async function inCommit(source: Source, commit: string, path: string): Promise<Buffer | undefined> {
  if (leavesProject(path)) return undefined
  const { entry, rest } = await walkTree(source, commit, posix.normalize(path))
  if (entry?.mode === MODES.symlink && !rest) throw isLink(path)
  return readCommittedFile(source, commit, path)
}

/** Only the user can name a file outside `root`, the project's folder, so that one is read as it is. */
export function onDisk(root: string, path: string): Buffer | undefined {
  const stats = ifPresent(() => lstatSync(path, { throwIfNoEntry: false }))
  if (stats?.isSymbolicLink()) throw isLink(path)
  const fromRoot = pathInProject(root, path)
  return stats && (fromRoot === undefined ? readWithinLimit(path) : readProjectFile(root, fromRoot))
}

/**
 * An absolute path as seen from the project's root, or undefined if it never enters the project. Links are followed
 * only until it does, because from there on the repository decides where they lead.
 */
export function pathInProject(root: string, path: string): string | undefined {
  const parent = dirname(path)
  const inParent = parent === path ? undefined : pathInProject(root, parent)
  if (inParent !== undefined) return posix.join(inParent, basename(path))
  const real = realPath(path)
  return isInside(root, real) ? relative(root, real).replaceAll(sep, '/') : undefined
}

function isLink(path: string): MilepostError {
  const remedy = 'Put the file itself there, or name its target in config.'
  return new MilepostError('bad-input', `the settings file ${quote(path)} is a symbolic link`, remedy)
}
