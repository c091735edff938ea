import { crc32 } from 'node:zlib'
import { damaged } from '../../errors/milepost-error.js'
import { decodeText } from '../../text/lossless-text.js'
import { ByteReader } from './byte-reader.js'
import type { HashKind } from './git-object.js'
import type { StoredRef } from './ref.js'

export interface Reftable {
  /** Undefined stands for a ref that this table deletes. */
  refs: Map<string, StoredRef | undefined>
  lastUpdate: number
}

export const REF_BLOCK = 0x72
/** What the footer holds after its copy of the header: five positions and a checksum. */
export const FOOTER_TAIL_BYTES = 44

/** Reads a table's ref blocks from first to last; its indexes and logs are not needed for that. */
export function parseReftable(data: Buffer, hash: HashKind, name: string): Reftable {
  const headerBytes = data[4] === 1 ? 24 : 28
  const footerStart = data.length - headerBytes - FOOTER_TAIL_BYTES
  const isSound =
    footerStart >= headerBytes &&
    data.toString('latin1', 0, 4) === 'REFT' &&
    (data[4] === 1 || data[4] === 2) &&
    crc32(data.subarray(footerStart, -4)) === data.readUInt32BE(data.length - 4)
  if (!isSound) throw damaged(`${name} is not a whole reftable`)

  const refs: Reftable['refs'] = new Map()
  // The first block's length includes the file's header.
  for (let start = 0, at = headerBytes; at < footerStart && data[at] === REF_BLOCK; start = at) {
    const end = start + data.readUIntBE(at + 1, 3)
    if (end < at + 6 || end > footerStart) throw damaged(`${name} has a block of impossible length`)
    const recordsEnd = end - 2 - 3 * data.readUInt16BE(end - 2)
    if (recordsEnd < at + 4) throw damaged(`${name} has a malformed block`)
    readRecords(new ByteReader(data.subarray(at + 4, recordsEnd), name), hash, refs)
    for (at = end; at < footerStart && data[at] === 0;) at++
  }
  return { refs, lastUpdate: Number(data.readBigUInt64BE(16)) }
}

function readRecords(reader: ByteReader, hash: HashKind, refs: Reftable['refs']): void {
  let key = Buffer.alloc(0)
  while (reader.remaining > 0) {
    const shared = reader.varint()
    const lengthAndType = reader.varint()
    const type = lengthAndType % 8
    if (shared > key.length || type > 3) throw damaged('a reftable has a malformed record')
    key = Buffer.concat([key.subarray(0, shared), reader.bytes(Math.floor(lengthAndType / 8))])
    const name = decodeText(key)
    reader.varint() // The update's number, which the order of the tables already tells.
    if (type === 0) refs.set(name, undefined)
    else if (type === 3) refs.set(name, { name, target: decodeText(reader.bytes(reader.varint())) })
    else {
      const id = reader.text(hash.bytes, 'hex')
      refs.set(name, { name, id, peeled: type === 2 ? reader.text(hash.bytes, 'hex') : undefined })
    }
  }
}
