import { describe, expect, test } from '@jest/globals'
import pep440 from '@renovatebot/pep440'
import semver from 'semver'
import { annotated, lightweight, line } from '../support/history.js'
import { reportInMemory } from '../support/in-memory.js'

/** The report for the tip of a line of commits; a name is a lightweight tag on the tip. */
async function reportFor(length, tags, options, env) {
  const refs = tags.map((tag) => (typeof tag === 'string' ? lightweight(tag, length - 1) : tag))
  const report = await reportInMemory(line(length, refs), options, env)
  return { ...report, hash: report.ids.at(-1).slice(0, 7) }
}

describe('the base', () => {
  test('a release beside its release candidate wins, unless the release candidate triggered the workflow', async () => {
    const tags = [annotated('v2.0.0-rc.1', 0), 'v2.0.0']
    expect(await reportFor(1, tags)).toMatchObject({
      version: '2.0.0',
      describe: 'v2.0.0-rc.1',
      isRelease: true
    })
    const env = { GITHUB_REF: 'refs/tags/v2.0.0-rc.1' }
    expect(await reportFor(1, tags, {}, env)).toMatchObject({
      version: '2.0.0-rc.1',
      isRelease: false,
      isPrerelease: true
    })
    expect(await reportFor(2, [tags[0], lightweight('v2.0.0', 0)], {}, env)).toMatchObject({
      versionTag: 'v2.0.0'
    })
  })

  test('a later tag wins over a higher one on an ancestor', async () => {
    expect(await reportFor(3, [lightweight('v9.0.0', 0), lightweight('v1.0.0', 1)])).toMatchObject({
      versionTag: 'v1.0.0'
    })
  })

  test.each([
    ['v0.1', {}, '0.1.0'],
    ['V1.2.3', {}, '1.2.3'],
    ['v7', {}, '7.0.0'],
    ['2024.01.15', {}, '2024.1.15'],
    ['2.0.0rc1', {}, '2.0.0-rc.1'],
    ['v1.0.0-rc1', {}, '1.0.0-rc1'],
    ['1.0b2', {}, '1.0.0-beta.2'],
    ['module1-0.0.1', { prefix: 'module1-' }, '0.0.1'],
    ['module1-0.0.1', { match: 'module1-*' }, '0.0.1'],
    ['py3.11-1.0.0', { match: 'py*' }, '1.0.0'],
    ['@scope/pkg@1.4.0', { prefix: '@scope/pkg@' }, '1.4.0'],
    ['v1.5.0', { match: 'v1.*' }, '1.5.0'],
    ['build-42', { match: 'build-*' }, '42.0.0']
  ])('%s with %j is %s', async (name, options, expected) => {
    expect(await reportFor(1, [name], options)).toMatchObject({
      version: expected,
      versionTag: name,
      nextTag: name
    })
  })

  test.each([
    '1.2.3.4.5',
    '1_2_3_4_5',
    'lib_1_1_1a',
    'v2-beta',
    '7c3d',
    'v1.2.3_final',
    'v1.2.3-',
    'v1.2.3-a.01.x',
    '2024-13-15',
    'nightly-2024-01-15',
    `v${'9'.repeat(17)}.0.0`,
    'v1.2.3-é'
  ])('%s is no version', async (name) =>
    expect(await reportFor(1, [name], { match: '*' })).toMatchObject({
      versionTag: '',
      warnings: [expect.stringContaining(name)]
    })
  )

  test('one number counts only where there is no longer version tag', async () => {
    expect(await reportFor(2, [lightweight('v1.0.0', 0), 'v7'])).toMatchObject({ versionTag: 'v1.0.0' })
  })

  test('tags: false counts annotated tags only', async () => {
    expect(await reportFor(2, [annotated('v1.0.0', 0), 'v2.0.0'], { tags: false })).toMatchObject({
      versionTag: 'v1.0.0'
    })
  })

  test('previous-tag skips pre-releases before a release only', async () => {
    const earlier = [lightweight('v1.0.0', 0), lightweight('v2.0.0-rc.1', 1)]
    expect(await reportFor(3, [...earlier, 'v2.0.0', 'v2.0'])).toMatchObject({ previousTag: 'v1.0.0' })
    expect(await reportFor(3, [...earlier, 'v2.0.0-rc.2'])).toMatchObject({ previousTag: 'v2.0.0-rc.1' })
    expect(await reportFor(3, earlier)).toMatchObject({ previousTag: 'v2.0.0-rc.1' })
    expect(await reportFor(3, ['v1.0.0'])).toMatchObject({ previousTag: '' })
  })
})

describe('spellings', () => {
  test.each([
    '2.0.6.dev1',
    '5.4.2.post1',
    'v2.0.0.alpha1',
    'v1.0.0-beta',
    'v1.0.0-SNAPSHOT',
    'v1.0.0-rc.1.x-y',
    'v1.0.0-1',
    '1.0rc1.post2.dev3'
  ])('the version one commit after %s is valid and higher than the tag', async (name) => {
    const [tagged, after] = [await reportFor(1, [name]), await reportFor(2, [lightweight(name, 0)])]
    expect(tagged.versionTag).toBe(name)
    expect(semver.gt(after.version, tagged.version)).toBe(true)
    expect(pep440.gt(after.pep440Public, tagged.pep440)).toBe(true)
    for (const text of [tagged.pep440, after.pep440]) expect(pep440.valid(text)).toBe(text)
  })

  test('build metadata is kept on the tag', async () => {
    expect(await reportFor(1, ['v1.2.3+build.7'])).toMatchObject({
      version: '1.2.3+build.7',
      slug: '1.2.3-build.7',
      pep440: '1.2.3+build.7',
      pep440Public: '1.2.3'
    })
  })

  test('12 commits after a tag sort above 5', async () => {
    const [five, twelve] = [
      await reportFor(6, [lightweight('v1.0.0', 0)]),
      await reportFor(13, [lightweight('v1.0.0', 0)])
    ]
    expect([semver.gt(twelve.version, five.version), pep440.gt(twelve.pep440, five.pep440)]).toEqual([
      true,
      true
    ])
  })

  test('a long slug is cut to 128 characters and keeps its hash', async () => {
    const { slug, hash } = await reportFor(2, [lightweight(`v1.0.0-${'x'.repeat(150)}`, 0)])
    expect([slug.length, slug.slice(-7)]).toEqual([128, hash])
  })

  test.each([
    ['v1.2.3', [], '1.2.3 1.2 1 latest'],
    ['v0.4.1', [], '0.4.1 0.4 latest'],
    ['v3.0.0-beta.1', [], '3.0.0-beta.1'],
    ['v1.2.3', ['v3.0.0-beta.1', 'web/v9.0.0'], '1.2.3 1.2 1 latest'],
    ['v1.2.3', ['v2.0.0'], '1.2.3 1.2 1'],
    ['v1.2.3', ['v1.10.0'], '1.2.3 1.2'],
    ['v1.2.3', ['v1.2.4'], '1.2.3']
  ])('the image tags of %s beside %j', async (name, others, expected) => {
    const tags = [lightweight(name, 0), ...others]
    expect((await reportFor(2, tags, { commitIsh: name })).dockerTags.join(' ')).toBe(expected)
  })

  test('a line of releases chosen by match does not take latest from a higher one', async () => {
    expect((await reportFor(2, [lightweight('v2.0.0', 0), 'v1.0.1'], { match: 'v1.*' })).dockerTags).toEqual([
      '1.0.1',
      '1.0',
      '1'
    ])
  })
})
