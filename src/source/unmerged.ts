import { isBuiltCommit, isCommit } from '../ci/build.js'
import type { NotMerged, PullRequest } from '../ci/event.js'
import { FETCHED_PULL_REFS, headRefsOf, PULL_REFS, pullNumberIn, trialKindOf } from '../ci/refs.js'
import { BRANCHES, type BranchTip } from '../git/formats/ref.js'
import type { Commit } from '../git/history/commit-graph.js'
import { isInHistory } from '../git/history/first-containing.js'
import { isSameRepository } from '../git/remote/address.js'
import type { Source } from './source.js'

/** A commit that is not merged. Its files and messages are whatever the author of a pull request made them. */
export interface UnmergedCommit {
  reason: NotMerged
  /** The pull request's target branch, or else the default branch. Undefined if the server has neither. */
  targetBranch: BranchTip | undefined
}

/** Gives undefined for a commit that is on one of the project's own branches. */
export async function findUnmerged(
  source: Source,
  commit: Commit,
  commitIsh: string | undefined
): Promise<UnmergedCommit | undefined> {
  const reason = await whyNotMerged(source, commit, commitIsh)
  if (!reason) return undefined
  const { remoteHead } = source.refs
  const pull = reason.kind === 'pull-request' ? reason.pull : source.workflow.build.pullRequest
  const name = pull?.baseBranch
  const tip = name && (await tipOf(source, name))
  if (name && tip) return { reason, targetBranch: { name, id: tip } }
  const defaultName = remoteHead?.target?.slice(BRANCHES.length) ?? 'HEAD'
  return { reason, targetBranch: remoteHead && { name: defaultName, id: remoteHead.id } }
}

/** Says so if the commit is a pull request's or a merge queue's, and has not landed. */
async function whyNotMerged(
  source: Source,
  commit: Commit,
  commitIsh: string | undefined
): Promise<NotMerged | undefined> {
  const id = source.graph.id(commit)
  const { build } = source.workflow
  const named = build.pullRequest
  if (named?.mergeId === id) return undefined
  const names = refsLeadingTo(source, id, commitIsh)
  const trial = (isBuiltCommit(build, id, commitIsh) ? build.trial : undefined) ?? trialKindOf(names)
  if (trial) return { kind: trial }

  // A system starts a job for a branch only at a commit of that branch.
  if (build.branch && isCommit(build.commit, id) && !isCommit(named?.headId, id)) return undefined
  const number = names.map(pullNumberIn).find(Boolean)
  const pull = number && number !== named?.number ? { number } : named
  if (!pull || (await hasLanded(source, id, pull))) return undefined
  if (await isMergedByJob(source, commit, pull)) return { kind: 'trial-merge' }
  return { kind: 'pull-request', pull: { ...pull, number: await findPullNumber(source, pull) } }
}

/** Under a system that merges in the checkout, any merge but the pull request's own head is a trial merge. */
async function isMergedByJob({ graph, remote }: Source, commit: Commit, pull: PullRequest): Promise<boolean> {
  if (!pull.mayBeTrialMerge || graph.parents(commit).length < 2) return false
  const id = graph.id(commit)
  if (pull.headId) return !isCommit(pull.headId, id)
  const refs = (await remote?.listRefs([BRANCHES, ...headRefsOf(pull.number)])) ?? []
  return !refs.some((ref) => ref.id === id)
}

/**
 * The refs by which the run came to the commit. A merge queue's commit is merged unchanged, so a queue's branch that
 * is left in the checkout proves nothing, and is not among them.
 */
function refsLeadingTo(
  { repository, workflow }: Source,
  id: string,
  commitIsh: string | undefined
): string[] {
  const pulls = repository?.refs.list(FETCHED_PULL_REFS).filter((ref) => ref.id === id) ?? []
  const { subject } = workflow.event
  return [
    isBuiltCommit(workflow.build, id, commitIsh) ? workflow.ref : undefined,
    subject?.id === id && workflow.sha !== id ? subject.branch : undefined,
    commitIsh,
    workflow.ref || commitIsh ? undefined : repository?.refs.symbolicTarget('HEAD'),
    ...pulls.map(({ name }) => name)
  ].flatMap((name) => name ?? [])
}

/**
 * Whether the commit is on the default branch or on the pull request's target. The newest commit of any other branch
 * counts too, unless that is the pull request's own.
 */
async function hasLanded(source: Source, id: string, pull: PullRequest): Promise<boolean> {
  const baseTip = pull.baseBranch && (await tipOf(source, pull.baseBranch))
  const tips = [baseTip, source.refs.remoteHead?.id]
  if (await source.fetchAsNeeded(() => tips.some((tip) => isInHistory(source, tip, id)))) return true
  if (isCommit(pull.headId, id)) return false

  const headRefs = headRefsOf(pull.number)
  const refs = (await source.remote?.listRefs([BRANCHES, ...headRefs])) ?? []
  const head = refs.find(({ name }) => headRefs.includes(name))?.id
  const branches = refs.filter((ref) => ref.name.startsWith(BRANCHES) && ref.id === id)
  // Without the pull request's ref or its branch's name, its own branch cannot be told from the others.
  const knowsHead = head !== undefined || pull.headBranch !== undefined
  return knowsHead && head !== id && branches.some(({ name }) => name !== `${BRANCHES}${pull.headBranch}`)
}

/** Whether the server has the commit on this branch, and the branch is more than the pull request's own. */
export async function isOnBranch(
  source: Source,
  id: string,
  branch: string,
  pull: PullRequest
): Promise<boolean> {
  const { workflow, remote, refs } = source
  // If the job cloned the fork, the pull request's author has named all of the server's branches.
  const isOtherServer =
    workflow.repository && remote && !isSameRepository(workflow.repository, remote.address)
  if (isOtherServer && isCommit(pull.headId, id)) return false
  const isTarget = branch === pull.baseBranch || BRANCHES + branch === refs.remoteHead?.target
  if (!isTarget && branch === pull.headBranch) return false
  const tip = await tipOf(source, branch)
  if (!(await source.fetchIfPossible(() => isInHistory(source, tip, id)))) return false
  return isTarget || hasLanded(source, id, pull)
}

/** The newest commit of a branch on the server. The default branch's came with the tags, and costs no request. */
export async function tipOf({ refs, remote }: Source, branch: string): Promise<string | undefined> {
  if (refs.supposedTips.has(branch)) return refs.supposedTips.get(branch)
  const name = BRANCHES + branch
  if (refs.remoteHead?.target === name) return refs.remoteHead.id
  return (await remote?.listRefs([name]))?.find((ref) => ref.name === name)?.id
}

/** If the event gives only the pull request's head, the server's refs show its number. Of several, the latest counts. */
export async function findPullNumber(
  { remote }: Source,
  { number, headId }: PullRequest
): Promise<number | undefined> {
  if (number || !headId || !remote) return number
  const refs = (await remote.listRefs(PULL_REFS)).filter(({ id }) => isCommit(headId, id))
  return refs
    .flatMap(({ name }) => pullNumberIn(name) ?? [])
    .sort((a, b) => b - a)
    .at(0)
}
