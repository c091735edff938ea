import { hasCode, MilepostError } from '../errors/milepost-error.js'
import { BRANCHES, TAGS } from '../git/formats/ref.js'
import type { Source } from './source.js'

/** Git's words for a HEAD that leads nowhere suggest a misspelling or a missing tag. This gives the cause. */
export async function explainEmptyRepository<T>(
  source: Source,
  use: (source: Source) => Promise<T>
): Promise<T> {
  try {
    return await use(source)
  } catch (error) {
    if (!hasCode(error, 'unknown-revision', 'no-tag') || source.refs.get('HEAD')) throw error
    const refs = source.repository?.refs.list('refs/') ?? (await source.upstream?.listRefs([BRANCHES, TAGS]))
    if (refs?.length) throw error.withHint('HEAD is on a branch that has no commit yet.')
    throw new MilepostError(
      error.code,
      error.problem,
      'The repository is empty: it has no commits. Make one first.'
    )
  }
}
