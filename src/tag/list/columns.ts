import { displayWidth } from './alignment.js'
import type { ColumnStyle } from './column-style.js'

const GAP = 2

interface Grid {
  rows: number
  columns: number
}

/** Lays the lines of a text out as a table. Like git, it leaves the terminal's last column free. */
export function inColumns(text: string, style: Omit<ColumnStyle, 'when'>, terminalWidth: number): string {
  const cells = text.split(/\r?\n/).slice(0, -1)
  if (style.layout === 'plain' || cells.length === 0) return cells.map((cell) => `${cell}\n`).join('')
  const room = terminalWidth - 1
  const widths = cells.map((cell) => displayWidth(cell) + GAP)
  const widest = widths.reduce((a, b) => Math.max(a, b))
  const placeOf = (index: number, { rows, columns }: Grid): { row: number; column: number } =>
    style.layout === 'row'
      ? { row: Math.floor(index / columns), column: index % columns }
      : { row: index % rows, column: Math.floor(index / rows) }
  const columnWidths = (grid: Grid): number[] => {
    const found: number[] = []
    widths.forEach((width, index) => {
      const { column } = placeOf(index, grid)
      found[column] = style.isDense ? Math.max(found.at(column) ?? 0, width) : widest
    })
    return found
  }

  const columns = Math.max(Math.floor(room / widest), 1)
  let grid: Grid = { columns, rows: Math.ceil(cells.length / columns) }
  for (let rows = grid.rows - 1; style.isDense && rows > 0; rows--) {
    const shorter = { rows, columns: Math.ceil(cells.length / rows) }
    // In the `row` layout the widths depend only on the number of columns. If that is unchanged, they still fit.
    const isSame = style.layout === 'row' && shorter.columns === grid.columns && grid.columns > 1
    if (!isSame && columnWidths(shorter).reduce((a, b) => a + b) > room) break
    grid = shorter
  }

  const finalWidths = columnWidths(grid)
  const lines: string[] = []
  const padding: string[] = []
  cells.forEach((cell, index) => {
    const { row, column } = placeOf(index, grid)
    lines[row] = column === 0 ? cell : lines[row] + padding[row] + cell
    padding[row] = ' '.repeat(finalWidths[column] - widths[index] + GAP)
  })
  return lines.map((line) => `${line}\n`).join('')
}
