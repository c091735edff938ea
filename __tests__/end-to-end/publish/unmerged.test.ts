// What a pull request's files and messages can do to a run that creates tags: nothing.
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { git } from '../../support/git.js'
import { taggedLine } from '../../support/history.js'
import { created, refused, startReleasing } from '../../support/releasing.js'
import { commitFiles, newFolder, writeFiles } from '../../support/scratch.js'

const { host, release } = await startReleasing()
const settings = (text) => ({ '.milepost.yml': text })
const NOT_MERGED = /pull request #7, which is not merged/

/** Main is one commit after v1.0.0, `next` one more, and the pull request one after its target. Each is [files, message]. */
async function openPull({ main = [], next = [], pull = [], target = 'main' }) {
  const repo = host(taggedLine('v1.0.0'))
  const clone = newFolder()
  git(clone, ['clone', '--quiet', repo.dir, '.'])
  const tips = { main: commitFiles(clone, ...main), next: commitFiles(clone, ...next) }
  git(clone, ['reset', '--quiet', '--hard', tips[target] ?? tips.main])
  const sha = commitFiles(clone, ...pull)
  const updates = [`${tips.main}:refs/heads/main`, `${tips.next}:refs/heads/next`, `${sha}:refs/pull/7/head`]
  git(clone, ['push', '--quiet', 'origin', ...updates])
  const run = {
    GITHUB_REF: 'refs/heads/main',
    GITHUB_SHA: tips.main,
    dir: await repo.checkOut(sha, { ref: 'refs/remotes/origin/topic' }),
    event: { pull_request: { number: 7, head: { sha, ref: 'topic' }, base: { ref: target } } }
  }
  return {
    sha,
    dir: run.dir,
    release: (inputs = {}, more = {}) => release(repo, inputs, { ...run, ...more })
  }
}

test("prerelease in a pull request's settings does not get it a tag, however the run came to the commit", async () => {
  const pull = await openPull({ pull: [settings('prerelease: x')] })
  const run = await pull.release()
  expect(run).toMatchObject(refused(NOT_MERGED))
  expect(run.log).toContain("the settings for its tag come from the branch 'main'")
  const workflow_run = { event: 'pull_request', head_sha: pull.sha, head_branch: 'main', pull_requests: [] }
  expect(await pull.release({}, { event: { workflow_run } })).toMatchObject(refused(NOT_MERGED))
  expect(await pull.release({ 'commit-ish': pull.sha }, { dir: newFolder() })).toMatchObject(
    refused(NOT_MERGED)
  )
})

test("a pull request's settings do not name the preview that the step asks for", async () => {
  const pull = await openPull({ pull: [settings('prefix: evil/\nminimum: 9\nbump: major')] })
  expect(await pull.release({ prerelease: 'pr' })).toMatchObject(created('v1.0.1-pr.0'))
})

test.each([
  ['next', 'v1.0.1-next.0'],
  ['main', 'v1.0.1-beta.0'],
  ['a-deleted-branch', 'v1.0.1-beta.0']
])('a pull request into %s gets the preview %s that the settings there allow', async (target, tag) => {
  const files = { main: [settings('prerelease: beta')], next: [settings('prerelease: next')] }
  const pull = await openPull({ ...files, pull: [settings('prerelease: own')], target })
  expect(await pull.release()).toMatchObject(created(tag))
})

test("a run that creates no tag reads the pull request's own settings", async () => {
  const pull = await openPull({ pull: [settings('bump: major')] })
  expect((await pull.release({ 'create-tag': false })).outputs['next-tag']).toBe('v2.0.0')
})

test('the file that config names comes from the target branch too, unless it is outside the checkout', async () => {
  const pull = await openPull({
    main: [{ 'ci/a.yml': 'bump: minor' }],
    pull: [{ 'ci/a.yml': 'prerelease: x', 'ci/b.yml': 'prerelease: x' }]
  })
  for (const config of ['ci/a.yml', join(pull.dir, 'ci/a.yml')]) {
    expect(await pull.release({ config })).toMatchObject(refused(/'v1.1.0'.*not merged/))
  }
  expect(await pull.release({ config: 'ci/b.yml' })).toMatchObject(
    refused(/no file 'ci\/b.yml' on the branch 'main'/)
  )
  const outside = newFolder()
  writeFiles(outside, { 'own.yml': 'prerelease: own' })
  expect(await pull.release({ config: join(outside, 'own.yml') })).toMatchObject(created('v1.0.1-own.0'))
})

test.each([
  ['9.0.0-rc.1', 'pull', 'v1.0.1-pr.0'],
  ['9.0.0', 'pull', 'v1.0.1-pr.0'],
  ['2.0.0', 'main', 'v2.0.0-pr.0'],
  ['2.0.0-rc.1', 'main', 'v2.0.0-pr.0']
])('with Release-As: %s in the commit of %s, the preview is %s', async (version, where, tag) => {
  const pull = await openPull({ [where]: [{}, `fix: it\n\nRelease-As: ${version}`] })
  expect(await pull.release({ bump: 'auto', prerelease: 'pr' })).toMatchObject(created(tag))
})
