import { FLAG, MARK } from '../options/option-kinds.js'
import { kebabCase } from '../options/options.js'
import { defaultText, type NamedInput } from '../options/read-inputs.js'
import type { Flag } from './parse-flags.js'
import type { Terminal } from './terminal.js'

/** One subcommand, made afresh for each run: parsing its flags fills the state that `run` reads. */
export interface Command {
  usage: string
  summary: string
  /** Each example's arguments, and a description of the result. */
  examples: [string, string][]
  hasOutputs?: boolean
  flags: Flag[]
  /** The flags that `-h` explains, by name, each in one short line. */
  commonest?: Record<string, string>
  run(operands: string[], terminal: Terminal): Promise<void>
}

/** Derives a flag's name, value and help from an input of the Action. */
export function flagFor(input: NamedInput): Pick<Flag, 'name' | 'value' | 'placeholder' | 'help'> {
  const { name, kind, placeholder = kind === FLAG ? '' : 'text', description } = input
  const fallback = input.default === false ? undefined : defaultText(input)
  const help =
    description.replace(', one a line', '; may be repeated') + (fallback ? ` Default: ${fallback}.` : '')
  return { name, placeholder, value: kind === FLAG || kind === MARK ? 'attached' : 'required', help }
}

/** A flag that adds to a list, which its `--no-` form clears. */
export function listFlag(name: string, placeholder: string, help: string, list: string[]): Flag {
  return {
    name,
    placeholder,
    help,
    value: 'required',
    set: (value = '') => list.push(value),
    unset: () => list.splice(0)
  }
}

/** Makes the flags that turn a key of `options` on, and with `--no-` off. */
export function switchesOf<Key extends string>(
  options: Partial<Record<Key, boolean | undefined>>
): (key: Key, help: string) => Flag {
  return (key, help) => ({
    name: kebabCase(key),
    help,
    set: () => (options[key] = true),
    unset: () => (options[key] = false)
  })
}
