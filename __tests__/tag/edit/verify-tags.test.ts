import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { chmodSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from '@jest/globals'
import { Config } from '../../../src/git/repository/config.js'
import { configuredSigner } from '../../../src/git/signing/configured-signer.js'
import { verifyTags } from '../../../src/tag/edit/verify-tags.js'
import { git, gitEnv, tryGit } from '../../support/git.js'
import { newKeyring } from '../../support/gpg-keys.js'
import { testWith } from '../../support/programs.js'
import { copyOf, newFolder, workTree, writeFiles } from '../../support/scratch.js'
import { makeKey } from '../../support/ssh-keys.js'

const keyring = newKeyring()
const env = { ...gitEnv, ...keyring.env }
const template = workTree()
const committer = 'Dev <dev@example.com>'
const header = `object ${git(template, ['rev-parse', 'HEAD'])}\ntype commit\ntag ours\n`
const payload = `${header}tagger ${committer} 1700000000 +0000\n\nÉén\n`
const ssh = { 'gpg.format': 'ssh' }

function sign(settings, choice = {}) {
  const config = new Config(Object.entries(settings).map(([key, value]) => ({ key, value })))
  const surroundings = { env, cwd: template, mayPrompt: false }
  return configuredSigner({ config, committer, ...surroundings, ...choice })(Buffer.from(payload))
}

function withTags(signature, key = undefined) {
  const dir = copyOf(template)
  for (const [name, text] of Object.entries({ ours: payload, changed: payload.replace('Één', 'Two') })) {
    git(dir, ['tag', name, git(dir, ['mktag'], { input: text + signature })])
  }
  if (key) git(dir, ['config', ...key.trust[1].split('=')])
  return dir
}

/** Holds the verdict and the output to git's, and returns the names that pass. */
async function passing(dir, names, format = undefined) {
  const results = await verifyTags({ path: dir, env, names, format })
  for (const { name, isVerified, output } of results) {
    const { status, stdout } = tryGit(
      dir,
      ['tag', '-v', ...(format ? [`--format=${format}`] : []), name],
      env
    )
    expect([name, isVerified, output]).toEqual([name, status === 0, stdout])
  }
  return results.filter(({ isVerified }) => isVerified).map(({ name }) => name)
}

test.each(['ed25519', 'ecdsa -b 256', 'ecdsa -b 384 -m PEM', 'ecdsa -b 521'])(
  'with %s, git and we each verify the other and refuse a changed tag',
  async (flags) => {
    const key = makeKey('-t', ...flags.split(' '))
    // With no PATH, the signature is our own.
    const choice = { env: { HOME: dirname(key.path) } }
    const dir = withTags(await sign({ ...ssh, 'user.signingkey': '~/key.pub' }, choice), key)
    git(dir, ['-c', 'gpg.format=ssh', 'tag', '-u', key.path, '-m', 'text', 'theirs'])
    expect(await passing(dir, ['ours', 'changed', 'theirs'])).toEqual(['ours', 'theirs'])
  }
)

test('tags without a signature, formats, trust and revocation are as in git', async () => {
  const key = makeKey('-t', 'ed25519')
  const dir = withTags(await sign(ssh, { key: key.path }))
  git(dir, ['tag', 'light'])
  expect(await passing(dir, ['ours', 'light', 'v1.0.0', 'absent', '../../HEAD'])).toEqual([])
  git(dir, ['config', ...key.trust[1].split('=')])
  const format = '%(refname) %(refname:short) %%(refname) %(objectname) %(subject)'
  expect(await passing(dir, ['ours', 'changed', 'v1.0.0'], format)).toEqual(['ours'])
  writeFiles(dir, { revoked: `# Lost.\n${key.publicText}`, others: makeKey('-t', 'ed25519').publicText })
  for (const [name, value, names] of [
    ['gpg.ssh.revocationFile', 'revoked', []],
    ['gpg.ssh.revocationFile', 'absent', ['ours']],
    ['gpg.ssh.revocationFile', 'others', ['ours']],
    ['gpg.minTrustLevel', 'fully', ['ours']],
    ['gpg.minTrustLevel', 'ultimate', []]
  ]) {
    git(dir, ['config', name, value])
    expect(await passing(dir, ['ours'])).toEqual(names)
  }
})

test('ssh-keygen signs with a key that an agent holds, and never waits for a passphrase', async () => {
  const key = makeKey('-t', 'ed25519')
  const withAgent = { ...env, SSH_AUTH_SOCK: join(keyring.home, 'ssh') }
  const agent = spawn('ssh-agent', ['-D', '-a', withAgent.SSH_AUTH_SOCK])
  try {
    await once(agent.stdout, 'data')
    execFileSync('ssh-add', ['-q', key.path], { env: withAgent })
    const signature = await sign(ssh, { key: `key::${key.publicText}`, env: withAgent })
    expect(await passing(withTags(signature, key), ['ours'])).toEqual(['ours'])
  } finally {
    agent.kill()
  }
  const locked = makeKey('-t', 'ed25519', '-N', 'words', '-a', '1')
  await expect(sign(ssh, { key: locked.path })).rejects.toThrow(/passphrase/)
})

testWith('gpg')('with GPG, git and we each verify the other, until the key is revoked', async () => {
  const fingerprint = keyring.addKey(committer)
  const dir = withTags(await sign({ 'gpg.program': 'false' }))
  git(dir, ['tag', '-s', '-m', 'text', 'theirs'], { env })
  expect(await passing(dir, ['ours', 'changed', 'theirs'])).toEqual(['ours', 'theirs'])
  const revocation = readFileSync(join(keyring.home, 'openpgp-revocs.d', `${fingerprint}.rev`), 'utf8')
  keyring.gpg(['--import'], revocation.replace(':-----BEGIN', '-----BEGIN'))
  expect(await passing(dir, ['ours'])).toEqual([])
})

test('gpg comes from an absolute folder on PATH, gets no token, and is ended when it hangs', async () => {
  const cwd = newFolder()
  writeFiles(cwd, { gpg: '#!/bin/sh\nexport -p > seen\nexec sleep 20\n' })
  chmodSync(join(cwd, 'gpg'), 0o755)
  await expect(sign({}, { cwd, env: { PATH: ':.' } })).rejects.toThrow('not on PATH')
  const mocked = { ...env, PATH: `${cwd}:${env.PATH}`, ANY_NAME: 'ghs_secret' }
  await expect(sign({}, { cwd, env: mocked, seconds: 1 })).rejects.toThrow('no answer')
  const seen = readFileSync(join(cwd, 'seen'), 'utf8')
  expect([seen.includes('GNUPGHOME'), seen.includes('ghs_secret')]).toEqual([true, false])
})

test.each([
  [{ 'gpg.format': 'x509' }, 'gpg.format is x509'],
  [{ 'gpg.format': 'other' }, "invalid value for 'gpg.format'"],
  [ssh, 'user.signingKey needs to be set'],
  [{ ...ssh, 'user.signingkey': 'absent' }, 'user.signingKey names no file'],
  [{ 'user.signingkey': '-----BEGIN OPENSSH PRIVATE KEY-----' }, 'is not the name of a key']
])('%j cannot sign', (settings, problem) => expect(() => sign(settings)).toThrow(problem))
