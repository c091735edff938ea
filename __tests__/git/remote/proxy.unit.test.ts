import { expect, test } from '@jest/globals'
import { proxyFor } from '../../../src/git/remote/proxy.js'

test.each([
  ['corp.test', true],
  ['.corp.test', true],
  ['*.CORP.test', true],
  ['git.corp.test:443', true],
  ['*', true],
  ['git.corp.test:8443', false],
  ['orp.test', false],
  ['', false]
])('NO_PROXY=%s exempts git.corp.test: %s', (NO_PROXY, isExempt) => {
  expect(proxyFor(new URL('https://git.corp.test/'), { NO_PROXY, https_proxy: 'proxy:1' })).toBe(
    isExempt ? undefined : 'http://proxy:1'
  )
})
