import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import semver from 'semver'
import { branch, graphOf, HOUR, lightweight, line, START, taggedLine } from '../support/history.js'
import { decideInMemory, reportInMemory } from '../support/in-memory.js'
import { newFolder, writeFiles } from '../support/scratch.js'

// The commits are of 13 September 2020.
const bump = 'calendar'

test.each([
  ['YYYY.0M.0D', 'v1.4.0', ['v2020.09.13', 'v2020.09.13.1', 'v2020.09.13.2']],
  ['YYYY.MM.DD.N', 'app-1.4.0', ['app-2020.9.13.0', 'app-2020.9.13.1']],
  ['YYYY-0M-0D', '2020-09-12', ['2020-09-13', '2020-09-13.1', '2020-09-13.2']],
  ['YYYY-0M-0D', 'v1.4.0', ['v2020-09-13', 'v2020-09-13.1']],
  ['YYYY-0M-0D', 'app-1.4.0', ['app-2020-09-13', 'app-2020-09-13.1']],
  ['YY.MM.N', '20.8.4', ['20.9.0', '20.9.1']],
  ['YYYY.0M', '2020.08.1', ['2020.09', '2020.09.1', '2020.09.2']],
  ['YYYY0M0D.N', '20200912.3', ['20200913.0', '20200913.1']],
  ['YYYY0M0D', '20200912', ['20200913', '20200913.1', '20200913.2']],
  ['YYYY0M0D', 'v1.4.0', ['v20200913.0', 'v20200913.1']]
])('%s after %s gives %j', async (calendar, base, names) => {
  const tags = [base]
  for (const name of names) {
    const { nextVersion, versionTag } = await reportInMemory(taggedLine(...tags, ''), { bump, calendar })
    expect(versionTag).toBe(tags.at(-1))
    expect(await decideInMemory(taggedLine(...tags, ''), { bump, calendar })).toBe(name)
    tags.push(name)
    const rerun = await reportInMemory(taggedLine(...tags), { bump, calendar })
    expect(rerun).toMatchObject({ version: nextVersion, bump: 'none', warnings: [] })
  }
})

test.each([
  [['2020.09.13'], { calendar: 'YYYY.0M.0D', prerelease: 'rc' }, '2020.09.13.1-rc.0'],
  [['2020.09.13.1-rc.0'], { calendar: 'YYYY.0M.0D' }, '2020.09.13.1'],
  [['2020.09.12-rc.0'], { calendar: 'YYYY.0M.0D', prerelease: 'rc' }, '2020.09.13-rc.0'],
  [['20200912'], { calendar: 'YYYY0M0D', prerelease: 'next' }, '20200913.0-next.0'],
  [Array.from({ length: 14 }, (_, counter) => `2020.9.${counter}`), {}, '2020.9.14']
])('after %j, %j gives %s', async (tags, options, name) => {
  expect(await decideInMemory(taggedLine(...tags, ''), { bump, ...options })).toBe(name)
})

test.each([
  ['2020.03.14', {}, /show a day.*input calendar/s],
  ['2020.09.04', {}, /show a day/],
  ['20200904', {}, /show a day/],
  ['2020.09.14', { calendar: 'YYYY.0M.0D' }, /backwards/],
  ['2020.8.0', { calendar: 'YY.MM.N' }, /backwards/],
  ['v1.0.0', { calendar: 'YY.MM.N', minimum: '21' }, /leave out minimum/],
  ['v1.0.0', { calendar: 'YYYYMMDD' }, /not a valid value/],
  ['v1.0.0', { calendar: 'DD.MM.YYYY' }, /not a valid value/],
  ['v1.0.0', { calendar: 'YY.N', bump: 'patch' }, /Set bump: calendar/]
])('after %s, %j is an error', async (tag, options, message) => {
  await expect(reportInMemory(taggedLine(tag, ''), { bump, ...options })).rejects.toThrow(message)
})

test("no alias is a month's first release", async () => {
  const history = taggedLine('2020.09', '2020.09.1')
  expect(await reportInMemory(history, { bump, calendar: 'YYYY.0M' })).toMatchObject({ aliasTags: [] })
})

