import { describe, expect, test } from '@jest/globals'
import semver from 'semver'
import { version } from '../../../src/index.js'
import { git } from '../../support/git.js'
import { annotated, branch, HOUR, lightweight, line, START } from '../../support/history.js'
import { at, milepost } from '../../support/product.js'
import { reportOn } from '../../support/reports.js'
import { bareRepository, workTree, writeFiles } from '../../support/scratch.js'

/** The report for the tip of a line of commits; a name is a lightweight tag on the tip. */
async function reportFor(length, tags, options = {}, env = {}) {
  const refs = tags.map((tag) => (typeof tag === 'string' ? lightweight(tag, length - 1) : tag))
  const { dir, ids } = bareRepository(line(length, refs))
  return { ...(await reportOn(dir, options, env)), dir, hash: ids.at(-1).slice(0, 7) }
}

test('a branching history, with the version of every commit', async () => {
  const drawing = `
    o        1.3.1-0.dev.1
    o        1.3.0                 v1.3.0
    o        1.3.0-rc.1.0.dev.3
    |\\
    | o      1.2.1                 v1.2.1
    | o      1.2.1-0.dev.1
    o |      1.3.0-rc.1            v1.3.0-rc.1
    o |      1.2.1-0.dev.2
    o |      1.2.1-0.dev.1         nightly
    |/
    o        1.2.0                 v1.2
    o        0.0.1-0.dev.2
    o        0.0.1-0.dev.1`
  const rows = [...drawing.matchAll(/^[ |]*o[ |]+(\S+) *(\S*)$/gm)].reverse()
  const parents = [[], [0], [1], [2], [3], [4], [2], [6], [5, 7], [8], [9]]
  const { dir, ids } = bareRepository({
    commits: parents.map((own, index) => [START + index * HOUR, own]),
    refs: [branch('main', 10), ...rows.flatMap(([, , tag], index) => (tag ? [annotated(tag, index)] : []))]
  })
  const versions = []
  for (const id of ids) versions.push((await version({ ...at(dir), commitIsh: id })).version.split('+')[0])
  expect(versions).toEqual(rows.map(([, expected]) => expected))
})

test('the table of spellings', async () => {
  const row = ({ version, pep440, deb, rpm, go, sha }) =>
    [version, pep440, deb, rpm, go.replace(/\d{14}/, 'T').replace(sha.slice(0, 12), 'H')]
      .join(' ')
      .replaceAll(sha.slice(0, 7), 'abc')
  const dirty = workTree()
  git(dirty, ['tag', 'v1.2.3'])
  writeFiles(dirty, { file: 'edited' })
  expect([
    row(await reportFor(3, [])),
    row(await reportFor(1, ['v1.2.3'])),
    row(await version({ ...at(dirty), dirty: true })),
    row(await reportFor(6, [lightweight('v1.2.3', 0)])),
    row(await reportFor(1, ['v2.0.0-rc.1'])),
    row(await reportFor(6, [lightweight('v2.0.0-rc.1', 0)]))
  ]).toEqual([
    '0.0.1-0.dev.3+gabc 0.0.1.dev3+gabc 0.0.0+git3.gabc 0.0.0^3.gabc v0.0.0-T-H',
    '1.2.3 1.2.3 1.2.3 1.2.3 v1.2.3',
    '1.2.4-0.dev.0+gabc.dirty 1.2.4.dev0+gabc.dirty 1.2.3+git0.gabc.dirty 1.2.3^0.gabc.dirty v1.2.3+dirty',
    '1.2.4-0.dev.5+gabc 1.2.4.dev5+gabc 1.2.3+git5.gabc 1.2.3^5.gabc v1.2.4-0.T-H',
    '2.0.0-rc.1 2.0.0rc1 2.0.0~rc.1 2.0.0~rc.1 v2.0.0-rc.1',
    '2.0.0-rc.1.0.dev.5+gabc 2.0.0rc2.dev5+gabc 2.0.0~rc.1+git5.gabc 2.0.0~rc.1^5.gabc v2.0.0-rc.1.0.T-H'
  ])
  expect(await version({ ...at(dirty), dirty: true })).toMatchObject({
    isRelease: false,
    changed: false,
    bump: 'none'
  })
})

