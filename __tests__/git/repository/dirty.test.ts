import {
  chmodSync,
  cpSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  symlinkSync,
  utimesSync
} from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { describe } from '../../../src/index.js'
import { seeded } from '../../support/arbitraries.js'
import { git, tryGit } from '../../support/git.js'
import { at, milepost } from '../../support/product.js'
import { commitFiles, fingerprint, newFolder, workTree, writeFiles } from '../../support/scratch.js'

const isDirty = async (dir) => (await describe({ ...at(dir), dirty: true })).dirty
const touch = (dir, ...paths) => paths.forEach((path) => utimesSync(join(dir, path), 1e9, 1e9))
async function expectLikeGit(dir, expected) {
  const ours = await isDirty(dir)
  expect(ours).toBe(git(dir, ['describe', '--dirty']).endsWith('-dirty'))
  if (expected !== undefined) expect(ours).toBe(expected)
}
function cloneOf(dir, ...flags) {
  const clone = newFolder()
  git(clone, ['clone', '--quiet', ...flags, dir, '.'])
  return clone
}

test('after any edits, in any index format, the work tree is dirty exactly when git says so', () => {
  const files = {
    a: 'aaa\n',
    'b.txt': 'one\ntwo\n',
    'dir/c': 'ccc\n',
    'dir/deep/d': '',
    'other/e': 'eee\n',
    '.gitattributes': '*.txt text eol=crlf\n'
  }
  const template = workTree(files)
  symlinkSync('a', join(template, 'link'))
  commitFiles(template)
  const remove = (dir, path) => rmSync(join(dir, path), { force: true, recursive: true })
  const viaGit =
    (...args) =>
    (dir, path) =>
      tryGit(dir, [...args, path])
  const edits = {
    sameSize: (dir, path) => writeFiles(dir, { [path]: 'xyz\n' }),
    restore: (dir, path) => writeFiles(dir, { [path]: files[path] ?? 'new\n' }),
    crlf: (dir, path) =>
      writeFiles(dir, { [path]: readFileSync(join(dir, path), 'utf8').replace(/\r?\n/g, '\r\n') }),
    touch,
    remove,
    chmod: (dir, path) => chmodSync(join(dir, path), 0o755),
    toLink: (dir, path) => [remove(dir, path), symlinkSync('a', join(dir, path))],
    toFolder: (dir, path) => [remove(dir, path), mkdirSync(join(dir, path))],
    folderToLink: (dir) => [
      renameSync(join(dir, 'other'), join(dir, 'moved')),
      symlinkSync('moved', join(dir, 'other'))
    ],
    add: viaGit('add'),
    intend: viaGit('add', '-N'),
    unstage: viaGit('rm', '--cached'),
    checkout: viaGit('checkout', 'HEAD', '--'),
    assume: viaGit('update-index', '--assume-unchanged'),
    skip: viaGit('update-index', '--skip-worktree')
  }
  const formats = [
    ['status'],
    ['update-index', '--index-version=4'],
    ['update-index', '--split-index'],
    ['sparse-checkout', 'set', '--sparse-index', 'dir'],
    ['config', 'core.fileMode', 'false'],
    ['config', 'core.autocrlf', 'true']
  ]
  const edit = fc.tuple(
    fc.constantFrom(...Object.keys(edits)),
    fc.constantFrom('a', 'a', 'b.txt', 'dir/deep/d', 'link', 'new', 'new')
  )
  return fc.assert(
    fc.asyncProperty(
      fc.subarray(formats, { maxLength: 2 }),
      fc.array(edit, { minLength: 1, maxLength: 4 }),
      async (setup, steps) => {
        const dir = newFolder()
        cpSync(template, dir, { recursive: true, verbatimSymlinks: true })
        for (const args of setup) tryGit(dir, args)
        for (const [name, path] of steps) {
          try {
            edits[name](dir, path)
          } catch {
            // An earlier edit has made this one impossible.
          }
          await expectLikeGit(dir)
        }
      }
    ),
    seeded(60)
  )
})

test('a changed timestamp alone is not dirty, with --broken too, and the index is never written', async () => {
  const dir = workTree()
  touch(dir, 'file')
  writeFiles(dir, { untracked: '' })
  const before = fingerprint(dir)
  for (const flag of ['--dirty', '--broken']) {
    expect((await milepost(dir, ['describe', flag])).stdout).toMatch(/-g\w{7}\n$/)
  }
  expect(fingerprint(dir)).toEqual(before)
})

test('an edit that leaves size and time as the index has them is seen if the index is no younger', async () => {
  const dir = workTree()
  git(dir, ['config', 'core.trustCtime', 'false'])
  touch(dir, 'file')
  git(dir, ['update-index', '--refresh'])
  writeFiles(dir, { file: 'two\n' })
  touch(dir, 'file', '.git/index')
  await expectLikeGit(dir, true)
})

test.each(['--sparse-index', '--no-sparse-index'])(
  '%s: a file outside the cone counts once it is on disk',
  async (flag) => {
    const dir = workTree({ 'in/a': 'a', 'out/deep/b': 'b', 'out/c': 'c' })
    git(dir, ['sparse-checkout', 'set', flag, 'in'])
    await expectLikeGit(dir, false)
    writeFiles(dir, { 'out/deep/b': 'b' })
    expect(await isDirty(dir)).toBe(false)
    writeFiles(dir, { 'out/deep/b': 'edited' })
    await expectLikeGit(dir, true)
  }
)

test('an unmerged path is dirty', async () => {
  const dir = workTree()
  git(dir, ['checkout', '--quiet', '-b', 'side', 'HEAD~1'])
  commitFiles(dir, { later: 'other\n' })
  expect(tryGit(dir, ['merge', 'main']).status).toBe(1)
  writeFiles(dir, { later: 'other\n' })
  await expectLikeGit(dir, true)
})

