import { dirname, isAbsolute, join } from 'node:path'
import { MilepostError } from '../../errors/milepost-error.js'
import { compileGlob, escapeGlob } from '../../text/glob.js'
import { quote } from '../../text/printable.js'
import { type ConfigEntry, parseConfigFile } from '../formats/config-file.js'
import { entriesFromEnvironment } from '../formats/config-parameters.js'
import { expandPath, isMissing, pathFrom, userFile } from './config-path.js'
import { Config } from './config.js'
import { isReadable, readTextIfPresent } from './files.js'
import { type Environment, realPath } from './locate.js'
import { systemFolder } from './system-folder.js'

/** The facts that `includeIf` conditions are tested against. */
export interface IncludeContext {
  env: Environment
  /** Where git would run, and so where a relative path in a variable starts. */
  folder: string
  gitDir?: string
  workTree?: string | undefined
  branch?(): string | undefined
}

const DEEPEST_INCLUDE = 10
const CONDITION = /^((?:gitdir|worktree)(?:\/i)?|onbranch|hasconfig:remote\.\*\.url):(.*)$/s

/** Reads one config file, without following its includes. */
export function readConfigFile(path: string): ConfigEntry[] {
  return parseConfigFile(readTextIfPresent(path) ?? '', path)
}

/** The system's, the user's, the repository's and the environment's settings, with includes. */
export function loadConfig(repositoryFiles: readonly string[], context: IncludeContext): Config {
  const { env, folder } = context
  const usesSystem = /^(0*|false|no|off)$/i.test(env.GIT_CONFIG_NOSYSTEM ?? '')
  const generalFiles = [
    ...(usesSystem ? [env.GIT_CONFIG_SYSTEM ?? join(systemFolder(env), 'gitconfig')] : []),
    ...(env.GIT_CONFIG_GLOBAL === undefined
      ? [userFile('config', env), expandPath('~/.gitconfig', env)]
      : [env.GIT_CONFIG_GLOBAL])
  ].flatMap((path) => (path ? pathFrom(folder, path) : []))
  return new ConfigReader([...generalFiles.filter(isReadable), ...repositoryFiles], context).read()
}

/** The settings that hold outside any repository: the system's, the user's and the environment's. */
export function loadOuterConfig(env: Environment): Config {
  return loadConfig([], { env, folder: '.' })
}

/** One pass over the files and the environment. It passes over what it cannot evaluate, and notes a doubt. */
class ConfigReader {
  private readonly doubts: string[] = []

  /** `remoteUrls` are those that `hasconfig` sees. They are looked for when it is first met. */
  constructor(
    private readonly files: readonly string[],
    private readonly context: IncludeContext,
    private remoteUrls?: string[]
  ) {}

  read(): Config {
    const entries = [
      ...this.files.flatMap((path) => this.readFile(path, 0)),
      ...entriesFromEnvironment(this.context.env, (problem) => this.doubts.push(problem)).flatMap((entry) =>
        this.withIncluded(entry, undefined, 0)
      )
    ]
    return new Config(entries, this.doubts)
  }

  private readFile(path: string, depth: number): ConfigEntry[] {
    if (depth > DEEPEST_INCLUDE) {
      const problem = `exceeded maximum include depth (${DEEPEST_INCLUDE}) while including ${path}`
      throw new MilepostError('damaged', problem, 'Remove the circular include.')
    }
    const text = readTextIfPresent(path)
    if (text === undefined && !isMissing(path)) this.doubts.push(`${quote(path)} is not a file`)
    return parseConfigFile(text ?? '', path).flatMap((entry) => this.withIncluded(entry, path, depth))
  }

  /** `file` holds the entry, unless the environment does. */
  private withIncluded(entry: ConfigEntry, file: string | undefined, depth: number): ConfigEntry[] {
    const condition = /^includeif\.(.*)\.path$/s.exec(entry.key)?.[1]
    if (condition === undefined ? entry.key !== 'include.path' : !this.holds(condition, file)) return [entry]
    const path = entry.value ? this.expand(entry.value) : this.doubt('an include has no path')
    if (path === undefined) return [entry]
    if (file === undefined && !isAbsolute(path)) {
      this.doubt(`the include ${quote(path)} is relative, and comes from no file`)
      return [entry]
    }
    const included = this.readFile(pathFrom(dirname(file ?? ''), path), depth + 1)
    if (condition?.startsWith('hasconfig') && urlsIn(new Config(included)).length > 0) {
      this.doubt(`${quote(path)} sets a remote's URL, and is included by hasconfig`)
    }
    return included
  }

  private holds(condition: string, file: string | undefined): boolean | undefined {
    const [, kind = '', pattern = ''] = CONDITION.exec(condition) ?? []
    if (!kind) return this.doubt(`the includeIf condition ${quote(condition)} is unknown`)
    const fits = (glob: string, texts: (string | undefined)[]): boolean => {
      const matches = compileGlob(glob, { byFolder: true, ignoreCase: kind.endsWith('/i') })
      return texts.some((text) => text !== undefined && matches(text))
    }
    if (kind.startsWith('hasconfig')) {
      // A file that this condition includes may not define remotes, so a pass without those finds every URL.
      this.remoteUrls ??= urlsIn(new ConfigReader(this.files, this.context, []).read())
      return fits(pattern, this.remoteUrls)
    }
    const withAllBelow = (glob: string): string => glob.replace(/\/$/, '/**')
    if (kind === 'onbranch') return fits(withAllBelow(pattern), [this.context.branch?.()])
    const glob = this.anchor(pattern, file)
    const paths = kind.startsWith('gitdir') ? spellingsOfGitDir(this.context) : [this.context.workTree]
    return (
      glob !== undefined &&
      fits(
        withAllBelow(glob),
        paths.map((path) => path && withSlashes(path))
      )
    )
  }

  /** A pattern for a folder starts at the root, at a home, beside its config file, or else at any depth. */
  private anchor(pattern: string, file: string | undefined): string | undefined {
    const [start] = /^(?:~[^/]*|\.(?=\/))?/.exec(pattern) ?? ['']
    if (!start) {
      const glob = this.expand(pattern)
      return glob === undefined || /^(\/|[A-Za-z]:)/.test(glob) ? glob : `**/${glob}`
    }
    let folder = start === '.' ? file && dirname(realPath(file)) : this.expand(start)
    if (folder === undefined) {
      return this.doubt(`the includeIf pattern ${quote(pattern)} has no folder to start in`)
    }
    if (start === '~') folder = realPath(folder || '/')
    return escapeGlob(withSlashes(folder)).replace(/\/$/, '') + pattern.slice(start.length)
  }

  private expand(path: string): string | undefined {
    return expandPath(path, this.context.env) ?? this.doubt(`the path ${quote(path)} cannot be expanded`)
  }

  private doubt(problem: string): undefined {
    this.doubts.push(problem)
  }
}

function urlsIn(config: Config): string[] {
  return config.subsections('remote', 'url').map(([, url]) => url)
}

/** Git tries the real path, and then the one by which the shell or GIT_DIR reached it. */
function spellingsOfGitDir({ env, folder, gitDir }: IncludeContext): string[] {
  if (gitDir === undefined) return []
  const here = env.PWD && realPath(env.PWD) === folder ? env.PWD : folder
  const reached = pathFrom(here, env.GIT_DIR || (folder === gitDir ? '.' : '.git'))
  return realPath(reached) === gitDir ? [gitDir, reached] : [gitDir]
}

function withSlashes(path: string): string {
  return process.platform === 'win32' ? path.replaceAll('\\', '/') : path
}
