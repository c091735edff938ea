import { LIMITS, overLimit } from '../../errors/limits.js'
import { damaged } from '../../errors/milepost-error.js'
import { BufferSource } from './byte-source.js'
import { checksum, crc32, objectId } from './digest.js'
import type { GitObject, HashKind } from './git-object.js'
import { ObjectCache } from './object-cache.js'
import { INDEX_MAGIC } from './pack-index.js'
import { Pack } from './pack.js'
import { ABSENT, FANOUT_BYTES } from './sorted-ids.js'
import { writePack } from './write-pack.js'

/** A pack with its index, in memory. */
export interface IndexedPack {
  pack: Buffer
  index: Buffer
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

/**
 * Checks a pack of under 2 GiB, hashes each object, and writes its .idx file. A thin pack builds on
 * objects that it leaves out: `findBase` gives those, and they are added.
 */
export function indexPack(bytes: Buffer, hash: HashKind, findBase?: FindBase): IndexedPack {
  const body = bytes.subarray(0, -hash.bytes)
  const trailer = bytes.subarray(-hash.bytes)
  if (
    body.length < HEADER_BYTES ||
    body.toString('latin1', 0, 4) !== 'PACK' ||
    !checksum(hash, body).equals(trailer)
  ) {
    throw damaged(`${NAME} is incomplete or corrupt`)
  }
  const { rows, unknownBases } = identifyObjects(body, hash)
  if (unknownBases.length === 0) return { pack: bytes, index: writeIndex(rows, trailer, hash) }
  const bases = unknownBases.flatMap((base) => (typeof base === 'string' && findBase?.(base)) || [])
  if (bases.length === 0) throw damaged(`${NAME} lacks the base of a delta`)
  return indexPack(writePack(bases, hash, body), hash)
}

function identifyObjects(body: Buffer, hash: HashKind): { rows: Row[]; unknownBases: (number | string)[] } {
  const rows: Row[] = []
  const offsets = new Map<string, number>()
  const offsetOf = (id: Buffer): number => offsets.get(id.toString('hex')) ?? ABSENT
  const pack = new Pack(new BufferSource(NAME, body), hash, offsetOf, new ObjectCache())
  const deltasByBase = new Map<number | string, Row[]>()
  const known: Row[] = []
  const identify = (row: Row, object: GitObject): void => {
    row.id = objectId(hash, object)
    if (!offsets.has(row.id)) offsets.set(row.id, row.offset)
    known.push(row)
  }

  for (let offset = HEADER_BYTES, left = body.readUInt32BE(8); left > 0; left--) {
    const entry = pack.entryAt(offset)
    const { data, end } = pack.inflate(entry)
    const row = { offset, crc: crc32(body.subarray(offset, end)), id: '', depth: 0 }
    rows.push(row)
    if (typeof entry.kind === 'string') identify(row, { type: entry.kind, data })
    else {
      const base = typeof entry.kind === 'number' ? entry.kind : entry.kind.toString('hex')
      if (!deltasByBase.get(base)?.push(row)) deltasByBase.set(base, [row])
    }
    offset = end
  }

  // Depth first from each base, which is then still in the cache when its deltas need it.
  for (let base = known.pop(); base; base = known.pop()) {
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
        identify(row, pack.objectAt(row.offset))
      }
      deltasByBase.delete(key)
    }
  }
  return { rows, unknownBases: [...deltasByBase.keys()] }
}

function writeIndex(rows: Row[], packChecksum: Buffer, hash: HashKind): Buffer {
  rows.sort((a, b) => (a.id < b.id ? -1 : 1))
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
