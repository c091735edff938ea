// How git reads a path in its config.
import { statSync } from 'node:fs'
import { isAbsolute, join, sep } from 'node:path'
import { nativePath, readTextIfPresent } from './files.js'
import type { Environment } from './locate.js'

const OPTIONAL = ':(optional)'
const INSTALLATION = '%(prefix)/'

/** Expands `~` and `~user`. Undefined for a home that we cannot find, and for a path in git's installation. */
export function expandPath(path: string, env: Environment): string | undefined {
  if (path.startsWith(INSTALLATION)) {
    const rest = path.slice(INSTALLATION.length)
    return isAbsolute(rest) ? rest : undefined
  }
  if (!path.startsWith('~')) return path
  const [user] = path.slice(1).split('/', 1)
  const home = user ? homeOf(user) : (env.HOME ?? env.USERPROFILE)
  return home === undefined ? undefined : home + path.slice(user.length + 1)
}

function homeOf(user: string): string | undefined {
  const accounts = (readTextIfPresent('/etc/passwd') ?? '').split('\n').map((line) => line.split(':'))
  return accounts.find(([name]) => name === user)?.at(5)
}

/** Where a relative path starts. Git moves to the top of the work tree, if it is started inside it. */
export function workingFolder(start: string, workTree: string | undefined): string {
  return workTree !== undefined && (start + sep).startsWith(workTree + sep) ? workTree : start
}

/**
 * Makes `path` relative to `folder`. Unlike `resolve`, it does not simplify `link/..`, because to the file system that
 * means the parent of the link's target.
 */
export function pathFrom(folder: string, path: string): string {
  return isAbsolute(path) ? path : `${folder}/${path}`
}

/** Whether there is simply no such file, as opposed to one that cannot be read. */
export function isMissing(path: string, codes: readonly string[] = ['ENOENT', 'ENOTDIR']): boolean {
  try {
    statSync(nativePath(path))
    return false
  } catch (error) {
    return codes.includes((error as NodeJS.ErrnoException).code ?? '')
  }
}

/** The file that a setting names. Null if it is `:(optional)` and missing, and undefined if we cannot tell. */
export function configuredFile(value: string, folder: string, env: Environment): string | null | undefined {
  const isOptional = value.startsWith(OPTIONAL)
  const expanded = expandPath(isOptional ? value.slice(OPTIONAL.length) : value, env)
  const path = expanded && pathFrom(folder, expanded)
  return isOptional && path !== undefined && isMissing(path, ['ENOENT']) ? null : path
}

/** A file in the user's git folder, such as `attributes`. */
export function userFile(name: string, env: Environment): string {
  return join(env.XDG_CONFIG_HOME || (expandPath('~/.config', env) ?? '/.config'), 'git', name)
}
