import type { Identity } from '../../git/formats/identity.js'
import { encodeText } from '../../text/lossless-text.js'
import { trimEnd } from '../../text/trim-end.js'
import { DATE_FORMAT_NAMES, dateFormat } from './date-formats.js'
import { firstLines, messageParts, type ObjectFacts, type TagView } from './object-facts.js'
import { trailerFormat } from './trailer-format.js'

/** A number sorts as a number. Undefined is printed as nothing, and sorts as an empty text or as 0. */
export type FieldValue = string | number | undefined
export type Reader<Subject> = (subject: Subject) => FieldValue

export interface Field<Subject> {
  /** The allowed modifiers, to list in an error. */
  modifiers: readonly string[]
  /** Returns the reader for a modifier, or undefined if the field lacks that modifier. */
  with(modifier: string | undefined): Reader<Subject> | undefined
  /** What the field sorts by, if that is not what it prints. */
  sortValue?: Reader<Subject>
}

/** Defines a field. `readers` is keyed by modifier, with '' for none. `counted` has those written `name=<n>`. */
function field<Subject>(
  readers: Record<string, Reader<Subject>>,
  counted: Record<string, (count: number) => Reader<Subject> | undefined> = {}
): Field<Subject> {
  return {
    modifiers: [
      ...Object.keys(readers).filter(Boolean),
      ...Object.keys(counted).map((name) => `${name}=<n>`)
    ],
    with(modifier = '') {
      const [, name, count] = /^(\w+)=(-?\d{1,9})$/.exec(modifier) ?? []
      if (name && Object.hasOwn(counted, name)) return counted[name](Number(count))
      return Object.hasOwn(readers, modifier) ? readers[modifier] : undefined
    }
  }
}

function fromLeft(count: number): Reader<TagView> {
  return ({ ref }) => ref.name.split('/').slice(count).join('/')
}

function fromRight(count: number): Reader<TagView> {
  const end = -count || undefined
  return ({ ref }) => ref.name.split('/').slice(0, end).join('/')
}

export const REF_NAME = field<TagView>(
  { '': ({ ref }) => ref.name, short: (tag) => tag.shortName() },
  { lstrip: fromLeft, strip: fromLeft, rstrip: fromRight }
)

const subject = ({ message }: ObjectFacts): string => messageParts(message).subject
const contents = ({ message, signature = '' }: ObjectFacts): string => messageParts(message).text + signature

/** Git ignores whatever follows the name of these fields. */
function plain(read: Reader<ObjectFacts>): Field<ObjectFacts> {
  return { modifiers: [], with: () => read }
}

function trailers(options: string | undefined): Reader<ObjectFacts> {
  const format = trailerFormat(options)
  return ({ message }) => format(message)
}

const CONTENTS = field<ObjectFacts>(
  {
    '': contents,
    subject,
    body: ({ message }) => messageParts(message).body,
    signature: ({ signature }) => signature,
    size: (facts) =>
      facts.type === 'tag' || facts.type === 'commit' ? encodeText(contents(facts)).length : undefined
  },
  { lines: (count) => (count >= 0 ? ({ message }) => firstLines(message, count) : undefined) }
)

/** `%(contents:trailers:...)` takes the options of `%(trailers:...)`. */
function contentsWith(modifier: string = ''): Reader<ObjectFacts> | undefined {
  const asked = /^trailers(?::(.*))?$/s.exec(modifier)
  return asked ? trailers(asked[1]) : CONTENTS.with(modifier)
}

function creator({ tagger, committer }: ObjectFacts): string | undefined {
  const person = tagger ?? committer
  return person && `${person.name} <${person.email}> ${person.date} ${person.zone}`
}

function dateOf(personOf: (facts: ObjectFacts) => Identity | undefined): Field<ObjectFacts> {
  return {
    modifiers: DATE_FORMAT_NAMES,
    sortValue: (facts) => personOf(facts)?.date,
    with(modifier) {
      const format = dateFormat(modifier)
      if (!format) return undefined
      return (facts) => {
        const person = personOf(facts)
        return person && format(person)
      }
    }
  }
}

const ROLES = ['tagger', 'author', 'committer'] as const

export const PERSON_FIELDS = new Map<string, Field<ObjectFacts>>([
  ['creatordate', dateOf(({ tagger, committer }) => tagger ?? committer)],
  ...ROLES.flatMap((role): [string, Field<ObjectFacts>][] => [
    [`${role}date`, dateOf((facts) => facts[role])],
    [`${role}name`, field({ '': (facts) => facts[role]?.name })],
    [
      `${role}email`,
      field({
        '': (facts) => facts[role] && `<${facts[role].email}>`,
        trim: (facts) => facts[role]?.email,
        localpart: (facts) => facts[role]?.email.split('@')[0]
      })
    ]
  ])
])

const OBJECT_NAME = field<ObjectFacts>(
  { '': ({ id }) => id, short: ({ shortId }) => shortId() },
  { short: (digits) => (digits > 0 ? ({ shortId }) => shortId(digits) : undefined) }
)

export const OBJECT_FIELDS = new Map<string, Field<ObjectFacts>>([
  ['objectname', OBJECT_NAME],
  ['objecttype', field({ '': ({ type }) => type })],
  ['objectsize', field({ '': ({ size }) => size() })],
  ['object', plain(({ target }) => target)],
  ['type', plain(({ targetType }) => targetType)],
  ['creator', plain(creator)],
  ['body', field({ '': ({ message, signature = '' }) => messageParts(message).body + signature })],
  ['trailers', { modifiers: [], with: trailers }],
  ['tag', field({ '': ({ name }) => name })],
  ['subject', field({ '': subject, sanitize: (facts) => asFileName(subject(facts)) })],
  ['contents', { modifiers: [...CONTENTS.modifiers, 'trailers'], with: contentsWith }],
  ...PERSON_FIELDS
])

function asFileName(text: string): string {
  const name = (text.replace(/\.+/g, '.').match(/[\w.]+/g) ?? []).join('-')
  return trimEnd(name, '.-')
}
