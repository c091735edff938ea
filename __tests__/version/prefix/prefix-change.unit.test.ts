import { expect, test } from '@jest/globals'
import { branch, HOUR, lightweight, START } from '../../support/history.js'
import { decideInMemory, reportInMemory } from '../../support/in-memory.js'

/** A line of commits, `days` apart, and one more as the tip. A `-` is a commit with no tag, and a tag after `~` is on a side branch. */
function timeline(text, days) {
  const [commits, refs] = [[[START, []]], []]
  let tip = 0
  for (const word of [...text.split(' '), '-']) {
    const commit = commits.push([START + commits.length * days * 24 * HOUR, [tip]]) - 1
    if (!word.startsWith('~')) tip = commit
    for (const name of word === '-' ? [] : word.replace('~', '').split(',')) {
      refs.push(lightweight(name, commit))
    }
  }
  return { commits, refs: [branch('main', tip), ...refs] }
}
const series = (start, count) => Array.from({ length: count }, (_, nth) => `${start}.${nth}`).join(' ')

test.each([
  [
    "a project changes its prefix to the repository's name",
    'v1.0.0 v1.1.0 app-1.2.0 app-1.3.0 app-2.0.0',
    7,
    'app-2.0.0'
  ],
  [
    "a change of prefix prefers the repository's name to other packages",
    'v0.4.2 core/v0.4.4,app/v0.4.4 core/v0.5.0,app/v0.5.0',
    300,
    'app/v0.5.0'
  ],
  [
    "a stray tag with no prefix does not displace the repository's name",
    'app-1.0.0 app-1.1.0 app-1.2.0 1.2.1 app-1.3.0',
    7,
    'app-1.3.0'
  ],
  [
    'a project changes its prefix and starts new numbers, long after the last old tag',
    'v2.0.0 - app-0.1.0 app-0.2.0 app-0.3.0',
    120,
    'app-0.3.0'
  ],
  [
    'a project changes its prefix after the old and the new ran side by side',
    `v3.1.0 app/v3.1.1 v3.2.0 v3.3.0 ${series('app/v3.4', 6)}`,
    90,
    'app/v3.4.5'
  ],
  [
    'a project changes its prefix from unprefixed tags on a side branch',
    `~0.1.5 ${series('app-0.2', 3)}`,
    200,
    'app-0.2.2'
  ],
  [
    "a chart with the app's name is no change of prefix",
    'v1.0.0 app-0.1.0 v1.1.0 app-0.2.0 app-0.2.1 app-0.2.2',
    200,
    'v1.1.0'
  ],
  [
    "a chart with the app's name and higher numbers is no change of prefix",
    'v1.0.0 app-2.0.0 v1.1.0 app-2.1.0 app-2.2.0 app-2.3.0',
    200,
    'v1.1.0'
  ],
  [
    "a chart with the app's name and the app's numbers is no change of prefix",
    'v1.0.0 app-1.0.0 v1.1.0 app-1.1.0 app-1.1.1 app-1.1.2 app-1.1.3',
    30,
    'v1.1.0'
  ],
  [
    "a new chart with the app's name is no change of prefix",
    'v1.0.0 v1.1.0 app-0.1.0 app-0.1.1 app-0.1.2',
    7,
    'v1.1.0'
  ],
  [
    'a project changes to any prefix that carries the numbers on, long after',
    '1.3.0 parent-1.5.0 parent-2.0.0',
    300,
    'parent-2.0.0'
  ],
  ['a project changes its prefix twice', 'v1.0.0 one-1.1.0 one-1.2.0 two-1.3.0 two-1.4.0', 400, 'two-1.4.0'],
  [
    'a Helm chart that carries the numbers on is no change of prefix',
    `v1.0.0 helm-0.9.0 v1.1.0 ${series('helm-1.2', 8)}`,
    200,
    'v1.1.0'
  ],
  [
    'builds that are numbered by date are no change of prefix',
    `v1.1.0 ${series('build-2031.1', 8)}`,
    200,
    'v1.1.0'
  ],
  [
    'a module that is released in step with the project is no change of prefix',
    'v1.0.0,sub/v1.0.0 v1.1.0,sub/v1.1.0 sub/v1.1.1 sub/v1.1.2',
    300,
    'v1.1.0'
  ],
  [
    'a helper that only adds patches is no change of prefix',
    'v1.0.0 sub-1.0.1 v1.1.0 sub-1.1.1',
    7,
    'v1.1.0'
  ],
  [
    "a chart with the app's name that only adds patches is no change of prefix",
    'v1.0.0 app-1.0.1 v1.1.0 app-1.1.1 app-1.1.2',
    7,
    'v1.1.0'
  ],
  [
    'a helper whose own numbers overtake the project is no change of prefix',
    'v1.0.0 sub-0.9.0 v1.1.0 sub-1.2.0 sub-1.3.0',
    7,
    'v1.1.0'
  ],
  ["a project's first chart is no change of prefix", 'v0.4.0 v0.5.0 helm-chart-3.5.0', 7, 'v0.5.0'],
  [
    'a single plain tag in a run of prefixed releases is a slip',
    'rel-1.0.0 rel-1.1.0 v1.2.0 rel-1.3.0',
    7,
    'rel-1.3.0'
  ],
  [
    'a prefix that carries the numbers on wins over a package that started lower',
    'v1.5.0 server-1.6.0,core-0.1.0 server-1.7.0,core-1.8.0',
    300,
    'server-1.7.0'
  ],
  [
    'a prefix of release candidates loses to the prefix of their releases',
    'app-1.0-RC1 rel/app-1.0 app-1.1-RC1 app-1.1-RC2,rel/app-1.1',
    7,
    'rel/app-1.1'
  ],
  [
    'a prefix of release candidates loses even where the newest has no release yet',
    'app-1.0-RC1 rel/app-1.0 app-1.1-RC1 rel/app-1.1 app-1.2-RC1',
    7,
    'rel/app-1.1'
  ],
  ['dates with hyphens are versions', '2025-08-12 2025-11-05', 7, '2025-11-05'],
  ['dates with hyphens do not displace version numbers', 'v1.0.0 2025-08-12 2025-11-05', 400, 'v1.0.0'],
  ['a letter after a release is a later release', '3.7 3.7a 3.7b 3.7c', 7, '3.7c'],
  [
    'letters after a release with underscores are later releases',
    'lib_1_1_1 lib_1_1_1z lib_1_1_1za',
    7,
    'lib_1_1_1za'
  ],
  ['patch levels such as P1 are versions', 'V_9_9_P2 V_10_5_P1', 7, 'V_10_5_P1'],
  ['a tag with a stray dot after the v is the base', 'v0.3.3 v.0.3.4', 7, 'v.0.3.4']
])('%s', async (_, text, days, versionTag) => {
  expect(await reportInMemory(timeline(text, days), { name: 'app' })).toMatchObject({
    versionTag,
    warnings: []
  })
})

