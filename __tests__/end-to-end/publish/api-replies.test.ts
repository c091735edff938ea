import { afterAll, afterEach, expect, test } from '@jest/globals'
import { serveApi } from '../../support/api-server.js'
import { git } from '../../support/git.js'
import { annotated, line } from '../../support/history.js'
import { startHosting } from '../../support/hosting.js'
import { errorOf, runAction } from '../../support/product.js'
import { newFolder } from '../../support/scratch.js'

const token = 'ghs_replies'
const { root, host } = await startHosting({ token })
const api = await serveApi(root, { token })
afterAll(api.close)
afterEach(() => {
  Object.assign(api.settings, { before: undefined, after: undefined })
  api.calls.length = 0
})

function scene(inputs = {}, history = line(2, [annotated('v1.0.0', 0)])) {
  const repo = host(history)
  return {
    run: [newFolder(), { token, 'create-tag': true, ...inputs }, { ...repo.env, GITHUB_API_URL: api.url }],
    tags: () => git(repo.dir, ['tag']).split('\n')
  }
}

test.each([
  ['a web page', 200, { 'content-type': 'text/html' }],
  ['a redirect to another origin', 302, { location: `http://localhost:${api.port}/login?t=${token}` }]
])('%s is not taken for a new tag', async (cause, status, headers) => {
  const { run, tags } = scene()
  api.settings.before = (_call, _reply, _request, response) =>
    response.writeHead(status, headers).end(`<p>Sign in, ${token}`)
  const error = await errorOf(...run)
  expect(error).toMatch(new RegExp(`cannot create the tag 'v1.0.1'.*${cause}.*GITHUB_API_URL`))
  expect(error).not.toContain(token)
  expect(tags()).toEqual(['v1.0.0'])
})

test('a write whose answer is cut short is confirmed by reading the ref', async () => {
  const { run, tags } = scene()
  api.settings.after = ({ method }, _reply, _request, response) =>
    method === 'POST' && response.writeHead(201, { 'content-type': 'application/json' }).end('{"ref":"re')
  expect((await runAction(...run)).outputs['tag-created']).toBe('true')
  expect(api.calls.map(({ method }) => method)).toEqual(['POST', 'GET'])
  expect(tags()).toContain('v1.0.1')
})

function packagesScene(count) {
  const names = Array.from({ length: count }, (_, index) => `p${index}`)
  const history = line(
    ['start', ...names.map((name) => ['fix: it', `${name}/f`])],
    names.map((name) => annotated(`${name}/v1.0.0`, 0))
  )
  return scene(
    { packages: names.map((name) => `${name}/ ${name}`).join('\n'), 'tag-message': 'New' },
    history
  )
}

test('an API version that has ended is named once in a run', async () => {
  const { run, tags } = packagesScene(2)
  api.settings.before = (_, reply, { headers }) =>
    'x-github-api-version' in headers && reply(410, { message: 'Gone' })
  expect((await runAction(...run)).outputs['tag-created']).toBe('true')
  expect([tags().length, api.calls.length]).toEqual([4, 5])
})

test('the writes of all packages are paced together', async () => {
  const { run, tags } = packagesScene(11)
  expect((await runAction(...run)).log).toContain('Further writes are sent')
  expect(tags()).toHaveLength(22)
})

test('a timeout, and a repository that is not ready, are tried again', async () => {
  const { run } = scene({ 'tag-message': 'New' })
  const faults = { 1: [408, { message: 'Timeout' }], 3: [409, { message: 'Git Repository is empty.' }] }
  api.settings.before = (_, reply) => api.calls.length in faults && reply(...faults[api.calls.length])
  expect((await runAction(...run)).outputs['tag-created']).toBe('true')
})
