import { join } from 'node:path'
import { describe, expect, test } from '@jest/globals'
import { git } from '../../support/git.js'
import { annotated, lightweight, line, START } from '../../support/history.js'
import { MERGED, startHosting } from '../../support/hosting.js'
import { errorOf, outputsOf, runAction } from '../../support/product.js'
import { bareRepository, fingerprint, newFolder, workTree, writeFiles } from '../../support/scratch.js'

const token = 'ghs_0123456789secret'
const { host } = await startHosting({ token })
const repo = host(MERGED)
const checkout = await repo.checkOut()

describe('after a default checkout of a private repository', () => {
  test("gives git's answer and every other output, and changes nothing", async () => {
    const before = fingerprint(checkout)
    const run = await runAction(checkout, { token }, repo.env)
    const [sha, short] = [repo.ids[8], repo.ids[8].slice(0, 7)]
    const { json, ...outputs } = run.outputs
    expect(outputs).toEqual({
      describe: repo.describe(),
      tag: 'nightly',
      distance: '5',
      sha,
      'short-sha': short,
      exact: 'false',
      dirty: 'false',
      'tag-message': '',
      'tag-date': '2020-09-13T16:26:40Z',
      'tags-at-commit': '',
      version: `1.1.1-0.dev.5+g${short}`,
      major: '1',
      minor: '1',
      patch: '1',
      prerelease: '0.dev.5',
      'version-tag': 'v1.1.0',
      'version-distance': '5',
      'previous-tag': 'v1.1.0',
      'is-release': 'false',
      'is-prerelease': 'false',
      'is-latest': 'false',
      'alias-tags': '',
      notes: '',
      'commit-date': '2020-09-13T20:26:40Z',
      'commit-timestamp': String(START + 8 * 3600),
      'commit-count': '',
      maven: '1.1.1-SNAPSHOT',
      numeric: '1.1.0.5',
      'docker-labels': [
        `version=1.1.1-0.dev.5+g${short}`,
        `revision=${sha}`,
        `source=${repo.url}`,
        'created=2020-09-13T20:26:40Z'
      ]
        .map((label) => `org.opencontainers.image.${label}`)
        .join('\n'),
      packages: '{}',
      'changed-packages': '[]',
      changed: 'true',
      pep440: `1.1.1.dev5+g${short}`,
      'pep440-public': '1.1.1.dev5',
      deb: `1.1.0+git5.g${short}`,
      rpm: `1.1.0^5.g${short}`,
      go: `v1.1.1-0.20200913202640-${sha.slice(0, 12)}`,
      slug: `1.1.1-0.dev.5-g${short}`,
      'docker-tags': `1.1.1-0.dev.5-g${short}`,
      formatted: '',
      bump: 'patch',
      'next-version': '1.1.1',
      'next-tag': 'v1.1.1',
      'tag-created': 'false'
    })
    expect(Object.keys(JSON.parse(json))).toEqual(Object.keys(outputs))
    expect(JSON.parse(json)).toMatchObject({
      distance: 5,
      major: 1,
      exact: false,
      'tags-at-commit': [],
      prerelease: '0.dev.5'
    })
    expect(run).toMatchObject({ status: 0, warnings: [], errors: [] })
    expect(run.log).toMatch(/^Downloading history: \d+ commits?, [\d.]+ /m)
    expect(run.log).not.toMatch(/Warning|secret/)
    expect(fingerprint(checkout)).toEqual(before)
  })

  test('says in the log and the summary what the version is based on', async () => {
    const { log, summary } = await runAction(checkout, { token }, repo.env)
    for (const text of [log, summary]) {
      expect(text).toContain("The version is based on 'v1.1.0', with 5 commits since.")
      expect(text).toContain("describe is based on 'nightly'")
      expect(text).toMatch(/nightly.*it is not a version/)
      expect(text).toMatch(/Downloaded [\d.]+ kB in 3 requests/)
    }
    expect((await runAction(checkout, { token, summary: false }, repo.env)).summary).toBe('')
  })

  test.each([
    [{ match: 'v1.0*\nv0*' }, ['--match=v1.0*', '--match=v0*']],
    [{ exclude: 'night*\nv1.1.0' }, ['--exclude=night*', '--exclude=v1.1.0']],
    [{ match: 'nothing' }, ['--match=nothing']],
    [{ tags: false }, ['--no-tags']],
    [{ 'first-parent': true }, ['--first-parent']],
    [{ candidates: 1, abbrev: 12 }, ['--candidates=1', '--abbrev=12']],
    [{ abbrev: 0 }, ['--abbrev=0']],
    [{ abbrev: 'auto' }, ['--abbrev']],
    [{ long: true, 'commit-ish': 'v1.1.0' }, ['--long', 'v1.1.0']],
    [{ 'exact-match': true, 'commit-ish': 'HEAD~2^2~1' }, ['--exact-match', 'HEAD~2^2~1']],
    [{ all: true, long: true }, ['--all', '--long']],
    [{ contains: true, 'commit-ish': 'v1.0.0~1' }, ['--contains', 'v1.0.0~1']],
    [{ contains: true, 'commit-ish': repo.ids[2] }, ['--contains', repo.ids[2]]],
    [{ 'commit-ish': 'HEAD:d2/f2' }, ['HEAD:d2/f2']],
    [{ 'commit-ish': 'v1.0.0:d0/f0' }, ['v1.0.0:d0/f0']],
    [{ 'commit-ish': git(repo.dir, ['rev-parse', 'nightly:d4/f4']) }, ['nightly:d4/f4']]
  ])("describe is git's with the inputs %j", async (inputs, flags) => {
    expect((await outputsOf(checkout, { token, ...inputs }, repo.env)).describe).toBe(repo.describe(...flags))
  })

  test('a misnamed tag gets a warning and the long form', async () => {
    const moved = host(line(3, [{ name: 'refs/tags/v1', commit: 2, tags: [{ name: 'v1.2.3' }] }]))
    const run = await runAction(await moved.checkOut(), { token }, moved.env)
    expect(run.outputs).toMatchObject({
      describe: `v1.2.3-0-g${moved.ids[2].slice(0, 7)}`,
      tag: 'v1',
      distance: '0',
      exact: 'true'
    })
    expect(run.warnings).toEqual(["tag 'v1' is externally known as 'v1.2.3'"])
  })
})

