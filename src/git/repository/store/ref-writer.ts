// Every change of a ref goes through these functions, which make it as git does, under git's locks.
import { MilepostError } from '../../../errors/milepost-error.js'
import { writing } from '../../../errors/write-failure.js'
import { quote, quoteSome } from '../../../text/printable.js'
import { isValidRefName, parentRefNames, type PeeledRef, type Ref, TAGS } from '../../formats/ref.js'
import { refPath } from '../refs/ref-paths.js'
import { type RefBackend, RefStore } from '../refs/ref-store.js'
import { ReftableRefs } from '../refs/reftable-refs.js'
import type { Repository } from '../repository.js'
import { FileTransaction } from './file-transaction.js'
import { type Locks, withLocks } from './locks.js'
import { inTheWay, type RefTransaction } from './ref-transaction.js'
import type { RefUpdate } from './reflog.js'
import { ReftableTransaction } from './reftable-transaction.js'

/** While a push is being checked, its objects may yet be thrown away, so no ref may point to them. */
export function requireWritableRefs({ env }: Repository): void {
  if (env.GIT_QUARANTINE_PATH === undefined) return
  const remedy = 'GIT_QUARANTINE_PATH is set, as in a pre-receive hook. Do this in post-receive instead.'
  throw new MilepostError('cannot-write', 'ref updates forbidden inside quarantine environment', remedy)
}

/** Sets a ref. If it is symbolic, the ref that it points to is set. */
export function updateRef(repository: Repository, update: RefUpdate): void {
  const { name, id, previous } = update
  changeRefs(repository, [name], (transaction) => {
    const chain = lockChain(repository, transaction, name).map((link) => ({ ...update, name: link }))
    const last = chain[chain.length - 1]
    const current = new RefStore(transaction.refs).get(last.name)?.id
    if (!current) requireRoom(transaction.refs, last.name)
    requireUnchanged(name, current, previous)
    if (current === id) transaction.set(undefined, chain.slice(0, -1))
    else transaction.set(last, chain)
  })
}

/** Deletes refs and their logs, or none if one is locked or has changed. A symbolic ref's target is not deleted. */
export function deleteRefs(repository: Repository, refs: readonly Pick<Ref, 'name' | 'id'>[]): void {
  const names = [...new Set(refs.map(({ name }) => name))]
  changeRefs(repository, names, (transaction) => {
    if (names.length === 0) return
    transaction.lockToDelete(names)
    const current = new RefStore(transaction.refs)
    for (const { name, id } of refs) requireUnchanged(name, current.get(name)?.id, id)
    transaction.delete(names)
  })
}

/**
 * Sets many tags at once, overwriting their old values. As `git fetch` does, it leaves out a tag such as a/b if the
 * repository has the tag a, or the reverse. It returns the tags that it left out.
 */
export function setTags(repository: Repository, tags: readonly PeeledRef[], usualWait: number): PeeledRef[] {
  const taken = new Set(repository.refs.backend.under(TAGS).map(({ name }) => name))
  const folders = new Set([...taken].flatMap(parentRefNames))
  const hasRoom = ({ name }: Ref): boolean =>
    taken.has(name) || (!folders.has(name) && !parentRefNames(name).some((above) => taken.has(above)))
  const fitting = tags.filter(hasRoom)
  const names = fitting.map(({ name }) => name)
  if (names.length > 0) {
    changeRefs(repository, names, (transaction) => transaction.setMany(fitting), usualWait)
  }
  return tags.filter((tag) => !hasRoom(tag))
}

function changeRefs(
  repository: Repository,
  names: string[],
  work: (transaction: RefTransaction) => void,
  usualWait?: number
): void {
  requireWritableRefs(repository)
  for (const name of names) requireSafeName(name)
  writing(`change ${quoteSome(names)}`, () =>
    withLocks(repository.config, usualWait, (locks) => work(begin(repository, locks)))
  )
}

function begin(repository: Repository, locks: Locks): RefTransaction {
  const { backend } = repository.refs
  return backend instanceof ReftableRefs
    ? new ReftableTransaction(repository, locks, backend)
    : new FileTransaction(repository, locks)
}

/** Locks a ref and, if it is symbolic, each ref that it leads to. Returns their names. */
function lockChain(repository: Repository, transaction: RefTransaction, first: string): string[] {
  const chain = [first]
  for (const name of chain) {
    requireSafeName(name)
    const isSound = transaction.lock(name)
    const stored = transaction.refs.read(name)
    const target = stored && 'target' in stored ? stored.target : undefined
    if (!isSound || (target !== undefined && chain.includes(target))) {
      const problem = `cannot lock ref ${quote(first)}: unable to resolve reference ${quote(name)}: reference broken`
      const place = repository.usesReftable ? 'it with `git symbolic-ref`' : refPath(repository, name)
      throw new MilepostError('damaged', problem, `Repair or remove ${place}.`)
    }
    if (target !== undefined) chain.push(target)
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
function requireRoom(refs: RefBackend, name: string): void {
  const other = parentRefNames(name).find((above) => refs.read(above)) ?? refs.under(`${name}/`).at(0)?.name
  if (other) throw inTheWay(other, name)
}

function requireUnchanged(name: string, current: string | undefined, expected: string | undefined): void {
  if (current === expected) return
  let change = `is at ${current} but expected ${expected}`
  if (!expected) change = 'reference already exists'
  if (!current) change = 'reference is missing'
  const remedy = 'Another process has just changed it. Look at it, and try again.'
  throw new MilepostError('cannot-write', `cannot lock ref ${quote(name)}: ${change}`, remedy)
}
