import { describe, expect, test } from '@jest/globals'
import { graphOf, taggedLine } from '../support/history.js'
import { reportInMemory } from '../support/in-memory.js'

const pushOf = (tag) => ({ GITHUB_REF: `refs/tags/${tag}` })
const SIDE_RELEASE = graphOf([[], 'v1.0.0'], [[0]], [[1], 'v1.1.0'], [[1]])
const IMPORTED = graphOf([[], 'v1.2.0'], [[], 'v7.0.0'], [[0, 1]], [[2]])

describe('one warning names the tag, and an input that gives the right version', () => {
  test.each([
    [
      'a pushed tag with another prefix',
      taggedLine('v1.0.0', 'cli-v0.3.0'),
      pushOf('cli-v0.3.0'),
      /'cli-v0.3.0'.*prefix: 'cli-'/,
      { prefix: 'cli-' },
      '0.3.0'
    ],
    [
      'a pushed tag that cannot be read',
      taggedLine('v1.0.0', 'v1.1.0_final'),
      pushOf('v1.1.0_final'),
      /'v1.1.0_final'.*exclude/,
      { exclude: '*_final' },
      '1.0.1-0.dev.1'
    ],
    [
      'a later tag that cannot be read',
      taggedLine('x-1.0', 'x-1.1.hotfix', ''),
      {},
      /'x-1.1.hotfix'.*cannot be read.*exclude/,
      { exclude: '*fix' },
      '1.0.1-0.dev.2'
    ],
    [
      'a changed prefix',
      taggedLine('v1.0.0', 'app-2.0.0', 'app-2.1.0', ''),
      {},
      /'app-2.1.0'.*prefix: 'app-'/,
      { prefix: 'app-' },
      '2.1.1-0.dev.1'
    ],
    [
      'a change to underscores',
      taggedLine('v1.0.0', 'v2_0_0', ''),
      {},
      /'v2_0_0'.*match: 'v\[0-9\]\*'/,
      { match: 'v[0-9]*' },
      '2.0.1-0.dev.1'
    ],
    [
      'a release on a side branch',
      SIDE_RELEASE,
      {},
      /'v1.1.0' is older.*base: 'highest'/,
      { base: 'highest' },
      '1.1.1-0.dev.1'
    ],
    [
      'the only release on a side branch',
      graphOf([[]], [[0], 'v1.1.0'], [[0]]),
      {},
      /'v1.1.0'.*base: 'highest'/,
      { base: 'highest' },
      '1.1.1-0.dev.1'
    ],
    [
      'a next-tag that is taken',
      graphOf([[], 'v1.0.0'], [[0], 'v1.0.1'], [[0]]),
      { GITHUB_REF: 'refs/heads/topic' },
      /next-tag is taken: 'v1.0.1'.*base: 'highest'/,
      { base: 'highest' },
      '1.0.2-0.dev.1'
    ],
    [
      'an imported project',
      IMPORTED,
      {},
      /'v7.0.0', which came in by a merge.*first-parent/,
      { firstParent: true },
      '1.2.1-0.dev.2'
    ],
    [
      'packages and no prefix',
      taggedLine('a@1.0.0', 'b@1.0.0 c@1.0.0', 'b@1.1.0', ''),
      {},
      /Prefixes seen: 'b@', 'a@'.*Set prefix/,
      { prefix: 'b@' },
      '1.1.1-0.dev.1'
    ]
  ])('%s', async (_, history, env, warning, remedy, short) => {
    expect((await reportInMemory(history, {}, env)).warnings).toEqual([expect.stringMatching(warning)])
    expect(await reportInMemory(history, remedy, env)).toMatchObject({ short, warnings: [] })
  })
})

test.each([
  ['aliases', taggedLine('v1.0.0', 'v1 v1.x 1.0.x v2-beta nightly-2031-01-02'), {}, pushOf('v1')],
  ['a backport', SIDE_RELEASE, {}, { GITHUB_REF: 'refs/heads/release/1.0' }],
  [
    'a release that is newer than the commit',
    graphOf([[], 'v1.0.0'], [[0]], [[1], 'v1.1.0']),
    { commitIsh: 'main~1' },
    { GITHUB_REF: 'refs/heads/main' }
  ],
  [
    'an old commit that is in the next release',
    taggedLine('v1.0.0', '', 'v1.0.1'),
    { commitIsh: 'main~1' },
    {}
  ],
  ['a pushed alias of two numbers', taggedLine('v1.4.2 v1.4'), {}, pushOf('v1.4')],
  ['a higher tag in history', taggedLine('v9.0.0', '2019.04.12', 'v1.0.0', ''), {}, {}],
  ['packages side by side', taggedLine('cli-3.0.0', 'v1.0.0', 'cli-3.1.0', ''), {}, {}],
  [
    "a new package's first, lower release, and a date",
    taggedLine('v1.0.0', 'cli-0.1.0 snap-2031.01.01', ''),
    {},
    {}
  ],
  [
    'a merged maintenance branch',
    graphOf([[], 'v1.0.0'], [[0], 'v3.0.0'], [[0], 'v1.0.1'], [[1, 2]]),
    {},
    {}
  ],
  ['a merged release branch', graphOf([[], 'v1.0.0'], [[0], 'v1.1.0'], [[0], 'v2.0.0'], [[1, 2]]), {}, {}],
  [
    'a tag outside prefix',
    taggedLine('a/v1.0.0', 'b/v2.0.0 a/sub/v3.0.0'),
    { prefix: 'a/' },
    pushOf('a/sub/v3.0.0')
  ],
  ['a tag outside match', SIDE_RELEASE, { match: 'v1.0.*' }, {}],
  ['an excluded tag', taggedLine('v1.0.0', 'app-2.0.0'), { exclude: 'app-*' }, pushOf('app-2.0.0')]
])('no warning for %s', async (_, history, options, env) => {
  expect((await reportInMemory(history, options, env)).warnings).toEqual([])
})

test('when match is why no tag counts, prefix is not advised', async () => {
  const { warnings } = await reportInMemory(taggedLine('api/v1.0.0', ''), { match: 'v*' })
  expect(warnings).toEqual([expect.stringMatching(/Check match\.$/)])
})
