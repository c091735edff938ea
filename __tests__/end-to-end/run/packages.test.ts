import { afterAll, expect, test } from '@jest/globals'
import { serveApi } from '../../support/api-server.js'
import { git } from '../../support/git.js'
import { annotated, changesOf, lightweight, line, taggedLine } from '../../support/history.js'
import { startHosting } from '../../support/hosting.js'
import { errorOf, milepost, outputsOf, runAction } from '../../support/product.js'
import { commitFiles, workTree, writeFiles } from '../../support/scratch.js'

const token = 'ghs_packages'
const { root, server, host } = await startHosting()
const api = await serveApi(root, { token })
afterAll(api.close)

const HISTORY = line(
  [
    ['a', 'api/a'],
    ['a', 'web app/a'],
    ['a', 'cli/a'],
    ['feat: b', 'api/b'],
    ['fix: c', 'web app/b'],
    ['fix: d', 'cli/README.md']
  ],
  [annotated('api/v1.0.0', 2), lightweight('@acme/web@0.3.0', 2), lightweight('cli-v2.0.0', 2)]
)
const inputs = { packages: 'api/ api\r\n\n@acme/web@ "web app"\ncli-v  cli', paths: ':!*.md', bump: 'auto' }

test("each package's outputs are those of a step of its own", async () => {
  const repo = host(HISTORY)
  const dir = await repo.checkOut()
  const shared = { bump: 'auto', notes: true, label: 'x', format: '{slug}' }
  const run = await runAction(dir, { ...inputs, ...shared })
  expect(run).toMatchObject({
    outputs: { 'changed-packages': '["api","@acme/web"]', changed: 'true', version: '', sha: repo.ids[5] },
    warnings: []
  })
  const packages = JSON.parse(run.outputs.packages)
  for (const [name, prefix, path] of [
    ['api', 'api/', 'api'],
    ['@acme/web', '@acme/web@', 'web app'],
    ['cli', 'cli-v', 'cli']
  ]) {
    const alone = JSON.parse((await outputsOf(dir, { ...shared, prefix, paths: `${path}\n:!*.md` })).json)
    expect({ ...packages[name], packages: {}, 'changed-packages': [] }).toEqual(alone)
    expect(run.summary).toContain(`<tr><td>${name}</td><td><code>${alone.version}</code>`)
  }
  expect(
    JSON.parse((await milepost(dir, ['--packages=api/ api', '--packages=cli-v cli'])).stdout)
  ).toMatchObject({ cli: { 'next-tag': 'cli-v2.0.1' } })
})

test('create-tag tags each that has something to release, and a rerun completes a partial failure', async () => {
  const repo = host(HISTORY)
  const run = [
    await repo.checkOut(),
    { ...inputs, token, 'create-tag': true },
    { ...repo.env, GITHUB_API_URL: api.url }
  ]
  api.settings.before = (call, reply) => call.body?.ref.includes('web') && reply(403, { message: 'no' })
  expect(await errorOf(...run)).toContain("'@acme/web@0.3.1'")
  api.settings.before = undefined
  const outputs = await outputsOf(...run)
  expect(outputs).toMatchObject({ 'changed-packages': '["api","@acme/web"]', 'tag-created': 'true' })
  expect(Object.values(JSON.parse(outputs.packages)).map((own) => [own.version, own['tag-created']])).toEqual(
    [
      ['1.1.0', false],
      ['0.3.1', true],
      ['2.0.0', false]
    ]
  )
  expect(git(repo.dir, ['tag', '--points-at', 'main'])).toBe('@acme/web@0.3.1\napi/v1.1.0')
})

test("check-files looks in each package's folder, and no tag is made unless all pass", async () => {
  const repo = host(HISTORY)
  const dir = await repo.checkOut()
  writeFiles(dir, { 'api/VERSION': '1.1.0', 'web app/VERSION': '0.3.0' })
  const run = (files) => [
    dir,
    { ...inputs, token, 'create-tag': true, 'check-files': files },
    { ...repo.env, GITHUB_API_URL: api.url }
  ]
  expect(await errorOf(...run('VERSION'))).toContain("'web app/VERSION' states 0.3.0")
  expect(git(repo.dir, ['tag', '--points-at', 'main'])).toBe('')
  expect(await outputsOf(...run('api/VERSION'))).toMatchObject({ 'tag-created': 'true' })
})

test('fifty packages take one download of history and one of trees', async () => {
  const names = Array.from({ length: 50 }, (_, index) => `p${index}`)
  const messages = Array.from({ length: 400 }, (_, index) => ['change', `packages/p${index % 50}/f`])
  const repo = host(
    line(
      messages,
      names.map((name, index) => annotated(`${name}/v1.0.0`, 350 - 5 * index))
    )
  )
  const dir = await repo.checkOut()
  const { packages } = await outputsOf(dir, {
    packages: names.map((name) => `${name}/ packages/${name}`).join('\n')
  })
  const { requests } = server.takeTraffic()
  expect(requests.filter(({ text }) => text.includes('blob:none'))).toHaveLength(1)
  expect(requests.length).toBeLessThanOrEqual(8)
  const distances = names.map((name) =>
    Number(git(repo.dir, ['rev-list', '--count', `${name}/v1.0.0..main`, '--', `packages/${name}`]))
  )
  expect(Object.values(JSON.parse(packages)).map((own) => own['version-distance'])).toEqual(distances)
})

