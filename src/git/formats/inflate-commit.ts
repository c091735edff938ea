// Calling zlib once for each commit costs several times git's whole walk, so this decodes small zlib streams itself
// (RFC 1950 and 1951). Whatever is unusual is declined, and the caller then asks zlib.

/** A walk needs only a commit's first few lines, up to the committer's. Reading its message needs the whole. */
export type CommitPart = 'header' | 'whole'

export const DECLINED = -1
/** This code beats zlib only once V8 has optimised it, so a run that reads few commits does not use it. */
export const READS_BEFORE_SHORTCUT = 200

const NEWLINE = 0x0a
const COMMITTER_INITIAL = 0x63
const END_OF_BLOCK = 256
const LONGEST_CODE = 15
const LONGEST_MATCH = 258
const ADLER_MODULUS = 65521
const CODE_LENGTH_ORDER = Uint8Array.of(16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15)
const REVERSED_BYTES = new Uint8Array(256)
for (let byte = 1; byte < 256; byte++) {
  REVERSED_BYTES[byte] = (REVERSED_BYTES[byte >> 1] >> 1) | ((byte & 1) << 7)
}

/** A canonical Huffman code. Short codes are looked up in a table, and the rare long ones counted out. */
class HuffmanCode {
  /** Each entry is a symbol times 16 plus the length of its code; 0 stands for a longer code. */
  readonly table: Uint16Array
  private readonly counts: Int32Array = new Int32Array(LONGEST_CODE + 1)
  /** For each length, a row of the symbols that have it, in rising order. */
  private readonly symbols: Uint16Array = new Uint16Array((LONGEST_CODE + 1) << 9)

  constructor(private readonly tableBits: number) {
    this.table = new Uint16Array(1 << tableBits)
  }

  clear(): void {
    for (let length = 0; length <= LONGEST_CODE; length++) this.counts[length] = 0
  }

  add(symbol: number, length: number): void {
    this.symbols[(length << 9) + this.counts[length]++] = symbol
  }

  /** Fills the table. False when there are more codes than their lengths have room for. */
  finish(): boolean {
    const { table, counts, symbols, tableBits } = this
    let code = 0
    table[0] = 0
    for (let length = 1; length <= LONGEST_CODE; length++) {
      const count = counts[length]
      code <<= 1
      if (code + count > 1 << length) return false
      if (length <= tableBits) {
        // Each further bit doubles the table. Shorter codes ignore that bit, so their entries are copied.
        const half = 1 << (length - 1)
        for (let index = 0; index < half; index++) table[half + index] = table[index]
        for (let index = 0; index < count; index++) {
          table[REVERSED_BYTES[(code + index) << (8 - length)]] =
            (symbols[(length << 9) + index] << 4) | length
        }
      }
      code += count
    }
    return true
  }

  /** The table entry that a long code at the start of `bits` would have, or 0 if there is none. */
  longEntry(bits: number): number {
    let rank = 0
    for (let length = 1; length <= LONGEST_CODE; length++) {
      rank = (rank << 1) | ((bits >> (length - 1)) & 1)
      if (rank < this.counts[length]) return (this.symbols[(length << 9) + rank] << 4) | length
      rank -= this.counts[length]
    }
    return 0
  }
}

const lengthCode = new HuffmanCode(7)
const dynamicLiterals = new HuffmanCode(8)
const dynamicDistances = new HuffmanCode(5)
const fixedLiterals = new HuffmanCode(8)
const fixedDistances = new HuffmanCode(5)
for (let symbol = 0; symbol < 288; symbol++) {
  fixedLiterals.add(symbol, symbol < 144 ? 8 : symbol < 256 ? 9 : symbol < 280 ? 7 : 8)
  if (symbol < 32) fixedDistances.add(symbol, 5)
}
fixedLiterals.finish()
fixedDistances.finish()
const headerLengths = new Uint8Array(CODE_LENGTH_ORDER.length)

/**
 * Inflates the stream at `start`. The header ends with the first line that begins with "c", the committer's. Returns how
 * many bytes of `output` that filled, or DECLINED.
 */
export function inflateCommit(
  input: DataView,
  start: number,
  end: number,
  output: Uint8Array,
  part: CommitPart
): number {
  // Positions count bits from `start`. A decoding step that begins by `lastPosition` cannot read past `end`.
  const lastPosition = (Math.min(end - start, 0x10000) - 12) * 8
  if (lastPosition < 128) return DECLINED
  const zlibHeader = input.getUint16(start)
  if ((zlibHeader & 0x8f20) !== 0x0800 || zlibHeader % 31 !== 0) return DECLINED

  const blockType = (peek(input, start, 16) >> 1) & 3
  const isLastBlock = (peek(input, start, 16) & 1) === 1
  if (part === 'whole' && (blockType === 0 || !isLastBlock)) return DECLINED
  if (blockType === 0) return copyStored(input, start + 3, end, output)
  if (blockType === 1) {
    return decode(input, start, 19, lastPosition, fixedLiterals, fixedDistances, output, part)
  }
  const position = blockType === 2 ? readDynamicCodes(input, start, lastPosition) : DECLINED
  if (position === DECLINED) return DECLINED
  return decode(input, start, position, lastPosition, dynamicLiterals, dynamicDistances, output, part)
}

/** Returns at least 25 bits from `position` on, without consuming them. */
function peek(input: DataView, start: number, position: number): number {
  return input.getInt32(start + (position >> 3), true) >> (position & 7)
}

