import { expect, test } from '@jest/globals'
import { parseHeader } from '../../src/commits/log-entry.js'
import { calendarPattern, conventionalBump, needsSettings } from '../../src/init/habits.js'
import { recentReleases } from '../../src/init/past-releases.js'
import { chooseRemedy } from '../../src/init/remedies.js'
import { isClearlyMore } from '../../src/init/replay-report.js'
import { parseVersion } from '../../src/version/tags/version.js'

test.each([
  [['feat: a', 'fix: b', 'Tidy up'], true],
  [['feat: a', 'Tidy up'], false],
  [['net: a', 'os: b'], false],
  [['Initial commit', 'feat: a', 'v1.0.0'], true],
  [['chore(deps): a|renovate[bot]', 'chore(deps): b|dependabot[bot]', 'Tidy up'], false],
  [[], false]
])('the titles %j are conventional: %s', (rows, expected) => {
  const commits = rows.map((row) => {
    const [headline, author = 'Ann'] = row.split('|')
    return { headline, author, parents: [], header: parseHeader(headline) }
  })
  expect(conventionalBump(commits) !== undefined).toBe(expected)
})

test('a project that took up Conventional Commits lately is judged by its last commits', () => {
  const titled = (headline, length) =>
    Array(length).fill({ headline, parents: [], header: parseHeader(headline) })
  expect(conventionalBump([...titled('fix: a', 40), ...titled('Tidy up', 200)])?.why).toContain('40 of 50')
})

test.each([
  ['2024.03.05@2024-03-05 2024.02.17@2024-02-16', 'YYYY.0M.0D'],
  ['2024.3.5.1@2024-03-05 2024.3.5@2024-03-05', 'YYYY.MM.DD'],
  ['2024.3.1@2024-03-20 2024.3.0@2024-03-10', 'YYYY.MM.N'],
  ['24.04@2024-04-20 23.10@2023-10-10', 'YY.0M'],
  ['2024.1@2024-08-20 2024.0@2024-05-10', 'YYYY.N'],
  ['20240305@2024-03-05', 'YYYY0M0D'],
  ['2024-03-05@2024-03-05', 'YYYY-0M-0D'],
  ['2024.03.15@2020-01-01 2024.02.07@2020-01-01', 'YYYY.0M.0D'],
  ['24.1.0@2024-08-20 24.0.0@2024-05-10', undefined],
  ['1.0.0@2024-08-20 2024.5.1@2024-05-20 2024.5.0@2024-05-10', undefined],
  ['1.2.3@2024-08-20', undefined]
])('the releases %s have the calendar %s', (text, pattern) => {
  const releases = text
    .split(' ')
    .map((one) => ({ version: parseVersion(one.split('@')[0]), date: Date.parse(one.split('@')[1]) / 1000 }))
  expect(calendarPattern(releases)).toBe(pattern)
})

const releasesOn = (commits) =>
  commits.map((order, at) => ({ order, ref: { peeled: `${order}` }, isFirst: at === commits.length - 1 }))

test.each([
  ['always together', [3, 2, 1], [3, 2, 1], ['api']],
  ['together only at first', [1], [1], []],
  ['seldom together', [4, 3, 2, 1], [4, 1], []],
  ['together since the dependent began', [6, 5, 4, 3, 2, 1], [6, 5, 4], ['api']]
])('needs of packages released %s', (_, api, web, expected) => {
  const packages = [
    { name: 'web', dependsOn: ['api'] },
    { name: 'api', dependsOn: ['web'] }
  ]
  const settings = needsSettings({ packages }, [
    { name: 'web', releases: releasesOn(web) },
    { name: 'api', releases: releasesOn(api) }
  ])
  const needsOf = (name) => settings.find(({ packageName }) => packageName === name)?.value ?? []
  expect(needsOf('web')).toEqual(expected)
  expect(needsOf('web').length + needsOf('api').length).toBeLessThan(2)
})

test('a busy package leaves room for the others', () => {
  const busy = releasesOn(Array.from({ length: 100 }, (_, at) => 200 - at))
  const picked = recentReleases([{ releases: busy }, { releases: releasesOn([3, 2, 1]) }]).map(
    ({ order }) => order
  )
  expect([picked.length, picked[0], ...picked.slice(-2)]).toEqual([50, 200, 3, 2])
})

test.each([
  [3, 2, 3, false],
  [4, 2, 10, true],
  [42, 40, 50, false],
  [43, 40, 50, true]
])('%i is clearly more than %i of %i: %s', (count, before, tried, expected) => {
  expect(isClearlyMore(count, before, tried)).toBe(expected)
})

test.each([
  ['a prefix that took over', 'prefix', [2, 1], [5, 4, 3], 'new-'],
  ['a prefix with too few releases', 'prefix', [2, 1], [4, 3], undefined],
  ['two prefixes in use', 'prefix', [4, 1], [7, 6, 5, 3, 2], undefined],
  ['bare tags that went on beside a prefix', 'match', [4, 3, 1], [6, 2], undefined],
  ['bare tags that went on for long', 'match', [6, 5, 4, 3, 1], [7, 2], 'old']
])('the remedy for %s', (_, key, older, newer, expected) => {
  const trial = (remedy, commits) => {
    const releases = releasesOn(commits).map((one) => ({
      ...one,
      name: 'v1.0.0',
      version: parseVersion('1.0.0')
    }))
    const planned = { plan: { bump: 'patch', nextTag: 'v1.0.0' }, versions: { unreleased: {} } }
    return {
      remedy,
      endsWarning: true,
      releases,
      results: releases.slice(0, -1).map((release) => ({ release, planned }))
    }
  }
  const trials = [trial({ key: 'prefix', value: 'new-' }, newer), trial({ key, value: 'old' }, older)]
  expect(chooseRemedy(trials)?.value).toBe(expected)
})
