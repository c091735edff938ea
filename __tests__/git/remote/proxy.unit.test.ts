import { expect, test } from '@jest/globals'
import { entriesFromEnvironment } from '../../../src/git/formats/config-parameters.js'
import { proxyFor } from '../../../src/git/remote/proxy.js'
import { Config } from '../../../src/git/repository/config.js'
import { originOf } from '../../../src/git/repository/repository.js'

const HOME = 'https://git.corp.test/owner/name'
const API = 'https://api.corp.test/repos'

function choose(env, settings = {}, { url = HOME, service = 'git', address = {} } = {}) {
  const entries = Object.entries(settings).map(([key, value]) => ({ key, value }))
  const config = new Config([...entries, ...entriesFromEnvironment(env, () => {})])
  return proxyFor(new URL(url), service, {
    env,
    git: {
      entries: config.entries,
      originName: originOf({ config })?.name,
      address: { url: HOME, isOrigin: true, ...address }
    }
  })
}

test.each([
  ['corp.test', 'git.corp.test', true],
  ['.corp.test', 'git.corp.test', true],
  ['*.CORP.test', 'git.corp.test', true],
  ['corp.test.', 'git.corp.test', true],
  ['git.corp.test:443', 'git.corp.test', true],
  ['*', 'git.corp.test', true],
  ['git.corp.test:8443', 'git.corp.test', false],
  ['orp.test', 'git.corp.test', false],
  ['', 'git.corp.test', false],
  ['', '127.0.0.1', false],
  ['a, 10.0.0.0/8', '10.200.0.1', true],
  ['10.0.0.0/9', '10.200.0.1', false],
  ['10.0.0.0/33,10.0.0.0/x,::/0,0.1', '10.0.0.1', false],
  ['10.0.0.1:443', '10.0.0.1', true],
  ['127.0.0.0/8', 'localhost', false],
  ['fd00::/8', '[fd12::1]', true],
  ['fd00::/16', '[fd12::1]', false],
  ['0:0::1', '[::1]', true],
  ['[::1]:443', '[::1]', true]
])('NO_PROXY=%s exempts %s: %s', (NO_PROXY, host, isExempt) => {
  expect(choose({ NO_PROXY, https_proxy: 'proxy:1' }, {}, { url: `https://${host}/` })?.url).toBe(
    isExempt ? undefined : 'http://proxy:1'
  )
})

const onHost = 'http.https://git.corp.test.proxy'
const withUser = 'http.https://me@git.corp.test.proxy'
test.each(
  [
    [undefined, { http_proxy: 'b' }, {}],
    ['a', { ALL_PROXY: 'b', all_proxy: 'a' }, {}],
    ['a', { HTTPS_PROXY: 'a', all_proxy: 'b' }, {}],
    ['a', { https_proxy: '', HTTPS_PROXY: 'a' }, {}],
    [undefined, { https_proxy: '', all_proxy: 'b' }, {}],
    ['a', { https_proxy: 'b' }, { 'http.proxy': 'a' }],
    [undefined, { https_proxy: 'b' }, { 'http.proxy': '' }],
    [undefined, { no_proxy: 'corp.test' }, { 'http.proxy': 'socks5://b' }],
    ['a', {}, { [onHost]: 'a', 'http.proxy': 'b' }],
    ['a', {}, { [`http.${HOME}.proxy`]: 'a', [onHost]: 'b' }],
    ['a', {}, { [onHost]: 'a', 'http.https://*.corp.test/owner.proxy': 'b', [withUser]: 'b' }],
    ['a', {}, { [withUser]: 'a', [onHost]: 'b' }, { address: { credentials: 'me:pw' } }],
    ['a', {}, { 'remote.origin.url': HOME, 'remote.origin.proxy': 'a', [onHost]: 'b' }],
    ['a', {}, { 'remote.only.url': HOME, 'remote.only.proxy': 'a' }],
    [
      undefined,
      {},
      { 'remote.origin.url': HOME, 'remote.origin.proxy': 'b' },
      { address: { isOrigin: false } }
    ],
    ['a', { GIT_CONFIG_PARAMETERS: "'x.y'='it'\\''s' 'x.z'= 'HTTP.Proxy'='a'" }, { 'http.proxy': 'b' }],
    ['a', { GIT_CONFIG_PARAMETERS: "'http.proxy=a'" }, {}],
    ['a', {}, { [onHost]: 'a', 'http.https://moved.test.proxy': 'b' }, { url: 'https://moved.test' }],
    ['a', {}, { [onHost]: 'a' }, { url: API, service: 'api' }],
    ['a', {}, { 'http.https://api.corp.test.proxy': 'a', [onHost]: 'b' }, { url: API, service: 'api' }]
  ].map(([host, env, settings, request]) => [host, env, settings, request])
)('takes %s from %j and %j, for %j', (host, env, settings, request) => {
  expect(choose(env, settings, request)?.url).toBe(host && `http://${host}:1080`)
})

const basic = (text) => `Basic ${Buffer.from(text).toString('base64')}`
test.each([
  ['proxy', { url: 'http://proxy:1080', fallbackUrl: 'http://proxy:80' }],
  ['HTTP://proxy:80/', { url: 'http://proxy:80' }],
  ['https://[::1]', { url: 'https://[::1]:443' }],
  ['me:p%40%C3%A9%@proxy:1', { url: 'http://proxy:1', authorization: basic('me:p@é%') }],
  ['http://me:12/#@3@proxy:1', { url: 'http://proxy:1', authorization: basic('me:12/#@3') }]
])('reads %s', (https_proxy, proxy) => {
  expect(choose({ https_proxy })).toEqual({ ...proxy, settingName: 'https_proxy' })
})

test.each([
  ['socks5h://me:secret@proxy:1', "all_proxy names the SOCKS proxy 'socks5h://proxy:1'"],
  ['ftp://me:secret@proxy:1', 'the proxy in all_proxy is not'],
  ['http://me:secret', 'the proxy in all_proxy is not']
])('refuses %s', (all_proxy, problem) => {
  expect(() => choose({ all_proxy })).toThrow(problem)
  expect(() => choose({ all_proxy })).not.toThrow('secret')
})
