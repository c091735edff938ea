import { join } from 'node:path'
import { damaged } from '../../../errors/milepost-error.js'
import type { HashKind } from '../../formats/git-object.js'
import type { StoredRef } from '../../formats/ref.js'
import { parseReftable, type Reftable } from '../../formats/reftable.js'
import { readIfPresent, readLines } from '../files.js'
import type { Location } from '../locate.js'
import { FileRefs } from './file-refs.js'
import { isPerWorktree, type RefBackend } from './ref-store.js'

/** Refs in stacks of reftables: a shared one, and one more in a linked worktree. */
export class ReftableRefs implements RefBackend {
  private readonly refs = new Map<string, StoredRef>()
  private readonly files: FileRefs

  constructor(location: Location, hash: HashKind) {
    const { gitDir, commonDir } = location
    this.files = new FileRefs(location, hash)
    for (const root of new Set([commonDir, gitDir])) {
      for (const [name, ref] of readReftableStack(root, hash).flatMap((table) => [...table.refs])) {
        if (root !== (isPerWorktree(name) ? gitDir : commonDir)) continue
        if (ref) this.refs.set(name, ref)
        else this.refs.delete(name)
      }
    }
  }

  read(name: string): StoredRef | undefined {
    // These two stay files under every backend.
    return name === 'FETCH_HEAD' || name === 'MERGE_HEAD' ? this.files.read(name) : this.refs.get(name)
  }

  under(prefix: string): StoredRef[] {
    return [...this.refs.values()].filter(({ name }) => name.startsWith(prefix))
  }
}

/** Reads the tables of a stack, oldest first. */
export function readReftableStack(gitDir: string, hash: HashKind): Reftable[] {
  return readLines(join(gitDir, 'reftable', 'tables.list')).map((name) => {
    const data = readIfPresent(join(gitDir, 'reftable', name))
    if (!data) throw damaged(`the reftable ${name} is missing`)
    return parseReftable(data, hash, name)
  })
}
