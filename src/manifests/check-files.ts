import { posix } from 'node:path'
import { messageOf, MilepostError } from '../errors/milepost-error.js'
import { splitFileLine } from '../text/input-lines.js'
import { quote, shorten } from '../text/printable.js'
import { asLetterRelease } from '../version/tags/letter-releases.js'
import { parseWithPrefix, type VersionName } from '../version/tags/tag-name.js'
import type { Version } from '../version/tags/version.js'
import { isSameVersion, KINDS, statedVersion } from './formats.js'
import type { ReadFile } from './manifest-file.js'

/** Checks that each file of `check-files` states the tag's version. The error names every file that does not. */
export async function checkFiles(
  lines: readonly string[],
  tag: { name: string; version: Version },
  readerFor: (path: string) => ReadFile
): Promise<void> {
  const faults: string[] = []
  let isMismatch = false
  for (const { path, template } of lines.map(splitFileLine)) {
    try {
      const file = plainPath(path)
      const text = await statedVersion(file, readerFor(file), template)
      const parse = (name: string): VersionName | undefined => parseWithPrefix(name, '')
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

export function plainPath(path: string): string {
  return posix.normalize(path.replaceAll('\\', '/'))
}
