import { damaged } from '../../errors/milepost-error.js'
import { type ByteSource, checkRange, readUint32 } from './byte-source.js'
import type { HashKind } from './git-object.js'

export const ABSENT = -1
export const FANOUT_BYTES = 256 * 4

/** The sorted ids of a pack index or a commit-graph, with their fanout table of counts by first byte. */
export class SortedIds {
  readonly count: number
  /** Where the ids of each first byte begin, and at 256 where they all end. */
  private readonly starts: Uint32Array = new Uint32Array(257)

  constructor(
    private readonly source: ByteSource,
    private readonly hash: HashKind,
    fanoutPosition: number,
    private readonly idsPosition: number,
    private readonly stride: number = hash.bytes
  ) {
    for (let byte = 0; byte < 256; byte++) {
      this.starts[byte + 1] = readUint32(source, fanoutPosition + 4 * byte)
      if (this.starts[byte + 1] < this.starts[byte]) throw damaged(`${source.name} is out of order`)
    }
    this.count = this.starts[256]
    checkRange(source, idsPosition, this.count * stride)
  }

  /** The index of the id at `start` in `ids`, or ABSENT. */
  indexOf(ids: Uint8Array, start: number): number {
    const found = this.search(ids, start)
    return found < 0 ? ABSENT : found
  }

  idAt(index: number): string {
    const offset = this.source.seek(this.idsPosition + index * this.stride, this.hash.bytes)
    const { buffer, byteOffset } = this.source.window
    return Buffer.from(buffer, byteOffset + offset, this.hash.bytes).toString('hex')
  }

  startingWith(prefix: string): string[] {
    const ids: string[] = []
    const found = this.search(Buffer.from(prefix.padEnd(this.hash.digits, '0'), 'hex'), 0)
    for (let index = found < 0 ? ~found : found; index < this.count; index++) {
      const id = this.idAt(index)
      if (!id.startsWith(prefix)) break
      ids.push(id)
    }
    return ids
  }

  /** Returns the id's index or, if it is absent, the bitwise complement of the index where it would go. */
  private search(ids: Uint8Array, start: number): number {
    const { source, idsPosition, stride } = this
    const { bytes } = this.hash
    let low = this.starts[ids[start]] | 0
    let high = this.starts[ids[start] + 1] | 0
    // Ids are evenly spread, so interpolate on the next three bytes. After six probes, fall back to bisection.
    const key = (ids[start + 1] << 16) | (ids[start + 2] << 8) | ids[start + 3]
    let lowKey = 0
    let highKey = 1 << 24
    for (let probes = 0; low < high; probes++) {
      const share = probes < 6 && highKey > lowKey ? (key - lowKey) / (highKey - lowKey + 1) : 0.5
      const index = low + (((high - low) * share) | 0)
      const offset = source.seek(idsPosition + index * stride, bytes)
      const window = source.window
      const foundKey = window.getInt32(offset) & 0xffffff
      let order = foundKey - key
      for (let at = 4; order === 0 && at < bytes; at++) order = window.getUint8(offset + at) - ids[start + at]
      if (order === 0) return index
      if (order < 0) {
        low = index + 1
        lowKey = foundKey
      } else {
        high = index
        highKey = foundKey
      }
    }
    return ~low
  }
}
