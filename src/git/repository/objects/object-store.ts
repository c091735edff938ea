import { join, resolve } from 'node:path'
import { MIB } from '../../../errors/limits.js'
import { damaged, hasCode } from '../../../errors/milepost-error.js'
import { BufferSource, type ByteSource } from '../../formats/byte-source.js'
import { CommitGraphFile } from '../../formats/commit-graph-file.js'
import type { GitObject, HashKind, ObjectType, StoredObject } from '../../formats/git-object.js'
import type { IndexedPack } from '../../formats/index-pack.js'
import { type CommitPart, DECLINED } from '../../formats/inflate-commit.js'
import { ObjectCache } from '../../formats/object-cache.js'
import { PackIndex } from '../../formats/pack-index.js'
import { Pack } from '../../formats/pack.js'
import { ABSENT } from '../../formats/sorted-ids.js'
import { listFolder, readLines, statIfPresent } from '../files.js'
import { realPath } from '../locate.js'
import { findLoose, looseIdsStartingWith } from './loose-objects.js'
import { PageCache, PagedFile } from './paged-file.js'

interface OpenPack {
  pack: Pack
  index: PackIndex
  /** Whether it is a promisor pack, whose objects may refer to others that only a remote has. */
  isPromisor: boolean
}

const DEEPEST_REPLACEMENT = 5

/** All objects that are present: those of a repository and its alternates, and those downloaded into memory. */
export class ObjectStore {
  /** The replace refs: maps an id to the id to read in its place. */
  readonly replacements = new Map<string, string>()
  /** For a commit's id, the parents to use in place of its own. */
  readonly grafts = new Map<string, string[]>()
  /** Packs that cannot be used, and why. */
  readonly faults: string[] = []
  /** The number of objects in packs on disk. Git's automatic abbreviation grows with it. */
  readonly packedCount: number

  private readonly folders: string[]
  /** The open packs. The one with the latest hit comes first, as the next object is probably in it too. */
  private readonly packs: OpenPack[] = []
  private readonly cache = new ObjectCache()
  // Indexes are read at random and need a large cache. A walk reads a pack nearly in order.
  private readonly indexPages = new PageCache(96 * MIB)
  private readonly packPages = new PageCache(2 * MIB)

  constructor(
    readonly hash: HashKind,
    folders: readonly string[]
  ) {
    this.folders = withAlternates(folders)
    for (const folder of this.folders) {
      const names = new Set(listFolder(join(folder, 'pack')).map(({ name }) => name))
      for (const name of names) {
        const stem = name.replace(/\.idx$/, '')
        if (stem !== name && names.has(`${stem}.pack`)) {
          this.addPackFile(join(folder, 'pack', stem), names.has(`${stem}.promisor`))
        }
      }
    }
    this.packedCount = this.packs.reduce((count, { index }) => count + index.ids.count, 0)
  }

  /** Where new objects belong: the first folder, which is no alternate. */
  get ownFolder(): string {
    return this.folders[0]
  }

  get packCount(): number {
    return this.packs.length
  }

  /** Adds a pack in memory, and returns a function that tells whether an id is in it. */
  addDownloaded({ pack, index }: IndexedPack): (id: string) => boolean {
    const name = `download ${this.packs.length}`
    const added = this.addPack(new BufferSource(name, pack), new BufferSource(name, index), true)
    return (id) => added.offsetOf(Buffer.from(id, 'hex'), 0) !== ABSENT
  }

  has(id: string): boolean {
    return this.find(id) !== undefined
  }

  typeOf(id: string): ObjectType | undefined {
    return this.find(id)?.type()
  }

  sizeOf(id: string): number | undefined {
    return this.find(id)?.size()
  }

  read(id: string): GitObject | undefined {
    return this.find(id)?.read()
  }

  get hasPromisorPack(): boolean {
    return this.packs.some(({ isPromisor }) => isPromisor)
  }

  /** Whether it is in a promisor pack, or in a download, which is stored as one. */
  isPromised(id: string): boolean {
    const bytes = Buffer.from(id, 'hex')
    return this.packs.some(({ index, isPromisor }) => isPromisor && index.offsetOf(bytes, 0) !== ABSENT)
  }

