import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { expectLikeGit } from '../../support/compare.js'
import { git } from '../../support/git.js'
import { annotated, lightweight, line } from '../../support/history.js'
import { MERGED } from '../../support/hosting.js'
import { milepostInProcess } from '../../support/in-process.js'
import { milepost } from '../../support/product.js'
import { bareRepository, commitFiles, newFolder, workTree } from '../../support/scratch.js'

const { dir, ids } = bareRepository(MERGED)

const describeWith = (words) => ['describe', ...words.split(' ').filter(Boolean)]

test.each([
  '',
  '--tag --first --abb=9',
  'main nonesuch topic',
  '--contains nonesuch HEAD:d0/f0 v1.0.0~1',
  'HEAD:d1/f1'
])('the bundle: describe %s', (words) => expectLikeGit(dir, describeWith(words)))

test.each([
  '--tags --no-tags',
  '--all --no-all --long --no-long --first-parent --no-first-parent --contains --no-contains --debug --no-debug v1.0.0',
  '--match v1.0* --no-match --exclude=v1.0* --no-exclude',
  '--always --no-always --match=none',
  '--dirty --no-dirty --broken --no-broken main',
  '--abbrev=1',
  '--abbrev=-3',
  '--abbrev=99',
  '--no-abbrev',
  '--no-candidates',
  '--candidates -1',
  '--exact-match --candidates=3',
  'main topic v1.0.0 -- HEAD~1',
  '--dirty main',
  '--broken main',
  '--dirty',
  '--match=nightly',
  '--contains --always --abbrev=12 main',
  '--contains --all main~2^2 topic',
  '--all main~1 v1.0.0',
  'v1.0.0^{tree}',
  `${'0'.repeat(39)}1`
])('describe %s', (words) => expectLikeGit(dir, describeWith(words), { run: milepostInProcess }))

test.each([
  ['--nonesuch', "error: unknown option `nonesuch'"],
  ['--abbrev=x', "error: option `abbrev' expects a numerical value"]
])('describe %s is a usage error', async (word, message) => {
  expect(await milepost(dir, ['describe', word])).toMatchObject({
    status: 129,
    stdout: '',
    stderr: expect.stringContaining(message)
  })
})

test.each([
  ['v1.0.0', [{ name: 'refs/v1.0.0', commit: 2 }]],
  ['heads/main', []]
])('--contains keeps tags/ before %s, which would mean another ref', async (name, others) => {
  const clash = bareRepository(line(3, [annotated(name, 1), ...others]))
  expect(await expectLikeGit(clash.dir, ['describe', '--contains', clash.ids[0]])).toBe(`tags/${name}~1`)
})

test('--no-exact-match restores the search', async () => {
  expect((await milepost(dir, ['describe', '--exact-match', '--no-exact-match'])).stdout.trim()).toBe(
    git(dir, ['describe'])
  )
})

test('--debug reports the search as git does', async () => {
  await expectLikeGit(dir, ['describe', '--debug'])
  const { stderr } = await milepost(dir, ['describe', '--debug', '--tags', '--candidates=1'])
  expect(stderr).toBe(
    `describe HEAD\nNo exact match on refs or tags, searching to describe\n lightweight        5 nightly\ntraversed 7 commits\nfound 1 tags; gave up search at ${ids[3]}\n`
  )
})

test.each(['12', 'no', 'auto'])('core.abbrev=%s', async (value) => {
  const tree = workTree()
  git(tree, ['config', 'core.abbrev', value])
  await expectLikeGit(tree, ['describe'])
})

test('an abbreviation grows with the repository, and past a collision', async () => {
  const big = bareRepository(line(6000, [annotated('v1', 0)]), { pack: true })
  expect(await expectLikeGit(big.dir, ['describe'])).toMatch(/-g\w{8}$/)
  const lengths = (await expectLikeGit(big.dir, ['describe', '--abbrev=4', ...big.ids.slice(1, 100)])).match(
    /(?<=-g)\w+/g
  )
  expect(lengths.some((hash) => hash.length > 4)).toBe(true)
})

test('a name that is not UTF-8 is matched and printed byte for byte', async () => {
  const odd = bareRepository(line(2))
  writeFileSync(
    Buffer.concat([Buffer.from(join(odd.dir, 'refs/tags/caf')), Buffer.of(0xe9)]),
    `${odd.ids[0]}\n`
  )
  const flags = ['describe', '--tags', '--match=caf?']
  expect((await milepost(odd.dir, flags, {}, 'latin1')).stdout).toBe(
    git(odd.dir, flags, { encoding: 'buffer' }).toString('latin1')
  )
})

test('a blob that HEAD never held, an unborn branch, and a tag of a blob each get their error', async () => {
  const tree = workTree()
  const stray = git(tree, ['hash-object', '-w', '--stdin'], { input: 'stray' })
  git(tree, ['tag', '-a', '-m', 'blob', 'of-blob', 'HEAD:file'])
  expect((await milepost(tree, ['describe', stray])).stderr).toContain(
    `fatal: blob '${stray}' not reachable from HEAD`
  )
  expect((await milepost(tree, ['describe', 'of-blob'])).stderr).toContain(
    'fatal: of-blob is neither a commit nor blob'
  )
  git(tree, ['checkout', '--quiet', '--orphan', 'unborn'])
  expect((await milepost(tree, ['describe', 'main:file'])).stderr).toMatch(
    /^fatal: cannot search for blob '\w+' on an unborn branch/
  )
})

test('a path that ends like a description is a path', async () => {
  const tree = workTree()
  const path = `notes-1-g${git(tree, ['rev-parse', '--short', 'HEAD'])}`
  expect((await milepost(tree, ['describe', `HEAD:${path}`])).stderr).toContain('Not a valid object name')
  const sha = commitFiles(tree, { [path]: 'text' })
  expect((await milepost(tree, ['describe', `HEAD:${path}`])).stdout).toBe(
    `v1.0.0-2-g${sha.slice(0, 7)}:${path}\n`
  )
  await expectLikeGit(join(tree, 'sub'), ['describe', 'HEAD:./inner'])
})

test('a history of 200,000 commits does not overflow the default stack', async () => {
  const deep = bareRepository(line(200_000, [annotated('first', 0), lightweight('last', 199_999)], 60), {
    withFiles: false
  })
  expect((await milepost(deep.dir, ['describe', '--abbrev=7'])).stdout).toMatch(/^first-199999-g/)
  expect((await milepost(deep.dir, ['describe', '--contains', deep.ids[1]])).stdout).toBe('last~199998\n')
  expect((await milepost(deep.dir, ['--output=version-distance'])).stdout).toBe('200000\n')
  expect((await milepost(deep.dir, ['tag', '--contains', deep.ids[1]])).stdout).toBe('last\n')
})

test('describe fails outside a repository', async () => {
  const { status, stderr } = await milepost(newFolder(), ['describe'])
  expect([status, stderr.split('\n')[0]]).toEqual([
    128,
    'fatal: not a git repository (or any of the parent directories): .git'
  ])
})
