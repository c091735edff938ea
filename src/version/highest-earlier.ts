import type { Commit } from '../git/history/commit-graph.js'
import { firstContaining } from '../git/history/first-containing.js'
import { commitsAmong } from '../source/find-object.js'
import type { Source } from '../source/source.js'
import { highestFirst, type VersionTag } from './rules/version-tags.js'

const FIRST_BATCH = 8

/** The highest of the tags whose commit is older than `commit` or in its history. Call it within `complete`. */
export function highestEarlier(
  source: Source,
  tags: readonly VersionTag[],
  commit: Commit,
  firstBatch: number = FIRST_BATCH
): VersionTag | undefined {
  const { graph } = source
  const sorted = tags.toSorted(highestFirst)
  for (let start = 0, size = firstBatch; start < sorted.length; start += size, size *= 250) {
    const batch = sorted.slice(start, start + size)
    const commits = new Set(
      commitsAmong(
        source,
        batch.map(({ ref }) => ref.peeled)
      )
    )
    const found = batch.find(({ ref }) => {
      const tagged = graph.commit(ref.peeled)
      if (!commits.has(tagged) || tagged === commit) return false
      return graph.date(tagged) < graph.date(commit) || firstContaining(graph, [commit], tagged) !== undefined
    })
    if (found) return found
  }
  return undefined
}
