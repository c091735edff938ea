import { readInput } from '../options/inputs.js'
import { DESCRIBE_KINDS } from '../options/option-kinds.js'
import type { FetchMode, SourceOptions } from '../options/options.js'
import type { Flag } from './parse-flags.js'
import type { Terminal } from './terminal.js'

/** One subcommand, for one run: its flags collect into what `run` uses. */
export interface Command {
  usage: string
  summary: string
  flags: Flag[]
  run(operands: string[], terminal: Terminal): Promise<void>
}

/** The flags that every subcommand has, before its name or after. */
export function sourceFlags(source: SourceOptions): Flag[] {
  return [
    {
      name: 'repo',
      value: 'required',
      placeholder: 'repo',
      help: "owner/name or an HTTP(S) URL (default: the checkout's origin)",
      set: (value) => (source.repo = value)
    },
    {
      name: 'fetch',
      value: 'required',
      placeholder: 'mode',
      help: 'auto, always or never (default: auto)',
      set: (value) =>
        (source.fetch = readInput('--fetch', value, DESCRIBE_KINDS.fetch) as FetchMode | undefined)
    }
  ]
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
