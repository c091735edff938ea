import { compileGlob } from '../../text/glob.js'
import { quote } from '../../text/printable.js'
import type { AllowedSigner } from './allowed-signers.js'

/** Who may sign tags with this key at this date, or else the reason that nobody may. */
export function findSigner(
  signers: readonly AllowedSigner[],
  publicKey: Buffer,
  date: number
): { principal: string } | { reason: string | undefined } {
  const own = signers.filter((signer) => signer.publicKey.equals(publicKey))
  const current = own.filter((signer) => !whyNotAt(signer, date))
  // Git takes the principals from the key's first line that is valid at the date. Then it looks for any valid line of
  // the key that lets one of them sign.
  const names = current.at(0)?.principals.split(',') ?? []
  const principal = names.find(
    (name) =>
      name !== '' && current.some((signer) => isForGit(signer) && matchesList(signer.principals, name))
  )
  if (principal !== undefined) return { principal }
  const culprit = current.at(0) ?? own.at(0) ?? signers.find((signer) => signer.publicKey.length === 0)
  return { reason: culprit && `line ${culprit.line} ${whyNotAt(culprit, date) ?? whyNobody(culprit)}` }
}

function whyNotAt(
  { fault, validAfter = -Infinity, validBefore = Infinity }: AllowedSigner,
  date: number
): string | undefined {
  if (fault) return fault
  if (date < validAfter) return `has a valid-after of ${spell(validAfter)}, and the tag is older`
  if (date > validBefore) return `has a valid-before of ${spell(validBefore)}, and the tag is newer`
  return undefined
}

function whyNobody(signer: AllowedSigner): string {
  return isForGit(signer)
    ? `has the principals ${quote(signer.principals)}, which match nobody`
    : `has the namespaces ${quote(signer.namespaces ?? '')}, which leave out git`
}

function spell(seconds: number): string {
  return new Date(seconds * 1000).toISOString().replace('.000', '')
}

function isForGit({ namespaces = '*' }: AllowedSigner): boolean {
  return matchesList(namespaces, 'git')
}

/** OpenSSH's patterns know only `*` and `?`, and one that begins with `!` overrules the others. */
function matchesList(list: string, text: string): boolean {
  const matching = list
    .split(',')
    .filter((pattern) => compileGlob(pattern.replace(/^!/, '').replace(/[[\\]/g, '\\$&'))(text))
  return matching.length > 0 && !matching.some((pattern) => pattern.startsWith('!'))
}
