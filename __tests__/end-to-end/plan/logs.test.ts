// Logs as teams leave them, each read by the built Action from a depth-1 checkout.
import { expect, test } from '@jest/globals'
import { git } from '../../support/git.js'
import { graphOf, taggedLine } from '../../support/history.js'
import { startHosting } from '../../support/hosting.js'
import { errorOf, outputsOf, runAction } from '../../support/product.js'
import { bareRepository } from '../../support/scratch.js'

const { host } = await startHosting()

/** In a message, `<2>` stands for the id of commit 2, and `<2:7>` for its first seven digits. */
function withIds(history) {
  history.commits.forEach((commit, index) => {
    if (!/<\d/.test(commit[2])) return
    const { ids } = bareRepository({ commits: history.commits.slice(0, index), refs: [] })
    commit[2] = commit[2].replace(/<(\d+)(?::(\d+))?>/g, (_, nth, digits) => ids[nth].slice(0, digits))
  })
  return history
}
const after = (base, messages) =>
  graphOf([[], base, 'feat: released'], ...messages.map((message, index) => [[index], '', message]))
const runOn = async (history, inputs) =>
  runAction(await host(withIds(history)).checkOut(), { bump: 'auto', ...inputs })
async function expectNext(history, inputs, expected) {
  const { outputs, warnings } = await runOn(history, inputs)
  expect([outputs.bump === 'none' ? 'none' : outputs['next-version'], warnings]).toEqual([expected, []])
}
const revert = (title, nth) => `Revert "${title}"\n\nThis reverts commit <${nth}>.`

test('auto does not promote and says what does; the log names the commit that decided', async () => {
  expect(await runOn(after('v1.5.0-rc.1', []))).toMatchObject({
    outputs: { bump: 'none' },
    log: expect.stringContaining('set `bump: release`')
  })
  const repo = host(after('v1.4.0', ['fix: a', 'feat(ui): b', 'docs: c']))
  const { log, summary } = await runAction(await repo.checkOut(), { bump: 'auto' })
  for (const text of [log, summary]) {
    expect(text).toContain(`decided it is ${git(repo.dir, ['rev-parse', '--short', 'main~1'])} 'feat(ui): b'`)
  }
})

test.each([
  ['a squash', ['Rework (#7)\n\n* fix: a\n\n* feat!: b'], {}, '2.0.0'],
  ['a revert', ['feat!: a', revert('feat!: a', 1)], {}, 'none'],
  ['a revert of something released', [revert('feat: released', 0)], {}, '1.4.1'],
  ['a comment among the rules', ['docs: a'], { 'bump-rules': '# docs = minor\ndocs = patch' }, '1.4.1'],
  ['a type after a ticket and an emoji', ['[ABC-12] ✨ feat: a'], {}, '1.5.0'],
  ['a Release-As line of spaces', [`fix: a\n\nRelease-As:${' '.repeat(1_000_000)}a b`], {}, '1.4.1'],
  ['a line of tildes', ['fix: a\n\nWhy\n~~~\n\nBREAKING CHANGE: b'], {}, '2.0.0'],
  ['a mark before the scope', ['feat!(cli): a'], {}, '2.0.0'],
  ['bullets under an unknown type', ['release: spring (#4)\n\n* feat: a'], {}, '1.5.0'],
  ['HTML that is never closed', ['fix: a\n\n<div> is gone.\n\nBREAKING CHANGE: b'], {}, '2.0.0'],
  ["a release's own commits", ['RELEASING: Releasing 2 package(s)', 'tower v1.4.1'], {}, 'none'],
  [
    'a squash of a breaking change and a released commit',
    ['Work (#7)\n\n* feat!: a\n\n* feat: released\n\n(cherry picked from commit <0>)'],
    {},
    '2.0.0'
  ],
  ['Release-As', ['chore: a\n\nRelease-As: 3.0.0'], {}, '3.0.0'],
  ['rules of its own', ['chore(deps): a'], { 'bump-rules': 'Refactor = patch\r\nchore(deps)=minor' }, '1.5.0']
])('after v1.4.0: %s', (_, messages, inputs, expected) =>
  expectNext(after('v1.4.0', messages), inputs, expected)
)

const SQUASHES = {
  git: 'Squashed commit of the following:\n\ncommit <1>\nAuthor: A <a@b>\n\n    feat!: a',
  GitHub: 'Spring (#1)\n\n* feat!: a'
}
test.each(['git', 'GitHub'])('a branch that %s squashed, and that lives on, brings only its new fix', (by) =>
  expectNext(
    graphOf(
      [[], 'v1.0.0'],
      [[0], '', 'feat!: a'],
      [[0], 'v2.0.0', SQUASHES[by]],
      [[1, 2], '', "Merge branch 'main' into dev"],
      [[3], '', 'fix: b'],
      [[2, 4], '', "Merge branch 'dev'"]
    ),
    {},
    '2.0.1'
  )
)

test('a second squash of a branch is compared with the first, which the checkout lacks', () => {
  const between = Array.from({ length: 30 }, (_, at) => [[at + 1], at === 29 ? 'v2.0.1' : '', 'fix: other'])
  const second = [[31], '', 'Summer (#2)\n\n* feat!: a\n\n* fix: b']
  return expectNext(
    graphOf([[], 'v1.0.0'], [[0], 'v2.0.0', SQUASHES.GitHub], ...between, second),
    {},
    '2.0.2'
  )
})

test("a feature counts when it is picked again after GitHub's revert", () =>
  expectNext(
    graphOf(
      [[], 'v1.1.0', 'feat: a (#1)'],
      [[0], 'v1.1.1', 'Revert "feat: a" (#2)\n\nReverts owner/repo#1'],
      [[1], '', 'feat: a (#3)\n\n(cherry picked from commit <0>)']
    ),
    {},
    '1.2.0'
  ))

test('a bad rule is refused with its line', async () => {
  const inputs = { 'bump-rules': 'fix = patch\n\nfeat: minor' }
  expect(await errorOf(bareRepository(taggedLine('')).dir, inputs)).toMatch(
    "'feat: minor', on line 3, is not a rule"
  )
})

test('is-latest and alias-tags beside a higher release', async () => {
  expect(await outputsOf(await host(taggedLine('v1.4.2', 'v2.0.0')).checkOut('v1.4.2'))).toMatchObject({
    'is-latest': 'false',
    'alias-tags': 'v1.4\nv1'
  })
})

test('a rule for 0.x', () =>
  expectNext(after('v0.4.0', ['feat: a']), { 'bump-rules': 'feat = patch in 0.x' }, '0.4.1'))
