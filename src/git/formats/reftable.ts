import { damaged } from '../../errors/milepost-error.js'
import { decodeText } from '../../text/lossless-text.js'
import { ByteReader } from './byte-reader.js'
import { crc32 } from './digest.js'
import type { HashKind } from './git-object.js'
import { inflate } from './inflate.js'
import type { StoredRef } from './ref.js'

export interface Reftable {
  /** Undefined stands for a ref that this table deletes. */
  refs: Map<string, StoredRef | undefined>
  firstUpdate: number
  lastUpdate: number
}

/**
 * Reflog entries as they are stored, by their keys in Latin-1: the ref's name, a zero byte, and the update's
 * number. Undefined stands for an entry that the table deletes.
 */
export type ReftableLogs = Map<string, Buffer | undefined>

export const REF_BLOCK = 0x72
export const LOG_BLOCK = 0x67
/** What the footer holds after its copy of the header: five positions and a checksum. */
export const FOOTER_TAIL_BYTES = 44
/** Where the footer says that the logs begin, counted from the end of the file. */
export const LOG_POSITION_FROM_END = 20

/** Reads a table's ref blocks from first to last; its indexes and logs are not needed for that. */
export function parseReftable(data: Buffer, hash: HashKind, name: string): Reftable {
  const { headerBytes, footerStart } = layoutOf(data)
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
    readRecords(data.subarray(at + 4, end), name, (key, type, reader) => {
      const refName = decodeText(key)
      refs.set(refName, readRef(refName, type, reader, hash))
    })
    for (at = end; at < footerStart && data[at] === 0;) at++
  }
  return { refs, firstUpdate: Number(data.readBigUInt64BE(8)), lastUpdate: Number(data.readBigUInt64BE(16)) }
}

/** Reads the log blocks of a table that `parseReftable` has accepted. */
export function parseReftableLogs(data: Buffer, hash: HashKind, name: string): ReftableLogs {
  const { headerBytes, footerStart } = layoutOf(data)
  const logs: ReftableLogs = new Map()
  // The position is zero both in a table without logs and in one that begins with them.
  let at = Number(data.readBigUInt64BE(data.length - LOG_POSITION_FROM_END)) || headerBytes
  while (at < footerStart && data[at] === LOG_BLOCK) {
    const block = inflate(data.subarray(at + 4, footerStart), { maxOutputLength: 1 << 24 })
    if (!block) throw damaged(`${name} has a malformed block`)
    readRecords(block.data, name, (key, type, reader) => {
      if (type > 1) throw damaged(`${name} has a malformed record`)
      logs.set(key.toString('latin1'), type === 0 ? undefined : readLogEntry(reader, hash))
    })
    at += 4 + block.length
  }
  return logs
}

function layoutOf(data: Buffer): { headerBytes: number; footerStart: number } {
  const headerBytes = data[4] === 1 ? 24 : 28
  return { headerBytes, footerStart: data.length - headerBytes - FOOTER_TAIL_BYTES }
}

/** Goes through a block's keys. `readValue` must consume what follows each. */
function readRecords(
  block: Buffer,
  name: string,
  readValue: (key: Buffer, type: number, reader: ByteReader) => void
): void {
  const recordsEnd = block.length < 2 ? -1 : block.length - 2 - 3 * block.readUInt16BE(block.length - 2)
  if (recordsEnd < 0) throw damaged(`${name} has a malformed block`)
  const reader = new ByteReader(block.subarray(0, recordsEnd), name)
  let key = Buffer.alloc(0)
  while (reader.remaining > 0) {
    const shared = reader.varint()
    const lengthAndType = reader.varint()
    const type = lengthAndType % 8
    if (shared > key.length || type > 3) throw damaged('a reftable has a malformed record')
    key = Buffer.concat([key.subarray(0, shared), reader.bytes(Math.floor(lengthAndType / 8))])
    readValue(key, type, reader)
  }
}

function readRef(name: string, type: number, reader: ByteReader, hash: HashKind): StoredRef | undefined {
  reader.varint() // The update's number, which the order of the tables already tells.
  if (type === 0) return undefined
  if (type === 3) return { name, target: decodeText(reader.bytes(reader.varint())) }
  const id = reader.text(hash.bytes, 'hex')
  return { name, id, peeled: type === 2 ? reader.text(hash.bytes, 'hex') : undefined }
}

/** An entry holds two ids, a name, an address, a date, a zone and a message. */
function readLogEntry(reader: ByteReader, hash: HashKind): Buffer {
  const start = reader.skip(2 * hash.bytes)
  reader.skip(reader.varint())
  reader.skip(reader.varint())
  reader.varint()
  reader.skip(2)
  reader.skip(reader.varint())
  const length = reader.at - start
  reader.at = start
  return reader.bytes(length)
}
