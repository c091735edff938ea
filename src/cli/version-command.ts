import { resolve } from 'node:path'
import { INPUTS, readInputs } from '../options/inputs.js'
import { badValue, FLAG, LIST, MARK } from '../options/option-kinds.js'
import type { SourceOptions } from '../options/options.js'
import { OUTPUT_NAMES, outputTexts } from '../options/output-texts.js'
import { explanationLines } from '../report/explanation-lines.js'
import { reportVersion } from '../report/report-version.js'
import type { Command } from './command.js'
import { type Flag, UsageError } from './parse-flags.js'

/** The inputs that are flags here. `repo` and `fetch` are every command's, and a token does not belong on a command line. */
const HELP: Record<string, [placeholder: string, help: string] | undefined> = {
  path: ['folder', 'the checkout, or a folder inside it'],
  'commit-ish': ['revision', 'the same as the operand'],
  match: ['pattern', 'count only tags that fit; may be repeated'],
  exclude: ['pattern', 'ignore tags that fit; may be repeated'],
  tags: ['', 'count lightweight tags (default; see --no-tags)'],
  always: ['', 'answer even when no tag is found (default; see --no-always)'],
  all: ['', 'let describe use every ref'],
  contains: ['', 'let describe use a tag that contains the commit'],
  long: ['', 'give describe a distance and a hash on a tagged commit too'],
  'exact-match': ['', 'fail unless the commit is tagged'],
  'first-parent': ['', "walk only each merge's first parent"],
  candidates: ['n', 'how many tags describe weighs (default: 10)'],
  abbrev: ['n', 'digits of the hash, or auto (default: 7)'],
  dirty: ['mark', 'mark a changed work tree'],
  broken: ['mark', 'mark a work tree that cannot be checked'],
  default: ['tag', 'the tag to assume when none is found'],
  'checkout-refs': ['', 'store the fetched tags and commits in the checkout'],
  prefix: ['text', "what precedes the version in this package's tags"],
  paths: ['pathspec', 'count only commits that touch it; may be repeated'],
  bump: ['kind', 'patch, minor, major or auto (default: patch)'],
  prerelease: ['label', 'such as rc, for next-version'],
  format: ['template', 'such as app-{slug}; see --output=formatted'],
  images: ['name', 'put before each of docker-tags; may be repeated'],
  'create-tag': ['', 'create next-tag on GitHub'],
  'tag-message': ['text', 'make that tag annotated'],
  'verify-tag': ['', 'fail unless GitHub verifies the signature of version-tag']
}

export function versionCommand(source: SourceOptions): Command {
  const texts = new Map<string, string>()
  let output = 'version'
  let isExplaining = false
  const inputFlags = INPUTS.flatMap(({ name, kind }): Flag[] => {
    const [placeholder, help] = HELP[name] ?? []
    if (help === undefined) return []
    const isSwitch = kind === FLAG || kind === MARK
    const set = (value: string = 'true'): unknown =>
      texts.set(name, kind === LIST ? `${texts.get(name) ?? ''}\n${value}` : value)
    const unset = (): unknown => texts.set(name, isSwitch ? 'false' : name === 'abbrev' ? '0' : '')
    return [{ name, value: isSwitch ? 'attached' : 'required', placeholder, help, set, unset }]
  })

  return {
    usage: '[version] [<options>] [<commit-ish>]',
    summary: "Prints the commit's version. The flags are the Action's inputs, with its defaults.",
    flags: [
      {
        name: 'output',
        value: 'required',
        placeholder: 'name',
        help: 'print another output, such as pep440 or describe',
        set: (name = '') => (output = name.toLowerCase())
      },
      { name: 'json', help: 'print all outputs', set: () => (output = 'json') },
      { name: 'explain', help: 'give the reasons, on standard error', set: () => (isExplaining = true) },
      ...inputFlags
    ],

    async run(operands, terminal) {
      if (operands.length + Number(texts.has('commit-ish')) > 1) {
        throw new UsageError('version takes one commit-ish at most')
      }
      if (!OUTPUT_NAMES.includes(output)) throw badValue('--output', output, OUTPUT_NAMES.join(', '))
      if (operands.length > 0) texts.set('commit-ish', operands[0])
      const options = readInputs((name) => texts.get(name))
      terminal.isVerbose = isExplaining
      const report = await reportVersion(
        { ...source, ...options, path: resolve(source.path ?? '', options.path ?? '') },
        output
      )
      terminal.print(`${outputTexts(report).get(output)}\n`)
      if (isExplaining) explanationLines(report.explanation).forEach(terminal.complain)
    }
  }
}
