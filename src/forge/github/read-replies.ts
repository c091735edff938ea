import { isObjectType, type ObjectType } from '../../git/formats/git-object.js'
import type { Identity } from '../../git/formats/identity.js'
import { splitSignature, type Tag } from '../../git/formats/tag.js'
import type { SignatureCheck } from '../tags.js'

export interface GitObject {
  id: string
  type: ObjectType
}

export interface StoredTag {
  id: string
  tag: Tag
  /** It is `imitation` if a server that is not GitHub gave it. Such a check may be about anything. */
  check: SignatureCheck | 'imitation' | undefined
}

/** What the ref points to; nothing unless the body describes that very ref. */
export function readRef(body: unknown, name: string): GitObject | undefined {
  const { ref, object } = fieldsOf(body)
  return ref === name ? readObject(object) : undefined
}

/** Nothing unless the body is a whole tag object. */
export function readTag(body: unknown): StoredTag | undefined {
  const { sha: id, tag: name, message, ...rest } = fieldsOf(body)
  const target = readObject(rest.object)
  const tagger = readTagger(rest.tagger)
  if (!isId(id) || !target || target.id === id || target.id.length !== id.length) return undefined
  // The oldest tags have no tagger.
  if (typeof name !== 'string' || typeof message !== 'string' || (!tagger && rest.tagger !== null)) {
    return undefined
  }
  const tag = { name, ...splitSignature(message), target: target.id, targetType: target.type, tagger }
  return { id, tag, check: readSignatureCheck(rest.verification) }
}

function readObject(value: unknown): GitObject | undefined {
  const { sha: id, type } = fieldsOf(value)
  return isId(id) && typeof type === 'string' && isObjectType(type) ? { id, type } : undefined
}

function readTagger(value: unknown): Identity | undefined {
  const { name, email, date: dateText } = fieldsOf(value)
  if (typeof name !== 'string' || typeof email !== 'string' || typeof dateText !== 'string') return undefined
  const date = Date.parse(dateText) / 1000
  return Number.isNaN(date) ? undefined : { name, email, date, zone: '+0000' }
}

/**
 * Gitea and Forgejo answer at GitHub's path and in its shape, but with the check of the tag's commit. Their reply has a
 * `signer`, which GitHub's lacks. GitHub's only reason for a good signature is `valid`, so no other one is believed.
 */
function readSignatureCheck(value: unknown): StoredTag['check'] {
  const { verified, reason, signer } = fieldsOf(value)
  if (typeof verified !== 'boolean' || typeof reason !== 'string') return undefined
  return signer !== undefined || (verified && reason !== 'valid') ? 'imitation' : { verified, reason }
}

function isId(value: unknown): value is string {
  return typeof value === 'string' && /^([0-9a-f]{40}|[0-9a-f]{64})$/.test(value)
}

function fieldsOf(value: unknown): Record<string, unknown> {
  return Object(value) as Record<string, unknown>
}
