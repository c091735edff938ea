import { damaged } from '../../errors/milepost-error.js'
import { ByteReader } from './byte-reader.js'
import { checkObjectSize, type GitObject } from './git-object.js'

/** Rebuilds an object from its base and the instructions to copy from it and to insert. */
export function applyDelta({ type, data: base }: GitObject, delta: Buffer): GitObject {
  const reader = new ByteReader(delta, 'a delta')
  if (readSize(reader) !== base.length) throw damaged('a delta does not fit its base')
  const size = readSize(reader)
  checkObjectSize(type, size)
  const data = Buffer.allocUnsafe(size)
  let written = 0
  while (reader.remaining > 0) {
    const instruction = reader.uint(1)
    const isCopy = instruction >= 0x80
    const start = isCopy ? readSparse(reader, instruction, 4) : reader.skip(instruction)
    const length = isCopy ? readSparse(reader, instruction >> 4, 3) || 0x10000 : instruction
    const from = isCopy ? base : delta
    if (length === 0 || start + length > from.length || written + length > size) {
      throw damaged('a delta has an impossible instruction')
    }
    written += from.copy(data, written, start, start + length)
  }
  if (written !== size) throw damaged('a delta is cut short')
  return { type, data }
}

/** A delta begins with the size of its base, and then that of the object it builds. */
export function sizeAfterDelta(delta: Buffer): number {
  const reader = new ByteReader(delta, 'a delta')
  readSize(reader)
  return readSize(reader)
}

function readSize(reader: ByteReader): number {
  let size = 0
  for (let weight = 1; weight < 2 ** 63; weight *= 128) {
    const byte = reader.uint(1)
    size += (byte & 0x7f) * weight
    if (byte < 0x80) return size
  }
  throw damaged('a delta states an impossible size')
}

/** A little-endian number of which only the bytes flagged in `present` are stored. */
function readSparse(reader: ByteReader, present: number, width: number): number {
  let value = 0
  for (let index = 0; index < width; index++) {
    if (present & (1 << index)) value += reader.uint(1) * 256 ** index
  }
  return value
}
