import { createHash, type Hash } from 'node:crypto'
import * as zlib from 'node:zlib'
import type { GitObject, HashKind, ObjectType } from './git-object.js'

export function checksum(hash: HashKind, bytes: Buffer): Buffer {
  return createHash(hash.name).update(bytes).digest()
}

/** A running hash that yields the object's id once it has been fed the content. */
export function startObjectId(hash: HashKind, type: ObjectType, size: number): Hash {
  return createHash(hash.name).update(`${type} ${size}\0`)
}

export function objectId(hash: HashKind, { type, data }: GitObject): string {
  return startObjectId(hash, type, data.length).update(data).digest('hex')
}

/** Node 21 to 22.1 has no call for it, but gzip ends with the same sum. */
export function crc32(bytes: Buffer): number {
  return (zlib as Partial<typeof zlib>).crc32?.(bytes) ?? zlib.gzipSync(bytes).subarray(-8).readUInt32LE()
}
