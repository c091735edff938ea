// Reads the files that a repository names: its settings, its manifests, and the files that those refer to.
// A pull request chooses these names and can plant links, and an error may quote a file. So no name may lead
// out of the project or into a git directory, where a token may be stored.
import { realpathSync } from 'node:fs'
import { dirname, join, posix, relative } from 'node:path'
import { LIMITS, mebibytes, overLimit } from '../errors/limits.js'
import { MilepostError } from '../errors/milepost-error.js'
import { MODES, type TreeEntry } from '../git/formats/tree.js'
import { ifPresent, nativePath, readIfPresent, statIfPresent } from '../git/repository/files.js'
import { isInside, realPath } from '../git/repository/locate.js'
import { decodeText } from '../text/lossless-text.js'
import { byteSize, quote } from '../text/printable.js'
import type { Searchable } from './source.js'

/** Linux gives up after as many links in one path. */
const MOST_LINKS = 40

/** Reads a file below `root`, which is a work tree or an unpacked archive. Links are followed while they stay there. */
export function readProjectFile(root: string, path: string): Buffer | undefined {
  if (leavesProject(path)) throw notInProject(path)
  const realRoot = realPath(root)
  const real = ifPresent(() => realpathSync.native(nativePath(join(root, path))))
  if (real === undefined) return undefined
  if (!isInside(realRoot, real) || leavesProject(relative(realRoot, real))) throw notInProject(path)
  for (let folder = real; relative(realRoot, folder); folder = dirname(folder)) {
    if (isGitDirectory(folder)) throw notInProject(path)
  }
  return readWithinLimit(real, path)
}

/** Reads a file that the user has named, wherever it is. Only its size is checked. */
export function readWithinLimit(path: string, name: string = path): Buffer | undefined {
  checkFileSize(name, statIfPresent(path)?.size ?? 0)
  return readIfPresent(path)
}

/** Reads a file from a commit's tree, and follows links as a checkout of that commit would. */
export async function readCommittedFile(
  source: Searchable,
  commit: string,
  path: string
): Promise<Buffer | undefined> {
  const { reader } = source
  const contentOf = (id: string): Promise<Buffer> =>
    source.fetchAsNeeded(() => {
      checkFileSize(path, reader.sizeOf(id))
      return reader.blob(id)
    })
  for (let target = posix.join('.', path), links = 0; links <= MOST_LINKS; links++) {
    if (leavesProject(target)) throw notInProject(path)
    const { entry, folder, rest } = await walkTree(source, commit, target)
    if (entry?.mode !== MODES.symlink) {
      const isFile = entry?.mode === MODES.file || entry?.mode === MODES.executable
      return isFile && !rest ? contentOf(entry.id) : undefined
    }
    const link = decodeText(await contentOf(entry.id))
    if (posix.isAbsolute(link)) throw notInProject(path)
    target = posix.join(folder, link, rest)
  }
  return undefined
}

/** Where a walk down a path ended: at `entry` in `folder`, with `rest` of the path still to go. */
interface WalkEnd {
  entry: TreeEntry | undefined
  folder: string
  rest: string
}

/** Follows a path until it meets something that is not a folder. Only the trees on the way are fetched. */
export async function walkTree(source: Searchable, commit: string, path: string): Promise<WalkEnd> {
  const names = path.split('/')
  let tree = await source.fetchAsNeeded(() => source.reader.commit(commit).tree)
  for (let depth = 0; ; depth++) {
    const entry = (await source.trees.fetchEntries(tree)).get(names[depth])
    if (entry?.mode !== MODES.folder || depth === names.length - 1) {
      return { entry, folder: names.slice(0, depth).join('/'), rest: names.slice(depth + 1).join('/') }
    }
    tree = entry.id
  }
}

/** Whether a path from the project's root climbs out of it or enters .git, by its spelling alone. */
export function leavesProject(path: string): boolean {
  return /^\.\.(\/|$)|(^|\/)\.git(\/|$)/i.test(posix.join('.', path.replaceAll('\\', '/')))
}

/** A git directory may have any name, as after `git init --separate-git-dir`. */
function isGitDirectory(folder: string): boolean {
  const has = (name: string): boolean => statIfPresent(join(folder, name)) !== undefined
  return has('HEAD') && (has('refs') || has('commondir'))
}

function notInProject(path: string): MilepostError {
  return new MilepostError(
    'bad-input',
    `${quote(path)} is not read, because it leads outside the project or into a git directory`,
    'Name a file of the project. A symbolic link must stay inside the project too.'
  )
}

function checkFileSize(path: string, bytes: number): void {
  if (bytes <= LIMITS.fileBytes) return
  const what = `the file ${quote(path)}, of ${byteSize(bytes)},`
  throw overLimit(what, mebibytes(LIMITS.fileBytes), 'Check that it is the right file, or use a smaller one.')
}
