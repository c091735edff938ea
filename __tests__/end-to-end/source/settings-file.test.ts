import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from '@jest/globals'
import { version } from '../../../src/index.js'
import { git, gitOnline } from '../../support/git.js'
import { annotated, line } from '../../support/history.js'
import { startHosting } from '../../support/hosting.js'
import { at, milepost, outputsOf, runAction } from '../../support/product.js'
import { newFolder } from '../../support/scratch.js'

const { server, host } = await startHosting()
const SETTINGS = 'prefix: api/\nbump: auto\nminimum: 1.10\ndirty: true\nformat: app-{slug}\n'

/** A hosted repository whose last commit adds these files, and a full clone of it. */
function hostWith(files) {
  const repo = host(line(6, [annotated('api/v1.2.0', 2), annotated('v7.0.0', 4)]))
  const clone = newFolder()
  git(clone, ['clone', '--quiet', repo.dir, '.'])
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(clone, path)), { recursive: true })
    writeFileSync(join(clone, path), text)
  }
  git(clone, ['add', '.'])
  git(clone, ['commit', '--quiet', '--allow-empty', '-m', 'feat: settle'])
  git(clone, ['push', '--quiet'])
  git(clone, ['remote', 'set-url', 'origin', repo.url])
  return { ...repo, clone, job: { ...repo.env, GITHUB_SHA: git(clone, ['rev-parse', 'HEAD']) } }
}
const repo = hostWith({ '.milepost.yml': SETTINGS, 'ci/other.yml': 'bump: major\n' })
const nextTag = async (options) => (await version(options)).nextTag
const inJob = (dir, { job }) => at(dir, { ...job, GITHUB_WORKSPACE: dir, GITHUB_ACTIONS: 'true' })

test('no checkout, depth 1, and the command in a subfolder of a clone give the same outputs', async () => {
  const none = await outputsOf(newFolder(), {}, repo.job)
  expect(none).toMatchObject({
    'version-tag': 'api/v1.2.0',
    version: expect.stringMatching(/^1\.10\.0-0\.dev\.4/)
  })
  expect(await outputsOf(await repo.checkOut(), {}, repo.job)).toEqual(none)
  const { stdout, stderr } = await milepost(join(repo.clone, 'ci'), ['--json', '--explain'], repo.env)
  expect(JSON.parse(stdout)).toEqual(JSON.parse(none.json))
  expect(stderr).toContain('Settings from .milepost.yml: prefix, bump, minimum, dirty, format.')
})

test("a sparse checkout reads the commit's file", async () => {
  const dir = newFolder()
  await gitOnline(dir, [
    'clone',
    '--quiet',
    '--depth=1',
    '--filter=blob:none',
    '--no-checkout',
    repo.url,
    '.'
  ])
  expect((await version({ ...at(dir), dirty: false })).versionTag).toBe('api/v1.2.0')
})

test('what is given wins, and describe ignores the file', async () => {
  const printed = async (...args) => (await milepost(repo.clone, args)).stdout
  expect(await printed('--no-prefix', '--output=version-tag')).toBe('v7.0.0\n')
  expect(await printed('describe', '--abbrev=0')).toBe('v7.0.0\n')
  expect(await printed('--output=commit-count')).toBe('7\n')
  expect(await printed('--output=notes')).toContain('settle')
  expect(await nextTag({ ...at(repo.clone), config: false })).toBe('v7.0.1')
})

test('config names another file, on disk or in the commit, which must exist', async () => {
  expect(await nextTag({ ...at(repo.clone), config: 'ci/other.yml' })).toBe('v8.0.0')
  expect(await nextTag({ ...inJob(newFolder(), repo), config: 'ci\\other.yml' })).toBe('v8.0.0')
  await expect(version({ ...at(repo.clone), config: 'gone.yml' })).rejects.toThrow(
    "there is no file 'gone.yml'"
  )
})

test('another commit has its own settings', async () => {
  expect(await nextTag({ ...at(repo.clone), commitIsh: 'HEAD^' })).toBe('v7.0.1')
  expect(await nextTag({ ...at(await repo.checkOut()), commitIsh: 'HEAD^' })).toBe('v7.0.1')
})

test('a missing settings file costs a checkout no request, and a job with no checkout no round trip', async () => {
  const plain = hostWith({})
  const checkout = await plain.checkOut()
  server.settings.delay = 150
  const trafficOf = async (dir, options) => {
    await version({ ...inJob(dir, plain), ...options })
    const { requests, waits } = server.takeTraffic()
    return { requests: requests.length, waits }
  }
  expect(await trafficOf(checkout)).toEqual(await trafficOf(checkout, { config: false }))
  for (const commitIsh of [undefined, 'main']) {
    const { waits } = await trafficOf(newFolder(), { commitIsh, config: false })
    expect((await trafficOf(newFolder(), { commitIsh })).waits).toBe(waits)
  }
})

test('a server that refuses the tree:1 filter serves the file all the same', async () => {
  const strict = hostWith({ '.milepost.yml': SETTINGS })
  git(strict.dir, ['config', 'uploadpackfilter.tree.maxDepth', '0'])
  const { versionTag, explanation } = await version(inJob(newFolder(), strict))
  expect([versionTag, explanation.notices.filter(({ level }) => level === 'warning')]).toEqual([
    'api/v1.2.0',
    []
  ])
})

test("the file's packages are printed, and its check-files are from the root", async () => {
  const { clone } = hostWith({
    '.milepost.yml': 'packages: [api/]\ncheck-files: VERSION\n',
    VERSION: '1.3.0',
    'sub/VERSION': '9.9.9'
  })
  git(clone, ['tag', 'api/v1.3.0'])
  const { stdout, stderr } = await milepost(join(clone, 'sub'), [])
  expect([stderr, JSON.parse(stdout).api.version]).toEqual(['', '1.3.0'])
})

test('a link is refused, and the other spelling is not passed over in silence', async () => {
  const { clone } = hostWith({ '.milepost.yaml': SETTINGS })
  expect((await version(at(clone))).explanation.notices[0].text).toContain('.milepost.yaml is not read')
  symlinkSync('.milepost.yaml', join(clone, '.milepost.yml'))
  await expect(version(at(clone))).rejects.toThrow('is a symbolic link')
})

test("branches gives a run its branch's settings, a pull request its target's, and an unlisted branch no tag", async () => {
  const settings =
    "bump: auto\nbranches:\n  develop:\n    prerelease: beta\n  'next/*':\n    prerelease: rc\n"
  const own = hostWith({ '.milepost.yml': settings })
  for (const name of ['develop', 'next/a', 'wip']) git(own.dir, ['branch', name, 'main'])
  const job = { ...own.job, GITHUB_API_URL: `${server.url}/api/v1` }
  const pull = { GITHUB_REF: 'refs/pull/1/merge', GITHUB_HEAD_REF: 'next/a', GITHUB_BASE_REF: 'develop' }
  const runOn = (env, inputs = {}) => runAction(newFolder(), inputs, { ...job, ...env })
  expect((await runOn({ GITHUB_REF: 'refs/heads/next/a' })).outputs['next-tag']).toBe('v7.1.0-rc.0')
  expect((await runOn(pull)).outputs['next-tag']).toBe('v7.1.0-beta.0')

  const { outputs, log, errors } = await runOn({ GITHUB_REF: 'refs/heads/wip' }, { 'create-tag': true })
  expect([outputs['tag-created'], errors]).toEqual(['false', []])
  expect(log).toContain("the branch 'wip' is not the default branch")
})
