import { describe, expect, test } from '@jest/globals'
import { packageEntries } from '../../src/options/package-entries.js'
import { graphOf, taggedLine } from '../support/history.js'
import { reportInMemory } from '../support/in-memory.js'

const after = (base, messages) =>
  graphOf([[], base, 'feat: released'], ...messages.map((message, index) => [[index], '', message]))
const runOn = (history, options) => reportInMemory(history, { bump: 'auto', ...options })
async function expectNext(history, options, expected) {
  const { bump, nextVersion, warnings } = await runOn(history, options)
  expect([bump === 'none' ? 'none' : nextVersion, warnings]).toEqual([expected, []])
}
const revert = (title, nth) => `Revert "${title}"\n\nThis reverts commit <${nth}>.`

test.each([
  ['a squash asks for the highest bump in its list', ['Rework (#7)\n\n* fix: a\n\n* feat!: b'], '2.0.0'],
  ["the first line of a squash's body counts", ['Rework\r\n\r\nfeat: b\r\n'], '1.5.0'],
  [
    'the messages that git merge --squash lists count',
    ['Squashed commit of the following:\n\ncommit 1\nAuthor: a\nDate:   x\n\n    feat: b'],
    '1.5.0'
  ],
  ['a conventional title decides, whatever its body lists', ['fix: a (#7)\n\n* feat!: b'], '1.4.1'],
  ['a breaking footer under a conventional title counts', ['fix: a\n\n* x\n\nBREAKING CHANGE: b'], '2.0.0'],
  ['the type in an Azure DevOps merge title counts', ['Merged PR 77: feat: a'], '1.5.0'],
  ['a docs type in an Azure DevOps merge title releases nothing', ['Merged PR 77: docs: a'], 'none'],
  [
    "commit messages in a bot's HTML do not count",
    [
      'Bump x\n\n<details>\n<summary>x</summary>\n\n* feat!: a\n\nBREAKING CHANGE: b\nRelease-As: 9.0.0\n</details>'
    ],
    '1.4.1'
  ],
  [
    'commit messages that a bot quotes do not count',
    ['chore(deps): x\n\n> * feat!: a\n> BREAKING CHANGE: b\n```\nBREAKING CHANGE: c\n```'],
    'none'
  ],
  [
    "the author's own words after a quotation count",
    ['Bump x\n\n<details>a</details>\n\n* feat: b'],
    '1.5.0'
  ],
  ['a revert cancels the commit that it names', ['feat!: a', revert('feat!: a', 1)], 'none'],
  [
    'a revert may name its commit by seven digits',
    ['feat!: a', 'fix: b', 'Undo that\n\nThis reverts commit <1:7>.'],
    '1.4.1'
  ],
  [
    'a revert that gives only six digits cancels nothing',
    ['feat!: a', 'Undo that\n\nThis reverts commit <1:6>.'],
    '2.0.0'
  ],
  ['a revert may name its commit by a quoted title', ['feat: a (#1)', 'Revert "feat: a" (#2)'], 'none'],
  [
    'a revert whose id a rebase made stale is matched by its title',
    ['feat: a', `Revert "feat: a"\n\nThis reverts commit ${'a'.repeat(40)}.`],
    'none'
  ],
  [
    'a revert by a title that two commits share leaves the feature in',
    ['feat: a', 'feat: a', 'Revert "feat: a"'],
    '1.5.0'
  ],
  [
    'a revert in the conventional form cancels each commit in Refs',
    ['feat: a', 'feat!: b', 'revert: both\n\nRefs: <1:9>, <2:9>'],
    'none'
  ],
  [
    'Reapply restores a reverted commit',
    ['feat: a', revert('feat: a', 1), 'Reapply "feat: a"\n\nThis reverts commit <2>.'],
    '1.5.0'
  ],
  [
    'Reapply restores a reverted commit by its title alone',
    ['feat: a', 'Revert "feat: a"', 'Reapply "feat: a"'],
    '1.5.0'
  ],
  ['a revert of a released commit is a patch', [revert('feat: released', 0)], '1.4.1'],
  [
    'a revert of a released commit does not cancel a new commit with the same title',
    ['feat: released', revert('feat: released', 0)],
    '1.5.0'
  ],
  ['the newest Release-As wins', ['chore: a\n\nRelease-As: 3.0.0', 'feat!: b\n\nrelease-as: v1.7'], '1.7.0'],
  ['Release-As may name a pre-release', ['chore: a\n\nRELEASE-AS: 2.0.0-rc.1'], '2.0.0-rc.1'],
  [
    'Release-As in a reverted commit does not count',
    ['chore: a\n\nRelease-As: 3.0.0', revert('chore: a', 1)],
    'none'
  ]
])('after v1.4.0: %s', (_, messages, expected) => expectNext(after('v1.4.0', messages), {}, expected))

