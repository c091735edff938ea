import { styleText } from 'node:util'
import type { PlanTable } from '../outputs/plan-table.js'
import { inert } from '../text/printable.js'

type Style = Parameters<typeof styleText>[0]

const BUMP_STYLES = new Map<string, Style>([
  ['major', 'red'],
  ['minor', 'yellow'],
  ['patch', 'green'],
  ['none', 'dim'],
  ['-', 'dim']
])

/** The plan as a terminal shows it. The command may run in a workflow, whose runner reads its output. */
export function planText({ heading, rows, remarks, outcome }: PlanTable, usesColor: boolean): string {
  const paint = (style: Style | undefined, text: string): string =>
    usesColor && style ? styleText(style, text, { validateStream: false }) : text
  const cells = rows.map((row) => row.map(inert))
  // The last column is not padded, so that no line ends in spaces.
  const widths = (cells.at(0) ?? [])
    .slice(0, -1)
    .map((_, column) => cells.reduce((widest, row) => Math.max(widest, row[column].length), 0))
  const lineOf = (row: string[]): string =>
    row
      .map((cell, column) => `  ${paint(BUMP_STYLES.get(cell), cell.padEnd(widths.at(column) ?? 0))}`)
      .join('')
  const paragraphs = [[paint('bold', inert(heading))], cells.map(lineOf), [...remarks, outcome].map(inert)]
  return paragraphs.flatMap((lines) => (lines.length > 0 ? `${lines.join('\n')}\n` : [])).join('\n')
}
