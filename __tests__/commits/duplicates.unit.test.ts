import { expect, test } from '@jest/globals'
import { changesOf, lightweight, line } from '../support/history.js'
import { reportInMemory } from '../support/in-memory.js'

const PICKED = (title, nth) => `${title}\n\n(cherry picked from commit <${nth}>)`
/** A topic's commit 1, its copy 2 in the release v2.0.0, and then the topic's merge. */
const merged = (copy, title = 'Merge branch x', ...more) =>
  changesOf([[], 'v1.0.0'], [[0], '', 'feat!: a'], [[0], 'v2.0.0', ...copy], [[2, 1], '', title], ...more)

test.each([
  ['picked with -x', merged([PICKED('feat!: backport', 1)]), 'none'],
  ['by a short id', merged([PICKED('feat!: a', '1:9')]), 'none'],
  ['rebased', merged(['feat!: a', null, 1]), 'none'],
  [
    "under a pull request's title",
    merged(['feat!: a', null, 1], 'Merge pull request #1\n\nfeat!: the a'),
    'none'
  ],
  ['beside a new fix', merged(['feat!: a', null, 1], undefined, [[3], '', 'fix: b']), 'patch'],
  [
    'and then reverted',
    merged(['feat!: a', null, 1], undefined, [[3], '', 'Revert "feat!: a"\n\nThis reverts commit <1>.']),
    'patch'
  ],
  ['only the same title', merged(['feat!: a']), 'major'],
  [
    'a pick of a released fix, merged forward',
    changesOf(
      [[], 'v1.0.0'],
      [[0], '', 'fix: a'],
      [[1], 'v2.0.0'],
      [[0], 'v1.0.1', PICKED('fix: a', 1)],
      [[2, 3], '', 'Merge']
    ),
    'none'
  ],
  [
    'a fix picked from an older line',
    changesOf(
      [[], 'v1.0.0'],
      [[0], 'v1.0.1', 'fix: a'],
      [[0], 'v2.0.0'],
      [[2], '', PICKED('fix: a', 1), null, 1]
    ),
    'patch'
  ],
  [
    'a change that was reverted, and is picked again',
    changesOf(
      [[]],
      [[0], 'v1.0.0', 'feat: a'],
      [[1], 'v1.0.1', 'Revert "feat: a"\n\nThis reverts commit <1>.'],
      [[2], '', PICKED('feat: a', 1), null, 1]
    ),
    'minor'
  ]
])('%s', async (_, history, bump) => {
  expect(await reportInMemory(history, { bump: 'auto' })).toMatchObject({ bump })
})

test('a script may make like commits within one second', async () => {
  const history = line(['fix: a', 'fix: a', 'fix: a'], [lightweight('v1.0.0', 0)], 0)
  expect(await reportInMemory(history, { bump: 'auto' })).toMatchObject({ bump: 'patch' })
})

test('the notes have a change once where both twins are new', async () => {
  const history = changesOf(
    [[], 'v1.0.0'],
    [[0], '', 'fix: a'],
    [[0], '', 'fix: a', null, 1],
    [[2, 1], '', 'Merge']
  )
  expect((await reportInMemory(history, { notes: true })).notes.match(/^- /gm)).toHaveLength(1)
})
