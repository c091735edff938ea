import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { tag } from '../../../src/index.js'
import { seeded } from '../../support/arbitraries.js'
import { expectLikeGit } from '../../support/compare.js'
import { git } from '../../support/git.js'
import { MERGED, startHosting } from '../../support/hosting.js'
import { milepostInProcess } from '../../support/in-process.js'
import { at } from '../../support/product.js'
import { bareRepository } from '../../support/scratch.js'

const { host } = await startHosting()
const { dir } = bareRepository(MERGED)
git(dir, ['tag', 'tree', 'main^{tree}'])
git(dir, ['tag', '-m', '日本語 e\u0301\n\nBody\n\nFixes: 1', 'wide', 'main'])
const likeGit = (args, words = false) =>
  expectLikeGit(dir, ['tag', ...args], { run: milepostInProcess, words })

test.each([
  '%(if)%(tag)%(then)a%(if:equals=wide)%(tag)%(then)b%(else)c%(end)%(else)d%(end)',
  '%(if:notequals=tag)%(objecttype)%(then)a%(end)|%(if) %09%(then)b%(end)|%(if:equals=)%(then)c%(end)',
  '%(align:20)%(subject)%(end)|%(align:middle,21)%(subject)%(end)|%(align:2)%(refname)%(end)',
  '%(align:position=right,width=30)%(align:9,middle)%(if)%(tag)%(then)%(tag)%(end)%(end)%(end)|',
  '%(align:9)%1b[31ma%1b[m%0ab%(end)|',
  ...['%(if)', '%(if)%(end)', '%(then)', '%(else)', '%(end)', '%(if)%(else)', '%(if:x)'],
  ...['%(if)%(then)%(then)', '%(if)%(then)%(else)%(else)', '%(if)%(align:1)%(then)'],
  ...['', ':left', ':-1', ':width=x', ':position=3', ':3,'].map((words) => `%(align${words})%(end)`),
  ...['%(trailers:key)', '%(trailers:x)', '%(color)']
])('%s is printed or refused as by git', (format) => likeGit([`--format=${format}`], true))

test('blocks that do not match are no error where no tag is printed', () =>
  likeGit(['--format=%(if)', '-l', 'nonesuch']))

test.each(['%(color:red)a', '%(color:bold blue)a%(color:reset)b', '%(align:5)%(color:red)a%(end)|'])(
  '%s is coloured as by git, and only on request',
  async (format) => {
    for (const color of [true, false]) {
      const [{ formatted }] = await tag({ ...at(dir), format, color, patterns: 'wide' })
      const when = color ? 'always' : 'never'
      expect(formatted).toBe(git(dir, ['tag', '-l', `--color=${when}`, `--format=${format}`, 'wide']))
    }
  }
)

test.each(['objectsize', '-*objectsize', 'object', '-type', 'creator', '-body', '-trailers:key=fixes'])(
  'tags sort by %s as in git',
  (key) => likeGit([`--sort=${key}`])
)

test.each(['points-at', 'contains', 'no-contains', 'merged', 'no-merged'])(
  'a bad argument to --%s has the status that git gives it',
  async (filter) => {
    for (const revision of ['nonesuch', 'main~99', 'tree', '1'.repeat(40)]) {
      await likeGit([`--${filter}`, revision])
    }
  }
)

test('the library calls a bad argument an unknown revision', () =>
  expect(tag({ ...at(dir), contains: 'nonesuch' })).rejects.toMatchObject({ code: 'unknown-revision' }))

test('trailers are found and printed as by git', () => {
  const repo = bareRepository(MERGED)
  const line = fc.constantFrom(
    ...['', '', ' ', 'prose here', ' folded', '\tmore', '# note', 'Conflicts:', '---'],
    ...['Fixes: 1', 'fixes :2 ', 'See-also:', 'Signed-off-by: A', 'Signed-off-by: B']
  )
  const messages = fc.sample(fc.array(line, { maxLength: 7 }), seeded(200))
  const stream = messages.map((lines, nth) => {
    const text = `Title\n${nth % 4 ? '\n' : ''}${lines.join('\n')}\n`
    return `tag t${nth}\nfrom ${repo.ids[0]}\ntagger A <a@b> 1 +0000\ndata ${text.length}\n${text}\n`
  })
  git(repo.dir, ['fast-import', '--quiet'], { input: stream.join('') })
  // Git 2.39 shares the options among the fields of one format, so each has a call of its own.
  const fields = [
    ...['trailers', 'contents:trailers:only,unfold', 'trailers:key=FIXES:,key=see-also,valueonly'],
    ...['trailers:separator=%x2C%n,keyonly', 'trailers:key=fixes,only=no,key_value_separator=='],
    'trailers:unfold=yes'
  ]
  return Promise.all(
    fields.map(async (field) => {
      const format = `%(contents)>%(${field})|`
      const ours = (await tag({ ...at(repo.dir), format })).map(({ formatted }) => formatted).join('\n')
      // Git 2.39 keeps comments among rewritten trailers, and later versions drop them.
      const settled = (text) => text.split('|').filter((each) => field === 'trailers' || !each.includes('#'))
      expect(settled(ours)).toEqual(settled(git(repo.dir, ['tag', `--format=${format}`])))
    })
  )
})

test('ahead-behind counts as rev-list does, from a depth-1 checkout too', async () => {
  const repo = host(MERGED)
  git(repo.dir, ['tag', 'tree', 'main^{tree}'])
  const count = (name) =>
    git(repo.dir, ['rev-list', '--left-right', '--count', `refs/tags/${name}...main~2`]).replace('\t', ' ')
  const expected = git(repo.dir, ['tag'])
    .split('\n')
    .map((name) => `${name === 'tree' ? '' : count(name)}\n`)
  const args = ['tag', '--format=%(ahead-behind:main~2)', '--sort=ahead-behind:main~2']
  for (const cwd of [repo.dir, await repo.checkOut()]) {
    expect((await milepostInProcess(cwd, args)).stdout).toBe(expected.toSorted().join(''))
  }
  expect(await milepostInProcess(repo.dir, ['tag', '--format=%(ahead-behind:tree)'])).toMatchObject({
    status: 128,
    stderr: expect.stringContaining("failed to find 'tree'")
  })
})
