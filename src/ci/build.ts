// What the CI system builds, in the same words for every system.
import { BRANCHES, TAGS } from '../git/formats/ref.js'
import type { Environment } from '../git/repository/locate.js'
import type { PullRequest, RunEvent } from './event.js'
import { numberIn, type TrialKind, trialKindOf } from './refs.js'
import { CI_SYSTEMS, type CiSystem, type JobVariables } from './systems.js'

export interface Build {
  /** Whether a CI system made the checkout, which may then lack tags and not show it. */
  isJob: boolean
  /** The commit that the job was started for. It may be abbreviated, so compare with `isCommit`. */
  commit: string | undefined
  /** The full ref that the job was started for, if the system gives one. */
  ref: string | undefined
  /** The full name of the tag whose push began the job. */
  tag: string | undefined
  /** The project's branch that the job was started for. It is never a pull request's. */
  branch: string | undefined
  defaultBranch: string | undefined
  pullRequest: PullRequest | undefined
  /** Set if `commit` was made only to be tested. */
  trial: TrialKind | undefined
}

export function readBuild(env: Environment, event: RunEvent): Build {
  const systems = Object.values(CI_SYSTEMS)
  const jobs = systems.map((system) => readJob(system, env))
  const job = jobs.find(({ ref, pullRequest, branch }) => ref || pullRequest || branch) ?? {}
  // A script may set GITHUB_REF under another system, and that must not hide the system's pull request.
  const pullRequest = event.pullRequest ?? jobs.find((one) => one.pullRequest)?.pullRequest
  const ref = job.ref || undefined
  const tagName = ref ? nameIn(TAGS, ref) : jobs.find((one) => one.tag)?.tag
  const plainBranch = tagName || pullRequest ? undefined : job.branch || undefined
  const commit = idIn(job.commit)
  const trial = (pullRequest && job.trial) ?? trialKindOf([ref ?? job.branch ?? ''])
  return {
    isJob: Boolean(tagName) || systems.some((system) => system.sign(env)),
    commit,
    ref,
    tag: tagName ? TAGS + tagName : undefined,
    branch: ref ? nameIn(BRANCHES, ref) : plainBranch,
    defaultBranch: event.defaultBranch ?? jobs.find((one) => one.defaultBranch)?.defaultBranch,
    pullRequest,
    // Without the merge's id, only the commit's parents tell a trial merge from the head or the target.
    trial: commit || trial === 'merge-queue' ? trial : undefined
  }
}

function readJob(system: CiSystem, env: Environment): JobVariables & { pullRequest?: PullRequest } {
  const job = system.read(env)
  if (!system.needsNoSign && !system.sign(env)) return { tag: job.tag }
  // No branch has a colon in its name, so `user:main` is a fork's, even if the pull request's number is missing.
  const hasPull = (job.pull && job.pull !== 'false') || job.branch?.includes(':')
  if (job.tag || !hasPull) return job
  const pullRequest = {
    number: numberIn(job.pull),
    headId: idIn(job.headId),
    headBranch: shortName(job.headBranch),
    baseBranch: shortName(job.baseBranch),
    mayBeOn: shortName(job.mayBeOn),
    mayBeTrialMerge: system.mayMerge ?? job.trial !== undefined
  }
  return { ...job, pullRequest }
}

/** Whether the job was started for this commit. If the system names none it was, unless `commitIsh` chose the commit. */
export function isBuiltCommit({ commit }: Build, id: string, commitIsh: string | undefined): boolean {
  return commit ? isCommit(commit, id) : !commitIsh
}

/** Bitbucket abbreviates the id in a pull request's job. */
export function isCommit(given: string | undefined, id: string): boolean {
  return given !== undefined && id.startsWith(given)
}

/** Buildkite may give `HEAD` in place of an id. */
function idIn(text: string | undefined): string | undefined {
  return /^[0-9a-f]{7,}$/i.exec(text ?? '')?.[0].toLowerCase()
}

function shortName(branch: string | undefined): string | undefined {
  return nameIn(BRANCHES, branch) ?? (branch || undefined)
}

/** `main` for the folder `refs/heads/` and the ref `refs/heads/main`. */
export function nameIn(folder: string, ref: string | undefined): string | undefined {
  return ref?.startsWith(folder) ? ref.slice(folder.length) : undefined
}
