import type { Commit } from '../git/history/commit-graph.js'
import type { Searchable } from './source.js'

const known = new WeakMap<Searchable, Map<Commit, string>>()

/** The root tree of each commit, with all below it at hand. The missing ones are fetched in batches. */
export async function requireTrees(
  source: Searchable,
  commits: readonly Commit[]
): Promise<ReadonlyMap<Commit, string>> {
  const { graph, reader } = source
  const trees = known.get(source) ?? new Map<Commit, string>()
  known.set(source, trees)
  const added = await source.fetchAsNeeded(() =>
    commits
      .filter((commit) => !trees.has(commit))
      .map((commit) => [commit, reader.commit(graph.id(commit)).tree] as const)
  )
  await source.fetchAsNeeded(() =>
    reader.require(
      added.map(([, tree]) => tree),
      true
    )
  )
  for (const [commit, tree] of added) trees.set(commit, tree)
  return trees
}
