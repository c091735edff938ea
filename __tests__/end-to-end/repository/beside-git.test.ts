import {
  lstatSync,
  readdirSync,
  readFileSync,
  renameSync,
  statSync,
  symlinkSync,
  chmodSync,
  writeFileSync
} from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { currentGitEnv as env, testWithCurrentGit } from '../../support/current-git.js'
import { git, gitLines, gitOnline, tryGit } from '../../support/git.js'
import { MERGED, startHosting } from '../../support/hosting.js'
import { errorOf, milepost, outputsOf, PROJECT, runAction } from '../../support/product.js'
import { fingerprint, newFolder, workTree, writeFiles } from '../../support/scratch.js'

const { host } = await startHosting()
const inputs = { 'checkout-refs': true }
const onPosix = process.platform === 'win32' ? test.skip : test
const locksIn = (dir) =>
  readdirSync(join(dir, '.git'), { recursive: true }).filter((path) => path.endsWith('.lock'))

/** With this many refs, reading or writing packed-refs takes long enough for the other process to get between. */
function addManyRefs(dir) {
  const id = git(dir, ['rev-parse', 'HEAD'])
  const lines = Array.from({ length: 50_000 }, (_, number) => `${id} refs/many/${100_000 + number}\n`)
  writeFileSync(join(dir, '.git/packed-refs'), lines.join(''))
}

function reftableRepository() {
  const dir = workTree()
  git(dir, ['refs', 'migrate', '--ref-format=reftable'], { env })
  return dir
}

/** Git creates and packs one ref after another until `work` is done. Returns their names. */
async function whileGitPacks(dir, prefix, work) {
  for (const key of ['core.packedRefsTimeout', 'core.filesRefLockTimeout', 'reftable.lockTimeout']) {
    git(dir, ['config', key, '20000'], { env })
  }
  const names = []
  let isDone = false
  const packing = (async () => {
    while (!isDone) {
      names.push(`${prefix}${1000 + names.length}`)
      await gitOnline(dir, ['update-ref', names.at(-1), 'HEAD'], env)
      // Git gives up merging reftables that another process has locked or changed meanwhile. If it finds the
      // lock only when it tidies up after the merge, it fails without a word.
      await gitOnline(dir, ['pack-refs', '--all'], env).catch((error) =>
        expect(error.message).toMatch(
          /unable to compact stack: data (is locked|concurrently modified)|--all: $/
        )
      )
    }
  })()
  await Promise.all([work().finally(() => (isDone = true)), packing])
  return names
}

const packingBefore = (ending) => ({
  ...env,
  PACK_BEFORE: ending,
  NODE_OPTIONS: `--require ${JSON.stringify(join(PROJECT, '__tests__/support/git-between-reads.cjs'))}`
})

testWithCurrentGit.each([
  ['the tags are listed', 'refs/tags/', ['describe', '--tags']],
  ['a listed tag is read', 'refs/tags/v2.0.0', ['describe', '--tags']],
  ['a single tag is looked up', 'refs/tags/v2.0.0', ['describe', '--tags', 'v2.0.0']],
  ["HEAD's branch is looked up", 'refs/heads/main', ['describe', '--tags']]
])('no ref is missed if git packs the refs just before %s', async (_, ending, args) => {
  const dir = workTree()
  git(dir, ['tag', 'v2.0.0'])
  expect(await milepost(dir, args, packingBefore(ending))).toEqual({
    status: 0,
    stdout: 'v2.0.0\n',
    stderr: ''
  })
  expect(readdirSync(join(dir, '.git/refs/tags'))).toEqual([])
})

testWithCurrentGit('no ref is missed if git merges the reftables after we have read their list', async () => {
  const dir = reftableRepository()
  git(dir, ['tag', 'v2.0.0'], { env })
  const list = () => readFileSync(join(dir, '.git/reftable/tables.list'), 'utf8')
  const before = list()
  const run = await milepost(dir, ['describe', '--tags'], packingBefore('.ref'))
  expect(run).toEqual({ status: 0, stdout: 'v2.0.0\n', stderr: '' })
  expect(list()).not.toBe(before)
})

testWithCurrentGit('every tag is listed while git keeps packing 50,000 refs', async () => {
  const dir = workTree()
  addManyRefs(dir)
  await whileGitPacks(dir, 'refs/tags/t', async () => {
    for (let round = 0; round < 3; round++) {
      git(dir, ['tag', `new${round}`], { env })
      const { stdout, stderr } = await milepost(dir, ['tag', '--list', 'new*'])
      expect([stdout.trim().split('\n').length, stderr]).toEqual([round + 1, ''])
    }
  })
})

