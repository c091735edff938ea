import { MilepostError } from '../../errors/milepost-error.js'
import { compareBytes, lowerAscii } from '../../text/lossless-text.js'
import { quote } from '../../text/printable.js'
import { blockStep } from './format-blocks.js'
import { OBJECT_FIELDS, type Shortener } from './format-fields.js'
import { messageParts, type ObjectFacts } from './object-facts.js'
import { versionOrder } from './version-order.js'

export interface Sortable {
  /** The tag's name without refs/tags/. */
  name: string
  /** The facts of the ref's own object, or with `peeled` of its target. This may need a fetch. */
  facts(peeled: boolean): ObjectFacts | undefined
  aheadBehind(base: string): string
}

export interface SortKey {
  needsObjects: boolean
  /** The revision in `ahead-behind:...`. */
  base: string | undefined
  valueOf(tag: Sortable): string | number
  compare(a: string | number, b: string | number): number
}

type Field = (facts: ObjectFacts) => string | number

const FIELDS = new Map<string, Field>([
  ['objectname', ({ id }) => id],
  ['objecttype', ({ type }) => type ?? ''],
  ['objectsize', ({ size }) => size?.() ?? 0],
  ['tag', ({ name }) => name ?? ''],
  ['subject', ({ message }) => messageParts(message).subject],
  ['creatordate', ({ tagger, committer }) => (tagger ?? committer)?.date ?? 0],
  ...(['tagger', 'author', 'committer'] as const).flatMap((role): [string, Field][] => [
    [`${role}date`, (facts) => facts[role]?.date ?? 0],
    [`${role}name`, (facts) => facts[role]?.name ?? ''],
    [`${role}email`, (facts) => (facts[role] ? `<${facts[role].email}>` : '')]
  ])
])

/** These sort by the text that they print, and take the same modifiers. */
const PRINTED_FIELDS = ['object', 'type', 'creator', 'body', 'contents', 'trailers']
const UNSHORTENED: Shortener = { ref: (name) => name, id: (id) => id }

function printedField(text: string): Field | undefined {
  const [name, modifier] = text.split(/:(.*)/s) as [string, string?]
  if (blockStep(name, modifier) || (name === 'color' && modifier)) return () => ''
  const read = PRINTED_FIELDS.includes(name) && OBJECT_FIELDS.get(name)?.with(modifier || undefined)
  if (!read) return undefined
  return (facts) => (text === 'contents:size' ? Number : String)(read(facts, UNSHORTENED))
}

/** `[-][version:|v:][*]field`, as `git tag --sort` takes it. */
export function parseSortKey(text: string, ignoreCase: boolean, suffixes: readonly string[]): SortKey {
  const [, minus, version, star, name] = /^(-?)(version:|v:|)(\*?)(.*)$/s.exec(text) as RegExpExecArray
  const field = FIELDS.get(name) ?? printedField(name)
  const base = /^ahead-behind:(.+)/s.exec(name)?.[1]
  if (!field && !base && !/^refname(:short|:l?strip=2)?$/.test(name)) {
    throw new MilepostError(
      'bad-input',
      `unknown field name: ${quote(name)}`,
      `Sort by one of: refname, ${[...FIELDS.keys(), ...PRINTED_FIELDS, 'ahead-behind:<commit>'].join(', ')}.`
    )
  }
  const byText = version ? versionOrder(suffixes) : textOrder(ignoreCase)
  return {
    needsObjects: field !== undefined,
    base,
    valueOf(tag) {
      if (field) return field(tag.facts(star === '*') ?? { id: '', type: undefined, message: '' })
      return base ? tag.aheadBehind(base) : tag.name
    },
    compare: (a, b) => (minus ? -1 : 1) * (typeof a === 'number' ? a - Number(b) : byText(a, String(b)))
  }
}

export function textOrder(ignoreCase: boolean): (a: string, b: string) => number {
  return ignoreCase ? (a, b) => compareBytes(lowerAscii(a), lowerAscii(b)) : compareBytes
}
