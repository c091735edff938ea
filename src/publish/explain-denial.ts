import { MilepostError } from '../errors/milepost-error.js'
import { ApiDenial } from '../forge/github/api-failure.js'
import { BRANCHES } from '../git/formats/ref.js'
import { findObject, type Resolver } from '../source/find-object.js'
import type { Source } from '../source/source.js'

const WORKFLOWS = '.github/workflows'

/**
 * GitHub counts a tag on a commit whose workflow files differ from every branch's as a change to those files.
 * It refuses that in the same words as a token that may not write, so this finds out which it is, and corrects the remedy.
 */
export async function explainDenial(
  source: Resolver & Pick<Source, 'workflow'>,
  id: string,
  failure: unknown
): Promise<unknown> {
  if (!(failure instanceof ApiDenial) || failure.status !== 403) return failure
  const isTheCause =
    /workflow/i.test(failure.serverMessage) || (await isBehindWorkflowChange(source, id).catch(() => false))
  if (!isTheCause) return failure
  const remedy = `The files in ${WORKFLOWS} have changed since this commit, and to tag it takes the workflows permission, which a workflow's own token never has. Release from the branch's newest commit, or give a token that has that permission.`
  return new MilepostError('access-denied', failure.problem, remedy)
}

async function isBehindWorkflowChange(
  source: Resolver & Pick<Source, 'workflow'>,
  id: string
): Promise<boolean> {
  const tips = (await source.remote?.listRefs(['HEAD', BRANCHES])) ?? []
  const tip = tips.find(({ name }) => name === source.workflow.ref) ?? tips.at(0)
  if (!tip || tips.some((ref) => ref.id === id)) return false
  const workflowsAt = async (commit: string): Promise<string | undefined> =>
    (await findObject(source, `${commit}:${WORKFLOWS}`, source.journal.warn))?.id
  return (await workflowsAt(id)) !== (await workflowsAt(tip.id))
}
