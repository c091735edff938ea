import type { HashKind } from './git-object.js'

const NEWLINE = 0x0a
const CLOSING_ANGLE = 0x3e
const [TREE, PARENT, AUTHOR, COMMITTER] = ['tree ', 'parent ', 'author', 'committer'].map((key) =>
  Buffer.from(key)
)
const HEX_VALUES = new Int8Array(256).fill(-1)
for (const digit of '0123456789abcdefABCDEF') HEX_VALUES[digit.charCodeAt(0)] = parseInt(digit, 16)

/** Reads commits' parents and dates. A walk does this for every commit, so it reuses its memory. */
export class CommitHeader {
  date: number = 0
  parentCount: number = 0
  /** The parents' ids, one after the other. */
  parentIds: Uint8Array = new Uint8Array(64)

  constructor(private readonly hash: HashKind) {}

  /** Parses a commit, of which `data` must hold all up to the end of the committer line. False if it is malformed. */
  parse(data: Uint8Array, end: number): boolean {
    const { digits } = this.hash
    let at = TREE.length + digits + 1
    if (at > end || !hasKey(data, 0, end, TREE) || data[at - 1] !== NEWLINE) return false
    for (this.parentCount = 0; hasKey(data, at, end, PARENT); at += digits + 1) {
      at += PARENT.length
      if (at + digits >= end || data[at + digits] !== NEWLINE || !this.addParent(data, at)) return false
    }
    this.date = readCommitterDate(data, at, end)
    return true
  }

  private addParent(data: Uint8Array, start: number): boolean {
    const { bytes } = this.hash
    const offset = this.parentCount++ * bytes
    if (offset + bytes > this.parentIds.length) {
      const grown = new Uint8Array(this.parentIds.length * 2)
      grown.set(this.parentIds)
      this.parentIds = grown
    }
    const ids = this.parentIds
    for (let index = 0; index < bytes; index++) {
      const byte = (HEX_VALUES[data[start + 2 * index]] << 4) | HEX_VALUES[data[start + 2 * index + 1]]
      if (byte < 0) return false
      ids[offset + index] = byte
    }
    return true
  }
}

function hasKey(data: Uint8Array, at: number, end: number, key: Uint8Array): boolean {
  if (at + key.length > end) return false
  for (let index = 0; index < key.length; index++) if (data[at + index] !== key[index]) return false
  return true
}

function lineEnd(data: Uint8Array, at: number, end: number): number {
  while (at < end && data[at] !== NEWLINE) at++
  return at
}

/** As in git, a date that cannot be read is 0, and a negative one wraps round to the far future. */
function readCommitterDate(data: Uint8Array, authorStart: number, end: number): number {
  const start = lineEnd(data, authorStart, end) + 1
  if (!hasKey(data, authorStart, end, AUTHOR) || !hasKey(data, start, end, COMMITTER)) return 0
  const stop = lineEnd(data, start, end)
  let at = stop
  while (at > start && data[at - 1] !== CLOSING_ANGLE) at--
  if (at === start || stop === end) return 0
  while (data[at] === 0x20 || data[at] === 0x09) at++
  if (data[at] === 0x2d) return Number.MAX_SAFE_INTEGER
  let date = 0
  for (; data[at] >= 0x30 && data[at] <= 0x39; at++) date = date * 10 + data[at] - 0x30
  return Math.min(date, Number.MAX_SAFE_INTEGER)
}
