import { hasCode, MilepostError } from '../errors/milepost-error.js'
import { BRANCHES, TAGS } from '../git/formats/ref.js'
import type { Source } from './source.js'

/**
 * Rethrows an error, with the real cause added if HEAD has no commit. Git's own message for that case
 * suggests a misspelling or a missing tag.
 */
export async function explainEmptyRepository(
  error: unknown,
  source: Pick<Source, 'refs' | 'repository' | 'upstream'>
): Promise<never> {
  if (!hasCode(error, 'unknown-revision', 'no-tag') || source.refs.get('HEAD')) throw error
  const refs = source.repository?.refs.list('refs/') ?? (await source.upstream?.listRefs([BRANCHES, TAGS]))
  if (refs?.length) throw error.withHint('HEAD is on a branch that has no commit yet.')
  throw new MilepostError(
    error.code,
    error.problem,
    'The repository is empty: it has no commits. Make one first.'
  )
}
