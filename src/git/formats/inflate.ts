import { inflateSync, type Zlib, type ZlibOptions } from 'node:zlib'

export interface Inflated {
  data: Buffer
  /** The length of the compressed stream, which tells where the next one begins. */
  length: number
}

/** Inflates the zlib stream at the start of `input`. Returns undefined if the stream is damaged. */
export function inflate(input: Buffer, options: ZlibOptions): Inflated | undefined {
  try {
    // With `info`, Node also returns the engine, which Node's types do not say.
    const result = inflateSync(input, { info: true, ...options }) as unknown as {
      buffer: Buffer
      engine: Zlib
    }
    return { data: result.buffer, length: result.engine.bytesWritten }
  } catch {
    return undefined
  }
}

/** Like `inflate`, but also returns undefined if the stream does not give exactly `size` bytes. */
export function inflateExactly(input: Buffer, size: number): Inflated | undefined {
  const inflated = inflate(input, { maxOutputLength: size + 1, chunkSize: Math.max(size + 1, 64) })
  return inflated?.data.length === size ? inflated : undefined
}
