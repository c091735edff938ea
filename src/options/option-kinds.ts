import { MilepostError } from '../errors/milepost-error.js'
import { quote } from '../text/printable.js'
import type { DescribeOptions, SourceOptions, TagOptions, VersionOptions } from './options.js'

/** A sort of value: how it is read from text, and what a program may pass. */
export interface OptionKind {
  allowed: string
  /** What it cannot read it leaves for `accepts` to refuse. */
  read(text: string): unknown
  accepts(value: unknown): boolean
}

const isText = (value: unknown): value is string => typeof value === 'string'
const readFlag = (text: string): unknown =>
  /^(true|false)$/i.test(text) ? text.toLowerCase() === 'true' : text

function choice(...choices: string[]): OptionKind {
  return {
    allowed: choices.join(', '),
    read: (text) => text.toLowerCase(),
    accepts: (value) => choices.includes(value as string)
  }
}

const TEXT: OptionKind = { allowed: 'text', read: (text) => text, accepts: isText }
export const FLAG: OptionKind = {
  allowed: 'true, false',
  read: readFlag,
  accepts: (value) => typeof value === 'boolean'
}
export const LIST: OptionKind = {
  allowed: 'text, or a list of texts',
  read: (text) =>
    text
      .split(/[\r\n]/)
      .map((line) => line.trim())
      .filter(Boolean),
  accepts: (value) => isText(value) || (Array.isArray(value) && value.every(isText))
}
export const MARK: OptionKind = {
  allowed: 'true, false, or the mark to append, such as -modified',
  read: (text) => (/^(yes|no|on|off|0|1)$/i.test(text) ? null : readFlag(text)),
  accepts: (value) => typeof value === 'boolean' || (isText(value) && !/[\r\n]/.test(value))
}
const COUNT: OptionKind = {
  allowed: 'a whole number from 0 up',
  read: (text) => (/^\d+$/.test(text) ? Number(text) : text.toLowerCase()),
  accepts: (value) => Number.isInteger(value) && (value as number) >= 0
}
const DIGITS: OptionKind = {
  ...COUNT,
  allowed: `auto, or ${COUNT.allowed}`,
  accepts: (value) => value === 'auto' || COUNT.accepts(value)
}
const NAME: OptionKind = {
  ...TEXT,
  allowed: 'one line of text',
  accepts: (value) => isText(value) && !/[\r\n]/.test(value)
}
const LABEL: OptionKind = {
  ...TEXT,
  allowed: 'a label of letters, digits and hyphens that begins with a letter, such as rc; not true or false',
  accepts: (value) =>
    isText(value) && /^(?!(true|false)$)[a-z][a-z\d-]{0,63}(\.[a-z][a-z\d-]{0,31}){0,3}$|^$/i.test(value)
}
const programOnly = (type: string): OptionKind => ({
  ...TEXT,
  allowed: `any ${type}`,
  accepts: (value) => typeof value === type
})

type Kinds<Options> = Record<keyof Options, OptionKind>

const SOURCE_KINDS: Kinds<SourceOptions> = {
  path: TEXT,
  gitDir: TEXT,
  workTree: TEXT,
  repo: TEXT,
  token: TEXT,
  fetch: choice('auto', 'always', 'never'),
  env: programOnly('object'),
  onNotice: programOnly('function'),
  onProgress: programOnly('function')
}

export const DESCRIBE_KINDS: Kinds<DescribeOptions> = {
  ...SOURCE_KINDS,
  commitIsh: TEXT,
  match: LIST,
  exclude: LIST,
  tags: FLAG,
  always: FLAG,
  all: FLAG,
  contains: FLAG,
  long: FLAG,
  exactMatch: FLAG,
  firstParent: FLAG,
  candidates: COUNT,
  abbrev: DIGITS,
  dirty: MARK,
  broken: MARK,
  default: NAME
}

export const VERSION_KINDS: Kinds<VersionOptions> = {
  ...DESCRIBE_KINDS,
  checkoutRefs: FLAG,
  prefix: NAME,
  paths: LIST,
  bump: choice('patch', 'minor', 'major', 'auto'),
  prerelease: LABEL,
  format: TEXT,
  images: LIST,
  createTag: FLAG,
  tagMessage: TEXT,
  verifyTag: FLAG
}

export const TAG_KINDS: Kinds<TagOptions> = {
  ...SOURCE_KINDS,
  patterns: LIST,
  pointsAt: LIST,
  contains: LIST,
  noContains: LIST,
  merged: LIST,
  noMerged: LIST,
  sort: LIST,
  ignoreCase: FLAG,
  messages: FLAG
}

export function badValue(name: string, value: string, allowed: string): MilepostError {
  return new MilepostError(
    'bad-input',
    `${name}: ${quote(value)} is not a valid value`,
    `Allowed: ${allowed}.`
  )
}

/** Types do not hold a JavaScript caller, and a misspelled option would silently give another version. */
export function checkOptions(options: object, kinds: Record<string, OptionKind>): void {
  for (const [key, value] of Object.entries(Object(options) as object)) {
    if (!Object.hasOwn(kinds, key)) {
      throw new MilepostError(
        'bad-input',
        `${quote(key)} is not an option`,
        `Allowed: ${Object.keys(kinds).join(', ')}.`
      )
    }
    if (value !== undefined && !kinds[key].accepts(value)) {
      throw badValue(key, key === 'token' ? '***' : String(value), kinds[key].allowed)
    }
  }
}

export function checkDescribeOptions({ long, abbrev }: DescribeOptions): void {
  if (!long || abbrev !== 0) return
  const remedy = 'The long form has a hash: leave out long, or give abbrev some digits.'
  throw new MilepostError('bad-input', "options '--long' and '--abbrev=0' cannot be used together", remedy)
}
