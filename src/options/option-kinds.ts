import { MilepostError } from '../errors/milepost-error.js'
import { setting } from '../errors/remedies.js'
import { quote } from '../text/printable.js'

/** One text, or several. */
export type List = string | readonly string[]

/** A kind of option value: how it is parsed from text, and which values a program may pass. */
export interface OptionKind<Value = unknown> {
  allowed: string
  /** All its values, if they are a few words. */
  choices?: readonly string[]
  /** Text that it cannot read is returned as it is, for `accepts` to refuse. */
  read(text: string): unknown
  accepts(value: unknown): value is Value
}

const isText = (value: unknown): value is string => typeof value === 'string'
const readFlag = (text: string): unknown =>
  /^(true|false)$/i.test(text) ? text.toLowerCase() === 'true' : text

export function choice<Choice extends string>(...choices: Choice[]): OptionKind<Choice> {
  return {
    allowed: choices.join(', '),
    choices,
    read: (text) => text.toLowerCase(),
    accepts: (value): value is Choice => choices.includes(value as Choice)
  }
}

/** Text that fits a pattern. */
function textLike(pattern: RegExp, allowed: string): OptionKind<string> {
  const accepts = (value: unknown): value is string => isText(value) && pattern.test(value)
  return { allowed, read: (text) => text, accepts }
}

export const TEXT = textLike(/^/, 'text')
export const NAME = textLike(/^[^\r\n]*$/, 'one line of text')
export const LABEL = textLike(
  /^(?!(true|false)$)[a-z][a-z\d-]{0,63}(\.[a-z][a-z\d-]{0,31}){0,3}$|^$/i,
  'a label of letters, digits and hyphens that begins with a letter, such as rc; not true or false'
)
export const NUMBERS = textLike(/^([vV]?\d{1,15}(\.\d{1,15}){0,2})?$/, 'one to three numbers, such as 3.2')
/**
 * Accepts only patterns whose versions rise with the date. So the year comes before the month and the day, and a field
 * with no dot before it must be padded with zeros.
 */
export const CALENDAR = textLike(
  /^(((YYYY|YY)((\.MM|\.?0M)(\.DD|\.?0D)?)?|YYYY-0M-0D)(\.N)?)?$/,
  'a pattern such as YYYY.0M.0D, YY.MM.N, YYYY0M0D.N or YYYY-0M-0D. The year (YYYY or YY) comes first, and may be followed by the month (MM or 0M), the day (DD or 0D) and a counter (N), with dots between them'
)
export const WORDS = textLike(/^(?!(true|false)$)[^\r\n]*$/i, 'auto, or one line of text; not true or false')
export const PERSON = textLike(
  /^([^<>\s\p{Cc}][^<>\p{Cc}]*<[^<>\s\p{Cc}]+@[^<>\s\p{Cc}]+>)?$/u,
  'a name and an address, as in Release Bot <bot@example.com>'
)
/** Never shown in an error, and never taken from a command line. */
export const SECRET: OptionKind<string> = { ...TEXT }
export const VARIABLE_PREFIX = textLike(
  /^(?!(true|false)$|GITHUB_|RUNNER_|INPUT_)[a-z_]\w*$/i,
  "letters, digits and underscores, such as APP_; not the runner's own GITHUB_, RUNNER_ or INPUT_"
)
export const FLAG: OptionKind<boolean> = {
  allowed: 'true, false',
  read: readFlag,
  accepts: (value) => typeof value === 'boolean'
}
export const LIST: OptionKind<List> = {
  allowed: 'text, or a list of texts',
  read: (text) =>
    text
      .split(/[\r\n]/)
      .map((line) => line.trim())
      .filter(Boolean),
  accepts: (value): value is List => isText(value) || (Array.isArray(value) && value.every(isText))
}
/** A list that keeps its blank lines, so that an error can give the right line number. */
export const LINES: OptionKind<List> = { ...LIST, read: (text) => text.split('\n') }
/** Packages by name. Each has the tags' prefix, and may have other options of its own, such as `minimum`. */
export type PackageMap = Readonly<
  Record<string, { prefix: string; paths?: List; needs?: List; [option: string]: unknown }>
>
export const PACKAGES: OptionKind<List | PackageMap> = {
  ...LINES,
  allowed: 'text, a list of texts, or a map from names to settings',
  accepts: (value): value is List | PackageMap =>
    LIST.accepts(value) || (isRecord(value) && Object.values(value).every(isRecord))
}
export const MARK: OptionKind<boolean | string> = {
  allowed: 'true, false, or the mark to append, such as -modified',
  read: (text) => (/^(yes|no|on|off|0|1)$/i.test(text) ? null : readFlag(text)),
  accepts: (value) => FLAG.accepts(value) || NAME.accepts(value)
}
export const FILE_OR_NONE: OptionKind<string | false> = {
  allowed: "a file's path, or false",
  read: readFlag,
  accepts: (value) => value === false || NAME.accepts(value)
}
export const LINE: OptionKind<string | false> = {
  allowed: 'auto, false, or one to three numbers, such as 2.3',
  read: (text) => readFlag(text.toLowerCase()),
  accepts: (value): value is string | false =>
    value === false || (isText(value) && /^(auto|v?\d{1,9}(\.\d{1,9}){0,2}(\.x){0,2})$/.test(value))
}
export const COUNT: OptionKind<number> = {
  allowed: 'a whole number from 0 up',
  read: (text) => (/^\d+$/.test(text) ? Number(text) : text.toLowerCase()),
  accepts: (value): value is number => Number.isInteger(value) && (value as number) >= 0
}
export const DIGITS: OptionKind<number | 'auto'> = {
  ...COUNT,
  allowed: `auto, or ${COUNT.allowed}`,
  accepts: (value): value is number | 'auto' => value === 'auto' || COUNT.accepts(value)
}

/** A value that no text can give, such as a callback. */
export function programOnly<Value>(type: 'object' | 'function'): OptionKind<Value> {
  return { ...TEXT, allowed: `any ${type}`, accepts: (value): value is Value => typeof value === type }
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]'
}

export function takesList(kind: OptionKind): boolean {
  return kind === LIST || kind === LINES || kind === PACKAGES
}

export function listOf(list: List | undefined): readonly string[] {
  return typeof list === 'string' ? [list] : (list ?? [])
}

export function badValue(name: string, value: string, allowed: string): MilepostError {
  return new MilepostError(
    'bad-input',
    `${name}: ${quote(value)} is not a valid value`,
    `Allowed: ${allowed}.`
  ).withHint(name === 'bump' ? hintAtMinimum(value) : '')
}

/** Someone who gives `bump` a version wants to choose the next version, which is what `minimum` does. */
function hintAtMinimum(value: string): string {
  const numbers = /^v?(\d{1,15})(?:\.(\d{1,15}))?(?:\.(\d{1,15}))?/i.exec(value)
  if (!numbers) return ''
  // All three numbers are written out, because YAML would read 2.10 as 2.1.
  const [, major, minor = '0', patch = '0'] = numbers
  return `To choose the next version, set ${setting('minimum', `${major}.${minor}.${patch}`)} instead.`
}
