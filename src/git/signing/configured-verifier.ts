import { lstatSync } from 'node:fs'
import { MilepostError } from '../../errors/milepost-error.js'
import { printable, quote } from '../../text/printable.js'
import { configuredFile, isMissing } from '../repository/config-path.js'
import type { Config } from '../repository/config.js'
import { ifPresent, nativePath, readTextIfPresent } from '../repository/files.js'
import type { Surroundings } from './run-program.js'
import type { SignedTag } from './split-signature.js'
import { fingerprintOf, isPlainKey } from './ssh-public-key.js'
import { type SignatureCheck, TRUST_LEVELS, verifyGpgSignature } from './verify-gpg.js'
import { verifySshSignature } from './verify-ssh.js'

export type Verifier = (signed: SignedTag) => Promise<SignatureCheck>

/** The settings that git reads before it verifies. It stops at a bad one, even if a later one overrides it. */
const SIGNING_SETTING =
  /^(user\.signingkey|gpg\.(format|mintrustlevel|((openpgp|x509|ssh)\.)?program|ssh\.(defaultkeycommand|allowedsignersfile|revocationfile)))$/
const FORMATS = ['openpgp', 'x509', 'ssh']

/** Checks signatures as `git tag -v` does, by git's config. A program named there, as by gpg.program, is never run. */
export function configuredVerifier(config: Config, surroundings: Surroundings): Verifier {
  checkSettings(config, surroundings)
  const least = config.text('gpg.mintrustlevel')?.toLowerCase() ?? 'undefined'
  return async (signed) => {
    if (signed.fault) return refused(signed.fault)
    if (signed.kind === 'x509') return refused('X.509 signatures are not supported')
    const check =
      signed.kind === 'ssh'
        ? checkSsh(signed, config, surroundings)
        : await verifyGpgSignature(signed.payload, signed.signature, surroundings)
    if (!check.isGood || TRUST_LEVELS.indexOf(check.trust) >= TRUST_LEVELS.indexOf(least)) return check
    return refused(`the key's trust is ${check.trust}, and gpg.minTrustLevel is ${least}`, check.report)
  }
}

/** Throws on a bad signing setting, and on config that could not be evaluated, as that might revoke the key. */
function checkSettings({ entries, problems }: Config, { env, cwd }: Surroundings): void {
  const unclear = (problem: string): MilepostError =>
    new MilepostError(
      'bad-input',
      `cannot verify, because git's config cannot be evaluated: ${problem}`,
      'Correct or remove that setting, and write paths in full. What we cannot read might revoke a key.'
    )
  if (problems.length > 0) throw unclear(problems[0])
  for (const { key, value } of entries.filter((entry) => SIGNING_SETTING.test(entry.key))) {
    if (value === null) throw unclear(`${key} has no value`)
    if (key === 'gpg.format' && !FORMATS.includes(value)) throw invalid('gpg.format', value, FORMATS)
    if (key === 'gpg.mintrustlevel' && !TRUST_LEVELS.includes(value.toLowerCase())) {
      throw invalid('gpg.minTrustLevel', value, TRUST_LEVELS)
    }
    if (key.endsWith('file') && configuredFile(value, cwd, env) === undefined) {
      throw unclear(`the path ${quote(value)} of ${key} cannot be expanded`)
    }
  }
}

function invalid(name: string, value: string, choices: string[]): MilepostError {
  const problem = `invalid value for '${name}': ${quote(value)}`
  return new MilepostError('bad-input', problem, `Set it to one of ${choices.join(', ')}.`)
}

function checkSsh(signed: SignedTag, config: Config, { env, cwd }: Surroundings): SignatureCheck {
  const [signersFile, revocationFile] = ['allowedsignersfile', 'revocationfile'].map((name) =>
    configuredFile(config.text(`gpg.ssh.${name}`) ?? '', cwd, env)
  )
  const allowedSigners = signersFile ? readTextIfPresent(signersFile) : undefined
  if (allowedSigners === undefined) {
    return refused(
      'gpg.ssh.allowedSignersFile needs to be configured and exist for ssh signature verification'
    )
  }
  const check = verifySshSignature({ ...signed, allowedSigners })
  if (!check.isGood) return refused(check.problem)

  const { principal, keyType, fingerprint } = check
  const revoked = revocationFile ? readTextIfPresent(revocationFile) : undefined
  if (revocationFile && revoked === undefined && isAnythingAt(revocationFile)) {
    return refused(`gpg.ssh.revocationFile is not a file that can be read: ${printable(revocationFile)}`)
  }
  const objection = revoked && objectionIn(revoked, fingerprint)
  if (objection) return refused(objection)
  const warning =
    revocationFile && revoked === undefined
      ? `warning: ssh signing revocation file configured but not found: ${printable(revocationFile)}\n`
      : ''
  const report = `${warning}Good "git" signature for ${printable(principal)} with ${keyType} key ${fingerprint}\n`
  return { isGood: true, trust: 'fully', report }
}

/** Whether anything is at the path, even a folder or a broken link. */
function isAnythingAt(path: string): boolean {
  return !isMissing(path, ['ENOENT']) || ifPresent(() => lstatSync(nativePath(path))) !== undefined
}

/** Why the revocation file rules the key out, if it does. A file that we cannot parse rules out every key. */
function objectionIn(revoked: string, fingerprint: string): string | undefined {
  if (revoked.startsWith('SSHKRL')) {
    return 'gpg.ssh.revocationFile is a KRL, which is not supported: list the public keys in it, one on a line'
  }
  for (const line of revoked.split('\n').filter((text) => !/^[ \t]*(#|$)/.test(text))) {
    const [, type, key] = /^[ \t]*([^ \t]+)[ \t]+([^ \t\r]+)/.exec(line) ?? []
    if (!key || !isPlainKey(type, key)) {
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
