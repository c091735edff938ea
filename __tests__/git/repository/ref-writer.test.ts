import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { appendFileSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { beforeAll, describe, expect, test } from '@jest/globals'
import { buildSync } from 'esbuild'
import { locateRepository } from '../../../src/git/repository/locate.js'
import { openRepository } from '../../../src/git/repository/repository.js'
import { deleteRefs, updateRef } from '../../../src/git/repository/store/ref-writer.js'
import { writeLooseObject } from '../../../src/git/repository/store/write-object.js'
import { deleteTags } from '../../../src/tag/edit/delete-tags.js'
import { git, gitLines, gitOnline, isolatedEnv, runProcess, tryGit } from '../../support/git.js'
import { at, NODE, PROJECT } from '../../support/product.js'
import { copyOf, newFolder, workTree, writeFiles } from '../../support/scratch.js'

const WRITER = join(newFolder(), 'writer.cjs')
const log = { force: false, committer: () => 'Dev <dev@example.com> 1600000000 +0000', message: 'tag' }
const onPosix = process.platform === 'win32' ? test.skip : test
let base, head, parent

beforeAll(() => {
  const entryPoints = [join(PROJECT, '__tests__/support/ref-writer-entry.js')]
  buildSync({ entryPoints, outfile: WRITER, bundle: true, platform: 'node', external: ['isomorphic-git'] })
  base = workTree()
  ;[head, parent] = gitLines(base, ['rev-parse', 'HEAD', 'HEAD^'])
  for (const name of ['both', 'packed/x']) git(base, ['tag', name, parent])
  git(base, ['pack-refs', '--all'])
  for (const name of ['both', 'loose/x']) git(base, ['tag', '--force', name, head])
})

function using(dir, use) {
  const repository = openRepository(locateRepository(dir, {}), dir, isolatedEnv)
  try {
    return use(repository)
  } finally {
    repository.objects.close()
  }
}

const set = (dir, name, id, previous = undefined, force = false) =>
  using(dir, (repository) =>
    updateRef(repository, { name: `refs/tags/${name}`, id, previous, log: { ...log, force } })
  )
const remove = (dir, ...names) => deleteTags({ ...at(dir), names })
const idOf = (dir, name) => tryGit(dir, ['rev-parse', '-q', '--verify', `refs/tags/${name}`]).stdout.trim()
const locksIn = (dir) =>
  readdirSync(join(dir, '.git'), { recursive: true }).filter((path) => /\.(lock|new)$/.test(path))
const configure = (dir, text) => appendFileSync(join(dir, '.git/config'), `${text}\n`)

function copyWith(files = {}) {
  const dir = copyOf(base)
  writeFiles(join(dir, '.git'), files)
  return dir
}

describe('setting a ref', () => {
  test.each([
    ['packed', "'refs/tags/packed/x' exists"],
    ['loose', "'refs/tags/loose/x' exists"],
    ['packed/x/y/z', "'refs/tags/packed/x' exists"],
    ['loose/x/y/z', "'refs/tags/loose/x' exists"],
    ['both', 'reference already exists'],
    ['broken', 'reference broken'],
    ['locked', 'File exists'],
    ['../../config', 'bad name']
  ])('refuses %s, and leaves nothing behind', (name, problem) => {
    const dir = copyWith({ 'refs/tags/broken': 'nonsense\n', 'refs/tags/locked.lock': '' })
    const listing = () => readdirSync(join(dir, '.git'), { recursive: true }).sort()
    const before = listing()
    expect(() => set(dir, name, head)).toThrow(problem)
    expect(listing()).toEqual(before)
  })

  test('clears empty folders out of the way', () => {
    const dir = copyWith()
    for (const root of ['', 'logs']) {
      mkdirSync(join(dir, '.git', root, 'refs/tags/new/a/b'), { recursive: true })
    }
    set(dir, 'new', head, undefined, true)
    expect(git(dir, ['rev-parse', 'new', 'new@{0}'])).toBe(`${head}\n${head}`)
  })

  test('writes through a symbolic ref, which a deletion does not follow', async () => {
    const dir = copyWith({ 'refs/tags/link': 'ref: refs/tags/both\n' })
    set(dir, 'link', parent, head)
    expect(await remove(dir, 'link')).toEqual([{ name: 'link', was: parent.slice(0, 7) }])
    expect([idOf(dir, 'link'), idOf(dir, 'both')]).toEqual(['', parent])
  })

  onPosix.each(['group', 'all', '0640', 'false'])(
    "gives git's permissions with sharedRepository=%s",
    (value) => {
      const [ours, theirs] = [copyWith(), copyWith()]
      for (const dir of [ours, theirs]) configure(dir, `[core]\nsharedRepository=${value}`)
      const id = git(theirs, ['hash-object', '-w', '--stdin'], { input: 'text' })
      git(theirs, ['tag', '--create-reflog', 'a/b', id])
      const written = using(ours, (repository) =>
        writeLooseObject(repository, { type: 'blob', data: Buffer.from('text') })
      )
      set(ours, 'a/b', written, undefined, true)
      const files = [`objects/${id.slice(0, 2)}/${id.slice(2)}`, 'refs/tags/a/b', 'logs/refs/tags/a/b']
      const modes = (dir) =>
        files.flatMap((file) => ['.', '..'].map((up) => statSync(join(dir, '.git', file, up)).mode))
      expect(modes(ours)).toEqual(modes(theirs))
    }
  )
})

describe('deleting tags', () => {
  test('leaves packed-refs as git does, and reports each name', async () => {
    const [ours, theirs] = [copyWith({ 'refs/tags/broken': 'nonsense\n' }), copyWith()]
    const names = ['v1.0.0', 'absent', 'both', 'broken', '../heads/main', 'loose/x']
    const results = await remove(ours, ...names)
    const lines = results
      .filter(({ was }) => was)
      .map(({ name, was }) => `Deleted tag '${name}' (was ${was})\n`)
    expect(lines.join('')).toBe(tryGit(theirs, ['tag', '-d', ...names]).stdout)
    const packed = (dir) => readFileSync(join(dir, '.git/packed-refs'), 'latin1')
    expect(packed(ours)).toBe(packed(theirs))
    expect(readdirSync(join(ours, '.git/refs/tags'))).toEqual(['broken'])
  })

  test.each(['packed-refs.lock', 'refs/tags/both.lock'])('deletes none while %s is held', async (lock) => {
    const dir = copyWith({ [lock]: '' })
    configure(dir, '[core]\npackedRefsTimeout=0')
    await expect(remove(dir, 'loose/x', 'both')).rejects.toMatchObject({ code: 'cannot-write' })
    expect([idOf(dir, 'loose/x'), idOf(dir, 'both'), locksIn(dir)]).toEqual([head, head, [join(lock)]])
  })

  test('keeps a tag that has moved since it was read', () => {
    const dir = copyWith()
    const stale = (repository) => deleteRefs(repository, [{ name: 'refs/tags/both', id: parent }])
    expect(() => using(dir, stale)).toThrow(`is at ${head} but expected ${parent}`)
    expect(idOf(dir, 'both')).toBe(head)
  })
})

describe('beside other processes', () => {
  onPosix.each(['set', 'delete'])(
    'a kill at any write of a %s leaves the old ref or the new',
    async (verb) => {
      const [words, wanted] = verb === 'set' ? [['both', parent], parent] : [['both'], '']
      const preload = ['-r', join(PROJECT, '__tests__/support/kill-at-write.cjs')]
      for (let write = 1; ; write++) {
        const dir = copyWith()
        const env = { ...isolatedEnv, KILL_AT_WRITE: String(write) }
        const { status } = await runProcess(NODE, [...preload, WRITER, dir, verb, ...words], { env })
        expect([idOf(dir, 'both'), idOf(dir, 'packed/x')]).toEqual([
          expect.stringMatching(`^(${head}|${wanted})$`),
          parent
        ])
        if (status === null) continue
        expect([status, write > 2, idOf(dir, 'both'), locksIn(dir)]).toEqual([0, true, wanted, []])
        return
      }
    }
  )

  onPosix.each(['SIGINT', 'SIGTERM'])(
    '%s ends the process once it has given up its locks',
    async (signal) => {
      const dir = copyWith({ 'packed-refs.lock': '' })
      configure(dir, '[core]\npackedRefsTimeout=20000')
      const child = spawn(NODE, [WRITER, dir, 'delete', 'both'], { env: isolatedEnv })
      const ended = once(child, 'exit')
      while (!existsSync(join(dir, '.git/refs/tags/both.lock')) && child.exitCode === null) {
        await setTimeout(5)
      }
      child.kill(signal)
      rmSync(join(dir, '.git/packed-refs.lock'))
      expect([await ended, locksIn(dir)]).toEqual([[null, signal], []])
    }
  )

  test('neither we nor a git that tags and packs meanwhile lose a change', async () => {
    const dir = copyWith()
    configure(dir, '[core]\npackedRefsTimeout=20000\nfilesRefLockTimeout=20000')
    const numbers = Array.from({ length: 40 }, (_, number) => number)
    const words = numbers.flatMap((n) => [
      'set',
      `our/${n}`,
      head,
      ...(n % 2 ? ['delete', `our/${n - 1}`] : [])
    ])
    let run
    const running = runProcess(NODE, [WRITER, dir, ...words], { env: isolatedEnv }).then(
      (result) => (run = result)
    )
    const expected = numbers.filter((n) => n % 2).map((n) => `our/${n}`)
    while (!run) {
      expected.push(`their/${expected.length}`)
      await gitOnline(dir, ['tag', expected.at(-1)])
      await gitOnline(dir, ['pack-refs', '--all'])
    }
    expect(await running).toMatchObject({ status: 0, stderr: '' })
    expect(gitLines(dir, ['tag', '--list', 'our/*', 'their/*'])).toEqual(expected.sort())
  })
})