function copyStored(input: DataView, at: number, end: number, output: Uint8Array): number {
  const length = input.getUint16(at, true)
  if ((length ^ input.getUint16(at + 2, true)) !== 0xffff) return DECLINED
  const available = Math.min(length, end - at - 4, output.length)
  for (let written = 0, lineStart = 0; written < available;) {
    if ((output[written] = input.getUint8(at + 4 + written++)) !== NEWLINE) continue
    if (output[lineStart] === COMMITTER_INITIAL) return written
    lineStart = written
  }
  return DECLINED
}

/** Returns the position after the block's description of its codes. */
function readDynamicCodes(input: DataView, start: number, lastPosition: number): number {
  const sizes = peek(input, start, 19)
  const literalCount = (sizes & 31) + 257
  const symbolCount = literalCount + ((sizes >> 5) & 31) + 1
  const headerCount = ((sizes >> 10) & 15) + 4
  for (let index = 0; index < CODE_LENGTH_ORDER.length; index++) {
    headerLengths[CODE_LENGTH_ORDER[index]] = index < headerCount ? peek(input, start, 33 + 3 * index) & 7 : 0
  }
  lengthCode.clear()
  for (let symbol = 0; symbol < headerLengths.length; symbol++) lengthCode.add(symbol, headerLengths[symbol])
  if (!lengthCode.finish()) return DECLINED

  dynamicLiterals.clear()
  dynamicDistances.clear()
  const table = lengthCode.table
  let position = 33 + 3 * headerCount
  for (let symbol = 0, length = 0; symbol < symbolCount;) {
    if (position > lastPosition) return DECLINED
    const bits = peek(input, start, position)
    const entry = table[bits & 127]
    if (entry === 0) return DECLINED
    position += entry & 15
    const instruction = entry >> 4
    let runEnd = symbol + 1
    if (instruction < 16) length = instruction
    else {
      const extraBits = instruction === 16 ? 2 : instruction === 17 ? 3 : 7
      runEnd = symbol + (instruction === 18 ? 11 : 3) + ((bits >> (entry & 15)) & ((1 << extraBits) - 1))
      position += extraBits
      if (runEnd > symbolCount || (instruction === 16 && symbol === 0)) return DECLINED
      if (instruction !== 16) length = 0
    }
    if (length === 0) symbol = runEnd
    for (; symbol < runEnd; symbol++) {
      if (symbol < literalCount) dynamicLiterals.add(symbol, length)
      else dynamicDistances.add(symbol - literalCount, length)
    }
  }
  return dynamicLiterals.finish() && dynamicDistances.finish() ? position : DECLINED
}

function decode(
  input: DataView,
  start: number,
  position: number,
  lastPosition: number,
  literals: HuffmanCode,
  distances: HuffmanCode,
  output: Uint8Array,
  part: CommitPart
): number {
  const lastInitial = part === 'header' ? COMMITTER_INITIAL : -1
  const table = literals.table
  const lastWritten = output.length - LONGEST_MATCH
  let written = 0
  let lineStart = 0
  while (position <= lastPosition && written <= lastWritten) {
    let bits = peek(input, start, position)
    let entry = table[bits & 255] || literals.longEntry(bits)
    let symbol = entry >> 4
    if (entry === 0) break
    position += entry & 15
    if (symbol < END_OF_BLOCK) {
      output[written++] = symbol
      if (symbol !== NEWLINE) continue
      if (output[lineStart] === lastInitial) return written
      lineStart = written
      continue
    }
    if (symbol === END_OF_BLOCK && part === 'whole') {
      return input.getInt32(start + ((position + 7) >> 3)) === adler32(output, written) ? written : DECLINED
    }
    if (symbol === END_OF_BLOCK || symbol > 285) break

    // Lengths and distances come in groups of four and two symbols; each group has one extra bit more.
    symbol -= 257
    let extraBits = symbol < 8 || symbol === 28 ? 0 : (symbol >> 2) - 1
    const shortest =
      symbol === 28 ? LONGEST_MATCH : 3 + (symbol < 8 ? symbol : (4 + (symbol & 3)) << extraBits)
    const matchEnd = written + shortest + ((bits >> (entry & 15)) & ((1 << extraBits) - 1))
    position += extraBits

    bits = peek(input, start, position)
    entry = distances.table[bits & 31] || distances.longEntry(bits)
    symbol = entry >> 4
    if (entry === 0) break
    position += entry & 15
    extraBits = symbol < 4 ? 0 : (symbol >> 1) - 1
    const nearest = 1 + (symbol < 4 ? symbol : (2 + (symbol & 1)) << extraBits)
    const distance = nearest + (peek(input, start, position) & ((1 << extraBits) - 1))
    position += extraBits
    if (distance > written) break

    while (written < matchEnd) {
      const byte = output[written - distance]
      output[written++] = byte
      if (byte !== NEWLINE) continue
      if (output[lineStart] === lastInitial) return written
      lineStart = written
    }
  }
  return DECLINED
}

/** The checksum that ends a zlib stream. */
function adler32(bytes: Uint8Array, length: number): number {
  let low = 1
  let high = 0
  for (let at = 0; at < length; at++) {
    low += bytes[at]
    high += low
  }
  return ((high % ADLER_MODULUS) << 16) | (low % ADLER_MODULUS)
}
