import { changedPaths } from '../git/history/changed-paths.js'
import { type Commit, parentsToFollow } from '../git/history/commit-graph.js'
import { commitsTouching } from '../git/history/commits-touching.js'
import type { PathFilter } from '../options/settings.js'
import { requireTrees } from '../source/require-trees.js'
import type { Searchable } from '../source/source.js'
import { compilePathspec, type Pathspec } from '../text/pathspec.js'
import { quote } from '../text/printable.js'
import { hasFile } from './has-file.js'
import type { VersionTag } from './tags/version-tags.js'

/** For `packages`: each commit's trees are compared once, whichever package asks first. */
const sharedChanges = new WeakMap<Searchable, Map<string, string[]>>()

/** Of the commits since the base, the tip first, those that touch `paths`. It warns of a path that matches nothing. */
export async function withinPaths(
  source: Searchable,
  range: Commit[],
  base: VersionTag | undefined,
  filter: PathFilter | undefined
): Promise<Commit[]> {
  if (!filter || range.length === 0) return range
  const found = await commitsWithin(source, range, base, filter)
  // A path that only the base has is the one that the package has moved from.
  const ends = [range[0], ...(base ? [source.graph.commit(base.ref.peeled)] : [])]
  const matchesAt = async (commit: Commit, path: string): Promise<boolean> => {
    const tree = (await requireTrees(source, [commit])).get(commit) as string
    return source.fetchAsNeeded(() => hasFile(source.reader, tree, path))
  }
  for (const path of filter.paths.filter((spec) => !spec.startsWith(':'))) {
    if (await matchesAt(ends[0], path)) continue
    if (filter.paths.length > 1 && ends.length > 1 && (await matchesAt(ends[1], path))) continue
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
  const { graph, reader } = source
  const { paths, allPaths, firstParent } = filter
  const base = baseTag && graph.commit(baseTag.ref.peeled)
  const pathspec = compilePathspec(paths)
  const parents = range.flatMap((commit) => parentsToFollow(graph, commit, firstParent))
  const trees = await requireTrees(source, [...new Set([...range, ...parents])])
  const changes = (within: Pathspec, commit: Commit, parent: Commit | undefined): Generator<string, void> =>
    changedPaths(reader.tree, within, trees.get(commit), parent === undefined ? undefined : trees.get(parent))
  const differs = (commit: Commit, parent: Commit | undefined): boolean => {
    if (!allPaths) return !changes(pathspec, commit, parent).next().done
    const seen = sharedChanges.get(source) ?? new Map<string, string[]>()
    sharedChanges.set(source, seen)
    const key = `${commit} ${parent}`
    if (!seen.has(key)) seen.set(key, [...changes(allPaths, commit, parent)])
    return seen.get(key)?.some(pathspec.includes) ?? false
  }
  return source.fetchAsNeeded(() => commitsTouching(graph, { base, commits: range, firstParent }, differs))
}
