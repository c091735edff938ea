import { existsSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from '@jest/globals'
import { currentGitEnv, testWithCurrentGit } from '../../support/current-git.js'
import { git as anyGit, tryGit } from '../../support/git.js'
import { milepostInProcess } from '../../support/in-process.js'
import { milepost } from '../../support/product.js'
import { copyOf, fingerprint, newFolder, writeFiles } from '../../support/scratch.js'

const committer = {
  GIT_COMMITTER_NAME: 'Dév',
  GIT_COMMITTER_EMAIL: 'dev@example.com',
  GIT_COMMITTER_DATE: '2200000000 -0330'
}
const env = { ...currentGitEnv, ...committer }
const git = (dir, args, input = '') => anyGit(dir, args, { env, input })
const tag = (dir, ...args) =>
  milepostInProcess(dir, ['tag', ...(args[0] === '-d' ? [] : ['--create']), ...args], committer)
const tables = (dir) => readFileSync(join(dir, '.git/reftable/tables.list'), 'utf8').trim().split('\n')

function repository(...flags) {
  const dir = newFolder()
  git(dir, ['init', '--quiet', '--template=', '--ref-format=reftable', ...flags])
  for (const message of ['one', 'two']) git(dir, ['commit', '--allow-empty', '-m', message])
  git(dir, ['tag', '--create-reflog', '-m', 'old', 'old/v1', 'HEAD^'])
  git(dir, ['symbolic-ref', 'refs/tags/link', 'refs/tags/old/v1'])
  return dir
}

/** Every ref and every log entry, as git reads them. */
const state = (dir) => [
  git(dir, ['show-ref', '--head', '--dereference']),
  git(dir, ['for-each-ref', '--format=%(refname) %(symref)']),
  git(dir, ['reflog', 'list']),
  git(dir, ['log', '--walk-reflogs', '--all', '--date=raw', '--format=%H %gD %gn %ge %gs'])
]

function expectSameAndSound(ours, theirs) {
  expect(state(ours)).toEqual(state(theirs))
  expect(readdirSync(join(ours, '.git/reftable')).sort()).toEqual([...tables(ours), 'tables.list'].sort())
  for (const args of [
    'refs verify --strict',
    'fsck --strict --no-dangling',
    'tag later',
    'pack-refs',
    'gc -q'
  ]) {
    expect(tryGit(ours, args.split(' '), env)).toEqual({ status: 0, stdout: '', stderr: '' })
  }
  git(theirs, ['tag', 'later'])
  git(theirs, ['gc', '--quiet'])
  expect(state(ours)).toEqual(state(theirs))
}

testWithCurrentGit.each(['sha1', 'sha256'])(
  '%s: the bundle tags in a reftable, and deletes there',
  async (hash) => {
    const dir = repository(`--object-format=${hash}`)
    expect(await milepost(dir, ['tag', '-m', 'text', 'v2'], committer)).toMatchObject({ status: 0 })
    expect(await milepost(dir, ['tag', '-d', 'link', 'old/v1'])).toMatchObject({ status: 0 })
    expect([git(dir, ['tag']), git(dir, ['describe'])]).toEqual(['v2', 'v2'])
    // The table itself records what the tag points to.
    const ids = Buffer.from(git(dir, ['rev-parse', 'v2', 'HEAD']).replace('\n', ''), 'hex')
    expect(tables(dir).some((name) => readFileSync(join(dir, '.git/reftable', name)).includes(ids))).toBe(
      true
    )
  }
)

testWithCurrentGit.each(['sha1', 'sha256'])(
  '%s: tags and reflogs in a reftable end up as git leaves them',
  async (hash) => {
    const ours = repository(`--object-format=${hash}`)
    const theirs = copyOf(ours)
    for (const line of [
      'light',
      'light',
      '-f light',
      '-m text annotated',
      '-m text nested annotated',
      'alias nested',
      'tree HEAD^{tree}',
      '--create-reflog logged HEAD^',
      '-f logged',
      '-f link',
      'old',
      'light/x/y',
      '-d light absent',
      'light/x/y',
      '--create-reflog ünï',
      '-d ünï link',
      'ünï',
      `--create-reflog ${'long'.repeat(300)}`,
      'x'.repeat(5000)
    ]) {
      const { status, stdout } = tryGit(theirs, ['tag', ...line.split(' ')], env)
      expect({ line, ...(await tag(ours, ...line.split(' '))) }).toMatchObject({ line, status, stdout })
    }
    expectSameAndSound(ours, theirs)
  }
)

testWithCurrentGit(
  'a reftable is read and written on a Node that lacks zlib.crc32, as 22.1 does',
  async () => {
    const [dir, folder] = [repository(), newFolder()]
    writeFiles(folder, { 'no-crc32.cjs': "delete require('node:zlib').crc32" })
    const NODE_OPTIONS = `--require ${JSON.stringify(join(folder, 'no-crc32.cjs'))}`
    const run = await milepost(dir, ['tag', '-m', 'text', 'v2'], { ...committer, NODE_OPTIONS })
    expect(run).toMatchObject({ status: 0, stderr: '' })
    expect(git(dir, ['describe'])).toBe('v2')
  }
)

testWithCurrentGit('thousands of tags with reflogs are deleted from a reftable at once', async () => {
  const ours = repository()
  const names = Array.from({ length: 2000 }, (_, number) => `many/${number}`)
  git(
    ours,
    ['update-ref', '--create-reflog', '--stdin'],
    names.map((name) => `create refs/tags/${name} HEAD\n`).join('')
  )
  const theirs = copyOf(ours)
  const doomed = names.slice(20)
  expect(await tag(ours, '-d', ...doomed)).toMatchObject({ status: 0 })
  git(theirs, ['update-ref', '--stdin'], doomed.map((name) => `delete refs/tags/${name}\n`).join(''))
  expectSameAndSound(ours, theirs)
})

testWithCurrentGit('the stack of reftables stays low as tags are created one by one', async () => {
  const dir = repository()
  for (let number = 0; number < 60; number++) await tag(dir, '--create-reflog', `v${number}`)
  expect(tables(dir).length).toBeLessThan(9)
  expect(git(dir, ['log', '--walk-reflogs', '--tags=v*', '--format=%gD']).split('\n')).toHaveLength(60)
  expect(tryGit(dir, ['refs', 'verify'], env)).toMatchObject({ status: 0, stderr: '' })
})

testWithCurrentGit(
  "a tag made in a linked worktree goes to the shared reftable, with the group's permissions",
  async () => {
    const [dir, linked] = [repository('--shared=0660'), newFolder()]
    git(dir, ['worktree', 'add', '--quiet', '--detach', linked, 'HEAD^'])
    expect(await tag(linked, 'there')).toMatchObject({ status: 0 })
    expect(git(dir, ['rev-parse', 'there'])).toBe(git(dir, ['rev-parse', 'HEAD^']))
    for (const name of [...tables(dir), 'tables.list']) {
      expect(statSync(join(dir, '.git/reftable', name)).mode & 0o777).toBe(0o660)
    }
  }
)

testWithCurrentGit("git's locks on the list of reftables and on each table are respected", async () => {
  const dir = repository()
  const folder = join(dir, '.git/reftable')
  const before = tables(dir)
  writeFiles(folder, Object.fromEntries([...before, 'tables.list'].map((name) => [`${name}.lock`, ''])))
  const untouched = fingerprint(folder)
  for (const args of [['new'], ['-d', 'old/v1']]) {
    expect(await tag(dir, ...args)).toMatchObject({
      status: args[0] === '-d' ? 1 : 128,
      stderr: expect.stringContaining('tables.list.lock')
    })
  }
  expect(fingerprint(folder)).toEqual(untouched)

  rmSync(join(folder, 'tables.list.lock'))
  for (const name of ['a', 'b', 'c', 'd']) {
    expect(await tag(dir, '--create-reflog', name)).toMatchObject({ status: 0 })
  }
  expect(tables(dir).slice(0, before.length)).toEqual(before)
  expect(before.every((name) => existsSync(join(folder, `${name}.lock`)))).toBe(true)
})