testWithCurrentGit(
  'checkout-refs loses no branch and no tag while git keeps packing 50,000 refs',
  async () => {
    const repo = host(MERGED)
    const dir = await repo.checkOut()
    addManyRefs(dir)
    const branches = await whileGitPacks(dir, 'refs/heads/b', () => outputsOf(dir, inputs))
    expect(gitLines(dir, ['for-each-ref', '--format=%(refname)', 'refs/heads/b*'])).toEqual(branches)
    expect([git(dir, ['tag']), locksIn(dir)]).toEqual([git(repo.dir, ['tag']), []])
  }
)

testWithCurrentGit('no change is lost while both we and git write to a reftable', async () => {
  const dir = reftableRepository()
  const theirs = await whileGitPacks(dir, 'refs/tags/t', async () => {
    for (const line of ['--create a', '--create b', '-d a', '--create c', '-d v1.0.0', '--create d']) {
      expect(await milepost(dir, ['tag', ...line.split(' ')])).toMatchObject({ status: 0, stderr: '' })
    }
  })
  expect(git(dir, ['tag'], { env }).split('\n')).toEqual([
    'b',
    'c',
    'd',
    ...theirs.map((name) => name.slice(10))
  ])
  expect(tryGit(dir, ['refs', 'verify'], env)).toMatchObject({ status: 0, stderr: '' })
})

testWithCurrentGit('checkout-refs leaves a reftable that git verifies and can describe from', async () => {
  const repo = host(MERGED)
  const dir = await repo.checkOut()
  git(dir, ['refs', 'migrate', '--ref-format=reftable'], { env })
  await outputsOf(dir, inputs)
  expect(git(dir, ['describe'], { env })).toBe(git(repo.dir, ['describe']))
  expect(tryGit(dir, ['refs', 'verify'], env)).toMatchObject({ status: 0, stderr: '' })
})

onPosix('packed-refs, config and shallow stay links, and config keeps its permissions', async () => {
  const dir = await host(MERGED).checkOut()
  git(dir, ['pack-refs', '--all'])
  chmodSync(join(dir, '.git/config'), 0o600)
  const elsewhere = newFolder()
  for (const name of ['packed-refs', 'config', 'shallow']) {
    renameSync(join(dir, '.git', name), join(elsewhere, name))
    symlinkSync(join(elsewhere, name), join(dir, '.git', name))
  }
  await outputsOf(dir, inputs)
  expect(await milepost(dir, ['tag', '-d', 'nightly'])).toMatchObject({ status: 0 })
  for (const name of ['packed-refs', 'config', 'shallow']) {
    expect(lstatSync(join(dir, '.git', name)).isSymbolicLink()).toBe(true)
  }
  expect(readdirSync(elsewhere)).toEqual(['config', 'packed-refs'])
  expect([git(dir, ['tag']), statSync(join(elsewhere, 'config')).mode & 0o777]).toEqual([
    'v1.0.0\nv1.1.0',
    0o600
  ])
})

test('under GIT_QUARANTINE_PATH no ref is written, and nothing else is', async () => {
  const dir = await host(MERGED).checkOut()
  git(dir, ['tag', 'mine'])
  const [quarantine, before] = [{ GIT_QUARANTINE_PATH: newFolder() }, fingerprint(dir)]
  const refusal = expect.stringContaining('ref updates forbidden inside quarantine environment')
  for (const args of [
    ['-m', 'text', 'new'],
    ['-d', 'mine']
  ]) {
    expect(await milepost(dir, ['tag', ...args], quarantine)).toMatchObject({
      status: args[0] === '-d' ? 1 : 128,
      stderr: refusal
    })
  }
  expect(await errorOf(dir, inputs, quarantine)).toEqual(refusal)
  expect(fingerprint(dir)).toEqual(before)
})

test("checkout-refs leaves out a tag whose name a local tag blocks, and respects a single tag's lock", async () => {
  const dir = await host(MERGED).checkOut()
  git(dir, ['tag', 'nightly/mine'])
  git(dir, ['config', 'core.filesRefLockTimeout', '0'])
  writeFiles(dir, { '.git/refs/tags/v1.0.0.lock': '' })
  expect(await errorOf(dir, inputs)).toContain('v1.0.0.lock')
  renameSync(join(dir, '.git/refs/tags/v1.0.0.lock'), join(newFolder(), 'lock'))
  expect((await runAction(dir, inputs)).warnings).toEqual([expect.stringMatching(/not stored.*'nightly'/)])
  expect(git(dir, ['tag'])).toBe('nightly/mine\nv1.0.0\nv1.1.0')
})
