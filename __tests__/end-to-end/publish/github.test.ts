import { afterAll, afterEach, describe, expect, test } from '@jest/globals'
import { readWorkflow } from '../../../src/ci/workflow.js'
import { serveApi } from '../../support/api-server.js'
import { git, gitOnline } from '../../support/git.js'
import { annotated, branch, graphOf, HOUR, lightweight, line, START } from '../../support/history.js'
import { startHosting } from '../../support/hosting.js'
import { errorOf, outputsOf, runAction } from '../../support/product.js'
import { serveProxy } from '../../support/proxy.js'
import { commitFiles, newFolder, writeFiles } from '../../support/scratch.js'

const token = 'ghs_releaser'
const { root, host } = await startHosting({ token })
const api = await serveApi(root, { token })
afterAll(api.close)
afterEach(() => {
  Object.assign(api.settings, {
    token,
    readOnly: false,
    verification: undefined,
    before: undefined,
    after: undefined
  })
  api.calls.length = 0
})

const create = { token, 'create-tag': true }
async function scene(history = line(3, [annotated('v1.0.0', 0)])) {
  const repo = host(history)
  return {
    repo,
    dir: await repo.checkOut(),
    env: { ...repo.env, GITHUB_API_URL: api.url },
    sha: repo.ids.at(-1)
  }
}
const isRefCreation = ({ method, path }) => method === 'POST' && path.endsWith('/refs')

