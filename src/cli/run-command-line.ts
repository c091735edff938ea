import { hasCode } from '../errors/milepost-error.js'
import type { SourceOptions } from '../options/options.js'
import { findObject } from '../source/find-object.js'
import type { Source } from '../source/source.js'
import { withSource } from '../source/with-source.js'
import { didYouMean, quote } from '../text/printable.js'
import { commandPosition, commonFlags } from './common-flags.js'
import { describeCommand } from './describe-command.js'
import { helpPage } from './help.js'
import { initCommand } from './init-command.js'
import { nameRevCommand } from './name-rev-command.js'
import { type Flag, parseFlags, UsageError } from './parse-flags.js'
import { tagCommand } from './tag-command.js'
import type { Terminal } from './terminal.js'
import { versionCommand } from './version-command.js'

/** From package.json, put in when the bundle is built. */
declare const PACKAGE_VERSION: string

const COMMANDS = new Map([
  ['version', versionCommand],
  ['describe', describeCommand],
  ['tag', tagCommand],
  ['name-rev', nameRevCommand],
  ['init', initCommand]
])
const COMMAND_NAMES = [...COMMANDS.keys(), 'help']
/** A branch or a tag with one of these names takes precedence over the subcommand. */
const SHADOWABLE_COMMANDS = ['help', 'name-rev', 'init']

export async function runCommandLine(words: string[], terminal: Terminal): Promise<void> {
  const at = commandPosition(words)
  const [first = '', ...rest] = words.slice(at)
  const leading = words.slice(0, at)
  const isRevision =
    SHADOWABLE_COMMANDS.includes(first) && fitsVersion(words) && (await isLocalRevision(first, leading))
  if (COMMANDS.has(first) && !isRevision) return runCommand(first, [...leading, ...rest], terminal)
  if (first === 'help' && !isRevision) {
    const topic = rest.find((word) => word !== 'help' && !word.startsWith('-'))
    if (topic === undefined || COMMANDS.has(topic)) return runCommand(topic, ['--help'], terminal)
    throw new UsageError(`${quote(topic)} is not a command`, didYouMean(topic, COMMAND_NAMES))
  }
  try {
    await runCommand(undefined, words, terminal)
  } catch (error) {
    // The first word was tried as a revision. As that failed, it may be a mistyped subcommand.
    const mayBeCommand =
      /^[a-z]/i.test(first) &&
      (error instanceof UsageError || hasCode(error, 'unknown-revision', 'no-repository'))
    throw mayBeCommand ? error.withHint(didYouMean(first, COMMAND_NAMES, 'milepost ')) : error
  }
}

async function runCommand(name: string | undefined, words: string[], terminal: Terminal): Promise<void> {
  const { onNotice, onProgress } = terminal
  const source: SourceOptions = { onNotice, onProgress, onWait: terminal.onWait }
  const asked = { help: false, version: false }
  const command = (COMMANDS.get(name ?? '') ?? versionCommand)(source)
  const common: Flag[] = [
    ...commonFlags(source),
    { name: 'help', short: 'h', help: 'Print this help.', set: () => (asked.help = true) },
    {
      name: 'version',
      isSpelledOut: true,
      help: "Print milepost's own version.",
      set: () => (asked.version = true)
    }
  ]
  const operands = parseFlags(words, [...command.flags, ...common])
  if (asked.version) return terminal.print(`milepost ${PACKAGE_VERSION}\n`)
  if (!asked.help) return command.run(operands, terminal)
  const others = [...[...COMMANDS.values()].slice(1).map((make) => make(source).usage), 'help [<command>]']
  terminal.print(helpPage(command, common, name ? [] : others))
}

/** Whether the words can be read as one revision with the default command's flags. */
function fitsVersion(words: string[]): boolean {
  try {
    return parseFlags(words, [...versionCommand({}).flags, ...commonFlags({})]).length === 1
  } catch {
    return false
  }
}

/**
 * Whether `name` is a revision in the checkout. The remote is not asked, and a failure counts as no, because
 * `milepost help` must make no request and must work outside a repository.
 */
async function isLocalRevision(name: string, leadingFlags: string[]): Promise<boolean> {
  const options: SourceOptions = {}
  parseFlags(leadingFlags, commonFlags(options))
  const find = (source: Source): Promise<unknown> => findObject(source, name, source.journal.warn)
  return withSource({ ...options, fetch: 'never' }, { revisions: [name], branches: false }, find).then(
    Boolean,
    () => false
  )
}
