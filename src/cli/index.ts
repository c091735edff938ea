#!/usr/bin/env node
import { resolve } from 'node:path'
import { asMilepostError } from '../errors/milepost-error.js'
import type { SourceOptions } from '../options/options.js'
import { sourceFlags } from './command.js'
import { describeCommand } from './describe-command.js'
import { type Flag, flagHelp, parseFlags } from './parse-flags.js'
import { tagCommand } from './tag-command.js'
import { Terminal } from './terminal.js'
import { versionCommand } from './version-command.js'

const COMMANDS = new Map([
  ['version', versionCommand],
  ['describe', describeCommand],
  ['tag', tagCommand]
])
/** A flag that may stand before the subcommand; its value is the next word unless it is attached. */
const LEADING_FLAG = /^(?:-C|--(?:git-dir|work-tree|repo|fetch))(?<attached>=|(?<=-C).)?/

async function run(words: string[], terminal: Terminal): Promise<void> {
  const source: SourceOptions = { onNotice: terminal.onNotice, onProgress: terminal.onProgress }
  let wantsHelp = false as boolean
  const commonFlags: Flag[] = [
    {
      name: '',
      short: 'C',
      value: 'required',
      placeholder: 'folder',
      help: 'run as if started there',
      set: (folder = '') => (source.path = resolve(source.path ?? '', folder))
    },
    {
      name: 'git-dir',
      value: 'required',
      placeholder: 'folder',
      help: "the repository's git directory",
      set: (folder) => (source.gitDir = folder)
    },
    {
      name: 'work-tree',
      value: 'required',
      placeholder: 'folder',
      help: 'its work tree',
      set: (folder) => (source.workTree = folder)
    },
    ...sourceFlags(source),
    { name: 'help', short: 'h', help: 'print this help', set: () => (wantsHelp = true) }
  ]

  let at = 0
  for (let flag; (flag = LEADING_FLAG.exec(words.at(at) ?? ''));) at += flag.groups?.attached ? 1 : 2
  const named = COMMANDS.get(words[at])
  const command = (named ?? versionCommand)(source)
  const operands = parseFlags(named ? words.toSpliced(at, 1) : words, [...command.flags, ...commonFlags])
  if (!wantsHelp) return command.run(operands, terminal)

  const others = named
    ? []
    : [describeCommand, tagCommand].map((make) => `   or: milepost ${make(source).usage}\n`)
  terminal.print(
    `usage: milepost ${command.usage}\n${others.join('')}\n${command.summary}\n\n${flagHelp(command.flags)}\n${flagHelp(commonFlags)}`
  )
  terminal.print('\nThe token comes from GITHUB_TOKEN or GH_TOKEN.\n')
}

const terminal = new Terminal()
run(process.argv.slice(2), terminal)
  .catch((error: unknown) => (process.exitCode = terminal.fail(asMilepostError(error))))
  .finally(() => terminal.close())
