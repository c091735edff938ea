import { LIMITS, overLimit } from '../../errors/limits.js'
import { damaged } from '../../errors/milepost-error.js'
import { BufferSource } from './byte-source.js'
import { checksum, crc32, objectId } from './digest.js'
import type { GitObject, HashKind } from './git-object.js'
import { ObjectCache } from './object-cache.js'
import { INDEX_MAGIC } from './pack-index.js'
import { LONGEST_ENTRY_HEADER, longestDeflated, Pack } from './pack.js'
import { ABSENT, FANOUT_BYTES } from './sorted-ids.js'
import { writePack } from './write-pack.js'

/** A pack with its index, in memory. */
export interface IndexedPack {
  pack: Buffer
  index: Buffer
  /** How many of its objects are commits. */
  commits: number
}

export type FindBase = (id: string) => GitObject | undefined

interface Row {
  offset: number
  crc: number
  id: string
  /** How many deltas lie between it and a whole object. */
  depth: number
}

const NAME = 'the downloaded pack'
const HEADER_BYTES = 12

/** Indexes a pack that is already complete in memory. */
export function indexPack(bytes: Buffer, hash: HashKind, findBase?: FindBase): IndexedPack {
  const indexer = new PackIndexer(hash)
  indexer.push(bytes)
  return indexer.end(findBase)
}

/** Checks a pack of under 2 GiB, hashes each object as it arrives, and writes the .idx file. */
export class PackIndexer {
  private buffer: Buffer = Buffer.alloc(0)
  private length: number = 0
  /** Where the first entry begins that has not been read. */
  private offset: number = HEADER_BYTES
  private isStuck: boolean = false
  private commits: number = 0
  private readonly rows: Row[] = []
  private readonly deltasByBase = new Map<number | string, Row[]>()
  /** The offsets of the objects that a delta names by id. */
  private readonly baseOffsets = new Map<string, number>()

  constructor(private readonly hash: HashKind) {}

  push(bytes: Buffer): void {
    if (this.length + bytes.length > this.buffer.length) {
      const grown = Buffer.allocUnsafe(Math.max(this.length + bytes.length, this.buffer.length * 2))
      this.buffer.copy(grown, 0, 0, this.length)
      this.buffer = grown
    }
    this.length += bytes.copy(this.buffer, this.length)
    try {
      if (!this.isStuck) this.readEntries(this.buffer.subarray(0, this.length), false)
    } catch {
      // Only the checksum can tell a damaged transfer from a bad pack, so `end` tries again after it.
      this.isStuck = true
    }
  }

  /** A thin pack builds on objects that it leaves out: `findBase` gives those, and they are added. */
  end(findBase?: FindBase): IndexedPack {
    const { hash } = this
    const pack = this.buffer.subarray(0, this.length)
    const [body, trailer] = [pack.subarray(0, -hash.bytes), pack.subarray(-hash.bytes)]
    if (
      body.length < HEADER_BYTES ||
      body.toString('latin1', 0, 4) !== 'PACK' ||
      !checksum(hash, body).equals(trailer)
    ) {
      throw damaged(`${NAME} is incomplete or corrupt`)
    }
    this.readEntries(body, true)
    this.resolveDeltas(body)
    if (this.deltasByBase.size === 0) {
      return { pack, index: writeIndex(this.rows, trailer, hash), commits: this.commits }
    }
    const bases = [...this.deltasByBase.keys()].flatMap(
      (base) => (typeof base === 'string' && findBase?.(base)) || []
    )
    if (bases.length === 0) throw damaged(`${NAME} lacks the base of a delta`)
    return indexPack(writePack(bases, hash, body), hash)
  }

  private open(bytes: Buffer): Pack {
    const offsetOf = (id: Buffer): number => this.baseOffsets.get(id.toString('hex')) ?? ABSENT
    return new Pack(new BufferSource(NAME, bytes), this.hash, offsetOf, new ObjectCache())
  }

  private readEntries(bytes: Buffer, isWhole: boolean): void {
    const { rows, deltasByBase } = this
    const pack = this.open(bytes)
    const isThere = (end: number): boolean => isWhole || end <= bytes.length
    while (isThere(this.offset + LONGEST_ENTRY_HEADER) && rows.length < bytes.readUInt32BE(8)) {
      const { offset } = this
      const entry = pack.entryAt(offset)
      if (!isThere(entry.dataOffset + longestDeflated(entry.size))) return
      const { data, end } = pack.inflate(entry)
      const row = { offset, crc: crc32(bytes.subarray(offset, end)), id: '', depth: 0 }
      if (typeof entry.kind === 'string') row.id = this.identify({ type: entry.kind, data })
      else {
        const base = typeof entry.kind === 'number' ? entry.kind : entry.kind.toString('hex')
        if (!deltasByBase.get(base)?.push(row)) deltasByBase.set(base, [row])
      }
      rows.push(row)
      this.offset = end
    }
  }

  /** Hashes an object, and counts it if it is a commit. Each object of the pack comes here once. */
  private identify(object: GitObject): string {
    if (object.type === 'commit') this.commits++
    return objectId(this.hash, object)
  }

  /** Resolves deltas depth first, so that each base is still in the cache when its deltas need it. */
  private resolveDeltas(body: Buffer): void {
    const { deltasByBase } = this
    const pack = this.open(body)
    const known = this.rows.filter(({ id }) => id)
    for (let base = known.pop(); base && deltasByBase.size > 0; base = known.pop()) {
      if (deltasByBase.has(base.id)) this.baseOffsets.set(base.id, base.offset)
      for (const key of [base.offset, base.id]) {
        for (const row of deltasByBase.get(key) ?? []) {
          row.depth = base.depth + 1
          if (row.depth > LIMITS.deltaDepth) {
            throw overLimit(
              `a chain of deltas in ${NAME}`,
              `${LIMITS.deltaDepth}`,
              'Repack the repository on the server.'
            )
          }
          row.id = this.identify(pack.objectAt(row.offset))
          known.push(row)
        }
        deltasByBase.delete(key)
      }
    }
  }
}

function writeIndex(unsorted: Row[], packChecksum: Buffer, hash: HashKind): Buffer {
  // Numbers sort several times as fast as texts, and the first digits nearly always decide.
  const rows = unsorted
    .map((row) => ({ row, start: parseInt(row.id.slice(0, 7), 16) }))
    .sort((a, b) => a.start - b.start || (a.row.id < b.row.id ? -1 : 1))
    .map(({ row }) => row)
  const idsAt = 8 + FANOUT_BYTES
  const crcsAt = idsAt + rows.length * hash.bytes
  const offsetsAt = crcsAt + rows.length * 4
  const index = Buffer.alloc(offsetsAt + rows.length * 4 + 2 * hash.bytes)
  index.writeUInt32BE(INDEX_MAGIC, 0)
  index.writeUInt32BE(2, 4)
  rows.forEach(({ id, crc, offset }, row) => {
    index.write(id, idsAt + row * hash.bytes, 'hex')
    index.writeUInt32BE(crc, crcsAt + row * 4)
    index.writeUInt32BE(offset, offsetsAt + row * 4)
  })
  for (let byte = 0, count = 0; byte < 256; byte++) {
    while (count < rows.length && index[idsAt + count * hash.bytes] === byte) count++
    index.writeUInt32BE(count, 8 + 4 * byte)
  }
  packChecksum.copy(index, index.length - 2 * hash.bytes)
  checksum(hash, index.subarray(0, -hash.bytes)).copy(index, index.length - hash.bytes)
  return index
}
