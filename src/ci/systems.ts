// The CI systems, and what the variables of each say about a job. build.ts applies the rules that they all share.
import type { Environment } from '../git/repository/locate.js'
import { pullNumberIn, type TrialKind } from './refs.js'

type Variable = string | undefined

/** The values of one system's variables. An empty one is as good as none. */
export interface JobVariables {
  /** A full ref, where one variable serves for branches, tags and pull requests. */
  ref?: Variable
  tag?: Variable
  /** It counts only in a job that has no tag and no pull request, as many systems then put another name here. */
  branch?: Variable
  defaultBranch?: Variable
  /** The commit that the job was started for. */
  commit?: Variable
  /** The pull request's number. Any value but `false` means that there is a pull request. */
  pull?: Variable
  headBranch?: Variable
  headId?: Variable
  baseBranch?: Variable
  /** Set if the system names a pull request in a job that may well be this branch's own. */
  mayBeOn?: Variable
  /** Set if the system says that `commit` was made only to be tested. */
  trial?: TrialKind | undefined
}

export interface CiSystem {
  /** The variable by which the system is recognised. */
  sign(env: Environment): unknown
  read(env: Environment): JobVariables
  /** Whether the variables count without the sign too, as a script may set just a few. A tag always does. */
  needsNoSign?: true
  /** Whether a pull request's checkout may be a merge with its target, with no variable to say so. */
  mayMerge?: true
}

const GITLAB_TRIALS = new Map<Variable, TrialKind>([
  ['merged_result', 'trial-merge'],
  ['merge_train', 'merge-queue']
])

/** Outside multibranch jobs, Jenkins names the branch with its remote. */
const JENKINS_BRANCH = /^(?:refs\/heads|(?:refs\/remotes\/)?origin)\/(?!tags\/)(.+)/

const isJenkins = (env: Environment): Variable => env.JENKINS_URL || (env.JENKINS_HOME && env.BUILD_ID)

