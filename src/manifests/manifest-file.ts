import { posix } from 'node:path'

/** Undefined for a file that is not there. */
export type ReadFile = (path: string) => Promise<Buffer | undefined>

export interface FoundFile {
  path: string
  bytes: Buffer
}

/** The nearest file of that name, from the folder up. */
export async function findAbove(start: string, name: string, read: ReadFile): Promise<FoundFile | undefined> {
  for (let folder = start; ; folder = posix.dirname(folder)) {
    const path = posix.join(folder, name)
    const bytes = await read(path)
    if (bytes) return { path, bytes }
    if (folder === posix.dirname(folder)) return undefined
  }
}
