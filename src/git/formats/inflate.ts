import { constants, createInflate, inflateSync, type Zlib } from 'node:zlib'

/** The part of a zlib stream's insides that Node's own synchronous calls use. */
interface Engine {
  _handle?: {
    reset(): void
    writeSync?(
      flush: number,
      input: Buffer,
      from: number,
      length: number,
      output: Buffer,
      to: number,
      room: number
    ): void
    onerror: () => void
  }
  /** What is left of the output's room, and of the input. */
  _writeState?: Uint32Array
}

let engine: Engine | undefined
let hasFailed = false

/**
 * Inflates the stream at the start of `input`, which must give exactly `size` bytes. Returns those and the
 * stream's length, or undefined. One engine serves every call: making one for each took most of a download's time.
 */
export function inflateExactly(input: Buffer, size: number): { data: Buffer; length: number } | undefined {
  const { _handle: handle, _writeState: state } = (engine ??= createInflate() as Engine)
  if (!handle?.writeSync || !state || process.versions.bun) return inflateAfresh(input, size)
  const output = Buffer.allocUnsafe(size + 1)
  hasFailed = false
  handle.onerror = noteFailure
  handle.reset()
  handle.writeSync(constants.Z_FINISH, input, 0, input.length, output, 0, output.length)
  if ((hasFailed as boolean) || state[0] !== 1) return undefined
  return { data: output.subarray(0, size), length: input.length - state[1] }
}

function noteFailure(): void {
  hasFailed = true
}

/** For a runtime whose insides are not Node's. */
function inflateAfresh(input: Buffer, size: number): { data: Buffer; length: number } | undefined {
  try {
    const options = { info: true, maxOutputLength: size + 1, chunkSize: Math.max(size + 1, 64) }
    const { buffer, engine } = inflateSync(input, options) as unknown as { buffer: Buffer; engine: Zlib }
    return buffer.length === size ? { data: buffer, length: engine.bytesWritten } : undefined
  } catch {
    return undefined
  }
}
