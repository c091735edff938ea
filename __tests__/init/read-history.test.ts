import { describe, expect, test } from '@jest/globals'
import { checkAgainstHistory, learnFromHistory } from '../../src/init/read-history.js'
import { parseSettings } from '../../src/options/file/parse-settings.js'
import { findTarget } from '../../src/run/start.js'
import { branch, changesOf, graphOf, withRefs } from '../support/history.js'
import { sourceInMemory } from '../support/in-memory.js'

/** One line of commits, each as 'message | tags | path'. */
const log = (...rows) =>
  changesOf(
    ...rows.map((row, at) => {
      const [message, tags, path] = row.split('|').map((part) => part.trim())
      return [at ? [at - 1] : [], tags, message, path]
    })
  )
const valuesOf = (settings) => Object.fromEntries(settings.map(({ key, value }) => [key, value]))
const pkg = (name, ...dependsOn) => ({ name, prefix: `${name}/`, paths: [name], dependsOn, settings: [] })

async function learn(history, packages = []) {
  const source = sourceInMemory(history)
  const given = { settings: [], packages, remarks: [] }
  const { draft, report } = await learnFromHistory(
    source,
    await findTarget(source, { config: false }),
    given,
    () => {}
  )
  expect(source.journal.notices).toEqual([])
  const own = Object.fromEntries(draft.packages.map(({ name, settings }) => [name, valuesOf(settings)]))
  return { draft, values: valuesOf(draft.settings), own, report: report.join(' ') }
}

async function check(history, text) {
  const source = sourceInMemory(history)
  const file = await parseSettings('.milepost.yml', Buffer.from(text))
  const report = await checkAgainstHistory(
    source,
    await findTarget(source, { config: false }),
    file,
    () => {}
  )
  return report.join(' ')
}

describe('the replay', () => {
  const maintained = withRefs(
    graphOf(
      [[], 'v1.0.0', 'feat: a'],
      [[0], 'v1.1.0', 'feat: b'],
      [[0], 'v1.0.1', 'fix: c'],
      [[1], 'v1.1.1', 'fix: d']
    ),
    branch('1.0.x', 2)
  )
  const oneSecond = log('feat: a | v1.0.0', 'fix: b | v1.0.1', 'feat: c | v1.1.0')
  oneSecond.commits.forEach((commit) => (commit[0] = 1_600_000_000))

  test.each([
    [
      'aliases are no releases',
      log('feat: a | v1.0.0', 'fix: b | v1.0.1 v1.0', 'feat: c | v1.1.0 1.1.0 v1.1 v1'),
      'bump: auto',
      2
    ],
    [
      'a pre-release takes its label from its tag, and is promoted on its commit',
      log('feat: a | v1.0.0', 'feat: b | v1.1.0-beta.0', 'fix: c | v1.1.0-beta.1 v1.1.0-rc.0 v1.1.0'),
      'bump: auto',
      4
    ],
    [
      'a second name with a lower major is no release',
      log('feat: a | v3.0.0', 'fix: b | v3.0.1 v0.300.1', 'fix: c | v3.0.2 v0.300.2'),
      'bump: auto',
      2
    ],
    ['a maintenance release follows its own line', maintained, 'bump: auto', 3],
    [
      'a maintenance release keeps to its branch with base: highest',
      maintained,
      'bump: auto\nbase: highest',
      3
    ],
    [
      'each release gets the settings of its branch',
      withRefs(graphOf([[], 'v1.0.0'], [[0], 'v1.1.0'], [[0], 'v1.0.1'], [[1], 'v1.2.0']), branch('old', 2)),
      'bump: minor\nbranches:\n  old:\n    bump: patch',
      3
    ],
    [
      'a branch that was cut later does not take over its line',
      withRefs(log('feat: a | v1.0.0', 'fix: b | v1.0.1', 'fix: c | v1.0.2'), branch('1.0.x', 0)),
      'bump: auto',
      2
    ],
    ['commits of one second are ordered by their parents', oneSecond, 'bump: auto', 2]
  ])('%s', async (_, history, text, count) => {
    expect(await check(history, text)).toBe(`These settings give ${count} of your last ${count} releases.`)
  })

  test.each([
    ['fix: b | v1.1.0', 'v1.1.0 had only fixes, so they would have given v1.0.1.'],
    ['feat: b | v1.0.1', "v1.0.1 had a feature, 'feat: b', so they would have given v1.1.0."],
    ['fix!: b | v1.0.1', "v1.0.1 had a breaking change, 'fix!: b', so they would have given v2.0.0."],
    ['docs: b | v1.0.1', 'v1.0.1 had no commit that asks for a release, so they would have made no release.'],
    ['fix: b | v1.0.5', 'v1.0.5 is not the next version after v1.0.0, so they would have given v1.0.1.'],
    [
      'fix: b | v1.0.1-rc.1',
      'v1.0.1-rc.1 is counted or spelled in another way, so they would have given v1.0.1-rc.0.'
    ]
  ])('explains the miss of %s', async (row, reason) => {
    expect(await check(log('feat: a | v1.0.0', row), 'bump: auto')).toBe(
      `These settings do not give your last release. ${reason}`
    )
  })

  test('leaves out the rules for labels, and says so', async () => {
    const report = await check(
      log('feat: a | v1.0.0', 'fix: b | v1.0.1'),
      "bump: auto\nbump-rules: ['label:big = major']"
    )
    expect(report).toMatch(/^These settings give your last release\. The rules for labels were left out/)
  })
})

