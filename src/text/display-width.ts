import { eastAsianWidth } from 'get-east-asian-width'
import { encodeText } from './lossless-text.js'

// eslint-disable-next-line no-control-regex -- A colour code starts with the escape character.
const COLOR_CODE = /\x1b\[[\d;]*m/g
/** Controls, marks and the later parts of a Hangul syllable. A soft hyphen takes a column. */
const ZERO_WIDTH = /(?!\u00ad)[\p{Cc}\p{Cf}\p{Me}\p{Mn}\u1160-\u11ff]/gu

/** The columns that text takes on a terminal, as git counts them. Text that is not UTF-8 takes one a byte. */
export function displayWidth(text: string): number {
  if (/\p{Cs}/u.test(text)) return encodeText(text).length
  let width = 0
  for (const character of text.replace(COLOR_CODE, '').replace(ZERO_WIDTH, '')) {
    width += eastAsianWidth(character.codePointAt(0) as number)
  }
  return width
}
