import { chmodSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { listen } from '../../support/git-server.js'
import { git } from '../../support/git.js'
import { annotated, branch, graphOf, line } from '../../support/history.js'
import { startHosting } from '../../support/hosting.js'
import { errorOf, outputsOf, runAction } from '../../support/product.js'
import { serveProxy } from '../../support/proxy.js'
import { commitFiles, newFolder, writeFiles } from '../../support/scratch.js'

const token = 'forge-token'
const { host, server } = await startHosting({ token })
const create = { token, 'create-tag': true }
const isPush = ({ url }) => url.endsWith('/git-receive-pack')

async function scene(history = line(3, [annotated('v1.0.0', 0)])) {
  const repo = host(history)
  return { repo, dir: await repo.checkOut(), env: { ...repo.env, GITHUB_API_URL: `${server.url}/api/v1` } }
}
/** Once, when the first push has been sent and before git sees it. */
function beforePush(act) {
  let isFirst = true
  server.settings.before = (request) => void (isPush(request) && isFirst && ((isFirst = false), act()))
}

test.each([
  ['lightweight', {}, {}, 'commit '],
  ['annotated', { 'tag-message': 'One' }, {}, 'tag milepost'],
  ['with a tagger', { 'tag-message': 'One', tagger: 'A B <a@example.com>' }, {}, 'tag A B'],
  ['under protocol 0', { 'tag-message': 'One' }, { v2: false }, 'tag milepost']
])('%s: every output is as in a rerun, and the repository is sound', async (_, more, settings, made) => {
  const { repo, dir, env } = await scene()
  Object.assign(server.settings, settings)
  const { json, ...first } = await outputsOf(dir, { ...create, ...more }, env)
  expect(JSON.parse(json)).toMatchObject({ describe: 'v1.0.1', 'tag-created': true })
  expect(await outputsOf(dir, { ...create, ...more }, env)).toMatchObject({
    ...first,
    'tag-created': 'false'
  })
  expect(git(repo.dir, ['tag', '-l', '--format=%(objecttype) %(taggername)|', 'v1.0.1'])).toBe(`${made}|`)
  git(repo.dir, ['fsck', '--strict'])
})

test("a push goes through git's proxy", async () => {
  const { repo, dir, env } = await scene()
  const proxy = await serveProxy()
  git(dir, ['config', 'http.proxy', proxy.url])
  await outputsOf(dir, create, env).finally(proxy.close)
  const { requests } = server.takeTraffic()
  expect([repo.describe(), requests.some(isPush), proxy.seen.length]).toEqual([
    'v1.0.1',
    true,
    requests.length
  ])
})

test.each([404, 405, 410])('a host whose API answers %d gets a push', async (status) => {
  const { repo, dir, env } = await scene()
  const other = await listen((_, response) => response.writeHead(status).end('no such page'))
  const run = await runAction(dir, create, { ...env, GITHUB_API_URL: other.url }).finally(other.close)
  expect([run.outputs['tag-created'], repo.describe()]).toEqual(['true', 'v1.0.1'])
})

test.each([{}, { 'tag-message': 'One' }])('of runs that race, one makes the tag; %j', async (more) => {
  const { repo, dir, env } = await scene()
  // Neither push reaches git until both runs have seen the name free.
  const held = []
  server.settings.hold = (request) =>
    isPush(request) && new Promise((go) => held.push(go) === 2 && held.forEach((other) => other()))
  const runs = await Promise.all([1, 2].map(() => outputsOf(dir, { ...create, ...more }, env)))
  expect(runs.map((run) => `${run.version} ${run['tag-created']}`).sort()).toEqual([
    '1.0.1 false',
    '1.0.1 true'
  ])
  expect(git(repo.dir, ['tag'])).toBe('v1.0.0\nv1.0.1')
})

test('a tag that came first on another branch is never moved', async () => {
  const { repo, dir, env } = await scene(graphOf([[], 'v1.0.0'], [[0]], [[0]]))
  beforePush(() => git(repo.dir, ['tag', '-m', 'theirs', 'v1.0.1', repo.ids[1]]))
  expect(await errorOf(dir, { ...create, base: 'reachable' }, env)).toMatch(
    /already exists on another commit.*never moved/
  )
  expect(git(repo.dir, ['rev-parse', 'v1.0.1^{}'])).toBe(repo.ids[1])
})

test('a run that loses to a later commit has nothing to release', async () => {
  const { repo, dir, env } = await scene(line(4, [annotated('v1.0.0', 0), branch('later', 3)]))
  beforePush(() => git(repo.dir, ['tag', 'v1.0.1', repo.ids[3]]))
  expect(await outputsOf(dir, { ...create, 'commit-ish': repo.ids[2] }, env)).toMatchObject({
    'tag-created': 'false',
    bump: 'none'
  })
})

test('a push whose answer is lost still counts', async () => {
  const { dir, env } = await scene()
  server.settings.rewrite = (reply, request, response) => (isPush(request) ? void response.destroy() : reply)
  expect(await outputsOf(dir, { ...create, 'tag-message': 'One' }, env)).toMatchObject({
    'tag-created': 'true'
  })
})

test("a refusal gives the server's reason, and no token", async () => {
  const { repo, dir, env } = await scene()
  writeFiles(repo.dir, {
    'hooks/pre-receive': `#!/bin/sh\necho "tags are protected from ${token}"\nexit 1\n`
  })
  chmodSync(join(repo.dir, 'hooks/pre-receive'), 0o755)
  expect(await errorOf(dir, create, env)).toMatch(/hook declined: tags are protected from \*\*\*/)
  server.settings.config = ['http.receivepack=false']
  expect(await errorOf(dir, create, env)).toMatch(/HTTP 403.*the push is refused.*write:repository/)
})

test("a push that GitHub's rules refuse names both causes, however long the preamble", async () => {
  const { repo, dir, env } = await scene()
  const said = [
    'error: GH013: Repository rule violations found for refs/tags/v1.0.1.',
    'Review all repository rules at https://forge.invalid/a-long-owner/a-long-name/rules?ref=refs/tags/v1.0.1',
    '',
    '- Cannot create ref due to creations being restricted.'
  ]
  writeFiles(repo.dir, { 'hooks/pre-receive': `#!/bin/sh\necho '${said.join('\n')}'\nexit 1\n` })
  chmodSync(join(repo.dir, 'hooks/pre-receive'), 0o755)
  expect(await errorOf(dir, create, env)).toMatch(
    /v1.0.1 - Cannot create ref due to creations being restricted.*ruleset.*immutable release.*Release-As/
  )
})

test('a dirty work tree, or a commit that is not pushed, makes no tag', async () => {
  const { repo, dir, env } = await scene()
  commitFiles(dir, { local: 'one' })
  expect(await errorOf(dir, create, env)).toMatch(/missing necessary objects.*commit is pushed/)
  writeFiles(dir, { local: 'changed' })
  expect(await errorOf(dir, create, env)).toMatch(/work tree is dirty/)
  expect(git(repo.dir, ['tag'])).toBe('v1.0.0')
})

test('a host that is not the GitHub server never gets the token', async () => {
  const { repo } = await scene()
  server.settings.token = undefined
  expect(await outputsOf(newFolder(), { ...create, repo: repo.url })).toMatchObject({ 'tag-created': 'true' })
  expect(server.takeTraffic().requests.filter(({ headers }) => headers.authorization)).toEqual([])
})

test('an SSH origin on another host needs its HTTP address', async () => {
  const { repo } = await scene()
  git(repo.dir, ['remote', 'add', 'origin', 'git@forge.invalid:owner/name.git'])
  expect(await errorOf(repo.dir, create)).toMatch(/over HTTP.*Set repo to its HTTP\(S\) URL/)
})
