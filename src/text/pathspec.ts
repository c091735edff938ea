import { posix } from 'node:path'
import { MilepostError } from '../errors/milepost-error.js'
import { compileGlob, literalPrefix } from './glob.js'
import { lowerAscii } from './lossless-text.js'
import { quote } from './printable.js'

/** A list of git pathspecs, relative to the repository's root. */
export interface Pathspec {
  /** A submodule's path is given with a trailing slash. */
  includes(path: string): boolean
  /** False if nothing inside the folder can be included. The folder is given with a trailing slash. */
  reachesInto(folder: string): boolean
}

const MAGIC = ['exclude', 'glob', 'icase', 'literal', 'top']

/** As in git, a list that is empty or has only exclusions starts from the whole repository. */
export function compilePathspec(specs: readonly string[]): Pathspec {
  const rules = specs.map(compileRule)
  const unwanted = rules.filter((rule) => rule.excludes)
  const wanted = unwanted.length < rules.length ? rules.filter((rule) => !rule.excludes) : [compileRule('.')]
  return {
    includes: (path) =>
      wanted.some((rule) => rule.includes(path)) && !unwanted.some((rule) => rule.includes(path)),
    reachesInto: (folder) => wanted.some((rule) => rule.reachesInto(folder))
  }
}

function compileRule(spec: string): Pathspec & { excludes: boolean } {
  const { magic, path } = splitMagic(spec)
  const ignoreCase = magic.includes('icase')
  const fold = (text: string): string => (ignoreCase ? lowerAscii(text) : text)
  const fixed = fold(magic.includes('literal') ? path : literalPrefix(path))
  const asFolder = fold(path === '' || path.endsWith('/') ? path : `${path}/`)
  const fits =
    fixed.length < path.length && compileGlob(path, { byFolder: magic.includes('glob'), ignoreCase })
  return {
    excludes: magic.includes('exclude'),
    includes: (file) =>
      fold(file) === fold(path) || fold(file).startsWith(asFolder) || (fits && fits(file.replace(/\/$/, ''))),
    reachesInto: (folder) => fixed.startsWith(fold(folder)) || fold(folder).startsWith(fixed)
  }
}

function splitMagic(spec: string): { magic: string[]; path: string } {
  const [, long, short, rest] = /^(?::\(([^)]*)\)|:([/!^]*):?)?(.*)$/s.exec(spec) as (string | undefined)[]
  const magic = long?.split(',').filter(Boolean) ?? (/[!^]/.test(short ?? '') ? ['exclude'] : [])
  const path = posix.normalize(rest ?? '').replace(/^\.(\/|$)/, '')
  if (magic.some((word) => !MAGIC.includes(word)) || (long === undefined && spec.startsWith(':('))) {
    const problem = `paths: ${quote(spec)} has magic that is not supported`
    throw new MilepostError('bad-input', problem, `Allowed: ${MAGIC.join(', ')}.`)
  }
  if (/^(\/|[A-Za-z]:\/|\.\.(\/|$))/.test(path)) {
    const problem = `paths: ${quote(spec)} is outside the repository`
    throw new MilepostError('bad-input', problem, "Give it relative to the repository's root.")
  }
  return { magic, path }
}

export function unionOf(pathspecs: readonly Pathspec[]): Pathspec {
  return {
    includes: (path) => pathspecs.some((pathspec) => pathspec.includes(path)),
    reachesInto: (folder) => pathspecs.some((pathspec) => pathspec.reachesInto(folder))
  }
}
