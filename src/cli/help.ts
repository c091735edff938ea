import { kebabCase } from '../options/options.js'
import { JSON_OUTPUT, OUTPUTS } from '../options/outputs.js'
import type { Command } from './command.js'
import type { Flag } from './parse-flags.js'

const WIDTH = 100
const INDENT = 29

/** The help of one subcommand. `others` holds the other subcommands' usage lines, which the main page also shows. */
export function helpPage(command: Command, common: readonly Flag[], others: readonly string[]): string {
  const outputs = Object.entries({ ...OUTPUTS, json: JSON_OUTPUT }).map(([key, { description }]) =>
    row(kebabCase(key), description)
  )
  const sections = [
    [`usage: milepost ${command.usage}`, ...others.map((usage) => `   or: milepost ${usage}`)],
    [command.summary],
    [
      'Examples:',
      ...command.examples.map(([words, what]) => `  ${`milepost ${words}`.padEnd(52)} # ${what}`)
    ],
    ['Options:', ...command.flags.map(flagRow)],
    ['Options of every command:', ...common.map(flagRow)],
    ...(command.hasOutputs ? [['Outputs, for --output and --format:', ...outputs]] : []),
    ['The token comes from GITHUB_TOKEN or GH_TOKEN.']
  ]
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
  const fittingLine = new RegExp(`\\S.{0,${WIDTH - INDENT - 1}}(?= |$)|\\S+`, 'g')
  const lines = text.replaceAll('`', '').match(fittingLine) ?? []
  return `  ${term} `.padEnd(INDENT) + lines.join('\n'.padEnd(INDENT + 1))
}
