import { createHash, sign } from 'node:crypto'
import type { SigningKey } from './read-key.js'
import { sshNumber, sshStrings } from './ssh-wire.js'

const MAGIC = Buffer.from('SSHSIG')
const VERSION = 1

/** What `ssh-keygen -Y sign -n git` writes, by OpenSSH's PROTOCOL.sshsig. */
export function sshSignature({ secret, publicKey }: SigningKey, payload: Buffer): string {
  const purpose = sshStrings('git', '', 'sha512')
  const signed = Buffer.concat([MAGIC, purpose, sshStrings(createHash('sha512').update(payload).digest())])
  const signature =
    secret.asymmetricKeyType === 'rsa'
      ? sshStrings('rsa-sha2-512', sign('sha512', signed, secret))
      : sshStrings('ssh-ed25519', sign(null, signed, secret))
  const whole = Buffer.concat([
    MAGIC,
    sshNumber(VERSION),
    sshStrings(publicKey),
    purpose,
    sshStrings(signature)
  ])
  const lines = whole.toString('base64').replace(/.{1,70}/g, '$&\n')
  return `-----BEGIN SSH SIGNATURE-----\n${lines}-----END SSH SIGNATURE-----\n`
}
