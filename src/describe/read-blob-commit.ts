import { MilepostError } from '../errors/milepost-error.js'
import { ancestors } from '../git/history/ancestors.js'
import type { Commit } from '../git/history/commit-graph.js'
import type { Searchable, Source } from '../source/source.js'
import { blobFinder } from './blob-finder.js'

const FIRST_BATCH = 64

/**
 * Finds the oldest commit in HEAD's history that holds a blob, and its path. Ancestors of `hidden` are tried
 * last.
 */
export async function findBlob(
  source: Searchable & Pick<Source, 'refs'>,
  blob: string,
  hidden: readonly Commit[]
): Promise<{ commit: Commit; path: string }> {
  const head = source.refs.get('HEAD')
  if (!head) {
    throw new MilepostError(
      'unknown-revision',
      `cannot search for blob '${blob}' on an unborn branch`,
      'Check out a commit first.'
    )
  }
  const history = await source.fetchAsNeeded(() => ancestors(source.graph, source.commitsAmong([head.id])))
  const last = new Set(ancestors(source.graph, hidden))
  const oldestFirst = history.reverse().sort((a, b) => Number(last.has(a)) - Number(last.has(b)))
  const pathIn = blobFinder(source.reader.tree, blob)
  for (let start = 0, size = FIRST_BATCH; start < oldestFirst.length; start += size, size *= 2) {
    const batch = oldestFirst.slice(start, start + size)
    const trees = await source.trees.ofCommits(batch)
    for (const commit of batch) {
      const path = await source.fetchAsNeeded(() => pathIn(trees.get(commit) as string))
      if (path !== undefined) return { commit, path }
    }
  }
  throw new MilepostError(
    'unknown-revision',
    `blob '${blob}' not reachable from HEAD`,
    'Check out a commit that has it in its history.'
  )
}
