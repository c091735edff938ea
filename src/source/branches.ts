import { isRunCommit, type Workflow } from '../ci/workflow.js'
import { BRANCHES, REMOTE_BRANCHES } from '../git/formats/ref.js'
import { originOf } from '../git/repository/repository.js'
import type { Source } from './source.js'

/** What tells which branch a run is about. */
export type RunContext = Pick<Source, 'workflow' | 'repository' | 'refs'>

/** A branch, by its name without refs/heads/, and its newest commit on the server. */
export interface BranchTip {
  name: string
  id: string
}

export const USUAL_DEFAULTS = ['main', 'master', 'trunk']

/** The branch that the run is about, without refs/heads/: the workflow's, the one named, or the one checked out. */
export function currentBranch(
  { workflow, repository, refs }: RunContext,
  id: string,
  commitIsh: string | undefined
): string | undefined {
  const { subject } = workflow.event
  if (subject?.id === id) return subject.branch
  if (workflow.ref && isRunCommit(workflow, id, commitIsh)) return branchOf(workflow.ref)
  if (!commitIsh || commitIsh === 'HEAD') {
    return branchOf(repository ? repository.refs.symbolicTarget('HEAD') : refs.remoteHead?.target)
  }
  const name = commitIsh.replace(/^(refs\/heads|(refs\/remotes\/)?origin)\//, '')
  return (refs.get(BRANCHES + name) ?? refs.get(`${REMOTE_BRANCHES}origin/${name}`)) ? name : undefined
}

/** Where nothing says which is the default branch, it goes by the name. */
export function isDefaultBranch({ workflow, repository, refs }: RunContext, branch: string): boolean {
  const tracking = repository && `${REMOTE_BRANCHES}${originOf(repository)?.name}/`
  const known = [
    refs.remoteHead?.target?.slice(BRANCHES.length),
    workflow.event.defaultBranch,
    workflow.env.CI_DEFAULT_BRANCH,
    tracking && repository.refs.symbolicTarget(`${tracking}HEAD`)?.slice(tracking.length)
  ].find(Boolean)
  return known ? known === branch : USUAL_DEFAULTS.includes(branch)
}

/** A commit on no known branch counts if it is the default branch's tip. */
export function isOnDefaultBranch(source: RunContext, id: string, commitIsh: string | undefined): boolean {
  const branch = currentBranch(source, id, commitIsh)
  return branch === undefined ? source.refs.remoteHead?.id === id : isDefaultBranch(source, branch)
}

/** The branch that the CI system says it builds, whichever commit is checked out. */
export function branchOfJob({ ref, env }: Pick<Workflow, 'ref' | 'env'>): string | undefined {
  return branchOf(ref ?? env.BUILD_SOURCEBRANCH) ?? env.CI_COMMIT_BRANCH
}

function branchOf(ref: string | undefined): string | undefined {
  return ref?.startsWith(BRANCHES) ? ref.slice(BRANCHES.length) : undefined
}
