import { type PeeledRef, tagName } from '../git/formats/ref.js'
import type { Commit, History } from '../git/history/commit-graph.js'
import { firstContaining } from '../git/history/first-containing.js'

/** The name of the first of the tags whose history has the commit, and that is not on the commit itself. */
export function tagContaining(
  { graph, commitsAmong }: History,
  refs: readonly PeeledRef[],
  commit: Commit
): string | undefined {
  const tips = commitsAmong(refs.map(({ peeled }) => peeled)).filter((tip) => tip !== commit)
  const tip = firstContaining(graph, tips, commit)
  const ref = refs.find(({ peeled }) => graph.commit(peeled) === tip)
  return ref && tagName(ref)
}
