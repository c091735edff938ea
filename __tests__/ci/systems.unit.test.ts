import { describe, expect, test } from '@jest/globals'
import { CI_SYSTEMS } from '../../src/ci/systems.js'
import { readWorkflow } from '../../src/ci/workflow.js'
import { JOBS } from '../support/ci-jobs.js'
import { branch, graphOf, withRefs } from '../support/history.js'
import { decideInMemory, reportInMemory } from '../support/in-memory.js'

const ID = 'a'.repeat(40)
const buildOf = (env) => readWorkflow({ env }).build

// Pull request 7 brings topic into main. 4 is their trial merge, and 5 is the head of pull request 8, itself a merge.
const [OLDER, MAIN, HEAD, TRIAL, MERGING_HEAD] = [1, 2, 3, 4, 5]
const HISTORY = withRefs(
  graphOf([[], 'v1.0.0'], [[0]], [[1]], [[1]], [[2, 3]], [[3, 2]]),
  branch('main', MAIN),
  branch('topic', HEAD),
  { name: 'refs/pull/7/head', commit: HEAD },
  { name: 'refs/pull/8/head', commit: MERGING_HEAD }
)
const decide = (at, job, options = {}) => decideInMemory(HISTORY, { at, ...options }, job)
const PREVIEW = { prerelease: 'pr' }

const { ids } = await reportInMemory(HISTORY)
const labelAt = async (at, env) => {
  const { short } = await reportInMemory(HISTORY, { commitIsh: ids[at], label: 'auto', config: false }, env)
  return /dev\.\d+\.?(.*)/.exec(short)[1]
}

test('every CI system of the table has its jobs in these tests', () => {
  expect([...Object.keys(JOBS), 'others'].sort()).toEqual(Object.keys(CI_SYSTEMS).sort())
})

describe.each(Object.entries(JOBS))('%s', (system, job) => {
  const pull = (at, name = 'topic', number = '7') =>
    job.pull({ number, name, head: ids[at], merge: ids[TRIAL] })

  test(`a branch's job on ${system} knows its branch, and is released`, async () => {
    expect(buildOf(job.branch('fix/a', ID))).toMatchObject({
      isJob: true,
      commit: ID,
      branch: 'fix/a',
      tag: undefined,
      pullRequest: undefined
    })
    expect(await labelAt(HEAD, job.branch('topic', ids[HEAD]))).toBe('topic')
    expect(await labelAt(MAIN, job.branch('main', ids[MAIN]))).toBe('')
    expect(await decide(MAIN, () => job.branch('main', ids[MAIN]))).toBe('v1.0.1')
  })

  test(`a tag's job on ${system} knows its tag, and has no branch`, () => {
    expect(buildOf(job.tag('v1.0.0', ID))).toMatchObject({
      isJob: true,
      tag: 'refs/tags/v1.0.0',
      branch: undefined,
      pullRequest: undefined
    })
  })

  test.each(['topic', 'main'])(`a pull request from %s on ${system} gets only a preview`, async (name) => {
    const env = pull(HEAD, name)
    expect(buildOf(env)).toMatchObject({
      isJob: true,
      tag: undefined,
      branch: undefined,
      pullRequest: { number: 7, headBranch: name, baseBranch: system === 'circleci' ? undefined : 'main' }
    })
    expect(await labelAt(HEAD, env)).toBe('pr-7')
    expect(await decide(HEAD, () => env)).toBe('refuse: pull-request')
    expect(await decide(HEAD, () => env, PREVIEW)).toBe('v1.0.1-pr.0')
  })

  test(`a pull request on ${system} whose head is itself a merge gets a preview`, async () => {
    expect(await decide(MERGING_HEAD, () => pull(MERGING_HEAD, 'other', '8'), PREVIEW)).toBe('v1.0.1-pr.0')
  })

  test.each([MAIN, OLDER])(
    `main's commit %d is released although ${system} names a pull request`,
    async (at) => {
      expect(await decide(at, () => pull(at, 'main'))).toBe('v1.0.1')
    }
  )

  test(`a merge queue's commit gets no tag on ${system}`, async () => {
    const env = job.branch('gh-readonly-queue/main/pr-7-abc', ids[TRIAL])
    expect(await decide(TRIAL, () => env, PREVIEW)).toBe('refuse: merge-queue')
  })
})

const pullOn = (system, at = HEAD, name = 'topic') =>
  JOBS[system].pull({ number: '7', name, head: ids[at], merge: ids[TRIAL] })
const gitlabMerge = (type) => ({
  ...pullOn('gitlab'),
  CI_COMMIT_SHA: ids[TRIAL],
  CI_MERGE_REQUEST_SOURCE_BRANCH_SHA: ids[HEAD],
  CI_MERGE_REQUEST_EVENT_TYPE: type
})
const closed = (at) => ({ ...pullOn('woodpecker', at), CI_PIPELINE_EVENT: 'pull_request_closed' })

test.each([
  ...['github', 'azure', 'jenkins', 'bitbucket', 'travis', 'drone', 'woodpecker'].map((name) => [
    name,
    pullOn(name)
  ]),
  ['gitlab', gitlabMerge('merged_result')],
  ['buildkite', { ...pullOn('buildkite'), BUILDKITE_PULL_REQUEST_USING_MERGE_REFSPEC: 'true' }]
])('a trial merge on %s gets no preview', async (_, env) => {
  expect(await decide(TRIAL, () => env, PREVIEW)).toBe('refuse: trial-merge')
})

