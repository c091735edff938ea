import { inflateSync, type Zlib } from 'node:zlib'

/**
 * Inflates the zlib stream at the start of `input`, and returns its data and its compressed length.
 * Returns undefined if the stream is damaged or does not give exactly `size` bytes.
 */
export function inflateExactly(input: Buffer, size: number): { data: Buffer; length: number } | undefined {
  try {
    const options = { info: true, maxOutputLength: size + 1, chunkSize: Math.max(size + 1, 64) }
    // With `info`, Node also returns the engine, which Node's types do not say.
    const { buffer, engine } = inflateSync(input, options) as unknown as { buffer: Buffer; engine: Zlib }
    return buffer.length === size ? { data: buffer, length: engine.bytesWritten } : undefined
  } catch {
    return undefined
  }
}
