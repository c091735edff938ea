import type { SourceOptions } from '../options/options.js'
import { type Command, switchesOf } from './command.js'
import { checkSettings, writeSettings } from './init-runs.js'
import { UsageError } from './parse-flags.js'

export function initCommand(source: SourceOptions): Command {
  const switches = { dryRun: false, check: false }
  const switchFor = switchesOf(switches)

  return {
    usage: 'init [--dry-run | --check]',
    summary: "Writes .milepost.yml from the project's manifests and tags, and tries it on the past releases.",
    examples: [
      ['init', 'writes the file, and shows the step'],
      ['init --dry-run', 'shows the file'],
      ['init --check', 'after you have edited it']
    ],
    flags: [
      switchFor('dryRun', 'Print the file, and write nothing.'),
      switchFor('check', 'Try the settings that are there on the past releases, and write nothing.')
    ],

    async run(operands, terminal) {
      if (operands.length > 0) {
        throw new UsageError('init takes no argument', 'To run it in another folder, use -C.')
      }
      if (switches.dryRun && switches.check) {
        throw new UsageError('init takes --dry-run or --check, and not both')
      }
      return switches.check
        ? checkSettings(source, terminal)
        : writeSettings(source, terminal, switches.dryRun)
    }
  }
}
