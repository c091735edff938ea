import { createHash, generateKeyPairSync, sign } from 'node:crypto'
import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { splitSignature } from '../../../src/git/signing/split-signature.js'
import { asPositive, sshNumber, sshStrings } from '../../../src/git/signing/ssh-wire.js'
import { verifySshSignature } from '../../../src/git/signing/verify-ssh.js'
import { git, tryGit } from '../../support/git.js'
import { newFolder, writeFiles } from '../../support/scratch.js'
import { makeKey } from '../../support/ssh-keys.js'

const dir = newFolder()
git(dir, ['init', '--quiet'])
const date = Date.UTC(2024, 0, 15, 12) / 1000
const blob = git(dir, ['hash-object', '-w', '--stdin'])
const PAYLOAD = `object ${blob}\ntype blob\ntag v1\ntagger A <a@example.com> ${date} +0000\n\nZoë\n`

const signed = ({ path }, flags = ['-n', 'git'], input = PAYLOAD) =>
  input + execFileSync('ssh-keygen', ['-q', '-Y', 'sign', '-f', path, ...flags], { input })

function verdictOn(object, allowedSigners) {
  return verifySshSignature({ ...splitSignature(Buffer.from(object)), allowedSigners, date })
}

/** Our verdict, once git has agreed with it. */
function agreed(object, signers) {
  writeFiles(dir, { signers })
  const id = git(dir, ['hash-object', '-w', '-t', 'tag', '--literally', '--stdin'], { input: object })
  const trust = `gpg.ssh.allowedSignersFile=${join(dir, 'signers')}`
  const TZ = Intl.DateTimeFormat().resolvedOptions().timeZone
  const { status, stderr } = tryGit(dir, ['-c', trust, 'verify-tag', id], { TZ })
  const verdict = verdictOn(object, signers)
  expect(verdict.isGood).toBe(status === 0)
  if (verdict.isGood) {
    expect(stderr).toContain(`for ${verdict.principal} with ${verdict.keyType} key ${verdict.fingerprint}`)
  }
  return verdict.problem ?? 'good'
}

const key = makeKey('-t', 'ed25519')
const other = makeKey('-t', 'ed25519')
const tag = signed(key)

function expectOnlyTheTrueTag(object, publicText) {
  expect(agreed(object, `a ${publicText}`)).toBe('good')
  expect(agreed(object.replace('Zoë', 'Zoe'), `a ${publicText}`)).toMatch(/does not match/)
  expect(agreed(object, `a ${other.publicText}`)).toMatch(/is not an allowed signer$/)
}

test.each(['ed25519', 'rsa -b 2048', 'ecdsa -b 256', 'ecdsa -b 384', 'ecdsa -b 521'])(
  'a signature by a key of %s is verified',
  (type) => {
    const own = makeKey('-t', ...type.split(' '))
    expectOnlyTheTrueTag(signed(own), own.publicText)
  }
)

test.each(['sk-ssh-ed25519@openssh.com', 'sk-ecdsa-sha2-nistp256@openssh.com'])(
  'a signature by a simulated token of %s is verified',
  (type) => {
    const isEc = type.includes('ecdsa')
    const pair = isEc ? generateKeyPairSync('ec', { namedCurve: 'P-256' }) : generateKeyPairSync('ed25519')
    const der = pair.publicKey.export({ format: 'der', type: 'spki' })
    const publicKey = sshStrings(
      type,
      ...(isEc ? ['nistp256', der.subarray(-65)] : [der.subarray(-32)]),
      'ssh:'
    )
    const hash = (data) => createHash('sha256').update(data).digest()
    const [magic, purpose, state] = [
      Buffer.from('SSHSIG'),
      sshStrings('git', '', 'sha256'),
      Buffer.of(1, 0, 0, 0, 7)
    ]
    const data = Buffer.concat([
      hash('ssh:'),
      state,
      hash(Buffer.concat([magic, purpose, sshStrings(hash(PAYLOAD))]))
    ])
    const raw = sign(isEc ? 'sha256' : null, data, { key: pair.privateKey, dsaEncoding: 'ieee-p1363' })
    const numbers = isEc ? sshStrings(asPositive(raw.subarray(0, 32)), asPositive(raw.subarray(32))) : raw
    const signature = sshStrings(Buffer.concat([sshStrings(type, numbers), state]))
    const whole = Buffer.concat([magic, sshNumber(1), sshStrings(publicKey), purpose, signature])
    expectOnlyTheTrueTag(
      `${PAYLOAD}-----BEGIN SSH SIGNATURE-----\n${whole.toString('base64')}\n-----END SSH SIGNATURE-----\n`,
      `${type} ${publicKey.toString('base64')}\n`
    )
  }
)

