import { afterAll, describe, expect, test } from '@jest/globals'
import { serveGit } from '../../support/git-server.js'
import { git } from '../../support/git.js'
import { MERGED, startHosting } from '../../support/hosting.js'
import { errorOf, milepost, runAction } from '../../support/product.js'
import { makeCertificate, serveProxy } from '../../support/proxy.js'
import { newFolder } from '../../support/scratch.js'

const token = 'ghs_topsecret'
const { root, server, host } = await startHosting()
const repo = host(MERGED)
const elsewhere = await serveGit(root)
afterAll(elsewhere.close)

const authorizationsAt = (site) =>
  new Set(site.takeTraffic().requests.map(({ headers }) => headers.authorization))
const basic = (credentials) => `Basic ${Buffer.from(credentials).toString('base64')}`
const right = { outputs: { describe: repo.describe() } }

test("the token goes to the GitHub server, and not to another repo's", async () => {
  expect(await runAction(newFolder(), { token }, repo.env)).toMatchObject(right)
  expect(authorizationsAt(server)).toEqual(new Set([basic(`x-access-token:${token}`)]))
  expect(
    await runAction(newFolder(), { token, repo: `${elsewhere.url}/${repo.name}` }, repo.env)
  ).toMatchObject(right)
  expect(authorizationsAt(elsewhere)).toEqual(new Set([undefined]))
})

test.each(['GITHUB_TOKEN', 'GH_TOKEN'])('the command reads %s', async (name) => {
  server.settings.token = token
  expect(
    (await milepost(newFolder(), ['--output=describe'], { ...repo.env, [name]: token })).stdout.trim()
  ).toBe(repo.describe())
})

test('a redirect keeps the token on the server, and drops it elsewhere', async () => {
  const redirectTo = (origin) => (request, response) =>
    request.url.startsWith('/owner/old') &&
    response.writeHead(301, { Location: origin + request.url.replace('owner/old', repo.name) }).end()
  Object.assign(server.settings, { token, before: redirectTo('') })
  expect(await runAction(newFolder(), { token, repo: 'owner/old' }, repo.env)).toMatchObject(right)
  server.settings.before = redirectTo(elsewhere.url)
  expect(await runAction(newFolder(), { token, repo: 'owner/old' }, repo.env)).toMatchObject(right)
  expect(authorizationsAt(elsewhere)).toEqual(new Set([undefined]))
  server.settings.before = (request, response) => response.writeHead(302, { Location: request.url }).end()
  expect(await errorOf(newFolder(), { token }, repo.env)).toMatch(/redirects to/)
})