  /** Inflates a packed commit, or only its header, into `output`. If it returns DECLINED, use `read`. */
  inflateCommit(ids: Uint8Array, start: number, output: Uint8Array, part: CommitPart): number {
    const offset = this.findPacked(ids, start)
    return offset === ABSENT ? DECLINED : this.packs[0].pack.commitAt(offset, output, part)
  }

  startingWith(prefix: string): string[] {
    const packed = this.packs.flatMap(({ index }) => index.ids.startingWith(prefix))
    const loose = this.folders.flatMap((folder) => looseIdsStartingWith(folder, prefix))
    return [...new Set([...packed, ...loose])].sort()
  }

  /** Opens the commit-graph file, unless it is damaged, or replace refs or grafts change the parents it records. */
  openCommitGraph(): CommitGraphFile | undefined {
    if (this.replacements.size + this.grafts.size > 0) return undefined
    const inAnyFolder = (name: string): string | undefined =>
      this.folders.map((folder) => join(folder, 'info', name)).find(statIfPresent)
    const single = inAnyFolder('commit-graph')
    const chain = inAnyFolder('commit-graphs/commit-graph-chain')
    const layers = chain ? readLines(chain).map((id) => inAnyFolder(`commit-graphs/graph-${id}.graph`)) : []
    let top: CommitGraphFile | undefined
    try {
      for (const path of single ? [single] : layers) {
        if (!path) break
        top = new CommitGraphFile(new PagedFile(path, this.indexPages), this.hash, top)
      }
    } catch (error) {
      // A damaged commit-graph can be ignored, because the commits hold the same data.
      if (!hasCode(error, 'damaged')) throw error
    }
    return top
  }

  close(): void {
    this.indexPages.close()
    this.packPages.close()
  }

  private addPackFile(stem: string, isPromisor: boolean): void {
    try {
      this.addPack(
        new PagedFile(`${stem}.pack`, this.packPages),
        new PagedFile(`${stem}.idx`, this.indexPages),
        isPromisor
      )
    } catch (error) {
      if (!hasCode(error, 'damaged')) throw error
      this.faults.push(error.problem)
    }
  }

  private addPack(packSource: ByteSource, indexSource: ByteSource, isPromisor: boolean): PackIndex {
    const index = new PackIndex(indexSource, this.hash)
    this.packs.push({
      index,
      isPromisor,
      pack: new Pack(packSource, this.hash, (id) => index.offsetOf(id, 0), this.cache)
    })
    return index
  }

  /** Finds the object to read for an id, which is its replacement if it has one. */
  private find(id: string): StoredObject | undefined {
    const actual = this.replacementOf(id)
    const offset = this.findPacked(Buffer.from(actual, 'hex'), 0)
    if (offset !== ABSENT) return this.packs[0].pack.storedAt(offset)
    for (const folder of this.folders) {
      const loose = findLoose(folder, actual)
      if (loose) return loose
    }
    return undefined
  }

  /** Returns the object's offset, or ABSENT, and moves the pack that holds it to the front of `packs`. */
  private findPacked(ids: Uint8Array, start: number): number {
    const { packs } = this
    for (let at = 0; at < packs.length; at++) {
      const offset = packs[at].index.offsetOf(ids, start)
      if (offset === ABSENT) continue
      if (at > 0) packs.unshift(...packs.splice(at, 1))
      return offset
    }
    return ABSENT
  }

  private replacementOf(id: string): string {
    for (let actual = id, depth = 0; depth < DEEPEST_REPLACEMENT; depth++) {
      const next = this.replacements.get(actual)
      if (!next) return actual
      actual = next
    }
    throw damaged(`replace depth too high for object ${id}`)
  }
}

function withAlternates(folders: readonly string[]): string[] {
  const found = new Set(folders.map(realPath))
  for (const folder of found) {
    for (const line of readLines(join(folder, 'info', 'alternates'))) {
      found.add(realPath(resolve(folder, line.replace(/^"(.*)"$/, '$1'))))
    }
  }
  return [...found]
}
