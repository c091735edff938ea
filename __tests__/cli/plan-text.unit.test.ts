import { expect, test } from '@jest/globals'
import { planText } from '../../src/cli/plan-text.js'
import { runVersion } from '../../src/run/run.js'
import { isolatedEnv } from '../support/git.js'
import { branch, graphOf, withRefs } from '../support/history.js'
import { sourceInMemory } from '../support/in-memory.js'

/** What `milepost plan` prints, with each commit's id as "abcdefg". */
async function planOf(history, options) {
  let table
  const given = { bump: 'auto', createTag: true, dryRun: true, config: false, env: isolatedEnv, ...options }
  const open = (_, __, use) => use(sourceInMemory(history))
  await runVersion(given, { verb: 'plan', onPlan: (told) => (table = told) }, open).catch((error) => {
    if (error.code !== 'tag-refused') throw error
  })
  return planText(table, false).replace(/\b[0-9a-f]{7}\b/g, 'abcdefg')
}
const after = (tag, ...messages) =>
  graphOf([[], tag, 'start'], ...messages.map((text, at) => [[at], '', text]))

test('the changes that ask for most come first, and those that do not count come last', async () => {
  const history = after(
    'v1.4.2',
    'feat: export',
    'feat: x',
    'Revert "feat: x"',
    'docs: a typo',
    'fix: a file'
  )
  expect(await planOf(history)).toBe(`v1.4.2 -> v1.5.0 on main (minor)

  minor  abcdefg  feat: export
  patch  abcdefg  fix: a file
  none   abcdefg  docs: a typo
  -      abcdefg  Revert "feat: x" (reverts a commit that was never released)
  -      abcdefg  feat: x (reverted)

Would create v1.5.0, which becomes the latest release.
`)
})

const maintained = withRefs(graphOf([[], 'v1.4.2'], [[0], '', 'fix: a'], [[0], 'v2.0.0']), branch('1.x', 1))

test.each([
  ['a first release', after('', 'feat: a'), {}, /^no version tag -> v0.1.0 on main \(the first release\)\n/],
  [
    'nothing to release',
    after('v1.0.0', 'docs: a'),
    {},
    /^v1.0.0 on main \(nothing.*docs: a\n\nThere is nothing/s
  ],
  [
    'a pre-release',
    after('v1.1.0-rc.0', 'fix: a'),
    { prerelease: 'rc' },
    /next pre-release.*rc.1, a pre-release.\n$/s
  ],
  [
    'a promotion',
    after('v1.1.0-rc.0'),
    { bump: 'release' },
    /^v1.1.0-rc.0 -> v1.1.0 on main \(a promotion\)/
  ],
  [
    'a maintenance release',
    maintained,
    { commitIsh: '1.x' },
    /v1.4.3, which does not become the latest release/
  ],
  [
    'a fixed bump',
    after('v1.0.0', 'feat: a'),
    { bump: 'patch' },
    /minor .*feat: a\n\nThe bump is patch, whatever/
  ],
  ['a breaking change in 0.x', after('v0.1.0', 'feat!: a'), {}, /\(minor\).*major {2}abcdefg.*Before 1.0.0/s],
  ['a chosen version', after('v1.0.0', 'feat: a\n\nRelease-As: 1.7.0'), {}, /Release-As: 1.7.0 in/],
  ['a refusal', after('v1.0.0', 'feat: a'), { exclude: 'v1.1.*' }, /feat: a\n\nNo tag can be created.\n$/],
  ['a title with controls', after('v1.0.0', 'fix: \x1b[2J ##[error]'), {}, /fix: \\x1b\[2J ##\\\[error]/]
])('the plan for %s', async (_, history, options, expected) => {
  expect(await planOf(history, options)).toMatch(expected)
})

test('colour changes nothing but the colour', () => {
  const table = {
    heading: 'h',
    rows: [
      ['minor', 'a'],
      ['-', 'b']
    ],
    remarks: [],
    outcome: 'o'
  }
  const coloured = planText(table, true)
  expect(coloured).toContain('\x1b[33mminor')
  expect(coloured.replaceAll('\x1b', '').replace(/\[\d+m/g, '')).toBe(planText(table, false))
})