test.each([
  ['one tag with a new prefix', 'v1.0.0 app-1.1.0', 400, /'app-1.1.0'.*prefix: 'app-'/],
  [
    'several active packages after the last unprefixed tag',
    'v2.0.0 dom@0.1.0,ui@0.1.0 dom@0.2.0 dom@0.3.0,ui@0.2.0',
    200,
    /Prefixes seen: 'dom@', 'ui@'/
  ],
  [
    'two prefixes that both carry the numbers on',
    'v1.0.0 a-1.1.0,b-1.1.0 a-1.2.0,b-1.2.0',
    300,
    /Prefixes seen: 'a-', 'b-'/
  ],
  [
    'a prefix whose newest tag is on a side branch',
    `v1.0.0 ${series('app-0.1', 4)} ~v1.1.0`,
    200,
    /base: 'highest'/
  ],
  [
    'only release candidates, the newest on a side branch',
    'v1.0.0-rc.1 ~v1.0.0-rc.2',
    7,
    /'v1.0.0-rc.2'.*base: 'highest'/
  ],
  ['many unreadable tags', 'v1.0.0 v1.1_x v1.2_x', 7, /'v1.2_x'.*exclude: 'v\[0-9\]\*\.\[0-9\]\*_x'/]
])('%s: a warning', async (_, text, days, warning) => {
  expect((await reportInMemory(timeline(text, days), { name: 'app' })).warnings).toEqual([
    expect.stringMatching(warning)
  ])
})

