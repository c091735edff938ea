import { join } from 'node:path'
import { afterAll, expect, test } from '@jest/globals'
import { serveApi } from '../../support/api-server.js'
import { serveGit } from '../../support/git-server.js'
import { git, gitOnline } from '../../support/git.js'
import { annotated, line } from '../../support/history.js'
import { startHosting } from '../../support/hosting.js'
import { errorOf, outputsOf } from '../../support/product.js'
import { makeCertificate, serveProxy } from '../../support/proxy.js'
import { newFolder, writeFiles } from '../../support/scratch.js'

const { root, server, host } = await startHosting()
const history = line(3, [annotated('v1.0.0', 0)])
const repo = host(history)
const { certificate, tls } = makeCertificate()
const secure = await serveGit(root, { tls })
const api = await serveApi(root, { token: 'ghs_token' })
const proxies = [await serveProxy(), await serveProxy()]
const [first, second] = proxies.map(({ url }) => url)
afterAll(() => [secure, api, ...proxies].forEach(({ close }) => close()))
const takeUse = () => proxies.map(({ seen }) => seen.splice(0).length > 0)
const create = { token: 'ghs_token', 'create-tag': true }

test.each([
  ['all_proxy', {}, { all_proxy: first }],
  ['a rule for the URL', { [`http.${server.url}.proxy`]: first, 'http.proxy': second }, {}],
  ["the remote's empty proxy", { 'remote.origin.proxy': '', 'http.proxy': first }, { http_proxy: second }],
  ['git -c', { 'http.proxy': first }, { GIT_CONFIG_PARAMETERS: `'http.proxy'='${second}'` }],
  ['a range', { 'http.proxy': first }, { no_proxy: '127.0.0.0/8' }]
])("git's choice of proxy: %s", async (_, settings, env) => {
  const dir = await repo.checkOut()
  for (const setting of Object.entries(settings)) git(dir, ['config', ...setting])
  await gitOnline(dir, ['ls-remote', 'origin'], env)
  const byGit = takeUse()
  expect(await outputsOf(dir, {}, { ...repo.env, ...env })).toMatchObject({ describe: repo.describe() })
  expect(takeUse()).toEqual(byGit)
})

test('with no checkout, the global config routes both git and the API', async () => {
  const home = newFolder()
  writeFiles(home, { config: `[http "${server.url}"]\nproxy = ${first}\n` })
  const env = { ...host(history).env, GITHUB_API_URL: api.url, GIT_CONFIG_GLOBAL: join(home, 'config') }
  server.takeTraffic()
  expect(await outputsOf(newFolder(), create, env)).toMatchObject({ 'tag-created': 'true' })
  expect(proxies[0].seen.splice(0)).toHaveLength(server.takeTraffic().requests.length + api.calls.length)
})

test.each([
  [407, 'git', { GITHUB_SERVER_URL: secure.url }],
  [403, 'git', { GITHUB_SERVER_URL: secure.url }],
  [403, 'the API', { GITHUB_API_URL: secure.url, http_proxy: '' }],
  [407, 'plain HTTP', {}],
  [403, 'plain HTTP', {}]
])("a proxy's %i for %s names the proxy, without its password", async (refusal, _, urls) => {
  const proxy = await serveProxy({ refusal })
  const value = proxy.url.replace('//', '//me:s%65cret@')
  const env = {
    ...host(history).env,
    NODE_EXTRA_CA_CERTS: certificate,
    https_proxy: value,
    http_proxy: value,
    ...urls
  }
  const error = await errorOf(newFolder(), create, env).finally(proxy.close)
  expect(error).toMatch(new RegExp(`the proxy ${proxy.url} \\(from https?_proxy\\) answered HTTP ${refusal}`))
  expect(error).not.toMatch(new RegExp(`cret|${btoa('me:secret')}`))
})

test('a SOCKS proxy is refused, and not bypassed', async () => {
  const dir = await repo.checkOut()
  server.takeTraffic()
  const env = { ...repo.env, all_proxy: first.replace('http', 'socks5') }
  expect(await errorOf(dir, {}, env)).toMatch(/all_proxy names the SOCKS proxy/)
  expect(server.takeTraffic().requests).toEqual([])
})
