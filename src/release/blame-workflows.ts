import { asMilepostError, MilepostError } from '../errors/milepost-error.js'
import { BRANCHES } from '../git/formats/ref.js'
import { findObject } from '../source/find-object.js'
import type { Source } from '../source/source.js'

const WORKFLOWS = '.github/workflows'

/**
 * GitHub takes a new ref on a commit whose workflow files no branch has for a change to those files, and
 * refuses it in the same words as a token that may not write. This gives the error its true remedy.
 */
export async function blameWorkflows(source: Source, id: string, error: unknown): Promise<Error> {
  const failure = asMilepostError(error)
  if (failure.code !== 'access-denied' || !failure.problem.includes('HTTP 403')) return failure
  const isTheCause =
    /workflow/i.test(failure.problem.split('HTTP 403')[1]) ||
    (await isBehindWorkflowChange(source, id).catch(() => false))
  if (!isTheCause) return failure
  const remedy = `The files in ${WORKFLOWS} have changed since this commit, and to tag it takes the workflows permission, which a workflow's own token never has. Release from the branch's newest commit, or give a token that has that permission.`
  return new MilepostError('access-denied', failure.problem, remedy)
}

async function isBehindWorkflowChange(source: Source, id: string): Promise<boolean> {
  const tips = (await source.upstream?.listRefs(['HEAD', BRANCHES])) ?? []
  const tip = tips.find(({ name }) => name === source.workflow.ref) ?? tips.at(0)
  if (!tip || tips.some((ref) => ref.id === id)) return false
  const workflowsAt = async (commit: string): Promise<string | undefined> =>
    (await findObject(source, `${commit}:${WORKFLOWS}`, source.journal.warn))?.id
  return (await workflowsAt(id)) !== (await workflowsAt(tip.id))
}
