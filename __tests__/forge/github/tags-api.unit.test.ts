import { afterAll, describe, expect, test } from '@jest/globals'
import { TagsApi } from '../../../src/forge/github/tags-api.js'
import { listen } from '../../support/git-server.js'

const token = 'ghs_Secret'
const [COMMIT, TAG, OTHER] = ['c', 'a', 'b'].map((digit) => digit.repeat(40))
const LIGHT = { name: 'v1', commit: COMMIT, style: {} }
const ANNOTATED = { ...LIGHT, style: { message: 'm' }, object: {} }
const ref = (sha = COMMIT, type = 'commit') => ({ ref: 'refs/tags/v1', object: { sha, type } })
const tag = (changes = {}) => ({
  sha: TAG,
  tag: 'v1',
  message: 'm\n',
  tagger: { name: 'n', email: 'e', date: '2030-01-01T00:00:00Z' },
  object: { sha: COMMIT, type: 'commit' },
  ...changes
})
const refusal = (status, message, headers = {}) => [
  status,
  { message, documentation_url: 'https://docs.test' },
  headers
]
const CREATED = [201, ref()]
const MISSING = refusal(404, 'Not Found')
const TAKEN = refusal(422, 'Reference already exists')

let answer
const server = await listen((request, response) => {
  const [status, body, headers] = answer(request)
  request.resume()
  response
    .writeHead(status, { 'content-type': 'application/json', ...headers })
    .end(typeof body === 'string' ? body : JSON.stringify(body))
})
afterAll(server.close)

/** Each method gets its replies in order, and the last one from then on. Time passes only in waits. */
function scripted(posts, gets = [MISSING]) {
  const replies = { POST: [...posts], GET: [...gets] }
  const [requests, waits, notes] = [[], [], []]
  const clock = {
    now: () => waits.reduce((sum, wait) => sum + wait, 0),
    sleep: async (wait) => void waits.push(wait)
  }
  answer = ({ method, headers }) => {
    requests.push({ method, version: headers['x-github-api-version'], at: clock.now() })
    return replies[method].length > 1 ? replies[method].shift() : replies[method][0]
  }
  const note = (text) => notes.push(text)
  const where = { apiUrl: server.url, owner: 'o', repo: 'r', token, env: {}, timeoutSeconds: 30 }
  return { api: new TagsApi({ ...where, clock, onRetry: note, onNote: note }), requests, waits, notes }
}
const ODDITIES = {
  'web-page': "a web page in place of GitHub's reply",
  'not-json': 'a body that is empty or not JSON',
  'other-content': "something other than GitHub's documented reply",
  'other-origin': "a redirect to another origin, 'http://***.localhost', where the token must not go",
  'redirect-loop': 'too many redirects',
  'no-location': 'a redirect that names no valid address'
}
const unexpected = (kind) => ({
  code: 'network',
  problem: expect.stringContaining(` with ${ODDITIES[kind]}`),
  message: expect.not.stringMatching(/secret/i)
})

