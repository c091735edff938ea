import { runProgram, type Surroundings, withTemporaryFile } from './run-program.js'

/** From least to most, as gpg.minTrustLevel spells them. */
export const TRUST_LEVELS = ['undefined', 'never', 'marginal', 'fully', 'ultimate']

export interface SignatureCheck {
  isGood: boolean
  /** One of `TRUST_LEVELS`. */
  trust: string
  /** Whole lines, for a person to read. */
  report: string
}

/** The words of each status line. Only a line feed ends one: a user id may hold any other separator. */
export function gpgStatus(output: string): string[][] {
  return output
    .split('\n')
    .filter((line) => line.startsWith('[GNUPG:] '))
    .map((line) => line.split(' ').slice(1))
}

/**
 * Verifies with gpg. Its exit status is not enough, as it also succeeds for a revoked key. Like git, we require exactly
 * one signature, and accept a key that has expired.
 */
export async function verifyGpgSignature(
  payload: Buffer,
  signature: string,
  surroundings: Surroundings
): Promise<SignatureCheck> {
  const flags = ['--batch', '--no-tty', '--keyid-format=long', '--status-fd=1', '--verify']
  const { isSuccess, stdout, stderr } = await withTemporaryFile(signature, (file) =>
    runProgram('gpg', [...flags, file, '-'], payload, surroundings)
  )
  const keywords = gpgStatus(stdout).map(([keyword]) => keyword)
  const results = keywords.filter((keyword) => /^(GOOD|BAD|ERR|EXP|EXPKEY|REVKEY)SIG$/.test(keyword))
  const level = keywords.findLast((keyword) => keyword.startsWith('TRUST_'))?.slice('TRUST_'.length)
  // For a key that is both expired and revoked, gpg reports EXPKEYSIG, so KEYREVOKED must be checked too.
  const isGood = isSuccess && /^(GOOD|EXPKEY)SIG$/.test(results.join()) && !keywords.includes('KEYREVOKED')
  return { isGood, trust: level?.toLowerCase() ?? 'undefined', report: stderr }
}
