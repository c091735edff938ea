import { LIMITS, mebibytes, overLimit } from '../errors/limits.js'
import { MilepostError } from '../errors/milepost-error.js'
import { quote } from '../text/printable.js'
import { kebabCase } from './options.js'
import { OUTPUTS, type Outputs, type PackageOutputs } from './outputs.js'

const KEYS = Object.keys(OUTPUTS) as (keyof Outputs)[]

export const OUTPUT_NAMES = [...KEYS.map(kebabCase), 'json']

const FIELD = /\{([\w-]+)\}/g

/** Each output as text, under its name in action.yml. */
export function outputTexts(outputs: Outputs): Map<string, string> {
  const packages = Object.entries(outputs.packages).map(([name, own]) => [name, byOutputName(own)] as const)
  const values = { ...byOutputName(outputs), packages: Object.fromEntries(packages) } as Record<
    string,
    unknown
  >
  const textOf = (key: keyof Outputs): string => {
    const { kind } = OUTPUTS[key]
    if (kind === 'packages' || kind === 'JSON list') return JSON.stringify(values[kebabCase(key)])
    return [outputs[key] as string | string[] | null].flat().join('\n')
  }
  return new Map(KEYS.map((key) => [kebabCase(key), textOf(key)])).set('json', JSON.stringify(values))
}

function byOutputName(outputs: Partial<Outputs>): Record<string, unknown> {
  return Object.fromEntries(KEYS.filter((key) => key in outputs).map((key) => [kebabCase(key), outputs[key]]))
}

/** Every output with nothing in it. A number is then null, which only `packages` and an archive let a caller see. */
export function emptyOutputs(): Outputs {
  const empty = (kind: string): unknown =>
    ({ text: '', flag: false, list: [], 'JSON list': [], packages: {}, bump: 'none' })[kind] ?? null
  return Object.fromEntries(KEYS.map((key) => [key, empty(OUTPUTS[key].kind)])) as Outputs
}

export function asPackage(outputs: Outputs): PackageOutputs {
  return Object.fromEntries(
    Object.entries(outputs).filter(([key]) => key !== 'packages' && key !== 'changedPackages')
  ) as PackageOutputs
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