describe.each([false, true])('merges, with first-parent: %s', (firstParent) => {
  const inputs = { firstParent }
  const merged = (title) => [
    [[], 'v1.4.0'],
    [[0], '', title],
    [[0, 1], '', 'Merge pull request #1 from a/b\n\nfeat: a']
  ]

  test("the pull request's title counts", () => expectNext(graphOf(...merged('wip')), inputs, '1.5.0'))

  test('a revert of the merge cancels all that it brought', () =>
    expectNext(
      graphOf(...merged('feat!: b'), [
        [2],
        '',
        'Revert "Merge pull request #1 from a/b"\n\nThis reverts commit <2>, reversing\nchanges made to <0>.'
      ]),
      inputs,
      'none'
    ))

  test('a revert of the merge that keeps the merged branch cancels nothing', () =>
    expectNext(
      graphOf(...merged('feat: b'), [
        [2],
        '',
        'Revert "Merge pull request #1 from a/b"\n\nThis reverts commit <2>, reversing\nchanges made to <1>.'
      ]),
      inputs,
      '1.5.0'
    ))

  test('a revert that came by a pull request cancels the feature', () =>
    expectNext(
      graphOf(
        ...merged('feat: a'),
        [[2], '', revert('feat: a', 1)],
        [[2, 3], '', 'Merge pull request #2\n\nRevert "feat: a"']
      ),
      inputs,
      'none'
    ))
})

test('Release-As leads out of 0.x; one that is not higher than the base is ignored with a warning', async () => {
  await expectNext(after('v0.9.0', ['feat!: a\n\nRelease-As: 1.0.0']), {}, '1.0.0')
  expect(
    await runOn(after('v1.4.0', ['feat: a\n\nRelease-As: 1.4.0', 'fix: b\n\nRelease-As: soon']))
  ).toMatchObject({
    nextVersion: '1.5.0',
    warnings: [
      expect.stringMatching(/'soon'.*not a version/),
      expect.stringMatching(/'1.4.0'.*not higher than 1.4.0/)
    ]
  })
})

test.each([
  ['refactor: a', '1.4.1'],
  ['refactor!: a', '2.0.0'],
  ['chore(deps): a', '1.5.0'],
  ['docs: a\n\nsee (#MAJOR).', '2.0.0'],
  ['docs: the #majority', 'none'],
  ['feat!: a [skip]', 'none'],
  ['Tidy up', 'none'],
  ['wip: a', 'none'],
  ['fix: a', '1.4.1']
])('bump-rules on %j', (message, expected) =>
  expectNext(
    after('v1.4.0', [message]),
    { bumpRules: 'Refactor = patch\r\nchore(deps)=minor\n"#major" = major\n"[skip]" = none\n\n* = NONE' },
    expected
  )
)

test.each(['+major = major', 'feat: minor', 'feat = huge', '"" = none'])(
  'the rule %s is refused with its line',
  async (rule) => {
    await expect(
      reportInMemory(taggedLine(''), { bumpRules: `fix = patch\n  # a comment\n${rule}` })
    ).rejects.toThrow(`bump-rules: '${rule}', on line 3, is not a rule. `)
  }
)

test.each([
  ['v1.5.0', '1.5.1-beta.0'],
  ['v1.5.0 v1.5.1', '1.5.2-beta.0'],
  ['v1.5.0-beta.3', '1.5.0-beta.4']
])('a fix after v1.5.0-beta.0, while %s has shipped elsewhere, is %s', (shipped, expected) =>
  expectNext(
    graphOf([[], 'v1.5.0-beta.0'], [[0], '', 'fix: a'], [[0], shipped], [[1], '', 'docs: b']),
    { prerelease: 'beta', commitIsh: 'main~1' },
    expected
  )
)

test.each([
  ['v1.5.0-rc.1', [], '1.5.0'],
  ['v1.5.0-rc.1', ['docs: a'], '1.5.0'],
  ['v1.5.0-rc.1', ['feat!: a'], '2.0.0'],
  ['v1.5.0', ['docs: a'], 'none'],
  ['v1.5.0', ['feat: a'], '1.6.0']
])('bump: release after %s and %j', (base, messages, expected) =>
  expectNext(after(base, messages), { bump: 'release' }, expected)
)

