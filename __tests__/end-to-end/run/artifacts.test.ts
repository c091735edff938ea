import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { git } from '../../support/git.js'
import { branch, line, taggedLine } from '../../support/history.js'
import { MERGED, startHosting } from '../../support/hosting.js'
import { errorOf, outputsOf, readOutputs, runAction } from '../../support/product.js'
import { reportOn } from '../../support/reports.js'
import { newFolder, workTree } from '../../support/scratch.js'

const { server, host } = await startHosting()

test('numeric is empty, with the reason, where a part is too large or history is cut off', async () => {
  expect(await runAction(host(taggedLine('v1.65535.0')).dir)).toMatchObject({
    outputs: { numeric: '' },
    log: expect.stringMatching(/numeric is empty.*65534/),
    warnings: []
  })
  const dir = await host(taggedLine('v1.0.0', 'v2.0.0-rc.1')).checkOut('main', {
    ref: 'refs/tags/v2.0.0-rc.1'
  })
  expect(await runAction(dir, { fetch: 'never' })).toMatchObject({
    outputs: { version: '2.0.0-rc.1', numeric: '' },
    log: expect.stringContaining('cut off')
  })
})

test("commit-count is git's, and costs nothing unless it is asked for", async () => {
  const repo = host({
    ...line(300),
    refs: [branch('main', 299), ...taggedLine(...Array(298).fill(''), 'v1.0.0').refs.slice(1)]
  })
  const dir = await repo.checkOut()
  expect(await outputsOf(dir)).toMatchObject({ 'commit-count': '' })
  expect(server.takeTraffic().bytes).toBeLessThan(10_000)
  expect(await outputsOf(dir, { 'count-commits': true })).toMatchObject({ 'commit-count': '300' })
  const merged = host(MERGED)
  expect(
    await outputsOf(await merged.checkOut(), { 'count-commits': true, 'first-parent': true })
  ).toMatchObject({
    'commit-count': git(merged.dir, ['rev-list', '--count', 'main'])
  })
})

test("the commit's date keeps its zone, the image's label is in UTC, and its source has no credentials", async () => {
  const dir = workTree()
  git(dir, ['commit', '--quiet', '--allow-empty', '-m', 'x'], {
    env: { GIT_COMMITTER_DATE: '2031-01-01T01:30:00+05:30' }
  })
  git(dir, ['remote', 'add', 'origin', `${server.url.replace('//', '//me:secret@')}/owner/app.git`])
  expect(await reportOn(dir)).toMatchObject({
    commitDate: '2031-01-01T01:30:00+05:30',
    commitTimestamp: Number(git(dir, ['log', '-1', '--format=%ct'])),
    dockerLabels: expect.arrayContaining([
      `org.opencontainers.image.source=${server.url}/owner/app`,
      'org.opencontainers.image.created=2030-12-31T20:00:00Z'
    ])
  })
})

test.each([
  ['auto', 'refs/pull/12/merge', '1.0.1-0.dev.1.pr-12'],
  ['auto', 'refs/heads/Feature/ABC_1', '1.0.1-0.dev.1.feature-abc-1'],
  ['auto', 'refs/heads/main', '1.0.1-0.dev.1'],
  ['auto', 'refs/tags/nightly', '1.0.1-0.dev.1'],
  ['Nightly Build', 'refs/heads/main', '1.0.1-0.dev.1.nightly-build']
])('label: %s on %s', async (label, GITHUB_REF, expected) => {
  const repo = host(taggedLine('v1.0.0', ''))
  const { version } = await outputsOf(await repo.checkOut(), { label }, { ...repo.env, GITHUB_REF })
  expect(version).toBe(`${expected}+g${repo.ids[1].slice(0, 7)}`)
})

test('label: auto at a terminal is the branch that is checked out', async () => {
  const dir = workTree()
  expect(await reportOn(dir, { label: 'auto' })).toMatchObject({ prerelease: '0.dev.1' })
  git(dir, ['checkout', '--quiet', '-b', 'fix/it'])
  expect(await reportOn(dir, { label: 'auto' })).toMatchObject({
    prerelease: '0.dev.1.fix-it',
    deb: expect.stringContaining('+git1.fix.it.g')
  })
})

test("export sets every output but json, and never one of the runner's own variables", async () => {
  const [dir, GITHUB_ENV] = [workTree(), join(newFolder(), 'env')]
  const outputs = Object.entries(await outputsOf(dir, { export: 'APP_' }, { GITHUB_ENV })).filter(
    ([name]) => name !== 'json'
  )
  const variables = readOutputs(readFileSync(GITHUB_ENV, 'utf8'))
  expect(Object.values(variables)).toEqual(outputs.map(([, text]) => text))
  expect(variables).toMatchObject({ APP_PEP440_PUBLIC: '1.0.1.dev1', APP_IS_RELEASE: 'false' })
  for (const prefix of ['GITHUB_', 'true', 'my-app', '1']) {
    expect(await errorOf(dir, { export: prefix })).toContain('Allowed: letters')
  }
})