describe('replies that are not the documented one', () => {
  const ODD = [
    ['web-page', [200, `<p>${token}`, { 'content-type': 'text/html' }]],
    ['not-json', [201, 'Created', { 'content-type': 'text/plain' }]],
    ['not-json', [204, '']],
    ['other-content', [200, null]],
    ['other-content', [201, null]],
    ['other-content', [200, {}]],
    ['other-content', [201, {}]],
    ['other-content', [200, [ref()]]],
    ['other-content', [200, { ...ref(), ref: 'refs/tags/v1.1' }]],
    ['other-content', [201, { ...ref(), ref: 'refs/tags/v1.1' }]],
    ['other-content', [200, ref(token)]],
    ['other-content', [201, ref(OTHER)]],
    ['other-content', [202, ref()]],
    ['other-origin', [307, '', { location: `http://${token}.localhost/` }]],
    ['redirect-loop', [307, '', { location: '/again' }]],
    ['no-location', [302, '', { location: 'http://[' }]],
    ['no-location', [304, '']]
  ]

  test.each(ODD)('%s fails at every endpoint: %j', async (kind, reply) => {
    await expect(scripted([reply]).api.create(LIGHT)).rejects.toMatchObject(unexpected(kind))
    await expect(scripted([reply]).api.create(ANNOTATED)).rejects.toMatchObject(unexpected(kind))
    await expect(scripted([TAKEN], [reply]).api.create(LIGHT)).rejects.toMatchObject(unexpected(kind))
    await expect(scripted([], [reply]).api.verification('v1', TAG)).rejects.toMatchObject(unexpected(kind))
  })

  test.each(ODD)('%s may hide a write, which shows a moment later: %j', async (_, reply) => {
    expect(await scripted([reply], [MISSING, [200, ref()]]).api.create(LIGHT)).toMatchObject({ isNew: true })
  })

  test("another's tag behind an unreadable answer is not ours", async () => {
    expect(await scripted([[201, '']], [[200, ref(OTHER)]]).api.create(LIGHT)).toMatchObject({
      ref: { peeled: OTHER },
      isNew: false
    })
  })

  test.each([
    { tag: 'v2' },
    { sha: 'main' },
    { sha: COMMIT },
    { object: { sha: OTHER, type: 'commit' } },
    { object: { sha: COMMIT, type: 'tree' } },
    { message: undefined },
    { tagger: {} }
  ])('no ref is made for a tag object with %j', async (changes) => {
    const { api, requests } = scripted([[201, tag(changes)]])
    await expect(api.create(ANNOTATED)).rejects.toMatchObject(unexpected('other-content'))
    expect(requests).toHaveLength(1)
  })

  test.each(['gpgverify_unavailable', 'gpgverify_error'])(
    '%s is retried, and blamed on the service',
    async (reason) => {
      const fault = [200, tag({ verification: { verified: false, reason } })]
      const good = [200, tag({ verification: { verified: true, reason: 'valid' } })]
      expect(await scripted([], [fault, fault, good]).api.verification('v1', TAG)).toMatchObject({
        verified: true
      })
      await expect(scripted([], [fault]).api.verification('v1', TAG)).rejects.toMatchObject({
        code: 'network',
        problem: expect.stringContaining(`is failing (${reason})`),
        remedy: 'Run this again later.'
      })
    }
  )

  test('a signature check counts only if it is well formed, and about the object that was asked for', async () => {
    const verify = (changes) => scripted([], [[200, tag(changes)]]).api.verification('v1', TAG)
    const verification = { verified: true, reason: 'valid' }
    expect(await verify({ verification, tagger: null })).toEqual({ ...verification, signedName: tag().tag })
    await expect(verify({ verification: { verified: 'false', reason: '' } })).rejects.toMatchObject(
      unexpected('other-content')
    )
    await expect(verify({ verification, sha: OTHER })).rejects.toMatchObject(unexpected('other-content'))
  })

  test.each([
    { verified: true, reason: 'ann / SHA256:abc', signer: { name: 'ann' } },
    { verified: false, reason: 'gpg.error.not_signed_commit', signer: null },
    { verified: true, reason: 'valid', signer: null },
    { verified: true, reason: 'ann / SHA256:abc' }
  ])("a signature check in Gitea's shape is never believed: %j", async (verification) => {
    await expect(scripted([], [[200, tag({ verification })]]).api.verification('v1', TAG)).rejects.toThrow(
      /needs allowed-signers/
    )
  })

  test('tags that point to each other are not followed for ever', async () => {
    const link = (sha, to) => [200, tag({ sha, object: { sha: to, type: 'tag' } })]
    const { api } = scripted([TAKEN], [[200, ref(TAG, 'tag')], link(TAG, OTHER), link(OTHER, TAG)])
    await expect(api.create(LIGHT)).rejects.toMatchObject(unexpected('other-content'))
  })
})

describe.each(['{"sha":"aa', ''])('a reply that is cut short to %j', (body) => {
  test('is tried again at every endpoint', async () => {
    const made = [201, ref(TAG, 'tag')]
    const { api } = scripted([[201, body], [201, tag()], [201, body], made])
    expect(await api.create(ANNOTATED)).toMatchObject({ isNew: true })
    const good = [200, tag({ verification: { verified: true, reason: 'valid' } })]
    expect(await scripted([], [[200, body], good]).api.verification('v1', TAG)).toMatchObject({
      verified: true
    })
  })

  test('is not blamed on the address when it never ends', async () => {
    await expect(scripted([[201, body]]).api.create(ANNOTATED)).rejects.toMatchObject({
      problem: "cannot create the tag 'v1': GitHub's reply was cut short",
      remedy: expect.not.stringContaining('GITHUB_API_URL')
    })
  })
})

describe('the API version', () => {
  test.each([400, 410])('is left out from the first %d on', async (status) => {
    const { api, requests, notes } = scripted(
      [refusal(status, 'No'), CREATED],
      [[200, tag({ verification: { verified: true, reason: 'valid' } })]]
    )
    await api.create(LIGHT)
    await api.verification('v1', TAG)
    expect(requests.map(({ version }) => version)).toEqual(['2022-11-28', undefined, undefined])
    expect(notes).toEqual([expect.stringContaining('2022-11-28')])
  })

  test.each([
    ['tag-refused', refusal(400, 'Problems parsing JSON')],
    ['unsupported', [410, 'no such page']]
  ])('is not blamed for a refusal that comes without it too: %s', async (code, reply) => {
    const { api, requests, notes } = scripted([reply])
    await expect(api.create(LIGHT)).rejects.toMatchObject({ code })
    expect([requests.length, notes]).toEqual([2, []])
  })
})