describe('the base', () => {
  test('v1, v1.2 and v1.2.3 on one commit, lightweight or made from the annotated one', async () => {
    const made = (name) => ({ ...annotated('v1.2.3', 0), name: `refs/tags/${name}` })
    for (const tags of [['v1', 'v1.2', 'v1.2.3'], ['v1', 'v1.2', 'v1.2.3'].map(made)]) {
      const report = await reportFor(1, tags)
      expect(report).toMatchObject({
        version: '1.2.3',
        versionTag: 'v1.2.3',
        describe: git(report.dir, ['describe', '--tags'])
      })
    }
    expect(await reportFor(1, ['v1.2', 'v1.2.0'])).toMatchObject({ versionTag: 'v1.2.0' })
  })

  test('a nearer tag that is no version is passed over, and --explain says why', async () => {
    const report = await reportFor(4, [annotated('v1.0.0', 0), lightweight('nightly', 2)])
    expect(report).toMatchObject({
      tag: 'nightly',
      versionTag: 'v1.0.0',
      explanation: { passedOver: [{ tag: 'nightly', reason: 'it is not a version' }] }
    })
    expect(await milepost(report.dir, ['--explain'])).toMatchObject({
      stdout: `${report.version}\n`,
      stderr: expect.stringContaining("Passed over 'nightly': it is not a version.\nNothing was downloaded.")
    })
  })

  test('tags of packages and no prefix: a warning names the prefixes, and always: false fails', async () => {
    const report = await reportFor(1, ['web/v1.0.0', 'api/v2.0.0'])
    expect(report).toMatchObject({
      version: `0.0.1-0.dev.1+g${report.hash}`,
      warnings: [expect.stringContaining("Prefixes seen: 'api/', 'web/'")]
    })
    await expect(version({ ...at(report.dir), always: false })).rejects.toMatchObject({ code: 'no-tag' })
  })
})

describe('spellings', () => {
  test('a short hash of digits with a leading zero gives valid SemVer', async () => {
    const { dir, ids } = bareRepository(line(1500, [lightweight('v1.0.0', 0)]), { withFiles: false })
    const report = await version({ ...at(dir), commitIsh: ids.find((id) => /^0\d{6}/.test(id)) })
    expect(report.shortSha).toMatch(/^0\d{6}$/)
    for (const text of [report.version, report.slug]) expect(semver.valid(text)).not.toBeNull()
  })

  test('the command prints any output, a template, or all', async () => {
    const { dir } = await reportFor(2, [lightweight('api/v1.0.0', 0), 'api/v1.2.3'])
    const print = async (...flags) => (await milepost(dir, ['--prefix=api/', ...flags])).stdout
    expect(await print()).toBe('1.2.3\n')
    expect(await print('HEAD~1', '--output', 'deb')).toBe('1.0.0\n')
    expect(await print('--format=app-{slug}-{previous-tag}', '--output=formatted')).toBe(
      'app-1.2.3-api/v1.0.0\n'
    )
    expect(await print('--images=a/b', '--images=c', '--output=docker-tags')).toMatch(
      /^a\/b:1.2.3\n(.*\n){3}c:1.2.3\n/
    )
    expect(JSON.parse(await print('--json', '--no-tags', '--abbrev=9'))).toMatchObject({
      'version-tag': '',
      'short-sha': expect.stringMatching(/^\w{9}$/)
    })
    expect(await milepost(dir, ['version', '--output=nonesuch'])).toMatchObject({
      status: 128,
      stderr: expect.stringContaining('Allowed: describe')
    })
  })
})
