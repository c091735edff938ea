// These functions make files and folders with the permissions that core.sharedRepository asks for.
import { chmodSync, mkdirSync, rmdirSync, statSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { MilepostError } from '../../../errors/milepost-error.js'
import type { Config } from '../config.js'
import { listFolder, nativePath, statIfPresent } from '../files.js'

const KEY = 'core.sharedrepository'
const SET_GROUP_ID = 0o2000

/** The permissions to grant. With `isExact` they replace those that the umask left; otherwise they are added. */
function sharing(config: Config): { bits: number; isExact: boolean } | undefined {
  const value = config.text(KEY) ?? 'umask'
  if (/^(umask|0*)$/.test(value)) return undefined
  if (/^(all|world|everybody|0*2)$/.test(value)) return { bits: 0o664, isExact: false }
  if (/^(group|0*1)$/.test(value)) return { bits: 0o660, isExact: false }
  if (!/^[0-7]+$/.test(value)) return config.flag(KEY) ? { bits: 0o660, isExact: false } : undefined
  const bits = parseInt(value, 8) & 0o666
  if ((bits & 0o600) === 0o600) return { bits, isExact: true }
  const remedy = 'Choose a mode that lets the owner read and write.'
  throw new MilepostError('bad-input', `core.sharedRepository has the unusable mode ${value}`, remedy)
}

/** Gives a file or a folder the permissions that core.sharedRepository asks for, if it is set. */
export function share(config: Config, path: string): void {
  const wanted = sharing(config)
  if (!wanted) return
  const stats = statSync(nativePath(path))
  const before = stats.mode & 0o7777
  const bits = before & 0o200 ? wanted.bits : wanted.bits & ~0o222
  let mode = (wanted.isExact ? before & ~0o777 : before) | bits
  if (stats.isDirectory()) mode |= ((mode & 0o444) >> 2) | (mode & 0o060 ? SET_GROUP_ID : 0)
  if (mode !== before) chmodSync(nativePath(path), mode)
}

export function makeFolders(config: Config, folder: string): void {
  if (statIfPresent(folder)?.isDirectory()) return
  makeFolders(config, dirname(folder))
  try {
    // With `recursive`, Node would report a full or read-only disk as a missing folder.
    mkdirSync(nativePath(folder))
  } catch (error) {
    // Another process has just made it.
    if ((error as NodeJS.ErrnoException).code === 'EEXIST' && statIfPresent(folder)?.isFile() !== true) return
    throw error
  }
  share(config, folder)
}

/** Removes a folder that holds nothing but empty folders. */
export function removeEmptyTree(folder: string): void {
  for (const { name, isFolder } of listFolder(folder)) if (isFolder) removeEmptyTree(join(folder, name))
  removeIfEmpty(folder)
}

/** Removes the empty parent folders of a ref and its log: for refs/tags/a/b that is refs/tags/a, but never refs/tags. */
export function removeEmptyParents(root: string, name: string): void {
  for (const parts = name.split('/').slice(0, -1); parts.length > 2; parts.pop()) {
    removeIfEmpty(join(root, ...parts))
    removeIfEmpty(join(root, 'logs', ...parts))
  }
}

function removeIfEmpty(folder: string): void {
  try {
    rmdirSync(nativePath(folder))
  } catch {
    // The folder is in use, or gone already.
  }
}
