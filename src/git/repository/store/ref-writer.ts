// These functions change refs as git does, under its locks. They read the disk afresh, since `repository.refs`
// remembers what it saw.
import { join } from 'node:path'
import { MilepostError } from '../../../errors/milepost-error.js'
import { quote } from '../../../text/printable.js'
import { withoutPackedRefs } from '../../formats/edit-packed-refs.js'
import { isValidRefName, type Ref } from '../../formats/ref.js'
import { readIfPresent, statIfPresent } from '../files.js'
import { FileRefs } from '../refs/file-refs.js'
import { RefStore } from '../refs/ref-store.js'
import type { Repository } from '../repository.js'
import { type Locks, withLocks } from './locks.js'
import { logPath, refPath, refRoot } from './ref-paths.js'
import { appendToReflog, type LogEntry } from './reflog.js'
import { removeFile } from './replace-file.js'
import { removeEmptyParents, removeEmptyTree } from './shared-files.js'
import { writeFailure } from './write-failure.js'

export interface RefUpdate {
  /** The full name, such as refs/tags/v1. */
  name: string
  id: string
  /** What the ref must still hold; undefined if it must not exist. */
  previous: string | undefined
  log: LogEntry
}

export function requireWritableRefs({ usesReftable }: Repository): void {
  if (!usesReftable) return
  const problem = 'cannot create or delete a tag in a repository that keeps its refs in a reftable'
  throw new MilepostError('unsupported', problem, 'Use `git tag` here. Nothing was changed.')
}

/** Reads refs as they are now. One that `git pack-refs` moves meanwhile is found at the second look. */
export function readCurrentRefs(repository: Repository, names: readonly string[]): (Ref | undefined)[] {
  const [first, second] = [0, 1].map(() => new RefStore(new FileRefs(repository, repository.hash)))
  return names.map((name) => first.get(name)).map((ref, at) => ref ?? second.get(names[at]))
}

/** Sets a ref, or the one that it stands for if it is symbolic. */
export function updateRef(repository: Repository, update: RefUpdate): void {
  const { name, id, previous } = update
  changeRefs(repository, [name], (locks) => {
    const chain = lockChain(repository, locks, name)
    const last = chain[chain.length - 1]
    const path = refPath(repository, last)
    const refs = new FileRefs(repository, repository.hash)
    const current = new RefStore(refs).get(last)?.id
    if (!current) requireRoom(repository, refs, last)
    requireUnchanged(name, current, previous)
    const commit = current === id ? undefined : locks.stage(path, `${id}\n`)
    const logged = commit ? chain : chain.slice(0, -1)
    for (const link of logged) appendToReflog(repository, { ...update, name: link })
    if (statIfPresent(path)?.isDirectory()) removeEmptyTree(path)
    commit?.()
  })
}

/** Deletes refs and their logs, or none if one is locked or has changed. Of a symbolic ref, the target stays. */
export function deleteRefs(repository: Repository, refs: readonly Pick<Ref, 'name' | 'id'>[]): void {
  const names = [...new Set(refs.map(({ name }) => name))]
  changeRefs(repository, names, (locks) => {
    if (names.length === 0) return
    for (const name of names) locks.take(refPath(repository, name), 'core.filesreflocktimeout')
    // This lock is held to the end even if nothing is packed, or `git pack-refs` could bring a ref back.
    const packedPath = join(repository.commonDir, 'packed-refs')
    locks.take(packedPath, 'core.packedrefstimeout')
    const current = new RefStore(new FileRefs(repository, repository.hash))
    for (const { name, id } of refs) requireUnchanged(name, current.get(name)?.id, id)

    // The packed value goes first. It may be older, and would show once the loose file is gone.
    const packed = readIfPresent(packedPath) ?? Buffer.alloc(0)
    const kept = withoutPackedRefs(packed, names, repository.hash)
    if (kept.length < packed.length) locks.stage(packedPath, kept, '.new')()
    for (const path of names.flatMap((name) => [logPath(repository, name), refPath(repository, name)])) {
      if (statIfPresent(path)?.isFile()) removeFile(path)
    }
  })
}

function changeRefs(repository: Repository, names: string[], work: (locks: Locks) => void): void {
  requireWritableRefs(repository)
  for (const name of names) requireSafeName(name)
  try {
    withLocks(repository.config, work)
  } catch (error) {
    throw writeFailure(`change ${names.map((name) => quote(name)).join(', ')}`, error)
  } finally {
    for (const name of names) {
      const root = refRoot(repository, name)
      for (const folder of [root, join(root, 'logs')]) removeEmptyParents(folder, name)
    }
  }
}

/** Locks a ref and each that it stands for, and returns their names. */
function lockChain(repository: Repository, locks: Locks, first: string): string[] {
  const chain = [first]
  for (const name of chain) {
    requireSafeName(name)
    // A loose ref above would keep the lock's folder from being made.
    for (const above of namesAbove(name)) {
      if (statIfPresent(refPath(repository, above))?.isFile()) throw inTheWay(above, name)
    }
    locks.take(refPath(repository, name), 'core.filesreflocktimeout')
    if (!statIfPresent(refPath(repository, name))?.isFile()) break
    const stored = new FileRefs(repository, repository.hash).read(name)
    if (!stored || ('target' in stored && chain.includes(stored.target))) {
      const problem = `cannot lock ref ${quote(first)}: unable to resolve reference ${quote(name)}: reference broken`
      throw new MilepostError('damaged', problem, `Repair or remove ${refPath(repository, name)}.`)
    }
    if ('target' in stored) chain.push(stored.target)
  }
  return chain
}

function requireSafeName(name: string): void {
  if (isValidRefName(name) && /^(refs\/|HEAD$)/.test(name)) return
  throw new MilepostError(
    'bad-input',
    `refusing to update ref with bad name ${quote(name)}`,
    'Choose another.'
  )
}

/** A name cannot be both a ref and a folder of refs. */
function requireRoom(repository: Repository, refs: FileRefs, name: string): void {
  const other = namesAbove(name).find((above) => refs.read(above)) ?? refs.under(`${name}/`).at(0)?.name
  if (other) throw inTheWay(other, name)
  const path = refPath(repository, name)
  if (!statIfPresent(path)?.isDirectory()) return
  removeEmptyTree(path)
  if (!statIfPresent(path)) return
  const problem = `cannot lock ref ${quote(name)}: there is a non-empty directory ${quote(path)} blocking it`
  throw new MilepostError('cannot-write', problem, 'Let any other git process finish, or remove the folder.')
}

function namesAbove(name: string): string[] {
  return [...name.matchAll(/\//g)].map(({ index }) => name.slice(0, index))
}

function inTheWay(other: string, name: string): MilepostError {
  const problem = `cannot lock ref ${quote(name)}: ${quote(other)} exists; cannot create ${quote(name)}`
  return new MilepostError('tag-refused', problem, 'Choose another name, or delete the other ref.')
}

function requireUnchanged(name: string, current: string | undefined, expected: string | undefined): void {
  if (current === expected) return
  let change = `is at ${current} but expected ${expected}`
  if (!expected) change = 'reference already exists'
  if (!current) change = 'reference is missing'
  const remedy = 'Another process has just changed it. Look at it, and try again.'
  throw new MilepostError('cannot-write', `cannot lock ref ${quote(name)}: ${change}`, remedy)
}
