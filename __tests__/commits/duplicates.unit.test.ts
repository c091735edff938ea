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

const gitSquash = (...commits) =>
  `Squashed commit of the following:\n\n${commits
    .map(
      ([nth, message]) =>
        `commit ${typeof nth === 'number' ? `<${nth}>` : nth}\nAuthor: Dev <dev@example.com>\n\n${message.replace(/^/gm, '    ')}\n`
    )
    .join('\n')}`
const bullets = (title, ...messages) => [title, ...messages.map((message) => `* ${message}`)].join('\n\n')
const BREAKING = 'fix: b\n\nBREAKING CHANGE: all'

/** Commits 1 and 2 of dev are squashed into main and released. Then main is merged back, and dev gets commit 5. */
const longLived = (squash, ...last) =>
  changesOf(
    [[], 'v1.0.0'],
    [[0], '', 'feat!: a'],
    [[1], '', BREAKING],
    [[0], 'v2.0.0', squash],
    [[2, 3], '', "Merge branch 'main' into dev"],
    [[4], '', 'fix: c'],
    ...last
  )
const BY_GIT = gitSquash([2, BREAKING], [1, 'feat!: a'])
const BY_GITHUB = bullets('Spring (#1)', 'feat!: a', BREAKING)
const MERGE = [[3, 5], '', "Merge branch 'dev'"]
const afterFix = (...rows) => changesOf([[], 'v1.0.0'], [[0], 'v1.0.1', 'fix: a'], ...rows)
const afterRevert = (revert, ...rows) =>
  changesOf([[], 'v1.0.0'], [[0], 'v1.1.0', 'feat: a (#1)'], [[1], 'v1.1.1', revert], ...rows)

test.each([
  ["dev is merged after git's squash", longLived(BY_GIT, MERGE), 'patch'],
  ["dev is merged after GitHub's squash", longLived(BY_GITHUB, MERGE), 'patch'],
  [
    'dev is merged after a squash with a conventional title',
    longLived(bullets('feat!: spring (#1)', 'feat!: a', BREAKING), MERGE),
    'patch'
  ],
  [
    'dev is squashed again by git',
    longLived(BY_GIT, [[3], '', gitSquash([5, 'fix: c'], [2, BREAKING], [1, 'feat!: a'])]),
    'patch'
  ],
  [
    'dev is squashed again on GitHub',
    longLived(BY_GITHUB, [[3], '', bullets('Summer (#2)', 'feat!: a', BREAKING, 'fix: c')]),
    'patch'
  ],
  [
    'dev is squashed again under a conventional title',
    longLived(BY_GITHUB, [[3], '', bullets('fix: c (#2)', 'feat!: a', BREAKING, 'fix: c')]),
    'patch'
  ],
  [
    'dev is squashed again, a hotfix release later',
    longLived(
      BY_GITHUB,
      [[3], '', 'docs: d'],
      [[6], '', 'docs: e'],
      [[7], 'v2.0.1', 'fix: f'],
      [[8], '', bullets('Summer (#2)', 'feat!: a', BREAKING, 'fix: c')]
    ),
    'patch'
  ],
  [
    'dev has a new commit with the title of a released one',
    longLived(BY_GITHUB, [[5], '', 'feat!: a'], [[3, 6], '', 'Merge']),
    'major'
  ],
  [
    'a released squash shares only one of its titles with a branch',
    longLived(bullets('Spring (#1)', 'feat!: a', 'fix: z'), MERGE),
    'major'
  ],
  [
    'a later squash has the same list as a released one',
    longLived(BY_GITHUB, [[3], '', bullets('Summer (#2)', 'feat!: a', BREAKING)]),
    'major'
  ],
  [
    'a later commit has the title of a released bullet',
    changesOf([[], 'v1.0.0', bullets('Spring (#1)', 'feat: a')], [[0], '', 'feat: a']),
    'minor'
  ],
  [
    'dev is merged after a squash that held a feature and its revert',
    changesOf(
      [[], 'v1.0.0'],
      [[0], '', 'feat: a'],
      [[1], '', 'Revert "feat: a"\n\nThis reverts commit <1>.'],
      [[0], 'v1.0.1', bullets('Spring (#1)', 'feat: a', 'Revert "feat: a"\n\nThis reverts commit <1>.')],
      [[3, 2], '', 'Merge']
    ),
    'none'
  ],
  [
    'a squash by git holds a new breaking change and a released fix',
    afterFix([[1], '', gitSquash(['abcdef1', 'feat!: b'], ['abcdef2', PICKED('fix: a', 1)])]),
    'major'
  ],
  [
    'a squash has a released fix as its last bullet',
    afterFix([[1], '', bullets('Work (#2)', 'feat!: b', PICKED('fix: a', 1))]),
    'major'
  ],
  [
    'a squash has a released fix as its first bullet',
    afterFix([[1], '', bullets('Work (#2)', PICKED('fix: a', 1), 'feat!: b')]),
    'major'
  ],
  [
    'a squash with a breaking title holds a released fix',
    afterFix([[1], '', bullets('feat!: b (#2)', 'wip', PICKED('fix: a', 1))]),
    'major'
  ],
  [
    'a rebase has joined a feature and a released fix',
    afterFix([[1], '', `feat!: b\n\n${PICKED('fix: a', 1)}`]),
    'major'
  ],
  [
    'a footer follows the released fix in a squash',
    afterFix([[1], '', bullets('Work (#2)', `${PICKED('fix: a', 1)}\n\nBREAKING CHANGE: b`)]),
    'major'
  ],
  [
    'a squash holds only a released fix',
    afterFix([[1], '', bullets('fix: backports (#2)', PICKED('fix: a', 1))]),
    'none'
  ],
  [
    'a released squash is picked whole',
    changesOf([[], 'v2.0.0', BY_GITHUB], [[0], '', PICKED(bullets('Backport', 'feat!: a', 'fix: b'), 0)]),
    'none'
  ],
  [
    "a feature is picked again after GitHub's revert",
    afterRevert('Revert "feat: a" (#2)\n\nReverts a/b#1', [[2], '', 'feat: a (#1)', null, 1]),
    'minor'
  ],
  [
    'a feature is picked again after a revert that quotes its number',
    afterRevert('Revert "feat: a (#1)" (#2)', [[2], '', PICKED('feat: a (#1)', 1), null, 1]),
    'minor'
  ],
  [
    'a feature that was reverted and reapplied is picked again',
    afterRevert('Revert "feat: a"', [[2], 'v1.2.0', 'Reapply "feat: a"'], [[3], '', 'feat: a (#1)', null, 1]),
    'none'
  ],
  [
    'a released fix is reverted and picked again before the next release',
    afterFix([[1], '', 'Revert "fix: a"\n\nThis reverts commit <1>.'], [[2], '', 'fix: a', null, 1]),
    'none'
  ],
  [
    'a revert names a commit inside a squash',
    afterFix([[1], '', bullets('Work (#2)', 'feat: b', 'fix: c')], [[2], '', 'Revert "feat: b"']),
    'patch'
  ],
  [
    'a bullet reverts an earlier commit',
    afterFix(
      [[1], '', 'feat: b'],
      [[2], '', bullets('Work (#2)', 'Revert "feat: b"\n\nThis reverts commit <2>.', 'fix: c')]
    ),
    'patch'
  ]
])('the bump when %s', async (_, history, bump) => {
  expect(await reportInMemory(history, { bump: 'auto' })).toMatchObject({ bump })
})

