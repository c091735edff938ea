import { join } from 'node:path'
import { type HashKind, isObjectId } from '../../formats/git-object.js'
import { parsePackedRefs } from '../../formats/packed-refs.js'
import type { Ref, StoredRef } from '../../formats/ref.js'
import { isLink, listFolder, readIfPresent, readTextIfPresent, statIfPresent } from '../files.js'
import type { Location } from '../locate.js'
import { refPath, refRoot } from './ref-paths.js'
import type { ListedRef, RefBackend } from './ref-store.js'

/**
 * Packed refs are scanned this many times before they are indexed. With 100,000 refs, building the map takes
 * longer than the few look-ups of most runs.
 */
const MOST_SCANS = 50

/** One version of packed-refs. */
interface Packed {
  /** Tells this version of the file from the one that replaces it. */
  stamp: string
  refs: Ref[]
  byName?: Map<string, Ref>
  scans: number
}

/**
 * Git's `files` backend: loose refs, which override those in packed-refs. `git pack-refs` replaces packed-refs
 * before it removes the loose files. So we never miss a ref if we look for the loose one first, and then check
 * that our copy of packed-refs is current.
 */
export class FileRefs implements RefBackend {
  private lastPacked: Packed | undefined

  constructor(
    private readonly location: Location,
    private readonly hash: HashKind
  ) {}

  read(name: string): StoredRef | undefined {
    const text = readTextIfPresent(refPath(this.location, name))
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
          else if (refRoot(this.location, name) === root) {
            const text = readTextIfPresent(join(root, name))
            if (text !== undefined) loose.set(name, this.parse(name, text) ?? { name })
            // The file could not be read. A dangling link is a broken ref, unless the ref is also packed. Any other
            // file has just been packed or deleted.
            else if (isLink(join(root, name))) loose.set(name, this.findPacked(name) ?? { name })
          }
        }
      }
    }
    const isShown = ({ name }: Ref): boolean =>
      name.startsWith(prefix) && (loose.size === 0 || !loose.has(name))
    return (this.packed().refs.filter(isShown) as ListedRef[]).concat([...loose.values()])
  }

  private parse(name: string, text: string): StoredRef | undefined {
    if (text.startsWith('ref:')) return { name, target: text.replace(/^ref:[ \t\r\n]*|[ \t\r\n]+$/g, '') }
    const [id] = text.split(/[ \t\r\n]/, 1)
    return isObjectId(id, this.hash) ? { name, id: id.toLowerCase() } : undefined
  }

  private findPacked(name: string): Ref | undefined {
    const packed = this.packed()
    if (packed.scans++ < MOST_SCANS) return packed.refs.findLast((ref) => ref.name === name)
    packed.byName ??= new Map(packed.refs.map((ref) => [ref.name, ref]))
    return packed.byName.get(name)
  }

  private packed(): Packed {
    const path = join(this.location.commonDir, 'packed-refs')
    const stats = statIfPresent(path)
    const stamp = stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : ''
    if (this.lastPacked?.stamp !== stamp) {
      const refs = parsePackedRefs(readIfPresent(path) ?? Buffer.alloc(0), this.hash)
      this.lastPacked = { stamp, refs, scans: 0 }
    }
    return this.lastPacked
  }
}
