import { posix } from 'node:path'

/** Reads a file of the project. The result is undefined if the file does not exist. */
export type ReadFile = (path: string) => Promise<Buffer | undefined>

export interface FoundFile {
  path: string
  bytes: Buffer
}

/** How a file disagrees with a tag. `problem` is meant to follow the file's name. */
export interface Mismatch {
  problem: string
  remedy: string
}

/** Looks for a file in the folder `start` and then in each parent folder, and returns the first one found. */
export async function findAbove(start: string, name: string, read: ReadFile): Promise<FoundFile | undefined> {
  for (let folder = start; ; folder = posix.dirname(folder)) {
    const path = posix.join(folder, name)
    const bytes = await read(path)
    if (bytes) return { path, bytes }
    if (folder === posix.dirname(folder)) return undefined
  }
}
