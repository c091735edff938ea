import { MilepostError } from '../errors/milepost-error.js'
import { inActionOr, setting } from '../errors/remedies.js'
import type { Draft, TagStyle } from '../forge/tags.js'
import { objectId } from '../git/formats/digest.js'
import { parseIdentity } from '../git/formats/identity.js'
import type { Environment } from '../git/repository/locate.js'
import { gpgKeyId, gpgSigner } from '../git/signing/gpg-signer.js'
import { readSigningKey } from '../git/signing/read-key.js'
import type { Signer } from '../git/signing/signer.js'
import { sshSigner } from '../git/signing/ssh-signer.js'
import { PERSON } from '../options/option-kinds.js'
import type { VersionOptions } from '../options/options.js'
import type { Source } from '../source/source.js'
import { encodeText } from '../text/lossless-text.js'

const NO_PERSON = 'milepost <milepost@noreply.invalid>'

export function readTagStyle({
  env = process.env,
  ...options
}: Pick<VersionOptions, 'env' | 'tagMessage' | 'tagger' | 'signingKey'>): TagStyle {
  const { tagMessage: message, tagger } = options
  const keyText = options.signingKey?.trim() || env.MILEPOST_SIGNING_KEY?.trim()
  const signer = keyText ? signerFor(keyText, env) : undefined
  if (signer && !tagger) {
    const remedy = `Set ${setting('tagger', "'Name <email>'")}, with the address of the key's owner.`
    throw new MilepostError('bad-input', 'a signed tag needs a tagger', remedy)
  }
  // A secret that the workflow cannot see reads as empty. Going on would make an unsigned tag, which is for ever.
  if (tagger && !signer && !message) {
    const problem = `tagger is set, but ${inActionOr('signing-key', 'MILEPOST_SIGNING_KEY')} is empty`
    const remedy =
      'Check that the secret exists; or, for a tag that is annotated and unsigned, set tag-message.'
    throw new MilepostError('bad-input', problem, remedy)
  }
  return { message: message || undefined, tagger: tagger || undefined, signer }
}

/** Only a trial shows whether gpg can sign. It is made on every run, so that a fault shows before the day of a release. */
export async function trySigning({ signer }: TagStyle): Promise<void> {
  await signer?.(Buffer.from('milepost tries its signing key\n'))
}

function signerFor(keyText: string, env: Environment): Signer {
  const id = gpgKeyId(keyText)
  if (!id) return sshSigner(readSigningKey(keyText))
  return gpgSigner(id, inActionOr('signing-key', 'the signing key'), { env, cwd: process.cwd() })
}

export async function draftTag(
  source: Pick<Source, 'objects' | 'workflow' | 'repository'>,
  name: string,
  commit: string,
  style: TagStyle
): Promise<Draft> {
  if (!style.message && !style.signer) return { name, commit, style }
  const person = parseIdentity(style.tagger ?? configuredPerson(source))
  const tagger = { ...person, date: Math.floor(Date.now() / 1000) }
  const header = `object ${commit}\ntype commit\ntag ${name}\ntagger ${tagger.name} <${tagger.email}> ${tagger.date} ${tagger.zone}\n\n`
  const text = `${style.message?.trim() || name}\n`
  const message = text + (style.signer ? await style.signer(encodeText(header + text)) : '')
  const data = encodeText(header + message)
  const id = objectId(source.objects.hash, { type: 'tag', data })
  return { name, commit, style, object: { id, data, message, tagger } }
}

/** The tagger that git would name, from the environment and its config. */
function configuredPerson({
  workflow: { env },
  repository
}: Pick<Source, 'workflow' | 'repository'>): string {
  const name = env.GIT_COMMITTER_NAME || repository?.config.text('user.name')
  const email = env.GIT_COMMITTER_EMAIL || repository?.config.text('user.email')
  const person = `${name} <${email}>`
  return name && email && PERSON.accepts(person) ? person : NO_PERSON
}
