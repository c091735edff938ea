import { afterEach, expect, test } from '@jest/globals'
import { setEntryPoint } from '../../src/errors/remedies.js'
import { remedyForAccess, remedyForRefusedTag } from '../../src/forge/advice.js'
import { forgeOf } from '../../src/forge/forges.js'
import { webUrlOf } from '../../src/forge/links.js'
import { errorForLine, Refusal } from '../../src/git/remote/refusal.js'

const serverUrl = 'https://forge.invalid/sub'
const OWN = { url: `${serverUrl}/ann/app` }
const ELSEWHERE = { url: 'https://other.invalid/ann/app' }
const server = (api, env = {}) => ({ serverUrl, apiUrl: `${serverUrl}/api/${api}`, env })

afterEach(() => setEntryPoint('library'))

test.each([
  [OWN, 'v3', {}, 'GitHub'],
  [OWN, 'v1', {}, 'Gitea'],
  [OWN, 'v3', { GITEA_ACTIONS: 'true' }, 'Gitea'],
  [OWN, 'v3', { FORGEJO_ACTIONS: 'true' }, 'Gitea'],
  [OWN, 'v4', {}, 'the git host'],
  [ELSEWHERE, 'v3', {}, 'the git host'],
  [ELSEWHERE, 'v1', { GITEA_ACTIONS: 'true' }, 'the git host'],
  [undefined, 'v3', {}, 'the git host']
])('%j, with the API %s and the variables %j, is on %s', (address, api, env, name) => {
  const forge = forgeOf(address, server(api, env))
  expect([forge.name, 'loadApi' in forge]).toEqual([name, name === 'GitHub'])
})

test.each([
  [OWN, 'v3', 'write', 'Forbidden', /^Grant `permissions: contents: write`/],
  [OWN, 'v1', 'write', 'Forbidden', /^Set token to .*`write:repository`/],
  [OWN, 'v1', 'read', 'Not found', /^Set token to .*`read:repository`.*fetch: never/],
  [OWN, 'v4', 'write', 'Forbidden', /^Set token to a token that can write it\.$/],
  [ELSEWHERE, 'v3', 'write', 'Forbidden', /user:password@other.invalid/],
  [{ ...OWN, credentials: 'a:b' }, 'v1', 'write', 'Forbidden', /credentials in the URL/],
  [ELSEWHERE, 'v3', 'write', 'This repo is archived. You can view files', /^Unarchive/],
  [OWN, 'v3', 'write', 'This repository was archived so it is read-only.', /^Unarchive/],
  [OWN, 'v1', 'write', 'mirror repository is read-only', /this one mirrors/]
])(
  '%j with the API %s, which refuses to %s with %j, gets its own remedy',
  (address, api, permission, reason, remedy) => {
    setEntryPoint('action')
    const { tokenAdvice } = forgeOf(address, server(api))
    expect(remedyForAccess({ permission, reason }, address, serverUrl, tokenAdvice)).toMatch(remedy)
  }
)

test.each([
  ['pre-receive hook declined: Tag v1.0.1 is protected', /Settings > Tags/],
  ['Cannot create ref due to creations being restricted.', /ruleset.*immutable release/],
  ['missing necessary objects', /commit is pushed/]
])('a tag that is refused with %j gets its own remedy', (reason, remedy) => {
  expect(remedyForRefusedTag(reason)).toMatch(remedy)
})

test.each(['\n', '\r\n', '\n\n  ', '\u2028', '\x85'])(
  "the line break %j in a server's message is a space",
  (gap) => {
    const said = `one${gap}two\x1b${gap}`
    for (const { problem } of [new Refusal(OWN.url, said), errorForLine(OWN.url, said)]) {
      expect(problem).toContain("'one two\\x1b'")
    }
  }
)

const PUBLIC = 'https://public.invalid/ann/app'
test.each([
  [OWN, PUBLIC, PUBLIC],
  [{ url: `${OWN.url}.git` }, `${PUBLIC}/`, PUBLIC],
  [OWN, undefined, OWN.url],
  [ELSEWHERE, PUBLIC, ELSEWHERE.url],
  [{ url: `${serverUrl}/ann/other.git` }, PUBLIC, `${serverUrl}/ann/other`],
  ...[
    'javascript:alert(1)',
    '/ann/app',
    'https://ann:secret@public.invalid/ann/app',
    `${PUBLIC}?token=secret`,
    `${PUBLIC}#top`,
    `${PUBLIC}\nlabel=other`,
    `${PUBLIC}><img>`
  ].map((webUrl) => [OWN, webUrl, OWN.url])
])('the home page of %j, where the event names %j, is %s', (address, webUrl, expected) => {
  expect(webUrlOf(address, { repository: OWN, event: { webUrl } })).toBe(expected)
})

test("the event's address is not used where no variable says whose event it is", () => {
  expect(webUrlOf(OWN, { repository: undefined, event: { webUrl: PUBLIC } })).toBe(OWN.url)
})
