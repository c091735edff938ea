// Packs made by hand, for what git would never write.
import { createHash } from 'node:crypto'
import { closeSync, mkdirSync, openSync, writeFileSync, writeSync } from 'node:fs'
import { join } from 'node:path'
import { deflateSync } from 'node:zlib'

const CODES = { commit: 1, tree: 2, blob: 3, tag: 4, delta: 7 }
const uint32 = (value) => Buffer.from(value.toString(16).padStart(8, '0'), 'hex')
const sha1 = (bytes) => createHash('sha1').update(bytes).digest()

/** A delta names its base by id. `size` may lie. */
export function packEntry(type, data, { base = '', size = data.length } = {}) {
  const header = [(CODES[type] << 4) | (size % 16)]
  for (let rest = Math.floor(size / 16); rest > 0; rest = Math.floor(rest / 128)) {
    header[header.length - 1] |= 0x80
    header.push(rest % 128)
  }
  return Buffer.concat([Buffer.from(header), Buffer.from(base, 'hex'), deflateSync(data)])
}

export function sealPack(body) {
  return Buffer.concat([body, sha1(body)])
}

export function packOf(entries) {
  return sealPack(Buffer.concat([Buffer.from('PACK'), uint32(2), uint32(entries.length), ...entries]))
}

/** Writes { id, bytes } entries from `start` on, with an index. What lies before `start` is a hole in the file. */
export function writePackFile(gitDir, entries, start = 12) {
  const stem = join(gitDir, 'objects/pack/pack-by-hand')
  mkdirSync(join(gitDir, 'objects/pack'), { recursive: true })
  const file = openSync(`${stem}.pack`, 'w')
  writeSync(file, packOf([]), 0, 12, 0)
  let end = start
  const rows = entries.map(({ id, bytes }) => ({
    id,
    offset: (end += writeSync(file, bytes, 0, bytes.length, end)) - bytes.length
  }))
  writeSync(file, Buffer.alloc(20), 0, 20, end)
  closeSync(file)

  rows.sort((a, b) => a.id.localeCompare(b.id))
  const fanout = Array.from({ length: 256 }, (_, byte) =>
    uint32(rows.filter(({ id }) => parseInt(id.slice(0, 2), 16) <= byte).length)
  )
  const columns = [
    ({ id }) => Buffer.from(id, 'hex'),
    () => uint32(0),
    (_, row) => uint32(0x80000000 + row),
    ({ offset }) => Buffer.from(offset.toString(16).padStart(16, '0'), 'hex')
  ]
  writeFileSync(
    `${stem}.idx`,
    Buffer.concat([
      uint32(0xff744f63),
      uint32(2),
      ...fanout,
      ...columns.flatMap((column) => rows.map(column)),
      Buffer.alloc(40)
    ])
  )
}