test.each([
  ['v1.4.2', '', true, 'v1.4\nv1'],
  ['v1.4.2', 'v2.0.0-rc.1 web/v3.0.0', true, 'v1.4\nv1'],
  ['v1.4.2', 'v2.0.0', false, 'v1.4\nv1'],
  ['v1.4.2', 'v1.5.0', false, 'v1.4'],
  ['v1.4', '', true, 'v1'],
  ['lib-8_21_0', '', true, 'lib-8_21\nlib-8'],
  ['v2.0.0-rc.1', '', false, '']
])('is-latest and alias-tags of %s beside %j', async (tag, others, isLatest, aliases) => {
  expect(await reportInMemory(taggedLine(tag, others), { commitIsh: tag })).toMatchObject({
    isLatest,
    aliasTags: aliases.split('\n').filter(Boolean)
  })
})

test('a package that is commented out is none', () => {
  expect(packageEntries(['# web/ web\n #old/ old', 'api/ api']).map(({ name }) => name)).toEqual(['api'])
  expect(() => packageEntries('# a\napi/ a\napi/ b')).toThrow('on line 3')
})

test.each([
  ...['✨ ', '⚡️', '👩🏽‍💻 ', ':sparkles: ', '[ABC-12] ', 'ABC-12: ', '[A-1][B-2] ✨ ', '(#12) '].map((lead) => [
    [`${lead}feat: a`],
    '1.5.0'
  ]),
  [['a11y!: a'], '2.0.0'],
  [['i18n: a'], 'none'],
  [['Add the feat: a', '[ABC-12] Tell of feat!: b'], '1.4.1'],
  [['[ABC-12] Login: rework\n\n* ✨ feat: a'], '1.5.0'],
  [['✨ feat: a', '[ABC-13] Revert "✨ feat: a"'], 'none'],
  [['feat: a', '⏪ revert: feat: a'], 'none']
])('the type in %j', (messages, expected) =>
  expectNext(after('v1.4.0', messages), { bumpRules: 'i18n = none' }, expected)
)

const SQUASH = 'Squashed commit of the following:\n\n'
const listed = (message, headers = 'Author: A <a@b>\nDate:   2026-01-02') =>
  `commit ${'a'.repeat(40)}\n${headers}\n\n${message.replace(/^/gm, '    ')}\n\n`
const FOOTER = 'BREAKING CHANGE: b'

test.each([
  [`fix: a\n\nHeading\n~~~~~~~\n\n${FOOTER}`, '2.0.0'],
  [`fix: a\n\n    f()\n    ~~~~\n\n${FOOTER}\n\n    g()\n    ~~~~`, '2.0.0'],
  [`fix: a\n\n\`\`\`\n    ~~~^^\n\`\`\`\n${FOOTER}`, '2.0.0'],
  [`fix: a\n\n- ~~~\n  x\n  ~~~\n${FOOTER}\n~~~\ny\n~~~`, '2.0.0'],
  [`fix: a\n\n~~~~\n~~~\n${FOOTER}\n~~~\n~~~~`, '1.4.1'],
  [`fix: a\n\n~~~~~~\n\`\`\`\n${FOOTER}\n\`\`\``, '1.4.1'],
  [SQUASH + listed(`fix: a\n\n${FOOTER}`), '2.0.0'],
  [SQUASH + listed('feat: a', 'gpg: Good signature\nAuthorDate: x\nCommitDate: y'), '1.5.0'],
  [SQUASH + listed('Merge pull request #1\n\nfeat: a', 'Merge: 1234567 89abcde\nAuthor: A'), '1.5.0'],
  [`${SQUASH}${listed('fix: a\n\nfeat: prose')}Notes:\n    ${FOOTER}`, '1.4.1'],
  [SQUASH + listed('docs: a'), 'none'],
  [`${SQUASH}Date: x\n\n    feat: a`, '1.5.0'],
  [SQUASH + listed('') + FOOTER, '2.0.0'],
  ['fix: a\n\ncommit 1234567 ("b")\n\nRelease-As: 3.0.0', '3.0.0'],
  [SQUASH + listed('docs: a') + listed('Tidy up'), '1.4.1'],
  [SQUASH + listed('Revert "feat: a"') + listed('feat: a'), 'none'],
  [SQUASH + listed(SQUASH + listed('feat: a')), '1.5.0'],
  [SQUASH + listed('chore: a\n\nRelease-As: 3.0.0'), '3.0.0'],
  [`Rework\n\n${SQUASH}${listed('feat: a')}`, '1.5.0'],
  [`Rework\n\n${listed('feat: a')}`, '1.5.0'],
  [`fix: a\n\n${SQUASH}${listed('feat: a')}`, '1.4.1'],
  [`fix: a\n\n${SQUASH}${listed(`feat: a\n\n${FOOTER}`)}`, '2.0.0'],
  [`Mend it\n\n${listed(`feat: a\n\n${FOOTER}`)}That commit broke it.`, '1.4.1']
])('fences and squashes: %j', (message, expected) => expectNext(after('v1.4.0', [message]), {}, expected))

