import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { MilepostError } from '../../../errors/milepost-error.js'
import { nativePath, statIfPresent } from '../files.js'

/**
 * Replaces a file in one step, so that a kill leaves the old content or the new. Git's own lock is
 * respected but not taken: one left behind by a kill would block every later git command.
 */
export function replaceFile(path: string, content: string | Uint8Array, scratchFolder: string): void {
  if (statIfPresent(`${path}.lock`)) {
    const remedy = 'Let the other git process finish, or remove the file if none is running.'
    throw new MilepostError('cannot-write', `${path}.lock exists`, remedy)
  }
  // `git gc` clears away files of this name in the pack folder.
  const temporary = `${scratchFolder}/tmp_milepost_${process.pid}`
  try {
    for (const folder of [scratchFolder, dirname(path)]) mkdirSync(nativePath(folder), { recursive: true })
    writeFileSync(temporary, content, { flush: true, mode: statIfPresent(path)?.mode ?? 0o666 })
    renameSync(temporary, nativePath(path))
  } finally {
    rmSync(temporary, { force: true })
  }
}
