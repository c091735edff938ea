import { readTextIfPresent } from '../git/repository/files.js'
import { valueAt } from '../text/collections.js'
import { numberIn, type TrialKind } from './refs.js'

/** A pull request that the run is about. */
export interface PullRequest {
  /** GitHub does not give it to a `workflow_run` after a fork's pull request. */
  number?: number | undefined
  /** It may be abbreviated, so compare with `isCommit`. */
  headId?: string | undefined
  headBranch?: string | undefined
  baseBranch?: string | undefined
  /** A commit that the base branch had before the merge. On GitHub it may be older than the one that was merged into. */
  baseId?: string | undefined
  /** Undefined if the CI system does not give them. */
  labels?: readonly string[] | undefined
  /** `open` or `closed`, if it is known. A merged pull request is closed too. */
  state?: string | undefined
  isMerged?: boolean | undefined
  /** Once it is merged, the commit that the merge made on the base branch. */
  mergeId?: string | undefined
  /** A branch whose own job this may be, although the system names a pull request. Only the server can confirm it. */
  mayBeOn?: string | undefined
  /** Whether the CI system may have merged the head and the target in the checkout. */
  mayBeTrialMerge?: boolean | undefined
}

/** Why a commit may never be on a branch of the project. */
export type NotMerged = { kind: TrialKind } | { kind: 'pull-request'; pull: PullRequest }

/** What the event says that began a run on GitHub, Gitea or Forgejo. Every part may be absent. */
export interface RunEvent {
  isFork: boolean
  defaultBranch: string | undefined
  /** The repository's address for a browser, which need not be the one that the runner uses. It is unchecked. */
  webUrl: string | undefined
  pullRequest: PullRequest | undefined
  /** The branch and commit that the event is about, where GITHUB_REF and GITHUB_SHA name others. */
  subject: { branch: string; id: string } | undefined
  releaseTag: string | undefined
}

export function readEvent(path: string | undefined): RunEvent {
  const payload = readPayload(path)
  const pullRequest = pullRequestIn(payload)
  const [branch, id] = pullRequest
    ? [pullRequest.baseBranch, pullRequest.mergeId]
    : [textAt(payload, 'workflow_run.head_branch'), textAt(payload, 'workflow_run.head_sha')]
  return {
    isFork: valueAt(payload, 'repository.fork') === true,
    defaultBranch: textAt(payload, 'repository.default_branch'),
    webUrl: textAt(payload, 'repository.html_url'),
    pullRequest,
    subject: branch && id ? { branch, id } : undefined,
    releaseTag: textAt(payload, 'release.tag_name')
  }
}

function readPayload(path: string | undefined): unknown {
  try {
    return JSON.parse((path && readTextIfPresent(path)) || '{}')
  } catch {
    return {}
  }
}

function pullRequestIn(payload: unknown): PullRequest | undefined {
  const own = valueAt(payload, 'pull_request')
  if (own) {
    return { ...readPullRequest(own), number: numberIn(valueAt(own, 'number') ?? valueAt(payload, 'number')) }
  }
  // The event of a comment gives the pull request's number, but not its commit or its branches.
  const commented = valueAt(payload, 'issue.pull_request')
  if (commented) {
    return {
      number: numberIn(valueAt(payload, 'issue.number')),
      isMerged: Boolean(valueAt(commented, 'merged_at'))
    }
  }

  const run = valueAt(payload, 'workflow_run')
  if (!textAt(run, 'event')?.startsWith('pull_request')) return undefined
  const [headId, headBranch] = [textAt(run, 'head_sha'), textAt(run, 'head_branch')]
  const listed = [valueAt(run, 'pull_requests') ?? []].flat().map(readPullRequest)
  return { ...(listed.find((pull) => pull.headId === headId) ?? listed.at(0)), headId, headBranch }
}

/** An event and the API describe a pull request in the same way. */
export function readPullRequest(data: unknown): PullRequest {
  const labels = valueAt(data, 'labels')
  const isMerged = valueAt(data, 'merged') === true || Boolean(valueAt(data, 'merged_at'))
  return {
    number: numberIn(valueAt(data, 'number')),
    headId: textAt(data, 'head.sha'),
    headBranch: textAt(data, 'head.ref'),
    baseBranch: textAt(data, 'base.ref'),
    // Gitea's `base.sha` is the branch's newest commit, even after the merge.
    baseId: textAt(data, 'merge_base') ?? textAt(data, 'base.sha'),
    labels: Array.isArray(labels) ? labels.flatMap((label) => textAt(label, 'name') ?? []) : undefined,
    state: textAt(data, 'state'),
    isMerged,
    mergeId: isMerged ? textAt(data, 'merge_commit_sha') : undefined
  }
}

export function textAt(data: unknown, place: string): string | undefined {
  const value = valueAt(data, place)
  return typeof value === 'string' && value ? value : undefined
}
