// The checkouts that other CI systems make, with their variables, through the built command.
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { findTarget } from '../../../src/run/start.js'
import { withSource } from '../../../src/source/with-source.js'
import { JOBS } from '../../support/ci-jobs.js'
import { git, gitOnline, isolatedEnv } from '../../support/git.js'
import { branch, graphOf, withRefs } from '../../support/history.js'
import { startHosting } from '../../support/hosting.js'
import { milepost } from '../../support/product.js'
import { newFolder, writeFiles } from '../../support/scratch.js'

const { server, host } = await startHosting()

// 3 is the head of a fork's pull request, and 4 of one from the project's own release/9.0.
const repo = host(
  withRefs(
    graphOf([[], 'v1.0.0'], [[0], 'v1.1.0'], [[1]], [[1]], [[1]], [[0]]),
    branch('main', 2),
    branch('release/9.0', 4),
    branch('1.0.x', 5),
    { name: 'refs/pull/7/head', commit: 3 },
    { name: 'refs/pull/8/head', commit: 4 }
  )
)
const { ids } = repo
const pullOn = (system, name) => JOBS[system].pull({ number: '7', name, head: ids[3] })

const clone = newFolder()
await gitOnline(clone, ['clone', '--quiet', repo.url, '.'])
await gitOnline(clone, ['fetch', '--quiet', 'origin', 'refs/pull/7/head'])
const checkOut = (...args) => git(clone, ['checkout', '--quiet', '--force', ...args])

test('a kept workspace that lacks the newest tag gets it from the server', async () => {
  const dir = newFolder()
  await gitOnline(dir, ['clone', '--quiet', repo.url, '.'])
  git(dir, ['tag', '--delete', 'v1.1.0'])
  const base = async (env) => (await milepost(dir, ['--output=version-tag'], env)).stdout
  expect(await base({})).toBe('v1.0.0\n')
  expect(await base(JOBS.buildkite.branch('main', ids[2]))).toBe('v1.1.0\n')
})

test("Jenkins' full clone without tags gives the version and the branch from a detached HEAD", async () => {
  const dir = await repo.checkOut('release/9.0', { depth: 0, ref: 'refs/job' })
  const { stdout } = await milepost(dir, ['--label=auto'], JOBS.jenkins.branch('release/9.0', ids[4]))
  expect(stdout).toBe(`1.1.1-0.dev.1.release-9-0+g${ids[4].slice(0, 7)}\n`)
})

test('a pull request that Drone has merged into its local main gets no tag', async () => {
  checkOut('-B', 'main', ids[2])
  git(clone, ['merge', '--quiet', '--strategy=ours', '--message=Merge', ids[3]])
  const run = await milepost(clone, ['--create-tag', '--prerelease=pr'], pullOn('drone', 'topic'))
  expect(run).toMatchObject({ status: 128, stderr: expect.stringContaining('trial merge') })
  expect(git(repo.dir, ['tag'])).toBe('v1.0.0\nv1.1.0')
})

test('a shallow checkout of main is released although CircleCI names a pull request', async () => {
  const own = host(graphOf([[], 'v1.0.0'], [[0]]))
  const env = JOBS.circleci.pull({ number: '7', name: 'main', head: own.ids[1] })
  git(own.dir, ['config', 'http.receivepack', 'true'])
  const run = await milepost(await own.checkOut(), ['--create-tag', '--label=auto'], env)
  expect(run).toMatchObject({ status: 0, stdout: '1.0.1\n' })
  expect(git(own.dir, ['rev-parse', 'v1.0.1'])).toBe(own.ids[1])
})

async function branchOf(env) {
  const options = { path: clone, env: { ...isolatedEnv, ...env } }
  const needs = { revisions: [], branches: false }
  return (await withSource(options, needs, (source) => findTarget(source, options))).branch?.name
}

function onGitHub(event) {
  const folder = newFolder()
  writeFiles(folder, { event: JSON.stringify(event) })
  return { ...repo.env, ...JOBS.github.branch('main', ids[2]), GITHUB_EVENT_PATH: join(folder, 'event') }
}

test.each(['main', 'release/9.0'])("a fork's branch called %s is never the run's branch", async (name) => {
  checkOut('-B', name, ids[3])
  const event = { pull_request: { number: 7, head: { sha: ids[3], ref: name }, base: { ref: 'main' } } }
  const jobs = [onGitHub(event), ...Object.keys(JOBS).map((system) => pullOn(system, name))]
  for (const env of jobs) expect([env, await branchOf(env)]).toEqual([env, undefined])
})

test("after a comment on a pull request, a checked-out branch counts unless it is the pull request's", async () => {
  const env = onGitHub({ issue: { number: 8, pull_request: {} } })
  checkOut('-B', 'release/9.0', ids[4])
  expect(await branchOf(env)).toBeUndefined()
  checkOut('-B', '1.0.x', ids[5])
  expect(await branchOf(env)).toBe('1.0.x')
})

test("a detached HEAD has the CI system's branch, at the cost of no request", async () => {
  checkOut('--detach', ids[5])
  server.takeTraffic()
  await branchOf({ GITLAB_CI: 'true' })
  const { requests } = server.takeTraffic()
  expect(requests).not.toHaveLength(0)
  for (const job of Object.values(JOBS)) {
    expect(await branchOf(job.branch('1.0.x', ids[5]))).toBe('1.0.x')
    expect(server.takeTraffic().requests).toHaveLength(requests.length)
  }
})

test('a job that checks out another branch is for that branch', async () => {
  checkOut('-B', '1.0.x', ids[5])
  expect(await branchOf(JOBS.jenkins.branch('main', ids[2]))).toBe('1.0.x')
  expect(await branchOf(JOBS.jenkins.branch('main', undefined))).toBe('1.0.x')
})
