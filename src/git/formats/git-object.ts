import { LIMITS, mebibytes, overLimit } from '../../errors/limits.js'

export const OBJECT_TYPES = ['commit', 'tree', 'blob', 'tag'] as const
export type ObjectType = (typeof OBJECT_TYPES)[number]

export interface GitObject {
  type: ObjectType
  data: Buffer
}

/** An object that has been found. Each method reads only what it needs, and gives undefined if the file has since gone. */
export interface StoredObject {
  type(): ObjectType | undefined
  size(): number | undefined
  read(): GitObject | undefined
}

export interface HashKind {
  name: 'sha1' | 'sha256'
  bytes: number
  digits: number
}

export const SHA1: HashKind = { name: 'sha1', bytes: 20, digits: 40 }
export const SHA256: HashKind = { name: 'sha256', bytes: 32, digits: 64 }

export function hashKindNamed(name: string): HashKind | undefined {
  return [SHA1, SHA256].find((kind) => kind.name === name)
}

export function isObjectId(text: string, hash: HashKind): boolean {
  return text.length === hash.digits && /^[0-9a-f]+$/i.test(text)
}

export function isObjectType(text: string): text is ObjectType {
  return (OBJECT_TYPES as readonly string[]).includes(text)
}

/** Refuses an object by its stated size, before memory is spent on it. */
export function checkObjectSize(type: ObjectType, size: number): void {
  const limit = type === 'blob' ? LIMITS.blobBytes : LIMITS.objectBytes
  if (size > limit) {
    throw overLimit(`a ${type} of ${size} bytes`, mebibytes(limit), 'Run `git fsck` to look for damage.')
  }
}
