import { LIMITS, mebibytes, overLimit } from '../errors/limits.js'
import { MilepostError } from '../errors/milepost-error.js'
import { quote } from '../text/printable.js'
import { kebabCase } from './options.js'
import { type Outputs, OUTPUTS, type PackageOutputs } from './outputs.js'

const KEYS = Object.keys(OUTPUTS) as (keyof Outputs)[]

export const OUTPUT_NAMES = [...KEYS.map(kebabCase), 'json']

const FIELD = /\{([\w-]+)\}/g

/** Each output as text, under its name in action.yml. With `isLimited`, it fails if they are too large for a job. */
export function outputTexts(outputs: Outputs, isLimited: boolean): Map<string, string> {
  const texts = new Map(KEYS.map((key) => [kebabCase(key), textOf(outputs, key)]))
  const json = JSON.stringify({ ...byOutputName(outputs), packages: packagesByOutputName(outputs) })
  if (isLimited && !fitsJob(json.length)) throw tooLarge(outputs, json.length)
  return texts.set('json', json)
}

function textOf(outputs: Outputs, key: keyof Outputs): string {
  if (key === 'packages') return JSON.stringify(packagesByOutputName(outputs))
  if (OUTPUTS[key].kind === 'JSON list') return JSON.stringify(outputs[key])
  return [outputs[key] as string | string[] | null].flat().join('\n')
}

function packagesByOutputName({ packages }: Outputs): Record<string, unknown> {
  return Object.fromEntries(Object.entries(packages).map(([name, own]) => [name, byOutputName(own)]))
}

function byOutputName(outputs: Partial<Outputs>): Record<string, unknown> {
  return Object.fromEntries(KEYS.filter((key) => key in outputs).map((key) => [kebabCase(key), outputs[key]]))
}

/** Every output with an empty value. Numbers are null, which a caller sees only with `packages` or a source archive. */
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

/** Fills in the fields of `format`. It does so in one pass, so that braces in a value are never taken for a field. */
export function fillTemplate(template: string, outputs: Outputs): string {
  const fields = fieldsOf(template)
  const keys = KEYS.filter((key) => fields.includes(kebabCase(key)))
  const texts = new Map(keys.map((key) => [kebabCase(key), textOf(outputs, key)]))
  checkOutputSize(
    'formatted',
    fields.reduce((length, name) => length + (texts.get(name)?.length ?? 0), 0)
  )
  return template.replace(FIELD, (_, name: string) => texts.get(name) ?? '')
}

/** GitHub measures a job's outputs in UTF-16, two bytes a character. */
export function fitsJob(characters: number): boolean {
  return characters * 2 <= LIMITS.outputBytes
}

export function checkOutputSize(name: string, characters: number): void {
  if (!fitsJob(characters)) throw overJobLimit(name, 'Shorten it.')
}

/** Advice on how to shorten each output, for when it is the largest. */
const SHORTENING: Partial<Record<keyof Outputs, string>> = {
  tagMessage: 'Shorten tag-message, or use exclude to pass over an existing tag with a long message.',
  formatted: 'Shorten format.',
  notes: 'Leave out notes.',
  dockerTags: 'Give fewer images.'
}

function tooLarge(outputs: Outputs, characters: number): MilepostError {
  const packages = Object.values(outputs.packages)
  const sizeOf = (key: keyof Outputs): number =>
    [{ ...outputs, packages: {} }, ...packages].reduce(
      (sum, own: Partial<Outputs>) => sum + (JSON.stringify(own[key])?.length ?? 0),
      0
    )
  const [largest] = KEYS.map((key) => ({ key, size: sizeOf(key) })).sort((a, b) => b.size - a.size)
  // Where no one output stands out, the number of packages is the cause.
  const shortening = largest.size * 3 > characters ? SHORTENING[largest.key] : undefined
  if (packages.length < 2) return overJobLimit(kebabCase(largest.key), shortening ?? '')
  const fitting = Math.max(Math.floor((packages.length * LIMITS.outputBytes) / (characters * 2)), 1)
  const dividing = `divide the ${packages.length} packages among several jobs, with at most ${fitting} in each.`
  return shortening
    ? overJobLimit(`the packages' ${kebabCase(largest.key)}`, `${shortening} Or ${dividing}`)
    : overJobLimit('packages', `Please ${dividing}`)
}

function overJobLimit(name: string, remedy: string): MilepostError {
  const what = `the size of the outputs, chiefly ${name},`
  return overLimit(what, mebibytes(LIMITS.outputBytes), `A job's outputs cannot be larger. ${remedy}`.trim())
}
