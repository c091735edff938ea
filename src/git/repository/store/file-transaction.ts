import { join } from 'node:path'
import { MilepostError } from '../../../errors/milepost-error.js'
import { encodeText } from '../../../text/lossless-text.js'
import { quote } from '../../../text/printable.js'
import { parsePackedRefs, withoutPackedRefs, writePackedRefs } from '../../formats/packed-refs.js'
import { parentRefNames, type PeeledRef } from '../../formats/ref.js'
import { readIfPresent, statIfPresent } from '../files.js'
import { FileRefs } from '../refs/file-refs.js'
import { logPath, refPath, refRoot } from '../refs/ref-paths.js'
import type { Repository } from '../repository.js'
import { linkedFile, type Locks } from './locks.js'
import { inTheWay, type RefTransaction } from './ref-transaction.js'
import { appendToReflog, type RefUpdate } from './reflog.js'
import { removeFile } from './replace-file.js'
import { removeEmptyParents, removeEmptyTree } from './shared-files.js'

/** Changes loose refs and packed-refs. As in git, the refs are locked first, and packed-refs after them. */
export class FileTransaction implements RefTransaction {
  readonly refs: FileRefs
  private readonly packedPath: string

  constructor(
    private readonly repository: Repository,
    private readonly locks: Locks
  ) {
    this.refs = new FileRefs(repository, repository.hash)
    this.packedPath = linkedFile(join(repository.commonDir, 'packed-refs'))
  }

  lock(name: string): boolean {
    // If refs/tags/a is a loose ref, that file prevents creating the folder for refs/tags/a/b.lock.
    const conflicting = parentRefNames(name).find((other) => this.isLoose(other))
    if (conflicting) throw inTheWay(conflicting, name)
    this.lockLoose(name)
    return !this.isLoose(name) || this.refs.read(name) !== undefined
  }

  set(update: RefUpdate | undefined, logged: readonly RefUpdate[]): void {
    const commit = update && this.stage(update)
    for (const change of logged) appendToReflog(this.repository, change)
    commit?.()
  }

  lockToDelete(names: readonly string[]): void {
    for (const name of names) this.lockLoose(name)
    // This lock is held to the end even if nothing is packed, or `git pack-refs` could bring a ref back.
    this.locks.take(this.packedPath, 'core.packedrefstimeout')
  }

  delete(names: readonly string[]): void {
    // The packed value is deleted first. It may be older, and would become visible once the loose file is gone.
    const packed = this.readPacked()
    const kept = withoutPackedRefs(packed, names, this.repository.hash)
    if (kept.length < packed.length) this.locks.replace(this.packedPath, kept)
    for (const name of names) {
      for (const path of [logPath(this.repository, name), refPath(this.repository, name)]) {
        if (statIfPresent(path)?.isFile()) removeFile(path)
      }
    }
  }

  setMany(refs: readonly PeeledRef[]): void {
    const { hash, objects } = this.repository
    // Refs that have a loose file are locked and the file is removed, as it would override the packed value. Other refs
    // need no lock of their own, unless git has locked them to write such a file.
    const loose = refs
      .map(({ name }) => name)
      .filter((name) => this.isLoose(`${name}.lock`) || this.isLoose(name))
    this.lockToDelete(loose)
    const stored = parsePackedRefs(this.readPacked(), hash)
    // Other git processes must wait for our locks, so each object is looked at only once.
    const unpeeled = new Set(stored.filter(({ peeled }) => !peeled).map(({ id }) => id))
    const commits = new Set([...unpeeled].filter((id) => objects.typeOf(id) === 'commit'))
    const packed = stored.map((ref) => (commits.has(ref.id) ? { ...ref, peeled: ref.id } : ref))
    const merged = new Map([...packed, ...refs].map((ref) => [ref.name, ref]))
    this.locks.replace(this.packedPath, encodeText(writePackedRefs([...merged.values()])))
    for (const name of loose) removeFile(refPath(this.repository, name))
  }

  private stage({ name, id }: RefUpdate): () => void {
    const path = refPath(this.repository, name)
    if (statIfPresent(path)?.isDirectory()) removeEmptyTree(path)
    if (!statIfPresent(path)?.isDirectory()) return this.locks.stageInLock(path, Buffer.from(`${id}\n`))
    const problem = `cannot lock ref ${quote(name)}: there is a non-empty directory ${quote(path)} blocking it`
    throw new MilepostError(
      'cannot-write',
      problem,
      'Let any other git process finish, or remove the folder.'
    )
  }

  private lockLoose(name: string): void {
    this.locks.afterRelease(() => removeEmptyParents(refRoot(this.repository, name), name))
    this.locks.take(refPath(this.repository, name), 'core.filesreflocktimeout')
  }

  private isLoose(name: string): boolean {
    return statIfPresent(refPath(this.repository, name))?.isFile() === true
  }

  private readPacked(): Buffer {
    return readIfPresent(this.packedPath) ?? Buffer.alloc(0)
  }
}
