import { join } from 'node:path'
import { type HashKind, isObjectId } from '../../formats/git-object.js'
import { parsePackedRefs } from '../../formats/packed-refs.js'
import type { Ref, StoredRef } from '../../formats/ref.js'
import { listFolder, readIfPresent, readTextIfPresent } from '../files.js'
import type { Location } from '../locate.js'
import { isPerWorktree, type ListedRef, type RefBackend } from './ref-store.js'

/** Refs as a file each, over the packed-refs file. */
export class FileRefs implements RefBackend {
  private packedRefs: Ref[] | undefined

  constructor(
    private readonly location: Location,
    private readonly hash: HashKind
  ) {}

  read(name: string): StoredRef | undefined {
    const text = readTextIfPresent(join(this.folderOf(name), name))
    return text === undefined ? this.packed().findLast((ref) => ref.name === name) : this.parse(name, text)
  }

  under(prefix: string): ListedRef[] {
    const loose = new Map<string, ListedRef>()
    for (const root of new Set([this.location.commonDir, this.location.gitDir])) {
      const folders = [prefix]
      for (const folder of folders) {
        for (const entry of listFolder(join(root, folder))) {
          const name = folder + entry.name
          if (entry.name.startsWith('.') || entry.name.endsWith('.lock')) continue
          if (entry.isFolder) folders.push(`${name}/`)
          else if (this.folderOf(name) === root) loose.set(name, this.read(name) ?? { name })
        }
      }
    }
    const isShown = ({ name }: Ref): boolean =>
      name.startsWith(prefix) && (loose.size === 0 || !loose.has(name))
    return (this.packed().filter(isShown) as ListedRef[]).concat([...loose.values()])
  }

  private folderOf(name: string): string {
    return isPerWorktree(name) ? this.location.gitDir : this.location.commonDir
  }

  private parse(name: string, text: string): StoredRef | undefined {
    if (text.startsWith('ref:')) return { name, target: text.slice('ref:'.length).trim() }
    const [id] = text.split(/\s/, 1)
    return isObjectId(id, this.hash) ? { name, id: id.toLowerCase() } : undefined
  }

  /** A list: with 100,000 refs, filling a map took longer than all the look-ups that a run makes. */
  private packed(): Ref[] {
    return (this.packedRefs ??= parsePackedRefs(
      readIfPresent(join(this.location.commonDir, 'packed-refs')) ?? Buffer.alloc(0),
      this.hash
    ))
  }
}