const revertOf = (title, nth) => `Revert "${title}"\n\nThis reverts commit <${nth}>.`

test.each([
  [
    'a change with a breaking footer is reapplied',
    changesOf(
      [[], 'v2.0.0', BREAKING],
      [[0], 'v2.0.1', revertOf('fix: b', 0)],
      [[1], '', 'Reapply "fix: b"\n\nThis reverts commit <1>.']
    ),
    'major'
  ],
  [
    'a released squash that held a revert is reverted',
    changesOf(
      [[], 'v1.1.0', 'feat: a'],
      [[0], 'v1.1.1', bullets('Work (#2)', revertOf('feat: a', 0), 'fix: b')],
      [[1], '', revertOf('Work (#2)', 1)]
    ),
    'minor'
  ],
  [
    'a released revert is picked again, after the change came back',
    afterRevert(
      revertOf('feat: a (#1)', 1),
      [[2], 'v1.2.0', 'feat: a (#1)', null, 1],
      [[3], '', revertOf('feat: a (#1)', 1), null, 2]
    ),
    'patch'
  ],
  [
    'a commit and its duplicate are merged, and then one is reverted',
    changesOf(
      [[], 'v1.0.0'],
      [[0], '', 'feat: a'],
      [[0], '', 'feat: a', null, 1],
      [[2, 1], '', 'Merge'],
      [[3], '', revertOf('feat: a', 2)]
    ),
    'none'
  ],
  [
    'a commit is reverted on one branch while another has its duplicate',
    changesOf(
      [[], 'v1.0.0'],
      [[0], '', 'feat: a'],
      [[0], '', 'feat: a', null, 1],
      [[2], '', revertOf('feat: a', 2)],
      [[3, 1], '', 'Merge']
    ),
    'minor'
  ]
])('the bump when %s', async (_, history, bump) => {
  expect(await reportInMemory(history, { bump: 'auto' })).toMatchObject({ bump })
})

const after = (...rows) => changesOf([[], 'v1.0.0'], ...rows)

