import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { writeFailure } from '../../errors/write-failure.js'

/** For what a program only takes as a file: a signature or a public key, and never a secret. */
export async function withTemporaryFile<T>(content: string, use: (path: string) => Promise<T>): Promise<T> {
  const folder = writing(() => mkdtempSync(join(tmpdir(), 'milepost-')))
  try {
    const path = join(folder, 'file')
    writing(() => writeFileSync(path, Buffer.from(content), { mode: 0o600 }))
    return await use(path)
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}

function writing<T>(operation: () => T): T {
  try {
    return operation()
  } catch (error) {
    throw writeFailure('create a temporary file', error).withHint('TMPDIR chooses the folder.')
  }
}
