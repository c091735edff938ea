import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { constants } from 'node:zlib'
import { damaged } from '../../../errors/milepost-error.js'
import {
  checkObjectSize,
  type GitObject,
  isObjectType,
  type ObjectType,
  type StoredObject
} from '../../formats/git-object.js'
import { inflate } from '../../formats/inflate.js'
import { ifPresent, listFolder, nativePath, statIfPresent } from '../files.js'

interface Header {
  type: ObjectType
  size: number
  /** Where the object's content starts in the inflated file. */
  start: number
  /** What was inflated to get the header. For a small object, that is the whole file. */
  inflated: Buffer
}

/** Enough compressed bytes to hold an object's header, even after the largest Huffman table. */
const HEADER_PROBE_BYTES = 512

/** Looks for a loose object in one object directory. */
export function findLoose(folder: string, id: string): StoredObject | undefined {
  const path = `${folder}/${id.slice(0, 2)}/${id.slice(2)}`
  if (!statIfPresent(path)) return undefined
  const parseWith = <T>(parse: (id: string, compressed: Buffer) => T): T | undefined => {
    const compressed = ifPresent(() => readFileSync(nativePath(path)))
    return compressed && parse(id, compressed)
  }
  return {
    type: () => parseWith(parseHeader)?.type,
    size: () => parseWith(parseHeader)?.size,
    read: () => parseWith(parseObject)
  }
}

export function looseIdsStartingWith(folder: string, prefix: string): string[] {
  const ids = listFolder(join(folder, prefix.slice(0, 2))).map(({ name }) => prefix.slice(0, 2) + name)
  return ids.filter((id) => id.startsWith(prefix) && /^[0-9a-f]{40,}$/.test(id))
}

function parseHeader(id: string, compressed: Buffer): Header {
  const options = { finishFlush: constants.Z_SYNC_FLUSH, chunkSize: 1024 }
  const inflated = inflate(compressed.subarray(0, HEADER_PROBE_BYTES), options)?.data ?? Buffer.alloc(0)
  const [header = '', type = '', size] = /^(\w+) (\d+)\0/.exec(inflated.toString('latin1', 0, 32)) ?? []
  if (!isObjectType(type)) throw corrupt(id)
  return { type, size: Number(size), start: header.length, inflated }
}

function parseObject(id: string, compressed: Buffer): GitObject {
  const { type, size, start, inflated } = parseHeader(id, compressed)
  checkObjectSize(type, size)
  const end = start + size
  const whole = inflated.length < end ? inflate(compressed, { maxOutputLength: end })?.data : inflated
  if (whole?.length !== end) throw corrupt(id)
  return { type, data: whole.subarray(start) }
}

function corrupt(id: string): Error {
  return damaged(`loose object ${id} is corrupt`)
}
