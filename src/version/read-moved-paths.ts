import { posix } from 'node:path'
import { changedPaths } from '../git/history/changed-paths.js'
import type { PathFilter } from '../options/settings.js'
import { requireTrees } from '../source/require-trees.js'
import type { Searchable } from '../source/source.js'
import { literalPrefix } from '../text/glob.js'
import { compilePathspec } from '../text/pathspec.js'
import type { Ambiguity } from './ambiguities.js'
import type { VersionHistory } from './base.js'
import { hasFile } from './has-file.js'
import { commitsWithin } from './read-paths.js'

/** So many of a folder's files are enough to recognise it elsewhere. */
const MOST_SAMPLED = 200

/** The doubt that the package's folder has moved since its base, and left changes behind under a path that is not listed. */
export async function findMovedPaths(
  source: Searchable,
  { base, commit, range, counted }: VersionHistory,
  filter: PathFilter | undefined
): Promise<Ambiguity[]> {
  if (!base || !filter || counted.length === 0 || counted.length === range.length) return []
  const start = source.graph.commit(base.ref.peeled)
  const trees = await requireTrees(source, [start, commit])
  const [before, after] = [trees.get(start), trees.get(commit)] as string[]
  const paths = filter.paths.filter((path) => !path.startsWith(':'))
  const holds = (tree: string, path: string): boolean => hasFile(source.reader, tree, path)
  const path = paths.find((own) => literalPrefix(own) === own && !holds(before, own) && holds(after, own))
  // A listed path that is gone now is the old one, which the user has kept.
  if (path === undefined || paths.some((own) => holds(before, own) && !holds(after, own))) return []

  const oldPath = findOldPath(source.reader, path, before, after)
  const own = new Set(counted)
  const isLost = oldPath
    ? (await commitsWithin(source, range, base, { paths: [oldPath], firstParent: filter.firstParent })).some(
        (other) => !own.has(other)
      )
    : !paths.some((other) => holds(before, other)) &&
      !own.has(range[range.length - 1]) &&
      hasLostFile(source.reader, before, after)
  return isLost ? [{ kind: 'new-path', tag: base.name, path, oldPath }] : []
}

/** A move takes a file away. Where none has gone, the package is simply newer than its first tag. */
function hasLostFile(reader: Searchable['reader'], before: string, after: string): boolean {
  for (const file of changedPaths(reader.tree, compilePathspec(['.']), before, after)) {
    if (!hasFile(reader, after, `:(literal)${file}`)) return true
  }
  return false
}

/** The folder that has lost at least half of the files that `path` now has, by their names. */
function findOldPath(
  reader: Searchable['reader'],
  path: string,
  before: string,
  after: string
): string | undefined {
  const folder = `${posix.normalize(path).replace(/\/$/, '')}/`
  const names = new Set<string>()
  for (const file of changedPaths(reader.tree, compilePathspec([path]), undefined, after)) {
    if (names.add(file.slice(folder.length)).size === MOST_SAMPLED) break
  }
  const votes = new Map<string, number>()
  for (const file of changedPaths(reader.tree, compilePathspec(['.']), before, after)) {
    const parts = file.split('/')
    const starts = parts.map((_, at) => at).filter((at) => names.has(parts.slice(at).join('/')))
    if (starts.length === 0 || hasFile(reader, after, `:(literal)${file}`)) continue
    for (const at of starts) {
      const old = parts.slice(0, at).join('/') || '.'
      votes.set(old, (votes.get(old) ?? 0) + 1)
    }
  }
  const [oldPath, count = 0] = [...votes].sort(([, a], [, b]) => b - a).at(0) ?? []
  return count * 2 >= names.size ? oldPath : undefined
}
