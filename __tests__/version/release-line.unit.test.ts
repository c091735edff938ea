import { describe, expect, test } from '@jest/globals'
import { LINE_NAME_STARTS, numbersInName } from '../../src/version/release-line.js'
import { branch, graphOf, withRefs } from '../support/history.js'
import { decideInMemory, reportInMemory } from '../support/in-memory.js'

/** Each row is [parents, tags, message], and `branches` gives the commit of each branch. */
const drawn = (branches, ...rows) =>
  withRefs(graphOf(...rows), ...Object.entries(branches).map(([name, commit]) => branch(name, commit)))
const tipOf = (history, name) => history.refs.find((ref) => ref.name === `refs/heads/${name}`).commit

/** What create-tag decides for a push of the branch's tip. */
function decideOn(name, history, options = {}) {
  const at = tipOf(history, name)
  const push = (ids) => ({ GITHUB_REF: `refs/heads/${name}`, GITHUB_SHA: ids[at] })
  return decideInMemory(history, { bump: 'auto', at, ...options }, push)
}
const reportOn = (name, history, options) => reportInMemory(history, { commitIsh: name, ...options })
/** Main is at v2.3.1, and the branch has one commit more. */
const afterRelease = (name, message, tag = 'v2.3.1') =>
  drawn({ main: 0, [name]: 1 }, [[], tag], [[0], '', message])

test.each([
  ...['2.4', 'v2.4', '2.4.x', 'release/2.4', 'Release-2.4', 'releases/v2.4', 'rel_2_4', 'REL2_4_STABLE'],
  ...['2-4-stable', 'stable/2.4', 'support/2.4.X', 'maintenance-2.4', 'lts/2.4', 'branch-2.4']
])('%s names the line 2.4, and the server is asked for such a branch', (name) => {
  expect(numbersInName(name)).toEqual([2, 4])
  expect(LINE_NAME_STARTS.some((start) => name.startsWith(start))).toBe(true)
})

describe("a branch's name gives its line", () => {
  test.each([
    ['release/2.4', 'fix: a', {}, 'v2.4.0'],
    ['3.x', 'fix: a', {}, 'v3.0.0'],
    ['release/2.6', 'fix: a', {}, 'v2.6.0'],
    ['hotfix/2.3.3', 'fix: a', {}, 'v2.3.3'],
    ['hotfix/2.3.3', 'feat: a', {}, 'v2.3.3'],
    ['hotfix/2.3.1', 'feat: a', {}, 'v2.3.2'],
    ['2.3.x', 'feat: a', {}, 'v2.3.2'],
    ['2.x', 'feat: a', {}, 'v2.4.0'],
    ['2.x', 'feat!: a', {}, 'refuse: breaks-line'],
    ['2.3.x', 'feat!: a', { bump: 'release' }, 'refuse: breaks-line'],
    ['release/2.4', 'feat!: a', { prerelease: 'rc' }, 'refuse: breaks-line'],
    ['release/2.4', 'docs: a', {}, 'nothing: nothing-new'],
    ['release/2.4', 'fix: a', { prerelease: 'rc' }, 'v2.4.0-rc.0'],
    ['2.3.x', 'fix: a', { bump: 'minor' }, 'v2.4.0'],
    ['2.3.x', 'feat: a', { minimum: '2.4' }, 'v2.4.0'],
    ['2.x', 'feat!: a', { minimum: '3' }, 'v3.0.0'],
    ['release/2.4', 'fix: a\n\nRelease-As: 2.3.5', {}, 'v2.3.5'],
    ['2.3.x', 'feat: a', { releaseLine: false }, 'v2.4.0'],
    ['lts', 'feat: a', { releaseLine: '2.3' }, 'v2.3.2'],
    ['lts', 'feat: a', { releaseLine: '2.2' }, 'v2.4.0'],
    ...['fix-2.4', 'python-3', '3-add-login', 'renovate/left-pad-3.0.0', 'hotfix/3', 'patch-3'].map(
      (name) => [name, 'fix: a', {}, 'v2.3.2']
    ),
    ...['release-3.41', 'release/2030.01', 'release/2.7', '2.2.x', '1.x'].map((name) => [
      name,
      'feat: a',
      {},
      'v2.4.0'
    ])
  ])('after v2.3.1, %s with %j and %j gives %s', async (name, message, options, expected) => {
    expect(await decideOn(name, afterRelease(name, message), options)).toBe(expected)
  })

  test('in 0.x, a breaking change does not fit into a line of patches', async () => {
    expect(await decideOn('0.3.x', afterRelease('0.3.x', 'feat!: a', 'v0.3.1'))).toBe('refuse: breaks-line')
    expect(await decideOn('0.x', afterRelease('0.x', 'feat!: a', 'v0.3.1'))).toBe('v0.4.0')
  })

  test('a project that counts in days may part them in the name', async () => {
    expect(await decideOn('lts_2026_08_17', afterRelease('lts_2026_08_17', 'fix: a', '20260107.1'))).toBe(
      '20260817.0'
    )
  })

  test('the version leads to the line, and the log says when the line lowers the bump', async () => {
    expect((await reportOn('release/2.4', afterRelease('release/2.4', 'fix: a'))).short).toBe('2.4.0-0.dev.1')
    const { explanation, bump } = await reportOn('2.3.x', afterRelease('2.3.x', 'feat: a'), { bump: 'auto' })
    expect([bump, explanation.reasons]).toEqual([
      'patch',
      expect.arrayContaining(["The release line 2.3.x of the branch '2.3.x' allows only a patch."])
    ])
  })

  test('without create-tag, a breaking change on a line gets a warning that names the branch and the commit', async () => {
    const { warnings, ids } = await reportOn('2.x', afterRelease('2.x', 'feat!: a'), { bump: 'auto' })
    expect(warnings).toEqual([expect.stringMatching(`'2.x'.*${ids[1].slice(0, 7)} 'feat!: a'`)])
  })

  test("a pull request has its target's line, and not that of its own name", async () => {
    const into = (target) => (ids) => ({
      GITHUB_REF: 'refs/heads/main',
      GITHUB_SHA: ids[0],
      event: { pull_request: { number: 7, head: { sha: ids[1], ref: '3.x' }, base: { ref: target } } }
    })
    const history = withRefs(afterRelease('3.x', 'feat: a'), branch('2.3.x', 0))
    const options = { bump: 'auto', prerelease: 'pr', commitIsh: '3.x' }
    expect(await decideInMemory(history, options, into('2.3.x'))).toBe('v2.3.2-pr.0')
    expect(await decideInMemory(history, options, into('main'))).toBe('v2.4.0-pr.0')
  })

  test.each([
    ['2.x', ['api/v1.4.1', 'web/v1.0.1']],
    ['api/2.x', ['api/v2.0.0', 'web/v1.0.1']],
    ['release/web-1.1', ['api/v1.4.1', 'web/v1.1.0']]
  ])('in a monorepo, %s is a line only for a package that it names', async (name, expected) => {
    const { packages } = await reportOn(name, afterRelease(name, 'fix: a', 'api/v1.4.0 web/v1.0.0'), {
      packages: 'api/\nweb/'
    })
    expect(Object.values(packages).map(({ nextTag }) => nextTag)).toEqual(expected)
  })
})

