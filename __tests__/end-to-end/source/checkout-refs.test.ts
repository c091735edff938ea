import { cpSync, existsSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { git, gitOnline, tryGit } from '../../support/git.js'
import { annotated, lightweight, line } from '../../support/history.js'
import { MERGED, startHosting } from '../../support/hosting.js'
import { errorOf, milepost, outputsOf, PROJECT, runAction } from '../../support/product.js'
import { unpackLayouts } from '../../support/recorded-layouts.js'
import { commitFiles, fingerprint, newFolder, writeFiles } from '../../support/scratch.js'

const { server, host } = await startHosting()
const inputs = { 'checkout-refs': true }
const history = { ...MERGED, refs: [...MERGED.refs, annotated('side/v5', 9)] }

function expectAgreement(dir, repo, revision = 'main') {
  for (const flags of [[], ['--tags', '--long'], ['--match=v1.0*'], ['--first-parent']]) {
    expect(git(dir, ['describe', ...flags])).toBe(git(repo.dir, ['describe', ...flags, revision]))
  }
  expect(git(dir, ['show-ref', '--tags', '-d'])).toBe(git(repo.dir, ['show-ref', '--tags', '-d']))
  expectSound(dir)
}
function expectSound(dir) {
  // With no protocol allowed, git cannot cover a gap by fetching.
  expect(tryGit(dir, ['fsck', '--strict', '--no-dangling'], { GIT_ALLOW_PROTOCOL: 'none' })).toMatchObject({
    status: 0,
    stdout: ''
  })
  expect(git(dir, ['status', '--porcelain'])).toBe('')
}

test.each(['sha1', 'sha256'])(
  '%s: git agrees afterwards, works on, and a second run changes nothing',
  async (hash) => {
    const repo = host(history, { hash })
    const dir = await repo.checkOut()
    const outputs = await outputsOf(dir, { ...inputs, token: 'ghs_secret' }, repo.env)
    expectAgreement(dir, repo)
    expect(readFileSync(join(dir, '.git/config'), 'utf8')).not.toContain('secret')

    const before = fingerprint(dir)
    for (const fetch of ['auto', 'always']) {
      expect(await outputsOf(dir, { ...inputs, fetch }, repo.env)).toEqual(outputs)
    }
    expect(fingerprint(dir)).toEqual(before)

    const pushed = commitFiles(dir, { new: 'text' })
    await gitOnline(dir, ['push', '--quiet', 'origin', 'HEAD:main'])
    expect(git(repo.dir, ['rev-parse', 'main'])).toBe(pushed)
    const tree = git(repo.dir, ['rev-parse', 'nightly^{tree}'])
    git(repo.dir, ['branch', 'old-line', git(repo.dir, ['commit-tree', '-m', 'old', '-p', 'nightly', tree])])
    await gitOnline(dir, ['fetch', '--quiet', 'origin'])
    await gitOnline(dir, ['checkout', '--quiet', 'old-line'])
    await gitOnline(dir, ['gc', '--quiet'])
    expectSound(dir)
  }
)

test('a kill at any write leaves a sound repository, and the next run completes it', async () => {
  const repo = host(history)
  const fresh = await repo.checkOut('v1.1.0', { ref: 'refs/tags/v1.1.0' })
  const preload = ['--require', join(PROJECT, '__tests__/support/kill-at-write.cjs')]
  let kills = 0
  for (;;) {
    const dir = newFolder()
    cpSync(fresh, dir, { recursive: true })
    if ((await runAction(dir, inputs, { KILL_AT_WRITE: String(kills + 1) }, preload)).status === 0) break
    kills++
    expectSound(dir)
    await outputsOf(dir, inputs)
    expectAgreement(dir, repo, 'v1.1.0')
    expect(
      readdirSync(join(dir, '.git'), { recursive: true }).filter((path) => path.endsWith('.lock'))
    ).toEqual([])
  }
  expect(kills).toBeGreaterThan(10)
})

test.each([
  ['a server without filters', { filter: false }, {}],
  ['a server without protocol 2', { v2: false }, {}],
  ['a partial checkout', {}, { flags: ['--filter=blob:none'] }],
  ['tags that were fetched shallow', {}, { refspecs: ['+refs/tags/*:refs/tags/*'] }],
  ['whole history without tags', {}, { depth: 0 }]
])('git agrees after checkout-refs, given %s', async (_, settings, checkout) => {
  const repo = host(history)
  const dir = await repo.checkOut('main', checkout)
  Object.assign(server.settings, settings)
  await outputsOf(dir, { ...inputs, paths: 'd1' })
  expectAgreement(dir, repo)
})

test("a local tag is kept, and git's lock is respected", async () => {
  const repo = host(history)
  const dir = await repo.checkOut()
  git(dir, ['tag', 'mine'])
  git(dir, ['pack-refs', '--all'])
  git(dir, ['config', 'core.packedRefsTimeout', '0'])
  writeFiles(dir, { '.git/packed-refs.lock': '' })
  expect(await errorOf(dir, inputs)).toMatch(/packed-refs.lock exists/)
  rmSync(join(dir, '.git/packed-refs.lock'))
  expect((await runAction(dir, { ...inputs, fetch: 'always' })).warnings).toEqual([
    expect.stringContaining("'mine'")
  ])
  expect(git(dir, ['tag'])).toBe('mine\nnightly\nside/v5\nv1.0.0\nv1.1.0')
})

test('a reftable checkout gets a new table', async () => {
  const dir = join(unpackLayouts(), 'reftable')
  const tags = Array.from({ length: 300 }, (_, index) =>
    (index % 2 ? annotated : lightweight)(`more/${index}`, 0)
  )
  const repo = host(line(1, tags))
  writeFiles(dir, {
    '.git/config': `${readFileSync(join(dir, '.git/config'))}[remote "origin"]\nurl = ${repo.url}\n`
  })
  const own = (await milepost(dir, ['tag'])).stdout.split('\n')
  await outputsOf(dir, { ...inputs, fetch: 'always' })
  const listed = (await milepost(dir, ['tag', '--fetch=never'])).stdout.split('\n')
  expect(listed.sort()).toEqual([...own, ...git(repo.dir, ['tag']).split('\n')].sort())
  expect(existsSync(join(dir, '.git/packed-refs'))).toBe(false)
})

test('with no checkout there is nowhere to store', async () => {
  expect(await errorOf(newFolder(), inputs, host(history).env)).toMatch(/checkout-refs needs a checkout/)
})

/** The ids in each promisor pack, by the pack's path without its ending. */
function promisorPacks(dir) {
  const folder = join(dir, '.git/objects/pack')
  const stems = readdirSync(folder).flatMap((name) => /(.*)\.promisor$/.exec(name)?.[1] ?? [])
  const idsIn = (stem) =>
    git(dir, ['show-index'], { input: readFileSync(`${stem}.idx`) }).match(/\b\w{40}\b/g)
  return new Map(stems.map((stem) => [join(folder, stem), idsIn(join(folder, stem))]))
}

test.each([1, 3])(
  'the commit that was shallow at depth %d is in a promisor pack too, also after a repair',
  async (depth) => {
    const repo = host(line(30, [annotated('v1.0.0', 2)]))
    const dir = await repo.checkOut('main', { depth })
    const seam = repo.ids.at(-depth)
    const holders = () =>
      [...promisorPacks(dir)].filter(([, ids]) => ids.includes(seam)).map(([stem]) => stem)
    await outputsOf(dir, inputs)
    expect(holders()).toHaveLength(1)

    // Without that pack and that setting, it is as format 1 left it.
    const [stem] = holders()
    for (const ending of ['idx', 'pack', 'promisor']) rmSync(`${stem}.${ending}`)
    git(dir, ['config', '--unset', 'push.negotiate'])
    await outputsOf(dir, { ...inputs, fetch: 'never' })
    expect([holders(), git(dir, ['config', 'push.negotiate'])]).toEqual([[stem], 'true'])
    expectSound(dir)
    const before = fingerprint(dir)
    await outputsOf(dir, inputs, repo.env)
    expect(fingerprint(dir)).toEqual(before)
  }
)

test.each(['the config', 'the push URL'])(
  'a push after the remote has moved on fetches no tree; the token is in %s',
  async (place) => {
    const token = (server.settings.token = 'ghs_pusher')
    const repo = host(line(60, [annotated('v1.0.0', 2)]))
    const dir = await repo.checkOut('main~1')
    await outputsOf(dir, { ...inputs, token }, repo.env)
    if (place === 'the push URL') {
      git(dir, ['config', '--unset', `http.${server.url}/.extraheader`])
      git(dir, ['remote', 'set-url', '--push', 'origin', repo.url.replace('//', `//x:${token}@`)])
    }
    const pushed = commitFiles(dir, { new: 'text' })
    server.takeTraffic()
    await gitOnline(dir, ['push', '--quiet', 'origin', 'HEAD:refs/heads/bot'])
    expect(git(repo.dir, ['rev-parse', 'bot'])).toBe(pushed)
    expect(server.takeTraffic().requests.length).toBeLessThanOrEqual(6)
  }
)

test('a rename that is blocked for a moment is tried again', async () => {
  const repo = host(history)
  const dir = await repo.checkOut()
  await outputsOf(dir, inputs, {}, ['--require', join(PROJECT, '__tests__/support/block-renames.cjs')])
  expectAgreement(dir, repo)
})
