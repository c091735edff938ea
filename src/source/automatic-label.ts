import { pullNumberIn } from '../ci/event.js'
import { branchOfJob, currentBranch, isDefaultBranch, type RunContext } from './branches.js'
import { findPullNumber } from './pull-number.js'
import type { Source } from './source.js'

/** What `label: auto` stands for: `pr-12`, a branch's name, or nothing on the default branch and on a tag. */
export async function automaticLabel(
  source: RunContext & Pick<Source, 'remote'>,
  id: string,
  commitIsh: string | undefined
): Promise<string> {
  const { workflow } = source
  const pull = workflow.event.pullRequest
  if (pull && (!pull.isMerged || pullNumberIn(workflow.ref ?? ''))) {
    const number = await findPullNumber(source.remote, pull)
    if (number) return `pr-${number}`
    if (pull.headId === id && pull.headBranch) return pull.headBranch
  }
  const branch = workflow.triggeringTag
    ? undefined
    : (currentBranch(source, id, commitIsh) ?? branchOfJob(workflow))
  return branch === undefined || isDefaultBranch(source, branch) ? '' : branch
}