describe('waiting', () => {
  // The server's clock is decades behind ours.
  const NOW = 1_000_000_000
  const dateIn = (seconds) => new Date((NOW + seconds) * 1000).toUTCString()
  const limited = (headers) => refusal(403, 'rate limit', { date: dateIn(0), ...headers })
  const spent = (seconds, headers = {}) =>
    limited({ 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': NOW + seconds, ...headers })
  const minute = limited({ 'retry-after': '60' })
  const BAD_GATEWAY = refusal(502, 'Bad Gateway')

  test.each([
    ["a reset, by the server's clock", [spent(30)], [31]],
    ['a reset that has passed', [spent(-5)], [60]],
    ['a reset after Retry-After', [spent(30, { 'retry-after': '2' })], [31]],
    ['Retry-After of no time', [limited({ 'retry-after': '0' })], [1]],
    ['Retry-After as a date', [limited({ 'retry-after': dateIn(20) })], [20]],
    ['Retry-After that cannot be read', [limited({ 'retry-after': 'soon' })], [60]],
    ['Retry-After among other faults', [BAD_GATEWAY, minute, BAD_GATEWAY, minute], [0.2, 60, 0.8, 60]],
    ['Retry-After on a 503', [refusal(503, 'Down', { 'retry-after': '45' })], [45]],
    ['a timeout', [refusal(408, 'Timeout')], [0.2]],
    ['a repository that is not ready', [refusal(409, 'Git Repository is empty.')], [0.2]]
  ])('the pause before a retry is right for %s', async (_, faults, expected) => {
    const { api, waits } = scripted([...faults, CREATED])
    expect(await api.create(LIGHT)).toMatchObject({ isNew: true })
    expect(waits).toEqual(expected)
  })

  test.each([
    ['a limit that never ends', spent(-5), [60, 60, 60]],
    ['a long limit', spent(1800), []],
    ['a rule', refusal(409, 'Repository rule violations found'), []]
  ])('gives up on %s', async (_, fault, expected) => {
    const { api, waits } = scripted([fault])
    await expect(api.create(LIGHT)).rejects.toThrow(`HTTP ${fault[0]}`)
    expect(waits).toEqual(expected)
  })

  test.each(['Reference already exists', 'Conflict'])(
    'a 409 for a taken name is not retried: %s',
    async (words) => {
      const { api, waits } = scripted([refusal(409, words)], [[200, ref()]])
      expect([(await api.create(LIGHT)).isNew, waits]).toEqual([false, []])
    }
  )

  test('twenty writes wait for nothing', async () => {
    const { api, waits, notes } = scripted([CREATED])
    for (let count = 0; count < 20; count++) await api.create(LIGHT)
    expect([waits, notes]).toEqual([[], []])
  })

  test('no minute holds more than 80 writes, and no hour more than 500', async () => {
    const { api, requests, notes } = scripted([CREATED])
    await Promise.all(Array.from({ length: 530 }, () => api.create(LIGHT)))
    const shortestSpan = (most) =>
      Math.min(...requests.slice(most).map(({ at }, index) => at - requests[index].at))
    expect(shortestSpan(80)).toBeGreaterThan(60)
    expect(shortestSpan(500)).toBeGreaterThan(3600)
    expect(notes).toEqual([
      expect.stringContaining('80 a minute'),
      expect.stringContaining('500 writes an hour')
    ])
  })
})

const BOTH_CAUSES = /ruleset.*immutable release.*`minimum`.*`Release-As`/
test.each([
  [422, 'Reference update failed', 'tag-refused', BOTH_CAUSES],
  [409, 'Reference update failed', 'tag-refused', BOTH_CAUSES],
  [
    422,
    'Repository rule violations found\n\nCannot create ref due to creations being restricted.\n\n',
    'tag-refused',
    BOTH_CAUSES
  ],
  [403, 'Repository was archived so is read-only.', 'access-denied', /^Unarchive/]
])('the refusal %d %j is quoted on one line, with its own remedy', async (status, message, code, remedy) => {
  await expect(scripted([refusal(status, message)]).api.create(LIGHT)).rejects.toMatchObject({
    code,
    problem: expect.stringContaining(`'${message.trim().replace('\n\n', ' ')}'`),
    remedy: expect.stringMatching(remedy)
  })
})
