import { describe, expect, test } from '@jest/globals'
import { shareFiles } from '../../src/options/package-layout.js'
import { changesOf } from '../support/history.js'
import { decideInMemory, reportInMemory } from '../support/in-memory.js'

const START = [
  [[], '', 'a', 'api/a'],
  [[0], 'api/v1.0.0 web/v1.0.0', 'b', 'web/a']
]
const packages = 'api/ api\nweb/ web'
const nextOf = ({ packages }) =>
  Object.values(packages)
    .map(({ bump, nextTag }) => (bump === 'none' ? '-' : nextTag))
    .join(' ')
const run = (rows, options, env) =>
  reportInMemory(changesOf(...START, ...rows), { bump: 'auto', ...options }, env)

describe('merges', () => {
  const topic = (title) => [
    [[1], '', 'wip', 'api/b'],
    [[1, 2], '', title]
  ]
  test.each([
    ['a title counts for the package that the merge changes', topic('feat: a'), 'api/v1.1.0 -'],
    [
      "a pull request's title counts for the package that the merge changes",
      topic('Merge pull request #1\n\nfeat!: a'),
      'api/v2.0.0 -'
    ],
    [
      'a title does not count for a package that only the first parent changed',
      [
        [[1], '', 'wip', 'api/b'],
        [[1], '', 'fix: w', 'web/b'],
        [[3, 2], '', 'feat: a']
      ],
      'api/v1.1.0 web/v1.0.1'
    ],
    [
      'a reverted merge counts for no package',
      [
        [[1], '', 'feat!: a', 'api/b'],
        [[1, 2], '', 'Merge'],
        [[3], '', 'Revert "Merge"\n\nThis reverts commit <3>.', (_, before) => before[1]]
      ],
      '- -'
    ]
  ])('%s', async (_, rows, next) => expect(nextOf(await run(rows, { packages }))).toBe(next))
})

describe('Release-As', () => {
  const asking = (scope, path) => [[[1], '', `chore${scope}: release\n\nRelease-As: 3.0.0`, path]]
  test.each([
    [asking('(web)'), '- web/v3.0.0', []],
    [asking('(web)', 'api/b'), '- web/v3.0.0', []],
    [asking('', 'api/b'), 'api/v3.0.0 -', []],
    [asking(''), '- -', [expect.stringMatching(/names no package/)]],
    [asking('(cli)'), '- -', [expect.stringMatching(/names no package/)]]
  ])('with packages, %j', async (rows, next, warnings) => {
    const report = await run(rows, { packages })
    expect([nextOf(report), report.warnings]).toEqual([next, warnings])
  })

  test.each([
    ['', 'api/v3.0.0'],
    ['(api)', 'api/v3.0.0'],
    ['(release)', 'api/v3.0.0'],
    ['(web)', 'api/v1.0.0']
  ])('with paths, an empty chore%s gives %s', async (scope, nextTag) =>
    expect(await run(asking(scope), { prefix: 'api/', paths: 'api' })).toMatchObject({ nextTag })
  )
})

describe('a folder that has moved', () => {
  const move = (files) =>
    Object.fromEntries(Object.entries(files).map(([name, id]) => [name.replace('api/', 'pkg/api/'), id]))
  const moved = (...before) => changesOf(...START, ...before, [[1 + before.length], '', 'fix: move', move])
  test.each([
    [
      'is refused if it leaves a change behind',
      moved([[1], '', 'feat!: a', 'api/b']),
      ['pkg/api'],
      'refuse: new-path'
    ],
    [
      'is refused if it leaves a change behind, even beside a path that stays',
      moved([[1], '', 'feat!: a', 'api/b']),
      ['pkg/api', 'web'],
      'refuse: new-path'
    ],
    [
      'is released if the old path is listed too',
      moved([[1], '', 'feat!: a', 'api/b']),
      ['pkg/api', 'api'],
      'api/v2.0.0'
    ],
    [
      'is released if it leaves nothing behind',
      moved([[1], '', 'feat!: w', 'web/b']),
      ['pkg/api'],
      'api/v1.0.1'
    ],
    [
      'a new second folder does not count as moved',
      changesOf(...START, [[1], '', 'x', 'web/b'], [[2], '', 'fix: a', 'more/z']),
      ['api', 'more'],
      'api/v1.0.1'
    ],
    [
      "a package's folder that is newer than its first tag does not count as moved",
      changesOf(...START, [[1], '', 'x', 'web/b'], [[2], '', 'fix: a', 'more/z']),
      ['more'],
      'api/v1.0.1'
    ]
  ])('%s', async (_, history, paths, expected) => {
    expect(await decideInMemory(history, { bump: 'auto', prefix: 'api/', paths })).toBe(expected)
  })

  test('the warning names both paths, and its remedy ends it', async () => {
    const warningsWith = async (...paths) =>
      (await reportInMemory(moved([[1], '', 'x', 'api/b']), { prefix: 'api/', paths })).warnings
    expect(await warningsWith('pkg/api')).toEqual([
      expect.stringMatching(/'pkg\/api' is new since 'api\/v1.0.0'.*'api'/)
    ])
    expect(await warningsWith('pkg/api', 'api')).toEqual([])
  })
})

