import { fstatSync, writeSync } from 'node:fs'

/** Windows' console needs the stream, which converts the text. */
let usesStream: boolean | undefined

/** Writes past `process.stdout` where it can, because setting that stream up takes 6 ms of a short run. */
export function writeStandardOutput(bytes: Buffer): void {
  let written = 0
  try {
    usesStream ??= fstatSync(1).isCharacterDevice()
    while (!usesStream && written < bytes.length) written += writeSync(1, bytes, written)
  } catch {
    // A pipe that is full or closed: the stream waits for the one, and reports the other.
    usesStream = true
  }
  if (written === bytes.length) return
  // A reader such as `head` may leave early.
  if (process.stdout.listenerCount('error') === 0) process.stdout.on('error', () => process.exit(141))
  process.stdout.write(bytes.subarray(written))
}
