// The refs that forges keep for pull requests and merge queues, and that CI systems build.

/** A commit that was made only to be tested. A merge train is a merge queue. */
export type TrialKind = 'trial-merge' | 'merge-queue'

const PULL_REF = /^(?:refs\/(?:remotes\/)?)?(?:pull|merge-requests)\/(\d+)\/(?:head|merge|train)$/
const TRIAL_MERGE = /(^|\/)(pull|merge-requests)\/\d+\/merge$/
const MERGE_QUEUE = /(^|\/)(gh-readonly-queue\/|merge-requests\/\d+\/train$)/

/** Where a server keeps the refs of its pull requests. */
export const PULL_REFS = ['refs/pull/', 'refs/merge-requests/']
/** Where a job's checkout keeps the ref of the pull request that it fetched. */
export const FETCHED_PULL_REFS = 'refs/remotes/pull/'

/** The names that the ref of a pull request's newest commit may have on the server. */
export function headRefsOf(number: number | undefined): string[] {
  return number ? PULL_REFS.map((folder) => `${folder}${number}/head`) : []
}

/** 12 for `refs/pull/12/head`, and for a checkout's `refs/remotes/pull/12/merge`. */
export function pullNumberIn(ref: string | undefined): number | undefined {
  return numberIn(PULL_REF.exec(ref ?? '')?.[1])
}

/** Whether one of these refs or branches holds commits that were made only to be tested. */
export function trialKindOf(names: readonly string[]): TrialKind | undefined {
  if (names.some((name) => TRIAL_MERGE.test(name))) return 'trial-merge'
  return names.some((name) => MERGE_QUEUE.test(name)) ? 'merge-queue' : undefined
}

export function numberIn(value: unknown): number | undefined {
  return /^[1-9]\d*$/.test(String(value)) ? Number(value) : undefined
}