test.each([
  ['# note\r\n\r\n  a,b\tKEY\r\n', 'good'],
  ['"A Person" KEY', 'good'],
  ['*@example.com,!b@example.com KEY', 'good'],
  ['a,!a KEY', 'match nobody'],
  ['#a KEY', 'not an allowed signer'],
  ['KEY', 'line 1 is not a principal followed by a public key'],
  ['a NAMESPACES="file,g?t" KEY', 'good'],
  ['a namespaces="a b,git" KEY', 'good'],
  ['a namespaces="*,!git" KEY', 'leave out git'],
  ['a namespaces="[g]it" KEY', 'leave out git'],
  ['a namespaces="" KEY', 'leave out git'],
  ['a namespaces=git KEY', 'line 1 has options'],
  ['a namespaces="git",namespaces="git" KEY', 'one value'],
  ['a namespaces="file" KEY\na KEY', 'good'],
  ['a namespaces="file" KEY\nb KEY', 'leave out git'],
  ['a valid-after="20240115120000Z" KEY', 'good'],
  ['a valid-after="20240115120001Z" KEY', 'the tag is older'],
  ['a valid-before="202401151200Z" KEY', 'good'],
  ['a valid-before="20240115115959Z" KEY', 'the tag is newer'],
  ['a valid-after="20240114",valid-before="20240117" KEY', 'good'],
  ['a valid-before="20240114" KEY\nb KEY', 'good'],
  ['a valid-after="202401151200Z",valid-before="202401151200Z" KEY', 'not later'],
  ['a valid-after="2024-01-01" KEY', 'YYYYMMDD'],
  ['a valid-before="20241301" KEY', 'YYYYMMDD'],
  ['a cert-authority KEY', "'cert-authority', which is not supported"],
  ['a verify-required KEY', "'verify-required', which is not supported"],
  ['* cert-authority OTHER\na KEY', 'good'],
  ['b nonsense\na KEY', 'good'],
  ['a nonsense OTHER\na KEY', 'good']
])('the signers %j: %s', (text, expected) => {
  const signers = text
    .replaceAll('OTHER', 'KEY2')
    .replace(/KEY2?/g, (word) => (word === 'KEY' ? key : other).publicText.trim())
  expect(agreed(tag, `${signers}\n`)).toContain(expected)
})

test.each([
  ['another namespace', () => signed(key, ['-n', 'file']), "namespace 'file'"],
  ['a quoted signature', () => signed(key, undefined, tag), 'good'],
  ['a signature in a header', () => tag.replace('\n\n', '\ngpgsig-sha256 a\n b\n\n'), 'good'],
  ['a lost line', () => tag.replace(/\n.*(\n-----END)/, '$1'), 'damaged'],
  ['no end', () => tag.replace(/-----END.*/, ''), 'damaged']
])('a tag with %s', (_, make, expected) => {
  expect(agreed(make(), `a ${key.publicText}`)).toContain(expected)
})

test('a certificate is refused by name', () => {
  execFileSync('ssh-keygen', ['-q', '-s', other.path, '-I', 'a', '-n', 'a', `${key.path}.pub`])
  const verdict = verdictOn(signed({ path: `${key.path}-cert.pub` }), `a cert-authority ${other.publicText}`)
  expect(verdict.problem).toMatch(/certificates and cert-authority are not supported/)
})

test('an unsigned tag has nothing to split', () => {
  expect(splitSignature(Buffer.from(`${PAYLOAD} -----BEGIN SSH SIGNATURE-----\n`))).toBeUndefined()
})
