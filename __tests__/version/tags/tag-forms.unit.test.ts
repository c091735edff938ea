import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import semver from 'semver'
import { bumped } from '../../../src/version/bump.js'
import { compareVersions, parseVersion } from '../../../src/version/tags/version.js'
import { seeded } from '../../support/arbitraries.js'
import { taggedLine } from '../../support/history.js'
import { reportInMemory } from '../../support/in-memory.js'

test.each([
  ['STABLE_4_2_1', '4.2.1 4.2.1 4.2.1', true],
  ['REL_16_BETA1', '16.0.0-beta.1 16.0.0b1 16.0.0~beta.1', false],
  ['curl-7_9_7-pre2', '7.9.7-pre2 7.9.7rc2 7.9.7~pre2', false],
  ['vm-21+35', '21.0.0+35 21.0.0+35 21.0.0', true],
  ['v2.4.1.1', '2.4.2-0.post.1 2.4.1.1 2.4.1.1', true],
  ['v2.4.1.0', '2.4.1 2.4.1.0 2.4.1.0', true],
  ['v2.4.1.2-rc.1', '2.4.2-0.post.1.rc.1 2.4.1.2rc1 2.4.1.2~rc.1', false],
  ['5.0.0.Final', '5.0.0 5.0.0 5.0.0', true],
  ['5.0.0.GA', '5.0.0 5.0.0 5.0.0', true],
  ['v5.0.0.RELEASE', '5.0.0 5.0.0 5.0.0', true],
  ['5.0.0.CR1', '5.0.0-rc.1 5.0.0rc1 5.0.0~rc.1', false],
  ['5.0.0.M1', '5.0.0-m.1 5.0.0b101 5.0.0~m.1', false],
  ['5.0.0.SP1', '5.0.1-0.post.1 5.0.0.post1 5.0.0.post1', true],
  ['2031.04.09-1', '2031.4.10-0.post.1 2031.4.9.post1 2031.4.9.post1', true],
  ['2031.4.0-1', '2031.4.0-1 2031.4.0.dev0+1 2031.4.0~~1', false],
  ['x86_64-1.2', '1.2.0 1.2.0 1.2.0', true]
])('%s is %s', async (tag, spellings, isRelease) => {
  const report = await reportInMemory(taggedLine(tag))
  expect([report.version, report.pep440, report.deb].join(' ')).toBe(spellings)
  expect(report).toMatchObject({ isRelease, isPrerelease: !isRelease, rpm: report.deb, warnings: [] })
})

test('four numbers stay in an image tag', async () => {
  expect((await reportInMemory(taggedLine('v2.4.1.1'))).dockerTags).toEqual([
    '2.4.2-0.post.1',
    '2.4.1.1',
    '2.4',
    '2',
    'latest'
  ])
})

test('a pattern that holds the major does not make it a prefix', async () => {
  expect(await reportInMemory(taggedLine('REL_16_BETA1', 'REL_16_2'), { match: 'REL_16_*' })).toMatchObject({
    version: '16.2.0'
  })
  expect(await reportInMemory(taggedLine('REL_15_3', 'REL_16_BETA1'))).toMatchObject({
    version: '16.0.0-beta.1'
  })
})

test.each([
  [['curl-8_21_0'], {}, 'curl-8_21_1', '8.21.1'],
  [['2031.03.0'], {}, '2031.03.1', '2031.3.1'],
  [['2031.03.09'], { bump: 'minor' }, '2031.04.00', '2031.4.0'],
  [['2031.09.0', '2031.10.0'], { bump: 'major' }, '2032.00.0', '2032.0.0'],
  [['v1.9.0', 'v1.10.0'], { bump: 'major' }, 'v2.0.0', '2.0.0'],
  [['5.0.0.Final'], {}, '5.0.1.Final', '5.0.1'],
  [['4.0.0.RELEASE', '5.0.0.M1'], {}, '5.0.0.RELEASE', '5.0.0'],
  [['5.0.0.GA', '5.0.0.SP1'], {}, '5.0.1.GA', '5.0.1'],
  [['5.0.0.CR1'], { prerelease: 'rc' }, '5.0.0.CR2', '5.0.0-rc.2'],
  [['5.0.0.Final'], { prerelease: 'rc' }, '5.0.1-rc.0', '5.0.1-rc.0'],
  [['REL_16_0_BETA1'], { prerelease: 'beta' }, 'REL_16_0_0_BETA2', '16.0.0-beta.2'],
  [['v2.4.1.1'], {}, 'v2.4.2', '2.4.2'],
  [['v2.4.1.0'], {}, 'v2.4.2.0', '2.4.2'],
  [['v2.4.1.2-rc.1'], {}, 'v2.4.1.2', '2.4.2-0.post.2']
])('after %j, with %j, comes %s', async (tags, options, nextTag, nextVersion) => {
  expect(await reportInMemory(taggedLine(...tags, ''), options)).toMatchObject({
    nextTag,
    nextVersion,
    warnings: []
  })
  expect(await reportInMemory(taggedLine(...tags, nextTag))).toMatchObject({ version: nextVersion })
})

test('versions are ordered and bumped as node-semver does', () => {
  const number = fc.integer({ min: 0, max: 2 })
  const label = fc.array(fc.constantFrom('0', '2', '10', 'a', 'B', 'rc', '1a', '-'), { maxLength: 3 })
  const text = fc
    .tuple(number, number, number, label)
    .map(([a, b, c, parts]) => `${a}.${b}.${c}${parts.length ? '-' : ''}${parts.join('.')}`)
  fc.assert(
    fc.property(text, text, fc.constantFrom('patch', 'minor', 'major'), (a, b, bump) => {
      expect(Math.sign(compareVersions(parseVersion(a), parseVersion(b)))).toBe(semver.compare(a, b))
      expect(bumped(parseVersion(a), bump).version).toBe(semver.inc(a, bump))
    }),
    seeded(3000)
  )
})
