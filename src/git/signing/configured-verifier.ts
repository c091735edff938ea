import { resolve } from 'node:path'
import { MilepostError } from '../../errors/milepost-error.js'
import { printable, quote } from '../../text/printable.js'
import type { Config } from '../repository/config.js'
import { readTextIfPresent } from '../repository/files.js'
import { expandHome } from '../repository/load-config.js'
import type { Surroundings } from './run-program.js'
import type { SignedTag } from './split-signature.js'
import { fingerprintOf } from './ssh-public-key.js'
import { type SignatureCheck, TRUST_LEVELS, verifyGpgSignature } from './verify-gpg.js'
import { verifySshSignature } from './verify-ssh.js'

/** `date` is the tagger's, in seconds. */
export type Verifier = (signed: SignedTag, date: number | undefined) => Promise<SignatureCheck>

/** Checks signatures as `git tag -v` does, by git's config. A setting that names a program is never followed. */
export function configuredVerifier(config: Config, surroundings: Surroundings): Verifier {
  const least = config.text('gpg.mintrustlevel')?.toLowerCase() ?? 'undefined'
  if (!TRUST_LEVELS.includes(least)) {
    const problem = `invalid value for 'gpg.minTrustLevel': ${quote(least)}`
    throw new MilepostError('bad-input', problem, `Set it to one of ${TRUST_LEVELS.join(', ')}.`)
  }
  return async (signed, date) => {
    if (signed.kind === 'x509') return refused('X.509 signatures are not supported')
    const check =
      signed.kind === 'ssh'
        ? checkSsh(signed, date, config, surroundings)
        : await verifyGpgSignature(signed.payload, signed.signature, surroundings)
    if (!check.isGood || TRUST_LEVELS.indexOf(check.trust) >= TRUST_LEVELS.indexOf(least)) return check
    return refused(`the key's trust is ${check.trust}, and gpg.minTrustLevel is ${least}`, check.report)
  }
}

function checkSsh(
  { payload, signature }: SignedTag,
  date: number | undefined,
  config: Config,
  { env, cwd }: Surroundings
): SignatureCheck {
  const read = (path: string | undefined): string | undefined =>
    path ? readTextIfPresent(resolve(cwd, expandHome(path, env))) : undefined
  const allowedSigners = read(config.text('gpg.ssh.allowedsignersfile'))
  if (allowedSigners === undefined) {
    return refused(
      'gpg.ssh.allowedSignersFile needs to be configured and exist for ssh signature verification'
    )
  }
  const verdict = verifySshSignature({ payload, signature, allowedSigners, date })
  if (!verdict.isGood) return refused(verdict.problem)

  const { principal, keyType, fingerprint } = verdict
  const revocationFile = config.text('gpg.ssh.revocationfile')
  const revoked = read(revocationFile)
  const objection = revoked && objectionIn(revoked, fingerprint)
  if (objection) return refused(objection)
  const warning =
    revocationFile && revoked === undefined
      ? `warning: ssh signing revocation file configured but not found: ${printable(revocationFile)}\n`
      : ''
  const report = `${warning}Good "git" signature for ${printable(principal)} with ${keyType} key ${fingerprint}\n`
  return { isGood: true, trust: 'fully', report }
}

/** A list that cannot be read may revoke any key. */
function objectionIn(revoked: string, fingerprint: string): string | undefined {
  if (revoked.startsWith('SSHKRL')) {
    return 'gpg.ssh.revocationFile is a KRL, which is not supported: list the public keys in it, one on a line'
  }
  for (const line of revoked.split('\n').filter((text) => !/^\s*(#|$)/.test(text))) {
    const [, type, key] = /^\s*(\S+)\s+(AAAA[A-Za-z\d+/]+=*)(\s|$)/.exec(line) ?? []
    if (!key || type.includes('-cert-')) {
      return 'gpg.ssh.revocationFile has a line that is not a plain public key'
    }
    if (fingerprintOf(Buffer.from(key, 'base64')) === fingerprint) {
      return `the key ${fingerprint} is revoked by gpg.ssh.revocationFile`
    }
  }
  return undefined
}

function refused(problem: string, before: string = ''): SignatureCheck {
  return { isGood: false, trust: 'undefined', report: `${before}error: ${problem}\n` }
}
