import { resolve } from 'node:path'
import { hasCode } from '../errors/milepost-error.js'
import { expandRefName, REMOTE_BRANCHES } from '../git/formats/ref.js'
import { originOf } from '../git/repository/repository.js'
import type { SourceOptions } from '../options/options.js'
import { findObject } from '../source/find-object.js'
import type { Source } from '../source/source.js'
import { withSource } from '../source/with-source.js'
import { didYouMean, quote } from '../text/printable.js'
import type { Command } from './command.js'
import { commandPosition, commonFlags } from './common-flags.js'
import { describeCommand } from './describe-command.js'
import { helpPage, shortHelpPage } from './help.js'
import { type Flag, parseFlags, UsageError } from './parse-flags.js'
import type { Terminal } from './terminal.js'
import { VERBS } from './verbs.js'
import { versionCommand } from './version-command.js'

/** From package.json, put in when the bundle is built. */
declare const PACKAGE_VERSION: string

const loadRareCommands = (): Promise<typeof import('./rare-commands.js')> => import('./rare-commands.js')

const COMMANDS = new Map<string, (source: SourceOptions) => Command | Promise<Command>>([
  ['version', versionCommand],
  ['next', (source) => versionCommand(source, 'next')],
  ['notes', (source) => versionCommand(source, 'notes')],
  ['plan', (source) => versionCommand(source, 'plan')],
  ['describe', describeCommand],
  ['tag', async (source) => (await loadRareCommands()).tagCommand(source)],
  ['name-rev', async (source) => (await loadRareCommands()).nameRevCommand(source)],
  ['init', async (source) => (await loadRareCommands()).initCommand(source)]
])
const COMMAND_NAMES = [...COMMANDS.keys(), 'help']
/** A branch or a tag with one of these names takes precedence over the subcommand. */
const SHADOWABLE_COMMANDS = ['help', 'name-rev', 'init', ...Object.keys(VERBS)]

export async function runCommandLine(words: string[], terminal: Terminal): Promise<void> {
  const at = commandPosition(words)
  const [first = '', ...rest] = words.slice(at)
  const leading = words.slice(0, at)
  const hasFlagOfInit = first === 'init' && rest.some((word) => /^--(no-)?(dry-run|check)$/.test(word))
  const isRevision =
    SHADOWABLE_COMMANDS.includes(first) && !hasFlagOfInit && (await namesRevision(first, words))
  if (isRevision && (first in VERBS || first === 'init')) {
    const command = `milepost ${first} ${first === 'init' ? '--no-dry-run' : 'HEAD'}`
    terminal.hint(`${quote(first)} is a branch or a tag here. For the command, run \`${command}\`.`)
  }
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
    const misplaced = words.find((word) => COMMANDS.has(word))
    if (misplaced && hasCode(error, 'unknown-revision')) {
      throw error.withHint(`For the command ${quote(misplaced)}, put its name before the options.`)
    }
    throw mayBeCommand ? error.withHint(didYouMean(first, COMMAND_NAMES, 'milepost ')) : error
  }
}

async function runCommand(name: string | undefined, words: string[], terminal: Terminal): Promise<void> {
  const { onNotice, onProgress } = terminal
  const source: SourceOptions = { onNotice, onProgress, onWait: terminal.onWait }
  const asked = { help: false, shortHelp: false, version: false }
  const command = await (COMMANDS.get(name ?? '') ?? versionCommand)(source)
  const common: Flag[] = [
    ...commonFlags(source),
    { name: '', short: 'h', help: 'Print a short help.', set: () => (asked.shortHelp = true) },
    { name: 'help', help: 'Print this help.', set: () => (asked.help = true) },
    {
      name: 'version',
      isSpelledOut: true,
      help: "Print milepost's own version.",
      set: () => (asked.version = true)
    }
  ]
  const operands = parseFlags(words, [...command.flags, ...common])
  if (asked.version) return terminal.print(`milepost ${PACKAGE_VERSION}\n`)
  if (asked.shortHelp && !asked.help) return terminal.print(shortHelpPage(command, name))
  if (!asked.help) return command.run(operands, terminal)
  terminal.print(helpPage(command, common, name ? [] : await usagesOfOthers(source)))
}

/** The main help page names every command besides the default one. */
async function usagesOfOthers(source: SourceOptions): Promise<string[]> {
  const usages: string[] = []
  for (const make of [...COMMANDS.values()].slice(1)) usages.push((await make(source)).usage)
  return [...usages, 'help [<command>]']
}

/** Whether the words can be read as the default command's flags and one revision, `name`, which exists. */
async function namesRevision(name: string, words: string[]): Promise<boolean> {
  const options: SourceOptions = {}
  const given = new Map<string, string | undefined>()
  const flags = versionCommand({}).flags.map((flag) => ({ ...flag, set: given.set.bind(given, flag.name) }))
  const find = async (source: Source): Promise<unknown> => {
    const { refs, repository } = source
    // In a full clone, a request would slow down every use of a verb. What the clone last saw of the remote decides.
    const tracking = `${REMOTE_BRANCHES}${repository && originOf(repository)?.name}/${name}`
    const isWorthAsking =
      refs.hasRemoteTags || [...expandRefName(name), tracking].some((ref) => refs.get(ref))
    return isWorthAsking && findObject(source, name, source.journal.warn)
  }
  try {
    if (parseFlags(words, [...flags, ...commonFlags(options)]).length > 1 || given.has('commit-ish')) {
      return false
    }
    options.path = resolve(options.path ?? '', given.get('path') ?? '')
    // `milepost help` must make no request, and must work outside a repository.
    if (!(name in VERBS)) options.fetch = 'never'
    return Boolean(await withSource(options, { revisions: [], branches: false }, find))
  } catch {
    return false
  }
}