describe('create-tag', () => {
  test.each([
    ['lightweight', '', 'commit'],
    ['annotated', 'Release "one"\n\n::error::$(id) {version}', 'tag']
  ])('%s: every output describes the commit as tagged, as a rerun does', async (_, message, type) => {
    const { repo, dir, env, sha } = await scene()
    const inputs = { ...create, bump: 'minor', 'tag-message': message }
    const { json, ...first } = await outputsOf(dir, inputs, env)
    expect(JSON.parse(json)).toMatchObject({
      describe: 'v1.1.0',
      version: '1.1.0',
      'is-release': true,
      'previous-tag': 'v1.0.0',
      'tag-created': true,
      'tag-message': message
    })
    expect([git(repo.dir, ['cat-file', '-t', 'v1.1.0']), git(repo.dir, ['rev-parse', 'v1.1.0^{}'])]).toEqual([
      type,
      sha
    ])
    const base = `/repos/${repo.name}/git`
    expect(api.calls.splice(0)).toEqual([
      ...(message
        ? [
            {
              method: 'POST',
              path: `${base}/tags`,
              body: { tag: 'v1.1.0', message, object: sha, type: 'commit' }
            }
          ]
        : []),
      {
        method: 'POST',
        path: `${base}/refs`,
        body: { ref: 'refs/tags/v1.1.0', sha: git(repo.dir, ['rev-parse', 'v1.1.0']) }
      }
    ])
    expect(await outputsOf(dir, inputs, env)).toMatchObject({ ...first, 'tag-created': 'false' })
    expect(api.calls).toEqual([])
  })

  test('a race: the same tag on the same commit is no failure; on another branch it is, and nothing moves', async () => {
    const { repo, dir, env } = await scene(graphOf([[], 'v1.0.0'], [[0]], [[0]]))
    const raceWith = (...args) =>
      (api.settings.before = (call) => isRefCreation(call) && git(repo.dir, ['tag', ...args]))
    raceWith('-m', 'theirs', 'v1.0.1', 'main')
    expect(await outputsOf(dir, create, env)).toMatchObject({
      version: '1.0.1',
      'tag-created': 'false',
      'tag-message': 'theirs'
    })
    git(repo.dir, ['tag', '-d', 'v1.0.1'])
    raceWith('v1.0.1', repo.ids[1])
    expect(await errorOf(dir, { ...create, base: 'reachable' }, env)).toMatch(
      `'v1.0.1' already exists on another commit, ${repo.ids[1]}`
    )
    expect(git(repo.dir, ['rev-parse', 'v1.0.1'])).toBe(repo.ids[1])
    expect(api.calls.every(({ method }) => method === 'GET' || method === 'POST')).toBe(true)
  })

  test('a tag counts as created although the answer is lost after it was made', async () => {
    const { dir, env } = await scene()
    api.settings.after = (call, reply) => api.calls.length === 1 && reply(502, { message: 'Server Error' })
    expect(await outputsOf(dir, create, env)).toMatchObject({ version: '1.0.1', 'tag-created': 'true' })
  })

  test('with checkout-refs, git sees the new tag', async () => {
    const { dir, env } = await scene()
    await outputsOf(dir, { ...create, 'tag-message': 'new', 'checkout-refs': true }, env)
    expect(git(dir, ['describe'])).toBe('v1.0.1')
    git(dir, ['fsck'])
  })

  test('does nothing when there is nothing to release', async () => {
    const { dir, env } = await scene(line(['start', 'docs: a'], [annotated('v1.0.0', 0)]))
    expect(await outputsOf(dir, { ...create, bump: 'auto' }, env)).toMatchObject({
      'tag-created': 'false',
      bump: 'none'
    })
    expect(api.calls).toEqual([])
  })

  test("refuses a dirty tree, a pull request's merge commit, an invalid name, and a tag it would not see", async () => {
    const { repo, dir, env, sha } = await scene()
    expect(await errorOf(dir, create, { ...env, GITHUB_REF: 'refs/pull/3/merge', GITHUB_SHA: sha })).toMatch(
      /pull request/
    )
    expect(
      await errorOf(await repo.checkOut('main', { ref: 'refs/remotes/pull/3/merge' }), create, env)
    ).toMatch(/pull request/)
    for (const prefix of ['a b/', 'a..', '-x']) {
      expect(await errorOf(dir, { ...create, prefix }, env)).toMatch(/invalid ref name/)
    }
    expect(await errorOf(dir, { ...create, tags: false }, env)).toMatch(
      /would ignore it, as it is lightweight/
    )
    expect(await errorOf(dir, { ...create, match: 'v1.0.*', bump: 'major' }, env)).toMatch(/would ignore it/)
    writeFiles(dir, { 'd0/f0': 'edited' })
    expect(await errorOf(dir, create, env)).toMatch(/dirty: 'd0\/f0'/)
    expect(api.calls).toEqual([])
  })

  test("refuses a merge queue's commit, but not the same commit once it has landed", async () => {
    const { repo, env, sha } = await scene()
    const queue = 'gh-readonly-queue/main/pr-7-abc'
    const dir = await repo.checkOut('main', { ref: `refs/remotes/origin/${queue}` })
    expect(
      await errorOf(dir, create, { ...env, GITHUB_REF: `refs/heads/${queue}`, GITHUB_SHA: sha })
    ).toMatch(/merge queue/)
    expect(
      await outputsOf(dir, create, { ...env, GITHUB_REF: 'refs/heads/main', GITHUB_SHA: sha })
    ).toMatchObject({ 'tag-created': 'true' })
  })

  test("goes by the remote's tags on a reused runner, and at a terminal", async () => {
    const { repo, env } = await scene(line(3, [annotated('v1.0.0', 0), annotated('v2.0.0', 1)]))
    const dir = await repo.checkOut('main', { depth: 50, refspecs: ['+refs/tags/v1.0.0:refs/tags/v1.0.0'] })
    expect(await outputsOf(dir, create, { ...env, GITHUB_REPOSITORY: '' })).toMatchObject({
      'version-tag': 'v2.0.1'
    })
  })

  test.each([
    ['v1.1.0', {}],
    ['v1.0.1', {}],
    ['v1.0.1-rc.0', { prerelease: 'rc' }]
  ])(
    'a run whose commit is already in the newer release %s succeeds and makes no tag',
    async (release, inputs) => {
      const { repo, env } = await scene(line(40, [annotated('v1.0.0', 0), annotated(release, 38)]))
      expect(await runAction(await repo.checkOut('main~30'), { ...create, ...inputs }, env)).toMatchObject({
        outputs: { 'tag-created': 'false', 'is-release': 'false', bump: 'none', 'version-distance': '9' },
        log: expect.stringContaining(`the commit is already in '${release}'`),
        warnings: []
      })
      expect(api.calls).toEqual([])
    }
  )

  test('a run makes no tag if a newer commit is released while it runs', async () => {
    const { repo, env } = await scene()
    api.settings.before = (call) => isRefCreation(call) && git(repo.dir, ['tag', 'v1.0.1', 'main'])
    expect(await runAction(await repo.checkOut('main~1'), create, env)).toMatchObject({
      outputs: { 'tag-created': 'false' },
      log: expect.stringContaining("already in 'v1.0.1'")
    })
  })

  test('bump: release promotes the release candidate that triggered the run, and a rerun agrees', async () => {
    const { dir, env } = await scene(
      line(['start', 'feat: a'], [annotated('v1.0.0', 0), annotated('v1.1.0-rc.2', 1)])
    )
    const promote = () =>
      outputsOf(
        dir,
        { ...create, bump: 'release', notes: true },
        { ...env, GITHUB_REF: 'refs/tags/v1.1.0-rc.2' }
      )
    const promoted = {
      version: '1.1.0',
      'is-latest': 'true',
      notes: expect.stringMatching(/Features.*v1.0.0...v1.1.0/s)
    }
    expect(await promote()).toMatchObject({ ...promoted, 'tag-created': 'true' })
    expect(await promote()).toMatchObject({ ...promoted, 'tag-created': 'false' })
  })

  test('a backport is released although main has a newer release', async () => {
    const commits = [[], [0], [0], [1]].map((parents, index) => [START + index * HOUR, parents])
    const { repo, env } = await scene({
      commits,
      refs: [branch('main', 3), branch('old', 2), annotated('v1.0.0', 0), annotated('v2.0.0', 3)]
    })
    expect(await outputsOf(await repo.checkOut('old'), create, env)).toMatchObject({
      'tag-created': 'true',
      'docker-tags': '1.0.1\n1.0\n1'
    })
  })

  test('a tag that exists and does not show yet is asked for again; each call names the API version', async () => {
    const { repo, dir, env } = await scene()
    api.settings.before = (call, reply) =>
      isRefCreation(call)
        ? git(repo.dir, ['tag', 'v1.0.1', 'main'])
        : api.calls.length < 4 && reply(404, { message: 'Not Found' })
    expect(await outputsOf(dir, create, env)).toMatchObject({ version: '1.0.1', 'tag-created': 'false' })
    expect(api.versions).toEqual(new Set(['2022-11-28']))
  })

  test('a 403 for a commit behind a change to a workflow is not blamed on contents: write', async () => {
    const { repo, env } = await scene(
      line(['a', 'b', ['c', '.github/workflows/ci.yml'], 'd'], [annotated('v1.0.0', 0)])
    )
    api.settings.readOnly = true
    const behind = await errorOf(await repo.checkOut('main~2'), create, env)
    expect(behind).toMatch(/HTTP 403.*workflows permission/)
    expect(behind).not.toContain('contents: write')
    expect(await errorOf(await repo.checkOut('main~1'), create, env)).toContain('contents: write')
  })

  test.each([
    ['https://github.com', 'https://api.github.com'],
    ['https://acme.ghe.com', 'https://api.acme.ghe.com'],
    ['https://git.acme.test', 'https://git.acme.test/api/v3']
  ])('the API of %s is at %s', (GITHUB_SERVER_URL, apiUrl) => {
    expect(readWorkflow({ env: { GITHUB_SERVER_URL } })).toMatchObject({ apiUrl })
  })

  test('the API is reached through the proxy, follows a renamed repository, and may be down', async () => {
    const { repo, dir, env } = await scene()
    expect(await errorOf(dir, create, repo.env)).toMatch(
      /cannot create the tag 'v1.0.1': the connection.*ECONNREFUSED/
    )
    const proxy = await serveProxy()
    api.settings.before = (call, reply) =>
      api.calls.length === 1 && reply(307, {}, { location: `/api/v3${call.path}` })
    const outputs = await outputsOf(dir, create, { ...env, HTTP_PROXY: proxy.url }).finally(proxy.close)
    // Three requests complete the checkout, and two list the tags again once ours is made.
    expect([outputs['tag-created'], proxy.seen.length]).toEqual(['true', 3 + 2 + api.calls.length])
  })

  test("each of GitHub's refusals is reported with its status and its words", async () => {
    const { dir, env } = await scene()
    api.settings.readOnly = true
    expect(await errorOf(dir, create, env)).toMatch(
      /HTTP 403 'Resource not accessible by integration'.*permissions: contents: write/
    )
    api.settings.token = 'other'
    expect(await errorOf(dir, create, env)).toMatch(/HTTP 401 'Bad credentials'/)
    Object.assign(api.settings, {
      token,
      readOnly: false,
      before: (_, reply) => reply(404, { message: `Not Found ${token}` })
    })
    expect(await errorOf(dir, create, env)).toMatch(/HTTP 404 'Not Found \*\*\*'.*contents: write/)
    api.settings.before = undefined
    commitFiles(dir)
    expect(await errorOf(dir, create, env)).toMatch(/HTTP 422 'Object does not exist'.*commit is pushed/)
  })

  test('whole history does not stand in for tags that could not be listed', async () => {
    const { repo, env } = await scene()
    const dir = await repo.checkOut('main', { depth: 0 })
    api.settings.token = 'api-only'
    expect(await errorOf(dir, { ...create, token: 'api-only' }, env)).toMatch(/HTTP 401/)
    expect(api.calls).toEqual([])
  })

  test('rate limits: a short wait is sat out, and a long one is reported', async () => {
    const { dir, env } = await scene()
    const spent = {
      'x-ratelimit-remaining': '0',
      'x-ratelimit-reset': String(Math.floor(Date.now() / 1000) + 1800)
    }
    api.settings.before = (_, reply) => reply(403, { message: 'API rate limit exceeded' }, spent)
    const error = await errorOf(dir, create, env)
    expect(error).toMatch(/rate limit.*again in 1\d{3} seconds/)
    expect(error).not.toContain('permissions')
    api.settings.before = (_, reply) => reply(403, { message: 'You have exceeded a secondary rate limit.' })
    expect(await errorOf(dir, create, env)).toMatch(/rate limit.*in a few minutes/)
    api.settings.before = (_, reply) =>
      api.calls.length === 3 &&
      reply(429, { message: 'You have exceeded a secondary rate limit.' }, { 'retry-after': '1' })
    expect(await runAction(dir, create, env)).toMatchObject({
      outputs: { 'tag-created': 'true' },
      log: expect.stringContaining('trying again in 1.0 s')
    })
  })

  test('a repository on another server gets a push, so the token stays at home', async () => {
    const { repo } = await scene()
    const inputs = { ...create, token: 'at-home', repo: repo.url.replace('//', `//x:${token}@`) }
    expect(await outputsOf(newFolder(), inputs, { GITHUB_API_URL: api.url })).toMatchObject({
      'tag-created': 'true'
    })
    expect(api.calls).toEqual([])
  })
})

