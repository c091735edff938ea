import { readTextIfPresent } from '../git/repository/files.js'
import type { Environment } from '../git/repository/locate.js'
import { valueAt } from '../text/collections.js'

/** A pull request that the run is about. */
export interface PullRequest {
  /** GitHub does not give it to a `workflow_run` after a fork's pull request. */
  number?: number | undefined
  headId?: string | undefined
  headBranch?: string | undefined
  baseBranch?: string | undefined
  isMerged?: boolean | undefined
  /** Once it is merged, the commit that the merge made on the base branch. */
  mergeId?: string | undefined
}

/** Why a commit may never be on a branch of the project. */
export type NotMerged = { kind: 'trial-merge' | 'merge-queue' } | { kind: 'pull-request'; pull: PullRequest }

/** What the event that began the run says. Every part may be absent. */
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

export function readEvent(env: Environment): RunEvent {
  const payload = readPayload(env.GITHUB_EVENT_PATH)
  const pullRequest = pullRequestIn(payload) ?? pullRequestInVariables(env)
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

function readPullRequest(data: unknown): PullRequest {
  const isMerged = valueAt(data, 'merged') === true || Boolean(valueAt(data, 'merged_at'))
  return {
    number: numberIn(valueAt(data, 'number')),
    headId: textAt(data, 'head.sha'),
    headBranch: textAt(data, 'head.ref'),
    baseBranch: textAt(data, 'base.ref'),
    isMerged,
    mergeId: isMerged ? textAt(data, 'merge_commit_sha') : undefined
  }
}

/** GitHub's and Azure Pipelines' refs, and GitLab's variables. */
function pullRequestInVariables(env: Environment): PullRequest | undefined {
  const number =
    pullNumberIn(env.GITHUB_REF ?? env.BUILD_SOURCEBRANCH ?? '') ?? numberIn(env.CI_MERGE_REQUEST_IID)
  return number
    ? { number, baseBranch: env.GITHUB_BASE_REF || env.CI_MERGE_REQUEST_TARGET_BRANCH_NAME }
    : undefined
}

/** 12 for `refs/pull/12/head`, and for a checkout's `refs/remotes/pull/12/merge`. */
export function pullNumberIn(ref: string): number | undefined {
  return numberIn(/^(?:refs\/(?:remotes\/)?)?pull\/(\d+)\/(?:head|merge)$/.exec(ref)?.[1])
}

function numberIn(value: unknown): number | undefined {
  return /^[1-9]\d*$/.test(String(value)) ? Number(value) : undefined
}

function textAt(data: unknown, place: string): string | undefined {
  const value = valueAt(data, place)
  return typeof value === 'string' && value ? value : undefined
}
