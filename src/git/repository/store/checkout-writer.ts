import fs from 'node:fs'
import { join } from 'node:path'
import { encodeText } from '../../../text/lossless-text.js'
import type { IndexedPack } from '../../formats/index-pack.js'
import { type PeeledRef, TAGS } from '../../formats/ref.js'
import { listFolder, readLines, readTextIfPresent, statIfPresent } from '../files.js'
import type { Origin, Repository } from '../repository.js'
import { linkedFile, type Locks, withLocks } from './locks.js'
import { setTags } from './ref-writer.js'
import { removeFile, replaceFile } from './replace-file.js'

/** Longer than git waits for a lock, since a job should not fail because maintenance runs in the background. */
const LOCK_WAIT_MILLISECONDS = 5000

/** Writes what a run has fetched into the checkout. The repository is valid after each single write. */
export class CheckoutWriter {
  private readonly gitdir: string
  private readonly packFolder: string

  constructor(private readonly repository: Repository) {
    this.gitdir = repository.commonDir
    this.packFolder = join(this.gitdir, 'objects', 'pack')
  }

  /** Removes the locks that a killed run has left, which would block git even if nothing remains to be stored. */
  clearAbandonedLocks(): void {
    const paths = ['config', 'shallow', 'packed-refs'].map((name) => linkedFile(join(this.gitdir, name)))
    const folders = [join(this.gitdir, 'reftable'), join(this.gitdir, TAGS)]
    for (const folder of folders) {
      for (const { name, isFolder } of listFolder(folder)) {
        if (isFolder) folders.push(join(folder, name))
        else if (name.endsWith('.lock')) paths.push(join(folder, name.slice(0, -'.lock'.length)))
      }
    }
    withLocks(this.repository.config, LOCK_WAIT_MILLISECONDS, (locks) => {
      for (const path of paths) locks.clearIfAbandoned(path)
    })
  }

  /** Records the remotes as promisors, so that git accepts commits without trees and fetches those on demand. */
  async addPromisorRemotes(remotes: readonly Origin[]): Promise<void> {
    const { config } = this.repository
    const before = readTextIfPresent(join(this.gitdir, 'config')) ?? ''
    let text = before
    const { setConfig } = await import('isomorphic-git')
    // isomorphic-git edits the text in memory, so that the file can be replaced in one step.
    const readFile = (): Promise<string> => Promise.resolve(text)
    const writeFile = (_: string, edited: string): Promise<void> => Promise.resolve(void (text = edited))
    const inMemory = { promises: { ...fs.promises, readFile, writeFile } }
    const setIfUnset = async (key: string, value: string): Promise<void> => {
      if (!config.text(key)) await set(key, value)
    }
    const set = (path: string, value: string): Promise<void> =>
      setConfig({ fs: inMemory, gitdir: this.gitdir, path, value })

    for (const { name, url } of remotes) {
      await setIfUnset(`remote.${name}.url`, url)
      if (!config.flag(`remote.${name}.promisor`)) await set(`remote.${name}.promisor`, 'true')
      // Without a filter, a later `git fetch` insists on every object that its new commits refer to.
      await setIfUnset(`remote.${name}.partialclonefilter`, 'blob:none')
    }
    // Without this, once the remote has new commits, a push would send all commits since a tag, and first fetch
    // their trees.
    await setIfUnset('push.negotiate', 'true')
    if (text === before) return
    // A lock is never held across an `await`, so the edit is made again if git has changed the file meanwhile.
    let isOutdated = false as boolean
    this.withLocked('config', (path, locks) => {
      isOutdated = (readTextIfPresent(path) ?? '') !== before
      // The file may hold a token, so it keeps its permissions.
      if (!isOutdated) locks.replace(path, encodeText(text.replace(/\n?$/, '\n')), statIfPresent(path)?.mode)
    })
    if (isOutdated) await this.addPromisorRemotes(remotes)
  }

  addPack({ pack, index }: IndexedPack): void {
    const checksum = pack.toString('hex', pack.length - this.repository.hash.bytes)
    const stem = join(this.packFolder, `pack-${checksum}`)
    // Git does not see a pack until its index is there, so that comes last.
    const files = Object.entries({ promisor: Buffer.alloc(0), pack, idx: index })
    // The same name means the same bytes, and Windows cannot replace a pack that is open or read-only.
    const missing = files.filter(([ending]) => !statIfPresent(`${stem}.${ending}`))
    try {
      for (const [ending, content] of missing) {
        replaceFile(this.repository.config, `${stem}.${ending}`, content)
      }
    } catch (error) {
      for (const [ending] of missing) removeFile(`${stem}.${ending}`)
      throw error
    }
  }

  /**
   * Stores the tags, and returns those left out because the name conflicts with a local tag's, as v1/rc does with v1.
   */
  setTags(tags: readonly PeeledRef[]): PeeledRef[] {
    return setTags(this.repository, tags, LOCK_WAIT_MILLISECONDS)
  }

  /** Takes commits off the shallow boundary. Any that git has added since we read the file stay on it. */
  unshallow(commits: readonly string[]): void {
    const whole = new Set(commits)
    this.withLocked('shallow', (path, locks) => {
      const remaining = readLines(path).filter((id) => !whole.has(id))
      if (remaining.length === 0) removeFile(path)
      else locks.replace(path, encodeText([...remaining, ''].join('\n')))
    })
  }

  private withLocked(name: string, work: (path: string, locks: Locks) => void): void {
    const path = linkedFile(join(this.gitdir, name))
    withLocks(this.repository.config, LOCK_WAIT_MILLISECONDS, (locks) => {
      locks.take(path)
      work(path, locks)
    })
  }
}
