import { MilepostError } from '../errors/milepost-error.js'
import type { Config } from '../git/repository/config.js'
import { type ColumnStyle, NO_COLUMNS, parseColumnStyle } from '../tag/list/column-style.js'
import { inColumns } from '../tag/list/columns.js'
import { type Flag, UsageError } from './parse-flags.js'

const DEFAULT_WIDTH = 80
const WHEN = /^(always|never|auto)$/i

/** The colours and columns of a listing, from its flags, git's settings and the terminal. */
export class ListingLook {
  private color: string | undefined
  private readonly columns: Partial<ColumnStyle> = {}

  // These flags need at least `--col`, because `--co` and `--no-co` are short for --contains and --no-contains.
  readonly flags: Flag[] = [
    {
      name: 'column',
      shortest: 'col',
      value: 'attached',
      placeholder: 'style',
      help: 'Print a table: always, never or auto; column, row or plain; dense or nodense. Default: column.tag and column.ui.',
      set: (text = '') => {
        const changes = parseColumnStyle(text, (problem, remedy) => new UsageError(problem, remedy))
        Object.assign(this.columns, { when: 'always' }, changes)
      },
      unset: () => (this.columns.when = 'never')
    },
    {
      name: 'color',
      shortest: 'col',
      value: 'attached',
      placeholder: 'when',
      help: 'Show the colours of --format: always, never or auto. Default: color.ui, or auto.',
      set: (when = 'always') => {
        if (!WHEN.test(when)) throw new UsageError('option `color\' expects "always", "auto", or "never"')
        this.color = when.toLowerCase()
      },
      unset: () => (this.color = 'never')
    }
  ]

  usesColor(config: Config): boolean {
    const configured = configuredColor(config)
    const when = this.color ?? configured
    // Windows' consoles show colours, but set no TERM.
    const { TERM = process.platform === 'win32' ? 'console' : 'dumb' } = process.env
    return when === 'always' || (when === 'auto' && isTerminal() && TERM !== 'dumb')
  }

  /**
   * Returns a function that lays the listing out in columns, if they are on. Columns cannot go with `-n`: then
   * column.ui and column.tag are ignored, and `--column` is an error.
   */
  arranger(config: Config, hasLineCount: boolean): (text: string) => string {
    const style = { ...configuredColumns(config), ...this.columns }
    const isOn = style.when === 'always' || (style.when === 'auto' && isTerminal())
    if (isOn && hasLineCount && this.columns.when) {
      const problem = "options '--column' and '-n' cannot be used together"
      throw new MilepostError('bad-input', problem, 'Leave out one of the two.')
    }
    return (text) => (isOn && !hasLineCount ? inColumns(text, style, terminalWidth()) : text)
  }
}

function configuredColor(config: Config): string {
  const text = config.text('color.ui') ?? 'auto'
  if (WHEN.test(text)) return text.toLowerCase()
  return config.flag('color.ui') ? 'auto' : 'never'
}

/** Applies column.ui and column.tag in the order in which the config has them. Neither key has priority. */
function configuredColumns({ entries }: Config): ColumnStyle {
  const style = { ...NO_COLUMNS }
  for (const { key, value } of entries) {
    if (key !== 'column.ui' && key !== 'column.tag') continue
    if (value === null) {
      throw new MilepostError('bad-input', `missing value for '${key}'`, 'Set it to always, never or auto.')
    }
    const refuse = (problem: string, remedy: string): Error =>
      new MilepostError('bad-input', `invalid ${key} mode ${value}: ${problem}`, remedy)
    Object.assign(style, parseColumnStyle(value, refuse))
  }
  return style
}

function isTerminal(): boolean {
  return (process.stdout as { isTTY?: boolean }).isTTY === true
}

function terminalWidth(): number {
  const given = parseInt(process.env.COLUMNS ?? '', 10)
  return given > 0 ? given : process.stdout.columns || DEFAULT_WIDTH
}
