import { closeSync, openSync, readSync } from 'node:fs'
import { damaged } from '../../../errors/milepost-error.js'
import { type ByteSource, checkRange } from '../../formats/byte-source.js'
import { ifPresent, statIfPresent } from '../files.js'

interface Page {
  bytes: Buffer
  view: DataView
  length: number
  /** The page table of the file that this page belongs to. `number` is its index there. */
  owner: (Page | undefined)[]
  number: number
}

const PAGE_BYTES = 32 * 1024
/** Each page also holds the start of the next, so that a short read never spans two. */
const OVERLAP_BYTES = 2048
const MOST_OPEN_FILES = 64

/** A cache of file pages, which limits memory and open descriptors however many and large the files are. */
export class PageCache {
  private readonly pages: Page[] = []
  private readonly descriptors = new Map<string, number>()
  private readonly capacity: number
  private loads: number = 0

  constructor(capacityBytes: number) {
    this.capacity = capacityBytes / PAGE_BYTES
  }

  /** Reads a page into the memory of the one that was loaded longest ago. */
  load(path: string, owner: Page['owner'], number: number): Page {
    const slot = this.loads++ % this.capacity
    const evicted = this.pages.at(slot)
    if (evicted) evicted.owner[evicted.number] = undefined
    const bytes = evicted?.bytes ?? Buffer.allocUnsafeSlow(PAGE_BYTES + OVERLAP_BYTES)
    const view = evicted?.view ?? new DataView(bytes.buffer)
    const length = this.read(path, bytes, number * PAGE_BYTES)
    const page = { bytes, view, length, owner, number }
    owner[number] = page
    this.pages[slot] = page
    return page
  }

  read(path: string, into: Buffer, position: number): number {
    let descriptor = this.descriptors.get(path)
    if (descriptor === undefined) {
      if (this.descriptors.size === MOST_OPEN_FILES) this.close()
      descriptor = ifPresent(() => openSync(path, 'r'))
      if (descriptor === undefined) throw damaged(`${path} vanished while it was being read`)
      this.descriptors.set(path, descriptor)
    }
    return readSync(descriptor, into, 0, into.length, position)
  }

  close(): void {
    this.descriptors.forEach((descriptor) => closeSync(descriptor))
    this.descriptors.clear()
  }
}

export class PagedFile implements ByteSource {
  readonly size: number
  window: DataView = new DataView(new ArrayBuffer(0))
  windowEnd: number = 0
  private readonly pages: (Page | undefined)[]

  constructor(
    readonly name: string,
    private readonly cache: PageCache
  ) {
    this.size = statIfPresent(name)?.size ?? 0
    this.pages = new Array<undefined>(Math.ceil(this.size / PAGE_BYTES) + 1).fill(undefined)
  }

  seek(position: number, length: number): number {
    checkRange(this, position, length)
    const number = (position / PAGE_BYTES) | 0
    const page = this.pages[number] ?? this.cache.load(this.name, this.pages, number)
    this.window = page.view
    this.windowEnd = page.length
    return (position - number * PAGE_BYTES) | 0
  }

  read(position: number, length: number): Buffer {
    const offset = this.seek(position, 0)
    const copy = Buffer.allocUnsafe(Math.min(length, this.size - position))
    if (offset + copy.length > this.windowEnd) {
      return copy.subarray(0, this.cache.read(this.name, copy, position))
    }
    copy.set(new Uint8Array(this.window.buffer, offset, copy.length))
    return copy
  }
}
