import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { git, gitOnline } from '../../support/git.js'
import { branch, graphOf, withRefs } from '../../support/history.js'
import { startHosting } from '../../support/hosting.js'
import { milepostInProcess as run } from '../../support/in-process.js'
import { commitFiles, fingerprint, newFolder, workTree, writeFiles } from '../../support/scratch.js'

const { host, server } = await startHosting()
const HISTORY = graphOf([[], 'v1.0.0'], [[0], '', 'feat: export'])

async function cloneOf(repo) {
  const dir = newFolder()
  await gitOnline(dir, ['clone', '--quiet', repo.url, '.'])
  server.takeTraffic()
  return dir
}

test('next hints at bump: auto only if nobody chose the bump, and makes no request in a full clone', async () => {
  const dir = await cloneOf(host(HISTORY))
  expect(await run(dir, ['next'])).toEqual({
    status: 0,
    stdout: 'v1.0.1\n',
    stderr: expect.stringContaining('`--bump=auto` would give v1.1.0')
  })
  expect((await run(dir, ['next', '--bump=patch'])).stderr).toBe('')
  expect((await run(dir, ['next', 'v1.0.0'])).stderr).toBe('hint: There is nothing to release.\n')
  expect((await run(dir, ['notes'])).stdout).toBe((await run(dir, ['--output=notes'])).stdout)
  expect(server.takeTraffic().requests).toEqual([])
  const withLabels = await run(dir, ['next', '--fetch=never', '--bump-rules=label:big = major'])
  expect(withLabels).toMatchObject({ status: 0, stdout: 'v1.0.1\n' })
  writeFiles(dir, { '.milepost.yml': 'bump: patch\n' })
  expect((await run(dir, ['next'])).stderr).toBe('')
})

test("plan judges unpushed work by the server's tags, and writes nothing", async () => {
  const repo = host(HISTORY)
  const dir = await cloneOf(repo)
  git(dir, ['tag', 'v5.0.0'])
  commitFiles(dir, { file: 'one' }, 'fix: not pushed')
  const before = [fingerprint(dir), fingerprint(repo.dir)]
  const { status, stdout, stderr } = await run(dir, ['plan', '--bump=auto'])
  expect([status, stdout]).toEqual([0, expect.stringMatching(/^v1.0.0 -> v1.1.0 on main.*not pushed/s)])
  expect(stderr).toMatch(/do not count: 'v5.0.0'.*Push it/s)
  expect([fingerprint(dir), fingerprint(repo.dir)]).toEqual(before)

  expect(await run(dir, ['plan', '--fetch=never'])).toMatchObject({
    stdout: expect.stringMatching(/^v5.0.0 -> v5.0.1/),
    stderr: expect.stringContaining("clone's own tags")
  })
  writeFiles(dir, { file: 'edited' })
  expect(await run(dir, ['plan'])).toMatchObject({
    status: 128,
    stdout: expect.stringContaining('fix: not pushed'),
    stderr: expect.stringMatching(/fatal: .*'file'/)
  })
})

