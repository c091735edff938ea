import { describe, expect, test } from '@jest/globals'
import { serveGit } from '../../support/git-server.js'
import { git } from '../../support/git.js'
import { annotated, line } from '../../support/history.js'
import { startHosting } from '../../support/hosting.js'
import { packEntry, packOf } from '../../support/packs.js'
import { errorOf, milepost, runAction } from '../../support/product.js'
import { copyOf } from '../../support/scratch.js'

const { root, host } = await startHosting()
const repo = host(line(60, [annotated('v1.0.0', 2)]))
const checkout = await repo.checkOut()
const described = repo.describe()

const isFetch = (request) => request.text.includes('want ')
const STAGES = {
  discovery: (request) => request.method === 'GET',
  refs: (request) => request.text.includes('ls-refs'),
  fetch: isFetch
}
const packet = (bytes) =>
  Buffer.concat([Buffer.from((bytes.length + 4).toString(16).padStart(4, '0')), Buffer.from(bytes)])
const packReply = (pack) =>
  Buffer.concat([packet('packfile\n'), packet(Buffer.concat([Buffer.of(1), pack])), Buffer.from('0000')])

/** Cuts the minute of attempts to three seconds. */
const IMPATIENT = { MILEPOST_TIMEOUT: '1.2' }

/** Gives a test a server and a checkout of its own, so that the tests can wait for their retries side by side. */
async function withSite(body) {
  const server = await serveGit(root)
  const [dir, url] = [copyOf(checkout), `${server.url}/${repo.name}`]
  git(dir, ['remote', 'set-url', 'origin', url])
  const site = {
    server,
    dir,
    url,
    env: { ...repo.env, GITHUB_SERVER_URL: server.url },
    /** Answers the requests that `applies` picks, so many times. */
    intercept(applies, answer, times = Infinity) {
      server.settings.before = (request, response) =>
        applies(request) && times-- > 0 && (answer(response), true)
    },
    corrupt(applies, change, times = Infinity) {
      server.settings.rewrite = (reply, request, response) =>
        applies(request) && times-- > 0 ? change(reply, response) : reply
    },
    async expectRightAnswer(env) {
      const run = await runAction(dir, {}, env)
      expect(run).toMatchObject({ status: 0, outputs: { describe: described, 'version-distance': '57' } })
      return run
    }
  }
  await body(site).finally(server.close)
}
const testAtSite = (name, body) => test.concurrent(name, () => withSite(body))

describe.each(Object.keys(STAGES))('a passing fault at %s is retried', (stage) => {
  test.concurrent.each([
    ['HTTP 502', ({ intercept }) => intercept(STAGES[stage], (response) => response.writeHead(502).end(), 2)],
    [
      'a reset before the reply',
      ({ intercept }) => intercept(STAGES[stage], (response) => response.destroy(), 1)
    ],
    [
      'a reset within it',
      ({ corrupt }) =>
        corrupt(
          STAGES[stage],
          (reply, response) => void response.write(reply.subarray(0, 50), () => response.destroy()),
          1
        )
    ],
    [
      'a reply that ends within a line',
      ({ corrupt }) => corrupt(STAGES[stage], (reply) => reply.subarray(0, -30), 1)
    ],
    ['an empty reply', ({ corrupt }) => corrupt(STAGES[stage], () => Buffer.alloc(0), 1)],
    ['silence', ({ intercept }) => intercept(STAGES[stage], () => {}, 1)]
  ])('%s', (name, arrange) =>
    withSite(async (site) => {
      arrange(site)
      const run = await site.expectRightAnswer(name === 'silence' ? { MILEPOST_TIMEOUT: '1.5' } : {})
      expect(run.log).toContain('trying again')
      expect(run.warnings).toEqual([])
    })
  )
})

testAtSite('a list of refs that ends between two lines is not taken for whole', async ({ dir, corrupt }) => {
  corrupt(STAGES.refs, (reply) => reply.subarray(0, parseInt(reply.toString('latin1', 0, 4), 16)))
  expect(await errorOf(dir, {}, IMPATIENT)).toMatch(/cut short/)
})

testAtSite('a pack with a flipped bit is fetched again', async ({ corrupt, expectRightAnswer }) => {
  corrupt(
    isFetch,
    (reply) => Buffer.from(reply.map((byte, at) => (at === reply.length - 100 ? byte ^ 1 : byte))),
    1
  )
  expect((await expectRightAnswer()).log).toMatch(/incomplete or corrupt; trying again/)
})

testAtSite(
  '429 waits as long as Retry-After says, but not for ever',
  async ({ dir, intercept, expectRightAnswer }) => {
    intercept(isFetch, (response) => response.writeHead(429, { 'Retry-After': '1' }).end(), 1)
    expect((await expectRightAnswer()).log).toContain('trying again in 1.0 s')
    intercept(isFetch, (response) => response.writeHead(429, { 'Retry-After': '3600' }).end())
    expect(await errorOf(dir)).toMatch(/HTTP 429.*in 3600 seconds/)
  }
)

testAtSite(
  'faults that last end in an error, after a bounded number of requests',
  async ({ server, dir, intercept, corrupt }) => {
    intercept(isFetch, (response) => response.writeHead(503).end())
    expect(await errorOf(dir, {}, IMPATIENT)).toMatch(/HTTP 503/)
    expect(server.takeTraffic().requests.length).toBeLessThan(20)
    corrupt(isFetch, (reply, response) => void response.write(reply.subarray(0, 50)))
    server.settings.before = undefined
    expect(await errorOf(dir, {}, { MILEPOST_TIMEOUT: '1' })).toMatch(/timed out/)
  }
)

