import { dirname, join, resolve } from 'node:path'
import { MilepostError } from '../../errors/milepost-error.js'
import { compileGlob, escapeGlob } from '../../text/glob.js'
import { type ConfigEntry, parseConfigFile } from '../formats/config-file.js'
import { Config } from './config.js'
import { isReadable, readTextIfPresent } from './files.js'
import { type Environment, realPath } from './locate.js'
import { systemFolder } from './system-folder.js'

/** The facts that `includeIf` conditions are tested against. */
export interface IncludeContext {
  env: Environment
  gitDir: string
  branch(): string | undefined
}

const DEEPEST_INCLUDE = 10

/** Reads one config file, without following its includes. */
export function readConfigFile(path: string): ConfigEntry[] {
  return parseConfigFile(readTextIfPresent(path) ?? '', path)
}

/** The system's, the user's, the repository's and the environment's settings, with includes. */
export function loadConfig(repositoryFiles: readonly string[], context: IncludeContext): Config {
  const { env } = context
  const usesSystem = /^(0|false|no|off|)$/i.test(env.GIT_CONFIG_NOSYSTEM ?? '')
  const generalFiles = [
    ...(usesSystem ? [env.GIT_CONFIG_SYSTEM ?? join(systemFolder(env), 'gitconfig')] : []),
    ...(env.GIT_CONFIG_GLOBAL === undefined
      ? [userFile('config', env), expandHome('~/.gitconfig', env)]
      : [env.GIT_CONFIG_GLOBAL])
  ]
  const paths = [...generalFiles.filter(isReadable), ...repositoryFiles]
  const read = (remoteUrls: () => string[]): Config =>
    new Config([
      ...paths.flatMap((path) => readWithIncludes(path, context, remoteUrls, 0)),
      ...entriesFromEnvironment(env)
    ])
  // A file included by `hasconfig:remote.*.url` may not define remotes, so a pass without those finds every
  // URL.
  return read(() =>
    read(() => [])
      .subsections('remote', 'url')
      .map(([, url]) => url)
  )
}

/** A file in the user's git folder, such as `attributes`. */
export function userFile(name: string, env: Environment): string {
  return join(env.XDG_CONFIG_HOME || expandHome('~/.config', env), 'git', name)
}

export function expandHome(path: string, env: Environment): string {
  return path.replace(/^~(?=\/)/, () => env.HOME ?? env.USERPROFILE ?? '')
}

function readWithIncludes(
  path: string,
  context: IncludeContext,
  remoteUrls: () => string[],
  depth: number
): ConfigEntry[] {
  if (depth > DEEPEST_INCLUDE) {
    const problem = `exceeded maximum include depth (${DEEPEST_INCLUDE}) while including ${path}`
    throw new MilepostError('damaged', problem, 'Remove the circular include.')
  }
  return readConfigFile(path).flatMap((entry) => {
    const condition = /^includeif\.(.*)\.path$/s.exec(entry.key)?.[1]
    const applies =
      condition === undefined ? entry.key === 'include.path' : holds(condition, path, context, remoteUrls)
    if (!applies || !entry.value) return [entry]
    return readWithIncludes(
      resolve(dirname(path), expandHome(entry.value, context.env)),
      context,
      remoteUrls,
      depth + 1
    )
  })
}

function holds(
  condition: string,
  file: string,
  context: IncludeContext,
  remoteUrls: () => string[]
): boolean {
  const [, kind = '', pattern = ''] =
    /^(gitdir|gitdir\/i|onbranch|hasconfig:remote\.\*\.url):(.*)$/s.exec(condition) ?? []
  const fits = (glob: string, text: string): boolean =>
    compileGlob(glob.replace(/\/$/, '/**'), { byFolder: true, ignoreCase: kind === 'gitdir/i' })(text)
  if (kind === 'onbranch') {
    return [context.branch()].some((branch) => branch !== undefined && fits(pattern, branch))
  }
  if (kind.startsWith('hasconfig')) return remoteUrls().some((url) => fits(pattern, url))
  if (!kind) return false
  const literal = (path: string): string => escapeGlob(realPath(path).replaceAll('\\', '/'))
  const anchored = pattern.replace(/^[.~](?=\/)/, (start) =>
    literal(start === '.' ? dirname(file) : expandHome('~/', context.env))
  )
  return fits(
    /^(\/|[A-Za-z]:)/.test(anchored) ? anchored : `**/${anchored}`,
    context.gitDir.replaceAll('\\', '/')
  )
}

function entriesFromEnvironment(env: Environment): ConfigEntry[] {
  const entries: ConfigEntry[] = []
  for (let index = 0; index < Number(env.GIT_CONFIG_COUNT); index++) {
    const key = env[`GIT_CONFIG_KEY_${index}`]?.replace(/^[^.]*|[^.]*$/g, (part) => part.toLowerCase())
    if (key === undefined) break
    entries.push({ key, value: env[`GIT_CONFIG_VALUE_${index}`] ?? '' })
  }
  return entries
}

/** The settings that hold outside any repository: the system's, the user's and the environment's. */
export function loadOuterConfig(env: Environment): Config {
  return loadConfig([], { env, gitDir: '', branch: () => undefined })
}