test("plan goes by the clone's tags if the server refuses to answer, and a dry run does not", async () => {
  const dir = await cloneOf(host(HISTORY))
  server.settings.token = 'unknown to the clone'
  expect(await run(dir, ['plan'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('Would create v1.0.1'),
    stderr: expect.stringContaining('warning: ')
  })
  expect((await run(dir, ['--create-tag', '--dry-run'])).status).toBe(128)
})

test("in a monorepo, the verbs are about the folder's package, or at the root about all", async () => {
  const settings = 'bump: auto\npackages: |\n  api/ api\n  web/ web needs: api\n  cli/ cli\n'
  const dir = workTree({
    '.milepost.yml': settings,
    'api/src/a': '',
    'web/package.json': '{"version":"1.0.0"}',
    'cli/a': ''
  })
  for (const name of ['api', 'web', 'cli']) git(dir, ['tag', `${name}/v1.0.0`])
  commitFiles(dir, { 'api/src/a': 'more' }, 'feat: export')
  expect((await run(dir, ['next'])).stdout).toBe('api/v1.1.0\nweb/v1.0.1\n')
  expect((await run(join(dir, 'api/src'), ['next'])).stdout).toBe('api/v1.1.0\n')
  expect((await run(join(dir, 'api'), ['next', '--package=web'])).stdout).toBe('web/v1.0.1\n')
  expect((await run(dir, ['notes'])).stdout.match(/^## .*/gm)).toEqual(['## api/v1.1.0', '## web/v1.0.1'])
  expect(await run(dir, ['plan'])).toEqual({
    status: 0,
    stdout: expect.stringMatching(
      /\n {2}api .*feat: export\n {2}web .*needs 'api 1.1.0'.*\n\nNothing.*'cli'/
    ),
    stderr: ''
  })
  expect(await run(join(dir, 'web'), ['plan', '--check-files=web/package.json'])).toMatchObject({
    status: 128,
    stderr: expect.stringMatching(/states 1.0.0.*package 'web'/s)
  })
})

test('a branch named next is a revision, even if only the remote has it', async () => {
  const repo = host(withRefs(HISTORY, branch('next', 0)))
  for (const dir of [await cloneOf(repo), await repo.checkOut()]) {
    expect(await run(dir, ['next'], repo.env)).toEqual({
      status: 0,
      stdout: '1.0.0\n',
      stderr: expect.stringContaining('`milepost next HEAD`')
    })
    expect(await run(dir, ['next', 'HEAD'], repo.env)).toMatchObject({
      stdout: 'v1.0.1\n',
      stderr: expect.stringContaining('would give v1.1.0')
    })
  }
})

test.each([
  ['plan', '--create-tag'],
  ['next', '--create-tag'],
  ['notes', '--checkout-refs']
])('%s refuses %s', async (...words) => {
  expect(await run(newFolder(), words)).toMatchObject({
    status: 129,
    stderr: expect.stringContaining('writes nothing')
  })
})

test.each(['', 'version', 'next', 'notes', 'plan', 'init', 'describe', 'tag', 'name-rev'])(
  '`milepost %s -h` fits 40 lines of 100 columns',
  async (name) => {
    const lines = (await run(newFolder(), [name, '-h'].filter(Boolean))).stdout.split('\n')
    expect(lines[0]).toContain(`usage: milepost ${name.replace('version', '[version]')}`)
    expect(lines.filter((line, at) => at >= 40 || line.length > 100)).toEqual([])
  }
)

test('next says when its tag is already on a later commit', async () => {
  const dir = await cloneOf(host(graphOf([[], 'v1.0.0'], [[0], '', 'fix: a'], [[1], 'v1.0.1', 'fix: b'])))
  expect((await run(dir, ['next', 'HEAD~1'])).stderr).toContain("hint: next-tag is taken: 'v1.0.1'")
})

test('a verb after the options gets a hint', async () => {
  const dir = await cloneOf(host(HISTORY))
  expect((await run(dir, ['--bump=auto', 'next'])).stderr).toContain('put its name before the options')
})

test('a folder is not taken for a prefix, even with no slash in it or in a map', async () => {
  const dir = await cloneOf(host(HISTORY))
  commitFiles(dir, { 'api/a': 'one' }, 'feat: api')
  expect((await run(dir, ['next', '--packages=api'])).stderr).toContain('Write `api/ api`.')
  writeFiles(dir, { '.milepost.yml': 'packages:\n  url: { prefix: packages/url, paths: packages/url }\n' })
  expect((await run(dir, ['next'])).stderr).toContain("Write `prefix: 'url/'`.")
})

test.each([
  ['2019-01-31', 'patch', '2019-01-32'],
  ['2019-12-05', 'minor', '2019-13-00']
])('after the tag %s, a %s is no date, and plan names the calendar to set', async (tag, bump, next) => {
  const dir = await cloneOf(host(graphOf([[], tag], [[0]])))
  const remedy = 'Your tags are dates, so set `--bump=calendar` and `--calendar=YYYY-0M-0D`.'
  const { status, stderr } = await run(dir, ['plan', `--bump=${bump}`])
  expect(status).toBe(128)
  expect(stderr).toContain(`warning: next-tag '${next}' is not a version. ${remedy}`)
  expect(stderr).toContain(`hint: ${remedy}`)
  expect((await run(dir, ['plan', '--bump=calendar', '--calendar=YYYY-0M-0D'])).status).toBe(0)
})

test("a release's own commit is known by the repository's name, also where the remote is an SSH address", async () => {
  const dir = await cloneOf(host(graphOf([[], 'v0.5.2'], [[0], '', 'Tower 0.9.0'])))
  git(dir, ['remote', 'set-url', 'origin', 'git@example.invalid:acme/tower.git'])
  expect(await run(dir, ['next', '--bump=auto'])).toMatchObject({ status: 0, stdout: 'v0.5.2\n' })
})
