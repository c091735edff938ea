import { MilepostError } from '../../../errors/milepost-error.js'
import { quote } from '../../../text/printable.js'
import type { PeeledRef } from '../../formats/ref.js'
import type { RefBackend } from '../refs/ref-store.js'
import type { RefUpdate } from './reflog.js'

/** The steps of a change that depend on how refs are stored. ref-writer.ts has the rules that do not. */
export interface RefTransaction {
  /** Reads the current refs. What it returns for a locked ref cannot be changed by another process. */
  readonly refs: RefBackend
  /** Locks a ref in order to set it. Returns false if something unreadable is stored under its name. */
  lock(name: string): boolean
  /** Sets a locked ref, unless `update` is undefined, and adds each of `logged` to its ref's log. */
  set(update: RefUpdate | undefined, logged: readonly RefUpdate[]): void
  lockToDelete(names: readonly string[]): void
  /** Deletes locked refs and their logs. */
  delete(names: readonly string[]): void
  /** Locks and sets any number of shared refs in one step, with no logs. */
  setMany(refs: readonly PeeledRef[]): void
}

export function inTheWay(other: string, name: string): MilepostError {
  const problem = `cannot lock ref ${quote(name)}: ${quote(other)} exists; cannot create ${quote(name)}`
  return new MilepostError('tag-refused', problem, 'Choose another name, or delete the other ref.')
}
