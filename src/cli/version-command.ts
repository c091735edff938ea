import { resolve } from 'node:path'
import { badValue, DIGITS, LINES, LIST, SECRET } from '../options/option-kinds.js'
import type { SourceOptions } from '../options/options.js'
import { OUTPUT_NAMES } from '../options/output-texts.js'
import { inputsIn, readInputs } from '../options/read-inputs.js'
import { reportAnywhere } from '../report/anywhere.js'
import { explanationLines } from '../report/explanation-lines.js'
import { type Command, flagFor } from './command.js'
import { COMMON_INPUTS } from './common-flags.js'
import { didYouMean } from './did-you-mean.js'
import { type Flag, UsageError } from './parse-flags.js'

const SCOPES = ['source', 'describe', 'version'] as const

/** Any other input must be spelled out, so that a new one never makes a script's abbreviation ambiguous. */
const ABBREVIABLE =
  `path commit-ish match exclude tags always all contains long exact-match first-parent candidates abbrev
  dirty broken default checkout-refs prefix paths bump prerelease format images create-tag tag-message verify-tag`.split(
    /\s+/
  )

export function versionCommand(source: SourceOptions): Command {
  const texts = new Map<string, string>()
  let chosen: string | undefined
  let isExplaining = false
  const inputFlags = inputsIn(...SCOPES)
    .filter(({ name, kind }) => !COMMON_INPUTS.includes(name) && kind !== SECRET)
    .map((input): Flag => {
      const { name, kind } = input
      const flag = flagFor(input)
      const whenOff = flag.value === 'attached' ? 'false' : kind === DIGITS ? '0' : ''
      return {
        ...flag,
        isSpelledOut: !ABBREVIABLE.includes(name),
        set: (value = 'true') =>
          texts.set(name, kind === LIST || kind === LINES ? `${texts.get(name) ?? ''}\n${value}` : value),
        unset: () => texts.set(name, whenOff)
      }
    })

  return {
    usage: '[version] [<options>] [<commit-ish>]',
    summary: "Prints the commit's version. The flags are the Action's inputs, with its defaults.",
    examples: [
      ['', '1.2.4-0.dev.5+gabc1234'],
      ['--explain', 'and why'],
      ['--output=pep440', '1.2.4.dev5+gabc1234'],
      ['--bump=auto --output=next-tag', 'the coming release, from the commits'],
      ['--prefix=api/ --paths=packages/api', 'one package of a monorepo'],
      ["--format='app-{slug}' --output=formatted", 'a name for an artifact']
    ],
    hasOutputs: true,
    flags: [
      {
        name: 'output',
        value: 'required',
        placeholder: 'name',
        help: 'Print another output, such as pep440 or describe.',
        set: (name = '') => (chosen = name.toLowerCase())
      },
      { name: 'json', help: 'Print all outputs.', set: () => (chosen = 'json') },
      { name: 'explain', help: 'Give the reasons, on standard error.', set: () => (isExplaining = true) },
      ...inputFlags
    ],

    async run(operands, terminal) {
      if (operands.length + Number(texts.has('commit-ish')) > 1) {
        throw new UsageError('version takes one commit-ish at most')
      }
      const output = chosen ?? (texts.get('packages') ? 'packages' : 'version')
      if (!OUTPUT_NAMES.includes(output)) {
        throw badValue('--output', output, OUTPUT_NAMES.join(', ')).withHint(didYouMean(output, OUTPUT_NAMES))
      }
      if (operands.length > 0) texts.set('commit-ish', operands[0])
      const options = readInputs([...SCOPES], (name) => texts.get(name))
      terminal.isVerbose = isExplaining
      const { report, texts: outputs } = await reportAnywhere(
        { ...source, ...options, path: resolve(source.path ?? '', options.path ?? '') },
        isExplaining ? [output, 'tag'] : [output]
      )
      terminal.print(`${outputs.get(output)}\n`)
      if (options.format && !['formatted', 'json', 'packages'].includes(output)) {
        terminal.hint('--format fills the output formatted. Add --output=formatted to print it.')
      }
      if (isExplaining) explanationLines(report.explanation).forEach(terminal.complain)
    }
  }
}
