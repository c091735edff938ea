import { join } from 'node:path'
import { type HashKind, isObjectId } from '../../formats/git-object.js'
import { parsePackedRefs } from '../../formats/packed-refs.js'
import type { Ref, StoredRef } from '../../formats/ref.js'
import { listFolder, readIfPresent, readTextIfPresent } from '../files.js'
import type { Location } from '../locate.js'
import { isPerWorktree, type ListedRef, type RefBackend } from './ref-store.js'

/**
 * Packed refs are scanned this many times before they are indexed. With 100,000 refs, building the map takes
 * longer than the few look-ups of most runs.
 */
const MOST_SCANS = 50

/** Git's `files` backend: loose refs, which override those in packed-refs. */
export class FileRefs implements RefBackend {
  private packedRefs: Ref[] | undefined
  private packedByName: Map<string, Ref> | undefined
  private scans: number = 0

  constructor(
    private readonly location: Location,
    private readonly hash: HashKind
  ) {}

  read(name: string): StoredRef | undefined {
    const text = readTextIfPresent(join(this.folderOf(name), name))
    return text === undefined ? this.findPacked(name) : this.parse(name, text)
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

  private findPacked(name: string): Ref | undefined {
    if (this.scans++ < MOST_SCANS) return this.packed().findLast((ref) => ref.name === name)
    return (this.packedByName ??= new Map(this.packed().map((ref) => [ref.name, ref]))).get(name)
  }

  private packed(): Ref[] {
    return (this.packedRefs ??= parsePackedRefs(
      readIfPresent(join(this.location.commonDir, 'packed-refs')) ?? Buffer.alloc(0),
      this.hash
    ))
  }
}
