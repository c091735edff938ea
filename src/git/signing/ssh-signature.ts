import { createHash, type KeyObject, sign } from 'node:crypto'
import type { SigningKey } from './read-key.js'
import { asPositive, CURVES, sshNumber, sshStrings } from './ssh-wire.js'

const MAGIC = Buffer.from('SSHSIG')
const VERSION = 1

/** What `ssh-keygen -Y sign -n git` writes, by OpenSSH's PROTOCOL.sshsig. */
export function sshSignature({ secret, publicKey }: SigningKey, payload: Buffer): string {
  const purpose = sshStrings('git', '', 'sha512')
  const signed = Buffer.concat([MAGIC, purpose, sshStrings(createHash('sha512').update(payload).digest())])
  const whole = Buffer.concat([
    MAGIC,
    sshNumber(VERSION),
    sshStrings(publicKey),
    purpose,
    sshStrings(signatureOf(secret, signed))
  ])
  const lines = whole.toString('base64').replace(/.{1,70}/g, '$&\n')
  return `-----BEGIN SSH SIGNATURE-----\n${lines}-----END SSH SIGNATURE-----\n`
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
