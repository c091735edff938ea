import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { describe, expect, test } from '@jest/globals'
import { git, gitOnline } from '../../support/git.js'
import { annotated, lightweight, line } from '../../support/history.js'
import { MERGED, startHosting } from '../../support/hosting.js'
import { errorOf, milepost, outputsOf, runAction } from '../../support/product.js'
import { testAsRoot } from '../../support/programs.js'
import { commitFiles, fingerprint, newFolder, workTree, writeFiles } from '../../support/scratch.js'

const { server, host } = await startHosting()
const repo = host(MERGED)
const other = host(line(['x', 'y', 'z'], [annotated('v7.0.0', 0)]))
const describeOf = async (dir, inputs = {}, env = {}) =>
  (await outputsOf(dir, inputs, { ...repo.env, ...env })).describe
const requestCount = () => server.takeTraffic().requests.length
async function fullClone(from = repo) {
  const dir = newFolder()
  await gitOnline(dir, ['clone', '--quiet', from.url, '.'])
  server.takeTraffic()
  return dir
}

describe('what actions/checkout leaves', () => {
  test.each([1, 0])('an annotated tag that arrived lightweight, at depth %d', async (depth) => {
    const refspecs = depth ? [] : ['+refs/tags/v1.0.0:refs/tags/v1.0.0']
    const dir = await repo.checkOut('v1.1.0', { depth, refspecs, ref: 'refs/tags/v1.1.0' })
    expect(git(dir, ['cat-file', '-t', 'v1.1.0'])).toBe('commit')
    const outputs = await outputsOf(dir, { tags: false }, { ...repo.env, GITHUB_REF: 'refs/tags/v1.1.0' })
    expect(outputs).toMatchObject({ describe: 'v1.1.0', 'tag-message': 'v1.1.0', 'previous-tag': 'v1.0.0' })
  })

  test("a pull request's merge commit, and its head", async () => {
    const pull = host({
      commits: [...MERGED.commits, [1_700_000_000, [8, 9]]],
      refs: [...MERGED.refs, { name: 'refs/pull/7/merge', commit: 10 }]
    })
    const dir = await pull.checkOut('refs/pull/7/merge', { ref: 'refs/remotes/pull/7/merge' })
    expect(await describeOf(dir)).toBe(pull.describe('refs/pull/7/merge'))
    expect(await describeOf(dir, { 'commit-ish': pull.ids[9] })).toBe(pull.describe('topic'))
  })

  test('fetch-tags: every tag at depth 1, and a shallow list that hides commits on disk', async () => {
    const dir = await repo.checkOut('main', { refspecs: ['+refs/tags/*:refs/tags/*'] })
    expect(await describeOf(dir)).toBe(repo.describe())
    const near = host(line(3, [annotated('v1.0.0', 1)]))
    const hiding = await near.checkOut('main', { refspecs: ['+refs/tags/*:refs/tags/*'] })
    expect(await describeOf(hiding, { fetch: 'never' })).toBe(near.describe())
  })

  test('a filter and a sparse checkout', async () => {
    const prepare = (dir) => git(dir, ['sparse-checkout', 'set', 'd0'])
    const dir = await repo.checkOut('main', { flags: ['--filter=blob:none'], prepare })
    const before = fingerprint(dir)
    expect(await describeOf(dir, { dirty: true })).toBe(repo.describe())
    expect(fingerprint(dir)).toEqual(before)
  })

  testAsRoot("a container job's workspace, which belongs to another user", async () => {
    const dir = await repo.checkOut()
    execFileSync('chown', ['-R', '1001:1001', dir])
    expect(await describeOf(dir, { dirty: true })).toBe(repo.describe())
  })

  test('no .git at all: GITHUB_SHA, else the default branch; a repository around the workspace does not count', async () => {
    const workspace = join(workTree(), 'workspace')
    writeFiles(workspace, { file: '' })
    expect(await describeOf(workspace, {}, { GITHUB_SHA: repo.ids[5] })).toBe(repo.describe(repo.ids[5]))
    expect(await describeOf(workspace)).toBe(repo.describe())
    expect(await describeOf(workspace, { all: true })).toBe('heads/main')
    expect(await errorOf(workspace, { fetch: 'never' }, repo.env)).toMatch(/no checkout.*fetch is never/)
    expect(await errorOf(workspace, { dirty: true }, repo.env)).toMatch(/must be run in a work tree/)
  })

  test("a reused runner's tags: auto counts one that only it has, always does not, and the remote's wins", async () => {
    const dir = await repo.checkOut()
    git(dir, ['tag', 'v9.0.0'])
    git(dir, ['tag', 'v1.0.0'])
    const run = await runAction(dir, {}, repo.env)
    expect(run.outputs).toMatchObject({ describe: 'v9.0.0', 'tags-at-commit': 'v9.0.0' })
    expect(run.log).toMatch(/exist only locally.*'v9.0.0'/)
    expect(await describeOf(dir, { fetch: 'always' })).toBe(repo.describe())
  })
})

