import { damaged, MilepostError } from '../../errors/milepost-error.js'
import { compareBytes, decodeText } from '../../text/lossless-text.js'
import { quote } from '../../text/printable.js'
import { ByteReader } from './byte-reader.js'
import { checksum } from './digest.js'
import type { HashKind } from './git-object.js'

export interface IndexEntry {
  /** The path. In a sparse index an entry may be a folder, which ends in a slash. */
  path: string
  id: string
  mode: number
  /** The file's times, as seconds and nanoseconds; they and its size are kept modulo 2^32. */
  changed: [number, number]
  modified: [number, number]
  size: number
  isUnmerged: boolean
  isAssumedUnchanged: boolean
  /** Marked skip-worktree. */
  isSkipped: boolean
  isIntentToAdd: boolean
}

const WHAT = 'the index'

/** Parses an index of version 2 to 4. `readShared` reads the shared file that a split index builds on. */
export function parseIndexFile(
  data: Buffer,
  hash: HashKind,
  readShared?: (id: string) => Buffer
): IndexEntry[] {
  const body = data.subarray(0, -hash.bytes)
  const trailer = data.subarray(-hash.bytes)
  const reader = new ByteReader(body, WHAT)
  // index.skipHash leaves the checksum as zeros.
  if (
    reader.text(4, 'latin1') !== 'DIRC' ||
    (trailer.some(Boolean) && !checksum(hash, body).equals(trailer))
  ) {
    throw damaged(`${WHAT} is corrupt`)
  }
  const version = reader.uint(4)
  if (version < 2 || version > 4) throw unsupported(`version ${version}`)
  let entries = readEntries(reader, version, hash)
  while (reader.remaining > 0) {
    const name = reader.text(4, 'latin1')
    const extension = new ByteReader(reader.bytes(reader.uint(4)), WHAT)
    if (name === 'link' && readShared) {
      const id = extension.text(hash.bytes, 'hex')
      if (/[^0]/.test(id)) entries = mergeSplit(parseIndexFile(readShared(id), hash), entries, extension)
    } else if (name !== 'sdir' && !/^[A-Z]/.test(name)) throw unsupported(`the extension ${quote(name)}`)
  }
  return entries
}

function unsupported(feature: string): MilepostError {
  const problem = `${WHAT} uses ${feature}, which is not supported`
  return new MilepostError('unsupported', problem, 'Update milepost, or leave out dirty and broken.')
}

function readEntries(reader: ByteReader, version: number, hash: HashKind): IndexEntry[] {
  const entries: IndexEntry[] = []
  let path: Buffer = Buffer.alloc(0)
  for (let left = reader.uint(4); left > 0; left--) {
    const start = reader.at
    const changed: [number, number] = [reader.uint(4), reader.uint(4)]
    const modified: [number, number] = [reader.uint(4), reader.uint(4)]
    reader.skip(8) // Device and inode.
    const mode = reader.uint(4)
    reader.skip(8) // User and group.
    const size = reader.uint(4)
    const id = reader.text(hash.bytes, 'hex')
    const flags = reader.uint(2)
    const moreFlags = flags & 0x4000 ? reader.uint(2) : 0
    if (version === 4) {
      const kept = path.length - reader.varint()
      if (kept < 0) throw damaged(`${WHAT} has a malformed path`)
      path = Buffer.concat([path.subarray(0, kept), reader.until(0)])
    } else {
      path = reader.until(0)
      reader.skip((start - reader.at) & 7)
    }
    entries.push({
      path: decodeText(path),
      id,
      mode,
      changed,
      modified,
      size,
      isUnmerged: (flags & 0x3000) !== 0,
      isAssumedUnchanged: (flags & 0x8000) !== 0,
      isSkipped: (moreFlags & 0x4000) !== 0,
      isIntentToAdd: (moreFlags & 0x2000) !== 0
    })
  }
  return entries
}

/** A split index's own entries first replace marked ones of the shared file, in order; the rest are new. */
function mergeSplit(shared: IndexEntry[], own: IndexEntry[], link: ByteReader): IndexEntry[] {
  const deleted = new Set(link.remaining ? readBitmap(link, shared.length) : [])
  const replaced = link.remaining ? readBitmap(link, shared.length) : []
  if (replaced.length > own.length) throw damaged(`${WHAT} does not fit its shared file`)
  replaced.forEach((position, nth) => (shared[position] = { ...own[nth], path: shared[position].path }))
  const added = own.slice(replaced.length)
  const addedPaths = new Set(added.map((entry) => entry.path))
  const kept = shared.filter((entry, position) => !deleted.has(position) && !addedPaths.has(entry.path))
  return [...kept, ...added].sort((a, b) => compareBytes(a.path, b.path))
}

/** The set bits of an EWAH bitmap: runs of equal 64-bit words, each followed by literal words. */
function readBitmap(reader: ByteReader, limit: number): number[] {
  reader.skip(4)
  const words = new ByteReader(reader.bytes(reader.uint(4) * 8), WHAT)
  reader.skip(4)
  const bits: number[] = []
  const set = (position: number): void => {
    if (position >= limit) throw damaged(`${WHAT} does not fit its shared file`)
    bits.push(position)
  }
  for (let position = 0; words.remaining > 0;) {
    const marker = words.bytes(8).readBigUInt64BE()
    const runEnd = position + Number((marker >> 1n) & 0xffffffffn) * 64
    if (marker & 1n) while (position < runEnd) set(position++)
    position = runEnd
    for (let literals = marker >> 33n; literals > 0n; literals--) {
      const word = words.bytes(8).readBigUInt64BE()
      for (let bit = 0n; bit < 64n; bit++, position++) if ((word >> bit) & 1n) set(position)
    }
  }
  return bits
}
