import { MilepostError } from '../errors/milepost-error.js'
import { inActionOr, setting } from '../errors/remedies.js'
import { objectId } from '../git/formats/digest.js'
import { type Identity, parseIdentity } from '../git/formats/identity.js'
import type { PeeledRef } from '../git/formats/ref.js'
import type { Tag } from '../git/formats/tag.js'
import type { Environment } from '../git/repository/locate.js'
import { gpgKeyId, gpgSigner } from '../git/signing/gpg-signer.js'
import { readSigningKey } from '../git/signing/read-key.js'
import type { Signer } from '../git/signing/signer.js'
import { sshSigner } from '../git/signing/ssh-signer.js'
import { PERSON } from '../options/option-kinds.js'
import type { VersionOptions } from '../options/options.js'
import type { Source } from '../source/source.js'
import { encodeText } from '../text/lossless-text.js'

/** What the inputs say of the tags that are to be made. With neither a message nor a signer they are lightweight. */
export interface TagStyle {
  message: string | undefined
  tagger: string | undefined
  signer: Signer | undefined
}

export interface Draft {
  name: string
  commit: string
  style: TagStyle
  /** For an annotated tag. Its message ends with the signature, if there is one. */
  object?: { id: string; data: Buffer; message: string; tagger: Identity }
}

/** A tag as the server has it: ours, or the one that had the name first. */
export interface PublishedTag {
  ref: PeeledRef
  /** Tag objects that the ref leads through and the source does not hold, by id. */
  objects: Map<string, Tag>
  isNew: boolean
}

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
  // A secret that a workflow cannot see is empty, and an unsigned tag cannot be taken back.
  if (tagger && !signer && !message) {
    const problem = `tagger is set, but ${inActionOr('signing-key', 'MILEPOST_SIGNING_KEY')} is empty`
    const remedy =
      'Check that the secret exists; or, for a tag that is annotated and unsigned, set tag-message.'
    throw new MilepostError('bad-input', problem, remedy)
  }
  return { message: message || undefined, tagger: tagger || undefined, signer }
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
