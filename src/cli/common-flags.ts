import { resolve } from 'node:path'
import { withParameter } from '../git/formats/config-parameters.js'
import type { Environment } from '../git/repository/locate.js'
import type { SourceOptions } from '../options/options.js'
import { inputsIn, readInput } from '../options/read-inputs.js'
import { flagFor } from './command.js'
import { type Flag, UsageError } from './parse-flags.js'

/** A flag that may come before the subcommand. Its value is attached (`--repo=a/b`) or is the next word (`-C src`). */
const LEADING_FLAG = /^(?:-[Cc]|--(?:git-dir|work-tree|repo|fetch))(?<attached>=|(?<=^-[Cc]).)?/

/** The inputs that every subcommand takes as flags. */
export const COMMON_INPUTS = ['repo', 'fetch']

/** The index at which a subcommand's name would be, after any leading flags. */
export function commandPosition(words: readonly string[]): number {
  let at = 0
  for (;;) {
    const flag = LEADING_FLAG.exec(words.at(at) ?? '')
    if (!flag) return at
    at += flag.groups?.attached ? 1 : 2
  }
}

/** The flags that every subcommand has, before its name or after. */
export function commonFlags(source: SourceOptions): Flag[] {
  const folderFlag = { value: 'required', placeholder: 'folder' } as const
  return [
    {
      ...folderFlag,
      name: '',
      short: 'C',
      help: 'Run as if started there.',
      set: (folder = '') => (source.path = resolve(source.path ?? '', folder))
    },
    {
      name: '',
      short: 'c',
      value: 'required',
      placeholder: 'name=value',
      help: "Override a setting of git's; may be repeated.",
      set: (setting = '') => (source.env = withSetting(source.env ?? process.env, setting))
    },
    {
      ...folderFlag,
      name: 'git-dir',
      help: "The repository's git directory.",
      set: (folder) => (source.gitDir = folder)
    },
    { ...folderFlag, name: 'work-tree', help: 'Its work tree.', set: (folder) => (source.workTree = folder) },
    ...inputsIn('source')
      .filter(({ name }) => COMMON_INPUTS.includes(name))
      .map((input): Flag => ({
        ...flagFor(input),
        set: (text) => Object.assign(source, { [input.key]: readInput(`--${input.name}`, text, input.kind) })
      }))
  ]
}

/**
 * Applies `-c name=value` by adding it to git's settings in the environment, which override every config file. A name
 * without a value means true.
 */
function withSetting(env: Environment, setting: string): Environment {
  const [, name, value = 'true'] =
    /^([a-z\d-]+(?:\.[^=\n]*)?\.[a-z][a-z\d-]*)(?:=(.*))?$/is.exec(setting) ?? []
  // The error does not quote the text, because it may hold a credential.
  if (!name) throw new UsageError("switch `c' expects section.name=value, such as core.abbrev=12")
  return withParameter(env, name, value)
}
