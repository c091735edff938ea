import { MilepostError } from '../../errors/milepost-error.js'
import type { ObjectType } from '../../git/formats/git-object.js'
import type { Identity } from '../../git/formats/identity.js'
import { compareBytes, lowerAscii } from '../../text/lossless-text.js'
import { quote } from '../../text/printable.js'
import { messageParts } from './message-parts.js'
import { versionOrder } from './version-order.js'

/** The facts about an object that a listing can print or sort by. */
export interface ObjectFacts {
  id: string
  type: ObjectType | undefined
  message: string
  signature?: string
  /** The name inside a tag object. */
  name?: string
  tagger?: Identity | undefined
  author?: Identity
  committer?: Identity
}

export interface Sortable {
  /** The tag's name without refs/tags/. */
  name: string
  /** The facts of the ref's own object, or with `peeled` of its target. This may need a fetch. */
  facts(peeled: boolean): ObjectFacts | undefined
}

export interface SortKey {
  needsObjects: boolean
  valueOf(tag: Sortable): string | number
  compare(a: string | number, b: string | number): number
}

type Field = (facts: ObjectFacts) => string | number

const FIELDS = new Map<string, Field>([
  ['objectname', ({ id }) => id],
  ['objecttype', ({ type }) => type ?? ''],
  ['tag', ({ name }) => name ?? ''],
  ['subject', ({ message }) => messageParts(message).subject],
  ['creatordate', ({ tagger, committer }) => (tagger ?? committer)?.date ?? 0],
  ...(['tagger', 'author', 'committer'] as const).flatMap((role): [string, Field][] => [
    [`${role}date`, (facts) => facts[role]?.date ?? 0],
    [`${role}name`, (facts) => facts[role]?.name ?? ''],
    [`${role}email`, (facts) => (facts[role] ? `<${facts[role].email}>` : '')]
  ])
])

/** `[-][version:|v:][*]field`, as `git tag --sort` takes it. */
export function parseSortKey(text: string, ignoreCase: boolean, suffixes: readonly string[]): SortKey {
  const [, minus, version, star, name] = /^(-?)(version:|v:|)(\*?)(.*)$/s.exec(text) as RegExpExecArray
  const field = FIELDS.get(name)
  if (!field && !/^refname(:short|:l?strip=2)?$/.test(name)) {
    throw new MilepostError(
      'bad-input',
      `unknown field name: ${quote(name)}`,
      `Sort by one of: refname, ${[...FIELDS.keys()].join(', ')}.`
    )
  }
  const byText = version ? versionOrder(suffixes) : textOrder(ignoreCase)
  return {
    needsObjects: field !== undefined,
    valueOf: (tag) =>
      field ? field(tag.facts(star === '*') ?? { id: '', type: undefined, message: '' }) : tag.name,
    compare: (a, b) => (minus ? -1 : 1) * (typeof a === 'number' ? a - Number(b) : byText(a, String(b)))
  }
}

export function textOrder(ignoreCase: boolean): (a: string, b: string) => number {
  return ignoreCase ? (a, b) => compareBytes(lowerAscii(a), lowerAscii(b)) : compareBytes
}
