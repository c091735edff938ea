import { posix } from 'node:path'
import { messageOf, MilepostError } from '../errors/milepost-error.js'
import { splitFileLine } from '../text/input-lines.js'
import { quote, shorten } from '../text/printable.js'
import { asLetterRelease } from '../version/tags/letter-releases.js'
import { parseWithPrefix, type VersionName } from '../version/tags/tag-name.js'
import type { Version } from '../version/tags/version.js'
import { cargoLockMismatch } from './cargo-lock.js'
import { isSameVersion, KINDS, statedVersion } from './formats.js'
import { goModMismatch } from './go.js'
import type { ReadFile } from './manifest-file.js'

/** The files that do not state one version, and yet must agree with the tag, by their names in lower case. */
const OWN_CHECKS = new Map([
  ['go.mod', goModMismatch],
  ['cargo.lock', cargoLockMismatch]
])

/** Checks that each file of `check-files` states the tag's version. The error names every file that does not. */
export async function checkFiles(
  lines: readonly string[],
  tag: { name: string; version: Version },
  readerFor: (path: string) => ReadFile
): Promise<void> {
  const faults: string[] = []
  const remedies = new Set<string>()
  for (const { path, template } of lines.map(splitFileLine)) {
    try {
      const file = plainPath(path)
      const check = template === undefined && OWN_CHECKS.get(posix.basename(file).toLowerCase())
      if (check) {
        const mismatch = await check(file, readerFor(file), tag.version)
        if (mismatch) {
          faults.push(`${quote(path)} ${mismatch.problem}`)
          remedies.add(mismatch.remedy)
        }
        continue
      }
      const text = await statedVersion(file, readerFor(file), template)
      const parse = (name: string): VersionName | undefined => parseWithPrefix(name, '')
      const isLettered = !tag.version.isPrerelease && /^[a-z]+$/.test(tag.version.suffixText)
      const stated = ((isLettered ? asLetterRelease(text, parse) : undefined) ?? parse(text))?.version
      if (!stated) faults.push(`${quote(path)} holds ${quote(shorten(text, 40))}, which is not a version`)
      else if (!isSameVersion(stated, tag.version)) {
        faults.push(`${quote(path)} states ${text}`)
        remedies.add('Commit the right version, and tag that commit.')
      }
    } catch (error) {
      if (error instanceof MilepostError) throw error
      faults.push(`${quote(path)} ${messageOf(error)}`)
    }
  }
  if (faults.length === 0) return
  const isMismatch = remedies.size > 0
  throw new MilepostError(
    isMismatch ? 'version-mismatch' : 'bad-input',
    `check-files: the tag ${quote(tag.name)} is version ${tag.version.semver.raw}, but ${faults.join(', and ')}`,
    isMismatch
      ? [...remedies].join(' ')
      : `Give paths from the repository's root, of go.mod, Cargo.lock, ${KINDS}. For any other, add a template, as in: src/about.py: __version__ = "{version}"`
  )
}

export function plainPath(path: string): string {
  return posix.normalize(path.replaceAll('\\', '/'))
}
