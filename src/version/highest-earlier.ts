import type { Commit, History } from '../git/history/commit-graph.js'
import { firstContaining } from '../git/history/first-containing.js'
import { highestFirst, type VersionTag } from './tags/version-tags.js'

/** The answer is nearly always among the highest few tags, so only their commits are fetched at first. */
const FIRST_BATCH = 8

/** The highest of the tags whose commit is older than `commit` or in its history. */
export function highestEarlier(
  { graph, commitsAmong }: History,
  tags: readonly VersionTag[],
  commit: Commit,
  { firstBatch = FIRST_BATCH, counts }: { firstBatch?: number; counts?: (tag: VersionTag) => boolean } = {}
): VersionTag | undefined {
  const sorted = tags.toSorted(highestFirst)
  for (let start = 0, size = firstBatch; start < sorted.length; start += size, size *= 250) {
    const batch = sorted.slice(start, start + size)
    const commits = new Set(commitsAmong(batch.map(({ ref }) => ref.peeled)))
    const found = batch.find((tag) => {
      const tagged = graph.commit(tag.ref.peeled)
      if (!commits.has(tagged) || tagged === commit) return false
      const isEarlier =
        graph.date(tagged) < graph.date(commit) || firstContaining(graph, [commit], tagged) !== undefined
      return isEarlier && (counts?.(tag) ?? true)
    })
    if (found) return found
  }
  return undefined
}