/** Where several rows have something to say, the first counts. */
export const CI_SYSTEMS: Record<string, CiSystem> = {
  // Gitea's and Forgejo's runners set the same variables. The rest comes from the event, which event.ts reads.
  github: {
    sign: (env) => env.GITHUB_ACTIONS || env.GITHUB_REPOSITORY || env.GITHUB_SHA,
    needsNoSign: true,
    read: (env) => ({
      ref: env.GITHUB_REF,
      commit: env.GITHUB_SHA,
      pull: pullNumberIn(env.GITHUB_REF)?.toString(),
      headBranch: env.GITHUB_HEAD_REF,
      baseBranch: env.GITHUB_BASE_REF
    })
  },
  azure: {
    sign: (env) => env.TF_BUILD,
    mayMerge: true,
    needsNoSign: true,
    read: (env) => ({
      ref: env.BUILD_SOURCEBRANCH,
      commit: env.BUILD_SOURCEVERSION,
      pull:
        env.SYSTEM_PULLREQUEST_PULLREQUESTNUMBER ||
        pullNumberIn(env.BUILD_SOURCEBRANCH)?.toString() ||
        env.SYSTEM_PULLREQUEST_PULLREQUESTID,
      headBranch: env.SYSTEM_PULLREQUEST_SOURCEBRANCH,
      headId: env.SYSTEM_PULLREQUEST_SOURCECOMMITID,
      baseBranch: env.SYSTEM_PULLREQUEST_TARGETBRANCH
    })
  },
  // Woodpecker and Drone set some of GitLab's variables too, so they come before it.
  woodpecker: {
    sign: (env) => env.CI === 'woodpecker',
    mayMerge: true,
    read: (env) => ({
      tag: env.CI_COMMIT_TAG,
      branch: env.CI_COMMIT_BRANCH,
      defaultBranch: env.CI_REPO_DEFAULT_BRANCH,
      commit: env.CI_COMMIT_SHA,
      pull: env.CI_COMMIT_PULL_REQUEST,
      headBranch: env.CI_COMMIT_SOURCE_BRANCH,
      headId: env.CI_COMMIT_SHA,
      baseBranch: env.CI_COMMIT_TARGET_BRANCH,
      // The event is the same whether the pull request was merged or given up.
      mayBeOn: env.CI_PIPELINE_EVENT === 'pull_request_closed' ? env.CI_COMMIT_TARGET_BRANCH : undefined
    })
  },
  drone: {
    sign: (env) => env.DRONE,
    mayMerge: true,
    read: (env) => ({
      tag: env.DRONE_TAG,
      branch: env.DRONE_BRANCH,
      defaultBranch: env.DRONE_REPO_BRANCH,
      commit: env.DRONE_COMMIT_SHA,
      pull: env.DRONE_PULL_REQUEST,
      headBranch: env.DRONE_SOURCE_BRANCH,
      headId: env.DRONE_COMMIT_SHA,
      baseBranch: env.DRONE_TARGET_BRANCH
    })
  },
  gitlab: {
    sign: (env) => env.GITLAB_CI,
    needsNoSign: true,
    read: (env) => {
      const trial = GITLAB_TRIALS.get(env.CI_MERGE_REQUEST_EVENT_TYPE)
      const pull = env.CI_MERGE_REQUEST_IID ? 'CI_MERGE_REQUEST' : 'CI_EXTERNAL_PULL_REQUEST'
      return {
        tag: env.CI_COMMIT_TAG,
        branch: env.CI_COMMIT_BRANCH,
        defaultBranch: env.CI_DEFAULT_BRANCH,
        commit: env.CI_COMMIT_SHA,
        pull: env[`${pull}_IID`],
        headBranch: env[`${pull}_SOURCE_BRANCH_NAME`],
        headId: env[`${pull}_SOURCE_BRANCH_SHA`] || (trial ? undefined : env.CI_COMMIT_SHA),
        baseBranch: env[`${pull}_TARGET_BRANCH_NAME`],
        mayBeOn: env.CI_COMMIT_BRANCH,
        trial
      }
    }
  },
  jenkins: {
    sign: isJenkins,
    mayMerge: true,
    read: (env) => ({
      // Any script may use this name for its own ends, and that must not hide a pull request.
      tag: isJenkins(env) && !env.CHANGE_ID && !env.ghprbPullId ? env.TAG_NAME : undefined,
      branch: env.BRANCH_NAME || JENKINS_BRANCH.exec(env.GIT_BRANCH ?? '')?.[1],
      defaultBranch: env.BRANCH_IS_PRIMARY === 'true' && !env.CHANGE_ID ? env.BRANCH_NAME : undefined,
      commit: env.GIT_COMMIT,
      // The second names are those of the plugin GitHub Pull Request Builder.
      pull: env.CHANGE_ID || env.ghprbPullId,
      headBranch: env.CHANGE_BRANCH || env.ghprbSourceBranch,
      baseBranch: env.CHANGE_TARGET || env.ghprbTargetBranch
    })
  },
  buildkite: {
    sign: (env) => env.BUILDKITE,
    read: (env) => {
      const isMerge = env.BUILDKITE_PULL_REQUEST_USING_MERGE_REFSPEC === 'true'
      return {
        tag: env.BUILDKITE_TAG,
        branch: env.BUILDKITE_BRANCH,
        defaultBranch: env.BUILDKITE_PIPELINE_DEFAULT_BRANCH,
        commit: isMerge ? undefined : env.BUILDKITE_COMMIT,
        pull: env.BUILDKITE_PULL_REQUEST,
        // A fork's branch may be `user:main`.
        headBranch: env.BUILDKITE_BRANCH?.split(':').at(-1),
        headId: isMerge ? env.BUILDKITE_PULL_REQUEST_HEAD_COMMIT : env.BUILDKITE_COMMIT,
        baseBranch: env.BUILDKITE_PULL_REQUEST_BASE_BRANCH,
        mayBeOn: env.BUILDKITE_BRANCH,
        trial: isMerge ? 'trial-merge' : undefined
      }
    }
  },
  circleci: {
    sign: (env) => env.CIRCLECI,
    read: (env) => ({
      tag: env.CIRCLE_TAG,
      branch: env.CIRCLE_BRANCH,
      commit: env.CIRCLE_SHA1,
      // A fork's pull request is built as the branch `pull/12`.
      pull:
        env.CIRCLE_PR_NUMBER ||
        env.CIRCLE_PULL_REQUEST?.split('/').at(-1) ||
        /^pull\/(\d+)(?:\/|$)/.exec(env.CIRCLE_BRANCH ?? '')?.[1],
      headBranch: env.CIRCLE_BRANCH,
      headId: env.CIRCLE_SHA1,
      mayBeOn: env.CIRCLE_BRANCH
    })
  },
  bitbucket: {
    sign: (env) => env.BITBUCKET_BUILD_NUMBER,
    mayMerge: true,
    read: (env) => ({
      tag: env.BITBUCKET_TAG,
      branch: env.BITBUCKET_BRANCH,
      commit: env.BITBUCKET_COMMIT,
      pull: env.BITBUCKET_PR_ID,
      headBranch: env.BITBUCKET_BRANCH,
      headId: env.BITBUCKET_COMMIT,
      baseBranch: env.BITBUCKET_PR_DESTINATION_BRANCH
    })
  },
  travis: {
    sign: (env) => env.TRAVIS,
    mayMerge: true,
    read: (env) => ({
      tag: env.TRAVIS_TAG,
      branch: env.TRAVIS_BRANCH,
      commit: env.TRAVIS_COMMIT,
      pull: env.TRAVIS_PULL_REQUEST,
      headBranch: env.TRAVIS_PULL_REQUEST_BRANCH,
      headId: env.TRAVIS_PULL_REQUEST_SHA,
      baseBranch: env.TRAVIS_BRANCH
    })
  },
  // Of AppVeyor, Cirrus, Semaphore, Bitrise, Codemagic, CodeBuild and Cloud Build, only the tag is known.
  others: {
    sign: () => false,
    read: (env) => ({
      tag:
        env.APPVEYOR_REPO_TAG_NAME ||
        env.CIRRUS_TAG ||
        env.SEMAPHORE_GIT_TAG_NAME ||
        env.BITRISE_GIT_TAG ||
        env.CM_TAG ||
        /^tag\/(.+)/s.exec(env.CODEBUILD_WEBHOOK_TRIGGER ?? '')?.[1] ||
        (env.BUILD_ID && !isJenkins(env) ? env.TAG_NAME : undefined)
    })
  }
}