testAtSite(
  'a server under load is waited for, and the request stays small',
  async ({ server, intercept, expectRightAnswer }) => {
    const answers = [
      (response) => response.writeHead(503).end(),
      (response) => response.end(packet('ERR unable to handle this request due to load')),
      (response) => response.writeHead(500).end(),
      (response) => response.end(packet('ERR something odd')),
      (response) => response.end(packet('\x03too many concurrent requests'))
    ]
    intercept(isFetch, (response) => answers.shift()(response), answers.length)
    expect((await expectRightAnswer()).warnings).toEqual([])
    const fetches = server.takeTraffic().requests.filter(isFetch)
    expect(
      fetches.filter(({ text }) => !/(deepen|have ).*filter tree:0|filter tree:0.*have /s.test(text))
    ).toEqual([])
  }
)

testAtSite('a server that is not there is reported with its address', async ({ dir }) => {
  expect(await errorOf(dir, { repo: 'owner/name' })).toMatch(
    /connection to http:\/\/127.0.0.1:9 failed.*ECONNREFUSED/
  )
})

testAtSite('a round that brings nothing new stops the run', async ({ dir, corrupt }) => {
  corrupt(isFetch, () => packReply(packOf([])))
  expect(await errorOf(dir)).toMatch(/sent nothing new/)
})

test.concurrent.each([401, 403, 404])(
  'HTTP %d names the token and the permission, and is not retried',
  (status) =>
    withSite(async ({ server, dir, env, intercept }) => {
      intercept(
        () => true,
        (response) => response.writeHead(status).end()
      )
      expect(await errorOf(dir, { token: 'abcdef' }, env)).toMatch(
        new RegExp(`HTTP ${status}.*token.*permissions: contents: read`)
      )
      const sent = server.takeTraffic().requests.map(({ text }) => text)
      expect(sent).toEqual([...new Set(sent)])
      expect(sent.length).toBeLessThanOrEqual(3)
    })
)

testAtSite('a sign-in page is reported as not being a git server', async ({ dir, intercept }) => {
  intercept(
    () => true,
    (response) => response.end('<html>Sign in</html>')
  )
  expect(await errorOf(dir)).toMatch(/not a git server/)
})

testAtSite('a dumb server is called that', async ({ dir, intercept }) => {
  intercept(STAGES.discovery, (response) => response.end(`${repo.ids[0]}\trefs/heads/main\n`))
  expect(await errorOf(dir)).toMatch(/dumb HTTP/)
})

testAtSite(
  "a 403's reason is shown, and the remedy is one that works where it is read",
  async ({ dir, url, env, intercept }) => {
    intercept(
      () => true,
      (response) => response.writeHead(403).end('Your IP address is not on the allow list.\n')
    )
    const inAction = await errorOf(dir, {}, env)
    expect(inAction).toMatch(
      /403 'Your IP address is not on the allow list.'.*contents: read.*fetch-depth: 0.*`fetch: never`/
    )
    const { stderr } = await milepost(dir, [], env)
    expect(stderr).toMatch(/Set GITHUB_TOKEN.*`git fetch --unshallow --tags`.*`--fetch=never`/)
    const elsewhere = (await milepost(dir, [])).stderr
    expect(elsewhere).toContain(`--repo=${url.replace('//', '//user:password@')}`)
    expect(stderr + elsewhere).not.toMatch(/permissions|fetch-depth/)
    expect(elsewhere).not.toContain('GITHUB_TOKEN')
  }
)

testAtSite('limits: a download, and an object in it, that announce too much', async ({ dir, intercept }) => {
  intercept(isFetch, (response) => response.writeHead(200, { 'Content-Length': 2 ** 31 }).write('0'))
  expect(await errorOf(dir)).toMatch(/download .* is over the limit of 1024 MiB/)
  intercept(isFetch, (response) =>
    response.end(packReply(packOf([packEntry('commit', 'x', { size: 2 ** 32 })])))
  )
  expect(await errorOf(dir)).toMatch(/over the limit of 64 MiB/)
})

describe('a server that lacks something gets a simpler request', () => {
  const refuse =
    (pattern, answer) =>
    ({ intercept }) =>
      intercept((request) => pattern.test(request.text), answer)
  const errorLine = (response) => response.end(packet('ERR not supported'))
  test.concurrent.each([
    ['filters', ({ server }) => (server.settings.filter = false), /commits with their trees and files/],
    [
      'the tree filter',
      ({ server }) => (server.settings.config = ['uploadpackfilter.tree.allow=false']),
      /commits with their trees are/
    ],
    ['deepening, by an error line', refuse(/deepen/, errorLine), /all commits are/],
    [
      'deepening by date, by HTTP 400',
      // Only a run that cannot go by tags goes by date here.
      refuse(/deepen-since|have (?!.*shallow)/s, (response) => response.writeHead(400).end()),
      /all commits are/
    ],
    [
      'deepening, by HTTP 500',
      refuse(/deepen/, (response) => response.writeHead(500).end()),
      /all commits are/
    ],
    ['protocol 2', ({ server }) => (server.settings.v2 = false), undefined],
    ['protocol 2 after all', refuse(/command=fetch/, errorLine), undefined],
    [
      'everything',
      (site) =>
        Object.assign(site.server.settings, { v2: false, filter: false }) &&
        refuse(/deepen/, errorLine)(site),
      /all commits with their trees and files/
    ]
  ])('%s', (name, arrange, cost) =>
    withSite(async (site) => {
      arrange(site)
      expect((await site.expectRightAnswer(name.includes('500') ? IMPATIENT : {})).warnings).toEqual(
        cost ? [expect.stringMatching(cost)] : []
      )
    })
  )
})
