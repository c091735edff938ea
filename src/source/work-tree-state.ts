import { MilepostError } from '../errors/milepost-error.js'
import { findChange } from '../git/repository/worktree/find-change.js'
import type { DescribeOptions } from '../options/options.js'
import { quote } from '../text/printable.js'
import type { Source } from './source.js'

export interface WorkTreeState {
  isDirty: boolean
  /** The suffix that describe appends, such as `-dirty`. */
  mark: string
}

export const CLEAN: WorkTreeState = { isDirty: false, mark: '' }

/** Checks the work tree for `dirty` and `broken`. If neither is set, the work tree is not read. */
export async function workTreeState(
  source: Source,
  options: Pick<DescribeOptions, 'dirty' | 'broken'>,
  hasRevisions: boolean
): Promise<WorkTreeState> {
  const markOf = (name: 'dirty' | 'broken'): string | undefined =>
    options[name] === true ? `-${name}` : options[name] === false ? undefined : options[name]
  const [dirty, broken] = [markOf('dirty'), markOf('broken')]
  if (dirty === undefined && broken === undefined) return CLEAN
  if (hasRevisions) {
    const problem = `option '--${dirty === undefined ? 'broken' : 'dirty'}' and commit-ishes cannot be used together`
    throw new MilepostError('bad-input', problem, 'It is about the work tree, so leave out one of the two.')
  }
  try {
    const path = await changedPath(source)
    if (path !== undefined) source.journal.note(`The work tree is dirty: ${quote(path)} has changed.`)
    return path === undefined ? CLEAN : { isDirty: true, mark: dirty ?? '-dirty' }
  } catch (error) {
    if (broken === undefined || !(error instanceof MilepostError) || error === source.remote?.failure) {
      throw error
    }
    source.journal.warn(`the work tree cannot be checked: ${error.problem}`)
    return { isDirty: true, mark: broken }
  }
}

/** A tracked path that differs from HEAD, if there is one. The work tree is read once in a run. */
export function changedPath(source: Source): Promise<string | undefined> {
  return (source.changedPath ??= readWorkTree(source))
}

async function readWorkTree(source: Source): Promise<string | undefined> {
  const { repository, reader } = source
  const workTree = repository?.workTree
  if (!workTree) {
    throw new MilepostError(
      'bad-input',
      'this operation must be run in a work tree',
      'Check the repository out, or leave out dirty.'
    )
  }
  return source.fetchAsNeeded(() => findChange(repository, workTree, reader))
}