describe.each(['reachable', 'highest'])('once a line has its branch, with base: %s', (base) => {
  /** The trunk is at commit 4, and has one commit after the cut. */
  const afterCut = (branches, message = 'fix: c', cutTag = 'v2.4.0-beta.3', ownTag = 'v2.4.0-rc.0') =>
    drawn(
      branches,
      [[], 'v2.3.1'],
      [[0], cutTag, 'feat: a'],
      [[1], ownTag, 'fix: b'],
      [[1], '', 'docs: d'],
      [[3], '', message]
    )
  const gitflow = { main: 0, develop: 4, 'release/2.4': 2 }
  const trunk = { main: 4, 'release/2.4': 2 }

  test.each([
    [
      "develop's next beta is for the next line",
      'develop',
      afterCut(gitflow),
      { prerelease: 'beta' },
      'v2.5.0-beta.0'
    ],
    [
      'a breaking change after the cut still counts',
      'develop',
      afterCut(gitflow, 'feat!: c'),
      { prerelease: 'beta' },
      'v3.0.0-beta.0'
    ],
    [
      'the changes before the cut ask for nothing',
      'main',
      afterCut(trunk, 'docs: c', ''),
      {},
      'nothing: nothing-new'
    ],
    ['main goes on to the next line', 'main', afterCut(trunk), {}, 'v2.5.0'],
    [
      "main leaves the line's patches to its branch",
      'main',
      afterCut(trunk, 'fix: c', '', 'v2.4.0'),
      {},
      'v2.5.0'
    ],
    [
      'a later release branch begins its own series',
      'release/2.5',
      afterCut({ ...gitflow, 'release/2.5': 4 }),
      { prerelease: 'rc' },
      'v2.5.0-rc.0'
    ],
    [
      'a later release branch makes its own release',
      'release/2.5',
      afterCut({ ...gitflow, 'release/2.5': 4 }),
      { bump: 'release' },
      'v2.5.0'
    ],
    [
      'a stale branch changes nothing',
      'main',
      afterCut({ main: 4, 'release/2.4': 0 }, 'fix: c', 'v2.4.0-beta.3', ''),
      { prerelease: 'beta' },
      'v2.4.0-beta.4'
    ],
    [
      'release-line: false reads no branch',
      'main',
      afterCut(trunk, 'fix: c', '', 'v2.4.0-beta.0'),
      { releaseLine: false },
      'v2.4.0'
    ],
    [
      'a branch with no line does not release the next one',
      'wip',
      afterCut({ ...gitflow, wip: 4 }),
      {},
      'refuse: other-line'
    ],
    [
      'a commit from before the cut stays in the line',
      'develop',
      drawn({ ...gitflow, develop: 1 }, [[], 'v2.3.1'], [[0], '', 'feat: a'], [[1], '', 'fix: b']),
      { prerelease: 'beta' },
      'v2.4.0-beta.0'
    ]
  ])('%s', async (_, name, history, options, expected) => {
    expect(await decideOn(name, history, { base, ...options })).toBe(expected)
  })

  test('main releases the line by merging its branch, and a hotfix before that stays a patch', async () => {
    const rows = [
      [[], 'v2.3.1'],
      [[0], '', 'feat: a'],
      [[1], 'v2.4.0-rc.0', 'fix: b']
    ]
    const merged = drawn({ main: 3, 'release/2.4': 2 }, ...rows, [[0, 2], '', "Merge branch 'release/2.4'"])
    expect(await decideOn('main', merged, { base })).toBe('v2.4.0')
    const hotfix = drawn({ main: 3, 'release/2.4': 2 }, ...rows, [[0], '', 'fix: c'])
    expect(await decideOn('main', hotfix, { base })).toBe('v2.3.2')
  })

  test('main that is never tagged has the version of the next line, with no warning', async () => {
    const report = await reportOn(
      'main',
      afterCut(trunk, 'fix: c', '', 'v2.4.0'),
      base === 'highest' ? { base } : {}
    )
    expect([report.short.split('-')[0], report.warnings]).toEqual(['2.5.0', []])
  })

  test('a branch such as v2 that follows the releases of main does not move it on', async () => {
    const history = drawn({ main: 1, v2: 0 }, [[], 'v2.3.1'], [[0], '', 'fix: a'])
    expect(await decideOn('main', history, { base, prerelease: 'beta' })).toBe('v2.3.2-beta.0')
  })

  test("main's pre-release reserves its number only until main has gone on", async () => {
    const withMain = (last) =>
      drawn({ main: 2, '2.3.x': 3 }, [[], 'v2.3.1'], [[0], 'v2.3.2-beta.0'], [[1], last], [[0], '', 'fix: a'])
    expect(await decideOn('2.3.x', withMain(''), { base })).toBe('refuse: reserved')
    expect(await decideOn('2.3.x', withMain('v3.0.0-beta.0'), { base })).toBe('v2.3.2')
  })
})

