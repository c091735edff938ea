import { afterAll, afterEach, expect, test } from '@jest/globals'
import { serveApi } from '../../support/api-server.js'
import { git, tryGit } from '../../support/git.js'
import { annotated, line } from '../../support/history.js'
import { startHosting } from '../../support/hosting.js'
import { errorOf, milepost, outputsOf, runAction } from '../../support/product.js'
import { newFolder } from '../../support/scratch.js'
import { makeKey } from '../../support/ssh-keys.js'

const token = 'ghs_releaser'
const { root, host, server } = await startHosting({ token })
const api = await serveApi(root, { token })
afterAll(api.close)
afterEach(() => {
  api.settings.before = undefined
  api.calls.length = 0
})

const KEYS = {
  Ed25519: makeKey('-t', 'ed25519'),
  RSA: makeKey('-t', 'rsa', '-b', '2048'),
  'RSA in PEM': makeKey('-t', 'rsa', '-b', '2048', '-m', 'PEM')
}
const key = KEYS.Ed25519
const WAYS = { API: { GITHUB_API_URL: api.url }, push: { GITEA_ACTIONS: 'true' } }
const tagger = 'Zoë Bot <bot@example.com>'
const signing = { token, 'create-tag': true, 'signing-key': key.text, tagger }
const newRepo = (options) => host(line(3, [annotated('v1.0.0', 0)]), options)
const verdict = (repo, { trust }) => tryGit(repo.dir, [...trust, 'verify-tag', 'v1.0.1'])
const good = { status: 0, stderr: expect.stringContaining('Good "git" signature') }
const secretLines = ({ text }) => text.split('\n').filter((text) => text.length > 20 && !text.startsWith('-'))

test.each(Object.keys(WAYS).flatMap((way) => Object.keys(KEYS).map((type) => [way, type])))(
  'by %s, with %s: git verifies the tag, and the key shows only where it is masked',
  async (way, type) => {
    const repo = newRepo()
    const inputs = { ...signing, 'signing-key': KEYS[type].text, tags: false }
    const run = await runAction(await repo.checkOut(), inputs, { ...repo.env, ...WAYS[way] })
    expect(run.outputs).toMatchObject({ describe: 'v1.0.1', 'tag-created': 'true', 'tag-message': 'v1.0.1' })
    expect(verdict(repo, KEYS[type])).toMatchObject(good)
    expect(git(repo.dir, ['tag', '-l', '--format=%(taggername) %(taggeremail)', 'v1.0.1'])).toBe(tagger)
    expect(api.calls.length > 0).toBe(way === 'API')
    const sent = JSON.stringify([api.calls, server.takeTraffic().requests, run.outputs, run.summary])
    for (const text of secretLines(KEYS[type])) {
      expect(run.log.split('\n').filter((logged) => logged.includes(text))).toEqual([`::add-mask::${text}`])
      expect(sent).not.toContain(text)
    }
  }
)

test('the command takes the key from the environment alone, and signs a message', async () => {
  const repo = newRepo({ hash: 'sha256' })
  const env = { ...repo.env, ...WAYS.push, GITHUB_TOKEN: token, MILEPOST_SIGNING_KEY: key.text }
  const args = ['--create-tag', `--tagger=${tagger}`, '--tag-message=Één\n\n# two', '--output=tag-message']
  expect(await milepost(newFolder(), args, env)).toEqual({
    status: 0,
    stdout: 'Één\n\n# two\n',
    stderr: expect.stringMatching(/^Created the tag 'v1.0.1'/)
  })
  expect(verdict(repo, key)).toMatchObject(good)
  const { status, stderr } = await milepost(newFolder(), [`--signing-key=${key.text}`], env)
  expect([status, stderr.includes(secretLines(key)[0])]).toEqual([129, false])
})

test.each(['\r\n', ' ', '\\n', '\n    '])('a key whose line breaks became %j', async (gap) => {
  const repo = newRepo()
  const inputs = { ...signing, 'signing-key': key.text.replaceAll('\n', gap) }
  await outputsOf(newFolder(), inputs, { ...repo.env, ...WAYS.push })
  expect(verdict(repo, key)).toMatchObject(good)
})

test('no ref is made for an object other than the one that was signed', async () => {
  const repo = newRepo()
  api.settings.before = ({ body }) => void (body.tagger.name = 'Another')
  expect(await errorOf(newFolder(), signing, { ...repo.env, ...WAYS.API })).toMatch(
    /not the object that was signed/
  )
  expect(git(repo.dir, ['tag'])).toBe('v1.0.0')
})

const withWrongByte = (at) => {
  const [begin, ...rest] = key.text.trim().split('\n')
  const bytes = Buffer.from(rest.slice(0, -1).join(''), 'base64')
  bytes[at] ^= 1
  return [begin, bytes.toString('base64'), rest.at(-1)].join('\n')
}
test.each([
  ['a key with a passphrase', makeKey('-t', 'ed25519', '-N', 'words', '-a', '1').text],
  ['a key with a passphrase', makeKey('-t', 'rsa', '-b', '1024', '-m', 'PEM', '-N', 'words').text],
  ['a GPG key', '-----BEGIN PGP PRIVATE KEY BLOCK-----\n\nlQOYBF\n-----END PGP PRIVATE KEY BLOCK-----'],
  ['a public key', key.publicText],
  ["not a private key's text", '~/.ssh/id_ed25519'],
  ['a damaged key', withWrongByte(170)]
])('%s is refused by name, also with nothing to release', async (name, text) => {
  const repo = host(line(1, [annotated('v1.0.0', 0)]))
  const error = await errorOf(newFolder(), { ...signing, 'signing-key': text }, { ...repo.env, ...WAYS.API })
  expect(error).toContain(`signing-key is ${name}`)
  expect(secretLines({ text }).filter((part) => error.includes(part))).toEqual([])
})

test.each([
  [{ tagger: '' }, /a signed tag needs a tagger/],
  [{ tagger: 'bot@example.com' }, /tagger: .* a name and an address/],
  [{ tagger: 'A\ntag x <a@b>' }, /tagger: /],
  [{ 'signing-key': '' }, /signing-key is empty/]
])('%j makes no tag', async (inputs, error) => {
  const repo = newRepo()
  expect(await errorOf(newFolder(), { ...signing, ...inputs }, { ...repo.env, ...WAYS.API })).toMatch(error)
  expect(api.calls).toEqual([])
})
