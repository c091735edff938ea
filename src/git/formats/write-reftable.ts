import { crc32 } from 'node:zlib'
import { compareBytes, encodeText } from '../../text/lossless-text.js'
import type { HashKind } from './git-object.js'
import { isAnnotated, type PeeledRef } from './ref.js'
import { FOOTER_TAIL_BYTES, REF_BLOCK } from './reftable.js'

/** A table that sets one or more refs, as update number `update`. */
export function writeReftable(refs: PeeledRef[], update: number, hash: HashKind): Buffer {
  const records = refs.toSorted((a, b) => compareBytes(a.name, b.name)).map(writeRecord)
  const blockSize = records.reduce((size, record) => Math.max(size, record.length + 64), 4096)
  const header = writeHeader(blockSize, update, hash)

  const blocks: Buffer[] = []
  for (let next = 0; next < records.length;) {
    const block = Buffer.alloc(blockSize)
    const start = blocks.length === 0 ? header.copy(block) : 0
    let end = start + 4
    while (next < records.length && end + records[next].length + 5 <= blockSize) {
      end += records[next++].copy(block, end)
    }
    // One restart point, at the block's first record.
    end = block.writeUInt16BE(1, block.writeUIntBE(start + 4, end, 3))
    block[start] = REF_BLOCK
    block.writeUIntBE(end, start + 1, 3)
    blocks.push(next < records.length ? block : block.subarray(0, end))
  }
  const footer = Buffer.concat([header, Buffer.alloc(FOOTER_TAIL_BYTES)])
  footer.writeUInt32BE(crc32(footer.subarray(0, -4)), footer.length - 4)
  return Buffer.concat([...blocks, footer])
}

function writeHeader(blockSize: number, update: number, hash: HashKind): Buffer {
  const header = Buffer.alloc(hash.name === 'sha1' ? 24 : 28)
  header.write('REFT')
  header[4] = hash.name === 'sha1' ? 1 : 2
  header.writeUIntBE(blockSize, 5, 3)
  header.writeBigUInt64BE(BigInt(update), 8)
  header.writeBigUInt64BE(BigInt(update), 16)
  if (hash.name === 'sha256') header.write('s256', 24)
  return header
}

/** A record's type is the number of ids it holds. Names are stored whole. */
function writeRecord(ref: PeeledRef): Buffer {
  const ids = isAnnotated(ref) ? [ref.id, ref.peeled] : [ref.id]
  const key = encodeText(ref.name)
  const value = Buffer.from(ids.join(''), 'hex')
  return Buffer.concat([Buffer.of(0, ...varint(key.length * 8 + ids.length)), key, Buffer.of(0), value])
}

function varint(value: number): number[] {
  const bytes = [value & 0x7f]
  for (value >>= 7; value > 0; value >>= 7) bytes.unshift(0x80 | (--value & 0x7f))
  return bytes
}
