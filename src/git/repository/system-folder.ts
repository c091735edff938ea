import { basename, delimiter, isAbsolute, join } from 'node:path'
import { isReadable } from './files.js'
import type { Environment } from './locate.js'

/** Matches a folder that Git for Windows puts on PATH, and captures the installation's root. */
const PROGRAM_FOLDER = /^"?(.+?)[\\/](?:cmd|(?:(?:usr|mingw\d\d|ucrt64|clangarm64)[\\/])?bin)[\\/]?"?$/i
const SCOOP_SHIMS = /^(.+)[\\/]shims[\\/]?$/i

/** The folder of git's system-wide `gitconfig` and `gitattributes`. It depends on how git was installed. */
export function systemFolder(env: Environment): string {
  if (process.platform !== 'win32') return besideGit(env) ?? '/etc'
  // Windows ignores the case of variable names, but a copy of `process.env` does not.
  const variable = (name: string): string =>
    Object.entries(env).find(([key]) => key.toUpperCase() === name)?.[1] ?? ''
  const onPath = variable('PATH')
    .split(';')
    .flatMap((folder) => {
      const scoop = SCOOP_SHIMS.exec(folder)?.[1]
      return scoop ? join(scoop, 'apps/git/current') : (PROGRAM_FOLDER.exec(folder)?.[1] ?? [])
    })
  const usual = [
    join(variable('PROGRAMFILES'), 'Git'),
    join(variable('LOCALAPPDATA'), 'Programs/Git')
  ].filter((root) => isAbsolute(root))
  const folders = [...onPath, ...usual].map((root) => join(root, 'etc'))
  return folders.find((folder) => isReadable(join(folder, 'gitconfig'))) ?? '/etc'
}

/** Homebrew, conda and a build from source keep `etc` beside the `bin` that holds git. */
function besideGit(env: Environment): string | undefined {
  const folders = (env.PATH ?? '').split(delimiter).filter((folder) => isAbsolute(folder))
  const bin = folders.find((folder) => isReadable(join(folder, 'git')))
  if (bin === undefined || basename(bin) !== 'bin') return undefined
  return isReadable(join(bin, '../etc/gitconfig')) ? join(bin, '../etc') : undefined
}
