import { existsSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { git } from '../../support/git.js'
import { startHosting } from '../../support/hosting.js'
import { milepostInProcess as run } from '../../support/in-process.js'
import { milepost, onTerminal } from '../../support/product.js'
import { testWith } from '../../support/programs.js'
import { commitFiles, copyOf, fingerprint, newFolder, workTree, writeFiles } from '../../support/scratch.js'

const { root, server } = await startHosting()
const FILE = '.milepost.yml'
const project = workTree({
  'package.json': '{ "name": "app", "version": "1.0.0", "workspaces": ["packages/*"] }',
  'packages/sdk/package.json': '{ "name": "@acme/sdk", "version": "3.0.0" }'
})
git(project, ['tag', '@acme/sdk@3.0.0'])
commitFiles(project, { 'packages/sdk/index.js': '' }, 'fix: load')
const { stdout: expected } = await run(project, ['init', '--dry-run'])

test('init writes settings at the root, from which the next run gives each package its version', async () => {
  const dir = copyOf(project)
  const { status, stdout, stderr } = await milepost(join(dir, 'packages'), ['init'])
  expect([status, stderr]).toEqual([0, ''])
  expect(stdout).toMatch(
    /^Wrote .milepost.yml in the repository's root, with 2 packages.*uses: OWNER\/milepost@main/s
  )
  expect(readFileSync(join(dir, FILE), 'utf8')).toBe(expected)
  expect(JSON.parse((await run(dir, [])).stdout)).toMatchObject({
    app: { 'version-tag': 'v1.0.0' },
    '@acme/sdk': { 'version-tag': '@acme/sdk@3.0.0', changed: true }
  })
})

test.each(['--dry-run', '--check'])('init %s writes nothing', async (flag) => {
  const before = fingerprint(project)
  const { status, stdout } = await run(project, ['init', flag])
  expect([status, fingerprint(project)]).toEqual([0, before])
  expect(stdout).toMatch(flag === '--check' ? /^There is no .milepost.yml/ : /^# Settings/)
})

test('init --check reads the file that is there', async () => {
  const dir = copyOf(project)
  writeFiles(dir, { [FILE]: 'bumb: auto\n' })
  expect((await run(dir, ['init', '--check'])).stderr).toContain("'bumb' is not a setting")
})

test.each([
  ['a file', (dir) => writeFiles(dir, { [FILE]: '' }), 'exists already'],
  ['a dangling link', (dir) => symlinkSync('elsewhere', join(dir, FILE)), 'exists already'],
  ['a misnamed file', (dir) => writeFiles(dir, { '.milepost.yaml': '' }), "in '.milepost.yaml'"]
])('init leaves %s alone', async (_, prepare, problem) => {
  const dir = copyOf(project)
  prepare(dir)
  const before = fingerprint(dir)
  expect(await run(dir, ['init'])).toMatchObject({ status: 128, stderr: expect.stringContaining(problem) })
  expect(fingerprint(dir)).toEqual(before)
})

test('a manifest that cannot be read is named, and one that is not committed is not read', async () => {
  const dir = copyOf(project)
  commitFiles(dir, { 'packages/bad/package.json': '{' })
  writeFiles(dir, { 'packages/new/package.json': '{ "name": "new", "version": "1.0.0" }' })
  const { stdout, stderr } = await run(dir, ['init'])
  expect(stdout).toContain('with 2 packages')
  expect(stderr).toMatch(/^warning: 'packages\/bad\/package.json' is skipped: it cannot be read/)
})

test.each([
  ['no repository', undefined, 'not a git repository'],
  ['an empty repository', ['init', '--quiet'], 'it has no commits'],
  ['a bare repository', ['clone', '--quiet', '--bare', project, '.'], 'add --dry-run'],
  [
    'a shallow clone that cannot fetch',
    ['clone', '--quiet', '--depth=1', `file://${project}`, '.'],
    '--unshallow'
  ]
])('in %s, init says what to do', async (_, args, remedy) => {
  const dir = newFolder()
  if (args) git(dir, args)
  expect(await run(dir, ['init'])).toMatchObject({ status: 128, stderr: expect.stringContaining(remedy) })
  expect(existsSync(join(dir, FILE))).toBe(false)
})

test('a shallow clone gets the settings of a full one, which makes no request', async () => {
  git(root, ['clone', '--quiet', '--bare', project, 'owner/app.git'])
  for (const depth of [['--depth=1'], []]) {
    const dir = newFolder()
    git(dir, ['clone', '--quiet', ...depth, `file://${project}`, '.'])
    git(dir, ['remote', 'set-url', 'origin', `${server.url}/owner/app`])
    server.takeTraffic()
    expect((await run(dir, ['init', '--dry-run'])).stdout).toBe(expected)
  }
  expect(server.takeTraffic().requests).toEqual([])
})

test('a branch called init is a revision, unless a flag of the command follows', async () => {
  const dir = copyOf(project)
  git(dir, ['branch', 'init', 'v1.0.0'])
  expect((await run(dir, ['init'])).stdout).toBe('1.0.0\n')
  expect((await run(dir, ['init', '--dry-run'])).stdout).toBe(expected)
  expect((await run(dir, ['init', '--no-dry-run'])).stdout).toMatch(/^Wrote/)
})

test.each(['here', '--check --dry-run'])('init %s is a wrong command line', async (words) => {
  expect((await run(project, ['init', ...words.split(' ')])).status).toBe(129)
})

testWith('script')('a terminal shows the progress', async () => {
  expect(await onTerminal(project, ['init', '--dry-run'])).toContain('Reading the manifests')
})
