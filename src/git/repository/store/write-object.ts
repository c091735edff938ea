import { createHash, randomBytes } from 'node:crypto'
import { renameSync, utimesSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { deflateSync } from 'node:zlib'
import type { GitObject } from '../../formats/git-object.js'
import type { Repository } from '../repository.js'
import { removeFile, retryWhileLocked } from './replace-file.js'
import { makeFolders, share } from './shared-files.js'
import { writeFailure } from './write-failure.js'

/** Stores an object in one step, and returns its id. */
export function writeLooseObject(repository: Repository, { type, data }: GitObject): string {
  const { config, hash, objects } = repository
  const whole = Buffer.concat([Buffer.from(`${type} ${data.length}\0`), data])
  const id = createHash(hash.name).update(whole).digest('hex')
  const folder = join(objects.ownFolder, id.slice(0, 2))
  const path = join(folder, id.slice(2))
  if (freshen(path)) return id
  // `git gc` clears away files of this name, should a kill leave one.
  const temporary = join(folder, `tmp_obj_${randomBytes(6).toString('hex')}`)
  try {
    makeFolders(config, folder)
    try {
      writeFileSync(temporary, deflateSync(whole), { flag: 'wx', flush: true, mode: 0o444 })
      share(config, temporary)
      retryWhileLocked(() => renameSync(temporary, path))
    } finally {
      removeFile(temporary)
    }
  } catch (error) {
    throw writeFailure(`write the ${type} object`, error)
  }
  return id
}

/** Whether the object is there already. Its new date keeps `git prune` from taking it before a ref points to it. */
function freshen(path: string): boolean {
  try {
    utimesSync(path, new Date(), new Date())
    return true
  } catch {
    return false
  }
}
