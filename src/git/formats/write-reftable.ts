import { deflateSync } from 'node:zlib'
import { compareBytes, encodeText } from '../../text/lossless-text.js'
import { crc32 } from './digest.js'
import type { HashKind } from './git-object.js'
import { parseIdentity } from './identity.js'
import type { StoredRef } from './ref.js'
import {
  FOOTER_TAIL_BYTES,
  LOG_BLOCK,
  LOG_POSITION_FROM_END,
  REF_BLOCK,
  type Reftable,
  type ReftableLogs
} from './reftable.js'

export interface TableContent extends Reftable {
  logs: ReftableLogs
}

/** One change of a ref, as a reflog records it. */
export interface LoggedChange {
  name: string
  previous: string
  id: string
  /** `Name <email> seconds zone` */
  committer: string
  message: string
}

export const USUAL_BLOCK_BYTES = 4096
/** Room for the file's header, the block's own header and end, and what zlib may add. */
const BLOCK_OVERHEAD_BYTES = 64
/** The count of restart points, and our only one: the block's first record. */
const BLOCK_END_BYTES = 5

/** A table without indexes, which are optional. */
export function writeReftable(content: TableContent, hash: HashKind): Buffer {
  const { refs, logs } = writeRecords(content)
  const blockSize = Math.max(USUAL_BLOCK_BYTES, blockSizeFor([...refs, ...logs]))
  const header = writeHeader(blockSize, content, hash)
  const refBlocks = writeBlocks(REF_BLOCK, refs, blockSize, header.length)
  const logBlocks = writeBlocks(LOG_BLOCK, logs, blockSize, refs.length > 0 ? 0 : header.length)

  const footer = Buffer.concat([header, Buffer.alloc(FOOTER_TAIL_BYTES)])
  if (refs.length > 0 && logs.length > 0) {
    footer.writeBigUInt64BE(BigInt(header.length + refBlocks.length), footer.length - LOG_POSITION_FROM_END)
  }
  footer.writeUInt32BE(crc32(footer.subarray(0, -4)), footer.length - 4)
  return Buffer.concat([header, refBlocks, logBlocks, footer])
}

/** The smallest block that has room for any one of the table's records. */
export function leastBlockSize(content: TableContent): number {
  const { refs, logs } = writeRecords(content)
  return blockSizeFor([...refs, ...logs])
}

/** What the keys of a ref's log entries begin with. */
export function logKeyPrefix(name: string): string {
  return `${encodeText(name).toString('latin1')}\0`
}

/** The key and the value of a log entry. As in git, the message is cut to half a block. */
export function writeLogEntry(change: LoggedChange, update: number, blockSize: number): [string, Buffer] {
  const { name, email, date, zone } = parseIdentity(change.committer)
  // The number is inverted, so that the newest entry sorts first.
  const number = Buffer.alloc(8)
  number.writeBigInt64BE(~BigInt(update))
  // Git stores +0130 as the number 130, although the format's description speaks of minutes.
  const offset = Buffer.alloc(2)
  offset.writeInt16BE(Number(zone))
  const value = Buffer.concat([
    Buffer.from(change.previous + change.id, 'hex'),
    withLength(encodeText(name)),
    withLength(encodeText(email)),
    varint(date),
    offset,
    withLength(Buffer.concat([encodeText(change.message).subarray(0, blockSize >> 1), Buffer.from('\n')]))
  ])
  return [logKeyPrefix(change.name) + number.toString('latin1'), value]
}

function blockSizeFor(records: Buffer[]): number {
  return records.reduce((size, record) => Math.max(size, record.length), 0) + BLOCK_OVERHEAD_BYTES
}

/** The file's first block shares its room with the header, and counts its positions from the file's start. */
function writeBlocks(type: number, records: Buffer[], blockSize: number, headerBytes: number): Buffer {
  const blocks: Buffer[] = []
  for (let next = 0, start = headerBytes; next < records.length; start = 0) {
    const block = Buffer.alloc(blockSize)
    let end = start + 4
    while (next < records.length && end + records[next].length + BLOCK_END_BYTES <= blockSize) {
      end += records[next++].copy(block, end)
    }
    end = block.writeUInt16BE(1, block.writeUIntBE(start + 4, end, 3))
    block[start] = type
    block.writeUIntBE(end, start + 1, 3)
    if (type === REF_BLOCK) blocks.push(block.subarray(start, next < records.length ? blockSize : end))
    else blocks.push(block.subarray(start, start + 4), deflateSync(block.subarray(start + 4, end)))
  }
  return Buffer.concat(blocks)
}

function writeHeader(blockSize: number, { firstUpdate, lastUpdate }: Reftable, hash: HashKind): Buffer {
  const header = Buffer.alloc(hash.name === 'sha1' ? 24 : 28)
  header.write('REFT')
  header[4] = hash.name === 'sha1' ? 1 : 2
  header.writeUIntBE(blockSize, 5, 3)
  header.writeBigUInt64BE(BigInt(firstUpdate), 8)
  header.writeBigUInt64BE(BigInt(lastUpdate), 16)
  if (hash.name === 'sha256') header.write('s256', 24)
  return header
}

function writeRecords({ refs, logs }: TableContent): Record<'refs' | 'logs', Buffer[]> {
  return {
    refs: [...refs.keys()].sort(compareBytes).map((name) => writeRef(name, refs.get(name))),
    logs: [...logs.keys()].sort().map((key) => {
      const value = logs.get(key)
      return writeRecord(Buffer.from(key, 'latin1'), value ? 1 : 0, value ? [value] : [])
    })
  }
}

/** The type is 3 for a symbolic ref, and otherwise the number of ids: none for a deletion. */
function writeRef(name: string, ref: StoredRef | undefined): Buffer {
  // Each ref counts as part of the table's first update, since only the order of the tables matters.
  const [key, update] = [encodeText(name), varint(0)]
  if (!ref) return writeRecord(key, 0, [update])
  if (!('id' in ref)) return writeRecord(key, 3, [update, withLength(encodeText(ref.target))])
  const ids = ref.peeled && ref.peeled !== ref.id ? [ref.id, ref.peeled] : [ref.id]
  return writeRecord(key, ids.length, [update, Buffer.from(ids.join(''), 'hex')])
}

/** Keys are stored whole, and share no bytes with the one before. */
function writeRecord(key: Buffer, type: number, value: Buffer[]): Buffer {
  return Buffer.concat([varint(0), varint(key.length * 8 + type), key, ...value])
}

function withLength(bytes: Buffer): Buffer {
  return Buffer.concat([varint(bytes.length), bytes])
}

function varint(value: number): Buffer {
  const bytes = [value % 128]
  while ((value = Math.floor(value / 128)) > 0) bytes.unshift(0x80 | (--value % 128))
  return Buffer.from(bytes)
}
