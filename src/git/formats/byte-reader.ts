import { damaged } from '../../errors/milepost-error.js'

/** A cursor over big-endian data. Reading past the end throws a `damaged` error. */
export class ByteReader {
  constructor(
    private readonly data: Buffer,
    private readonly what: string,
    public at: number = 0
  ) {}

  get remaining(): number {
    return this.data.length - this.at
  }

  bytes(length: number): Buffer {
    const start = this.skip(length)
    return this.data.subarray(start, this.at)
  }

  text(length: number, encoding: 'hex' | 'latin1'): string {
    const start = this.skip(length)
    return this.data.toString(encoding, start, this.at)
  }

  uint(length: number): number {
    let value = 0
    for (let at = this.skip(length); at < this.at; at++) value = value * 256 + this.data[at]
    return value
  }

  /**
   * Reads git's offset varint, used in packs, the index and reftables: each continuation adds one before
   * shifting.
   */
  varint(): number {
    let byte = this.uint(1)
    let value = byte & 0x7f
    while (byte & 0x80) {
      byte = this.uint(1)
      value = (value + 1) * 128 + (byte & 0x7f)
    }
    return value
  }

  /** The bytes up to the terminator, which is consumed. */
  until(terminator: number): Buffer {
    const bytes = this.bytes(this.data.indexOf(terminator, this.at) - this.at)
    this.at++
    return bytes
  }

  /** Returns the position before the skip. */
  skip(length: number): number {
    if (!(length >= 0 && length <= this.remaining)) throw damaged(`${this.what} is cut short`)
    this.at += length
    return this.at - length
  }
}