describe('the fetch input', () => {
  test("fetch: auto leaves a person's full clone alone, and fetch: always asks the remote", async () => {
    const dir = await fullClone()
    expect(await describeOf(dir, {}, { GITHUB_REPOSITORY: '' })).toBe(repo.describe())
    expect(requestCount()).toBe(0)
    git(dir, ['tag', '-d', 'nightly'])
    expect(await describeOf(dir, { fetch: 'always' })).toBe(repo.describe())
    expect(requestCount()).toBe(2)
  })

  test('with whole history and no tags, auto asks; it answers alone with a warning, or silently with no remote', async () => {
    const dir = await repo.checkOut('main', { depth: 0 })
    expect(await describeOf(dir)).toBe(repo.describe())
    server.settings.token = 'unknown'
    const hash = repo.ids[8].slice(0, 7)
    expect(await runAction(dir, {}, repo.env)).toMatchObject({
      outputs: { describe: hash },
      warnings: [expect.stringContaining('cannot be reached')]
    })
    expect(await errorOf(dir, { fetch: 'always' }, repo.env)).toMatch(/HTTP 401/)
    git(dir, ['remote', 'remove', 'origin'])
    expect(await runAction(dir)).toMatchObject({ outputs: { describe: hash }, warnings: [] })
    expect(await errorOf(dir, { fetch: 'always' })).toMatch(/there is no remote/)
  })

  test('with fetch: never, a run fails where history is cut off, though git would print something', async () => {
    const cut = await repo.checkOut('main', { depth: 4, refspecs: ['+refs/tags/v1.1.0:refs/tags/v1.1.0'] })
    expect(git(cut, ['describe'])).not.toBe(repo.describe('--no-tags'))
    for (const dir of [cut, await repo.checkOut()]) {
      expect(await errorOf(dir, { fetch: 'never' }, repo.env)).toMatch(
        /history is cut off.*fetch is never.*fetch-depth: 0/
      )
      expect(await milepost(dir, ['describe', '--always', '--fetch=never'])).toMatchObject({
        status: 128,
        stdout: ''
      })
    }
    expect(requestCount()).toBe(0)
  })

  test('fetch: never, on a tagged commit, answers and warns of what it cannot know', async () => {
    const dir = await repo.checkOut('v1.1.0', { ref: 'refs/tags/v1.1.0' })
    expect(await runAction(dir, { fetch: 'never' })).toMatchObject({
      outputs: { version: '1.1.0' },
      warnings: [expect.stringContaining('previous-tag')]
    })
  })

  test('a shallow clone whose origin is not HTTP names the cause; repo mends it', async () => {
    const dir = newFolder()
    git(dir, ['clone', '--quiet', '--depth=1', `file://${repo.dir}`, '.'])
    expect(await errorOf(dir, {}, repo.env)).toMatch(/origin 'file:.*cannot be reached over HTTP/)
    commitFiles(dir)
    expect(await describeOf(dir, { repo: repo.url, tags: false })).toMatch(/^v1.1.0-6-/)
  })
})

describe('other commits and repositories', () => {
  test('a local commit on top of a shallow base', async () => {
    const dir = await repo.checkOut()
    const sha = commitFiles(dir, { new: '' })
    expect(await describeOf(dir, { tags: false })).toBe(`v1.1.0-6-g${sha.slice(0, 7)}`)
  })

  test.each([
    'topic',
    'origin/topic',
    'refs/heads/topic',
    'topic~1',
    repo.ids[9],
    repo.ids[9].slice(0, 8),
    repo.describe('topic')
  ])('commit-ish %s, which only the remote has', async (revision) => {
    const dir = await repo.checkOut('v1.0.0')
    expect(await describeOf(dir, { 'commit-ish': revision })).toBe(
      repo.describe(revision.replace('origin/', ''))
    )
  })

  test('a branch pushed after a complete clone was made, and trees that a treeless clone lacks', async () => {
    const growing = host(MERGED)
    const dir = newFolder()
    await gitOnline(dir, ['clone', '--quiet', '--filter=tree:0', growing.url, '.'])
    git(growing.dir, ['branch', 'later', 'topic~1'])
    expect(await describeOf(dir, { 'commit-ish': 'later' })).toBe(growing.describe('later'))
    expect(await describeOf(dir, { 'commit-ish': 'HEAD:d2/f2' })).toBe(growing.describe('HEAD:d2/f2'))
  })

  test("repo names another repository: the checkout's commits and tags, and GITHUB_SHA, do not count", async () => {
    const dir = await fullClone()
    const env = { GITHUB_SHA: repo.ids[8] }
    expect(await describeOf(dir, { repo: other.name }, env)).toBe(other.describe())
    expect(await describeOf(dir, { repo: `${other.url}.git/`, 'commit-ish': 'main~1' }, env)).toBe(
      other.describe('main~1')
    )
    expect(await errorOf(dir, { repo: 'owner/absent' }, repo.env)).toMatch(/HTTP 404/)
  })

  test("repo names a fork's upstream: the checkout's commit, with the upstream's tags", async () => {
    const fork = host({ ...MERGED, refs: MERGED.refs.slice(0, 2) })
    expect(await describeOf(await fork.checkOut(fork.ids[7]), { repo: repo.name })).toBe(
      repo.describe(repo.ids[7])
    )
  })

  test('a submodule asks its own origin', async () => {
    const dir = await repo.checkOut()
    await gitOnline(dir, ['submodule', '--quiet', 'add', '--depth=1', other.url, 'module'])
    expect(await describeOf(dir, { path: 'module' }, { GITHUB_SHA: repo.ids[8] })).toBe(other.describe())
  })

  test.each([true, false])('SHA-256, with protocol 2: %s', async (v2) => {
    const modern = host(MERGED, { hash: 'sha256' })
    const dir = await modern.checkOut()
    server.settings.v2 = v2
    expect(await describeOf(dir)).toBe(modern.describe())
    expect(await describeOf(newFolder(), {}, modern.env)).toBe(modern.describe())
  })

  test('an enterprise server whose URL has a path is reached', async () => {
    expect(await describeOf(newFolder(), {}, { GITHUB_SERVER_URL: `${server.url}/github/` })).toBe(
      repo.describe()
    )
    expect(server.takeTraffic().requests[0].url).toBe(
      `/github/${repo.name}/info/refs?service=git-upload-pack`
    )
  })

  test.each(['git@127.0.0.1:NAME.git', 'ssh://git@127.0.0.1:2222/NAME', 'alias:NAME'])(
    'the origin %s is reached over HTTP',
    async (origin) => {
      const dir = await repo.checkOut()
      git(dir, ['remote', 'set-url', 'origin', origin.replace('NAME', repo.name)])
      git(dir, ['config', `url.${server.url}/.insteadOf`, 'alias:'])
      expect(await describeOf(dir, {}, { GITHUB_REPOSITORY: other.name })).toBe(repo.describe())
    }
  )

  test('the command: describe and tag from depth 1, and with no checkout', async () => {
    const dir = await repo.checkOut()
    const run = async (cwd, ...args) =>
      (await milepost(cwd, args, { GITHUB_SERVER_URL: server.url })).stdout.trimEnd()
    expect(await run(dir, 'describe')).toBe(git(repo.dir, ['describe']))
    expect(await run(dir, 'describe', '--all', 'topic')).toBe('remotes/origin/topic')
    expect(await run(newFolder(), '--repo', repo.name, 'describe', '--tags', 'topic')).toBe(
      repo.describe('topic')
    )
    for (const flags of [
      ['-n'],
      ['--merged', 'HEAD~2^2'],
      ['--contains', repo.ids[2], '--sort=-creatordate']
    ]) {
      expect(await run(dir, 'tag', ...flags)).toBe(git(repo.dir, ['tag', ...flags]))
    }
  })

  test('tags of tags and tags of blobs on the remote', async () => {
    const odd = host(
      line(3, [
        { name: 'refs/tags/v2.0.0', commit: 1, tags: [{ name: 'inner' }, { name: 'v2.0.0' }] },
        lightweight('v1.0.0', 0)
      ])
    )
    git(odd.dir, ['tag', '-a', '-m', 'key', 'v3.0.0', 'main:d0/f0'])
    const dir = await odd.checkOut()
    expect(await outputsOf(dir)).toMatchObject({ describe: odd.describe(), 'version-tag': 'v2.0.0' })
    expect(await describeOf(dir, { contains: true, 'commit-ish': 'HEAD~1' })).toBe('v2.0.0^0')
  })
})
