// These functions read files that may well be absent, and whose names need not be UTF-8.
import {
  accessSync,
  constants,
  type Dirent,
  lstatSync,
  readdirSync,
  readFileSync,
  type Stats,
  statSync
} from 'node:fs'
import { messageOf, MilepostError } from '../../errors/milepost-error.js'
import { decodeText, encodeText } from '../../text/lossless-text.js'

const ABSENCE_CODES = ['ENOENT', 'ENOTDIR', 'EISDIR', 'ENAMETOOLONG', 'ELOOP']

export function nativePath(path: string): string | Buffer {
  return path.isWellFormed() ? path : encodeText(path)
}

/** Runs a file operation. Absence gives undefined, and any other failure our own error. */
export function ifPresent<T>(operation: () => T): T | undefined {
  try {
    return operation()
  } catch (error) {
    if (ABSENCE_CODES.includes((error as NodeJS.ErrnoException).code ?? '')) return undefined
    throw new MilepostError(
      'damaged',
      `cannot read a file: ${messageOf(error)}`,
      'Check its owner and permissions.'
    )
  }
}

/** Whether a file exists and may be read. Git silently skips user and system files that it may not read. */
export function isReadable(path: string): boolean {
  try {
    return (
      statSync(path, { throwIfNoEntry: false }) !== undefined &&
      accessSync(path, constants.R_OK) === undefined
    )
  } catch {
    return false
  }
}

export function statIfPresent(path: string): Stats | undefined {
  return ifPresent(() => statSync(nativePath(path), { throwIfNoEntry: false }))
}

export function isLink(path: string): boolean {
  return ifPresent(() => lstatSync(nativePath(path), { throwIfNoEntry: false }))?.isSymbolicLink() ?? false
}

export function readIfPresent(path: string): Buffer | undefined {
  // Checking first is much cheaper than the exception of a failed read.
  return statIfPresent(path) && ifPresent(() => readFileSync(nativePath(path)))
}

export function readTextIfPresent(path: string): string | undefined {
  const bytes = readIfPresent(path)
  return bytes && decodeText(bytes)
}

/** The lines that are neither blank nor comments. */
export function readLines(path: string): string[] {
  return (readTextIfPresent(path) ?? '').split(/\r?\n/).filter((line) => line && !line.startsWith('#'))
}

export function listFolder(path: string): { name: string; isFolder: boolean }[] {
  const options = { withFileTypes: true, encoding: 'latin1' } as const
  const entries: Dirent[] = ifPresent(() => readdirSync(nativePath(path), options)) ?? []
  return entries.map((entry) => ({
    name: decodeText(Buffer.from(entry.name, 'latin1')),
    isFolder: entry.isDirectory()
  }))
}
