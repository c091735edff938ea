import { closeSync, openSync, renameSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { MilepostError } from '../../../errors/milepost-error.js'
import { quote } from '../../../text/printable.js'
import type { Config } from '../config.js'
import { nativePath } from '../files.js'
import { deferSignals } from './defer-signals.js'
import { removeFile, retryWhileLocked } from './replace-file.js'
import { makeFolders, share } from './shared-files.js'

const USUAL_WAITS = { 'core.filesreflocktimeout': 100, 'core.packedrefstimeout': 1000 }
/** Git can be told to wait for ever. We cannot be interrupted while we wait, so we stop here. */
const LONGEST_WAIT_MILLISECONDS = 60_000
const PAUSE_MILLISECONDS = 5
const MOST_VANISHED_FOLDERS = 5

type WaitSetting = keyof typeof USUAL_WAITS

/** Runs `work`, and then gives up every lock that it took, whatever happened. */
export function withLocks(config: Config, work: (locks: Locks) => void): void {
  const locks = new Locks(config)
  deferSignals(() => {
    try {
      work(locks)
    } finally {
      locks.releaseAll()
    }
  })
}

/** Git's locks: whoever creates PATH.lock may change PATH. */
export class Locks {
  private readonly held = new Set<string>()

  constructor(private readonly config: Config) {}

  take(path: string, setting: WaitSetting): void {
    const lock = `${path}.lock`
    const deadline = performance.now() + this.waitOf(setting)
    for (let vanished = 0; ;) {
      try {
        makeFolders(this.config, dirname(lock))
        closeSync(openSync(nativePath(lock), 'wx'))
        this.held.add(lock)
        return
      } catch (error) {
        const { code, syscall } = error as NodeJS.ErrnoException
        // Another git may remove the folder while it is still empty.
        if (code === 'ENOENT' && vanished++ < MOST_VANISHED_FOLDERS) continue
        if (code !== 'EEXIST' || syscall !== 'open') throw error
      }
      if (performance.now() >= deadline) {
        const remedy = 'Let the other git process finish, or remove the file if none is running.'
        throw new MilepostError('cannot-write', `Unable to create ${quote(lock)}: File exists`, remedy)
      }
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PAUSE_MILLISECONDS)
    }
  }

  /** Writes what is to replace a locked file. With the suffix `.new`, the lock outlasts the replacement. */
  stage(path: string, content: string | Buffer, suffix: '.lock' | '.new' = '.lock'): () => void {
    const staged = path + suffix
    this.held.add(staged)
    writeFileSync(nativePath(staged), content, { flush: true })
    share(this.config, staged)
    return () => {
      retryWhileLocked(() => renameSync(nativePath(staged), nativePath(path)))
      this.held.delete(staged)
    }
  }

  releaseAll(): void {
    for (const path of [...this.held].reverse()) removeFile(path)
    this.held.clear()
  }

  private waitOf(setting: WaitSetting): number {
    const value = this.config.text(setting)
    if (value === undefined) return USUAL_WAITS[setting]
    const [, digits, unit] = /^([-+]?\d+)([kmg]?)$/.exec(value.toLowerCase()) ?? []
    if (digits === undefined) {
      const problem = `bad numeric config value ${quote(value)} for '${setting}'`
      throw new MilepostError('bad-input', problem, 'Set it to a number of milliseconds.')
    }
    const wait = Number(digits) * 1024 ** ['', 'k', 'm', 'g'].indexOf(unit)
    return wait < 0 ? LONGEST_WAIT_MILLISECONDS : Math.min(wait, LONGEST_WAIT_MILLISECONDS)
  }
}
