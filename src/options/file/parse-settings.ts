import { isTooLongToParse, TOO_LONG_TO_PARSE } from '../../errors/limits.js'
import { hasCode, MilepostError } from '../../errors/milepost-error.js'
import { forSettingsFile } from '../../errors/remedies.js'
import { decodeFile } from '../../text/decode-file.js'
import { splitFileLine } from '../../text/input-lines.js'
import { parseYaml } from '../../text/parse-yaml.js'
import { didYouMean, printable, quote, shorten } from '../../text/printable.js'
import { LIST, listOf, takesList } from '../option-kinds.js'
import { kebabCase, type VersionOptions } from '../options.js'
import { NAMED_INPUTS, type NamedInput, PACKAGE_INPUTS, readInput } from '../read-inputs.js'
import { type Fault, type Pair, pairsOf, valueItems, type YamlFile } from './yaml-values.js'

export const SETTINGS_FILE = '.milepost.yml'

/** A settings file, with the values that it states. */
export interface SettingsFile {
  name: string
  values: VersionOptions
  /** The entries of `branches`, in the file's order. An empty value is kept as undefined, to undo the one in `values`. */
  branches?: BranchSettings[]
}

export interface BranchSettings {
  pattern: string
  values: VersionOptions
}

type Entry = [option: string, value: unknown]

const BRANCHES_KEY = 'branches'
const BRANCHES_EXAMPLE =
  "Under branches, give each branch's name or pattern, and below it its settings, such as `prerelease: beta`."

const FILE_KEYS = [...NAMED_INPUTS.filter(({ inFile }) => inFile).map(({ name }) => name), BRANCHES_KEY]
const PACKAGE_KEYS = [...PACKAGE_INPUTS.map(({ name }) => name), 'needs']
const PACKAGES_EXAMPLE =
  "Under packages, give each package's name, and below it its settings, such as `prefix: api/` and `paths: packages/api`."

const EXAMPLE = 'Each line is an input and its value, such as `bump: auto`.'
/**
 * Matches a path that leaves the repository or enters .git. Such a path is refused, because a pull request can edit the
 * settings, and an error from `check-files` quotes some of the file's text.
 */
const LEAVES_PROJECT = /^([\\/]|[a-z]:[\\/])|(^|[\\/])(\.\.|\.git)[\\/]/i

export async function parseSettings(name: string, bytes: Buffer): Promise<SettingsFile> {
  const text = decodeFile(bytes)
  if (isTooLongToParse(text)) {
    throw new MilepostError(
      'limit',
      `${printable(name)} ${TOO_LONG_TO_PARSE}`,
      'Check that it is the right file.'
    )
  }
  const faultAt =
    (offset: number): Fault =>
    (problem, remedy) =>
      new MilepostError(
        'bad-input',
        `${printable(name)}, line ${text.slice(0, offset).split('\n').length}: ${problem}`,
        remedy
      )
  const unreadable = text.search(/[\0\ufffd]/)
  if (unreadable >= 0) throw faultAt(unreadable)('this is neither UTF-8 nor UTF-16', 'Save it as UTF-8.')
  const { yaml, document, fault } = await parseYaml(text)
  if (fault) {
    throw faultAt(fault.offset)(
      printable(fault.problem),
      `${EXAMPLE} Quote a value that begins with a character such as * or @.`
    )
  }
  const file = { yaml, text, faultAt }
  const pairs = pairsOf(file, document.contents, EXAMPLE)
  const branches = pairs.find(({ key }) => key === BRANCHES_KEY)
  const entries = pairs.filter((pair) => pair !== branches).map((pair) => readSetting(file, pair))
  return {
    name,
    values: Object.fromEntries(entries.filter(([, value]) => value !== undefined)),
    branches:
      branches && pairsOf(file, branches.value, BRANCHES_EXAMPLE).map((pair) => readBranch(file, pair))
  }
}

