import { posix } from 'node:path'
import { MilepostError } from '../errors/milepost-error.js'
import { literalPrefix } from '../text/glob.js'
import { splitFileLine } from '../text/input-lines.js'
import { compilePathspec } from '../text/pathspec.js'
import { quote, quoteSome } from '../text/printable.js'

const CLOSING_SEPARATOR = /[/@_.-]+[vV]?$/
const MAGIC = /^:(\(.*?\)|\/)/
const EXCLUSION = /^:(\([^)]*exclude|\/?[!^])/

/** A package's name is its prefix without the closing separator: `@acme/web` for `@acme/web@`. */
export function packageName(prefix: string): string {
  return prefix.replace(/^refs\/tags\//, '').replace(CLOSING_SEPARATOR, '')
}

/** The package's folder: the first of its paths that has no wildcard and no pathspec magic. */
function firstFolder(paths: readonly string[]): string | undefined {
  return paths.find((path) => !/^:|[*?[]/.test(path))
}

function depthOf(folder: string): number {
  return folder.split('/').filter((part) => part && part !== '.').length
}

/**
 * The commit scopes that may refer to a package, the most specific first: its name (`@acme/web`), the last part of that
 * name (`web`), and its folder's name.
 */
export function scopesOf(name: string, paths: readonly string[]): string[] {
  return [name, posix.basename(name), posix.basename(firstFolder(paths) ?? '')].map((scope) =>
    scope.toLowerCase()
  )
}

/**
 * Assigns the files of `check-files` to the packages, each of which is given as its list of paths. A file belongs to
 * the package whose first path contains it, and if several do, to the innermost. A bare file name such as
 * `package.json`, or a path that no package contains, is also looked for in the folder of each other package.
 */
export function shareFiles(files: readonly string[], packages: readonly (readonly string[])[]): string[][] {
  if (files.length === 0) return packages.map(() => [])
  const shares = packages.map((paths) => ({
    folder: posix.normalize(firstFolder(paths) ?? '.'),
    allPaths: compilePathspec(paths),
    firstPath: compilePathspec([paths.find((path) => !path.startsWith(':')) ?? '.']),
    lines: [] as string[]
  }))
  for (const { path: typed, template } of files.map(splitFileLine)) {
    const file = typed.replaceAll('\\', '/').replace(/^\.\//, '')
    const holders = shares.filter(({ allPaths }) => allPaths.includes(file))
    const byFirstPath = holders.filter(({ firstPath }) => firstPath.includes(file))
    const deepest = Math.max(...byFirstPath.map(({ folder }) => depthOf(folder)))
    const innermost = byFirstPath.filter(({ folder }) => depthOf(folder) === deepest)
    const owners = innermost.length > 0 ? innermost : holders
    const isForAll = !file.includes('/') || owners.length === 0
    for (const share of isForAll ? shares : owners) {
      const path = owners.includes(share) ? file : posix.join(share.folder, file)
      share.lines.push(template === undefined ? path : `${path}: ${template}`)
    }
  }
  return shares.map(({ lines }) => lines)
}

/**
 * The index of the innermost package that has the folder, among packages that are given as their lists of paths. A
 * package's first path wins over another's later one. Undefined at the root, and if no single package has the folder.
 */
export function packageOfFolder(
  folder: string,
  packages: readonly (readonly string[])[]
): number | undefined {
  if (!folder || folder.split('/')[0] === '..') return undefined
  const hasFolder = (paths: readonly string[]): boolean =>
    [`${folder}/`, `${folder}/*`].some(compilePathspec(paths).includes)
  const rankOf = (path: string, at: number): number => {
    if (!hasFolder([path]) || EXCLUSION.test(path)) return 0
    return 2 * depthOf(literalPrefix(posix.normalize(path.replace(MAGIC, '')))) + Number(at === 0)
  }
  const ranks = packages.map((paths) => (hasFolder(paths) ? Math.max(0, ...paths.map(rankOf)) : -1))
  const best = Math.max(0, ...ranks)
  return ranks.filter((rank) => rank === best).length === 1 ? ranks.indexOf(best) : undefined
}

/** A line of a package's own `check-files`. A bare name is in the package's folder, and a path is from the root. */
export function placeFile(line: string, paths: readonly string[]): string {
  return /[\\/]/.test(splitFileLine(line).path) ? line : shareFiles([line], [paths])[0][0]
}

/**
 * Sorts the packages so that each comes after those that it needs. Otherwise they keep the order given. With `wanted`,
 * it gives only those and what they need.
 */
export function neededFirst<Item extends { name: string; needs: readonly string[] }>(
  packages: readonly Item[],
  wanted: readonly Item[] = packages
): Item[] {
  const byName = new Map(packages.map((item) => [item.name, item]))
  const ordered = new Set<Item>()
  const path = new Set<string>()
  const visit = (item: Item): void => {
    if (ordered.has(item)) return
    if (path.has(item.name)) {
      const cycle = [...[...path].slice([...path].indexOf(item.name)), item.name].map(quote).join(' needs ')
      throw new MilepostError(
        'bad-input',
        `packages: the needs form a cycle: ${cycle}`,
        'Take one of them out.'
      )
    }
    path.add(item.name)
    for (const name of item.needs) {
      const needed = byName.get(name)
      if (!needed) {
        const problem = `packages: ${quote(item.name)} needs ${quote(name)}, which is not a package`
        throw new MilepostError('bad-input', problem, `The names are ${quoteSome([...byName.keys()])}.`)
      }
      visit(needed)
    }
    path.delete(item.name)
    ordered.add(item)
  }
  wanted.forEach(visit)
  return [...ordered]
}
