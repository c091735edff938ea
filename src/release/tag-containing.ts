import { type PeeledRef, tagName } from '../git/formats/ref.js'
import type { Commit } from '../git/history/commit-graph.js'
import { firstContaining } from '../git/history/first-containing.js'
import { commitsAmong } from '../source/find-object.js'
import type { Source } from '../source/source.js'

/** The name of the first of the tags whose history has the commit, and that is not on the commit itself. */
export function tagContaining(
  source: Source,
  refs: readonly PeeledRef[],
  commit: Commit
): Promise<string | undefined> {
  const { graph } = source
  return source.completeIfPossible(() => {
    const tips = commitsAmong(
      source,
      refs.map(({ peeled }) => peeled)
    ).filter((tip) => tip !== commit)
    const tip = firstContaining(graph, tips, commit)
    return refs
      .filter(({ peeled }) => graph.commit(peeled) === tip)
      .map(tagName)
      .at(0)
  })
}