test.each([
  ['v4.0.0 release-4.0.1 release-4.1.0 v4.1.1 release-4.2.0', 'release-', 'release-4.2.1'],
  ['v4.0.0 release-4.0.1 v4.0.2 release-4.0.3', 'release-', 'release-4.0.4'],
  ['v1.5.0 v_1.6.0 v_2.0.13 v2.0.14,v_2.0.14 v_2.0.15 v_2.0.16', 'v_', 'v_2.0.17'],
  ['v3.0.0,app@3.0.0 v1.4.0-beta.1 tools@1.4.0 app@3.1.0 app@4.0.0', 'app@', 'app@4.0.1'],
  ['v3.0.0,app@3.0.0 v1.4.0-beta.1 tools@1.4.0 v1.5.0-beta.1 tools@1.5.0 app@3.1.0', 'app@', 'app@3.1.1'],
  ['app@3.0.0 app@3.1.0 v0.1.0 app@3.2.0', 'app@', 'app@3.2.1'],
  ['app@3.0.0 app@3.1.0 v9.0.0 app@3.2.0', 'app@', 'app@3.2.1']
])('after %s no tag is created until prefix is set to %s', async (text, prefix, nextTag) => {
  const history = timeline(text, 7)
  history.commits.at(-1).push('fix: a fault')
  expect(await decideInMemory(history)).toMatch(/: (unclear|changed)-prefix$/)
  expect((await reportInMemory(history)).warnings).toContainEqual(
    expect.stringContaining(`prefix: '${prefix}'`)
  )
  expect(await decideInMemory(history, { prefix })).toBe(nextTag)
})

test.each([
  ['v1.0.0 v1.1.0 - app-1.2.0 app-1.3.0 app-2.0.0', 'v1.1.0'],
  ['app-1.0.0 app-1.1.0 - v2.0.0 v2.1.0 v2.2.0', 'app-1.1.0'],
  ['a@1.0.0 a@1.1.0 - b@1.0.0 c@1.0.0 d@1.0.0', 'a@1.1.0']
])('an old commit of %s keeps its base', async (text, versionTag) => {
  const report = await reportInMemory(timeline(text, 30), { name: 'app', commitIsh: 'main~4' })
  expect(report).toMatchObject({ versionTag, warnings: [] })
})

test.each([
  ['3.7 3.7c', '3.7.1-0.post.3', true],
  ['2.0b', '2.0.0-beta.0', false],
  ['2.0b 2.0', '2.0.0-beta.0', false],
  ['x_1_1_1 x_1_1_1w', '1.1.2-0.post.23', true],
  ['V_10_5_P1', '10.5.1-0.post.1', true],
  ['release-2.1.12-stable', '2.1.12', true],
  ['2025-11-05 2025-11-05.1', '2025.11.6-0.post.1', true]
])('of %s, the one with a suffix is %s', async (text, version, isRelease) => {
  const commitIsh = text.split(' ').sort((a, b) => b.length - a.length)[0]
  expect(await reportInMemory(timeline(text, 7), { commitIsh })).toMatchObject({ version, isRelease })
})

test.each([
  ['v0.3.3 v.0.3.4', 'v0.3.5'],
  ['v.0.3.3 v.0.3.4', 'v.0.3.5'],
  ['release-2.1.12-stable', 'release-2.1.13-stable']
])('after %s comes %s', async (text, nextTag) => {
  expect(await reportInMemory(timeline(text, 7))).toMatchObject({ nextTag })
})

test.each([
  ['v2.3.0 ~v2.4.0-rc.1', 'minor', '2.5.0-0.dev.1', 'v2.5.0'],
  ['v2.3.0 v2.4.0-rc.1 ~v2.4.0-rc.2', 'minor', '2.5.0-0.dev.1', 'v2.5.0'],
  ['v2.3.0 ~v2.4.0-rc.1', 'patch', '2.3.1-0.dev.1', 'v2.3.1'],
  ['v2.3.0 v2.4.0-rc.1', 'minor', '2.4.0-rc.1.0.dev.1', 'v2.4.0'],
  ['v2.3.0 ~v3.0.0-alpha.1', 'patch', '2.3.1-0.dev.1', 'v2.3.1'],
  ['v2.3.0 ~v3.0.0-beta.1', 'minor', '2.4.0-0.dev.1', 'v2.4.0'],
  ['v2.3.0 ~v2.3.1-pr.0', 'patch', '2.3.1-0.dev.1', 'v2.3.1'],
  ['~v3.0.0-alpha.1', 'patch', '3.0.0-alpha.1.0.dev.1', 'v3.0.0']
])('base: highest after %s, with a %s bump', async (text, bump, short, nextTag) => {
  expect(await reportInMemory(timeline(text, 7), { base: 'highest', bump })).toMatchObject({
    short,
    nextTag,
    warnings: []
  })
})

test("another branch's alpha causes no warning", async () => {
  expect((await reportInMemory(timeline('v2.3.0 ~v3.0.0-alpha.1', 7))).warnings).toEqual([])
})
