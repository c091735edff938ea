import { isatty } from 'node:tty'
import { MilepostError } from '../../errors/milepost-error.js'
import { quote } from '../../text/printable.js'
import type { Config } from '../repository/config.js'
import { gpgSigner } from './gpg-signer.js'
import type { Surroundings } from './run-program.js'
import type { Signer } from './signer.js'
import { namedSshSigner } from './ssh-signer.js'

export interface SignerChoice extends Surroundings {
  config: Config
  /** What `-u` gives. It outranks user.signingKey. */
  key?: string | undefined
  /** `Name <email>`, by which gpg finds a key when none is named. */
  committer: string
}

/** The signer of `git tag -s`. Settings that name a program to run, such as gpg.program, are ignored. */
export function configuredSigner({ config, key: given, committer, ...rest }: SignerChoice): Signer {
  const surroundings = { mayPrompt: isatty(0) && isatty(2), ...rest }
  const format = config.text('gpg.format') ?? 'openpgp'
  const key = given || config.text('user.signingkey')
  const keyName = given ? 'the key given with -u' : 'user.signingKey'
  if (key && /PRIVATE KEY|[\0\n]/.test(key.trim())) {
    const remedy = "Give a GPG key's id or an SSH key's path, and not the key itself."
    throw new MilepostError('bad-input', `${keyName} is not the name of a key`, remedy)
  }
  if (format === 'openpgp') return gpgSigner(key || committer, key ? keyName : quote(committer), surroundings)
  if (format !== 'ssh') {
    const remedy = 'Set it to openpgp or ssh.'
    throw format === 'x509'
      ? new MilepostError('unsupported', 'gpg.format is x509, which milepost does not sign with', remedy)
      : new MilepostError('bad-input', `invalid value for 'gpg.format': ${quote(format)}`, remedy)
  }
  if (!key) {
    const remedy = 'Set it, or give -u. Milepost does not run gpg.ssh.defaultKeyCommand.'
    throw new MilepostError('bad-input', 'user.signingKey needs to be set for ssh signing', remedy)
  }
  return namedSshSigner(key, keyName, surroundings)
}