test.each([
  [{ packages: 'api/ a\napi- b' }, /'api- b', on line 2, names 'api' a second time/],
  [{ packages: '- api/ a' }, /on line 1, does not begin with a prefix/],
  [{ packages: 'api/: a' }, /does not begin with a prefix/],
  [{ packages: 'api/ a', prefix: 'web/' }, /cannot be used together/]
])('%j is refused', async (given, message) => expect(await errorOf(root, given)).toMatch(message))

test('a release of a monorepo: a merge, Release-As, needs, a new package and a shared folder', async () => {
  const repo = host(
    changesOf(
      [[], '', 'a', 'core/a'],
      [[0], 'core@1.0.0 web@1.0.0 cli@1.0.0', 'a', 'web/a'],
      [[1], '', 'wip', 'core/b'],
      [[1, 2], '', 'feat: b', 'core/b'],
      [[3], '', 'chore(cli): go\n\nRelease-As: 3.0.0'],
      [[4], '', 'feat: new', 'tools/a']
    )
  )
  const dir = await repo.checkOut()
  writeFiles(dir, { 'core/VERSION': '1.1.0' })
  const packages = 'web@ web needs: core\n# old@ old\ncore@ core\ncli@ web core\ntools@ tools'
  const given = {
    packages,
    bump: 'auto',
    token,
    'create-tag': true,
    'check-files': 'core/VERSION',
    notes: true
  }
  const env = { ...repo.env, GITHUB_API_URL: api.url }
  const first = await runAction(dir, given, env)
  expect([first.errors, first.warnings, git(repo.dir, ['tag', '--points-at', 'main'])]).toEqual([
    [],
    [],
    'cli@3.0.0\ncore@1.1.0\ntools@0.1.0\nweb@1.0.1'
  ])
  expect(JSON.parse(first.outputs.packages).web.notes).toContain('core 1.1.0')
  expect(await outputsOf(dir, given, env)).toMatchObject({ 'tag-created': 'false' })
})

test("a pushed tag's package is built", async () => {
  const repo = host(taggedLine('api/v1.0.0 web/v1.0.0'))
  const outputs = await outputsOf(
    repo.dir,
    { packages: 'api/\nweb/' },
    { GITHUB_REF: 'refs/tags/web/v1.0.0' }
  )
  expect(outputs['changed-packages']).toBe('["web"]')
})

test('a folder that has moved is not released without its earlier changes', async () => {
  const dir = workTree({ 'old/index.js': 'one' })
  commitFiles(dir, { 'old/index.js': 'two' }, 'feat!: a')
  git(dir, ['mv', 'old', 'new'])
  commitFiles(dir, {}, 'fix: move')
  expect(await errorOf(dir, { paths: 'new', bump: 'auto', 'create-tag': true })).toMatch(
    /'new' is new since 'v1.0.0'.*'old'/
  )
})

test('a picked change counts once from depth 1, and no tree is fetched', async () => {
  const later = Array.from({ length: 30 }, (_, nth) => [[nth + 2], nth === 29 ? 'v2.0.0' : '', 'docs: b'])
  const repo = host(
    changesOf([[], 'v1.0.0'], [[0], '', 'feat!: a'], [[0], '', 'feat!: a', null, 1], ...later, [
      [32, 1],
      '',
      'Merge'
    ])
  )
  expect(await outputsOf(await repo.checkOut(), { bump: 'auto', notes: true })).toMatchObject({
    bump: 'none'
  })
  expect(
    server.takeTraffic().requests.filter(({ text }) => /want/.test(text) && !text.includes('filter tree:0'))
  ).toEqual([])
})

test.each([
  ['web', 'api'],
  ['api', 'web']
])(
  'with package, the jobs for %s and then %s make the same tags, and a rerun makes none',
  async (first, second) => {
    const repo = host(
      changesOf(
        [[], '', 'a', 'api/a'],
        [[0], 'api/v1.0.0 web/v1.0.0', 'b', 'web/a'],
        [[1], '', 'feat: c', 'api/b']
      )
    )
    const dir = await repo.checkOut()
    const settings =
      'bump: auto\npackages:\n  api: { prefix: api/, paths: api }\n  web: { prefix: web/, paths: web, needs: api, tag-message: Web }'
    writeFiles(dir, { '.milepost.yml': settings })
    const tags = { api: 'api/v1.1.0', web: 'web/v1.0.1' }
    const release = (name) =>
      outputsOf(dir, { token, package: name, 'create-tag': true }, { ...repo.env, GITHUB_API_URL: api.url })
    expect(await release(first)).toMatchObject({ 'version-tag': tags[first], 'tag-created': 'true' })
    expect(git(repo.dir, ['tag', '--points-at', 'main'])).toBe(tags[first])
    expect(await release(second)).toMatchObject({ 'version-tag': tags[second], 'tag-created': 'true' })
    expect(await release('web')).toMatchObject({
      version: '1.0.1',
      'tag-message': 'Web',
      'tag-created': 'false'
    })
  }
)

test("the command warns that a package's output needs --package", async () => {
  const dir = await host(HISTORY).checkOut()
  const flags = ['--packages=api/ api', '--output=next-tag']
  expect(await milepost(dir, flags)).toMatchObject({
    stdout: '\n',
    stderr: expect.stringContaining('--package')
  })
  expect(await milepost(dir, [...flags, '--package=api'])).toMatchObject({
    stdout: 'api/v1.0.1\n',
    stderr: ''
  })
})
