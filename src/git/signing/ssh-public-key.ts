import { createHash, createPublicKey, type JsonWebKey, verify } from 'node:crypto'
import { SshReader, sshStrings } from './ssh-wire.js'

interface KeyType {
  /** As ssh-keygen prints it. */
  label: string
  /** Reads the key's numbers, and returns a function that checks the signature against some data. */
  check(key: SshReader, signature: Buffer, algorithm: string): (data: Buffer) => boolean
}

const FEWEST_RSA_BITS = 1024
const RSA_HASHES = new Map([
  ['rsa-sha2-256', 'sha256'],
  ['rsa-sha2-512', 'sha512']
])

export const KEY_TYPES: ReadonlyMap<string, KeyType> = new Map([
  ['ssh-ed25519', { label: 'ED25519', check: checkEd25519 }],
  ['ssh-rsa', { label: 'RSA', check: checkRsa }],
  ['ecdsa-sha2-nistp256', { label: 'ECDSA', check: checkEcdsa(256, 'sha256') }],
  ['ecdsa-sha2-nistp384', { label: 'ECDSA', check: checkEcdsa(384, 'sha384') }],
  ['ecdsa-sha2-nistp521', { label: 'ECDSA', check: checkEcdsa(521, 'sha512') }],
  ['sk-ssh-ed25519@openssh.com', { label: 'ED25519-SK', check: checkEd25519 }],
  ['sk-ecdsa-sha2-nistp256@openssh.com', { label: 'ECDSA-SK', check: checkEcdsa(256, 'sha256') }]
])

export function fingerprintOf(publicKey: Buffer): string {
  return `SHA256:${createHash('sha256').update(publicKey).digest('base64').replace(/=+$/, '')}`
}

/**
 * Whether the type and the base64 text from a public key's line make a complete key in its standard encoding. The same
 * key encoded in another way would have another fingerprint.
 */
export function isPlainKey(type: string, base64: string): boolean {
  const bytes = Buffer.from(base64, 'base64')
  const key = new SshReader(bytes, 'the key')
  try {
    if (bytes.toString('base64') !== base64 || key.string().toString() !== type) return false
    // Preparing to check an empty signature reads the key's numbers, and throws if they make no key.
    const check = KEY_TYPES.get(type)?.check(key, sshStrings('', ''), '')
    if (type.startsWith('sk-')) key.string()
    return check !== undefined && key.remaining === 0
  } catch {
    return false
  }
}

/** The key and the signature are in SSH's encoding. It throws if either is damaged. */
export function isSignedBy(publicKey: Buffer, signature: Buffer, data: Buffer): boolean {
  const key = new SshReader(publicKey, 'the key')
  const fields = new SshReader(signature, 'the signature')
  const [type, algorithm] = [key.string().toString(), fields.string().toString()]
  if (type === 'ssh-rsa' ? !RSA_HASHES.has(algorithm) : algorithm !== type) return false
  const check = KEY_TYPES.get(type)?.check(key, fields.string(), algorithm)
  // A hardware token signs its application's name, its flags and its counter too: see OpenSSH's PROTOCOL.u2f.
  const signed = type.startsWith('sk-')
    ? Buffer.concat([sha256(key.string()), fields.bytes(5), sha256(data)])
    : data
  return key.remaining === 0 && fields.remaining === 0 && check?.(signed) === true
}

function sha256(data: Buffer): Buffer {
  return createHash('sha256').update(data).digest()
}

function importKey(key: JsonWebKey): ReturnType<typeof createPublicKey> {
  return createPublicKey({ key, format: 'jwk' })
}

function checkEd25519(fields: SshReader, signature: Buffer): (data: Buffer) => boolean {
  const key = importKey({ kty: 'OKP', crv: 'Ed25519', x: fields.string().toString('base64url') })
  return (data) => verify(null, data, key, signature)
}

function checkRsa(fields: SshReader, signature: Buffer, algorithm: string): (data: Buffer) => boolean {
  const numbers = [fields.string(), fields.string()]
  if (numbers.some(([first, second]) => (first === 0 ? second < 0x80 : first >= 0x80))) {
    throw new RangeError('a number of the key is padded or negative')
  }
  const [e, n] = numbers.map((part) => part.toString('base64url'))
  const key = importKey({ kty: 'RSA', e, n })
  const bits = key.asymmetricKeyDetails?.modulusLength ?? 0
  // Some signers leave out the leading zeros.
  const padded = Buffer.concat([Buffer.alloc(Math.ceil(bits / 8) - signature.length), signature])
  return (data) => bits >= FEWEST_RSA_BITS && verify(RSA_HASHES.get(algorithm), data, key, padded)
}

function checkEcdsa(bits: number, hash: string): KeyType['check'] {
  const size = Math.ceil(bits / 8)
  return (fields, signature) => {
    const [curve, point] = [fields.string().toString(), fields.string()]
    const [x, y] = [point.subarray(1, 1 + size), point.subarray(1 + size)].map((part) =>
      part.toString('base64url')
    )
    const key = importKey({ kty: 'EC', crv: `P-${bits}`, x, y })
    const numbers = new SshReader(signature, 'the signature')
    const pair = [numbers.integer(), numbers.integer()].map((part) =>
      part.toString(16).padStart(size * 2, '0')
    )
    return (data) =>
      curve === `nistp${bits}` &&
      numbers.remaining === 0 &&
      verify(hash, data, { key, dsaEncoding: 'ieee-p1363' }, Buffer.from(pair.join(''), 'hex'))
  }
}