describe('learning', () => {
  test.each([
    ['conventional commits with no tags', log('feat: a', 'fix: b'), { bump: 'auto' }],
    ['titles that name parts of the code', log('parser: a | v1.0.0', 'lexer: b | v1.0.1'), {}],
    [
      'features as patches in 0.x',
      log('feat: a | v0.1.0', 'feat: b | v0.1.1', 'feat: c | v0.1.2'),
      { bump: 'auto', 'bump-rules': ['feat = patch in 0.x'] }
    ],
    [
      'one odd release, which earns no rule',
      log('feat: a | v0.1.0', 'feat: b | v0.1.1', 'fix: c | v0.1.2'),
      { bump: 'auto' }
    ],
    [
      'two rules that each explain releases',
      log(
        'feat: a | v1.0.0',
        'chore(deps): b | v1.0.1',
        'chore(deps): c | v1.0.2',
        'docs: d | v1.0.3',
        'docs: e | v1.0.4'
      ),
      { bump: 'auto', 'bump-rules': ['chore(deps) = patch', 'docs = patch'] }
    ],
    ['only minor releases', log('A | v1.0.0', 'B | v1.1.0', 'C | v1.2.0'), { bump: 'minor' }],
    ['dates', log('feat: a | 2020.09.0', 'fix: b | 2020.09.1'), { bump: 'calendar', calendar: 'YYYY.0M.N' }],
    [
      'release branches that skip numbers',
      graphOf([[]], [[0], 'v1.0.0'], [[0]], [[2], 'v1.2.0'], [[2]], [[4], 'v1.4.0'], [[4]]),
      { base: 'highest' }
    ],
    [
      'releases on side branches',
      graphOf([[]], [[0], 'v1.0.0'], [[0]], [[2], 'v1.0.1'], [[2]], [[4], 'v1.0.2'], [[4]]),
      { base: 'highest' }
    ]
  ])('from %s', async (_, history, values) => {
    const learnt = await learn(history)
    expect([learnt.values, learnt.draft.remarks]).toEqual([values, []])
  })

  test('says that one release gives nothing to check', async () => {
    expect((await learn(log('feat: a | v1.0.0'))).report).toMatch(/nothing to check/)
  })

  test('leaves the choices in a remark where one side release could mean either', async () => {
    const { values, draft, report } = await learn(
      graphOf([[], 'v1.0.0'], [[0], 'v1.0.1'], [[1], 'v1.0.2'], [[1]])
    )
    expect(values).toEqual({})
    expect(draft.remarks).toEqual([expect.stringMatching(/`base: '?highest'?`.*`base: '?reachable'?`/)])
    expect(report).toContain(draft.remarks[0])
  })

  test('corrects the prefix of a package whose tags are spelled a little differently', async () => {
    const history = log(
      'feat: a | api-1.0.0 | api/f',
      'fix: b | api-1.0.1 | api/f',
      'fix: c | api-1.0.2 | api/f'
    )
    const { draft } = await learn(history, [pkg('api')])
    expect([draft.packages[0].prefix, draft.remarks]).toEqual(['api-', []])
  })

  test('gives needs to a dependent that is released along, and a calendar to one package', async () => {
    const { own, report } = await learn(
      log(
        'feat: a | api/v1.0.0 web/v1.0.0 cli/v1.0.0 site/2020.09.0 | web/f',
        'fix: b | api/v1.0.1 web/v1.0.1 | api/f',
        'feat: c | api/v1.1.0 web/v1.0.2 | api/f',
        'fix: d | site/2020.09.1 | site/f'
      ),
      [pkg('api'), pkg('web', 'api'), pkg('cli', 'api'), pkg('site')]
    )
    expect(own).toEqual({
      api: {},
      web: { needs: ['api'] },
      cli: {},
      site: { bump: 'calendar', calendar: 'YYYY.0M.N' }
    })
    expect(report).toMatch(/^These settings give 5 of 5 recent releases\./)
  })
})
