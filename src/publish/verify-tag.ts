import { damaged, MilepostError } from '../errors/milepost-error.js'
import { needsAllowedSigners } from '../forge/advice.js'
import type { Forge } from '../forge/forges.js'
import { isAnnotated, type Ref, TAGS } from '../git/formats/ref.js'
import { parseTag } from '../git/formats/tag.js'
import { Missing } from '../git/history/missing.js'
import { quoteServer } from '../git/remote/refusal.js'
import { splitSignature } from '../git/signing/split-signature.js'
import { verifySshSignature } from '../git/signing/verify-ssh.js'
import type { Source } from '../source/source.js'
import { quote } from '../text/printable.js'
import type { VersionTag } from '../version/tags/version-tags.js'
import { openApi } from './open-api.js'

const SIGN_AS_ALLOWED =
  'Push a tag made with `git tag -s` and an SSH key that allowed-signers allows, or correct allowed-signers.'

/** What `verify-tag` does. With allowed signers the signature is checked here, and without them by the forge. */
export async function verifyBase(
  source: Source,
  base: VersionTag | undefined,
  allowedSigners: string | undefined
): Promise<void> {
  const remedy = allowedSigners ? SIGN_AS_ALLOWED : remedyWithoutSigners(source.forge)
  if (!base) throw unverified('there is no version tag to verify', remedy)
  const name = base.ref.name.slice(TAGS.length)
  if (!isAnnotated(base.ref)) {
    throw unverified(`the tag ${quote(name)} is unsigned: a lightweight tag cannot carry a signature`, remedy)
  }
  await (allowedSigners
    ? verifyHere(source, name, base.ref, allowedSigners)
    : askForge(source, name, base.ref))
}

function remedyWithoutSigners(forge: Forge): string {
  const known = forge.loadApi ? `a key that ${forge.name} knows, or ` : ''
  return `Push a tag made with \`git tag -s\` and ${known}an SSH key that you give in allowed-signers. Or leave out verify-tag.`
}

async function askForge(source: Source, name: string, { id }: Ref): Promise<void> {
  const { forge, journal, workflow } = source
  const api = await openApi(source, 'verify-tag')
  if (!api) {
    throw needsAllowedSigners(
      forge.cannotVerify ?? 'verify-tag needs a repository on GitHub, or allowed-signers'
    )
  }
  const { verified, reason, signedName } = await journal.waitFor(workflow.apiUrl, () =>
    api.verification(name, id)
  )
  checkName(name, signedName)
  if (!verified) {
    const problem = `${forge.name} does not verify the signature of the tag ${quote(name)}: ${quoteServer(reason)}`
    throw unverified(problem, remedyWithoutSigners(forge))
  }
  journal.note(`${forge.name} verifies the signature of ${quote(name)}.`)
}

async function verifyHere(source: Source, name: string, ref: Ref, allowedSigners: string): Promise<void> {
  const { data, chain } = await source.fetchAsNeeded(() => {
    // A tag that is known only from the API has no bytes here yet.
    const object = source.objects.read(ref.id)
    if (!object) throw new Missing({ kind: 'objects', ids: [ref.id], withTrees: false })
    return { data: object.data, chain: source.reader.tagChain(ref.id) }
  })
  // The server or packed-refs told us which commit the ref leads to. No signature covers that, so it is checked.
  if (!chain || chain.at(-1)?.target !== ref.peeled) {
    throw damaged(`the tag ${quote(name)} does not lead to ${ref.peeled}`)
  }
  const signed = splitSignature(data)
  const tag = parseTag(signed?.payload ?? data, source.objects.hash)
  if (tag?.target !== chain[0].target) {
    throw damaged(`the signed part of the tag ${quote(name)} has another target`)
  }
  checkName(name, tag.name)
  if (!signed) throw unverified(`the tag ${quote(name)} is unsigned`, SIGN_AS_ALLOWED)
  if (signed.kind !== 'ssh') {
    const { forge } = source
    const otherWay = forge.loadApi ? `, or leave out allowed-signers to have ${forge.name} check it` : ''
    throw unverified(
      `the tag ${quote(name)} has ${signed.kind === 'x509' ? 'an X.509' : 'a GPG'} signature, and allowed-signers checks only SSH signatures`,
      `Sign with an SSH key${otherWay}.`
    )
  }
  if (signed.fault) {
    throw unverified(`the tag ${quote(name)} does not verify: ${signed.fault}`, SIGN_AS_ALLOWED)
  }
  const verdict = verifySshSignature({ ...signed, allowedSigners })
  if (!verdict.isGood) {
    throw unverified(`the tag ${quote(name)} does not verify: ${verdict.problem}`, SIGN_AS_ALLOWED)
  }
  const { principal, keyType, fingerprint } = verdict
  source.journal.note(
    `${quote(name)} is signed by ${quote(principal)}, with the ${keyType} key ${fingerprint}.`
  )
}

/** Anyone who may push can point v2.0.0 at the signed object of v1.0.0. Only the name inside the object is signed. */
function checkName(name: string, signedName: string): void {
  if (signedName === name) return
  throw unverified(
    `the tag ${quote(name)} points to a tag object that was made for ${quote(signedName)}, so no signature covers its name`,
    'Find out who pushed it, and delete it. A release needs a tag that is signed under its own name.'
  )
}

function unverified(problem: string, remedy: string): MilepostError {
  return new MilepostError('unverified', problem, remedy)
}
