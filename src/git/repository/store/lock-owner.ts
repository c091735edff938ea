// A run that is killed cannot release its locks. We write our process id into each lock, so that a later run can tell
// which locks are abandoned.
import { readFileSync, readlinkSync, writeFileSync } from 'node:fs'
import { hostname } from 'node:os'
import { nativePath, statIfPresent } from '../files.js'

const LONGEST_SIGNATURE_BYTES = 512

/** Writes the owner into a lock file. That is safe, as git never reads a lock file of another process. */
export function signLock(descriptor: number): void {
  try {
    writeFileSync(descriptor, Buffer.from(`milepost ${process.pid} ${machine()}\n`))
  } catch {
    // The lock works without a signature, and a full disk should not keep anyone from deleting a tag.
  }
}

/** Whether milepost took this lock on this machine, in a process that has ended. Git's own locks never count. */
export function isAbandoned(lock: string): boolean {
  try {
    if ((statIfPresent(lock)?.size ?? Infinity) > LONGEST_SIGNATURE_BYTES) return false
    const owner = /^milepost (\d+) ([^\n]*)\n$/.exec(readFileSync(nativePath(lock), 'utf8'))
    // The signal 0 only asks whether the process exists.
    if (owner?.[2] === machine()) process.kill(Number(owner[1]), 0)
    return false
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH'
  }
}

/**
 * Identifies the machine or container in which our process id is valid. On Linux the host name is not used, as
 * containers and cloned machines may share one.
 */
function machine(): string {
  if (process.platform !== 'linux') return hostname()
  return `${readFileSync('/proc/sys/kernel/random/boot_id', 'utf8').trim()} ${readlinkSync('/proc/self/ns/pid')}`
}