function readBranch(file: YamlFile, { key, value, fault }: Pair): BranchSettings {
  if (!key) throw fault('branches: this key is not a pattern', 'Put it in single quotes.')
  const pattern = key.replace(/^refs\/heads\//, '')
  if (/^[!^]|[\s,|(){}$]/.test(pattern)) {
    throw fault(
      `branches: ${quote(key)} is not a glob pattern`,
      "Give each branch or pattern, such as 'release/*', a key of its own."
    )
  }
  const entries = pairsOf(file, value, BRANCHES_EXAMPLE).map((pair) => readSetting(file, pair))
  return { pattern, values: Object.fromEntries(entries) }
}

/** Reads one key as the option that it sets. `allowed` has the keys to suggest in place of an unknown one. */
function readSetting(file: YamlFile, { key, value, fault }: Pair, allowed: string[] = FILE_KEYS): Entry {
  if (key === BRANCHES_KEY) throw fault('branches cannot be nested', BRANCHES_EXAMPLE)
  const input = inputNamed(key, fault, allowed)
  if (file.yaml.isMap(value) && (key === 'packages' || key === 'bump-rules')) {
    const inner = pairsOf(file, value, EXAMPLE)
    if (inner.length === 0) return [input.key, undefined]
    return key === 'packages'
      ? [input.key, Object.fromEntries(inner.map((pair) => [pair.key, readPackage(file, pair)]))]
      : [input.key, inner.flatMap((pair) => ruleLines(file, pair))]
  }
  const items = valueItems({ ...file, name: key, isList: takesList(input.kind) }, value)
  // A list is read as the Action's input is, from a text that has one item a line.
  const lines = items.map((item) => item.trim()).filter(Boolean)
  return [input.key, readValue(input, lines.join('\n'), fault)]
}

/** An empty value is kept as undefined, to undo the one at the top of the file. */
function readPackage(file: YamlFile, { key: name, value: node, fault }: Pair): Record<string, unknown> {
  if (!name) throw fault('packages: this key is not a name', 'Put it in single quotes.')
  return Object.fromEntries(pairsOf(file, node, PACKAGES_EXAMPLE).map((pair) => readPackageKey(file, pair)))
}

function readPackageKey(file: YamlFile, pair: Pair): Entry {
  const { key, value, fault } = pair
  if (key === 'needs') return [key, valueItems({ ...file, name: key, isList: true }, value)]
  if (FILE_KEYS.includes(key) && !PACKAGE_KEYS.includes(key)) {
    throw fault(`${key} cannot differ between packages`, 'Move it to the top level of the file.')
  }
  const scalar = file.yaml.isScalar(value) ? value : undefined
  // Only quotes say that the tags have no prefix. With nothing after the colon, it may have been forgotten.
  if (key === 'prefix' && scalar?.value === '' && scalar.type?.startsWith('QUOTE')) return [key, '']
  if (key === 'paths' && scalar?.type !== 'BLOCK_LITERAL' && /[\s,]/.test(scalar?.source?.trim() ?? '')) {
    throw fault(
      'paths: this may be one path or several',
      "Write a list: [a, b] for two paths, or ['a b'] for one."
    )
  }
  return readSetting(file, pair, PACKAGE_KEYS)
}

/** Turns `refactor: patch` into the line `refactor = patch`. A list such as `[minor, patch in 0.x]` gives several. */
function ruleLines(file: YamlFile, { key, value, fault }: Pair): string[] {
  if (!/^[^#\s][^\r\n]*$/.test(key)) {
    throw fault(
      'bump-rules: this key is not a rule',
      `Put ! and * in quotes, as in '!'. A word needs both kinds of quotes, as in '"#major"'.`
    )
  }
  const bumps = valueItems({ ...file, name: 'bump-rules', isList: true }, value).map((bump) => bump.trim())
  if (bumps.length === 0 || bumps.some((bump) => !/^\w[^\r\n=]*$/.test(bump))) {
    throw fault(`bump-rules: ${quote(key)} has no bump`, 'Give major, minor, patch or none.')
  }
  return bumps.map((bump) => `${key} = ${bump}`)
}

function inputNamed(key: string, fault: Fault, allowed: string[]): NamedInput {
  const input = NAMED_INPUTS.find(({ name }) => name === key)
  if (input?.inFile) return input
  if (key === 'package') {
    throw fault('package cannot be set here', "Give it as an input or a flag. Or did you mean 'packages'?")
  }
  // In a package, `path` is taken for a misspelling of `paths`.
  if (input && !(key === 'path' && allowed === PACKAGE_KEYS)) {
    throw fault(
      `${key} cannot be set here, because a pull request can edit this file`,
      'Give it as an input of the step, or as a flag.'
    )
  }
  const spelled = /[a-z]/.test(key) ? kebabCase(key).replace(/^-/, '') : key
  const names = NAMED_INPUTS.map(({ name }) => name)
  const hint = didYouMean(spelled.replaceAll('_', '-'), allowed) || didYouMean(spelled, names)
  throw fault(`${quote(shorten(key, 40))} is not a setting`, hint || `Allowed: ${allowed.join(', ')}.`)
}

function readValue({ key, name, kind }: NamedInput, text: string, fault: Fault): unknown {
  const files = key === 'checkFiles' ? listOf(readInput(name, text, LIST)) : []
  const outside = files.map((line) => splitFileLine(line).path).find((path) => LEAVES_PROJECT.test(path))
  if (outside) {
    throw fault(
      `check-files: ${quote(outside)} is not in the project`,
      "Give paths from the repository's root."
    )
  }
  try {
    return forSettingsFile(() => readInput(name, text, kind))
  } catch (error) {
    throw hasCode(error, 'bad-input') ? fault(error.problem, error.remedy) : error
  }
}
