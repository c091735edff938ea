import { expect, jest, test } from '@jest/globals'
import fc from 'fast-check'
import { tag } from '../../../src/index.js'
import { seeded } from '../../support/arbitraries.js'
import { expectLikeGit } from '../../support/compare.js'
import { git } from '../../support/git.js'
import { START } from '../../support/history.js'
import { MERGED, startHosting } from '../../support/hosting.js'
import { at, milepost } from '../../support/product.js'
import { bareRepository } from '../../support/scratch.js'

const { host } = await startHosting()

const combined = (names, modifiers) => names.flatMap((name) => modifiers.map((modifier) => name + modifier))
const ROLES = ['tagger', 'author', 'committer']
const FIELDS = [
  ...combined(
    ['refname'],
    [
      '',
      ':short',
      ':strip=2',
      ':lstrip=-1',
      ':lstrip=9',
      ':lstrip=-9',
      ':rstrip=1',
      ':rstrip=-2',
      ':rstrip=0'
    ]
  ),
  ...combined(['objectname'], ['', ':short', ':short=2', ':short=12']),
  ...['objecttype', 'tag', 'subject', 'subject:sanitize'],
  ...['object', 'type', 'objectsize', 'creator', 'body'],
  ...combined(['contents'], ['', ':subject', ':body', ':signature', ':size', ':lines=1', ':lines=3']),
  ...combined(ROLES, ['name', 'email', 'email:trim', 'email:localpart']),
  ...combined(
    ['creator', ...ROLES],
    combined(
      ['date'],
      [
        '',
        ':short',
        ':iso',
        ':iso-strict',
        ':rfc',
        ':unix',
        ':raw',
        ':format:%F %R %e %-d %B %A %y %I%p %z%%'
      ]
    )
  )
]
const SIGNATURE = '-----BEGIN SSH SIGNATURE-----\nAAAA\n-----END SSH SIGNATURE-----\n'
const objects = fc.record({
  message: fc.string({
    unit: fc.constantFrom('word', ' ', '\n', '\n\n', '\r\n', 'é', '..', '-', '%'),
    maxLength: 9
  }),
  isSigned: fc.boolean(),
  when: fc.tuple(fc.integer({ min: 1e6, max: 4e9 }), fc.constantFrom('+0530', '-0800', '-0030', '+1400'))
})

test('every field and modifier prints what git prints', () => {
  const { dir, ids } = bareRepository(MERGED)
  git(dir, ['branch', 'rel/0'])
  git(dir, ['tag', 'tree', 'main^{tree}'])
  const write = (type, input) => git(dir, ['hash-object', '-w', '--stdin', '-t', type], { input })
  const tree = git(dir, ['rev-parse', 'main^{tree}'])
  const format = `${combined(['%(', '%(*'], FIELDS).join(')|')})|%% %x %41%0a%c3%a9 %`
  return fc.assert(
    fc.asyncProperty(fc.array(objects, { minLength: 3, maxLength: 3 }), async (drawn) => {
      for (const [nth, { message, isSigned, when }] of drawn.entries()) {
        const person = `Zoë B <z.b@example.com> ${when.join(' ')}`
        const commit = write(
          'commit',
          `tree ${tree}\nparent ${ids[0]}\nauthor A <a@b> 1700000000 +0100\ncommitter ${person}\n\n${message}`
        )
        const text = isSigned ? `${message}\n${SIGNATURE}` : message
        const id =
          nth === 0
            ? commit
            : write('tag', `object ${commit}\ntype commit\ntag inner\ntagger ${person}\n\n${text}`)
        git(dir, ['update-ref', `refs/tags/rel/${nth}`, id])
      }
      const patterns = ['rel/*', 'tree']
      const ours = (await tag({ ...at(dir), format, patterns })).map(({ formatted }) => formatted).join('\n')
      expect(ours.split('|')).toEqual(git(dir, ['tag', '-l', `--format=${format}`, ...patterns]).split('|'))
    }),
    seeded(40)
  )
})

const { dir } = bareRepository(MERGED)

test('relative dates are worded as by git', () =>
  fc.assert(
    fc.asyncProperty(fc.noBias(fc.integer({ min: 0, max: 290 })), async (scale) => {
      const now = START + Math.floor(2 ** (scale / 10))
      const format = '%(creatordate:relative) %(*committerdate:relative)'
      const clock = jest.spyOn(Date, 'now').mockReturnValue(now * 1000)
      const tags = await tag({ ...at(dir), format }).finally(() => clock.mockRestore())
      const theirs = git(dir, ['tag', `--format=${format}`], { env: { GIT_TEST_DATE_NOW: String(now) } })
      expect(tags.map(({ formatted }) => formatted).join('\n')).toBe(theirs)
    }),
    seeded(100)
  ))

test.each([
  [['tag', '--format', '%(refname:short) %(subject)', '-n3', '--sort=-creatordate']],
  [['tag', '--format=%(tag)', '--no-format']],
  [['tag', '--format=']],
  [['tag', '--with', 'main~4']],
  [['tag', '--without=nightly']],
  [['-c', 'tag.sort=-refname', '-c', 'Core.Abbrev=9', 'tag', '--format=%(objectname:short)']],
  [['-c', 'core.abbrev=12', '-C', '.', 'describe', 'main']]
])('the command is like git with %j', (args) => expectLikeGit(dir, args))

test.each([
  ['%(upstream)', "unknown field name: 'upstream'"],
  ['%(refname', 'malformed format string']
])('%s is refused by name', async (format, error) => {
  expect(await milepost(dir, ['tag', `--format=${format}`])).toMatchObject({
    status: 128,
    stdout: '',
    stderr: expect.stringContaining(error)
  })
})

test('-c adds to the settings in the environment, and its error does not cite a value', async () => {
  const env = { GIT_CONFIG_COUNT: '1', GIT_CONFIG_KEY_0: 'tag.sort', GIT_CONFIG_VALUE_0: '-refname' }
  await expectLikeGit(dir, ['-c', 'core.abbrev=10', 'tag', '--format=%(objectname:short)'], { env })
  const { status, stderr } = await milepost(dir, ['-c', 'header=secret', 'tag'])
  expect([status, stderr.includes('secret')]).toEqual([129, false])
})

test('a depth-1 checkout fetches what the fields need', async () => {
  const repo = host(MERGED)
  const args = ['tag', '--format=%(refname:short) %(creatordate:iso) %(contents) %(*authorname) %(*subject)']
  expect((await milepost(await repo.checkOut(), args)).stdout.trimEnd()).toBe(git(repo.dir, args))
})
