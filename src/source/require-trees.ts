import type { Commit } from '../git/history/commit-graph.js'
import type { Source } from './source.js'

/** The root tree of each commit, with all below it at hand. The missing ones are fetched in batches. */
export async function requireTrees(source: Source, commits: readonly Commit[]): Promise<Map<Commit, string>> {
  const { graph, reader } = source
  const trees = await source.complete(
    () => new Map(commits.map((commit) => [commit, reader.commit(graph.id(commit)).tree]))
  )
  await source.complete(() => reader.require([...trees.values()], true))
  return trees
}
