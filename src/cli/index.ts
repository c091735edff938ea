#!/usr/bin/env node
import { asMilepostError } from '../errors/milepost-error.js'
import type { SourceOptions } from '../options/options.js'
import { commandPosition, commonFlags } from './common-flags.js'
import { describeCommand } from './describe-command.js'
import { flagHelp, parseFlags } from './parse-flags.js'
import { tagCommand } from './tag-command.js'
import { Terminal } from './terminal.js'
import { versionCommand } from './version-command.js'

const COMMANDS = new Map([
  ['version', versionCommand],
  ['describe', describeCommand],
  ['tag', tagCommand]
])

async function run(words: string[], terminal: Terminal): Promise<void> {
  const source: SourceOptions = { onNotice: terminal.onNotice, onProgress: terminal.onProgress }
  let wantsHelp = false as boolean
  const common = [
    ...commonFlags(source),
    { name: 'help', short: 'h', help: 'Print this help.', set: () => (wantsHelp = true) }
  ]
  const at = commandPosition(words)
  const named = COMMANDS.get(words[at])
  const command = (named ?? versionCommand)(source)
  const operands = parseFlags(named ? words.toSpliced(at, 1) : words, [...command.flags, ...common])
  if (!wantsHelp) return command.run(operands, terminal)

  const others = named
    ? []
    : [describeCommand, tagCommand].map((make) => `   or: milepost ${make(source).usage}\n`)
  terminal.print(
    `usage: milepost ${command.usage}\n${others.join('')}\n${command.summary}\n\n${flagHelp(command.flags)}\n${flagHelp(common)}`
  )
  terminal.print('\nThe token comes from GITHUB_TOKEN or GH_TOKEN.\n')
}

const terminal = new Terminal()
run(process.argv.slice(2), terminal)
  .catch((error: unknown) => (process.exitCode = terminal.fail(asMilepostError(error))))
  .finally(() => terminal.close())
