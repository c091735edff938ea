import type { SourceOptions } from '../options/options.js'
import type { Command } from './command.js'
import { tagListCommand } from './tag-list-command.js'

export function tagCommand(source: SourceOptions): Command {
  return tagListCommand(source)
}