test('verify-tag accepts only a version tag that GitHub has verified', async () => {
  const message = 'signed\n-----BEGIN PGP SIGNATURE-----\nx\n-----END PGP SIGNATURE-----'
  const { dir, env } = await scene(
    line(4, [lightweight('v1.0.0', 1), annotated('v2.0.0', 2), annotated('v3.0.0', 3, { message })])
  )
  const verify = (revision) => [dir, { token, 'verify-tag': true, 'commit-ish': revision }, env]
  api.settings.verification = { verified: true, reason: 'valid' }
  expect(await outputsOf(...verify('HEAD'))).toMatchObject({ version: '3.0.0' })
  api.settings.verification = { verified: false, reason: 'unknown_key' }
  expect(await errorOf(...verify('HEAD'))).toMatch(/'v3.0.0': 'unknown_key'/)
  expect(await errorOf(...verify('HEAD~1'))).toMatch(/'v2.0.0': 'unsigned'/)
  expect(await errorOf(...verify('HEAD~2'))).toMatch(/lightweight/)
  expect(await errorOf(...verify('HEAD~3'))).toMatch(/no version tag to verify/)
})

test('a monorepo of two packages releases three times, each from a fresh checkout', async () => {
  const { repo, env } = await scene(
    line(
      [
        ['start', 'api/a'],
        ['start', 'web/a']
      ],
      [lightweight('api/v1.0.0', 1), annotated('web/v0.1.0', 1)]
    )
  )
  const push = async (path, message) => {
    const dir = await repo.checkOut()
    commitFiles(dir, { [path]: message }, message)
    await gitOnline(dir, ['push', '--quiet', 'origin', 'main'])
  }
  const run = async (name, inputs = create) => {
    const outputs = await outputsOf(
      await repo.checkOut(),
      { token, ...inputs, prefix: `${name}/`, paths: name, bump: 'auto' },
      env
    )
    return `${outputs.version.split('+')[0]} changed=${outputs.changed} created=${outputs['tag-created']}`
  }

  await push('api/a', 'feat: more')
  expect(await run('api', {})).toBe('1.1.0-0.dev.1 changed=true created=false')
  expect([await run('api'), await run('web')]).toEqual([
    '1.1.0 changed=false created=true',
    '0.1.0 changed=false created=false'
  ])
  await push('web/a', 'feat!: other')
  expect([await run('api'), await run('web')]).toEqual([
    '1.1.0 changed=false created=false',
    '0.2.0 changed=false created=true'
  ])
  await push('api/b', 'fix: it')
  expect([await run('api'), await run('web')]).toEqual([
    '1.1.1 changed=false created=true',
    '0.2.0 changed=false created=false'
  ])
  expect(git(repo.dir, ['tag'])).toBe('api/v1.0.0\napi/v1.1.0\napi/v1.1.1\nweb/v0.1.0\nweb/v0.2.0')
})

test("Octokit and Node's HTTP stack are loaded only when they are needed", async () => {
  const { repo, dir, env } = await scene()
  const probe = `import { createRequire } from 'node:module'; import { readFileSync } from 'node:fs'
    process.on('exit', () => {
      const code = Object.keys(createRequire(process.execPath).cache).map((file) => readFileSync(file, 'utf8')).join()
      console.log('loaded:', [process.moduleLoadList.includes('NativeModule https') && 'https', code.includes('octokit-core') && 'octokit'].filter(Boolean).join())
    })`
  const loaded = async (...args) =>
    /^loaded: ?(.*)$/m.exec(
      (await runAction(...args, ['--import', `data:text/javascript,${encodeURIComponent(probe)}`])).log
    )[1]
  expect(await loaded(repo.dir, {}, {})).toBe('')
  expect(await loaded(dir, { token }, env)).toBe('https')
  expect(await loaded(dir, create, env)).toBe('https,octokit')
})
