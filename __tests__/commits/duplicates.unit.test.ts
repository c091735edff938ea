import { expect, test } from '@jest/globals'
import { changesOf, lightweight, line } from '../support/history.js'
import { reportInMemory } from '../support/in-memory.js'

const PICKED = (title, nth) => `${title}\n\n(cherry picked from commit <${nth}>)`
/** A topic's commit 1, its copy 2 in the release v2.0.0, and then the topic's merge. */
const merged = (copy, title = 'Merge branch x', ...more) =>
  changesOf([[], 'v1.0.0'], [[0], '', 'feat!: a'], [[0], 'v2.0.0', ...copy], [[2, 1], '', title], ...more)

test.each([
  [
    'a released commit that was cherry-picked with -x does not count again',
    merged([PICKED('feat!: backport', 1)]),
    'none'
  ],
  [
    'a cherry-pick that names a released commit by a short id does not count again',
    merged([PICKED('feat!: a', '1:9')]),
    'none'
  ],
  ['a rebased copy of a released commit does not count again', merged(['feat!: a', null, 1]), 'none'],
  [
    "a pull request's title does not count if it brings only a duplicate",
    merged(['feat!: a', null, 1], 'Merge pull request #1\n\nfeat!: the a'),
    'none'
  ],
  [
    'a new fix beside a duplicate counts',
    merged(['feat!: a', null, 1], undefined, [[3], '', 'fix: b']),
    'patch'
  ],
  [
    'a revert of a duplicate of a released commit is a patch',
    merged(['feat!: a', null, 1], undefined, [[3], '', 'Revert "feat!: a"\n\nThis reverts commit <1>.']),
    'patch'
  ],
  ['a commit that shares only its title with a released one counts', merged(['feat!: a']), 'major'],
  [
    'a cherry-pick of a released fix does not count when it is merged forward',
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
    'a fix that is cherry-picked from an older release line counts',
    changesOf(
      [[], 'v1.0.0'],
      [[0], 'v1.0.1', 'fix: a'],
      [[0], 'v2.0.0'],
      [[2], '', PICKED('fix: a', 1), null, 1]
    ),
    'patch'
  ],
  [
    'a change that was reverted counts when it is cherry-picked again',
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

test('commits that a script makes within one second, with one message, are not duplicates', async () => {
  const history = line(['fix: a', 'fix: a', 'fix: a'], [lightweight('v1.0.0', 0)], 0)
  expect(await reportInMemory(history, { bump: 'auto' })).toMatchObject({ bump: 'patch' })
})

test('the notes list a change once where a commit and its duplicate are both new', async () => {
  const history = changesOf(
    [[], 'v1.0.0'],
    [[0], '', 'fix: a'],
    [[0], '', 'fix: a', null, 1],
    [[2, 1], '', 'Merge']
  )
  expect((await reportInMemory(history, { notes: true })).notes.match(/^- /gm)).toHaveLength(1)
})
