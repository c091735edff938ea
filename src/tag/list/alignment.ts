import { eastAsianWidth } from 'get-east-asian-width'
import { MilepostError } from '../../errors/milepost-error.js'
import { decodeText, encodeText } from '../../text/lossless-text.js'
import { printable } from '../../text/printable.js'

/** For each position, the fraction of the padding that goes before the text. */
const POSITIONS = new Map([
  ['left', 0],
  ['middle', 0.5],
  ['right', 1]
])
const WIDEST = 1_000_000

// eslint-disable-next-line no-control-regex -- A colour code starts with the escape character.
const COLOR_CODE = /\x1b\[[\d;]*m/g
/** Controls, marks and the later parts of a Hangul syllable. A soft hyphen takes a column. */
const ZERO_WIDTH = /(?!\u00ad)[\p{Cc}\p{Cf}\p{Me}\p{Mn}\u1160-\u11ff]/gu

/** Compiles the arguments of `%(align:...)` into a function that pads. It never cuts. */
export function alignment(modifier: string | undefined): (text: Buffer) => Buffer {
  if (!modifier) throw refusal('expected format: %(align:<width>,<position>)')
  let width: number | undefined
  let share = 0
  for (const word of modifier.split(',')) {
    const [, name, value] = /^(?:(width|position)=)?(.*)$/s.exec(word) as RegExpExecArray
    if (name !== 'position' && /^\s*\+?\d+$/.test(value)) width = Number(value)
    else if (name !== 'width' && POSITIONS.has(value)) share = POSITIONS.get(value) ?? 0
    else throw refusal(`unrecognized ${name ? `${name}:` : '%(align) argument: '}${printable(value)}`)
  }
  if (width === undefined) throw refusal('positive width expected with the %(align) atom')
  if (width > WIDEST) throw refusal(`%(align) pads to ${WIDEST} columns at most`)
  return (text) => {
    // Git counts the characters of a colour code here, though a terminal does not show them.
    const spare = Math.max(width - displayWidth(decodeText(text).replaceAll('\x1b', '\0')), 0)
    const before = Math.floor(spare * share)
    return Buffer.concat([Buffer.alloc(before, ' '), text, Buffer.alloc(spare - before, ' ')])
  }
}

function refusal(problem: string): MilepostError {
  return new MilepostError(
    'bad-input',
    problem,
    'Give a width, and left, middle or right: %(align:20,right).'
  )
}

/** The width of a text on a terminal, as git counts it. If the text is not UTF-8, each byte counts as one column. */
export function displayWidth(text: string): number {
  if (/\p{Cs}/u.test(text)) return encodeText(text).length
  let width = 0
  for (const character of text.replace(COLOR_CODE, '').replace(ZERO_WIDTH, '')) {
    width += eastAsianWidth(character.codePointAt(0) as number)
  }
  return width
}
