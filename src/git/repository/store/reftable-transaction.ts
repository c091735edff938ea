import { randomBytes } from 'node:crypto'
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { MilepostError } from '../../../errors/milepost-error.js'
import { encodeText } from '../../../text/lossless-text.js'
import type { PeeledRef } from '../../formats/ref.js'
import { parseReftableLogs, type ReftableLogs } from '../../formats/reftable.js'
import {
  leastBlockSize,
  logKeyPrefix,
  type TableContent,
  USUAL_BLOCK_BYTES,
  writeLogEntry,
  writeReftable
} from '../../formats/write-reftable.js'
import { nativePath } from '../files.js'
import { refRoot } from '../refs/ref-paths.js'
import type { ReftableRefs, StackedTable } from '../refs/reftable-refs.js'
import type { Repository } from '../repository.js'
import type { Locks } from './locks.js'
import type { RefTransaction } from './ref-transaction.js'
import { changeToLog, type RefUpdate } from './reflog.js'
import { removeFile, replaceFile } from './replace-file.js'

/** Larger tables are left for git to merge, which gives them indexes. */
const LARGEST_MERGED_BYTES = 64 * 1024

/** Changes refs by adding a table to their stack. The lock on a stack's list covers all of its refs. */
export class ReftableTransaction implements RefTransaction {
  /** The table to add, by the git directory that holds the stack. */
  private readonly additions = new Map<string, TableContent>()
  private readonly blockSize: number

  constructor(
    private readonly repository: Repository,
    private readonly locks: Locks,
    readonly refs: ReftableRefs
  ) {
    this.blockSize = repository.config.number('reftable.blocksize', 'bytes') || USUAL_BLOCK_BYTES
  }

  lock(name: string): boolean {
    this.additionFor(name)
    return true
  }

  set(update: RefUpdate | undefined, logged: readonly RefUpdate[]): void {
    if (update) this.additionFor(update.name).refs.set(update.name, update)
    for (const each of logged) {
      const root = refRoot(this.repository, each.name)
      const change = changeToLog(this.repository, each, () => this.logKeysOf(root, [each.name]).length > 0)
      const { logs, lastUpdate } = this.additionFor(each.name)
      if (change) logs.set(...writeLogEntry(change, lastUpdate, this.blockSize))
    }
    this.commit()
  }

  lockToDelete(names: readonly string[]): void {
    for (const name of names) this.lock(name)
  }

  delete(names: readonly string[]): void {
    for (const name of names) this.additionFor(name).refs.set(name, undefined)
    for (const [root, { refs, logs }] of this.additions) {
      for (const key of this.logKeysOf(root, [...refs.keys()])) logs.set(key, undefined)
    }
    this.commit()
  }

  setMany(refs: readonly PeeledRef[]): void {
    for (const ref of refs) this.additionFor(ref.name).refs.set(ref.name, ref)
    this.commit()
  }

  /** Locks the stack that holds a ref, and returns the table that will be added to it. */
  private additionFor(name: string): TableContent {
    const root = refRoot(this.repository, name)
    let addition = this.additions.get(root)
    if (!addition) {
      this.locks.take(join(root, 'reftable', 'tables.list'), 'reftable.locktimeout')
      const update = (this.refs.stack(root).at(-1)?.lastUpdate ?? 0) + 1
      addition = { refs: new Map(), logs: new Map(), firstUpdate: update, lastUpdate: update }
      this.additions.set(root, addition)
    }
    return addition
  }

  /** The keys of the log entries that one stack has for these refs. */
  private logKeysOf(root: string, names: readonly string[]): string[] {
    const prefixes = new Set(names.map(logKeyPrefix))
    const logs = new Map(this.refs.stack(root).flatMap((table) => [...this.logsOf(table)]))
    return [...logs.keys()].filter(
      (key) => logs.get(key) && prefixes.has(key.slice(0, key.indexOf('\0') + 1))
    )
  }

  private logsOf({ data, name }: StackedTable): ReftableLogs {
    return parseReftableLogs(data, this.repository.hash, name)
  }

  private commit(): void {
    const additions = [...this.additions].filter(([, { refs, logs }]) => refs.size + logs.size > 0)
    // We could write a larger block, but git could then never merge the table with another.
    if (additions.some(([, addition]) => leastBlockSize(addition) > this.blockSize)) {
      const problem = `a ref or its log entry is too large for a reftable block of ${this.blockSize} bytes`
      throw new MilepostError('tag-refused', problem, 'Choose a shorter name, or raise reftable.blockSize.')
    }
    for (const [root, addition] of additions) {
      this.add(join(root, 'reftable'), this.refs.stack(root), addition)
    }
  }

  /**
   * Adds a table. To keep the stack short, it is merged with the newest tables, unless they are over twice its size. A
   * table that is locked is left alone, because git is merging it.
   */
  private add(folder: string, stack: readonly StackedTable[], addition: TableContent): void {
    const { config, hash } = this.repository
    const kept = [...stack]
    let content = addition
    let data = writeReftable(content, hash)
    for (const older of stack.toReversed()) {
      const isSmall =
        older.data.length <= 2 * data.length && older.data.length + data.length <= LARGEST_MERGED_BYTES
      this.locks.clearIfAbandoned(join(folder, older.name))
      if (!isSmall || !this.locks.tryToTake(join(folder, older.name))) break
      content = {
        refs: new Map([...older.refs, ...content.refs]),
        logs: new Map([...this.logsOf(older), ...content.logs]),
        firstUpdate: older.firstUpdate,
        lastUpdate: content.lastUpdate
      }
      data = writeReftable(content, hash)
      kept.pop()
    }

    const range = [content.firstUpdate, content.lastUpdate].map(
      (update) => `0x${update.toString(16).padStart(12, '0')}`
    )
    const name = `${range.join('-')}-${randomBytes(4).toString('hex')}.ref`
    replaceFile(config, join(folder, name), data)
    try {
      const list = [...kept.map((table) => table.name), name, ''].join('\n')
      this.locks.replace(join(folder, 'tables.list'), encodeText(list))
    } catch (error) {
      removeFile(join(folder, name))
      throw error
    }
    for (const merged of stack.slice(kept.length)) {
      this.locks.afterRelease(() => removeMergedTable(join(folder, merged.name)))
    }
  }
}

function removeMergedTable(path: string): void {
  try {
    rmSync(nativePath(path))
  } catch {
    // Windows cannot delete a table that git has open. It is no longer listed, so `git gc` will remove it.
  }
}
