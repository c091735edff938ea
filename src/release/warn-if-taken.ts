import { setting } from '../errors/remedies.js'
import { tagName } from '../git/formats/ref.js'
import type { Searchable } from '../source/source.js'
import { quote } from '../text/printable.js'
import type { Outline } from './outline.js'
import { findTaken } from './rules/find-taken.js'
import { tagContaining } from './rules/tag-containing.js'

/** Warns if another commit already has the next version, unless this is simply an old commit that is in it. */
export async function warnIfTaken(source: Searchable, { versions, plan }: Outline): Promise<void> {
  const { commit } = versions
  const taken = plan.bump === 'none' ? undefined : findTaken(versions, plan)
  if (!taken || taken.peeled === source.graph.id(commit)) return
  const problem = `next-tag is taken: ${quote(tagName(taken))} is on another commit`
  if (await source.completeIfPossible(() => tagContaining(source, [taken], commit))) {
    return source.journal.note(`${problem}, which comes after this one.`)
  }
  source.journal.warn(
    `${problem}. Bring that commit into this branch, or set ${setting('base', 'highest')} or a larger bump.`
  )
}
