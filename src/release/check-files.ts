import { join, posix } from 'node:path'
import { messageOf, MilepostError } from '../errors/milepost-error.js'
import type { Commit } from '../git/history/commit-graph.js'
import { readIfPresent } from '../git/repository/files.js'
import { findObject, type Resolver } from '../source/find-object.js'
import type { Source } from '../source/source.js'
import { splitFileLine } from '../text/file-line.js'
import { quote, shorten } from '../text/printable.js'
import { asLetterRelease } from '../version/rules/letter-name.js'
import { afterPrefix, type VersionName } from '../version/rules/tag-name.js'
import type { Version } from '../version/rules/version.js'
import type { ReadFile } from './rules/read-file.js'
import { isSameVersion, statedVersion } from './rules/stated-version.js'

const KINDS =
  'package.json, Cargo.toml, pyproject.toml, Chart.yaml, pom.xml, a .csproj, Directory.Build.props, gradle.properties, or a file that holds only the version'

/** Fails, naming every file at fault, unless each states the tag's version. */
export async function checkFiles(
  lines: readonly string[],
  tag: { name: string; version: Version },
  read: ReadFile
): Promise<void> {
  const faults: string[] = []
  let isMismatch = false
  for (const { path, template } of lines.map(splitFileLine)) {
    try {
      const text = await statedVersion(posix.normalize(path.replaceAll('\\', '/')), read, template)
      const parse = (name: string): VersionName | undefined => afterPrefix(name, '')
      const isLettered = !tag.version.isPrerelease && /^[a-z]+$/.test(tag.version.suffixText)
      const stated = ((isLettered ? asLetterRelease(text, parse) : undefined) ?? parse(text))?.version
      if (!stated) faults.push(`${quote(path)} holds ${quote(shorten(text, 40))}, which is no version`)
      else if (!isSameVersion(stated, tag.version)) {
        faults.push(`${quote(path)} states ${text}`)
        isMismatch = true
      }
    } catch (error) {
      if (error instanceof MilepostError) throw error
      faults.push(`${quote(path)} ${messageOf(error)}`)
    }
  }
  if (faults.length === 0) return
  throw new MilepostError(
    isMismatch ? 'version-mismatch' : 'bad-input',
    `check-files: the tag ${quote(tag.name)} is version ${tag.version.semver.raw}, but ${faults.join(', and ')}`,
    isMismatch
      ? 'Commit the right version, and tag that commit.'
      : `Give paths from the repository's root, of ${KINDS}. For any other, add a template, as in: src/about.py: __version__ = "{version}"`
  )
}

/** Reads from the work tree where that is the commit's and has the file, and otherwise from the commit itself. `isFromRoot` skips the start folder. */
export function fileReader(
  source: Resolver & Pick<Source, 'repository'>,
  commit: Commit,
  isFromRoot: boolean = false
): ReadFile {
  const { repository, reader } = source
  const folder = isFromRoot ? '' : source.folder
  const id = source.graph.id(commit)
  const workTree = repository?.refs.get('HEAD')?.id === id ? repository.workTree : undefined
  const fromRoot = async (path: string): Promise<Buffer | undefined> => {
    const onDisk = workTree && readIfPresent(join(workTree, path))
    if (onDisk) return onDisk
    const object = await findObject(source, `${id}:${path}`, source.journal.warn)
    return object?.type === 'blob' ? source.complete(() => reader.blob(object.id)) : undefined
  }
  return async (path) => (await fromRoot(posix.join(folder, path))) ?? (folder ? fromRoot(path) : undefined)
}
