import { resolve } from 'node:path'
import type { Input } from '../options/inputs.js'
import { badValue, DIGITS, FLAG, type OptionKind, SECRET, takesList } from '../options/option-kinds.js'
import type { SourceOptions, VersionOptions } from '../options/options.js'
import { OUTPUT_NAMES } from '../options/output-texts.js'
import type { PackageOutputs } from '../options/outputs.js'
import { hasPackages } from '../options/package-entries.js'
import { inputsIn, type NamedInput, readInput, readInputs } from '../options/read-inputs.js'
import { explanationLines } from '../outputs/explain.js'
import type { PlanTable } from '../outputs/plan-table.js'
import { versionAnywhere } from '../run/archive.js'
import type { Verb } from '../run/verbs.js'
import { didYouMean, quote, quoteSome } from '../text/printable.js'
import { type Command, flagFor } from './command.js'
import { COMMON_INPUTS } from './common-flags.js'
import { type Flag, UsageError } from './parse-flags.js'
import { planText } from './plan-text.js'
import type { Terminal } from './terminal.js'
import { VERBS } from './verbs.js'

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

/** The headings of `--help`, in order. */
const HEADINGS: Record<Input['group'], string> = {
  outputs: 'What to print',
  first: 'The usual options',
  release: 'Releasing',
  version: 'The version',
  tags: 'Which tags count',
  repository: 'Which repository and commit',
  describe: 'The output describe'
}

const COMMONEST = {
  bump: 'patch (the default), minor, major, auto, release or calendar.',
  prerelease: 'Make the next release a pre-release, such as rc.',
  prefix: 'What precedes the version in your tags, such as api/.',
  package: 'One package of a monorepo.',
  explain: 'Give the reasons, on standard error.'
}
const COMMONEST_OF_VERSION = {
  output: 'Print another output, such as pep440 or describe.',
  json: 'Print all outputs.',
  'create-tag': 'Create the next tag on the server.'
}

/** The flags that write, which no verb takes. */
const WRITING_FLAGS = ['create-tag', 'checkout-refs']

