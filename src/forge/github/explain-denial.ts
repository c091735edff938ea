import { MilepostError } from '../../errors/milepost-error.js'
import type { RepositoryView } from '../tags.js'
import { ApiDenial } from './api-failure.js'

const WORKFLOWS = '.github/workflows'

/**
 * GitHub counts a tag on a commit whose workflow files differ from every branch's as a change to those files.
 * It refuses that in the same words as a token that may not write, so this finds out which it is, and corrects the remedy.
 */
export async function explainDenial(
  failure: unknown,
  id: string,
  repository: RepositoryView
): Promise<unknown> {
  if (!(failure instanceof ApiDenial) || failure.status !== 403) return failure
  const isTheCause =
    /workflow/i.test(failure.serverMessage) ||
    (await isBehindWorkflowChange(repository, id).catch(() => false))
  if (!isTheCause) return failure
  const remedy = `The files in ${WORKFLOWS} have changed since this commit, so tagging it needs the workflows permission, which a workflow's own token never has. Release from the branch's newest commit, or give a token that has that permission.`
  return new MilepostError('access-denied', failure.problem, remedy)
}

async function isBehindWorkflowChange(repository: RepositoryView, id: string): Promise<boolean> {
  const tips = await repository.listTips()
  const tip = tips.find(({ name }) => name === repository.runRef) ?? tips.at(0)
  if (!tip || tips.some((ref) => ref.id === id)) return false
  return (await repository.idAt(id, WORKFLOWS)) !== (await repository.idAt(tip.id, WORKFLOWS))
}
