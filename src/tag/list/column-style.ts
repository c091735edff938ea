/** What `--column`, column.ui and column.tag choose. */
export interface ColumnStyle {
  when: 'always' | 'never' | 'auto'
  layout: 'column' | 'row' | 'plain'
  /** Whether each column is only as wide as its own cells. */
  isDense: boolean
}

export const NO_COLUMNS: ColumnStyle = { when: 'never', layout: 'column', isDense: false }

const WORDS = new Map<string, Partial<ColumnStyle>>([
  ['always', { when: 'always' }],
  ['never', { when: 'never' }],
  ['auto', { when: 'auto' }],
  ['column', { layout: 'column' }],
  ['row', { layout: 'row' }],
  ['plain', { layout: 'plain' }],
  ['dense', { isDense: true }],
  ['nodense', { isDense: false }]
])

/**
 * Parses a style such as `row,dense` into the settings that it changes. `refuse` makes the error for an unknown word.
 */
export function parseColumnStyle(
  text: string,
  refuse: (problem: string, remedy: string) => Error
): Partial<ColumnStyle> {
  const changes: Partial<ColumnStyle> = {}
  for (const word of text.match(/[^ ,]+/g) ?? []) {
    const change = WORDS.get(word)
    if (!change) throw refuse(`unsupported option '${word}'`, `Allowed: ${[...WORDS.keys()].join(', ')}.`)
    Object.assign(changes, change)
  }
  // Naming a layout such as `row` turns columns on, unless the same text also has `never` or `auto`.
  return changes.layout ? { when: 'always', ...changes } : changes
}
