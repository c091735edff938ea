import { MilepostError } from '../../errors/milepost-error.js'
import { TAGS } from '../../git/formats/ref.js'
import { decodeText, encodeText } from '../../text/lossless-text.js'
import { quote } from '../../text/printable.js'
import { type Field, OBJECT_FIELDS, REF_NAME, type Shortener } from './format-fields.js'
import type { Sortable } from './sort-keys.js'

export interface TagFormat {
  /** Which objects it reads, so that they can be fetched together. */
  needs: { own: boolean; peeled: boolean }
  fill: (tag: Sortable, shorten: Shortener) => string
}

type Piece = (tag: Sortable, shorten: Shortener) => Buffer

/** The template of `git tag --format`: text, `%(field:modifier)`, `%%`, and `%xx` for a byte. */
export function parseTagFormat(template: string): TagFormat {
  const needs = { own: false, peeled: false }
  const pieces = (template.match(/%\([^)]*\)?|%%|%[0-9a-f]{2}|[^%]+|%/gi) ?? []).map((text): Piece => {
    if (text.startsWith('%(')) return fieldPiece(text, needs)
    const isByte = text.length === 3 && text.startsWith('%')
    const bytes = isByte ? Buffer.from(text.slice(1), 'hex') : encodeText(text === '%%' ? '%' : text)
    return () => bytes
  })
  return {
    needs,
    fill: (tag, shorten) => decodeText(Buffer.concat(pieces.map((piece) => piece(tag, shorten))))
  }
}

function fieldPiece(text: string, needs: TagFormat['needs']): Piece {
  const [, star, name, modifier] = /^%\((\*?)([^:]*)(?::(.*))?\)$/s.exec(text) ?? []
  if (!text.endsWith(')')) {
    throw new MilepostError('bad-input', `malformed format string ${quote(text)}`, 'Close the field with ).')
  }
  if (name === 'refname') {
    const read = readerOf(REF_NAME, name, modifier)
    return (tag, shorten) => encodeText(read(TAGS + tag.name, shorten) + (star && '^{}'))
  }
  const field = OBJECT_FIELDS.get(name)
  if (!field) {
    const remedy = `milepost has these fields: refname, ${[...OBJECT_FIELDS.keys()].join(', ')}.`
    throw new MilepostError('bad-input', `unknown field name: ${quote(name)}`, remedy)
  }
  const read = readerOf(field, name, modifier)
  needs[star ? 'peeled' : 'own'] = true
  return (tag, shorten) => {
    const facts = tag.facts(star === '*')
    return encodeText(facts ? read(facts, shorten) : '')
  }
}

function readerOf<Subject>(
  field: Field<Subject>,
  name: string,
  modifier: string | undefined
): NonNullable<ReturnType<Field<Subject>['with']>> {
  const read = field.with(modifier || undefined)
  if (read) return read
  throw new MilepostError(
    'bad-input',
    `unsupported modifier of ${name}: ${quote(modifier ?? '')}`,
    field.modifiers.length > 0 ? `Allowed: ${field.modifiers.join(', ')}.` : 'Leave it out.'
  )
}
