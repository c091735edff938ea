import * as crypto from 'node:crypto'
import * as zlib from 'node:zlib'
import type { GitObject, HashKind, ObjectType } from './git-object.js'

export function checksum(hash: HashKind, bytes: Buffer): Buffer {
  return crypto.createHash(hash.name).update(bytes).digest()
}

/** A running hash that yields the object's id once it has been fed the content. */
export function startObjectId(hash: HashKind, type: ObjectType, size: number): crypto.Hash {
  return crypto.createHash(hash.name).update(`${type} ${size}\0`)
}

const scratch = Buffer.alloc(16 * 1024)

export function objectId(hash: HashKind, { type, data }: GitObject): string {
  const hashAtOnce = (crypto as Partial<typeof crypto>).hash
  if (!hashAtOnce || data.length > scratch.length - 32) {
    return startObjectId(hash, type, data.length).update(data).digest('hex')
  }
  // For a small object, one call takes less than half the time of a running hash.
  const start = scratch.write(`${type} ${data.length}\0`, 'latin1')
  scratch.set(data, start)
  return hashAtOnce(hash.name, scratch.subarray(0, start + data.length))
}

/** Node 21 to 22.1 lacks `zlib.crc32`, but a gzip stream's trailer holds the same checksum. */
export function crc32(bytes: Buffer): number {
  return (zlib as Partial<typeof zlib>).crc32?.(bytes) ?? zlib.gzipSync(bytes).subarray(-8).readUInt32LE()
}
