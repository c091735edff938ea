import { randomBytes } from 'node:crypto'
import { renameSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import type { Config } from '../config.js'
import { nativePath } from '../files.js'
import { makeFolders, share } from './shared-files.js'

const LONGEST_WAIT_MILLISECONDS = 3000

/** Writes a file that needs no lock, in one step: a failure or a kill never leaves a part of it under its name. */
export function replaceFile(config: Config, path: string, content: Uint8Array, mode: number = 0o666): void {
  // If a killed run leaves a file with this prefix in the objects folder, `git gc` removes it.
  const temporary = join(dirname(path), `tmp_obj_${randomBytes(6).toString('hex')}`)
  makeFolders(config, dirname(path))
  try {
    writeFileSync(nativePath(temporary), content, { flag: 'wx', flush: true, mode })
    share(config, temporary)
    retryWhileLocked(() => renameSync(nativePath(temporary), nativePath(path)))
  } finally {
    removeFile(temporary)
  }
}

export function removeFile(path: string): void {
  retryWhileLocked(() => rmSync(nativePath(path), { force: true }))
}

/** On Windows, a virus scanner or an indexer may briefly keep a new file open, which blocks a rename or a removal. */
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
