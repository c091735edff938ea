import { MilepostError } from '../../errors/milepost-error.js'
import { decodeText, encodeText, lowerAscii } from '../../text/lossless-text.js'
import { printable } from '../../text/printable.js'
import { trimEnd } from '../../text/trim-end.js'
import { messageParts } from './object-facts.js'
import { parseTrailers, type Trailer, trailerLines } from './trailer-block.js'

interface TrailerOptions {
  keys?: string[]
  only?: boolean
  unfold?: boolean
  keyonly?: boolean
  valueonly?: boolean
  separator?: string
  key_value_separator?: string
}

const SWITCHES = ['only', 'unfold', 'keyonly', 'valueonly'] as const
const SEPARATORS = ['separator', 'key_value_separator'] as const
const SPACE = ' \t\r\n'

/** Compiles the options of `%(trailers:...)` into a function of the message. */
export function trailerFormat(modifier: string = ''): (message: string) => string {
  const options = parseOptions(modifier)
  const isVerbatim = Object.values(options).every((value) => value === false)
  return (message) => {
    const lines = trailerLines(messageParts(message).text)
    return isVerbatim ? lines.join('') : print(parseTrailers(lines), options)
  }
}

function print(trailers: Trailer[], options: TrailerOptions): string {
  const { keys, only, separator } = options
  let text = ''
  for (const { key, value } of trailers) {
    if (key === undefined ? only : keys && !keys.includes(lowerAscii(key))) continue
    if (text) text += separator ?? ''
    text += key === undefined ? value.replace(/\n$/, '') : printOne(key, value, options)
    if (separator === undefined) text += '\n'
    else if (key === undefined) text = trimEnd(text, SPACE)
  }
  return text
}

function printOne(key: string, folded: string, options: TrailerOptions): string {
  const { keyonly, valueonly, unfold, key_value_separator: between = ': ' } = options
  const whole = unfold ? folded.replace(/\n[ \t\r\n]*/g, ' ') : folded
  const value = trimEnd(whole, SPACE).replace(/^[ \t\r\n]+/, '')
  return [...(valueonly ? [] : [key]), ...(keyonly ? [] : [value])].join(between)
}

function parseOptions(modifier: string): TrailerOptions {
  const options: TrailerOptions = {}
  for (const word of modifier ? modifier.replace(/,$/, '').split(',') : []) {
    const [name, value] = word.split(/=(.*)/s) as [string, string?]
    const switchName = SWITCHES.find((each) => each === name)
    const separatorName = SEPARATORS.find((each) => each === name)
    if (name === 'key') {
      if (value === undefined) throw refusal('expected %(trailers:key=<value>)')
      options.keys = [...(options.keys ?? []), lowerAscii(value.replace(/:$/, ''))]
      options.only = true
    } else if (separatorName) options[separatorName] = unescaped(value ?? '')
    else if (switchName && /^(true|yes|on|false|no|off|[-+]?\d+|)$/i.test(value ?? '')) {
      options[switchName] = value === undefined || !/^(false|no|off|[-+]?0+|)$/i.test(value)
    } else throw refusal(`unknown %(trailers) argument: ${printable(word)}`)
  }
  return options
}

function unescaped(text: string): string {
  const bytes = encodeText(text)
    .toString('latin1')
    .replace(/%(%|n|x[0-9a-fA-F]{2})/g, (_, code: string) => {
      if (code === '%') return '%'
      return code === 'n' ? '\n' : String.fromCharCode(parseInt(code.slice(1), 16))
    })
  return decodeText(Buffer.from(bytes, 'latin1'))
}

function refusal(problem: string): MilepostError {
  const allowed = [...['key', ...SEPARATORS].map((name) => `${name}=<text>`), ...SWITCHES]
  return new MilepostError('bad-input', problem, `Allowed: ${allowed.join(', ')}.`)
}
