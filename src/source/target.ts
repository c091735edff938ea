import { pullNumberIn, type PullRequest } from '../ci/event.js'
import { isRunCommit, type Workflow } from '../ci/workflow.js'
import { inActionOr, setting } from '../errors/remedies.js'
import { BRANCHES, REMOTE_BRANCHES } from '../git/formats/ref.js'
import type { Commit } from '../git/history/commit-graph.js'
import { originOf } from '../git/repository/repository.js'
import { printable } from '../text/printable.js'
import type { Source } from './source.js'
import { findPullNumber, type UnmergedCommit } from './unmerged.js'

/** A branch, by its name without refs/heads/. */
export interface Branch {
  name: string
  isDefault: boolean
}

export const USUAL_DEFAULTS = ['main', 'master', 'trunk']

/** What a run is for: a commit, and the branch, the pull request or the tag by which it came to that commit. */
export class Target {
  readonly id: string
  /** The commit's branch: the event's, the one that `commit-ish` names, or the one that is checked out. */
  readonly branch: Branch | undefined
  /** The same, or else the branch that the CI system builds, although `commit-ish` may have chosen another commit. */
  readonly likelyBranch: Branch | undefined
  /** A commit with no known branch counts if it is the default branch's newest. */
  readonly isOnDefaultBranch: boolean
  /** Whether the run began because this very commit reached its branch, by a push or a merge. */
  readonly isPushed: boolean
  readonly pullRequest: PullRequest | undefined
  /** The full name of the tag whose push began the run. */
  readonly tag: string | undefined
  /** Set if the run may create tags and the commit is not merged. Other runs do not pay for finding out. */
  unmerged: UnmergedCommit | undefined

  /** With `isBlob`, `commit-ish` names a file's content, and `commit` is the first commit that has it. */
  constructor(
    private readonly source: Source,
    readonly commit: Commit,
    readonly commitIsh: string | undefined,
    readonly isBlob: boolean
  ) {
    const { workflow, refs, graph } = source
    const { subject, pullRequest } = workflow.event
    this.id = graph.id(commit)
    this.branch = this.named(this.findBranch())
    this.likelyBranch = this.branch ?? this.named(branchOfJob(workflow))
    this.isOnDefaultBranch = this.branch?.isDefault ?? refs.remoteHead?.id === this.id
    const isWorkflowsPush =
      workflow.sha === this.id && workflow.ref === `${BRANCHES}${this.likelyBranch?.name}`
    this.isPushed = subject ? subject.id === this.id : isWorkflowsPush
    this.pullRequest = pullRequest
    this.tag = workflow.triggeringTag
  }

  /** What `label: auto` stands for: `pr-12`, a branch's name, or nothing on the default branch and on a tag. */
  async automaticLabel(): Promise<string> {
    const { pullRequest: pull, likelyBranch: branch } = this
    if (pull && (!pull.isMerged || pullNumberIn(this.source.workflow.ref ?? ''))) {
      const number = await findPullNumber(this.source, pull)
      if (number) return `pr-${number}`
      if (pull.headId === this.id && pull.headBranch) return pull.headBranch
    }
    return this.tag || !branch || branch.isDefault ? '' : branch.name
  }

  /** Says so in the log whenever the commit may not be the one that the user has in mind. */
  noteIfUnexpected(): void {
    const { id, commitIsh } = this
    const { workflow, repository, remote, journal } = this.source
    const { sha } = workflow
    const notThisRuns = sha && sha !== id ? `, and not this run's commit, GITHUB_SHA ${printable(sha)}` : ''
    if (commitIsh) {
      if (notThisRuns) journal.note(`The commit ${id} is the one that commit-ish names${notThisRuns}.`)
    } else if (!repository && sha !== id) {
      journal.note(
        `The commit ${id} is taken from the remote's HEAD at ${remote?.address.url}${notThisRuns}.`
      )
    } else if (notThisRuns) {
      const remedy = `If this job checked nothing out, an earlier job left it: set ${setting('commit-ish', inActionOr('${{ github.sha }}', '$GITHUB_SHA'))}.`
      journal.note(`The commit ${id} is the checkout's HEAD${notThisRuns}. ${remedy}`)
    }
  }

  private findBranch(): string | undefined {
    const { id, commitIsh } = this
    const { workflow, repository, refs } = this.source
    const { subject } = workflow.event
    if (subject?.id === id) return subject.branch
    if (workflow.ref && isRunCommit(workflow, id, commitIsh)) return branchOf(workflow.ref)
    if (!commitIsh || commitIsh === 'HEAD') {
      return branchOf(repository ? repository.refs.symbolicTarget('HEAD') : refs.remoteHead?.target)
    }
    const name = commitIsh.replace(/^(refs\/heads|(refs\/remotes\/)?origin)\//, '')
    return (refs.get(BRANCHES + name) ?? refs.get(`${REMOTE_BRANCHES}origin/${name}`)) ? name : undefined
  }

  /** Where nothing says which branch is the default one, the usual names count. */
  private named(name: string | undefined): Branch | undefined {
    if (name === undefined) return undefined
    const { workflow, repository, refs } = this.source
    const tracking = repository && `${REMOTE_BRANCHES}${originOf(repository)?.name}/`
    const defaultName = [
      branchOf(refs.remoteHead?.target),
      workflow.event.defaultBranch,
      workflow.env.CI_DEFAULT_BRANCH,
      tracking && repository.refs.symbolicTarget(`${tracking}HEAD`)?.slice(tracking.length)
    ].find(Boolean)
    return { name, isDefault: defaultName ? name === defaultName : USUAL_DEFAULTS.includes(name) }
  }
}

/** The branch that the CI system says it builds, whichever commit is checked out. */
function branchOfJob({ ref, env }: Workflow): string | undefined {
  return branchOf(ref ?? env.BUILD_SOURCEBRANCH) ?? env.CI_COMMIT_BRANCH
}

function branchOf(ref: string | undefined): string | undefined {
  return ref?.startsWith(BRANCHES) ? ref.slice(BRANCHES.length) : undefined
}
