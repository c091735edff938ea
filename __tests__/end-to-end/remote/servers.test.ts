// Servers that are slow, old or not git.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { serveGit } from '../../support/git-server.js'
import { git } from '../../support/git.js'
import { annotated, line } from '../../support/history.js'
import { MERGED, startHosting } from '../../support/hosting.js'
import { errorOf, outputsOf, runAction } from '../../support/product.js'
import { testWith } from '../../support/programs.js'
import { makeCertificate, serveProxy } from '../../support/proxy.js'
import { commitFiles, newFolder, workTree } from '../../support/scratch.js'

const { root, server, host } = await startHosting()
const repo = host(MERGED)
const right = { outputs: { describe: repo.describe() } }

test('7 s of silence, before a reply or within one, are within the timeout; also through a proxy', async () => {
  const { certificate, tls } = makeCertificate()
  const proxy = await serveProxy()
  const pausingAfter = (bytes) => (reply, request, response) => {
    if (!request.text.includes('ls-refs')) return reply
    if (bytes) response.write(reply.subarray(0, bytes))
    return void setTimeout(() => response.end(reply.subarray(bytes)), 7000)
  }
  const cases = [0, 20].flatMap((bytes) =>
    [undefined, tls].flatMap((tls) =>
      [{}, { HTTP_PROXY: proxy.url, HTTPS_PROXY: proxy.url }].map((env) => ({ bytes, tls, env }))
    )
  )
  const runs = await Promise.all(
    cases.map(async ({ bytes, tls, env }) => {
      const slow = await serveGit(root, { tls, rewrite: pausingAfter(bytes) })
      return runAction(
        newFolder(),
        { repo: `${slow.url}/${repo.name}` },
        { ...env, NODE_EXTRA_CA_CERTS: certificate }
      ).finally(slow.close)
    })
  ).finally(proxy.close)
  for (const run of runs) {
    expect(run).toMatchObject({ ...right, log: expect.not.stringContaining('trying again') })
  }
})

test.each([
  [[]],
  [['no-progress', 'include-tag', 'ofs-delta']],
  [['side-band-64k']],
  [['side-band', 'side-band-64k', 'thin-pack']]
])('protocol 0 asks only for what is offered, and for what git would; without %j', async (hidden) => {
  const dir = await repo.checkOut()
  const hide = (text) =>
    text.replace(/[\w-]+/g, (word) => (hidden.includes(word) ? 'x'.repeat(word.length) : word))
  server.settings.v2 = false
  server.settings.rewrite = (reply, { method }) =>
    method === 'GET' ? Buffer.from(hide(reply.toString())) : reply
  expect(await runAction(dir)).toMatchObject({ ...right, warnings: [] })
  const request = server.takeTraffic().requests.find(({ text }) => /^\w{4}want /.test(text))
  const asked = /want \w+ (.*)/.exec(request.text)[1].split(' ')
  const isAsked = (name) => asked.includes(name)
  expect(hidden.filter(isAsked)).toEqual([])
  expect(
    ['multi_ack_detailed', 'thin-pack'].filter((name) => !isAsked(name) && !hidden.includes(name))
  ).toEqual([])
})

test('a thin pack is completed, and git can use it', async () => {
  const text = Array.from({ length: 500 }, (_, index) => `line ${index}\n`).join('')
  const tree = workTree({ file: text })
  for (const count of [1, 2, 3]) commitFiles(tree, { file: text + count })
  git(tree, ['tag', 'v2.0.0'])
  git(root, ['clone', '--quiet', '--bare', tree, 'owner/thin.git'])
  const dir = newFolder()
  git(dir, ['init', '--quiet'])
  git(dir, ['pull', '--quiet', '--no-tags', tree, git(tree, ['rev-parse', 'HEAD~3'])])
  git(dir, ['remote', 'add', 'origin', `${server.url}/owner/thin`])
  Object.assign(server.settings, { v2: false, filter: false })
  await outputsOf(dir, { 'checkout-refs': true })
  git(dir, ['fsck', '--strict'])
  expect(git(dir, ['show', 'v2.0.0~1:file'], { env: { GIT_ALLOW_PROTOCOL: 'none' } })).toBe(`${text}2`)
})

test.each([true, false])(
  'a shallow server answers as far as its history goes; protocol 2: %s',
  async (v2) => {
    const whole = host(line(30, [annotated('v1.0.0', 0), annotated('v2.0.0', 27)]))
    git(root, ['clone', '--quiet', '--bare', '--depth=5', `file://${whole.dir}`, `${whole.name}-cut.git`])
    server.settings.v2 = v2
    const inputs = { repo: `${whole.url}-cut` }
    expect(await outputsOf(newFolder(), inputs)).toMatchObject({ describe: whole.describe() })
    expect(await errorOf(newFolder(), { ...inputs, match: 'v1*' })).toMatch(
      /history is cut off.*itself shallow/
    )
  }
)

const DULWICH = `
import sys
from wsgiref.simple_server import make_server
from dulwich.repo import Repo
from dulwich.server import DictBackend
from dulwich.web import make_wsgi_chain, WSGIRequestHandlerLogger, WSGIServerLogger
app = make_wsgi_chain(DictBackend({'/r': Repo(sys.argv[1])}))
server = make_server('127.0.0.1', 0, app, handler_class=WSGIRequestHandlerLogger, server_class=WSGIServerLogger)
print(server.server_port, flush=True)
server.serve_forever()`

testWith('/usr/bin/python3', ['-c', 'import dulwich'])("dulwich's server", async () => {
  const python = spawn('/usr/bin/python3', ['-c', DULWICH, join(root, `${repo.name}.git`)], {
    stdio: ['ignore', 'pipe', 'ignore']
  })
  try {
    const url = `http://127.0.0.1:${parseInt(await once(python.stdout, 'data'))}/r`
    const dir = await repo.checkOut()
    git(dir, ['remote', 'set-url', 'origin', url])
    expect(await runAction(newFolder(), { repo: url })).toMatchObject(right)
    expect(await runAction(dir, { 'checkout-refs': true })).toMatchObject(right)
    expect(git(dir, ['describe', '--tags'])).toBe(repo.describe())
  } finally {
    python.kill()
  }
})
