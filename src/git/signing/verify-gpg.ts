import { runProgram, type Surroundings } from './run-program.js'
import { withTemporaryFile } from './temporary-file.js'

/** From least to most, as gpg.minTrustLevel spells them. */
export const TRUST_LEVELS = ['undefined', 'never', 'marginal', 'fully', 'ultimate']

export interface SignatureCheck {
  isGood: boolean
  /** One of `TRUST_LEVELS`. */
  trust: string
  /** Whole lines, for a person to read. */
  report: string
}

/** Asks gpg, which also succeeds for an expired or revoked key. Git wants exactly one signature, and a good one. */
export async function verifyGpgSignature(
  payload: Buffer,
  signature: string,
  surroundings: Surroundings
): Promise<SignatureCheck> {
  const flags = ['--batch', '--no-tty', '--keyid-format=long', '--status-fd=1', '--verify']
  const { isSuccess, stdout, stderr } = await withTemporaryFile(signature, (file) =>
    runProgram('gpg', [...flags, file, '-'], payload, surroundings)
  )
  const verdicts = stdout.match(/(?<=^\[GNUPG:\] )(GOOD|BAD|ERR|EXP|EXPKEY|REVKEY)SIG(?= )/gm) ?? []
  const trust = /^\[GNUPG:\] TRUST_([A-Z]+)/m.exec(stdout)?.[1].toLowerCase() ?? 'undefined'
  return { isGood: isSuccess && verdicts.join() === 'GOODSIG', trust, report: stderr }
}
