import { damaged } from '../../errors/milepost-error.js'
import { type ByteSource, checkRange, readUint32, readUint64 } from './byte-source.js'
import type { HashKind } from './git-object.js'
import { ABSENT, SortedIds } from './sorted-ids.js'

const NO_PARENT = 0x70000000
const FLAG = 0x80000000

/**
 * One file of a commit-graph, with the files it builds on. A commit's position counts through
 * the whole chain, lowest file first.
 */
export class CommitGraphFile {
  /** The number of commits in this file and the files below it. */
  readonly count: number
  private readonly first: number
  private readonly ids: SortedIds
  private readonly rowsPosition: number
  private readonly rowBytes: number
  private readonly edgesPosition: number

  constructor(
    private readonly source: ByteSource,
    hash: HashKind,
    private readonly below?: CommitGraphFile
  ) {
    const chunks = readChunkTable(source, hash)
    const chunk = (name: string): number => chunks.get(name) ?? ABSENT
    this.ids = new SortedIds(source, hash, chunk('OIDF'), chunk('OIDL'))
    this.first = below?.count ?? 0
    this.count = this.first + this.ids.count
    this.rowBytes = hash.bytes + 16
    checkRange(source, chunk('CDAT'), this.ids.count * this.rowBytes)
    // Each row begins with a tree's id, which walks do not need.
    this.rowsPosition = chunk('CDAT') + hash.bytes
    this.edgesPosition = chunks.get('EDGE') ?? source.size
  }

  positionOf(ids: Uint8Array, start: number): number {
    const index = this.ids.indexOf(ids, start)
    return index === ABSENT ? (this.below?.positionOf(ids, start) ?? ABSENT) : this.first + index
  }

  id(position: number): string {
    return this.below && position < this.first
      ? this.below.id(position)
      : this.ids.idAt(position - this.first)
  }

  date(position: number): number {
    if (this.below && position < this.first) return this.below.date(position)
    const at = this.seekRow(position)
    const { window } = this.source
    return (window.getUint8(at + 11) & 3) * 2 ** 32 + window.getUint32(at + 12)
  }

  /** The generation number: one more than the parents' highest, or 0 if the writer did not compute it. */
  generation(position: number): number {
    if (this.below && position < this.first) return this.below.generation(position)
    const at = this.seekRow(position)
    return this.source.window.getUint32(at + 8) >>> 2
  }

  parents(position: number): number[] {
    if (this.below && position < this.first) return this.below.parents(position)
    const at = this.seekRow(position)
    const first = this.source.window.getInt32(at)
    const second = this.source.window.getInt32(at + 4)
    if (first === NO_PARENT) return []
    if (second === NO_PARENT) return [this.checked(first)]
    if (second >= 0) return [this.checked(first), this.checked(second)]
    const parents = [this.checked(first)]
    for (let edge = second & ~FLAG; ; edge++) {
      const parent = readUint32(this.source, this.edgesPosition + 4 * edge)
      parents.push(this.checked(parent & ~FLAG))
      if (parent >= FLAG) return parents
    }
  }

  private seekRow(position: number): number {
    return this.source.seek(this.rowsPosition + (position - this.first) * this.rowBytes, 16)
  }

  private checked(parent: number): number {
    if (parent < 0 || parent >= this.count) throw damaged(`${this.source.name} names a parent that it lacks`)
    return parent
  }
}

function readChunkTable(source: ByteSource, hash: HashKind): Map<string, number> {
  const header = source.read(0, 8)
  // The signature is followed by the version of the format, and then by that of the hash.
  const start = hash.name === 'sha1' ? 'CGPH\x01\x01' : 'CGPH\x01\x02'
  if (header.length < 8 || header.toString('latin1', 0, start.length) !== start) {
    throw damaged(`${source.name} is not a commit-graph of this repository`)
  }
  const chunks = new Map<string, number>()
  for (let index = 0; index < header[6]; index++) {
    const at = 8 + 12 * index
    chunks.set(source.read(at, 4).toString('latin1'), readUint64(source, at + 4))
  }
  return chunks
}
