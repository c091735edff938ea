import { type Commit, parentsToFollow } from '../git/history/commit-graph.js'
import { commitsTouching } from '../git/history/commits-touching.js'
import type { PathFilter } from '../options/settings.js'
import type { Searchable } from '../source/source.js'
import { compilePathspec } from '../text/pathspec.js'
import { quote } from '../text/printable.js'
import { commitOf } from './search-tags.js'
import type { VersionTag } from './tags/version-tags.js'

/** Picks the commits that touch `paths` from `range`, whose tip comes first. It warns of a path that matches nothing. */
export async function withinPaths(
  source: Searchable,
  range: Commit[],
  base: VersionTag | undefined,
  filter: PathFilter | undefined
): Promise<Commit[]> {
  if (!filter || range.length === 0) return range
  const found = await commitsWithin(source, range, base, filter)
  const matchesAt = async (commit: Commit, path: string): Promise<boolean> => {
    const tree = (await source.trees.ofCommits([commit])).get(commit) as string
    return source.fetchAsNeeded(() => source.trees.hasFile(tree, path))
  }
  for (const path of filter.paths.filter((spec) => !spec.startsWith(':'))) {
    if (await matchesAt(range[0], path)) continue
    // After a move, the user lists the old path too. Only the base has that one, and it deserves no warning.
    if (base && filter.paths.length > 1 && (await matchesAt(commitOf(source.graph, base), path))) continue
    const hint = path.includes(',')
      ? 'Give one path a line: a comma does not separate them.'
      : "Paths start at the repository's root."
    source.journal.warn(`paths: ${quote(path)} matches no file in this commit. ${hint}`)
  }
  return found
}

export async function commitsWithin(
  source: Searchable,
  range: Commit[],
  baseTag: VersionTag | undefined,
  filter: PathFilter
): Promise<Commit[]> {
  const { graph, trees } = source
  const { paths, allPaths, firstParent } = filter
  const base = baseTag && commitOf(graph, baseTag)
  const pathspec = compilePathspec(paths)
  const parents = range.flatMap((commit) => parentsToFollow(graph, commit, firstParent))
  const roots = await trees.ofCommits([...new Set([...range, ...parents])])
  const differs = (commit: Commit, parent: Commit | undefined): boolean => {
    const [after, before] = [roots.get(commit), parent === undefined ? undefined : roots.get(parent)]
    // In a monorepo, each commit is compared once for all packages' paths.
    if (allPaths) return trees.sharedChanges(allPaths, after, before).some(pathspec.includes)
    return !trees.changedPaths(pathspec, after, before).next().done
  }
  return source.fetchAsNeeded(() => commitsTouching(graph, { base, commits: range, firstParent }, differs))
}
