import { posix } from 'node:path'
import type { PathFilter } from '../options/settings.js'
import type { Searchable } from '../source/source.js'
import type { Trees } from '../source/trees.js'
import { literalPrefix } from '../text/glob.js'
import { compilePathspec } from '../text/pathspec.js'
import type { Ambiguity } from './ambiguities.js'
import type { VersionHistory } from './base.js'
import { commitsWithin } from './read-paths.js'
import { commitOf } from './search-tags.js'

/** So many of a folder's files are enough to recognise it elsewhere. */
const MOST_SAMPLED = 200

/**
 * Finds out whether the package's folder has moved since its base. If `lib` became `packages/lib` and `paths` names
 * only the new folder, the changes from before the move would be missed.
 */
export async function findMovedPaths(
  source: Searchable,
  { base, commit, range, counted }: VersionHistory,
  filter: PathFilter | undefined
): Promise<Ambiguity[]> {
  if (!base || !filter || counted.length === 0 || counted.length === range.length) return []
  const start = commitOf(source.graph, base)
  const trees = await source.trees.ofCommits([start, commit])
  const [before, after] = [trees.get(start), trees.get(commit)] as string[]
  const paths = filter.paths.filter((path) => !path.startsWith(':'))
  const holds = (tree: string, path: string): boolean => source.trees.hasFile(tree, path)
  const path = paths.find((own) => literalPrefix(own) === own && !holds(before, own) && holds(after, own))
  // If a listed path is gone by now, the user has already listed the old folder.
  if (path === undefined || paths.some((own) => holds(before, own) && !holds(after, own))) return []

  const oldPath = findOldPath(source.trees, path, before, after)
  const own = new Set(counted)
  let isLost: boolean
  if (oldPath) {
    const atOldPath = await commitsWithin(source, range, base, {
      paths: [oldPath],
      firstParent: filter.firstParent
    })
    isLost = atOldPath.some((other) => !own.has(other))
  } else {
    const beganLater = !paths.some((other) => holds(before, other)) && !own.has(range[range.length - 1])
    isLost = beganLater && hasLostFile(source.trees, before, after)
  }
  return isLost ? [{ kind: 'new-path', tag: base.name, path, oldPath }] : []
}

/** A move takes a file away. Where none has gone, the package is simply newer than its first tag. */
function hasLostFile(trees: Trees, before: string, after: string): boolean {
  for (const file of trees.changedPaths(compilePathspec(['.']), before, after)) {
    if (!trees.hasFile(after, `:(literal)${file}`)) return true
  }
  return false
}

/** Guesses where `path` came from: the folder that has lost files with the names of at least half of its files. */
function findOldPath(trees: Trees, path: string, before: string, after: string): string | undefined {
  const folder = `${posix.normalize(path).replace(/\/$/, '')}/`
  const names = new Set<string>()
  for (const file of trees.changedPaths(compilePathspec([path]), undefined, after)) {
    if (names.add(file.slice(folder.length)).size === MOST_SAMPLED) break
  }
  const votes = new Map<string, number>()
  for (const file of trees.changedPaths(compilePathspec(['.']), before, after)) {
    const parts = file.split('/')
    const starts = parts.map((_, at) => at).filter((at) => names.has(parts.slice(at).join('/')))
    if (starts.length === 0 || trees.hasFile(after, `:(literal)${file}`)) continue
    for (const at of starts) {
      const old = parts.slice(0, at).join('/') || '.'
      votes.set(old, (votes.get(old) ?? 0) + 1)
    }
  }
  const [oldPath, count = 0] = [...votes].sort(([, a], [, b]) => b - a).at(0) ?? []
  return count * 2 >= names.size ? oldPath : undefined
}