test("the outputs give a tag's message and date, and all tags on its commit", async () => {
  const message = 'Title\n\nBody\n-----BEGIN PGP SIGNATURE-----\nabc\n-----END PGP SIGNATURE-----'
  const { dir } = bareRepository(
    line(2, [annotated('v1.0.0', 1, { message, date: START + 5 }), lightweight('stable', 1)])
  )
  expect(await outputsOf(dir)).toMatchObject({
    'tag-message': 'Title\n\nBody',
    'tag-date': '2020-09-13T12:26:45Z',
    'tags-at-commit': 'stable\nv1.0.0'
  })
})

test('with no tag: the hash, or the default, or with always off a failure', async () => {
  const { dir, ids } = bareRepository(line(3))
  const run = await runAction(dir)
  expect(run.outputs).toMatchObject({
    describe: ids[2].slice(0, 7),
    tag: '',
    distance: '',
    exact: 'false',
    'next-tag': 'v0.0.1'
  })
  expect(JSON.parse(run.outputs.json).distance).toBeNull()
  expect(run.warnings).toEqual([])
  expect(await outputsOf(dir, { default: 'v0.5.0', always: false })).toMatchObject({
    describe: 'v0.5.0',
    tag: 'v0.5.0',
    distance: '0',
    version: `0.5.1-0.dev.3+g${ids[2].slice(0, 7)}`,
    'version-tag': ''
  })
  expect(await errorOf(dir, { always: false })).toMatch(/No names found/)
})

test('dirty marks describe and every version', async () => {
  const dir = workTree()
  expect(await outputsOf(dir, { dirty: true })).toMatchObject({ dirty: 'false' })
  writeFiles(dir, { file: 'edited\n' })
  const outputs = await outputsOf(dir, { dirty: '+mod', path: 'sub' })
  expect(outputs).toMatchObject({ dirty: 'true', describe: git(dir, ['describe', '--dirty=+mod']) })
  expect(outputs.version).toMatch(/^1\.0\.1-0\.dev\.1\+g\w{7}\.dirty$/)
  expect(await outputsOf(dir)).toMatchObject({ dirty: 'false' })
})

describe('bad input gives one error and no outputs', () => {
  test('no repository', async () => {
    expect(await errorOf(newFolder())).toMatch(/not a git repository.*Check the repository out/)
    expect(await errorOf(checkout, { path: 'absent' }, repo.env)).toMatch(/absent': no such folder/)
  })

  test('a folder that is no checkout does not stand for the workflow’s repository', async () => {
    const workspace = newFolder()
    writeFiles(workspace, { 'other/file': '' })
    expect(await errorOf(workspace, { token, path: 'other' }, repo.env)).toContain(join(workspace, 'other'))
  })

  test.each([
    [{ token, 'commit-ish': 'nonesuch' }, /Not a valid object name nonesuch/],
    [{ token, 'commit-ish': 'f'.repeat(40) }, /is neither a commit nor blob/],
    [{ token: 'wrong' }, /HTTP 401.*token.*permissions: contents: read/],
    [{ token, long: true, abbrev: 0 }, /'--long' and '--abbrev=0' cannot be used together/],
    [{ token, 'exact-match': true }, /no tag exactly matches/],
    [{ token, dirty: true, 'commit-ish': 'main' }, /'--dirty' and commit-ishes/]
  ])('the inputs %j', async (inputs, message) => {
    expect(await errorOf(checkout, inputs, repo.env)).toMatch(message)
  })
})
