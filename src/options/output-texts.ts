import { LIMITS, mebibytes, overLimit } from '../errors/limits.js'
import { MilepostError } from '../errors/milepost-error.js'
import { quote } from '../text/printable.js'
import { kebabCase } from './options.js'
import { OUTPUTS, type Outputs } from './outputs.js'

const KEYS = Object.keys(OUTPUTS) as (keyof Outputs)[]

export const OUTPUT_NAMES = [...KEYS.map(kebabCase), 'json']

const FIELD = /\{([\w-]+)\}/g

/** Each output as text, under its name in action.yml. */
export function outputTexts(outputs: Outputs): Map<string, string> {
  const values = KEYS.map((key) => [kebabCase(key), outputs[key]] as const)
  const texts = new Map(
    values.map(([name, value]) => [name, Array.isArray(value) ? value.join('\n') : String(value ?? '')])
  )
  return texts.set('json', JSON.stringify(Object.fromEntries(values)))
}

export function fieldsOf(template: string): string[] {
  return [...template.matchAll(FIELD)].map(([, name]) => name)
}

export function checkTemplate(template: string): void {
  const allowed = OUTPUT_NAMES.filter((name) => name !== 'formatted' && name !== 'json')
  const unknown = fieldsOf(template).find((name) => !allowed.includes(name))
  if (unknown === undefined) return
  const problem = `format: ${quote(template)} has the unknown field ${quote(unknown)}`
  throw new MilepostError('bad-input', problem, `Allowed: ${allowed.join(', ')}.`)
}

/** In one pass, so that braces in a value are never taken for a field. */
export function fillTemplate(template: string, outputs: Outputs): string {
  const texts = outputTexts(outputs)
  checkOutputSize(
    'formatted',
    fieldsOf(template).reduce((length, name) => length + (texts.get(name)?.length ?? 0), 0)
  )
  return template.replace(FIELD, (_, name: string) => texts.get(name) ?? '')
}

/** GitHub measures a job's outputs in UTF-16, two bytes a character. */
export function checkOutputSize(name: string, characters: number): void {
  if (characters * 2 <= LIMITS.outputBytes) return
  const remedy =
    "A job's outputs hold no more. Shorten it, or use exclude to pass over the tag it comes from."
  throw overLimit(`the size of the outputs, chiefly ${name},`, mebibytes(LIMITS.outputBytes), remedy)
}
