import { pullNumberIn, type PullRequest } from '../ci/event.js'
import { isRunCommit } from '../ci/workflow.js'
import { BRANCHES } from '../git/formats/ref.js'
import type { BranchTip, RunContext } from '../source/branches.js'
import { findPullNumber } from '../source/pull-number.js'
import type { Searchable, Source } from '../source/source.js'
import { isInHistory } from './branch-facts.js'
import { tipOf } from './read-branch-facts.js'
import type { NotMerged } from './tag-facts.js'

type Context = Searchable & RunContext & Pick<Source, 'remote'>

const TRIAL_MERGE = /(^|\/)pull\/\d+\/merge$/
const MERGE_QUEUE = /(^|\/)gh-readonly-queue\//

/** A commit that is not merged. Its files and messages are whatever the author of a pull request made them. */
export interface UnmergedCommit {
  reason: NotMerged
  /** The pull request's target branch, or else the default branch. Undefined if the server has neither. */
  target: BranchTip | undefined
}

/** Gives undefined for a commit that is on one of the project's own branches. */
export async function findUnmerged(
  source: Context,
  id: string,
  commitIsh: string | undefined
): Promise<UnmergedCommit | undefined> {
  const reason = await whyNotMerged(source, id, commitIsh)
  if (!reason) return undefined
  const { remoteHead } = source.refs
  const pull = reason.kind === 'pull-request' ? reason.pull : source.workflow.event.pullRequest
  const name = pull?.baseBranch
  const tip = name && (await tipOf(source, name))
  if (name && tip) return { reason, target: { name, id: tip } }
  const defaultName = remoteHead?.target?.slice(BRANCHES.length) ?? 'HEAD'
  return { reason, target: remoteHead && { name: defaultName, id: remoteHead.id } }
}

/** Says so if the commit is a pull request's or a merge queue's, and has not landed. */
async function whyNotMerged(
  source: Context,
  id: string,
  commitIsh: string | undefined
): Promise<NotMerged | undefined> {
  const { workflow } = source
  const named = workflow.event.pullRequest
  if (named?.mergeId === id) return undefined
  const names = refsLeadingTo(source, id, commitIsh)
  if (names.some((name) => TRIAL_MERGE.test(name))) return { kind: 'trial-merge' }
  if (names.some((name) => MERGE_QUEUE.test(name))) return { kind: 'merge-queue' }

  // GitHub starts a run for a branch only at a commit of that branch.
  if (workflow.sha === id && workflow.ref?.startsWith(BRANCHES) && named?.headId !== id) return undefined
  const number = names.map(pullNumberIn).find(Boolean)
  const pull = number && number !== named?.number ? { number } : named
  if (!pull || (await hasLanded(source, id, pull))) return undefined
  return { kind: 'pull-request', pull: { ...pull, number: await findPullNumber(source.remote, pull) } }
}

/** The names under which the run came to the commit. A merge queue's commit lands as it is, so its leftover refs prove nothing. */
function refsLeadingTo(
  { repository, workflow }: RunContext,
  id: string,
  commitIsh: string | undefined
): string[] {
  const pulls = repository?.refs.list('refs/remotes/pull/').filter((ref) => ref.id === id) ?? []
  const { subject } = workflow.event
  return [
    isRunCommit(workflow, id, commitIsh) ? workflow.ref : undefined,
    subject?.id === id && workflow.sha !== id ? subject.branch : undefined,
    commitIsh,
    workflow.ref || commitIsh ? undefined : repository?.refs.symbolicTarget('HEAD'),
    ...pulls.map(({ name }) => name)
  ].flatMap((name) => name ?? [])
}

/** Whether the commit is on the default branch or the pull request's base, or is the tip of a branch that the pull request has no part in. */
async function hasLanded(source: Context, id: string, pull: PullRequest): Promise<boolean> {
  const baseTip = pull.baseBranch && (await tipOf(source, pull.baseBranch))
  const tips = [baseTip, source.refs.remoteHead?.id]
  if (await source.fetchAsNeeded(() => tips.some((tip) => isInHistory(source, tip, id)))) return true
  if (pull.headId === id) return false

  const headRef = `refs/pull/${pull.number}/head`
  const refs = (await source.remote?.listRefs([BRANCHES, headRef])) ?? []
  const head = refs.find(({ name }) => name === headRef)?.id
  const branches = refs.filter((ref) => ref.name.startsWith(BRANCHES) && ref.id === id)
  // Without the pull request's ref or its branch's name, its own branch cannot be told from the others.
  const knowsHead = head !== undefined || pull.headBranch !== undefined
  return knowsHead && head !== id && branches.some(({ name }) => name !== `${BRANCHES}${pull.headBranch}`)
}
