import { damaged } from '../../errors/milepost-error.js'
import { type ByteSource, checkRange, readUint32, readUint64 } from './byte-source.js'
import type { HashKind } from './git-object.js'
import { ABSENT, FANOUT_BYTES, SortedIds } from './sorted-ids.js'

export const INDEX_MAGIC = 0xff744f63
const LARGE_OFFSET_FLAG = 0x80000000

/** A pack's .idx file, of version 1 or 2. */
export class PackIndex {
  readonly ids: SortedIds
  private readonly isVersion1: boolean
  private readonly offsetsPosition: number
  private readonly offsetStride: number

  constructor(
    private readonly source: ByteSource,
    hash: HashKind
  ) {
    this.isVersion1 = readUint32(source, 0) !== INDEX_MAGIC
    if (this.isVersion1) {
      this.offsetStride = 4 + hash.bytes
      this.ids = new SortedIds(source, hash, 0, FANOUT_BYTES + 4, this.offsetStride)
      this.offsetsPosition = FANOUT_BYTES
    } else {
      if (readUint32(source, 4) !== 2) throw damaged(`${source.name} has an unknown version`)
      this.offsetStride = 4
      this.ids = new SortedIds(source, hash, 8, 8 + FANOUT_BYTES)
      this.offsetsPosition = 8 + FANOUT_BYTES + this.ids.count * (hash.bytes + 4)
    }
    checkRange(source, this.offsetsPosition, this.ids.count * this.offsetStride + 2 * hash.bytes)
  }

  /** The pack offset of the object whose id begins at `ids[start]`, or ABSENT. */
  offsetOf(ids: Uint8Array, start: number): number {
    const index = this.ids.indexOf(ids, start)
    if (index === ABSENT) return ABSENT
    const offset = readUint32(this.source, this.offsetsPosition + index * this.offsetStride)
    if (offset < LARGE_OFFSET_FLAG || this.isVersion1) return offset
    return readUint64(
      this.source,
      this.offsetsPosition + this.ids.count * 4 + (offset - LARGE_OFFSET_FLAG) * 8
    )
  }
}