test('with base: highest and no branch named for 2.4, main goes on with its patches', async () => {
  const history = drawn({ main: 2, stable: 1 }, [[], 'v2.3.1'], [[0], 'v2.4.0'], [[0], '', 'fix: a'])
  expect(await decideOn('main', history, { base: 'highest' })).toBe('v2.4.1')
})

describe('releases that a branch never received', () => {
  const gitflow = (mainHas, developMerges, last) =>
    drawn(
      { main: 4, develop: 6 },
      [[], 'v2.3.1'],
      [[0], '', 'feat!: a'],
      [[1], '', 'fix: b'],
      [[0], '', 'chore: only on main'],
      [[mainHas, 2], 'v3.0.0', 'Merge'],
      [developMerges, '', developMerges.length > 1 ? 'Merge' : 'docs: c'],
      [[5], '', last]
    )

  test.each([
    ['has merged the release branch', 0, [1, 2], 'fix: d', 'v3.0.1-beta.0'],
    ['has merged it and adds a feature', 0, [1, 2], 'feat: d', 'v3.1.0-beta.0'],
    ['has merged it and adds nothing', 0, [1, 2], 'docs: d', 'nothing: nothing-new'],
    ['has not merged it yet', 0, [1], 'feat: d', 'v3.1.0-beta.0'],
    ['lacks a commit of main', 3, [1, 2], 'feat: d', 'v3.1.0-beta.0']
  ])('develop goes on from v3.0.0 when it %s', async (_, mainHas, merges, last, expected) => {
    expect(await decideOn('develop', gitflow(mainHas, merges, last), { prerelease: 'beta' })).toBe(expected)
  })

  test.each(['', 'v2.4.0'])(
    'previous-tag and the notes of v2.4.0 reach back to v2.3.0, when the commit has %j',
    async (tag) => {
      const history = drawn(
        { main: 4, 'release/2.3': 3, 'release/2.4': 5 },
        [[], 'v2.2.0'],
        [[0], '', 'feat: old'],
        [[1], 'v2.3.0', 'docs: a'],
        [[2], 'v2.3.1', 'fix: b'],
        [[1], '', 'feat: new'],
        [[4], tag, 'docs: c']
      )
      const { previousTag, notes } = await reportOn('release/2.4', history, { notes: true })
      expect([previousTag, notes.includes('new'), notes.includes('old')]).toEqual(['v2.3.0', true, false])
    }
  )

  test.each([
    ['support/1.0', {}, 'v1.0.1'],
    ['old', {}, 'refuse: lacks-base'],
    ['old', { releaseLine: '1.0' }, 'v1.0.1'],
    ['old', { prerelease: 'beta' }, 'v1.1.1-beta.0']
  ])('with base: highest, a fix of 1.0 on %s with %j gives %s', async (name, options, expected) => {
    const history = drawn({ main: 1, [name]: 2 }, [[], 'v1.0.0'], [[0], 'v1.1.0'], [[0], '', 'fix: a'])
    expect(await decideOn(name, history, { base: 'highest', ...options })).toBe(expected)
  })
})