test('credentials in a URL are used, and reach no log', async () => {
  server.settings.token = 'p@ss/word'
  const dir = await repo.checkOut()
  const withUser = (password, name = repo.name) =>
    `${server.url.replace('//', `//user:${password}@`)}/${name}`
  git(dir, ['remote', 'set-url', 'origin', withUser('p%40ss%2Fword')])
  const runs = [await runAction(dir), await runAction(newFolder(), { repo: withUser('p%40ss%2Fword') })]
  for (const run of runs) expect(run).toMatchObject(right)
  for (const bad of [
    withUser('wrongword'),
    withUser('p@ss/word'),
    withUser('1/word'),
    withUser('1?word'),
    withUser('1#word'),
    'ftp://user:word@host/x'
  ]) {
    runs.push(await runAction(newFolder(), { repo: bad }))
    expect(runs.at(-1).errors).toEqual([expect.stringMatching(/HTTP 401|not a repository's address/)])
  }
  for (const run of runs) expect(run.log + run.summary).not.toContain('word')
})

test('a server that echoes the token does not get it into the log', async () => {
  server.settings.before = (request, response) =>
    response.writeHead(400).end(`bad ${request.headers.authorization} ${token}`)
  const error = await errorOf(newFolder(), { token }, repo.env)
  expect(error).toContain('bad Basic *** ***')
})

describe("the header in git's config", () => {
  const header = `AUTHORIZATION: ${basic(`x:${token}`)}`
  const describeIn = (dir, env, ...flags) => milepost(dir, ['describe', '--tags', ...flags], env)

  test('is sent where there is no token for that host, and never beside one', async () => {
    server.settings.token = token
    const dir = await repo.checkOut()
    for (const env of [{}, { GITHUB_TOKEN: 'for-another-host' }, { ...repo.env, GITHUB_TOKEN: token }]) {
      expect((await describeIn(dir, env)).stdout.trim()).toBe(repo.describe())
      expect([...authorizationsAt(server)].map((value) => value.replace('basic', 'Basic'))).toEqual([
        basic(`x-access-token:${token}`)
      ])
    }
  })

  test.each(
    [
      [`http.${repo.url}.extraheader`, true],
      [`http.${server.url}/owner.extraheader`, true],
      ['http.extraheader', true],
      [`http.${server.url}/own.extraheader`, false],
      [`http.${repo.url}/deeper.extraheader`, false],
      [`http.${server.url.replace('http', 'https')}.extraheader`, false],
      [`http.${elsewhere.url}.extraheader`, false]
    ].map(([key, applies], row) => [row, key, applies])
  )('row %d goes to its own URL only', async (_, key, applies) => {
    const dir = await repo.checkOut()
    git(dir, ['config', key, header])
    await describeIn(dir, {})
    expect(authorizationsAt(server)).toEqual(new Set([applies ? basic(`x:${token}`) : undefined]))
    if (!applies) return
    await describeIn(dir, {}, `--repo=${elsewhere.url}/${repo.name}`)
    expect(authorizationsAt(elsewhere)).toEqual(new Set([undefined]))
  })

  test('does not follow a redirect to another host, and reaches no log', async () => {
    const dir = await repo.checkOut()
    git(dir, ['config', 'http.extraheader', header])
    server.settings.before = (request, response) =>
      response.writeHead(301, { Location: elsewhere.url + request.url }).end()
    expect((await describeIn(dir, {})).stdout.trim()).toBe(repo.describe())
    expect(authorizationsAt(elsewhere)).toEqual(new Set([undefined]))
    server.settings.before = (request, response) =>
      response.writeHead(403).end(`${request.headers.authorization} ${token}`)
    expect((await describeIn(dir, {})).stderr).toContain("'Basic *** ***'")
  })
})

test('a refused token from the environment is left out once; one from the input is not', async () => {
  server.settings.before = (request, response) =>
    request.headers.authorization && response.writeHead(401).end()
  expect(await runAction(newFolder(), {}, { ...repo.env, GH_TOKEN: 'expired' })).toMatchObject(right)
  const discoveries = server.takeTraffic().requests.filter(({ text }) => !text)
  expect(discoveries.map(({ headers }) => 'authorization' in headers)).toEqual([true, false])
  expect(await errorOf(newFolder(), { token: 'expired' }, repo.env)).toMatch(/HTTP 401.*the token was sent/)
})

describe('proxies', () => {
  const { certificate, tls } = makeCertificate()

  test('HTTPS_PROXY tunnels, HTTP_PROXY forwards, and NO_PROXY goes round', async () => {
    const secure = await serveGit(root, {
      token,
      tls
    })
    const proxy = await serveProxy()
    const { seen } = proxy
    try {
      const env = {
        ...repo.env,
        GITHUB_SERVER_URL: secure.url,
        HTTPS_PROXY: proxy.url.replace('//', '//me:pw@')
      }
      expect(await errorOf(newFolder(), { token }, env)).toMatch(/certificate.*NODE_EXTRA_CA_CERTS/)
      env.NODE_EXTRA_CA_CERTS = certificate
      expect(await runAction(newFolder(), { token }, env)).toMatchObject(right)
      expect(new Set(seen.splice(0))).toEqual(
        new Set([`CONNECT 127.0.0.1:${secure.port} ${basic('me:pw')} undefined`])
      )
      expect(await runAction(newFolder(), { token }, { ...env, NO_PROXY: 'other, 127.0.0.1' })).toMatchObject(
        right
      )
      expect(seen).toEqual([])
      expect(await runAction(newFolder(), {}, { ...repo.env, http_proxy: proxy.url })).toMatchObject(right)
      expect(new Set(seen)).toEqual(new Set(['GET', 'POST']))
    } finally {
      proxy.close()
      secure.close()
    }
  })
})