test.each([
  [['20250301.0', '20250301.1', '20250412.0'], {}, '20250412.1'],
  [['20250412.0'], { bump: 'auto' }, '20250412.1'],
  [['20250412.0'], { bump: 'minor' }, '20250412.1'],
  [['20250412.0'], { bump: 'major' }, '20250413.0'],
  [['v20250412.09'], {}, 'v20250412.10'],
  [['250412.3'], {}, '250412.4'],
  [['202504.0'], {}, '202504.1'],
  [['20250412'], {}, '20250412.1'],
  [['20250412.0'], { prerelease: 'rc' }, '20250412.1-rc.0'],
  [['20250412.0', '20250412.1-rc.0'], {}, '20250412.1'],
  [['20250301.0.1', '20250412.0'], {}, '20250412.0.1'],
  [['20240101.0.1', '20250301.1', '20250412.0'], {}, '20250412.1'],
  [['20250412.0.0'], {}, '20250412.0.1'],
  [['2025.4'], {}, '2025.4.1']
])('after the dates %j, %j gives %s, and the version sorts between them', async (tags, options, name) => {
  const base = await reportInMemory(taggedLine(...tags), options)
  const { version, nextTag, nextVersion } = await reportInMemory(taggedLine(...tags, ''), options)
  expect(nextTag).toBe(name)
  expect([semver.lt(base.version, version), semver.lt(version, nextVersion)]).toEqual([true, true])
})

test("a pre-release skips a date's counter that another branch has released", async () => {
  const history = graphOf([[], '20250412.0'], [[0], '20250412.1'], [[0]])
  expect((await reportInMemory(history, { prerelease: 'rc' })).nextTag).toBe('20250412.2-rc.0')
})

const release = { bump: 'release' }
const MONTHLY = 'bump: calendar\ncalendar: YYYY.0M\n'

test.each([
  ['bump: calendar', release, '20.9.0-rc.0', ['feat!: a'], '20.9.0'],
  ['bump: calendar', release, '20.9.0', ['feat!: a'], '20.9.1'],
  ['bump: calendar', release, '20.8.0-rc.0', [], '20.8.0'],
  ['bump: calendar', release, '20.9.0', ['docs: a'], '20.9.0'],
  ['bump: calendar', release, '20.9.0', ['fix: a\n\nRelease-As: 20.9.5'], '20.9.5'],
  [`${MONTHLY}prerelease: rc`, release, '2020.08-rc.1', [], '2020.08'],
  [`${MONTHLY}prerelease: rc`, release, '2020.08-rc.1', ['feat!: a'], '2020.09'],
  [`${MONTHLY}branches: {main: {bump: release}}`, {}, '2020.09-rc.1', ['feat!: a'], '2020.09'],
  ['branches: {main: {bump: calendar}}', release, '20.9.0', ['feat!: a'], '20.9.1'],
  ['calendar: YYYY.0M', release, '2020.08-rc.1', [], '2020.08'],
  ['', { ...release, calendar: 'YYYY.0M' }, '2020.08-rc.1', [], '2020.08'],
  [`${MONTHLY}branches: {main: {bump: auto}}`, release, '1.2.0', ['feat!: a'], '2.0.0'],
  ['bump: auto', release, '20.9.0', ['feat!: a'], '21.0.0']
])(
  'the settings %j and the inputs %j promote %s and %j to %s',
  async (text, options, tag, messages, name) => {
    const folder = newFolder()
    writeFiles(folder, { 'settings.yml': text })
    const history = line(['first', ...messages], [lightweight(tag, 0)])
    const report = await reportInMemory(history, { ...options, config: join(folder, 'settings.yml') })
    expect(report).toMatchObject({ nextTag: name, warnings: [] })
  }
)

test.each([
  ['merged', [2, 1]],
  ['fast-forwarded after it merged main', [1, 2]]
])('with paths, an old topic that is %s has the date of that merge', async (_, parents) => {
  const onDay = (day, from, path) => [START + day * 24 * HOUR, from, 'fix: a', path]
  const commits = [
    onDay(0, [], 'api/a'),
    onDay(1, [0], 'api/topic'),
    onDay(30, [0], 'web/a'),
    onDay(60, parents, null),
    onDay(90, [3], 'web/b')
  ]
  const history = { commits, refs: [branch('main', 4), lightweight('2020.10.13', 2)] }
  expect(await decideInMemory(history, { bump, calendar: 'YYYY.0M.0D', paths: 'api' })).toBe('2020.11.12')
})
