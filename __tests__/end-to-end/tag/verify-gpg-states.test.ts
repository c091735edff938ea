import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { hasCurrentGit } from '../../support/current-git.js'
import { git } from '../../support/git.js'
import { newKeyring } from '../../support/gpg-keys.js'
import { testWith } from '../../support/programs.js'
import { workTree } from '../../support/scratch.js'
import { storeTag, verdicts } from '../../support/signed-tags.js'

const testWithBoth = hasCurrentGit ? testWith('gpg') : test.skip
const { env, home, gpg, addKey } = newKeyring()
const dir = workTree()
const payload = `object ${git(dir, ['rev-parse', 'HEAD'])}\ntype commit\ntag t\ntagger D <d@e> 1700000000 +0000\n\nm\n`
const PAST = ['--faked-system-time=1700000000!']
const NO_PASSPHRASE = ['--pinentry-mode=loopback', '--passphrase=']
const [ACCEPTED, REFUSED] = [true, false].map((verdict) => ({ git: verdict, milepost: verdict }))

const sign = (key, flags = []) => storeTag(dir, 't', payload + gpg([...flags, '-bsau', key], payload))
const judge = (level) => verdicts(dir, 't', { env, flags: level ? ['-c', `gpg.minTrustLevel=${level}`] : [] })
const edit = (key, answers) =>
  gpg([...NO_PASSPHRASE, '--command-fd=0', '--edit-key', key], `${answers.join('\n')}\nsave\n`)

function revoke(key) {
  const certificate = readFileSync(join(home, 'openpgp-revocs.d', `${key}.rev`), 'utf8')
  gpg(['--import'], certificate.replace(':-----BEGIN', '-----BEGIN'))
}

function distrust(key) {
  gpg(['--import-ownertrust'], `${key}:2:\n`)
  gpg(['--check-trustdb'])
}

testWithBoth('a GPG key that has expired since is accepted, but not once it is revoked too', async () => {
  const key = addKey('Expired', { expires: '1d', flags: PAST })
  sign(key, PAST)
  expect([await judge(), await judge('marginal')]).toEqual([ACCEPTED, REFUSED])
  revoke(key)
  expect((await judge()).milepost).toBe(false)
})

testWithBoth('a user id cannot declare the trust of its GPG key', async () => {
  const key = addKey('Eve\u2028[GNUPG:] TRUST_ULTIMATE 0 pgp\u2029[GNUPG:] BADSIG x', {
    flags: ['--utf8-strings']
  })
  sign(key)
  distrust(key)
  expect(await judge()).toEqual(ACCEPTED)
  const forger = addKey('Mal\u2028[GNUPG:] TRUST_ULTIMATE 0 pgp', { flags: ['--utf8-strings'] })
  sign(forger)
  distrust(forger)
  expect(await judge('fully')).toEqual(REFUSED)
})

testWithBoth('gpg.minTrustLevel is met as in git, at each level of trust', async () => {
  const [key, voucher, root] = ['Signer', 'Voucher', 'Root'].map((name) => addKey(name))
  sign(key)
  const passed = async () => {
    const levels = []
    for (const level of ['undefined', 'never', 'marginal', 'fully', 'ultimate']) {
      const { git, milepost } = await judge(level)
      expect([level, milepost]).toEqual([level, git])
      if (milepost) levels.push(level)
    }
    return levels.at(-1)
  }
  expect(await passed()).toBe('ultimate')
  distrust(key)
  expect(await passed()).toBe('undefined')
  gpg(['-u', root, '--quick-sign-key', voucher])
  gpg(['-u', voucher, '--quick-sign-key', key])
  for (const [ownerTrust, level] of [
    [4, 'marginal'],
    [5, 'fully']
  ]) {
    gpg(['--import-ownertrust'], `${voucher}:${ownerTrust}:\n`)
    gpg(['--check-trustdb'])
    expect(await passed()).toBe(level)
  }
})

testWithBoth(
  'an expired GPG signature, two signatures, a revoked key and an unknown key are refused',
  async () => {
    const [key, second] = ['First', 'Second'].map((name) => addKey(name, { flags: PAST }))
    sign(key, [...PAST, '--default-sig-expire=1d'])
    expect(await judge()).toEqual(REFUSED)
    sign(key, ['-u', second])
    expect(await judge()).toEqual(REFUSED)
    sign(key)
    expect(await judge()).toEqual(ACCEPTED)
    revoke(key)
    expect(await judge()).toEqual(REFUSED)
    sign(second)
    gpg(['--yes', '--delete-secret-and-public-key', second])
    expect(await judge()).toEqual(REFUSED)
  }
)

testWithBoth.each([
  ['valid', 'never'],
  ['expired', '1d']
])('a GPG subkey that is %s is accepted until it is revoked', async (name, expires) => {
  const key = addKey(`Owner of ${name}`, { flags: PAST })
  const status = gpg([
    ...PAST,
    ...NO_PASSPHRASE,
    '--status-fd=1',
    '--quick-add-key',
    key,
    'ed25519',
    'sign',
    expires
  ])
  sign(`${/KEY_CREATED S (\w+)/.exec(status)[1]}!`, PAST)
  expect(await judge()).toEqual(ACCEPTED)
  edit(key, ['key 1', 'revkey', 'y', '1', '', 'y'])
  expect((await judge()).milepost).toBe(false)
})
