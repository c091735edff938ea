// A run that is killed cannot give up its locks. We sign ours, so that a later run can tell which are abandoned.
import { readFileSync, readlinkSync, writeFileSync } from 'node:fs'
import { hostname } from 'node:os'
import { nativePath, statIfPresent } from '../files.js'

const LONGEST_SIGNATURE_BYTES = 512

/** Git never reads what another process has put in a lock. */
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

/** Where a process id has its meaning. Containers and cloned machines may share a host name. */
function machine(): string {
  if (process.platform !== 'linux') return hostname()
  return `${readFileSync('/proc/sys/kernel/random/boot_id', 'utf8').trim()} ${readlinkSync('/proc/self/ns/pid')}`
}