test('a split index with many replaced and deleted entries', async () => {
  const names = Array.from({ length: 300 }, (_, index) => `f${1000 + index}`)
  const dir = workTree(Object.fromEntries(names.map((name) => [name, name])))
  git(dir, ['config', 'splitIndex.maxPercentChange', '100'])
  git(dir, ['update-index', '--split-index'])
  git(dir, ['rm', '--quiet', ...names.slice(200, 210)])
  commitFiles(dir, Object.fromEntries([...names.slice(0, 150), 'new'].map((name) => [name, 'changed'])))
  await expectLikeGit(dir, false)
  writeFiles(dir, { f1299: 'edit!' })
  await expectLikeGit(dir, true)
})

test.each([
  ['autocrlf', {}, ['-c', 'core.autocrlf=true']],
  ['eol', { '.gitattributes': '* text=auto eol=crlf\r\n' }, []],
  ['a macro in a parent folder', { '.gitattributes': '[attr]dos text eol=crlf\nsub/** dos\n' }, []],
  ['a nested attributes file', { 'sub/.gitattributes': '"te\\170t" eol=crlf\n' }, []],
  ['ident', { '.gitattributes': 'text ident\n' }, []],
  ['an encoding', { '.git-later': 'text working-tree-encoding=UTF-16\n' }, []],
  ['no symbolic links', {}, ['-c', 'core.symlinks=false']]
])(
  'a fresh checkout with %s is clean, also once touched; an edit is dirty',
  async (_, { '.git-later': later, ...files }, flags) => {
    const origin = workTree({ 'sub/text': '$Id$\nline\n', binary: 'a\0\r\n', ...files })
    symlinkSync('binary', join(origin, 'link'))
    git(origin, ['add', 'link'])
    if (later) writeFiles(origin, { '.gitattributes': later })
    if (later) git(origin, ['add', '.gitattributes'])
    git(origin, ['commit', '--quiet', '-m', 'more'])
    const dir = cloneOf(origin, ...flags)
    expect(await isDirty(dir)).toBe(false)
    touch(dir, 'sub/text', 'binary')
    await expectLikeGit(dir, false)
    writeFiles(dir, {
      'sub/text': Buffer.from(readFileSync(join(dir, 'sub/text'), 'latin1').replace('l', 'L'), 'latin1')
    })
    await expectLikeGit(dir, true)
  }
)

test.each([
  ['text', 'a\tb\n\n\n', false],
  ['a DOS end of file', 'a\n\n\x1a', false],
  ['a control character', 'a\x01\n\n', true],
  ['a lone carriage return', 'a\rb\n\n', true]
])('with text=auto, other line endings in a file with %s', async (_, content, expected) => {
  const dir = workTree({ '.gitattributes': '* text=auto\n', file: content })
  // An entry that was read from a tree has no size, so the content decides.
  git(dir, ['read-tree', 'HEAD'])
  writeFiles(dir, { file: content.replaceAll('\n', '\r\n') })
  await expectLikeGit(dir, expected)
})

const hasLfs = tryGit('.', ['lfs', 'version']).status === 0
;(hasLfs ? test : test.skip)('a Git LFS file is compared with its pointer', async () => {
  const dir = workTree()
  git(dir, ['lfs', 'install', '--local', '--skip-repo'])
  commitFiles(dir, { '.gitattributes': '*.bin filter=lfs -text\n', 'big.bin': 'content' })
  expect(git(dir, ['show', 'HEAD:big.bin'])).toContain('oid sha256:')
  touch(dir, 'big.bin')
  await expectLikeGit(dir, false)
  writeFiles(dir, { 'big.bin': 'CONTENT' })
  await expectLikeGit(dir, true)
})

test('behind another filter, a fresh file is clean, and a touched one is undecidable', async () => {
  const dir = workTree()
  git(dir, ['config', 'filter.upper.clean', 'tr a-z A-Z'])
  commitFiles(dir, { '.gitattributes': 'secret filter=upper\n', secret: 'text' })
  expect(await isDirty(dir)).toBe(false)
  touch(dir, 'secret')
  await expect(isDirty(dir)).rejects.toMatchObject({
    code: 'undecidable',
    message: expect.stringMatching(/'secret'.*filter 'upper'/)
  })
  expect((await milepost(dir, ['describe', '--broken'])).stdout).toMatch(/-broken\n$/)
  writeFiles(dir, { 'sub/inner': 'edited' })
  expect(await isDirty(dir)).toBe(true)
})

test('a submodule makes the work tree dirty when git says so', async () => {
  const dir = workTree()
  const module = join(dir, 'module')
  git(dir, ['submodule', 'add', workTree(), 'module'])
  commitFiles(dir)
  await expectLikeGit(cloneOf(dir), false)
  writeFiles(module, { untracked: '' })
  await expectLikeGit(dir, false)
  writeFiles(module, { file: 'edited' })
  await expectLikeGit(dir, true)
  git(dir, ['config', 'submodule.module.ignore', 'dirty'])
  await expectLikeGit(dir, false)
  commitFiles(module)
  await expectLikeGit(dir, true)
  git(dir, ['config', 'submodule.module.ignore', 'all'])
  await expectLikeGit(dir, false)

  git(dir, ['config', '--unset', 'submodule.module.ignore'])
  expect(statSync(join(module, '.git')).isFile()).toBe(true)
  rmSync(join(dir, '.git/modules'), { recursive: true })
  expect(await milepost(dir, ['describe', '--dirty'])).toMatchObject({
    status: 128,
    stderr: expect.stringContaining('not a git repository')
  })
  expect((await milepost(dir, ['describe', '--broken=.oops'])).stdout).toMatch(/\.oops\n$/)
})