test.each([
  ['feat = minor\nfeat = patch in 0.x', 'feat: a', '0.4.1', '1.5.0'],
  ['feat = patch in 0.x', 'feat!: a', '0.5.0', '2.0.0'],
  ['feat = patch in 0.x\nfeat(ui) = minor', 'feat(ui): a', '0.5.0', '1.5.0'],
  ['! = major in 0.x', `fix: a\n\n${FOOTER}`, '1.0.0', '2.0.0'],
  ['! = minor', 'fix!: a', '0.5.0', '1.5.0'],
  ['* = none IN 0.X', 'Tidy up', 'none', '1.4.1'],
  ['epic = major', 'epic: a', '0.5.0', '2.0.0'],
  ['"#major" = major', 'fix: a #major', '1.0.0', '2.0.0'],
  ['"#major" = major\n"#major" = minor in 0.x', 'fix: a #major', '0.5.0', '2.0.0']
])('the rules %j on %j, in 0.x and after it', async (bumpRules, message, inZero, afterZero) => {
  await expectNext(after('v0.4.0', [message]), { bumpRules }, inZero)
  await expectNext(after('v1.4.0', [message]), { bumpRules }, afterZero)
})

test.each([
  ['feat!(cli): a', '2.0.0'],
  ['feat!(cli)!: a', '2.0.0'],
  ['Rework\n\n* fix!(cli): a', '2.0.0'],
  ['release: spring (#4)\n\n* feat: a\n\n* fix: b', '1.5.0'],
  ['release: 1.5.0 (#4)\n\n* feat: a', '1.5.0'],
  [`sprint(7): all of it\n\n${SQUASH}${listed('feat: a')}`, '1.5.0'],
  ['docs: spring (#4)\n\n* feat: a', 'none'],
  [`fix: a\n\n<div> is gone.\n\n${FOOTER}`, '2.0.0'],
  [`fix: a\n\n<div> is gone.\n\n${FOOTER} and \`</div>\``, '2.0.0'],
  [`fix: a\n\n<!-- is gone.\n\n${FOOTER}`, '2.0.0'],
  [`fix: a\n\n<div> is gone.\n\n${FOOTER}, a --> b\n\n<details>\nc\n</details>`, '2.0.0'],
  [`fix: a\n\n<details>\n<ul>\n${FOOTER}\n</details>`, '1.4.1'],
  [`fix: a\n\n<details>\nb\n</details><details>\n${FOOTER}\n</details>`, '1.4.1'],
  ['Rework\n\n* feat: a\n\n* Revert "feat: a"\n\n* fix: b', '1.4.1'],
  [`Rework\n\n* feat: a\n\n${FOOTER}\n\n* Revert "feat: a"`, '1.4.1'],
  [`Rework\n\n* feat: a\n\n* Revert "feat: a"\n\n${FOOTER}`, '2.0.0'],
  ['Reapply "feat: a"', '1.5.0'],
  ['Revert "Revert "feat!: a (#1)" (#2)" (#3)', '2.0.0'],
  ['Revert "Reapply "feat: a""', '1.4.1']
])('after v1.4.0, %j gives %s', (message, expected) => expectNext(after('v1.4.0', [message]), {}, expected))

test('the bullets under a type count only while no rule knows that type', () =>
  expectNext(after('v1.4.0', ['release: spring\n\n* feat: a']), { bumpRules: 'release = patch' }, '1.4.1'))

test.each([
  ['RELEASING: Releasing 2 package(s)\n\nReleases:\n  a@1.0.0\n  b@2.0.0\n\n[skip ci]', 'none'],
  ['tower v0.5.3', 'none'],
  ['Tower 0.9.0 (#12)', 'none'],
  ['tower@1.0.0-rc.1', 'none'],
  ['tower: release v0.7.0', 'none'],
  ['Release tower v0.7.0', 'none'],
  ['renamed v0.5.3', 'none'],
  ['lodash v4.17.21', '0.5.3'],
  ['Support 0.6.0', '0.5.3'],
  ['support v0.6.0', '0.5.3'],
  ['lodash 0.5.3', '0.5.3'],
  ['deps: v0.6.0', '0.5.3'],
  ['fix: 0.5.2', '0.5.3'],
  ['tower v0.5.3 broke the build', '0.5.3']
])('in the repository tower, after v0.5.2, the title %j gives %s', (message, expected) =>
  expectNext(after('v0.5.2', [message]), { name: 'tower' }, expected)
)
