import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { MilepostError } from '../../../errors/milepost-error.js'
import { nativePath, statIfPresent } from '../files.js'

const LONGEST_WAIT_MILLISECONDS = 3000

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
    retryWhileLocked(() => renameSync(temporary, nativePath(path)))
  } finally {
    removeFile(temporary)
  }
}

export function removeFile(path: string): void {
  retryWhileLocked(() => rmSync(nativePath(path), { force: true }))
}

/** On Windows, a virus scanner or an indexer holds a new file open for a moment, and so blocks a rename or a removal. */
export function retryWhileLocked(operation: () => void): void {
  for (let wait = 10; ; wait *= 2) {
    try {
      return operation()
    } catch (error) {
      const mayPass = ['EPERM', 'EBUSY', 'EACCES'].includes((error as NodeJS.ErrnoException).code ?? '')
      if (!mayPass || wait > LONGEST_WAIT_MILLISECONDS) throw error
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, wait)
    }
  }
}
