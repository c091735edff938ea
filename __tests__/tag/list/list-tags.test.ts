import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { tag } from '../../../src/index.js'
import { historyArbitrary, seeded } from '../../support/arbitraries.js'
import { expectLikeGit } from '../../support/compare.js'
import { git, gitLines } from '../../support/git.js'
import { annotated, lightweight, line } from '../../support/history.js'
import { MERGED } from '../../support/hosting.js'
import { at, milepost } from '../../support/product.js'
import { bareRepository } from '../../support/scratch.js'

test('filters and sort keys list what git lists', () => {
  const commits = fc.array(fc.nat(), { maxLength: 2 })
  const rarely = fc.oneof({ weight: 2, arbitrary: fc.constant([]) }, { weight: 1, arbitrary: commits })
  const keys = [
    'refname',
    '-refname',
    'v:refname',
    '-creatordate',
    'taggerdate',
    'committerdate',
    '*committerdate',
    'objectname',
    'objecttype',
    'subject'
  ]
  const query = fc.record({
    filters: fc.record({
      'points-at': rarely,
      contains: rarely,
      'no-contains': rarely,
      merged: rarely,
      'no-merged': rarely
    }),
    sort: fc.array(fc.constantFrom(...keys), { maxLength: 2 }),
    patterns: fc.subarray(['v*', 'V1*', '*2*']),
    ignoreCase: fc.boolean()
  })
  const histories = historyArbitrary({
    most: 15,
    mostTags: 12,
    skewHours: 0,
    nameOf: (nth, kind) => `${'vVa'[kind % 3]}${kind % 12}.${nth}`
  })
  return fc.assert(
    fc.asyncProperty(
      histories,
      fc.array(query, { minLength: 12, maxLength: 12 }),
      async (history, queries) => {
        const { dir, ids } = bareRepository(history)
        for (const { filters, ...options } of queries) {
          const given = Object.entries(filters).map(([name, picks]) => [
            name,
            picks.map((pick) => ids[pick % ids.length])
          ])
          const flags = [...given, ['sort', options.sort]].flatMap(([name, values]) =>
            values.map((value) => `--${name}=${value}`)
          )
          const camelCase = given.map(([name, values]) => [
            name.replace(/-(.)/, (_, letter) => letter.toUpperCase()),
            values
          ])
          const listed = await tag({ ...at(dir), ...options, ...Object.fromEntries(camelCase) })
          const expected = gitLines(dir, [
            'tag',
            '--list',
            ...flags,
            ...(options.ignoreCase ? ['-i'] : []),
            ...options.patterns
          ])
          expect([flags, listed.map(({ name }) => name)]).toEqual([flags, expected])
        }
      }
    ),
    seeded(20)
  )
})

test("version order, with suffixes, is git's", () => {
  const piece = fc.constantFrom(
    '0',
    '00',
    '01',
    '1',
    '2',
    '9',
    '10',
    '.1',
    '.0',
    '.10',
    '-rc',
    '-rc1',
    '-pre',
    '-p',
    'a',
    'é'
  )
  const name = fc.array(piece, { minLength: 1, maxLength: 4 }).map((pieces) => `v${pieces.join('')}`)
  const { dir, ids } = bareRepository(line(1))
  return fc.assert(
    fc.asyncProperty(
      fc.uniqueArray(name, { minLength: 20, maxLength: 20 }),
      fc.shuffledSubarray(['-rc', '-pre', '-p']),
      async (names, suffixes) => {
        writeFileSync(join(dir, 'packed-refs'), names.map((text) => `${ids[0]} refs/tags/${text}\n`).join(''))
        writeFileSync(
          join(dir, 'config'),
          `[core]\nbare\n[versionsort]\n${suffixes.map((suffix) => `suffix = ${suffix}\n`).join('')}`
        )
        const listed = await tag({ ...at(dir), sort: 'version:refname' })
        expect(listed.map(({ name }) => name)).toEqual(gitLines(dir, ['tag', '--sort=version:refname']))
      }
    ),
    seeded(150)
  )
})

const message = 'Subject\ncontinued\n\nBody\n-----BEGIN PGP SIGNATURE-----\nx\n-----END PGP SIGNATURE-----'
const nested = {
  name: 'refs/tags/outer',
  commit: 3,
  tags: [{ name: 'v1.1.0' }, { name: 'middle' }, { name: 'outer' }]
}
const { dir } = bareRepository({
  ...MERGED,
  refs: [...MERGED.refs, annotated('a-rather-long-tag-name', 8, { message }), lightweight('Tip', 8)]
})
git(dir, ['tag', 'blob', 'main:d0/f0'])

test.each([
  '',
  '-n',
  '-n3 v* a*',
  '-n99',
  '-l -i tip',
  '--points-at',
  '--contains',
  '--no-contains main',
  '--merged nightly --sort=-v:refname',
  '--no-merged v1.0.0'
])('tag %s', (words) => expectLikeGit(dir, ['tag', '--list', ...words.split(' ').filter(Boolean)]))

test('tag.sort is the default order', async () => {
  const sorted = bareRepository(
    line(
      1,
      ['v1.9', 'v1.10'].map((name) => lightweight(name, 0))
    )
  )
  git(sorted.dir, ['config', 'tag.sort', 'version:refname'])
  expect(await expectLikeGit(sorted.dir, ['tag'])).toBe('v1.9\nv1.10')
})

test('--points-at matches at any level of a tag of a tag', async () => {
  const chained = bareRepository({ ...MERGED, refs: [...MERGED.refs, nested] })
  for (const target of ['v1.1.0', 'v1.1.0^{}']) {
    expect((await milepost(chained.dir, ['tag', '--points-at', target])).stdout).toBe('outer\nv1.1.0\n')
  }
})

test.each([
  ['--sort=nonesuch', /unknown field name/],
  ['--merged=nonesuch', /malformed object name nonesuch/],
  ['--contains=blob', /no such commit/]
])('tag %s fails', async (word, error) => expect((await milepost(dir, ['tag', word])).stderr).toMatch(error))
