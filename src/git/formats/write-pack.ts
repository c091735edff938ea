import { deflateSync } from 'node:zlib'
import { checksum } from './digest.js'
import { type GitObject, type HashKind, OBJECT_TYPES } from './git-object.js'

const EMPTY_PACK = Buffer.from('PACK\0\0\0\x02\0\0\0\0')

/** Writes a pack without deltas. If `body`, a pack without its checksum, is given, the objects are appended to it. */
export function writePack(objects: readonly GitObject[], hash: HashKind, body: Buffer = EMPTY_PACK): Buffer {
  const bytes = Buffer.concat([
    body,
    ...objects.flatMap((object) => [entryHeader(object), deflateSync(object.data)])
  ])
  bytes.writeUInt32BE(bytes.readUInt32BE(8) + objects.length, 8)
  return Buffer.concat([bytes, checksum(hash, bytes)])
}

function entryHeader({ type, data }: GitObject): Buffer {
  const header = [((OBJECT_TYPES.indexOf(type) + 1) << 4) | (data.length & 15)]
  for (let rest = data.length >>> 4; rest > 0; rest >>>= 7) {
    header[header.length - 1] |= 0x80
    header.push(rest & 0x7f)
  }
  return Buffer.from(header)
}
