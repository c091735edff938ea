import { MilepostError } from '../errors/milepost-error.js'
import { quote } from '../text/printable.js'
import type { Scope } from './inputs.js'
import { badValue, type OptionKind, SECRET } from './option-kinds.js'
import { CALLER_OPTIONS, type DescribeOptions, NAME_REV_FLAGS, TAG_FLAGS } from './options.js'
import { inputsIn } from './read-inputs.js'

type Kinds = Record<string, OptionKind>

function kindsIn(...scopes: Scope[]): Kinds {
  return { ...Object.fromEntries(inputsIn(...scopes).map(({ key, kind }) => [key, kind])), ...CALLER_OPTIONS }
}

export const DESCRIBE_KINDS = kindsIn('source', 'describe')
export const VERSION_KINDS = kindsIn('source', 'describe', 'version')
export const TAG_KINDS: Kinds = { ...kindsIn('source'), ...TAG_FLAGS }
export const NAME_REV_KINDS: Kinds = { ...kindsIn('source'), ...NAME_REV_FLAGS }

/**
 * Checks the options at run time. A JavaScript caller has no type checks, and a misspelled option would silently give a
 * different version.
 */
export function checkOptions(options: object, kinds: Kinds): void {
  for (const [key, value] of Object.entries(Object(options) as object)) {
    if (!Object.hasOwn(kinds, key)) {
      throw new MilepostError(
        'bad-input',
        `${quote(key)} is not an option`,
        `Allowed: ${Object.keys(kinds).join(', ')}.`
      )
    }
    if (value !== undefined && !kinds[key].accepts(value)) {
      throw badValue(key, kinds[key] === SECRET ? '***' : String(value), kinds[key].allowed)
    }
  }
}

export function checkDescribeOptions({ long, abbrev }: DescribeOptions): void {
  if (!long || abbrev !== 0) return
  const remedy = 'The long form has a hash: leave out long, or give abbrev some digits.'
  throw new MilepostError('bad-input', "options '--long' and '--abbrev=0' cannot be used together", remedy)
}
