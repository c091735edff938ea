import type * as Yaml from 'yaml'
import { isTooLongToParse, TOO_LONG_TO_PARSE } from '../../errors/limits.js'
import { hasCode, MilepostError } from '../../errors/milepost-error.js'
import { decodeFile } from '../../text/decode-file.js'
import { splitFileLine } from '../../text/input-lines.js'
import { parseYaml } from '../../text/parse-yaml.js'
import { didYouMean, printable, quote, shorten } from '../../text/printable.js'
import { LINES, LIST } from '../option-kinds.js'
import { kebabCase, type VersionOptions } from '../options.js'
import { inputsIn, type NamedInput, readInput } from '../read-inputs.js'
import { type Fault, valueText } from './value-text.js'

export const SETTINGS_FILE = '.milepost.yml'

/** A settings file, with the values that it states. */
export interface SettingsFile {
  name: string
  values: VersionOptions
}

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
    throw faultAt(fault.offset)(printable(fault.problem), `${EXAMPLE} Quote a value that begins with a sign.`)
  }
  const { contents } = document
  const isEmpty = contents === null || (yaml.isScalar(contents) && contents.value === '')
  if (isEmpty) return { name, values: {} }
  if (!yaml.isMap(contents)) throw faultAt(contents.range[0])('this is no setting', EXAMPLE)

  const entries = contents.items.flatMap(({ key, value }): [string, unknown][] => {
    const fault = faultAt((key as Yaml.ParsedNode | null)?.range[0] ?? 0)
    const input = inputNamed(yaml.isScalar(key) ? String(key.value) : '', fault)
    const isList = input.kind === LIST || input.kind === LINES
    const read = readValue(input, valueText({ yaml, text, name: input.name, isList, faultAt }, value), fault)
    return read === undefined ? [] : [[input.key, read]]
  })
  return { name, values: Object.fromEntries(entries) }
}

function inputNamed(key: string, fault: Fault): NamedInput {
  const inputs = inputsIn('source', 'describe', 'version', 'action')
  const input = inputs.find(({ name }) => name === key)
  if (input?.inFile) return input
  if (input) {
    throw fault(
      `${key} cannot be set here, because a pull request can edit this file`,
      'Give it as an input of the step, or as a flag.'
    )
  }
  const allowed = inputs.filter(({ inFile }) => inFile).map(({ name }) => name)
  const spelled = /[a-z]/.test(key) ? kebabCase(key).replace(/^-/, '') : key
  const names = inputs.map(({ name }) => name)
  const hint = didYouMean(spelled.replaceAll('_', '-'), allowed) || didYouMean(spelled, names)
  throw fault(`${quote(shorten(key, 40))} is not a setting`, hint || `Allowed: ${allowed.join(', ')}.`)
}

function readValue({ key, name, kind }: NamedInput, text: string, fault: Fault): unknown {
  const lines = key === 'checkFiles' ? text.split('\n') : []
  const outside = lines
    .map((line) => splitFileLine(line.trim()).path)
    .find((path) => LEAVES_PROJECT.test(path))
  if (outside) {
    throw fault(
      `check-files: ${quote(outside)} is not in the project`,
      "Give paths from the repository's root."
    )
  }
  try {
    return readInput(name, text, kind)
  } catch (error) {
    throw hasCode(error, 'bad-input') ? fault(error.problem, error.remedy) : error
  }
}
