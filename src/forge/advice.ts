// What to tell the user when a forge refuses.
import { MilepostError } from '../errors/milepost-error.js'
import { doWithoutRemote, setting } from '../errors/remedies.js'
import { type Address, isOnServer } from '../git/remote/address.js'
import type { Denial } from '../git/remote/transport.js'

/** A sentence without its full stop, on how to get a permission. */
export type AccessAdvice = (permission: Denial['permission']) => string

/**
 * The refusals of a write that name their cause. They are recognised on any host, because the words are better evidence
 * than the environment, which may not say what the host is.
 */
const KNOWN_REFUSALS: readonly { words: RegExp; remedy: string }[] = [
  {
    // GitHub has the same words for both causes.
    words: /creations being restricted|Reference update failed/i,
    remedy:
      'Either a ruleset restricts who may create this tag, or the name belonged to an immutable release that was deleted, and can never be used again. Let the token bypass the ruleset, or skip this version with `minimum` or a `Release-As` line.'
  },
  {
    // Gitea and Forgejo.
    words: /\bTag \S+ is protected/,
    remedy:
      "Use the access token of a user who may create this tag, in place of a job's own token. The repository lists those users under Settings > Tags."
  },
  {
    words: /\b(?:repo|repository|project) (?:is|was|has been) archived|\barchived (?:repo|project)/i,
    remedy: 'Unarchive the repository in its settings, or leave out create-tag.'
  },
  {
    words: /mirror repository (?:\S+ )?is read-only/i,
    remedy: 'Create the tag in the repository that this one mirrors.'
  }
]

export const GITEA_CANNOT_VERIFY =
  "verify-tag needs allowed-signers on Gitea and Forgejo, whose API checks the signature of a tag's commit, and not of the tag"

/** The remedy for a write that the server refused in these words, if they name the cause. */
export function remedyForKnownRefusal(reason: string): string | undefined {
  return KNOWN_REFUSALS.find(({ words }) => words.test(reason))?.remedy
}

/** What to do when the token may write, and the server still refuses the tag. */
export function remedyForRefusedTag(reason: string): string {
  return (
    remedyForKnownRefusal(reason) ??
    "Check that the commit is pushed, and that the repository's rules allow the tag."
  )
}

/** What to do when the git server refuses to let us read or write. */
export function remedyForAccess(
  { permission, reason }: Denial,
  address: Address,
  serverUrl: string,
  tokenAdvice: AccessAdvice
): string {
  const advice = adviceOnUrl(address, serverUrl, permission) ?? tokenAdvice(permission)
  if (permission === 'read') return `${advice}. Or ${doWithoutRemote()}.`
  return remedyForKnownRefusal(reason) ?? `${advice}.`
}

/** Advice for an address whose credentials come from its URL, and not from the token. */
function adviceOnUrl(address: Address, serverUrl: string, permission: string): string | undefined {
  const takesToken = isOnServer(address, serverUrl)
  if (address.credentials && !(takesToken && address.isOrigin)) {
    return `Check that the credentials in the URL may ${permission} it`
  }
  if (takesToken) return undefined
  return `Set ${setting('repo', address.url.replace('//', '//user:password@'))}, with a token as the password`
}

/** The error of `verify-tag` where no forge can judge a signature. */
export function needsAllowedSigners(problem: string): MilepostError {
  const remedy = 'Set allowed-signers to the SSH keys that may sign a release, or leave out verify-tag.'
  return new MilepostError('bad-input', problem, remedy)
}
