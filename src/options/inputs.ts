import { badValue, type OptionKind, VERSION_KINDS } from './option-kinds.js'
import { kebabCase, type VersionOptions } from './options.js'

const NOT_INPUTS = ['gitDir', 'workTree', 'env', 'onNotice', 'onProgress']

/** The Action's inputs that are options, which are also the flags of `milepost version`. */
export const INPUTS = Object.entries(VERSION_KINDS)
  .filter(([key]) => !NOT_INPUTS.includes(key))
  .map(([key, kind]) => ({ key, kind, name: kebabCase(key) }))

/** An input that is unset or blank means the default. */
export function readInputs(textOf: (name: string) => string | undefined): VersionOptions {
  return Object.fromEntries(
    INPUTS.map(({ key, name, kind }) => [key, readInput(name, textOf(name), kind)]).filter(
      ([, value]) => value !== undefined
    )
  ) as VersionOptions
}

export function readInput(name: string, text: string | undefined, kind: OptionKind): unknown {
  const trimmed = text?.trim().replaceAll('\r\n', '\n')
  if (!trimmed) return undefined
  const value = kind.read(trimmed)
  if (!kind.accepts(value)) throw badValue(name, trimmed, kind.allowed)
  return value
}
