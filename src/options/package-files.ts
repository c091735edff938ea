import { posix } from 'node:path'
import { joinFileLine, splitFileLine } from '../text/file-line.js'
import { compilePathspec } from '../text/pathspec.js'
import { firstFolder } from './package-names.js'

/**
 * Shares the files of `check-files` among the packages, given as their paths. A file belongs to the package whose first
 * path holds it, and of several to the innermost. A name that no package holds is looked for in each one's folder.
 */
export function shareFiles(files: readonly string[], packages: readonly (readonly string[])[]): string[][] {
  const shares = packages.map((): string[] => [])
  if (files.length === 0) return shares
  const folders = packages.map((paths) => posix.normalize(firstFolder(paths) ?? '.'))
  const wholes = packages.map((paths) => compilePathspec(paths.length > 0 ? paths : ['.']))
  const firsts = packages.map((paths) =>
    compilePathspec([paths.find((path) => !path.startsWith(':')) ?? '.'])
  )
  for (const { path: typed, template } of files.map(splitFileLine)) {
    const file = typed.replaceAll('\\', '/').replace(/^\.\//, '')
    const holders = [...packages.keys()].filter((at) => wholes[at].includes(file))
    const byFirstPath = holders.filter((at) => firsts[at].includes(file))
    const depthOf = (at: number): number =>
      folders[at].split('/').filter((part) => part && part !== '.').length
    const deepest = Math.max(...byFirstPath.map(depthOf))
    const owners = byFirstPath.length > 0 ? byFirstPath.filter((at) => depthOf(at) === deepest) : holders
    for (const at of owners) shares[at].push(joinFileLine({ path: file, template }))
    if (file.includes('/') && owners.length > 0) continue
    for (const at of packages.keys()) {
      if (!owners.includes(at)) {
        shares[at].push(joinFileLine({ path: posix.join(folders[at], file), template }))
      }
    }
  }
  return shares
}