export function versionCommand(source: SourceOptions, verb?: Verb): Command {
  const row = verb && VERBS[verb]
  const texts = new Map<string, string>()
  const negated: NamedInput[] = []
  let chosen: string | undefined
  let isExplaining = false
  const inputFlags = inputsIn(...SCOPES)
    .filter(({ name, kind }) => !COMMON_INPUTS.includes(name) && kind !== SECRET)
    .map((input): Flag => {
      const { name, kind } = input
      return {
        ...flagFor(input),
        isHidden: verb && WRITING_FLAGS.includes(name),
        group: HEADINGS[input.group],
        isSpelledOut: !ABBREVIABLE.includes(name),
        set: (value = 'true') =>
          texts.set(name, takesList(kind) ? `${texts.get(name) ?? ''}\n${value}` : value),
        unset: () => {
          texts.set(name, textWhenOff(kind))
          negated.push(input)
        }
      }
    })

  return {
    usage: `${verb ?? '[version]'} [<options>] [<commit-ish>]`,
    summary:
      row?.summary ?? "Prints the commit's version. The flags are the Action's inputs, with its defaults.",
    examples: row?.examples ?? [
      ['', '1.2.4-0.dev.5+gabc1234'],
      ['--explain', 'and why'],
      ['--output=pep440', '1.2.4.dev5+gabc1234'],
      ['--bump=auto --output=next-tag', 'the coming release, from the commits'],
      ['--prefix=api/ --paths=packages/api', 'one package of a monorepo'],
      ["--format='app-{slug}' --output=formatted", 'a name for an artifact']
    ],
    hasOutputs: !verb,
    commonest: verb ? COMMONEST : { ...COMMONEST, ...COMMONEST_OF_VERSION },
    flags: [
      {
        name: 'output',
        group: HEADINGS.outputs,
        value: 'required',
        placeholder: 'name',
        help: COMMONEST_OF_VERSION.output,
        set: (name = '') => (chosen = name.toLowerCase())
      },
      {
        name: 'json',
        group: HEADINGS.outputs,
        help: COMMONEST_OF_VERSION.json,
        set: () => (chosen = 'json')
      },
      { name: 'explain', group: HEADINGS.outputs, help: COMMONEST.explain, set: () => (isExplaining = true) },
      ...Object.values(HEADINGS).flatMap((heading) => inputFlags.filter(({ group }) => group === heading))
    ],

    async run(operands, terminal) {
      if (operands.length + Number(texts.has('commit-ish')) > 1) {
        throw new UsageError(`${verb ?? 'version'} takes one commit-ish at most`)
      }
      if (chosen !== undefined && !OUTPUT_NAMES.includes(chosen)) {
        throw badValue('--output', chosen, OUTPUT_NAMES.join(', ')).withHint(didYouMean(chosen, OUTPUT_NAMES))
      }
      if (operands.length > 0) texts.set('commit-ish', operands[0])
      const needed = INPUT_OF_OUTPUT.get(chosen ?? row?.output ?? '')
      if (needed && !texts.has(needed)) texts.set(needed, 'true')
      const options = { ...cleared(negated), ...readInputs([...SCOPES], (name) => texts.get(name)) }
      const writing = verb && WRITING_FLAGS.find((name) => readInput(name, texts.get(name), FLAG))
      if (writing) {
        throw new UsageError(
          `${verb} writes nothing, so it takes no --${writing}`,
          `Run \`milepost --${writing}\`.`
        )
      }
      if (verb === 'plan') Object.assign(options, { createTag: true, dryRun: true })
      const outputFor = (listsPackages: boolean): string =>
        chosen ?? row?.output ?? (listsPackages ? 'packages' : 'version')
      const showsPlan = verb === 'plan' && chosen === undefined
      const told: { plan?: PlanTable; hints: string[] } = { hints: [] }
      terminal.isVerbose = isExplaining
      const { report, texts: outputs } = await versionAnywhere(
        { ...source, ...options, path: resolve(source.path ?? '', options.path ?? '') },
        {
          printed: (settled) => [
            outputFor(hasPackages(settled) && !settled.package),
            ...(row ? [row.output] : []),
            ...(isExplaining ? ['tag', 'explanation'] : [])
          ],
          verb,
          onPlan: options.createTag ? (table) => (told.plan = table) : undefined,
          onHints: (hints) => (told.hints = hints)
        }
      ).catch((error: unknown) => {
        if (showsPlan && told.plan) terminal.print(planText(told.plan, terminal.usesColor))
        told.hints.forEach(terminal.hint)
        throw error
      })
      const names = Object.keys(report.packages)
      const output = outputFor(names.length > 0)
      if (showsPlan && told.plan) terminal.print(planText(told.plan, terminal.usesColor))
      else if (names.length > 0 && chosen === undefined && row?.forPackages) {
        for (const text of row.forPackages(report.packages)) terminal.print(`${text}\n`)
      } else {
        terminal.print(`${outputs.get(output)}\n`)
        if (names.length > 0 && !SHARED_OUTPUTS.includes(output)) {
          const text = `With packages, each package has its own ${output}. Add --package with one of ${quoteSome(names)}.`
          source.onNotice?.({ level: 'warning', text })
        }
      }
      told.hints.forEach(terminal.hint)
      const releases = names.length > 0 ? Object.values(report.packages) : [report]
      if (verb === 'next' && releases.every(({ bump }) => bump === 'none')) {
        terminal.hint('There is nothing to release.')
      }
      // That the next tag is on a later commit is only a note, which is otherwise not shown.
      const taken = report.explanation.notices.find(
        ({ level, text }) => level === 'info' && text.startsWith('next-tag is taken')
      )
      if (verb === 'next' && taken && !isExplaining) terminal.hint(taken.text)
      if (!verb && told.plan) tellOfTags(told.plan, releases, options, terminal)
      if (options.format && !['formatted', 'json', 'packages'].includes(output)) {
        terminal.hint('--format fills the output formatted. Add --output=formatted to print it.')
      }
      if (isExplaining) explanationLines(report.explanation).forEach(terminal.complain)
    }
  }
}

/** Standard output has only the version, which does not show whether `--create-tag` made a tag. */
function tellOfTags(
  { outcome }: PlanTable,
  releases: readonly PackageOutputs[],
  { dryRun, checkoutRefs }: VersionOptions,
  terminal: Terminal
): void {
  const made = releases.filter(({ tagCreated }) => tagCreated).map(({ versionTag }) => versionTag)
  for (const tag of made) terminal.complain(`Created the tag ${quote(tag)} on the server.`)
  if (made.length === 0) {
    terminal.complain(`No tag was created${dryRun ? ', as this is a dry run' : ''}. ${outcome}`)
  } else if (!checkoutRefs) terminal.hint('Run `git fetch --tags` to bring new tags into your clone.')
}

/** What the `--no-` form of a flag stands for. As in git, `--no-abbrev` is `--abbrev=0`. */
function textWhenOff(kind: OptionKind): string {
  if (kind === DIGITS) return '0'
  return kind.accepts(false) ? 'false' : ''
}

/**
 * A `--no-` flag counts as given, so it wins over the settings file: with the default, or with nothing.
 * `base` is left out, because giving its default would also silence the warnings about other branches' tags.
 */
function cleared(negated: readonly NamedInput[]): VersionOptions {
  const inputs = negated.filter(({ name, inFile }) => inFile && name !== 'base')
  return Object.fromEntries(
    inputs.map((input) => [input.key, input.default ?? (takesList(input.kind) ? [] : '')])
  )
}
