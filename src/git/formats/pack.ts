import { LIMITS, overLimit } from '../../errors/limits.js'
import { damaged } from '../../errors/milepost-error.js'
import { ByteReader } from './byte-reader.js'
import type { ByteSource } from './byte-source.js'
import { applyDelta, sizeAfterDelta } from './delta.js'
import {
  checkObjectSize,
  type GitObject,
  type HashKind,
  OBJECT_TYPES,
  type ObjectType,
  type StoredObject
} from './git-object.js'
import { type CommitPart, DECLINED, inflateCommit } from './inflate-commit.js'
import { inflateExactly } from './inflate.js'
import type { ObjectCache } from './object-cache.js'
import { ABSENT } from './sorted-ids.js'

export interface PackEntry {
  offset: number
  /** The type, or for a delta its base: an offset or an id. */
  kind: ObjectType | number | Buffer
  /** The size of the inflated data. */
  size: number
  dataOffset: number
}

const COMMIT_CODE = 1
const OFFSET_DELTA_CODE = 6
const ID_DELTA_CODE = 7
export const LONGEST_ENTRY_HEADER = 48

/** An upper bound on an entry's compressed length, which packs do not store. Deflate adds an eighth at worst. */
export function longestDeflated(size: number): number {
  return size + (size >> 2) + 512
}

/** Reads the objects of a pack by offset, touching only the bytes they need. */
export class Pack {
  constructor(
    private readonly source: ByteSource,
    private readonly hash: HashKind,
    private readonly offsetOf: (id: Buffer) => number,
    private readonly cache: ObjectCache
  ) {}

  entryAt(offset: number): PackEntry {
    const reader = new ByteReader(this.source.read(offset, LONGEST_ENTRY_HEADER), this.source.name)
    let byte = reader.uint(1)
    const code = (byte >> 4) & 7
    let size = byte & 15
    for (let weight = 16; byte & 0x80; weight *= 128) size += ((byte = reader.uint(1)) & 0x7f) * weight
    let kind: PackEntry['kind'] | undefined = OBJECT_TYPES[code - 1]
    if (code === OFFSET_DELTA_CODE) kind = offset - reader.varint()
    if (code === ID_DELTA_CODE) kind = reader.bytes(this.hash.bytes)
    if (kind === undefined) throw damaged(`${this.source.name} has an entry of unknown type`)
    return { offset, kind, size, dataOffset: offset + reader.at }
  }

  /** The entry's own data, and the offset at which the entry ends. */
  inflate({ kind, size, dataOffset }: PackEntry): { data: Buffer; end: number } {
    checkObjectSize(typeof kind === 'string' ? kind : 'blob', size)
    const compressed = this.source.read(dataOffset, longestDeflated(size))
    const inflated = inflateExactly(compressed, size)
    if (inflated) return { data: inflated.data, end: dataOffset + inflated.length }
    throw damaged(`${this.source.name} is corrupt or cut short at byte ${dataOffset}`)
  }

  storedAt(offset: number): StoredObject {
    return {
      type: () => this.typeAt(offset),
      size: () => this.sizeAt(offset),
      read: () => this.objectAt(offset)
    }
  }

  private typeAt(offset: number): ObjectType {
    for (let depth = 0; ; depth++) {
      const { kind } = this.entryAt(offset)
      if (typeof kind === 'string') return kind
      offset = this.baseOffset(kind, depth)
    }
  }

  private sizeAt(offset: number): number {
    const entry = this.entryAt(offset)
    return typeof entry.kind === 'string' ? entry.size : sizeAfterDelta(this.inflate(entry).data)
  }

  objectAt(offset: number): GitObject {
    const deltas: PackEntry[] = []
    let object = this.cache.get(this.keyOf(offset))
    while (!object) {
      const entry = this.entryAt(offset)
      if (typeof entry.kind === 'string') {
        object = this.remember(offset, { type: entry.kind, data: this.inflate(entry).data })
      } else {
        offset = this.baseOffset(entry.kind, deltas.length)
        deltas.push(entry)
        object = this.cache.get(this.keyOf(offset))
      }
    }
    return deltas.reduceRight(
      (base, delta) => this.remember(delta.offset, applyDelta(base, this.inflate(delta).data)),
      object
    )
  }

  /** Inflates a commit that is not a delta without zlib, or returns DECLINED. See inflateCommit. */
  commitAt(offset: number, output: Uint8Array, part: CommitPart): number {
    let at = this.source.seek(offset, 4)
    const { window, windowEnd } = this.source
    if (((window.getUint8(at) >> 4) & 7) !== COMMIT_CODE) return DECLINED
    // A size of over three bytes is left to `inflate`, which checks it against the limit.
    for (const last = at + 2; window.getUint8(at) & 0x80; at++) if (at === last) return DECLINED
    return inflateCommit(window, at + 1, windowEnd, output, part)
  }

  private remember(offset: number, object: GitObject): GitObject {
    this.cache.set(this.keyOf(offset), object)
    return object
  }

  private keyOf(offset: number): string {
    return `${offset} ${this.source.name}`
  }

  private baseOffset(base: number | Buffer, depth: number): number {
    if (depth >= LIMITS.deltaDepth) {
      const what = `a chain of deltas in ${this.source.name}`
      throw overLimit(what, `${LIMITS.deltaDepth}`, 'It is probably a cycle: run `git fsck`.')
    }
    const offset = typeof base === 'number' ? base : this.offsetOf(base)
    if (offset <= ABSENT) throw damaged(`${this.source.name} lacks the base of a delta`)
    return offset
  }
}
