import fs from 'node:fs'
import { join } from 'node:path'
import { encodeText } from '../../../text/lossless-text.js'
import type { IndexedPack } from '../../formats/index-pack.js'
import { parsePackedRefs, writePackedRefs } from '../../formats/packed-refs.js'
import type { PeeledRef } from '../../formats/ref.js'
import { writeReftable } from '../../formats/write-reftable.js'
import { readIfPresent, readLines, readTextIfPresent, statIfPresent } from '../files.js'
import { readReftableStack } from '../refs/reftable-refs.js'
import type { Origin, Repository } from '../repository.js'
import { removeFile, replaceFile } from './replace-file.js'

/** Writes what a run has fetched into the checkout. After each single write, the repository is sound. */
export class CheckoutWriter {
  private readonly gitdir: string
  private readonly packFolder: string

  constructor(private readonly repository: Repository) {
    this.gitdir = repository.commonDir
    this.packFolder = join(this.gitdir, 'objects', 'pack')
  }

  /** Records the remotes as promisors, so that git accepts commits without trees and fetches those on demand. */
  async addPromisorRemotes(remotes: readonly Origin[]): Promise<void> {
    const { config } = this.repository
    const path = join(this.gitdir, 'config')
    const before = readTextIfPresent(path) ?? ''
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
    if (text !== before) this.write(path, text.replace(/\n?$/, '\n'))
  }

  addPack({ pack, index }: IndexedPack): void {
    const stem = join(
      this.packFolder,
      `pack-${pack.toString('hex', pack.length - this.repository.hash.bytes)}`
    )
    this.write(`${stem}.promisor`, '')
    // The same name means the same bytes, and Windows cannot replace a pack that is open or read-only.
    if (statIfPresent(`${stem}.idx`) && statIfPresent(`${stem}.pack`)) return
    this.write(`${stem}.pack`, pack)
    // Git does not see a pack until its index is there.
    this.write(`${stem}.idx`, index)
  }

  setRefs(refs: PeeledRef[]): void {
    if (this.repository.usesReftable) this.appendReftable(refs)
    else this.packRefs(refs)
  }

  setShallow(commits: readonly string[]): void {
    const path = join(this.gitdir, 'shallow')
    if (commits.length === 0) removeFile(path)
    else this.write(path, [...commits, ''].join('\n'))
  }

  private packRefs(refs: PeeledRef[]): void {
    const path = join(this.gitdir, 'packed-refs')
    const { hash, objects } = this.repository
    const packed = parsePackedRefs(readIfPresent(path) ?? Buffer.alloc(0), hash).map((ref) =>
      objects.typeOf(ref.id) === 'commit' ? { ...ref, peeled: ref.id } : ref
    )
    this.write(
      path,
      writePackedRefs([...new Map([...packed, ...refs].map((ref) => [ref.name, ref])).values()])
    )
    // A loose ref would override the packed value.
    for (const { name } of refs) {
      const loose = join(this.gitdir, name)
      if (statIfPresent(loose)?.isFile()) removeFile(loose)
    }
  }

  private appendReftable(refs: PeeledRef[]): void {
    const { hash } = this.repository
    const update = (readReftableStack(this.gitdir, hash).at(-1)?.lastUpdate ?? 0) + 1
    const number = `0x${update.toString(16).padStart(12, '0')}`
    const name = `${number}-${number}-${process.pid.toString(16).padStart(8, '0')}.ref`
    const list = join(this.gitdir, 'reftable', 'tables.list')
    this.write(join(this.gitdir, 'reftable', name), writeReftable(refs, update, hash))
    this.write(list, [...readLines(list), name, ''].join('\n'))
  }

  private write(path: string, content: string | Buffer): void {
    replaceFile(path, typeof content === 'string' ? encodeText(content) : content, this.packFolder)
  }
}
