import { type Input, INPUTS, type Scope } from './inputs.js'
import { badValue, type OptionKind } from './option-kinds.js'
import { type Defaulted, type InputsOf, kebabCase } from './options.js'

export interface NamedInput extends Input {
  /** As the library spells it. */
  key: string
  /** As the Action and the command do. */
  name: string
}

export const NAMED_INPUTS: NamedInput[] = Object.entries<Input>(INPUTS).map(([key, input]) => ({
  ...input,
  key,
  name: kebabCase(key)
}))

export function inputsIn(...scopes: Scope[]): NamedInput[] {
  return NAMED_INPUTS.filter(({ scope }) => scopes.includes(scope))
}

/** These settings are about the commit or the whole repository, so they cannot differ between packages. */
const SHARED_BY_PACKAGES = ['packages', 'dirty', 'broken', 'label', 'count-commits']

/** What a package in the map form of `packages` may set, besides `needs`. */
export const PACKAGE_INPUTS = NAMED_INPUTS.filter(
  ({ inFile, name }) => inFile && !SHARED_BY_PACKAGES.includes(name)
)

/** An input that is unset or blank is left out, and so means its default. */
export function readInputs<S extends Scope>(
  scopes: S[],
  textOf: (name: string) => string | undefined
): InputsOf<S> {
  const values = inputsIn(...scopes).map(({ key, name, kind }) => [key, readInput(name, textOf(name), kind)])
  return Object.fromEntries(values.filter(([, value]) => value !== undefined)) as InputsOf<S>
}

export function readInput<Value>(
  name: string,
  text: string | undefined,
  kind: OptionKind<Value>
): Value | undefined {
  const trimmed = text?.trim().replaceAll('\r\n', '\n')
  if (!trimmed) return undefined
  const value = kind.read(trimmed)
  if (!kind.accepts(value)) throw badValue(name, trimmed, kind.allowed)
  return value
}

export function withDefaults<Options extends object>(options: Options): Options & Defaulted {
  const given = options as Record<string, unknown>
  const filled = NAMED_INPUTS.map((input) => [input.key, given[input.key] ?? input.default])
  return { ...options, ...(Object.fromEntries(filled) as Defaulted) }
}

/** The default, for a reader. Undefined when there is none. */
export function defaultText(input: Input): string | undefined {
  return input.default === undefined ? input.otherwise : `\`${input.default}\``
}
