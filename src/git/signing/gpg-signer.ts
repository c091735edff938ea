import { MilepostError } from '../../errors/milepost-error.js'
import { quote } from '../../text/printable.js'
import { runProgram, type Surroundings } from './run-program.js'
import type { Signer } from './signer.js'
import { gpgStatus } from './verify-gpg.js'

/** The low 16 bits of libgpg-error's codes: a bad passphrase, no pinentry, its failure, a cancel, no passphrase. */
const PASSPHRASE_CODES = [11, 85, 86, 99, 177]

/** Returns the text without spaces if it is a key id or a fingerprint. Gpg prints fingerprints with spaces. */
export function gpgKeyId(text: string): string | undefined {
  const id = text.replaceAll(' ', '')
  return /^(0x)?([\da-f]{8}|[\da-f]{16}|[\da-f]{40}|[\da-f]{64})!?$/i.test(id) ? id : undefined
}

/** Signs with gpg. Errors show `keyName`, never `key`, which may be a secret that was pasted in the wrong place. */
export function gpgSigner(key: string, keyName: string, surroundings: Surroundings): Signer {
  const quiet = surroundings.mayPrompt ? [] : ['--batch', '--no-tty', '--pinentry-mode=error']
  const args = [...quiet, '--status-fd=2', '--detach-sign', '--armor', '--local-user', key]
  return async (payload) => {
    const { isSuccess, stdout, stderr } = await runProgram('gpg', args, payload, surroundings)
    const isSigned = statusOf(stderr, 'SIG_CREATED') && stdout.startsWith('-----BEGIN PGP ')
    if (isSuccess && isSigned) return stdout
    const [cause, remedy] = explainFailure(stderr, key, keyName)
    throw new MilepostError('bad-input', `gpg failed to sign the data: ${cause}`, remedy)
  }
}

function statusOf(stderr: string, keyword: string): string[] | undefined {
  return gpgStatus(stderr).find(([first]) => first === keyword)
}

function explainFailure(stderr: string, key: string, keyName: string): [string, string] {
  const code = parseInt(statusOf(stderr, 'FAILURE')?.at(2) ?? '', 10) & 0xffff
  if (PASSPHRASE_CODES.includes(code)) {
    return [
      `${keyName} wants a passphrase`,
      'Use a key that has none, or give it to gpg-agent first, as gpg-preset-passphrase does.'
    ]
  }
  if (statusOf(stderr, 'INV_SGNR')) {
    return [
      `the keyring has no usable secret key for ${keyName}`,
      'Import it with `gpg --import`, check GNUPGHOME, and see that it can sign and is neither expired nor revoked.'
    ]
  }
  const said = stderr.split('\n').findLast((line) => line && !line.startsWith('[GNUPG:]'))
  return [
    said ? `it said ${quote(said.replaceAll(key, '***'))}` : 'it gave no signature',
    'Check that `gpg --detach-sign` works with this key.'
  ]
}
