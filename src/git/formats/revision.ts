import { MilepostError } from '../../errors/milepost-error.js'
import { quote } from '../../text/printable.js'
import { isObjectType, type ObjectType } from './git-object.js'

export type RevisionStep =
  /** `~N`, or `^N`. */
  | { kind: 'ancestor' | 'parent'; count: number }
  /** `^{type}`; 'untagged' is `^{}`. */
  | { kind: 'peel'; type: ObjectType | 'untagged' | 'object' }

export interface Revision {
  /** A ref's name, an id or its start, or describe's output. */
  base: string
  steps: RevisionStep[]
  /** The path in `revision:path`. */
  path: string | undefined
}

const UNSUPPORTED: [RegExp, string][] = [
  [/^:\/|^[^:]*\^\{\//, 'a search by message (:/text, ^{/text})'],
  [/^:/, 'a path in the index (:path)'],
  [/^[^:]*@\{/, 'the reflog and upstream syntax (@{...})'],
  [/^\^|^[^:]*(\.\.|\^[@!-])/, 'a range of commits (A..B, ^A, A^@, A^!, A^-)']
]

/** Parses a revision, or returns undefined if it is malformed. Throws for valid syntax that we do not support. */
export function parseRevision(text: string): Revision | undefined {
  const syntax = UNSUPPORTED.find(([pattern]) => pattern.test(text))?.[1]
  if (syntax) {
    const problem = `${quote(text)} uses ${syntax}, which is not supported`
    throw new MilepostError('unsupported', problem, 'Give one commit by its id or by a ref.')
  }
  const [, base, suffix, path] = /^([^~^:]*)([^:]*)(?::(.*))?$/s.exec(text) as RegExpExecArray
  const steps: RevisionStep[] = []
  let length = 0
  for (const [whole, type, sign, digits] of suffix.matchAll(/\^\{(\w*)\}|([~^])(\d*)/gy)) {
    length += whole.length
    if (sign) steps.push({ kind: sign === '~' ? 'ancestor' : 'parent', count: digits ? Number(digits) : 1 })
    else if (type === '') steps.push({ kind: 'peel', type: 'untagged' })
    else if (type === 'object' || isObjectType(type)) steps.push({ kind: 'peel', type })
    else return undefined
  }
  return base && length === suffix.length ? { base: base === '@' ? 'HEAD' : base, steps, path } : undefined
}

/** The abbreviated id in a name such as `abc1234` or `v1-2-gabc1234`, if there is one. */
export function shortIdIn(base: string): string | undefined {
  return /^(?:.+-\d+-g)?([0-9a-f]{4,64})$/is.exec(base)?.[1].toLowerCase()
}
