import { decodeFile } from '../text/decode-file.js'
import { quote, shorten } from '../text/printable.js'
import type { Version } from '../version/tags/version.js'
import type { Mismatch, ReadFile } from './manifest-file.js'

/** A directive, either on one line or as a block in parentheses. Comments have been removed. */
const DIRECTIVE = /^[ \t]*(\w+)[ \t]*(?:\(([^)]*)\)?|(.*))/gm

/** What follows each directive with this verb in a go.mod or a go.work. */
export function goDirectives(text: string, verb: string): string[] {
  const directives = [...text.replace(/\/\/.*/g, '').matchAll(DIRECTIVE)]
  return directives.filter((found) => found[1] === verb).map((found) => found.at(2) ?? found[3])
}

/** The module path in a go.mod. The message of an error is meant to follow the file's name. */
export function goModulePath(text: string): string {
  const paths = goDirectives(text, 'module').map((path) => path.trim().replace(/^"(.*)"$/, '$1'))
  if (paths.length !== 1) throw new Error(`has ${paths.length > 0 ? 'more than one' : 'no'} module line`)
  if (!/^[\w.~+/-]+$/.test(paths[0])) throw new Error('has a module line that is not one module path')
  return paths[0]
}

/** A module path ends in `/v2` for v2.x, and in no major before that. On gopkg.in it always has one, such as `.v1`. */
export async function goModMismatch(
  path: string,
  read: ReadFile,
  version: Version
): Promise<Mismatch | undefined> {
  const bytes = await read(path)
  if (!bytes) throw new Error('does not exist')
  const stated = goModulePath(decodeFile(bytes))
  const { major } = version.semver
  const needed = stated.startsWith('gopkg.in/')
    ? stated.replace(/(?:\.v\d+(-unstable)?)?$/, `.v${major}$1`)
    : stated.replace(/\/v[\d.]+$/, '') + (major >= 2 ? `/v${major}` : '')
  if (stated === needed) return undefined
  return {
    problem: `has the module path ${quote(shorten(stated, 200))}, for which Go refuses a v${major} release`,
    remedy: `Run \`go mod edit -module ${shorten(needed, 200)}\`, update the imports and commit, or release a major that fits the path.`
  }
}
