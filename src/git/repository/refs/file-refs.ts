import { join } from 'node:path'
import { type HashKind, isObjectId } from '../../formats/git-object.js'
import { parsePackedRefs } from '../../formats/packed-refs.js'
import type { Ref, StoredRef } from '../../formats/ref.js'
import { listFolder, readIfPresent, readTextIfPresent } from '../files.js'
import type { Location } from '../locate.js'
import { isPerWorktree, type RefBackend } from './ref-store.js'

/** Refs as a file each, over the packed-refs file. */
export class FileRefs implements RefBackend {
  private packedRefs: Map<string, Ref> | undefined

  constructor(
    private readonly location: Location,
    private readonly hash: HashKind
  ) {}

  read(name: string): StoredRef | undefined {
    const text = readTextIfPresent(join(this.folderOf(name), name))
    return text === undefined ? this.packed().get(name) : this.parse(name, text)
  }

  under(prefix: string): Map<string, StoredRef | null> {
    const refs = new Map<string, StoredRef | null>()
    for (const [name, ref] of this.packed()) if (name.startsWith(prefix)) refs.set(name, ref)
    for (const root of new Set([this.location.commonDir, this.location.gitDir])) {
      const folders = [prefix]
      for (const folder of folders) {
        for (const entry of listFolder(join(root, folder))) {
          const name = folder + entry.name
          if (entry.name.startsWith('.') || entry.name.endsWith('.lock')) continue
          if (entry.isFolder) folders.push(`${name}/`)
          else if (this.folderOf(name) === root) refs.set(name, this.read(name) ?? null)
        }
      }
    }
    return refs
  }

  private folderOf(name: string): string {
    return isPerWorktree(name) ? this.location.gitDir : this.location.commonDir
  }

  private parse(name: string, text: string): StoredRef | undefined {
    if (text.startsWith('ref:')) return { name, target: text.slice('ref:'.length).trim() }
    const [id] = text.split(/\s/, 1)
    return isObjectId(id, this.hash) ? { name, id: id.toLowerCase() } : undefined
  }

  private packed(): Map<string, Ref> {
    if (!this.packedRefs) {
      const data = readIfPresent(join(this.location.commonDir, 'packed-refs'))
      this.packedRefs = new Map()
      for (const ref of data ? parsePackedRefs(data, this.hash) : []) this.packedRefs.set(ref.name, ref)
    }
    return this.packedRefs
  }
}
