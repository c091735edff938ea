import { quote } from '../../text/printable.js'
import { readAllowedSigners } from './allowed-signers.js'
import { findSigner } from './find-signer.js'
import { fingerprintOf, isSignedBy, KEY_TYPES } from './ssh-public-key.js'
import { MAGIC, signedData } from './ssh-signature.js'
import { SshReader } from './ssh-wire.js'

export interface SshClaim {
  payload: Buffer
  signature: string
  /** The text of an allowed-signers file. */
  allowedSigners: string
  /** The tagger's date, in seconds. Without one, the key must be valid now. */
  date: number | undefined
}

/** `keyType` and `fingerprint` are spelled as ssh-keygen prints them. */
export type SshSignatureCheck =
  | { isGood: true; principal: string; keyType: string; fingerprint: string }
  | { isGood: false; problem: string }

type Checked = { publicKey: Buffer; keyType: string } | { problem: string }

const ARMOUR = /^-----BEGIN SSH SIGNATURE-----\r?\n([A-Za-z\d+/= \t-\r]*)\n-----END SSH SIGNATURE-----/
/** Git cannot pass ssh-keygen a date after the year 9999. This limit is a day earlier, to hold in every time zone. */
const YEAR_10000 = Date.UTC(9999, 11, 31) / 1000
const DAMAGED = { problem: 'the signature is damaged' }

/** Checks an SSH signature as `git verify-tag` does, but without running ssh-keygen. */
export function verifySshSignature(claim: SshClaim): SshSignatureCheck {
  const { payload, signature, allowedSigners, date } = claim
  const signed = checkSignature(payload, signature)
  if ('problem' in signed) return { isGood: false, ...signed }
  const { publicKey, keyType } = signed
  const fingerprint = fingerprintOf(publicKey)
  const when = date !== undefined && date > 0 ? date : Date.now() / 1000
  if (when >= YEAR_10000) return { isGood: false, problem: "the tag's date is beyond the year 9999" }
  const found = findSigner(readAllowedSigners(allowedSigners), publicKey, when)
  if ('principal' in found) return { isGood: true, principal: found.principal, keyType, fingerprint }
  const problem = `the ${keyType} key ${fingerprint} is not an allowed signer`
  return { isGood: false, problem: found.reason ? `${problem}: ${found.reason}` : problem }
}

function checkSignature(payload: Buffer, armoured: string): Checked {
  const base64 = ARMOUR.exec(armoured)?.[1].replace(/\s/g, '') ?? ''
  const bytes = Buffer.from(base64, 'base64')
  // Node accepts malformed base64 that OpenSSH rejects.
  if (bytes.toString('base64') !== base64) return DAMAGED
  try {
    return checkFields(payload, new SshReader(bytes, 'the signature'))
  } catch {
    // A field is cut short, or its numbers make no key.
    return DAMAGED
  }
}

/** The format of OpenSSH's PROTOCOL.sshsig. */
function checkFields(payload: Buffer, fields: SshReader): Checked {
  if (fields.text(MAGIC.length, 'latin1') !== MAGIC) return DAMAGED
  const version = fields.uint(4)
  if (version > 1) return { problem: `version ${version} of SSH signatures is not supported` }
  const [publicKey, namespace, , hashName, signature] = Array.from({ length: 5 }, () => fields.string())
  if (fields.remaining > 0) return DAMAGED
  const type = new SshReader(publicKey, 'the key').string().toString()
  const keyType = KEY_TYPES.get(type)?.label
  if (type.includes('-cert-')) return { problem: 'SSH certificates and cert-authority are not supported' }
  if (!keyType) return { problem: `keys of the type ${quote(type)} are not supported` }
  const [purpose, hash] = [namespace.toString(), hashName.toString()]
  if (purpose !== 'git') {
    return { problem: `the signature is for the namespace ${quote(purpose)}, and not for git` }
  }
  if (hash !== 'sha256' && hash !== 'sha512') return { problem: `the hash ${quote(hash)} is not supported` }
  return isSignedBy(publicKey, signature, signedData(payload, hash))
    ? { publicKey, keyType }
    : { problem: 'the signature does not match what the tag says' }
}
