import { createHash, type KeyObject, sign } from 'node:crypto'
import type { SigningKey } from './read-key.js'
import { asPositive, CURVES, sshNumber, sshStrings } from './ssh-wire.js'

export const MAGIC = 'SSHSIG'
const VERSION = 1
const HASH = 'sha512'

/** What `ssh-keygen -Y sign -n git` writes, by OpenSSH's PROTOCOL.sshsig. */
export function sshSignature({ secret, publicKey }: SigningKey, payload: Buffer): string {
  const signature = signatureOf(secret, signedData(payload, HASH))
  const fields = sshStrings(publicKey, 'git', '', HASH, signature)
  const whole = Buffer.concat([Buffer.from(MAGIC), sshNumber(VERSION), fields])
  const lines = whole.toString('base64').replace(/.{1,70}/g, '$&\n')
  return `-----BEGIN SSH SIGNATURE-----\n${lines}-----END SSH SIGNATURE-----\n`
}

/** The bytes that a key signs for a payload: the namespace `git`, a reserved field, and the payload's hash. */
export function signedData(payload: Buffer, hash: string): Buffer {
  const digest = createHash(hash).update(payload).digest()
  return Buffer.concat([Buffer.from(MAGIC), sshStrings('git', '', hash, digest)])
}

function signatureOf(secret: KeyObject, data: Buffer): Buffer {
  if (secret.asymmetricKeyType === 'rsa') return sshStrings('rsa-sha2-512', sign('sha512', data, secret))
  const curve = CURVES.find(({ nodeName }) => nodeName === secret.asymmetricKeyDetails?.namedCurve)
  if (!curve) return sshStrings('ssh-ed25519', sign(null, data, secret))
  const pair = sign(curve.hash, data, { key: secret, dsaEncoding: 'ieee-p1363' })
  const numbers = [pair.subarray(0, curve.bytes), pair.subarray(curve.bytes)].map((padded) =>
    asPositive(padded.subarray(padded.findIndex((byte) => byte !== 0)))
  )
  return sshStrings(`ecdsa-sha2-${curve.name}`, sshStrings(...numbers))
}
