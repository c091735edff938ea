import { isBuiltCommit, isCommit, nameIn } from '../ci/build.js'
import type { PullRequest } from '../ci/event.js'
import { pullNumberIn } from '../ci/refs.js'
import { inActionOr, setting } from '../errors/remedies.js'
import { BRANCHES, type BranchTip, isValidRefName, REMOTE_BRANCHES, TAGS } from '../git/formats/ref.js'
import type { Commit } from '../git/history/commit-graph.js'
import { originOf } from '../git/repository/repository.js'
import { printable } from '../text/printable.js'
import type { Source } from './source.js'
import { findPullNumber, isOnBranch, type UnmergedCommit } from './unmerged.js'

/** A branch, by its name without refs/heads/. */
export interface Branch {
  name: string
  isDefault: boolean
  /** Whether it is the default branch, or has one of the usual names for that, as main has in gitflow. */
  isMainline: boolean
}

const USUAL_DEFAULTS = ['main', 'master', 'trunk']

/** What a run is for: a commit, and the branch, the pull request or the tag by which it came to that commit. */
export class Target {
  readonly id: string
  /**
   * The commit's branch: the CI system's, the one that `commit-ish` names, or the one that is checked out. It is never
   * a name that a pull request's author chose.
   */
  readonly branch: Branch | undefined
  /** The same, or else the branch that the CI system builds, although `commit-ish` may have chosen another commit. */
  readonly likelyBranch: Branch | undefined
  /** The branch whose release line and settings apply. For a pull request that is its target, and never its own. */
  readonly destination: Branch | undefined
  /** A commit with no known branch counts if it is the default branch's newest. */
  readonly isOnDefaultBranch: boolean
  /** Whether the run began because this very commit reached its branch, by a push or a merge. */
  readonly isPushed: boolean
  readonly pullRequest: PullRequest | undefined
  /** The full name of the tag whose push began the run. */
  readonly tag: string | undefined
  /** The full name of the tag that `commit-ish` names, or else `tag`. It wins over the other tags on its commit. */
  readonly chosenTag: string | undefined
  /** Set if the run may create tags and the commit is not merged. Other runs do not pay for finding out. */
  unmerged: UnmergedCommit | undefined

  /** With `isBlob`, `commit-ish` names a file's content, and `commit` is the first commit that has it. */
  constructor(
    private readonly source: Source,
    readonly commit: Commit,
    readonly commitIsh: string | undefined,
    readonly isBlob: boolean,
    branchName: string | undefined
  ) {
    const { workflow, refs, graph } = source
    const { build } = workflow
    const { subject } = workflow.event
    this.id = graph.id(commit)
    this.branch = this.named(branchName)
    this.likelyBranch = this.branch ?? this.named(build.branch)
    this.destination = this.branch ?? this.named(build.pullRequest?.baseBranch)
    this.isOnDefaultBranch = this.branch?.isDefault ?? refs.remoteHead?.id === this.id
    const isWorkflowsPush = workflow.sha === this.id && build.ref === `${BRANCHES}${this.likelyBranch?.name}`
    this.isPushed = subject ? subject.id === this.id : isWorkflowsPush
    this.pullRequest = build.pullRequest
    this.tag = build.tag
    const named = commitIsh?.replace(/^(refs\/)?tags\/|\^(0|\{(commit)?\})$/g, '')
    this.chosenTag = named && isValidRefName(TAGS + named) && refs.get(TAGS + named) ? TAGS + named : this.tag
  }

  /** The branches that may release lines of their own. The default branch's name is never read. */
  otherBranches(): BranchTip[] {
    const isOther = ({ name }: BranchTip): boolean =>
      name !== this.destination?.name && !this.named(name)?.isDefault
    return this.source.refs.branches().filter(isOther)
  }

  /** What `label: auto` stands for: `pr-12`, a branch's name, or nothing on the default branch and on a tag. */
  async automaticLabel(): Promise<string> {
    const { pullRequest: pull, likelyBranch: branch } = this
    const isBranchsJob = this.branch !== undefined && this.branch.name === pull?.mayBeOn
    if (pull && !isBranchsJob && (!pull.isMerged || pullNumberIn(this.source.workflow.build.ref))) {
      const number = await findPullNumber(this.source, pull)
      if (number) return `pr-${number}`
      if (isCommit(pull.headId, this.id) && pull.headBranch) return pull.headBranch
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

  /** Where nothing says which branch is the default one, the usual names count. */
  named(name: string | undefined): Branch | undefined {
    if (name === undefined) return undefined
    const { workflow, repository, refs } = this.source
    const tracking = repository && `${REMOTE_BRANCHES}${originOf(repository)?.name}/`
    const defaultName = [
      nameIn(BRANCHES, refs.remoteHead?.target),
      workflow.build.defaultBranch,
      tracking && repository.refs.symbolicTarget(`${tracking}HEAD`)?.slice(tracking.length)
    ].find(Boolean)
    const isDefault = defaultName ? name === defaultName : USUAL_DEFAULTS.includes(name)
    return { name, isDefault, isMainline: isDefault || USUAL_DEFAULTS.includes(name) }
  }
}

/** The name for `Target.branch`. Only a pull request's run may need a request for it. */
export async function findBranch(
  source: Source,
  id: string,
  commitIsh: string | undefined
): Promise<string | undefined> {
  const { build, event, ref } = source.workflow
  if (event.subject?.id === id) return event.subject.branch
  const pull = build.pullRequest
  const isBuilt = isBuiltCommit(build, id, commitIsh)
  // Where the system names no commit, the job may have checked out another branch. Only GITHUB_REF overrules that.
  const isCertain = isBuilt && (build.commit ? (build.ref ?? build.branch) : ref && !pull)
  if (isCertain) return isCommit(pull?.headId, id) ? undefined : build.branch

  const local = localBranch(source, commitIsh)
  if (!pull) return local ?? (isBuilt ? build.branch : undefined)
  // The checkout's branch may be a fork's `main`, or the project's with the pull request merged into it.
  const claimed = (isBuilt ? pull.mayBeOn : undefined) ?? local
  return claimed && (await isOnBranch(source, id, claimed, pull)) ? claimed : undefined
}

/** The branch that `commitIsh` names, or else the one that is checked out. */
function localBranch({ repository, refs }: Source, commitIsh: string | undefined): string | undefined {
  if (!commitIsh || commitIsh === 'HEAD') {
    return nameIn(BRANCHES, repository ? repository.refs.symbolicTarget('HEAD') : refs.remoteHead?.target)
  }
  const name = commitIsh.replace(/^(refs\/heads|(refs\/remotes\/)?origin)\//, '')
  return (refs.get(BRANCHES + name) ?? refs.get(`${REMOTE_BRANCHES}origin/${name}`)) ? name : undefined
}
