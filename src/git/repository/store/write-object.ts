import { createHash } from 'node:crypto'
import { utimesSync } from 'node:fs'
import { join } from 'node:path'
import { deflateSync } from 'node:zlib'
import { writing } from '../../../errors/write-failure.js'
import type { GitObject } from '../../formats/git-object.js'
import type { Repository } from '../repository.js'
import { replaceFile } from './replace-file.js'

/** Stores an object in one step, and returns its id. */
export function writeLooseObject(repository: Repository, { type, data }: GitObject): string {
  const { config, hash, objects } = repository
  const whole = Buffer.concat([Buffer.from(`${type} ${data.length}\0`), data])
  const id = createHash(hash.name).update(whole).digest('hex')
  const path = join(objects.ownFolder, id.slice(0, 2), id.slice(2))
  if (freshen(path)) return id
  writing(`write the ${type} object`, () => replaceFile(config, path, deflateSync(whole), 0o444))
  return id
}

/**
 * Updates the time of an object's file, and returns false if that fails, as when there is none. The new time keeps
 * `git prune` from deleting the object before a ref points to it.
 */
function freshen(path: string): boolean {
  try {
    utimesSync(path, new Date(), new Date())
    return true
  } catch {
    return false
  }
}
