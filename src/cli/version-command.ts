import { resolve } from 'node:path'
import { badValue, DIGITS, FILE_OR_NONE, LINE, SECRET, takesList } from '../options/option-kinds.js'
import type { SourceOptions, VersionOptions } from '../options/options.js'
import { OUTPUT_NAMES } from '../options/output-texts.js'
import { hasPackages } from '../options/package-entries.js'
import { inputsIn, readInputs } from '../options/read-inputs.js'
import { explanationLines } from '../outputs/explain.js'
import { versionAnywhere } from '../run/archive.js'
import { didYouMean, quoteSome } from '../text/printable.js'
import { type Command, flagFor } from './command.js'
import { COMMON_INPUTS } from './common-flags.js'
import { type Flag, UsageError } from './parse-flags.js'

const SCOPES = ['source', 'describe', 'version'] as const

/** Any other input must be spelled out, so that a new one never makes a script's abbreviation ambiguous. */
const ABBREVIABLE =
  `path commit-ish match exclude tags always all contains long exact-match first-parent candidates abbrev
  dirty broken default checkout-refs prefix paths bump prerelease format images create-tag tag-message verify-tag`.split(
    /\s+/
  )

/** These outputs are empty without their input. */
const INPUT_OF_OUTPUT = new Map([
  ['notes', 'notes'],
  ['commit-count', 'count-commits']
])

/** The outputs that a monorepo has as a whole. */
const SHARED_OUTPUTS =
  `describe tag distance sha short-sha exact dirty tag-message tag-date tags-at-commit commit-date
  commit-timestamp commit-count changed tag-created packages changed-packages json`.split(/\s+/)

export function versionCommand(source: SourceOptions): Command {
  const texts = new Map<string, string>()
  const negated = new Set<string>()
  let chosen: string | undefined
  let isExplaining = false
  const inputFlags = inputsIn(...SCOPES)
    .filter(({ name, kind }) => !COMMON_INPUTS.includes(name) && kind !== SECRET)
    .map((input): Flag => {
      const { name, kind } = input
      const flag = flagFor(input)
      const whenOff =
        flag.value === 'attached' || kind === FILE_OR_NONE || kind === LINE
          ? 'false'
          : kind === DIGITS
            ? '0'
            : ''
      return {
        ...flag,
        isSpelledOut: !ABBREVIABLE.includes(name),
        set: (value = 'true') =>
          texts.set(name, takesList(kind) ? `${texts.get(name) ?? ''}\n${value}` : value),
        unset: () => {
          texts.set(name, whenOff)
          negated.add(name)
        }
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
      if (chosen !== undefined && !OUTPUT_NAMES.includes(chosen)) {
        throw badValue('--output', chosen, OUTPUT_NAMES.join(', ')).withHint(didYouMean(chosen, OUTPUT_NAMES))
      }
      if (operands.length > 0) texts.set('commit-ish', operands[0])
      const needed = INPUT_OF_OUTPUT.get(chosen ?? '')
      if (needed && !texts.has(needed)) texts.set(needed, 'true')
      const options = { ...cleared(negated), ...readInputs([...SCOPES], (name) => texts.get(name)) }
      const outputFor = (listsPackages: boolean): string => chosen ?? (listsPackages ? 'packages' : 'version')
      terminal.isVerbose = isExplaining
      const { report, texts: outputs } = await versionAnywhere(
        { ...source, ...options, path: resolve(source.path ?? '', options.path ?? '') },
        (settled) => [outputFor(hasPackages(settled) && !settled.package), ...(isExplaining ? ['tag'] : [])]
      )
      const names = Object.keys(report.packages)
      const output = outputFor(names.length > 0)
      terminal.print(`${outputs.get(output)}\n`)
      if (names.length > 0 && !SHARED_OUTPUTS.includes(output)) {
        const text = `With packages, each package has its own ${output}. Add --package with one of ${quoteSome(names)}.`
        source.onNotice?.({ level: 'warning', text })
      }
      if (options.format && !['formatted', 'json', 'packages'].includes(output)) {
        terminal.hint('--format fills the output formatted. Add --output=formatted to print it.')
      }
      if (isExplaining) explanationLines(report.explanation).forEach(terminal.complain)
    }
  }
}

/**
 * A `--no-` flag counts as given, so it wins over the settings file: with the default, or with nothing.
 * `base` is left out, because giving its default would also silence the warnings about other branches' tags.
 */
function cleared(names: ReadonlySet<string>): VersionOptions {
  const inputs = inputsIn(...SCOPES).filter(
    ({ name, inFile }) => inFile && names.has(name) && name !== 'base'
  )
  return Object.fromEntries(
    inputs.map((input) => [input.key, input.default ?? (takesList(input.kind) ? [] : '')])
  )
}
