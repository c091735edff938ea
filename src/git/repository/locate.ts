import { realpathSync } from 'node:fs'
import { basename, delimiter, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path'
import { MilepostError } from '../../errors/milepost-error.js'
import { quote } from '../../text/printable.js'
import { ifPresent, readTextIfPresent, statIfPresent } from './files.js'

export type Environment = Readonly<Record<string, string | undefined>>

export interface Location {
  /** Holds HEAD and the index. */
  gitDir: string
  /** Holds what linked worktrees share: objects, tags, config. */
  commonDir: string
  /** Where the work tree is unless the config says otherwise; undefined when started inside a git directory. */
  defaultWorkTree: string | undefined
}

/** Finds the repository that git would use from `start`, which must be a real path. */
export function locateRepository(start: string, env: Environment): Location | undefined {
  if (env.GIT_DIR) {
    const location = locationAt(resolve(start, env.GIT_DIR), start, env)
    if (location) return location
    throw new MilepostError(
      'no-repository',
      `not a git repository: ${quote(env.GIT_DIR)}`,
      'Check --git-dir and GIT_DIR.'
    )
  }
  const ceilings = (env.GIT_CEILING_DIRECTORIES ?? '').split(delimiter).filter(Boolean).map(realPath)
  for (let folder = start; ; folder = dirname(folder)) {
    const location = locationAt(join(folder, '.git'), folder, env) ?? locationAt(folder, undefined, env)
    if (location) return location
    if (dirname(folder) === folder || ceilings.includes(dirname(folder))) return undefined
  }
}

/** The repository at a git directory, or at a file that points to one. */
export function locationAt(
  path: string,
  defaultWorkTree: string | undefined,
  env: Environment
): Location | undefined {
  const isPointer = statIfPresent(path)?.isFile() === true
  const gitDir = isPointer ? followPointer(path) : path
  if (statIfPresent(join(gitDir, 'HEAD'))?.isFile()) {
    const shared = readTextIfPresent(join(gitDir, 'commondir'))?.trimEnd() ?? '.'
    const commonDir = env.GIT_COMMON_DIR ? resolve(env.GIT_COMMON_DIR) : resolve(realPath(gitDir), shared)
    const parts = [env.GIT_OBJECT_DIRECTORY || join(commonDir, 'objects'), join(commonDir, 'refs')]
    if (parts.every(statIfPresent)) return { gitDir: realPath(gitDir), commonDir, defaultWorkTree }
  }
  if (!isPointer) return undefined
  throw new MilepostError(
    'no-repository',
    `not a git repository: ${gitDir}`,
    `Restore it, or remove ${path}, which points there.`
  )
}

function followPointer(path: string): string {
  const target = /^gitdir: (.+?)[ \t\r\n]*$/s.exec(readTextIfPresent(path) ?? '')?.[1]
  if (target) return resolve(dirname(path), target)
  throw new MilepostError(
    'no-repository',
    `invalid gitfile format: ${path}`,
    `${basename(path)} must be a folder or hold "gitdir: <path>".`
  )
}

/** The path with its links resolved, or as it is if it does not exist. */
export function realPath(path: string): string {
  return ifPresent(() => realpathSync.native(path)) ?? resolve(path)
}

/** Whether `path` is `folder` or is in it. Neither one's links are followed. */
export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path)
  return way.split(sep)[0] !== '..' && !isAbsolute(way)
}
