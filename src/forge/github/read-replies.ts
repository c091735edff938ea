import { isObjectType, type ObjectType } from '../../git/formats/git-object.js'
import type { Identity } from '../../git/formats/identity.js'
import { splitSignature, type Tag } from '../../git/formats/tag.js'

export interface GitObject {
  id: string
  type: ObjectType
}

export interface SignatureCheck {
  verified: boolean
  reason: string
}

export interface StoredTag {
  id: string
  tag: Tag
  check: SignatureCheck | undefined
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

function readSignatureCheck(value: unknown): SignatureCheck | undefined {
  const { verified, reason } = fieldsOf(value)
  return typeof verified === 'boolean' && typeof reason === 'string' ? { verified, reason } : undefined
}

function isId(value: unknown): value is string {
  return typeof value === 'string' && /^([0-9a-f]{40}|[0-9a-f]{64})$/.test(value)
}

function fieldsOf(value: unknown): Record<string, unknown> {
  return Object(value) as Record<string, unknown>
}
