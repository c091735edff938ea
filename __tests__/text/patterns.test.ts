import { writeFileSync } from 'node:fs'
import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { compileGlob } from '../../src/text/glob.js'
import { seeded } from '../support/arbitraries.js'
import { git, gitLines } from '../support/git.js'
import { lightweight, line } from '../support/history.js'
import { bareRepository } from '../support/scratch.js'

const names = [
  'a',
  'b',
  'A',
  'ab',
  'aB',
  'abc',
  'a-b',
  'a]',
  ']',
  '!',
  '!a',
  '1',
  'v1.2',
  'é',
  'éa',
  'x/a',
  'x/b/a',
  'x/y/b/c',
  '{a,b}',
  'a_',
  'b-'
]
const { dir } = bareRepository(
  line(
    1,
    names.map((name) => lightweight(name, 0))
  ),
  { pack: true }
)

const member = fc.constantFrom(
  'a',
  'b',
  'A',
  'c',
  '1',
  '-',
  ']',
  '!',
  '^',
  '/',
  'é',
  'a-c',
  'A-Z',
  '\\]',
  '\\-',
  '\\',
  '[',
  '[:alpha:]',
  '[:upper:]',
  '[:punct:]',
  '[:digit:]',
  '[:bad:]',
  '[:a'
)
const set = fc.array(member, { minLength: 1, maxLength: 3 }).map((members) => `[${members.join('')}]`)
const piece = fc.oneof(
  set,
  fc.constantFrom('*', '*', '**', '?', '?'),
  fc.constantFrom('a', 'b', 'B', 'x', '/', 'x/', '**/', '/**', 'é', '\\a', '\\', '[', '!', '{a,b}')
)
const pattern = fc.array(piece, { minLength: 1, maxLength: 3 }).map((pieces) => pieces.join(''))

test('patterns match the tags that git matches', () => {
  fc.assert(
    fc.property(pattern, fc.boolean(), (text, ignoreCase) => {
      const expected = gitLines(dir, ['tag', '--list', ...(ignoreCase ? ['-i'] : []), '--', text])
      expect(names.filter(compileGlob(text, { ignoreCase })).sort()).toEqual(expected.sort())
    }),
    seeded(400)
  )
})

test('patterns that respect folders match the paths that git matches in attributes', () => {
  git(dir, ['config', 'core.attributesFile', `${dir}/attributes`])
  fc.assert(
    fc.property(pattern, (text) => {
      fc.pre(!/\/$|^[^*?[\\]*[^*?[\\/]\*\*/.test(text))
      const input = names.join('\0')
      writeFileSync(`${dir}/attributes`, `/${text} hit\n`)
      const hits = git(dir, ['check-attr', '-z', '--stdin', 'hit'], { input }).split('\0')
      expect(names.filter(compileGlob(text, { byFolder: true }))).toEqual(
        names.filter((_, index) => hits[index * 3 + 2] === 'set')
      )
    }),
    seeded(200)
  )
})
