import { join } from 'node:path'
import { damaged } from '../../../errors/milepost-error.js'
import type { HashKind } from '../../formats/git-object.js'
import type { StoredRef } from '../../formats/ref.js'
import { parseReftable, type Reftable } from '../../formats/reftable.js'
import { readIfPresent, readLines } from '../files.js'
import type { Location } from '../locate.js'
import { FileRefs } from './file-refs.js'
import { refRoot } from './ref-paths.js'
import type { RefBackend } from './ref-store.js'

/** A table of a stack. Its file never changes. */
export interface StackedTable extends Reftable {
  name: string
  data: Buffer
}

/** Refs in stacks of reftables: a shared one, and one more in a linked worktree. */
export class ReftableRefs implements RefBackend {
  private readonly stacks = new Map<string, StackedTable[]>()

  constructor(
    private readonly location: Location,
    private readonly hash: HashKind
  ) {}

  read(name: string): StoredRef | undefined {
    // These two stay files under every backend.
    if (name === 'FETCH_HEAD' || name === 'MERGE_HEAD') {
      return new FileRefs(this.location, this.hash).read(name)
    }
    return this.stack(refRoot(this.location, name))
      .findLast(({ refs }) => refs.has(name))
      ?.refs.get(name)
  }

  under(prefix: string): StoredRef[] {
    const newest = new Map<string, StoredRef | undefined>()
    for (const root of new Set([this.location.commonDir, this.location.gitDir])) {
      for (const { refs } of this.stack(root)) {
        for (const [name, ref] of refs) {
          if (name.startsWith(prefix) && refRoot(this.location, name) === root) newest.set(name, ref)
        }
      }
    }
    return [...newest.values()].filter((ref) => ref !== undefined)
  }

  /** The tables that a git directory has at present, oldest first. */
  stack(root: string): StackedTable[] {
    const folder = join(root, 'reftable')
    const known = new Map(this.stacks.get(root)?.map((table) => [table.name, table]))
    for (let missing: string | undefined; ;) {
      const names = readLines(join(folder, 'tables.list'))
      // Git removes the tables that it has merged, but only after it has taken them off the list.
      if (missing !== undefined && names.includes(missing)) {
        throw damaged(`the reftable ${missing} is missing`)
      }
      // All are read before any is parsed, which leaves git the least time to remove one.
      const files = names.map((name) => known.get(name)?.data ?? readIfPresent(join(folder, name)))
      missing = names.find((_, at) => !files[at])
      if (missing !== undefined) continue
      const tables = (files as Buffer[]).map((data, at) => {
        const name = names[at]
        return known.get(name) ?? { name, data, ...parseReftable(data, this.hash, name) }
      })
      this.stacks.set(root, tables)
      return tables
    }
  }
}
