import { MilepostError } from '../../errors/milepost-error.js'
import { decodeText, encodeText } from '../../text/lossless-text.js'
import { quote } from '../../text/printable.js'
import { parseColor } from './color.js'
import { blockStep, FormattedLine } from './format-blocks.js'
import { type Field, OBJECT_FIELDS, type Reader, REF_NAME } from './format-fields.js'
import type { ObjectNeeds, TagView } from './object-facts.js'

export interface TagFormat {
  needs: ObjectNeeds
  /** The revisions in `%(ahead-behind:...)`. */
  bases: string[]
  fill: (tag: TagView) => string
}

type Piece = (line: FormattedLine, tag: TagView) => void
type Wants = Pick<TagFormat, 'needs' | 'bases'>

const OTHER_FIELDS = ['refname', 'ahead-behind', 'color', 'align', 'if', 'then', 'else', 'end']

/** The template of `git tag --format`: text, `%(field:modifier)`, `%%`, and `%xx` for a byte. */
export function parseTagFormat(template: string, color: boolean = false): TagFormat {
  const wants: Wants = { needs: { own: false, peeled: false }, bases: [] }
  const texts: string[] = template.match(/%\([^)]*\)?|%%|%[0-9a-f]{2}|[^%]+|%/gi) ?? []
  // A colour must not run on into the next line.
  const lastColor = texts.findLast((text) => text.startsWith('%(color:'))
  if (lastColor && lastColor !== '%(color:reset)') texts.push('%(color:reset)')
  const pieces = texts.map((text): Piece => {
    if (text.startsWith('%(')) return fieldPiece(text, wants, color)
    const isByte = text.length === 3 && text.startsWith('%')
    const bytes = isByte ? Buffer.from(text.slice(1), 'hex') : encodeText(text === '%%' ? '%' : text)
    return (line) => line.add(bytes)
  })
  return {
    ...wants,
    fill(tag) {
      const line = new FormattedLine()
      for (const piece of pieces) piece(line, tag)
      return decodeText(line.finish())
    }
  }
}

function fieldPiece(text: string, wants: Wants, color: boolean): Piece {
  const [, star, name, modifier] = /^%\((\*?)([^:]*)(?::(.*))?\)$/s.exec(text) ?? []
  if (!text.endsWith(')')) {
    throw new MilepostError('bad-input', `malformed format string ${quote(text)}`, 'Close the field with ).')
  }
  const step = blockStep(name, modifier)
  if (step) return step
  if (name === 'color') {
    const sequence = parseColor(required(name, modifier, 'color'))
    return (line) => line.add(encodeText(color ? sequence : ''))
  }
  const read = valueReader(name, modifier, star === '*', wants)
  return (line, tag) => line.add(encodeText(String(read(tag) ?? '')))
}

function valueReader(
  name: string,
  modifier: string | undefined,
  isPeeled: boolean,
  { needs, bases }: Wants
): Reader<TagView> {
  if (name === 'refname') {
    const read = readerOf(REF_NAME, name, modifier)
    return isPeeled ? (tag) => `${read(tag)}^{}` : read
  }
  if (name === 'ahead-behind') {
    const base = required(name, modifier, 'committish')
    bases.push(base)
    return (tag) => tag.aheadBehind(base)
  }
  const field = OBJECT_FIELDS.get(name)
  if (!field) {
    const remedy = `milepost has these fields: ${[...OTHER_FIELDS, ...OBJECT_FIELDS.keys()].join(', ')}.`
    throw new MilepostError('bad-input', `unknown field name: ${quote(name)}`, remedy)
  }
  const read = readerOf(field, name, modifier)
  needs[isPeeled ? 'peeled' : 'own'] = true
  return (tag) => {
    const facts = tag.facts(isPeeled)
    return facts && read(facts)
  }
}

function required(name: string, modifier: string | undefined, placeholder: string): string {
  if (modifier) return modifier
  const problem = `expected format: %(${name}:<${placeholder}>)`
  throw new MilepostError('bad-input', problem, 'Put the value after a colon.')
}

function readerOf<Subject>(
  field: Field<Subject>,
  name: string,
  modifier: string | undefined
): Reader<Subject> {
  const read = field.with(modifier || undefined)
  if (read) return read
  throw new MilepostError(
    'bad-input',
    `unsupported modifier of ${name}: ${quote(modifier ?? '')}`,
    field.modifiers.length > 0 ? `Allowed: ${field.modifiers.join(', ')}.` : 'Leave it out.'
  )
}
