import { MilepostError } from '../../errors/milepost-error.js'

const NAMES = ['black', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white']
/** The codes that turn each attribute on and off. */
const ATTRIBUTES = new Map([
  ['bold', [1, 22]],
  ['dim', [2, 22]],
  ['italic', [3, 23]],
  ['ul', [4, 24]],
  ['blink', [5, 25]],
  ['reverse', [7, 27]],
  ['strike', [9, 29]]
])
const BACKGROUND_OFFSET = 10

/** The escape sequence for a colour in git's syntax, such as `bold red #102030`. Empty if nothing changes. */
export function parseColor(spec: string): string {
  const colors: number[][] = []
  const attributes = new Set<number>()
  let resets = false
  for (const word of spec.match(/[^ \t\r\n]+/g) ?? []) {
    const color = foregroundCodes(word.toLowerCase())
    const attribute = ATTRIBUTES.get(word.replace(/^no-?/, ''))?.[word.startsWith('no') ? 1 : 0]
    if (word.toLowerCase() === 'reset') resets = true
    else if (color && colors.length < 2) colors.push(color)
    else if (attribute) attributes.add(attribute)
    else {
      throw new MilepostError(
        'bad-input',
        `invalid color value: ${spec}`,
        'Give up to two colours, such as red, 208 or #ff8800, and attributes such as bold.'
      )
    }
  }
  const [foreground = [], background = []] = colors
  const codes = [
    ...(resets ? [''] : []),
    ...[...attributes].sort((a, b) => a - b),
    ...foreground,
    ...background.map((code, index) => (index === 0 ? code + BACKGROUND_OFFSET : code))
  ]
  return codes.length > 0 ? `\x1b[${codes.join(';')}m` : ''
}

/** Undefined for a word that is no colour. `normal` takes a colour's place but has no codes. */
function foregroundCodes(word: string): number[] | undefined {
  if (word === 'normal') return []
  if (word === 'default') return [39]
  if (/^#([\da-f]{3}){1,2}$/.test(word)) {
    const digits = word.length === 4 ? word.replace(/\w/g, '$&$&') : word
    return [38, 2, ...[1, 3, 5].map((at) => parseInt(digits.slice(at, at + 2), 16))]
  }
  const named = NAMES.indexOf(word.replace(/^bright/, ''))
  if (named >= 0) return [(word.startsWith('bright') ? 90 : 30) + named]
  const number = Number(word)
  if (!/^[+-]?\d+$/.test(word) || number < -1 || number > 255) return undefined
  if (number === -1) return []
  if (number < 8) return [30 + number]
  return number < 16 ? [90 + number - 8] : [38, 5, number]
}
