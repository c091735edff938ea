import { type HashKind, isObjectId, isObjectType, type ObjectType } from './git-object.js'
import { parseHeadedText } from './headed-text.js'
import { type Identity, parseIdentity } from './identity.js'

export interface Tag {
  target: string
  targetType: ObjectType
  /** The name inside the object, which need not be the ref's. */
  name: string
  tagger: Identity | undefined
  /** The message, without the signature. */
  message: string
  signature?: string
}

/** Git requires these three headers to come first, and in this order. */
const FIRST_HEADERS = /^object (.*)\ntype (.*)\ntag (.*)$/s
const SIGNATURE_START = /(?<=^|\n)-----BEGIN (PGP SIGNATURE|PGP MESSAGE|SSH SIGNATURE|SIGNED MESSAGE)-----/g

/** Parses a tag object. Returns undefined if it is damaged. */
export function parseTag(data: Buffer, hash: HashKind): Tag | undefined {
  const text = parseHeadedText(data)
  const [, target = '', targetType = '', name] = FIRST_HEADERS.exec(text.lines.slice(0, 3).join('\n')) ?? []
  if (!isObjectId(target, hash) || !isObjectType(targetType)) return undefined
  // A header that no signature covers may stand before the tagger, and must not hide it.
  const tagger = text.header('tagger')
  return {
    target: target.toLowerCase(),
    targetType,
    name,
    tagger: tagger === undefined ? undefined : parseIdentity(tagger),
    ...splitSignature(text.message)
  }
}

export function splitSignature(text: string): Pick<Tag, 'message' | 'signature'> {
  const end = [...text.matchAll(SIGNATURE_START)].at(-1)?.index
  return end === undefined ? { message: text } : { message: text.slice(0, end), signature: text.slice(end) }
}
