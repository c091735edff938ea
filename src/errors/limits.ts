import { MilepostError } from './milepost-error.js'

const MIB = 1024 * 1024

/** docs/limits.md states these. */
export const LIMITS = {
  objectBytes: 64 * MIB,
  blobBytes: 512 * MIB,
  downloadBytes: 1024 * MIB,
  deltaDepth: 10_000,
  tagDepth: 1_000,
  treeDepth: 2_048,
  patternBytes: 4_096,
  outputBytes: MIB
} as const

export function overLimit(what: string, limit: string, remedy: string): MilepostError {
  return new MilepostError('limit', `${what} is over the limit of ${limit}`, remedy)
}

export function mebibytes(bytes: number): string {
  return `${bytes / MIB} MiB`
}
