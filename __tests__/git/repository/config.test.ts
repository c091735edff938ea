import { appendFileSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { parseConfigFile } from '../../../src/git/formats/config-file.js'
import { seeded } from '../../support/arbitraries.js'
import { expectLikeGit } from '../../support/compare.js'
import { tryGit } from '../../support/git.js'
import { copyOf, newFolder, workTree, writeFiles } from '../../support/scratch.js'

const template = workTree()

test('a config file is read, or refused, as git reads it', () => {
  const dir = newFolder()
  const header = fc.constantFrom(
    '[a]',
    '[Core]',
    '[a "Sub"]',
    '[A  "s\\"\\\\x.y"]',
    '[a.SUB]',
    '[a] k = 1',
    '[a] ; c',
    '[a b]',
    '[a'
  )
  const value = fc.array(
    fc.constantFrom(
      'x',
      'É',
      ' ',
      '" q; "',
      '\\n',
      '\\t',
      '\\\\',
      '\\"',
      '\\\n',
      '# c',
      ';',
      '=',
      '"',
      '\\x'
    ),
    { maxLength: 4 }
  )
  const entry = fc
    .tuple(fc.constantFrom('key', '\tMixed-Case ', 'k2', '2k'), value)
    .map(([key, parts]) => (parts.length ? `${key}=${parts.join('')}` : key))
  const file = fc.record({
    start: fc.constantFrom('', '\ufeff'),
    lines: fc.array(fc.oneof(header, entry, entry, fc.constant('# c')), { maxLength: 3 }),
    ending: fc.constantFrom('\n', '\r\n')
  })
  fc.assert(
    fc.property(file, ({ start, lines, ending }) => {
      const text = start + ['[first]', ...lines].join('\n').replaceAll('\n', ending)
      writeFiles(dir, { config: text })
      const { status, stdout } = tryGit(dir, ['config', '--file=config', '--list', '-z'])
      const listed = () =>
        parseConfigFile(text, 'config').map(({ key, value }) =>
          value === null ? `${key}\0` : `${key}\n${value}\0`
        )
      if (status === 0) expect(listed().join('')).toBe(stdout)
      else expect(listed).toThrow(/bad config line \d+ in file config/)
    }),
    seeded(400)
  )
})

test('CRLF, a byte-order mark and odd case in the repository’s own file', async () => {
  const dir = copyOf(template)
  const config = readFileSync(join(dir, '.git/config'), 'utf8')
  writeFiles(dir, {
    '.git/config': `\ufeff${config}[CORE]\n\tAbBrEv = "11" ; digits\n`.replaceAll('\n', '\r\n')
  })
  expect(await expectLikeGit(dir, ['describe', '--dirty'])).toMatch(/-g\w{11}$/)
})

test.each([
  ['[include]', 11],
  ['[includeIf "gitdir:DIR/"]', 11],
  ['[includeIf "gitdir:DIR/.git"]', 11],
  ['[includeIf "gitdir:other/"]', 7],
  ['[includeIf "gitdir/i:.GIT"]', 11],
  ['[includeIf "onbranch:ma*"]', 11],
  ['[includeIf "onbranch:topic/"]', 7],
  ['[includeIf "hasconfig:remote.*.url:/srv/**"]', 11],
  ['[includeIf "unknown:x"]', 7]
])('the section %s is followed or skipped as by git', async (section, digits) => {
  const dir = copyOf(template)
  writeFiles(dir, {
    '.git/more/one': '[include]\npath = two\npath = absent',
    '.git/more/two': '[core]\nabbrev = 11'
  })
  appendFileSync(
    join(dir, '.git/config'),
    `${section.replace('DIR', dir)}\npath = more/one\n[remote "origin"]\nurl = /srv/a/b\n`
  )
  expect(await expectLikeGit(dir, ['describe'])).toMatch(new RegExp(`-g\\w{${digits}}$`))
})

test("the user's file, the environment, and a circular include are treated as by git", async () => {
  const [dir, home] = [copyOf(template), newFolder()]
  writeFiles(home, { '.gitconfig': '[include]\npath = ~/more', more: '[core]\nabbrev = 9' })
  const env = { HOME: home, GIT_CONFIG_GLOBAL: undefined }
  expect(await expectLikeGit(dir, ['describe'], { env })).toMatch(/-g\w{9}$/)
  const settings = { GIT_CONFIG_COUNT: '1', GIT_CONFIG_KEY_0: 'Core.Abbrev', GIT_CONFIG_VALUE_0: '13' }
  expect(await expectLikeGit(dir, ['describe'], { env: { ...env, ...settings } })).toMatch(/-g\w{13}$/)
  writeFiles(home, { more: '[include]\npath = more' })
  expect(await expectLikeGit(dir, ['describe'], { env, words: false })).toBe('')
})
