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

/** One pass over the files and the environment. What it cannot evaluate is skipped, and noted in `problems`. */
class ConfigReader {
  private readonly problems: string[] = []

  /**
   * `remoteUrls` are what `hasconfig` conditions match. If not given, they are collected at the first such condition.
   */
  constructor(
    private readonly files: readonly string[],
    private readonly context: IncludeContext,
    private remoteUrls?: string[]
  ) {}

  read(): Config {
    const entries = [
      ...this.files.flatMap((path) => this.readFile(path, 0)),
      ...entriesFromEnvironment(this.context.env, (problem) => this.problems.push(problem)).flatMap((entry) =>
        this.withIncluded(entry, undefined, 0)
      )
    ]
    return new Config(entries, this.problems)
  }

  private readFile(path: string, depth: number): ConfigEntry[] {
    if (depth > DEEPEST_INCLUDE) {
      const problem = `exceeded maximum include depth (${DEEPEST_INCLUDE}) while including ${path}`
      throw new MilepostError('damaged', problem, 'Remove the circular include.')
    }
    const text = readTextIfPresent(path)
    if (text === undefined && !isMissing(path)) this.problems.push(`${quote(path)} is not a file`)
    return parseConfigFile(text ?? '', path).flatMap((entry) => this.withIncluded(entry, path, depth))
  }

  /**
   * The entry, or for an include the entries of the included file. `file` is the config file that has the entry, and is
   * undefined for an entry from the environment.
   */
  private withIncluded(entry: ConfigEntry, file: string | undefined, depth: number): ConfigEntry[] {
    const condition = /^includeif\.(.*)\.path$/s.exec(entry.key)?.[1]
    if (condition === undefined ? entry.key !== 'include.path' : !this.holds(condition, file)) return [entry]
    const path = entry.value ? this.expand(entry.value) : this.noteProblem('an include has no path')
    if (path === undefined) return [entry]
    if (file === undefined && !isAbsolute(path)) {
      this.noteProblem(`the include ${quote(path)} is relative, and comes from no file`)
      return [entry]
    }
    const included = this.readFile(pathFrom(dirname(file ?? ''), path), depth + 1)
    if (condition?.startsWith('hasconfig') && urlsIn(new Config(included)).length > 0) {
      this.noteProblem(`${quote(path)} sets a remote's URL, and is included by hasconfig`)
    }
    return included
  }

  private holds(condition: string, file: string | undefined): boolean | undefined {
    const [, kind = '', pattern = ''] = CONDITION.exec(condition) ?? []
    if (!kind) return this.noteProblem(`the includeIf condition ${quote(condition)} is unknown`)
    const fits = (glob: string, texts: (string | undefined)[]): boolean => {
      const matches = compileGlob(glob, { byFolder: true, ignoreCase: kind.endsWith('/i') })
      return texts.some((text) => text !== undefined && matches(text))
    }
    if (kind.startsWith('hasconfig')) {
      // A file that this condition includes may not define remotes, so a pass without those finds every URL.
      this.remoteUrls ??= urlsIn(new ConfigReader(this.files, this.context, []).read())
      return fits(pattern, this.remoteUrls)
    }
    const withContents = (glob: string): string => glob.replace(/\/$/, '/**')
    if (kind === 'onbranch') return fits(withContents(pattern), [this.context.branch?.()])
    const glob = this.anchor(pattern, file)
    const paths = kind.startsWith('gitdir') ? spellingsOfGitDir(this.context) : [this.context.workTree]
    const slashed = paths.map((path) => path && withSlashes(path))
    return glob !== undefined && fits(withContents(glob), slashed)
  }

  /**
   * Completes the pattern of a `gitdir:` or `worktree:` condition. `~/work/` starts at the home folder, and `./work/`
   * beside the config file. `/work/` stays as it is, and `work/` matches at any depth.
   */
  private anchor(pattern: string, file: string | undefined): string | undefined {
    const [start] = /^(?:~[^/]*|\.(?=\/))?/.exec(pattern) ?? ['']
    if (!start) {
      const glob = this.expand(pattern)
      return glob === undefined || /^(\/|[A-Za-z]:)/.test(glob) ? glob : `**/${glob}`
    }
    let folder = start === '.' ? file && dirname(realPath(file)) : this.expand(start)
    if (folder === undefined) {
      return this.noteProblem(`the includeIf pattern ${quote(pattern)} has no folder to start in`)
    }
    if (start === '~') folder = realPath(folder || '/')
    return escapeGlob(withSlashes(folder)).replace(/\/$/, '') + pattern.slice(start.length)
  }

  private expand(path: string): string | undefined {
    return (
      expandPath(path, this.context.env) ?? this.noteProblem(`the path ${quote(path)} cannot be expanded`)
    )
  }

  private noteProblem(problem: string): undefined {
    this.problems.push(problem)
  }
}

function urlsIn(config: Config): string[] {
  return config.subsections('remote', 'url').map(([, url]) => url)
}

/** The paths that `gitdir:` is matched against: the real one, and the one from PWD or GIT_DIR, which may have links. */
function spellingsOfGitDir({ env, folder, gitDir }: IncludeContext): string[] {
  if (gitDir === undefined) return []
  const here = env.PWD && realPath(env.PWD) === folder ? env.PWD : folder
  const reached = pathFrom(here, env.GIT_DIR || (folder === gitDir ? '.' : '.git'))
  return realPath(reached) === gitDir ? [gitDir, reached] : [gitDir]
}

function withSlashes(path: string): string {
  return process.platform === 'win32' ? path.replaceAll('\\', '/') : path
}