test.each([
  ["GitLab's merge train is refused", TRIAL, gitlabMerge('merge_train'), 'refuse: merge-queue', 'pr-7'],
  ["main is released from a job of GitLab's merge train", MAIN, gitlabMerge('merge_train'), 'v1.0.1', 'pr-7'],
  [
    "GitLab's external pull request is refused",
    HEAD,
    { ...JOBS.gitlab.branch('topic', ids[HEAD]), CI_EXTERNAL_PULL_REQUEST_IID: '7' },
    'refuse: pull-request',
    'pr-7'
  ],
  [
    'main has no label when CircleCI names a pull request',
    OLDER,
    pullOn('circleci', OLDER, 'main'),
    'v1.0.1',
    ''
  ],
  [
    "CircleCI's branch pull/7 is a fork's pull request",
    HEAD,
    JOBS.circleci.branch('pull/7', ids[HEAD]),
    'refuse: pull-request',
    'pr-7'
  ],
  [
    "main is released under Azure's trial merge ref alone",
    MAIN,
    { BUILD_SOURCEBRANCH: 'refs/pull/7/merge' },
    'v1.0.1',
    'pr-7'
  ],
  [
    "a merge is refused under Azure's trial merge ref alone",
    TRIAL,
    { BUILD_SOURCEBRANCH: 'refs/pull/7/merge' },
    'refuse: trial-merge',
    'pr-7'
  ],
  [
    "a pull request of Jenkins' GitHub Pull Request Builder is refused",
    HEAD,
    { JENKINS_URL: 'x', GIT_BRANCH: 'origin/main', ghprbPullId: '7' },
    'refuse: pull-request',
    'pr-7'
  ],
  ['a pull request that Woodpecker saw merged is released', MAIN, closed(MAIN), 'v1.0.1', ''],
  [
    'a pull request that Woodpecker saw given up is refused',
    HEAD,
    closed(HEAD),
    'refuse: pull-request',
    'pr-7'
  ],
  [
    "Buildkite's user:main is a pull request, even with no number",
    HEAD,
    JOBS.buildkite.branch('user:main', ids[HEAD]),
    'refuse: pull-request',
    'pr-7'
  ],
  [
    "a script's TAG_NAME does not hide Jenkins' pull request",
    HEAD,
    { ...pullOn('jenkins'), TAG_NAME: 'latest', BUILD_ID: '1' },
    'refuse: pull-request',
    'pr-7'
  ],
  [
    "a script's GITHUB_REF does not hide Jenkins' pull request",
    HEAD,
    { ...pullOn('jenkins'), GITHUB_REF: 'refs/heads/main' },
    'refuse: pull-request',
    'pr-7'
  ]
])('%s', async (_, at, env, decision, label) => {
  expect([await decide(at, () => env), await labelAt(at, env)]).toEqual([decision, label])
})

test.each([
  [
    { GITHUB_REF: 'refs/heads/a', CI_COMMIT_TAG: 'v1' },
    { isJob: false, branch: 'a', tag: undefined }
  ],
  [
    { CI_COMMIT_BRANCH: 'a', CI_DEFAULT_BRANCH: 'b' },
    { isJob: false, branch: 'a', defaultBranch: 'b' }
  ],
  [
    { BRANCH_NAME: 'a', CHANGE_ID: '7' },
    { isJob: false, branch: undefined, pullRequest: undefined }
  ],
  [{ JENKINS_URL: 'x', GIT_BRANCH: 'origin/fix/a' }, { branch: 'fix/a' }],
  [{ JENKINS_URL: 'x', GIT_BRANCH: 'origin/tags/v1' }, { branch: undefined }],
  [{ JENKINS_URL: 'x', BRANCH_NAME: 'a', BRANCH_IS_PRIMARY: 'true' }, { defaultBranch: 'a' }],
  [{ BUILDKITE: 'true', BUILDKITE_BRANCH: 'a', BUILDKITE_COMMIT: 'HEAD' }, { commit: undefined }],
  [{ BUILDKITE: 'true', BUILDKITE_PIPELINE_DEFAULT_BRANCH: 'a' }, { defaultBranch: 'a' }],
  [{ DRONE: 'true', DRONE_REPO_BRANCH: 'a' }, { defaultBranch: 'a' }],
  [{ CI: 'woodpecker', CI_REPO_DEFAULT_BRANCH: 'a' }, { defaultBranch: 'a' }],
  [{ TAG_NAME: 'v1', BUILD_ID: '1' }, { tag: 'refs/tags/v1' }]
])('the variables %j give the build %j', (env, expected) => {
  expect(buildOf(env)).toMatchObject(expected)
})

test.each([
  'CI_COMMIT_TAG',
  'CIRCLE_TAG',
  'BITBUCKET_TAG',
  'BUILDKITE_TAG',
  'TRAVIS_TAG',
  'DRONE_TAG',
  'APPVEYOR_REPO_TAG_NAME',
  'CIRRUS_TAG',
  'SEMAPHORE_GIT_TAG_NAME',
  'BITRISE_GIT_TAG',
  'CM_TAG'
])('%s alone names the tag of a job', (name) => {
  expect(buildOf({ [name]: 'v1' })).toMatchObject({ isJob: true, tag: 'refs/tags/v1' })
})
