import { type Commit, parentsToFollow } from '../git/history/commit-graph.js'
import { commitsTouching } from '../git/history/commits-touching.js'
import { treesDiffer } from '../git/history/trees-differ.js'
import type { Settings } from '../options/settings.js'
import { requireTrees } from '../source/require-trees.js'
import type { Source } from '../source/source.js'
import { compilePathspec } from '../text/pathspec.js'
import { quote } from '../text/printable.js'

/** Of the commits since the base, the tip first, those that touch `paths`. */
export async function withinPaths(
  source: Source,
  range: Commit[],
  base: Commit | undefined,
  settings: Settings
): Promise<Commit[]> {
  const { graph, reader } = source
  const pathspec = compilePathspec(settings.paths)
  const { firstParent } = settings.options
  const parents = range.flatMap((commit) => parentsToFollow(graph, commit, firstParent))
  const trees = await requireTrees(source, [...new Set([...range, ...parents])])
  const differs = (commit: Commit, parent: Commit | undefined): boolean =>
    treesDiffer(
      reader.tree,
      pathspec,
      trees.get(commit),
      parent === undefined ? undefined : trees.get(parent)
    )

  for (const path of settings.paths.filter((spec) => !spec.startsWith(':'))) {
    const matchesAFile = (): boolean =>
      treesDiffer(reader.tree, compilePathspec([path]), trees.get(range[0]), undefined)
    if (await source.complete(matchesAFile)) continue
    const hint = path.includes(',')
      ? 'Give one path a line: a comma does not separate them.'
      : "Paths start at the repository's root."
    source.journal.warn(`paths: ${quote(path)} matches no file in this commit. ${hint}`)
  }
  return source.complete(() => commitsTouching(graph, { base, commits: range, firstParent }, differs))
}
