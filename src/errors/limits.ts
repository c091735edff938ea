import { MilepostError } from './milepost-error.js'

export const MIB = 1024 * 1024

/** docs/limits.md states these. */
export const LIMITS = {
  objectBytes: 64 * MIB,
  blobBytes: 512 * MIB,
  /** The settings file, and each file of `check-files`. */
  fileBytes: 64 * MIB,
  /** The parsers of YAML, TOML and XML need up to a kilobyte of memory for each word or sign. */
  parsedWords: 1_000_000,
  downloadBytes: 1024 * MIB,
  deltaDepth: 10_000,
  tagDepth: 1_000,
  treeDepth: 2_048,
  patternBytes: 4_096,
  outputBytes: MIB,
  /** Below the 125,000 characters of a GitHub release, and the 128 KiB of an environment variable. */
  notesBytes: 120_000
} as const

export const TOO_LONG_TO_PARSE = `is over the limit of ${LIMITS.parsedWords} words and signs`

export function overLimit(what: string, limit: string, remedy: string): MilepostError {
  return new MilepostError('limit', `${what} is over the limit of ${limit}`, remedy)
}

export function mebibytes(bytes: number): string {
  return `${bytes / MIB} MiB`
}

/** Throws if a chain of tags of tags is too long. Call it with the chain's length before following one more tag. */
export function checkTagDepth(length: number): void {
  if (length === LIMITS.tagDepth) {
    throw overLimit(
      'a chain of tags of tags',
      `${LIMITS.tagDepth}`,
      'Delete that tag, and tag the commit itself.'
    )
  }
}

export function checkTreeDepth(depth: number): void {
  if (depth > LIMITS.treeDepth) {
    throw overLimit('the nesting of folders', `${LIMITS.treeDepth}`, 'Run `git fsck` to look for damage.')
  }
}

/** Whether a YAML, TOML or XML text has so many words, signs and line ends that parsing it could exhaust memory. */
export function isTooLongToParse(text: string): boolean {
  const word = /\w+|[^ \t]/g
  let count = 0
  while (word.test(text)) if (++count > LIMITS.parsedWords) return true
  return false
}
