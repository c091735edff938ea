import { setting } from '../errors/remedies.js'
import { tagName } from '../git/formats/ref.js'
import { isHeldCommit } from '../git/history/commit-graph.js'
import { Missing } from '../git/history/missing.js'
import { isOnDefaultBranch, type RunContext } from '../source/branches.js'
import type { Searchable } from '../source/source.js'
import { quote } from '../text/printable.js'
import { findTaken } from './find-taken.js'
import type { Outline } from './outline.js'
import { tagContaining } from './tag-containing.js'

/** Warns if another commit already has the next version, unless this is simply an old commit that is in it. */
export async function warnIfTaken(
  source: Searchable & RunContext,
  { versions, plan }: Outline,
  commitIsh: string | undefined
): Promise<void> {
  const { commit } = versions
  const taken = plan.bump === 'none' ? undefined : findTaken(versions, plan)
  if (!taken || taken.peeled === source.graph.id(commit)) return
  const problem = `next-tag is taken: ${quote(tagName(taken))} is on another commit`
  const { graph } = source
  const isOnDefault = isOnDefaultBranch(source, graph.id(commit), commitIsh)
  const comesAfter = (): boolean => {
    try {
      return tagContaining(source, [taken], commit) !== undefined
    } catch (error) {
      // On the default branch a newer tag nearly always has the commit, and a download is too dear to choose a note over a warning.
      const isNewer =
        error instanceof Missing &&
        error.need.kind === 'history' &&
        graph.date(graph.commit(taken.peeled)) > graph.date(commit)
      if (isNewer && isOnDefault) return true
      throw error
    }
  }
  if (await source.completeIfPossible(comesAfter)) {
    return source.journal.note(`${problem}, which comes after this one.`)
  }
  // `base: highest` takes only a tag that is older than the commit.
  const other = graph.commit(taken.peeled)
  const isOlder =
    isHeldCommit(graph, other) &&
    graph.date(other) < graph.date(commit) &&
    versions.tags.versions.some(({ ref }) => ref === taken)
  const toCountIt = isOlder && versions.outermost.length > 0 ? `${setting('base', 'highest')} or ` : ''
  source.journal.warn(`${problem}. Bring that commit into this branch, or set ${toCountIt}a larger bump.`)
}
