import { createPrivateKey, createPublicKey, type JsonWebKey, type KeyObject, sign, verify } from 'node:crypto'
import { hasCode, MilepostError } from '../../errors/milepost-error.js'
import { inActionOr } from '../../errors/remedies.js'
import { asPositive, CURVES, SshReader, sshStrings } from './ssh-wire.js'

export interface SigningKey {
  secret: KeyObject
  /** In SSH's encoding. */
  publicKey: Buffer
}

const MAGIC = 'openssh-key-v1\0'
const ARMOUR = /-----BEGIN ((?:[A-Z]+ )?PRIVATE KEY)-----([^-]*)-----END \1-----/
const HAS_PASSPHRASE = 'a key with a passphrase'
const OTHER_THINGS: [RegExp, string][] = [
  [/BEGIN PGP/, "a GPG key's text, and not its id"],
  [/BEGIN ENCRYPTED|Proc-Type: 4,ENCRYPTED/, HAS_PASSPHRASE],
  [/^PuTTY-User-Key-File/, 'a PuTTY key'],
  [/^(ssh|ecdsa|sk)-\S+ AAAA|BEGIN[A-Z\d ]* PUBLIC KEY/, 'a public key']
]

/** Reads an OpenSSH private key, in its own format or in PEM. Errors never quote any part of the key. */
export function readSigningKey(text: string): SigningKey {
  const other = OTHER_THINGS.find(([pattern]) => pattern.test(text.trim()))
  if (other) throw refusal(other[1])
  // Some secret stores turn line breaks into spaces, or into a backslash and an `n`.
  const [, label, base64] = ARMOUR.exec(text.replace(/\\[rn]/g, '\n')) ?? []
  if (!label) {
    throw refusal("not a private key's text, from its BEGIN line to its END line, nor a GPG key's id")
  }
  try {
    const bytes = Buffer.from(base64, 'base64')
    const key = label.startsWith('OPENSSH') ? readOpenSsh(bytes) : readPem(label, bytes)
    if (isSound(key)) return key
  } catch (error) {
    if (hasCode(error, 'bad-input')) throw error
  }
  throw refusal('a damaged key')
}

function refusal(what: string): MilepostError {
  return new MilepostError(
    'bad-input',
    `${inActionOr('signing-key', 'the signing key')} is ${what}`,
    "Give an OpenSSH private key, Ed25519, ECDSA or RSA, with no passphrase: `ssh-keygen -t ed25519 -N ''` makes one. Or import a GPG key with `gpg --import`, and give its fingerprint."
  )
}

function ofOtherType(type: string): MilepostError {
  if (type.startsWith('sk-')) return refusal("a hardware token's key")
  if (type.startsWith('ec')) return refusal('an ECDSA key on an unknown curve')
  return refusal(/^(ssh-dss|dsa)$/.test(type) ? 'a DSA key' : 'a key of an unknown type')
}

/** The format of OpenSSH's PROTOCOL.key. */
function readOpenSsh(bytes: Buffer): SigningKey {
  const file = new SshReader(bytes, 'the key')
  if (file.text(MAGIC.length, 'latin1') !== MAGIC) throw refusal('a damaged key')
  const [cipher] = [file.string(), file.string(), file.string(), file.uint(4)]
  if (cipher.toString() !== 'none') throw refusal(HAS_PASSPHRASE)
  const publicKey = file.string()
  const fields = new SshReader(file.string(), 'the key')
  // These two check numbers only serve to detect a wrong passphrase.
  fields.skip(8)
  return { secret: createPrivateKey({ key: readFields(fields), format: 'jwk' }), publicKey }
}

function readFields(fields: SshReader): JsonWebKey {
  const type = fields.string().toString()
  if (type === 'ssh-ed25519') {
    const [x, d] = [fields.string(), fields.string().subarray(0, 32)].map((part) =>
      part.toString('base64url')
    )
    return { kty: 'OKP', crv: 'Ed25519', x, d }
  }
  const curve = CURVES.find(({ name }) => type === `ecdsa-sha2-${name}`)
  if (curve) {
    const [, point, d] = [fields.string(), fields.string(), fields.integer()]
    // The point's first byte says that both coordinates follow.
    const [x, y] = [1, 1 + curve.bytes].map((at) => point.toString('base64url', at, at + curve.bytes))
    return { kty: 'EC', crv: curve.jwkName, x, y, d: toBase64Url(d, curve.bytes) }
  }
  if (type !== 'ssh-rsa') throw ofOtherType(type)
  const [n, e, d, qi, p, q] = Array.from({ length: 6 }, () => fields.integer())
  const numbers = Object.entries({ n, e, d, qi, p, q, dp: d % (p - 1n), dq: d % (q - 1n) })
  return { kty: 'RSA', ...Object.fromEntries(numbers.map(([name, value]) => [name, toBase64Url(value)])) }
}

function toBase64Url(value: bigint, leastBytes: number = 0): string {
  const hex = value.toString(16).padStart(2 * leastBytes, '0')
  return Buffer.from(hex.length % 2 ? `0${hex}` : hex, 'hex').toString('base64url')
}

function readPem(label: string, bytes: Buffer): SigningKey {
  if (label.startsWith('DSA')) throw ofOtherType('dsa')
  const secret = createPrivateKey({
    key: bytes,
    format: 'der',
    type: label.startsWith('RSA') ? 'pkcs1' : label.startsWith('EC') ? 'sec1' : 'pkcs8'
  })
  return { secret, publicKey: publicKeyOf(secret) }
}

function publicKeyOf(secret: KeyObject): Buffer {
  const type = secret.asymmetricKeyType ?? ''
  const curve = CURVES.find(({ nodeName }) => nodeName === secret.asymmetricKeyDetails?.namedCurve)
  if (!curve && type !== 'ed25519' && type !== 'rsa') throw ofOtherType(type)
  const jwk = createPublicKey(secret).export({ format: 'jwk' })
  const [x, y, e, n] = [jwk.x, jwk.y, jwk.e, jwk.n].map((part = '') => Buffer.from(part, 'base64url'))
  if (curve) return sshStrings(`ecdsa-sha2-${curve.name}`, curve.name, Buffer.concat([Buffer.of(4), x, y]))
  return type === 'rsa' ? sshStrings('ssh-rsa', asPositive(e), asPositive(n)) : sshStrings('ssh-ed25519', x)
}

/** Signs and verifies once as a test. A corrupt key may still sign, but its tags could never be verified. */
function isSound({ secret, publicKey }: SigningKey): boolean {
  const signature = sign(null, publicKey, secret)
  return publicKeyOf(secret).equals(publicKey) && verify(null, publicKey, createPublicKey(secret), signature)
}
