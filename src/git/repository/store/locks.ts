import { chmodSync, closeSync, openSync, readlinkSync, renameSync, writeFileSync } from 'node:fs'
import { basename, dirname, resolve } from 'node:path'
import { MilepostError } from '../../../errors/milepost-error.js'
import { quote } from '../../../text/printable.js'
import type { Config } from '../config.js'
import { isLink, nativePath, statIfPresent } from '../files.js'
import { realPath } from '../locate.js'
import { isAbandoned, signLock } from './lock-owner.js'
import { removeFile, retryWhileLocked } from './replace-file.js'
import { makeFolders, share } from './shared-files.js'

const USUAL_WAITS = {
  'core.filesreflocktimeout': 100,
  'core.packedrefstimeout': 1000,
  'reftable.locktimeout': 100
}
/** Git's settings can ask to wait for a lock for ever. We cannot be interrupted while we wait, so this is the limit. */
const LONGEST_WAIT_MILLISECONDS = 60_000
const PAUSE_MILLISECONDS = 5
const MOST_VANISHED_FOLDERS = 5
const DEEPEST_LINK = 5
/** The suffix of a file's new content until it is renamed into place. Git ignores files that end in `.lock`. */
const STAGED = '.new.lock'

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

type WaitSetting = keyof typeof USUAL_WAITS

/**
 * Runs `work`, and then gives up every lock that it took, whatever happened. `usualWait`, if given, replaces git's
 * defaults for how many milliseconds to wait for a lock.
 */
export function withLocks(config: Config, usualWait: number | undefined, work: (locks: Locks) => void): void {
  const locks = new Locks(config, usualWait)
  deferSignals(() => {
    try {
      work(locks)
    } finally {
      locks.releaseAll()
    }
  })
}

/** The file that a link leads to, even if it does not exist yet. Git locks and replaces that, and so the link stays. */
export function linkedFile(path: string): string {
  for (let depth = 0; depth < DEEPEST_LINK && isLink(path); depth++) {
    path = resolve(realPath(dirname(path)), readlinkSync(nativePath(path)))
  }
  return path
}

/** Git's locks: whoever creates PATH.lock may change PATH. */
export class Locks {
  private readonly held = new Set<string>()
  private readonly cleanUps: (() => void)[] = []

  constructor(
    private readonly config: Config,
    private readonly usualWait: number | undefined
  ) {}

  take(path: string, setting?: WaitSetting): void {
    const lock = `${path}.lock`
    if (this.held.has(lock)) return
    const deadline = performance.now() + this.waitOf(setting)
    while (!this.tryToTake(path)) {
      if (this.clearIfAbandoned(path)) continue
      if (performance.now() >= deadline) {
        const remedy = `While ${basename(lock)} exists, let the other git process finish, or remove the file if none is running.`
        throw new MilepostError('cannot-write', `Unable to create ${quote(lock)}: File exists`, remedy)
      }
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PAUSE_MILLISECONDS)
    }
  }

  /** Takes a lock if it is free. */
  tryToTake(path: string): boolean {
    const lock = `${path}.lock`
    for (let vanished = 0; ;) {
      try {
        makeFolders(this.config, dirname(lock))
        const descriptor = openSync(nativePath(lock), 'wx')
        this.held.add(lock)
        signLock(descriptor)
        closeSync(descriptor)
        return true
      } catch (error) {
        const { code, syscall } = error as NodeJS.ErrnoException
        // Another git may remove the folder while it is still empty.
        if (code === 'ENOENT' && vanished++ < MOST_VANISHED_FOLDERS) continue
        if (code === 'EEXIST' && syscall === 'open') return false
        throw error
      }
    }
  }

  /** Removes the lock on `path` if a killed run has left it, and says whether it did. */
  clearIfAbandoned(path: string): boolean {
    const lock = `${path}.lock`
    // The lock file is itself locked first. Otherwise two runs could both find it abandoned, and the slower one would
    // remove the lock that the faster one has taken since.
    if (!isAbandoned(lock) || !this.tryToTake(lock) || !isAbandoned(lock)) return false
    for (const left of [path + STAGED, lock]) removeFile(left)
    return true
  }

  /** Writes a loose ref into its lock. The returned function moves it into place, which gives up the lock. */
  stageInLock(path: string, content: Buffer): () => void {
    return this.stage(path, `${path}.lock`, content)
  }

  /** Replaces a locked file in one step, and keeps the lock. `mode` overrides the usual permissions. */
  replace(path: string, content: Buffer, mode?: number): void {
    removeFile(path + STAGED)
    this.stage(path, path + STAGED, content, mode)()
  }

  /** Runs `cleanUp` once the locks have been given up, also after a failure. It must not throw. */
  afterRelease(cleanUp: () => void): void {
    this.cleanUps.push(cleanUp)
  }

  releaseAll(): void {
    for (const path of [...this.held].reverse()) removeFile(path)
    for (const cleanUp of this.cleanUps) cleanUp()
  }

  private stage(path: string, staged: string, content: Buffer, mode?: number): () => void {
    this.held.add(staged)
    writeFileSync(nativePath(staged), content, { flush: true, mode: mode ?? 0o666 })
    if (mode === undefined) share(this.config, staged)
    // The umask may have taken some permissions away.
    else if (statIfPresent(staged)?.mode !== mode) chmodSync(nativePath(staged), mode)
    return () => {
      retryWhileLocked(() => renameSync(nativePath(staged), nativePath(path)))
      this.held.delete(staged)
    }
  }

  private waitOf(setting: WaitSetting | undefined): number {
    const wait = setting && this.config.number(setting, 'milliseconds')
    if (wait === undefined) return this.usualWait ?? (setting ? USUAL_WAITS[setting] : 0)
    return wait < 0 ? LONGEST_WAIT_MILLISECONDS : Math.min(wait, LONGEST_WAIT_MILLISECONDS)
  }
}

let pending = 0

/**
 * Keeps a signal from ending the process in the middle of synchronous work. Node hands a signal to a listener
 * only between turns of its event loop, so the work and its cleaning up are over by then.
 */
function deferSignals(work: () => void): void {
  if (pending++ === 0) for (const signal of SIGNALS) process.prependListener(signal, passOn)
  try {
    work()
  } finally {
    // A pending signal would be lost if we removed our listener before the event loop has had one whole turn.
    setImmediate(() => setImmediate(() => --pending === 0 && stopListening()))
  }
}

function passOn(signal: NodeJS.Signals): void {
  // A program that listens for the signal decides for itself what follows.
  if (process.listenerCount(signal) > 1) return
  stopListening()
  process.kill(process.pid, signal)
}

function stopListening(): void {
  for (const signal of SIGNALS) process.off(signal, passOn)
}
