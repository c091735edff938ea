import { damaged } from '../../errors/milepost-error.js'

/** Random access to a file or a buffer, without a copy for small reads. */
export interface ByteSource {
  readonly name: string
  readonly size: number
  /** The bytes around the last `seek`. The next one, on any source, may overwrite them. */
  readonly window: DataView
  /** Where the valid bytes of `window` end. */
  readonly windowEnd: number
  /** Moves the window over `position` and at least `length` (2 kB at most) bytes; returns its offset there. */
  seek(position: number, length: number): number
  /** Reads `length` bytes, or fewer at the end of the source. */
  read(position: number, length: number): Buffer
}

export class BufferSource implements ByteSource {
  readonly size: number
  readonly window: DataView
  readonly windowEnd: number

  constructor(
    readonly name: string,
    private readonly bytes: Buffer
  ) {
    this.size = this.windowEnd = bytes.length
    this.window = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  }

  seek(position: number, length: number): number {
    checkRange(this, position, length)
    return position
  }

  read(position: number, length: number): Buffer {
    checkRange(this, position, 0)
    return this.bytes.subarray(position, position + length)
  }
}

export function checkRange(source: ByteSource, position: number, length: number): void {
  if (!(position >= 0 && position + length <= source.size)) throw damaged(`${source.name} is cut short`)
}

export function readUint32(source: ByteSource, position: number): number {
  const offset = source.seek(position, 4)
  return source.window.getUint32(offset)
}

export function readUint64(source: ByteSource, position: number): number {
  return readUint32(source, position) * 2 ** 32 + readUint32(source, position + 4)
}
