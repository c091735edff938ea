import { join } from 'node:path'
import { constants } from 'node:zlib'
import { damaged } from '../../../errors/milepost-error.js'
import { checkObjectSize, type GitObject, isObjectType, type ObjectType } from '../../formats/git-object.js'
import { inflate } from '../../formats/inflate.js'
import { listFolder, readIfPresent, statIfPresent } from '../files.js'

/** Enough compressed bytes to hold an object's header, even after the largest Huffman table. */
const HEADER_PROBE_BYTES = 512

/** The loose objects of one object directory. */
export class LooseObjects {
  constructor(private readonly folder: string) {}

  has(id: string): boolean {
    return statIfPresent(this.pathOf(id)) !== undefined
  }

  headerOf(id: string): { type: ObjectType; size: number } | undefined {
    const compressed = readIfPresent(this.pathOf(id))
    return compressed && probe(id, compressed)
  }

  read(id: string): GitObject | undefined {
    const compressed = readIfPresent(this.pathOf(id))
    if (!compressed) return undefined
    const { type, size, start, inflated } = probe(id, compressed)
    checkObjectSize(type, size)
    const whole =
      inflated.length < start + size ? inflate(compressed, { maxOutputLength: start + size })?.data : inflated
    if (whole?.length !== start + size) throw corrupt(id)
    return { type, data: whole.subarray(start) }
  }

  startingWith(prefix: string): string[] {
    const ids = listFolder(join(this.folder, prefix.slice(0, 2))).map(({ name }) => prefix.slice(0, 2) + name)
    return ids.filter((id) => id.startsWith(prefix) && /^[0-9a-f]{40,}$/.test(id))
  }

  private pathOf(id: string): string {
    return `${this.folder}/${id.slice(0, 2)}/${id.slice(2)}`
  }
}

function probe(
  id: string,
  compressed: Buffer
): { type: ObjectType; size: number; start: number; inflated: Buffer } {
  const options = { finishFlush: constants.Z_SYNC_FLUSH, chunkSize: 1024 }
  const inflated = inflate(compressed.subarray(0, HEADER_PROBE_BYTES), options)?.data ?? Buffer.alloc(0)
  const [header = '', type = '', size] = /^(\w+) (\d+)\0/.exec(inflated.toString('latin1', 0, 32)) ?? []
  if (!isObjectType(type)) throw corrupt(id)
  return { type, size: Number(size), start: header.length, inflated }
}

function corrupt(id: string): Error {
  return damaged(`loose object ${id} is corrupt`)
}