test.each([
  [
    'the one commit of dev was squashed on GitHub, and dev is merged later',
    after(
      [[0], '', 'feat!: a'],
      [[0], 'v2.0.0', 'feat!: a (#1)'],
      [[1, 2], '', 'Merge main'],
      [[3], '', 'fix: c'],
      [[2, 4], '', 'Merge dev']
    ),
    'patch'
  ],
  [
    'a branch has the title of a released squash of one commit, and never merged that squash',
    after([[0], '', 'feat!: a'], [[0], 'v2.0.0', 'feat!: a (#1)'], [[2, 1], '', 'Merge']),
    'major'
  ],
  [
    'a breaking pull request has only the commit titles of a released squash',
    after(
      [[0], '', 'wip'],
      [[1], '', 'lint'],
      [[0], 'v1.0.1', bullets('fix: x (#1)', 'wip', 'lint')],
      [[3, 2], '', 'Merge pull request #2 from o/y\n\nfeat!: y']
    ),
    'major'
  ],
  [
    'a branch has the one title of a released squash, and never merged that squash',
    after([[0], '', 'fix: typo'], [[0], 'v1.0.1', bullets('Work (#1)', 'fix: typo')], [[2, 1], '', 'Merge']),
    'patch'
  ],
  [
    'a commit has the title of a released bullet, and a footer too',
    after(
      [[0], '', BREAKING],
      [[1], '', 'fix: c'],
      [[0], 'v1.0.1', bullets('Work (#1)', 'fix: b', 'fix: c')],
      [[3, 2], '', 'Merge']
    ),
    'major'
  ],
  [
    'two squashes begin alike, and the second has a footer',
    after(
      [[0], '', bullets('fix: a (#1)', 'wip', 'lint')],
      [[1], '', bullets('feat: b (#2)', 'wip', 'api', 'lint\n\nBREAKING CHANGE: c')]
    ),
    'major'
  ],
  [
    "dev is squashed on GitHub after git's squash",
    longLived(BY_GIT, [[3], '', bullets('Summer (#2)', 'feat!: a', BREAKING, 'fix: c')]),
    'patch'
  ],
  [
    'a squash is titled as a revert, and holds a breaking change too',
    after([[0], '', 'fix: b'], [[1], '', bullets('Revert "fix: b" (#3)', revertOf('fix: b', 1), 'feat!: z')]),
    'major'
  ],
  [
    'the squash of a revert of a released fix lists that revert',
    afterFix([[1], '', bullets('Revert "fix: a" (#3)', revertOf('fix: a', 1), 'lint')]),
    'patch'
  ],
  [
    'a revert quotes the number of another pull request',
    after([[0], '', 'feat!: a (#5)'], [[1], '', 'Revert "feat!: a (#1)" (#6)']),
    'major'
  ],
  [
    'a revert names another pull request in its body',
    after([[0], '', 'feat!: a (#5)'], [[1], '', 'Revert "feat!: a" (#6)\n\nReverts o/r#1']),
    'major'
  ],
  [
    'a revert is for one system only',
    after([[0], '', 'feat!: a'], [[1], '', 'Revert "feat!: a" for Windows only']),
    'major'
  ],
  [
    'a fix reverts a commit partially',
    after([[0], '', 'feat!: a'], [[1], '', 'fix: b\n\nThis reverts commit <1> partially.']),
    'major'
  ],
  [
    'a pick of a released fix was reworded to be breaking',
    afterFix([[1], '', PICKED('fix!: a', 1)]),
    'major'
  ],
  [
    "a feature is picked again after a revert that quotes its pull request's title",
    afterRevert('Revert "Add a" (#2)', [[2], '', PICKED('feat: a (#1)', 1), null, 1]),
    'minor'
  ]
])('the bump when %s', async (_, history, bump) => {
  expect(await reportInMemory(history, { bump: 'auto' })).toMatchObject({ bump })
})

test("another package's squash does not release this package's commits of the same titles", async () => {
  const history = changesOf(
    [[], 'a/v1.0.0', 'start', 'a/0'],
    [[0], '', 'feat!: drop node 18', 'a/1'],
    [[1], '', 'docs: readme', 'a/2'],
    [[0], '', bullets('Work (#1)', 'feat!: drop node 18', 'docs: readme'), 'b/1'],
    [[3], 'a/v1.0.1', 'fix: z', 'a/3'],
    [[4, 2], '', 'Merge']
  )
  expect(await reportInMemory(history, { bump: 'auto', prefix: 'a/', paths: 'a' })).toMatchObject({
    bump: 'major'
  })
})

test('a branch that was squashed and merged back a thousand times brings only its new fix', async () => {
  const rows = [[[]]]
  for (let at = 1, [main, dev] = [0, 0]; at < 3000; [main, dev, at] = [at + 1, at + 2, at + 3]) {
    rows.push(
      [[dev], '', `feat: ${at}`],
      [[main], '', `feat: ${at} (#${at})`],
      [[at, at + 1], '', 'Merge main']
    )
  }
  rows.at(-2)[1] = 'v1.0.0'
  const history = changesOf(...rows, [[3000], '', 'fix: b'], [[2999, 3001], '', 'Merge dev'])
  expect(await reportInMemory(history, { bump: 'auto' })).toMatchObject({ bump: 'patch' })
})
