import { MilepostError } from '../errors/milepost-error.js'
import { didYouMean } from '../text/printable.js'

/** A command line that cannot be read. Git exits with 129 for these. */
export class UsageError extends MilepostError {
  constructor(problem: string, suggestion: string = '') {
    super('bad-input', problem, `${suggestion} See --help.`.trim())
  }

  override withHint(hint: string): UsageError {
    return hint ? new UsageError(this.problem, hint) : this
  }
}

export interface Flag {
  name: string
  short?: string
  /**
   * How the flag takes its value. `attached`: only in the same word, as in `--abbrev=7` or `-n3`. `unless-last`: also
   * from the next word, if there is one. `required`: the same, but a missing value is an error.
   */
  value?: 'required' | 'attached' | 'unless-last'
  /** Whether the name must be typed in full. */
  isSpelledOut?: boolean | undefined
  /** The shortest abbreviation that is accepted. Set it when shorter ones should mean another flag. */
  shortest?: string | undefined
  /** The value's name in the help, such as `pattern` in `--match <pattern>`. */
  placeholder?: string
  help: string
  /** The heading under which `--help` lists it. */
  group?: string
  /** Whether the help leaves it out, because it is only there to be refused. */
  isHidden?: boolean | undefined
  set(value: string | undefined): void
  /** What `--no-name` does. Without this, there is no such form. */
  unset?: (() => void) | undefined
}

/**
 * Reads flags as git does, in order, and returns the other words. Node's parseArgs cannot: it has
 * no optional values and no unique abbreviations.
 */
export function parseFlags(words: readonly string[], flags: readonly Flag[]): string[] {
  const operands: string[] = []
  const rest = [...words]
  const apply = (flag: Flag, attached: string | undefined): void => {
    if (attached !== undefined && !flag.value) throw new UsageError(`option \`${flag.name}' takes no value`)
    const value = attached ?? (flag.value && flag.value !== 'attached' ? rest.shift() : undefined)
    if (value === undefined && flag.value === 'required') {
      throw new UsageError(
        `${flag.name ? 'option' : 'switch'} \`${flag.name || flag.short}' requires a value`
      )
    }
    flag.set(value)
  }

  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    if (word === '--' || word === '--end-of-options') return [...operands, ...rest]
    if (word.startsWith('--')) {
      const [, name, attached] = /^--([^=]*)(?:=(.*))?$/s.exec(word) as RegExpExecArray
      apply(findFlag(name, flags), attached)
    } else if (/^-./.test(word)) {
      const flag = flags.find(({ short }) => short === word[1])
      if (!flag) {
        const names = flags.map(({ name }) => name).filter(Boolean)
        throw new UsageError(`unknown switch \`${word[1]}'`, didYouMean(word.slice(1), names, '--'))
      }
      if (!flag.value && word.length > 2) rest.unshift(`-${word.slice(2)}`)
      apply(flag, (flag.value && word.slice(2)) || undefined)
    } else operands.push(word)
  }
  return operands
}

function findFlag(name: string, flags: readonly Flag[]): Flag {
  const negations = flags.flatMap(({ name, unset, isSpelledOut, shortest }) =>
    unset
      ? { name: `no-${name}`, help: '', isSpelledOut, shortest: shortest && `no-${shortest}`, set: unset }
      : []
  )
  const named = [...flags, ...negations].filter((flag) => flag.name !== '')
  const exact = named.find((flag) => flag.name === name)
  if (exact) return exact
  const forms = named.filter((flag) => abbreviates(name, flag))
  if (forms.length === 1) return forms[0]
  if (forms.length === 0) {
    const names = named.map((flag) => flag.name)
    throw new UsageError(`unknown option \`${name}'`, didYouMean(name, names, '--'))
  }
  throw new UsageError(
    `ambiguous option: ${name} (could be ${forms.map((flag) => `--${flag.name}`).join(' or ')})`
  )
}

function abbreviates(typed: string, { name, isSpelledOut, shortest = '' }: Flag): boolean {
  return typed !== '' && !isSpelledOut && name.startsWith(typed) && typed.startsWith(shortest)
}
