import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { findObject } from '../../src/source/find-object.js'
import { withSource } from '../../src/source/with-source.js'
import { seeded } from '../support/arbitraries.js'
import { git, gitLines, tryGit } from '../support/git.js'
import { branch, lightweight, line } from '../support/history.js'
import { MERGED } from '../support/hosting.js'
import { at, milepost } from '../support/product.js'
import { bareRepository } from '../support/scratch.js'

const resolve = (dir, text) =>
  withSource(at(dir), { revisions: [], branches: false }, (source) =>
    findObject(source, text, () => {})
  ).then(
    (object) => object?.id,
    (error) => (error.code === 'unknown-revision' ? undefined : Promise.reject(error))
  )
const gitResolves = (dir, text) =>
  tryGit(dir, ['rev-parse', '--verify', '--quiet', '--end-of-options', text]).stdout.trim() || undefined

const refs = [
  ...MERGED.refs,
  branch('both', 2),
  lightweight('both', 5),
  branch('beef', 1),
  { name: 'refs/remotes/origin/HEAD', commit: 6 },
  { name: 'refs/remotes/origin/main', commit: 7 },
  { name: 'refs/tags/nested', commit: 6, tags: [{ name: 'inner' }, { name: 'nested' }] }
]
const { dir, ids } = bareRepository({ ...MERGED, refs })

test('revisions name the objects that they name for git', () => {
  const bases = [
    'HEAD',
    '@',
    'main',
    'heads/main',
    'refs/heads/topic',
    'both',
    'heads/both',
    'tags/both',
    'beef',
    'origin',
    'origin/main',
    'nested',
    'v1.1.0',
    'nightly',
    'absent',
    'config'
  ]
  const hashes = [
    ids[6],
    ids[6].toUpperCase(),
    ids[7].slice(0, 4),
    ids[5].slice(0, 9).toUpperCase(),
    ids[5].slice(0, 3),
    `v9-3-g${ids[6].slice(0, 7)}`
  ]
  const step = fc.constantFrom(
    '~',
    '~0',
    '~1',
    '~2',
    '~99',
    '^',
    '^0',
    '^1',
    '^2',
    '^3',
    '^{}',
    '^{commit}',
    '^{tag}',
    '^{tree}',
    '^{blob}',
    '^{object}',
    '^{other}',
    '~x'
  )
  const path = fc.constantFrom(
    '',
    '',
    '',
    ':',
    ':d0',
    ':d0/',
    ':d0/f0',
    ':d0/f0/',
    ':d3/f3',
    ':absent',
    ':/d0'
  )
  return fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...bases, ...hashes),
      fc.array(step, { maxLength: 3 }),
      path,
      async (base, steps, tail) => {
        const text = base + steps.join('') + tail
        expect([text, await resolve(dir, text)]).toEqual([text, gitResolves(dir, text)])
      }
    ),
    seeded(400)
  )
})

test('an ambiguous short id is refused, unless what follows tells which object is meant', async () => {
  const big = bareRepository(line(400), { pack: true })
  const objects = gitLines(big.dir, ['cat-file', '--batch-all-objects', '--batch-check'])
  const shared = objects
    .map((text) => text.slice(0, 4))
    .filter((prefix, index, all) => prefix === all[index + 1])
  expect(shared.length).toBeGreaterThan(5)
  for (const text of shared.flatMap((prefix) => [
    prefix,
    `${prefix}^0`,
    `${prefix}^{tree}`,
    `x-1-g${prefix}`
  ])) {
    expect([text, await resolve(big.dir, text)]).toEqual([text, gitResolves(big.dir, text)])
  }
  expect((await milepost(big.dir, ['describe', '--always', shared[0]])).stderr).toMatch(
    /short object ID \w{4} is ambiguous\n.*Give more digits/
  )
})

test('a name that is both a tag and a branch means the tag, with a warning', async () => {
  expect(await milepost(dir, ['describe', 'both'])).toMatchObject({
    stdout: `${git(dir, ['describe', 'tags/both'])}\n`,
    stderr: "warning: refname 'both' is ambiguous.\n"
  })
})

test.each([
  ['main@{1}', 'reflog'],
  ['@{upstream}', 'upstream'],
  [':/fix', 'search by message'],
  ['main^{/fix}', 'search by message'],
  [':file', 'path in the index'],
  ['v1.0.0..main', 'range'],
  ['main^!', 'range']
])('%s is refused by name', async (text, name) => {
  expect(await milepost(dir, ['describe', text])).toMatchObject({
    status: 128,
    stderr: expect.stringMatching(`${name}.*not supported`)
  })
})
