import { expect, test } from '@jest/globals'
import { branch, HOUR, lightweight, line, START } from '../support/history.js'
import { reportInMemory } from '../support/in-memory.js'

const after = (tag, messages, options, more = []) =>
  reportInMemory(line(['start', ...messages], [lightweight(tag, 0), ...more]), options)

test.each([
  [['fix: a'], 'patch'],
  [['Tidy up'], 'patch'],
  [[''], 'patch'],
  [['perf: a', 'docs: b'], 'patch'],
  [['feature: a', 'Revert "feat: a"', 'fix: mention BREAKING CHANGE: here'], 'patch'],
  [['fix: a', 'feat(ui): b', 'chore: c'], 'minor'],
  [['FEAT: a\r\n\r\nbody\r\n'], 'minor'],
  [['feat!: a'], 'major'],
  [['chore(deps)!: a'], 'major'],
  [['docs: a\r\n\r\nBREAKING CHANGE: b\r\n'], 'major'],
  [['Tidy up\n\nBREAKING-CHANGE: b'], 'major'],
  [
    [
      'docs: a',
      'test: a',
      'ci: a',
      'Chore: a',
      'style: a',
      'build(x): a',
      'refactor: a\n\nfeat: only quoted'
    ],
    'none'
  ]
])('auto reads %j as %s', async (messages, bump) => {
  const next = { none: '1.2.3', patch: '1.2.4', minor: '1.3.0', major: '2.0.0' }[bump]
  const report = await after('v1.2.3', messages, { bump: 'auto' })
  expect(report).toMatchObject({ bump, nextVersion: next, nextTag: `v${next}`, changed: true })
  expect(report.version.split('-')[0]).toBe(bump === 'none' ? '1.2.4' : next)
})

test.each([
  ['v0.3.0', 'feat!: a', { bump: 'auto' }, 'v0.4.0'],
  ['v0.3.0', 'a', { bump: 'major' }, 'v1.0.0'],
  ['1.2', 'a', { bump: 'minor' }, '1.3.0'],
  ['api/V1.0.0', 'a', { prefix: 'api/' }, 'api/V1.0.1'],
  ['web-1.0.0', 'a', { match: 'web-*' }, 'web-1.0.1'],
  ['5.4.2.post1', 'a', {}, '5.4.3'],
  ['v2.0.0-rc.1', 'feat!: a', { bump: 'auto' }, 'v2.0.0'],
  ['v1.1.1-rc.0', 'fix: a', { bump: 'auto' }, 'v1.1.1'],
  ['v1.1.1-rc.0', 'feat: a', { bump: 'auto' }, 'v1.2.0'],
  ['v1.1.1-rc.0', 'fix: a', { bump: 'auto', prerelease: 'rc' }, 'v1.1.1-rc.1'],
  ['v1.1.1-rc.0', 'docs: a', { bump: 'auto', prerelease: 'rc' }, 'v1.1.1-rc.0'],
  ['v1.1.1-rc1', 'a', { prerelease: 'rc' }, 'v1.1.1-rc2'],
  ['v1.1.1-beta.4', 'a', { prerelease: 'rc' }, 'v1.1.1-rc.0'],
  ['v1.1.0', 'a', { prerelease: 'rc' }, 'v1.1.1-rc.0'],
  ['nightly', 'a', {}, 'v0.0.1'],
  ['nightly', 'a', { prefix: 'api/' }, 'api/v0.0.1'],
  ['nightly', 'a', { prefix: 'api-v' }, 'api-v0.0.1'],
  ['nightly', 'a', { match: 'web-[0-9]*' }, 'web-0.0.1'],
  ['nightly', 'a', { prefix: 'api/', default: '1.0.0', bump: 'minor' }, 'api/1.1.0']
])('after %s and %j, with %j, comes %s', async (tag, message, options, nextTag) => {
  expect(await after(tag, [message], options)).toMatchObject({ nextTag })
})

test('a counter that another branch has used is skipped; a label that sorts lower gets a warning', async () => {
  const options = { prerelease: 'rc', commitIsh: 'HEAD~1' }
  expect(await after('v1.0.0', ['a', 'b'], options, [lightweight('v1.0.1-rc.4', 2)])).toMatchObject({
    nextVersion: '1.0.1-rc.5'
  })
  const { warnings } = await after('v1.0.1-rc.0', ['a'], { prerelease: 'beta' })
  expect(warnings).toEqual([expect.stringContaining('is not higher than')])
})

test('on a release there is nothing to release', async () => {
  expect(await after('v1.2.3', [], { bump: 'major', prerelease: 'rc' })).toMatchObject({
    bump: 'none',
    nextVersion: '1.2.3',
    changed: false
  })
})

test.each([
  ['Merge pull request #1\n\nfeat: its title', 'minor'],
  ['Merge branch x\n\nConflicts:\n\tfile', 'none'],
  ['feat: merged', 'minor']
])('a merge %j counts as %s', async (message, bump) => {
  const commits = [
    [[], 'start'],
    [[0], 'docs: a'],
    [[0], 'ci: b'],
    [[1, 2], message]
  ].map((rest, index) => [START + index * HOUR, ...rest])
  const history = { commits, refs: [branch('main', 3), lightweight('v1.0.0', 0)] }
  expect(await reportInMemory(history, { bump: 'auto' })).toMatchObject({ bump })
})

test.each([
  ['v3.1.4', { minimum: '3.2' }, '3.2.0-0.dev.1', 'v3.2.0', 'minor'],
  ['v3.1.4', { minimum: 'v4', prerelease: 'rc' }, '4.0.0-0.dev.1', 'v4.0.0-rc.0', 'major'],
  ['v3.1.4', { minimum: '3.2', bump: 'major' }, '4.0.0-0.dev.1', 'v4.0.0', 'major'],
  ['v3.2.0-rc.1', { minimum: '3.2' }, '3.2.0-rc.1.0.dev.1', 'v3.2.0', 'patch'],
  ['v3.2.0', { minimum: '3.2' }, '3.2.1-0.dev.1', 'v3.2.1', 'patch'],
  // The commits are of September 2020.
  ['2020.09.3', { bump: 'calendar' }, '2020.9.4-0.dev.1', '2020.09.4', 'patch'],
  ['v2020.8.3', { bump: 'calendar' }, '2020.9.0-0.dev.1', 'v2020.9.0', 'minor'],
  ['19.04.1', { bump: 'calendar' }, '20.9.0-0.dev.1', '20.09.0', 'major'],
  ['v1.4.0', { bump: 'calendar' }, '2020.9.0-0.dev.1', 'v2020.9.0', 'major'],
  ['2020.9.0-rc.1', { bump: 'calendar' }, '2020.9.0-rc.1.0.dev.1', '2020.9.0', 'patch'],
  ['2021.1.0', { bump: 'calendar' }, '2021.1.1-0.dev.1', '2021.1.1', 'patch']
])('after %s, with %j, the version is %s', async (tag, options, short, nextTag, bump) => {
  const report = await after(tag, ['a'], options)
  expect([report.version.split('+')[0], report.nextTag, report.bump]).toEqual([short, nextTag, bump])
})

test('minimum leaves a tagged commit alone', async () => {
  expect(await after('v3.1.4', [], { minimum: '3.2' })).toMatchObject({
    version: '3.1.4',
    nextVersion: '3.1.4'
  })
})
