import { MilepostError } from '../../errors/milepost-error.js'
import { type PeeledRef, tagName } from '../../git/formats/ref.js'
import { compareBytes, lowerAscii } from '../../text/lossless-text.js'
import { quote } from '../../text/printable.js'
import { blockStep } from './format-blocks.js'
import { type FieldValue, OBJECT_FIELDS, PERSON_FIELDS, type Reader } from './format-fields.js'
import type { ObjectFacts, TagView } from './object-facts.js'
import { versionOrder } from './version-order.js'

export interface SortKey {
  needsObjects: boolean
  /** The revision in `ahead-behind:...`. */
  base: string | undefined
  valueOf: Reader<TagView>
  compare(a: FieldValue, b: FieldValue): number
}

/** The fields of `--format` that are sort keys only without a modifier. */
const BARE_FIELDS = ['objectname', 'objecttype', 'objectsize', 'tag', 'subject', ...PERSON_FIELDS.keys()]
/** Those that take the same modifiers as in `--format`. */
const MODIFIABLE_FIELDS = ['object', 'type', 'creator', 'body', 'contents', 'trailers']

function fieldReader(text: string): Reader<ObjectFacts> | undefined {
  const [name, modifier] = text.split(/:(.*)/s) as [string, string?]
  if (blockStep(name, modifier) || (name === 'color' && modifier)) return () => ''
  if (!BARE_FIELDS.includes(text) && !MODIFIABLE_FIELDS.includes(name)) return undefined
  const field = OBJECT_FIELDS.get(name)
  return field?.sortValue ?? field?.with(modifier || undefined)
}

/** `[-][version:|v:][*]field`, as `git tag --sort` takes it. */
export function parseSortKey(text: string, ignoreCase: boolean, suffixes: readonly string[]): SortKey {
  const [, minus, version, star, name] = /^(-?)(version:|v:|)(\*?)(.*)$/s.exec(text) as RegExpExecArray
  const read = fieldReader(name)
  const base = /^ahead-behind:(.+)/s.exec(name)?.[1]
  if (!read && !base && !/^refname(:short|:l?strip=2)?$/.test(name)) {
    throw new MilepostError(
      'bad-input',
      `unknown field name: ${quote(name)}`,
      `Sort by one of: refname, ${[...BARE_FIELDS, ...MODIFIABLE_FIELDS, 'ahead-behind:<commit>'].join(', ')}.`
    )
  }
  const byText = version ? versionOrder(suffixes) : textOrder(ignoreCase)
  const ascending = (a: FieldValue = '', b: FieldValue = ''): number =>
    typeof a === 'string' && typeof b === 'string' ? byText(a, b) : Number(a) - Number(b)
  return {
    needsObjects: read !== undefined,
    base,
    valueOf(tag) {
      if (!read) return base ? tag.aheadBehind(base) : tagName(tag.ref)
      const facts = tag.facts(star === '*')
      return facts && read(facts)
    },
    compare: minus ? (a, b) => ascending(b, a) : ascending
  }
}

/** The first key decides first, and the name last. */
export function sortRefs(
  refs: readonly PeeledRef[],
  keys: readonly SortKey[],
  ignoreCase: boolean,
  view: (ref: PeeledRef) => TagView
): PeeledRef[] {
  const rows = refs.map((ref) => ({ ref, values: keys.map((key) => key.valueOf(view(ref))) }))
  const byName = textOrder(ignoreCase)
  rows.sort(
    (a, b) =>
      keys.reduce((order, key, at) => order || key.compare(a.values[at], b.values[at]), 0) ||
      byName(a.ref.name, b.ref.name)
  )
  return rows.map(({ ref }) => ref)
}

export function textOrder(ignoreCase: boolean): (a: string, b: string) => number {
  return ignoreCase ? (a, b) => compareBytes(lowerAscii(a), lowerAscii(b)) : compareBytes
}
