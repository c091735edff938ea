import type { Identity } from '../../git/formats/identity.js'
import { encodeText } from '../../text/lossless-text.js'
import { trimEnd } from '../../text/trim-end.js'
import { DATE_FORMAT_NAMES, dateFormat } from './date-formats.js'
import { firstLines, messageParts, type ObjectFacts } from './object-facts.js'
import { trailerFormat } from './trailer-format.js'

/** Shortens ref names and ids. That needs the repository, because the result must be unambiguous. */
export interface Shortener {
  ref(name: string): string
  /** Abbreviates an id. Without `digits`, it uses as many as git would. */
  id(id: string, digits: number | undefined): string
}

type Reader<Subject> = (subject: Subject, shorten: Shortener) => string

export interface Field<Subject> {
  /** The allowed modifiers, to list in an error. */
  modifiers: readonly string[]
  /** Returns the reader for a modifier, or undefined if the field lacks that modifier. */
  with(modifier: string | undefined): Reader<Subject> | undefined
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

const fromLeft =
  (count: number): Reader<string> =>
  (name) =>
    name.split('/').slice(count).join('/')
const fromRight =
  (count: number): Reader<string> =>
  (name) =>
    name
      .split('/')
      .slice(0, -count || undefined)
      .join('/')

export const REF_NAME = field<string>(
  { '': (name) => name, short: (name, shorten) => shorten.ref(name) },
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

function withTrailers(others: Field<ObjectFacts>): Field<ObjectFacts> {
  return {
    modifiers: [...others.modifiers, 'trailers'],
    with(modifier) {
      const asked = /^trailers(?::(.*))?$/s.exec(modifier ?? '')
      return asked ? trailers(asked[1]) : others.with(modifier)
    }
  }
}

function creator({ tagger, committer }: ObjectFacts): string {
  const person = tagger ?? committer
  return person ? `${person.name} <${person.email}> ${person.date} ${person.zone}` : ''
}

function dateOf(personOf: (facts: ObjectFacts) => Identity | undefined): Field<ObjectFacts> {
  return {
    modifiers: DATE_FORMAT_NAMES,
    with(modifier) {
      const format = dateFormat(modifier)
      return (
        format &&
        ((facts) => {
          const person = personOf(facts)
          return person ? format(person) : ''
        })
      )
    }
  }
}

export const OBJECT_FIELDS = new Map<string, Field<ObjectFacts>>([
  [
    'objectname',
    field<ObjectFacts>(
      { '': ({ id }) => id, short: ({ id }, shorten) => shorten.id(id, undefined) },
      { short: (digits) => (digits > 0 ? ({ id }, shorten) => shorten.id(id, digits) : undefined) }
    )
  ],
  ['objecttype', field({ '': ({ type }) => type ?? '' })],
  ['objectsize', field({ '': ({ size }) => String(size?.() ?? '') })],
  ['object', plain(({ target }) => target ?? '')],
  ['type', plain(({ targetType }) => targetType ?? '')],
  ['creator', plain(creator)],
  ['body', field({ '': ({ message, signature = '' }) => messageParts(message).body + signature })],
  ['trailers', { modifiers: [], with: trailers }],
  ['tag', field({ '': ({ name }) => name ?? '' })],
  ['subject', field({ '': subject, sanitize: (facts) => asFileName(subject(facts)) })],
  [
    'contents',
    withTrailers(
      field<ObjectFacts>(
        {
          '': contents,
          subject,
          body: ({ message }) => messageParts(message).body,
          signature: ({ signature }) => signature ?? '',
          size: (facts) =>
            facts.type === 'tag' || facts.type === 'commit' ? String(encodeText(contents(facts)).length) : ''
        },
        { lines: (count) => (count >= 0 ? ({ message }) => firstLines(message, count) : undefined) }
      )
    )
  ],
  ['creatordate', dateOf(({ tagger, committer }) => tagger ?? committer)],
  ...(['tagger', 'author', 'committer'] as const).flatMap((role): [string, Field<ObjectFacts>][] => [
    [`${role}date`, dateOf((facts) => facts[role])],
    [`${role}name`, field({ '': (facts) => facts[role]?.name ?? '' })],
    [
      `${role}email`,
      field({
        '': (facts) => (facts[role] ? `<${facts[role].email}>` : ''),
        trim: (facts) => facts[role]?.email ?? '',
        localpart: (facts) => facts[role]?.email.split('@')[0] ?? ''
      })
    ]
  ])
])

function asFileName(text: string): string {
  const name = (text.replace(/\.+/g, '.').match(/[\w.]+/g) ?? []).join('-')
  return trimEnd(name, '.-')
}