describe('needs', () => {
  const chain = 'app/ app needs: web\nweb/ web needs: api\napi/ api'
  const withApp = (...rows) => [[[1], 'app/v1.0.0', 'c', 'app/a'], ...rows]
  test.each([
    [
      'a release also releases the packages that need it, directly or not',
      withApp([[2], '', 'feat: a', 'api/b']),
      'app/v1.0.1 web/v1.0.1 api/v1.1.0'
    ],
    [
      'a release does not release the packages that it needs',
      withApp([[2], '', 'feat: a', 'web/b']),
      'app/v1.0.1 web/v1.1.0 -'
    ],
    [
      'a change that releases nothing does not release dependents',
      withApp([[2], '', 'docs: a', 'api/b']),
      '- - -'
    ],
    [
      'dependents are released by the run after a partial failure',
      withApp([[2], 'api/v1.1.0', 'feat: a', 'api/b']),
      'app/v1.0.1 web/v1.0.1 -'
    ],
    [
      'dependents are not released again in a rerun',
      withApp([[2], 'api/v1.1.0 web/v1.0.1 app/v1.0.1', 'feat: a', 'api/b'], [[3], '', 'docs: b']),
      '- - -'
    ]
  ])('%s', async (_, rows, next) => expect(nextOf(await run(rows, { packages: chain }))).toBe(next))

  test.each(['', 'api/v1.1.0 web/v1.0.1'])(
    'the notes name the new version, with the tags %j',
    async (tags) => {
      const report = await run([[[1], tags, 'feat: a', 'api/b']], {
        packages: 'api/ api\nweb/ web needs: api',
        notes: true
      })
      expect(report.packages.web.notes).toMatch(/Dependencies\n\n- api 1.1.0/)
    }
  )

  test.each([
    ['api/ api needs: core', /'api' needs 'core', which is not a package/],
    ['api/ api needs: web\nweb/ web needs: api', /cycle: 'api' needs 'web' needs 'api'/],
    ['api/ api needs: api', /cycle/],
    ['# api/ api', /only comments/]
  ])('%j is refused', (lines, message) => expect(run([], { packages: lines })).rejects.toThrow(message))
})

test.each([
  ['core@2.1.0', 'tools@', 'tools@0.1.0'],
  ['core/v2.1.0', 'tools/', 'tools/v0.1.0'],
  ['core-v2.1.0', 'tools-v', 'tools-v0.1.0']
])('beside %s, %s begins with %s and no warning', async (sibling, prefix, nextTag) => {
  const history = changesOf([[], sibling], [[0], '', 'feat: a', 'tools/a'])
  expect(await reportInMemory(history, { bump: 'auto', prefix })).toMatchObject({ nextTag, warnings: [] })
  expect(await reportInMemory(history, { bump: 'auto', packages: `${prefix} tools` })).toMatchObject({
    packages: { tools: { nextTag } },
    warnings: []
  })
})

test('a prefix with the wrong separator is no new package', async () => {
  const history = changesOf([[], 'api/v2.1.0'], [[0]])
  expect((await reportInMemory(history, { packages: 'api-' })).warnings).toEqual([
    expect.stringContaining("`prefix: 'api/'`")
  ])
  expect(await decideInMemory(history, { prefix: 'api-' })).toBe('refuse: namesake')
})

test("a pushed tag's package is among changed-packages", async () => {
  expect((await run([], { packages }, { GITHUB_REF: 'refs/tags/web/v1.0.0' })).changedPackages).toEqual([
    'web'
  ])
})

test.each([
  ['core/package.json', [['core'], ['web', 'core']], [['core/package.json'], []]],
  ['pkg/a/package.json', [[], ['pkg/a']], [[], ['pkg/a/package.json']]],
  ['package.json', [['core'], ['web', 'package.json']], [['core/package.json'], ['package.json']]],
  ['shared/VERSION', [['core', 'shared'], ['web']], [['shared/VERSION'], []]]
])('%s among the packages %j', (file, paths, shares) => expect(shareFiles([file], paths)).toEqual(shares))

test('the explanation names the tags that each package has passed over', async () => {
  const { explanation } = await run([[[1], 'api/nightly web/next', 'fix: a', 'api/b']], { packages })
  expect(explanation.passedOver).toEqual([
    { tag: 'api/nightly', reason: 'it is not a version' },
    { tag: 'web/next', reason: 'it is not a version' }
  ])
})
