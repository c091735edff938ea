import { join, posix } from 'node:path'
import { MilepostError } from '../errors/milepost-error.js'
import { TAGS } from '../git/formats/ref.js'
import { isInside } from '../git/repository/locate.js'
import { listOf } from '../options/option-kinds.js'
import type { Settings } from '../options/settings.js'
import {
  leavesProject,
  readCommittedFile,
  readProjectFile,
  readWithinLimit
} from '../source/project-files.js'
import type { Source } from '../source/source.js'
import type { Target } from '../source/target.js'
import { splitFileLine } from '../text/input-lines.js'
import { quote, quoteSome } from '../text/printable.js'
import type { VersionHistory } from '../version/base.js'
import type { Version } from '../version/tags/version.js'
import { checkFiles, plainPath } from './check-files.js'
import type { ReadFile } from './manifest-file.js'
import { whyUnchecked } from './unchecked-tag.js'

/** What `check-files` does in a repository. The files must state the `coming` tag's version, or else the commit's own. */
export async function checkManifests(
  source: Source,
  target: Target,
  versions: VersionHistory,
  options: Settings['options'],
  coming: { name: string; version: Version } | undefined
): Promise<void> {
  const { repository, journal } = source
  const files = listOf(options.checkFiles)
  if (files.length === 0) return
  if (!coming) checkPushedTag(source, target, versions)
  const tag = coming ?? (versions.isOnBase ? versions.base : undefined)
  if (!tag) return
  const readers = fileReaders({
    root: repository?.refs.get('HEAD')?.id === target.id ? repository.workTree : undefined,
    folder: options.givenFiles ? source.folder : '',
    given: options.givenFiles ?? [],
    readCommitted: (path) => readCommittedFile(source, target.id, path)
  })
  await checkFiles(files, tag, readers)
  const paths = files.map((line) => splitFileLine(line).path)
  journal.note(`The version of ${quote(tag.name)} is the one in ${quoteSome(paths)}.`)
}

/** If the pushed tag looks like a release and is not the base, its run must not pass with its files unchecked. */
function checkPushedTag({ workflow }: Source, { id, tag }: Target, versions: VersionHistory): void {
  if (tag === undefined) return
  const isItsCommit =
    workflow.sha === id || versions.refs.some(({ name, peeled }) => name === tag && peeled === id)
  const name = tag.slice(TAGS.length)
  const why = isItsCommit && whyUnchecked(name, versions)
  if (!why) return
  throw new MilepostError(
    'version-mismatch',
    `check-files: the run is for the tag ${quote(name)}, which is not the base, so no file can be checked against it: ${why}`,
    "If it is a release, tag it as the others are, or change prefix, match, exclude or tags so that it counts. If it is another package's, set prefix to this one's. Otherwise leave out check-files for it."
  )
}

/** Where the files of `check-files` are looked for. */
export interface FilePlaces {
  /** The work tree or the unpacked archive, if it holds the commit's files. */
  root: string | undefined
  /** A path is tried from this folder first, and then from the root. */
  folder: string
  /** The lines that the step or the command gave. Unlike the settings file, they may name a file outside the project. */
  given: readonly string[]
  /** Reads a file that is not on disk, as in a sparse checkout. */
  readCommitted?: ReadFile
}

/** Gives the function that reads a file of `check-files`, and the files that it refers to. */
export function fileReaders({ root, folder, given, readCommitted }: FilePlaces): (path: string) => ReadFile {
  const givenPaths = given.map((line) => plainPath(splitFileLine(line).path))
  const fromRoot = async (path: string): Promise<Buffer | undefined> =>
    (root === undefined ? undefined : readProjectFile(root, path)) ?? readCommitted?.(path)
  const inProject: ReadFile = async (path) =>
    (await fromRoot(posix.join(folder, path))) ??
    (folder && !leavesProject(path) ? fromRoot(path) : undefined)
  return (file) => {
    const isGivenOutside = root && givenPaths.includes(file) && !isInside(root, join(root, folder, file))
    return isGivenOutside ? (path) => Promise.resolve(readWithinLimit(join(root, folder, path))) : inProject
  }
}
