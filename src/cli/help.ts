import { kebabCase } from '../options/options.js'
import { JSON_OUTPUT, OUTPUTS } from '../options/outputs.js'
import { groupBy } from '../text/collections.js'
import type { Command } from './command.js'
import type { Flag } from './parse-flags.js'

const WIDTH = 100
const INDENT = 29

const PURPOSES = {
  version: "Print the commit's version. This is the default.",
  next: 'Print the next tag.',
  notes: 'Print the release notes.',
  plan: 'Show what would be released and why, and write nothing.',
  init: 'Write .milepost.yml for this project.',
  'describe, tag, name-rev': "Do what git's commands do, even in a shallow clone.",
  'help <command>': 'Explain a command.'
}

/** The help of one subcommand. `others` holds the other subcommands' usage lines, which the main page also shows. */
export function helpPage(command: Command, common: readonly Flag[], others: readonly string[]): string {
  const outputs = Object.entries({ ...OUTPUTS, json: JSON_OUTPUT }).map(([key, { description }]) =>
    row(kebabCase(key), description)
  )
  const listed = command.flags.filter(({ isHidden }) => !isHidden)
  const groups = groupBy(listed, ({ group = 'Options' }) => group)
  return page([
    [`usage: milepost ${command.usage}`, ...others.map((usage) => `   or: milepost ${usage}`)],
    [command.summary],
    examples(command),
    ...[...groups].map(([heading, flags]) => [`${heading}:`, ...flags.map(flagRow)]),
    ['Options of every command:', ...common.map(flagRow)],
    ...(command.hasOutputs ? [['Outputs, for --output and --format:', ...outputs]] : []),
    ['The token comes from GITHUB_TOKEN or GH_TOKEN.']
  ])
}

/** What `-h` prints, which fits one screen. The main page lists the subcommands, and has no room for examples. */
export function shortHelpPage(command: Command, name: string | undefined): string {
  const { flags, commonest } = command
  const explained = flags.flatMap((flag) =>
    commonest?.[flag.name] ? { ...flag, help: commonest[flag.name] } : []
  )
  const names = flags.map((flag) => (flag.name ? `--${flag.name}` : `-${flag.short}`)).join(' ')
  return page([
    [`usage: milepost ${name ? command.usage : '[<command>] [<options>] [<commit-ish>]'}`],
    name
      ? [command.summary]
      : ['Commands:', ...Object.entries(PURPOSES).map(([word, what]) => row(word, what))],
    ...(name ? [examples(command)] : []),
    commonest
      ? ['The commonest options:', ...explained.map(flagRow)]
      : ['Options:', ...wrap(names, WIDTH - 2).map((line) => `  ${line}`)],
    [`\`milepost ${name ? `${name} ` : ''}--help\` explains every option. The manual begins at README.md.`]
  ])
}

function examples(command: Command): string[] {
  return [
    'Examples:',
    ...command.examples.map(([words, what]) => `  ${`milepost ${words}`.padEnd(52)} # ${what}`)
  ]
}

function page(sections: string[][]): string {
  return sections.map((lines) => `${lines.join('\n')}\n`).join('\n')
}

function flagRow({ name, short, value, placeholder, help }: Flag): string {
  const spelled = [short && `-${short}`, name && `--${name}`].filter(Boolean).join(', ')
  const operands = {
    required: ` <${placeholder}>`,
    attached: `[${name ? '=' : ''}<${placeholder}>]`,
    'unless-last': ` [<${placeholder}>]`
  }
  return row(spelled + (value && placeholder ? operands[value] : ''), help)
}

function row(term: string, text: string): string {
  return `  ${term} `.padEnd(INDENT) + wrap(text, WIDTH - INDENT).join('\n'.padEnd(INDENT + 1))
}

function wrap(text: string, width: number): string[] {
  return text.replaceAll('`', '').match(new RegExp(`\\S.{0,${width - 1}}(?= |$)|\\S+`, 'g')) ?? []
}
