import type { Change } from '../commits/changes.js'
import type { Links } from '../forge/links.js'
import { groupBy } from '../text/collections.js'
import { shorten } from '../text/printable.js'
import { asMarkdownText } from './markdown.js'

export interface NotesContext {
  /** Undefined for a repository that has no web pages. */
  links: Links | undefined
  /** The tag that the changes come after, and the tag or commit that they lead to. */
  from: string | undefined
  to: string
  /** In UTF-8. */
  mostBytes: number
  /** The packages that this one depends on, with their new versions. */
  dependencies?: { name: string; version: string }[] | undefined
}

const SECTIONS: [string, (change: Change) => boolean][] = [
  ['Breaking changes', ({ bump, isBreaking }) => isBreaking || bump === 'major'],
  ['Features', ({ type }) => type === 'feat'],
  ['Fixes', ({ type }) => type === 'fix'],
  ['Performance', ({ type }) => type === 'perf'],
  ['Reverts', ({ type }) => type === 'revert'],
  ['Other changes', () => true]
]
const LONGEST_LINE = 300
const LONGEST_WARNING = 10_000
/** Room that is kept for the headings, and for the counts of what is left out. */
const RESERVED_BYTES = 350

/** Markdown. When room runs out, the later sections are cut first, each with a count of what is left out. */
export function renderNotes(changes: readonly Change[], context: NotesContext): string {
  const listed = changes.filter(({ bump, isBreaking, text }) => (isBreaking || bump !== 'none') && text)
  const bySection = groupBy(listed, (change) => SECTIONS.find(([, holds]) => holds(change))?.[0])
  const comparison = comparisonLine(context)
  let room = context.mostBytes - RESERVED_BYTES - Buffer.byteLength(comparison)
  const section = <Item>(title: string, items: readonly Item[], lineOf: (item: Item) => string): string => {
    const lines: string[] = []
    for (const item of items) {
      const line = room > 0 ? lineOf(item) : ''
      room -= Buffer.byteLength(line) + 1
      if (room > 0) lines.push(line)
    }
    if (lines.length < items.length) {
      lines.push(`- ${lines.length > 0 ? 'and ' : ''}${items.length - lines.length} more`)
    }
    return items.length > 0 ? `### ${title}\n\n${lines.join('\n')}` : ''
  }
  return [
    ...SECTIONS.map(([title]) =>
      section(title, bySection.get(title) ?? [], (change) => lineFor(change, context.links))
    ),
    section(
      'Dependencies',
      context.dependencies ?? [],
      ({ name, version }) => `- ${asMarkdownText(shorten(`${name} ${version}`, LONGEST_LINE))}`
    ),
    comparison
  ]
    .filter(Boolean)
    .join('\n\n')
}

function lineFor({ entry: { id }, scope, text, warning = '' }: Change, links: Links | undefined): string {
  const shown = (words: string): string => asMarkdownText(cutShort(words, LONGEST_LINE), links)
  const short = id.slice(0, 7)
  const lead = scope.trim() && `**${shown(scope)}:** `
  const details = cutShort(warning, LONGEST_WARNING)
    .split('\n')
    .filter(Boolean)
    .map((paragraph) => `\n  - ${asMarkdownText(paragraph, links)}`)
  return `- ${lead}${shown(text)} (${links ? `[${short}](${links.commit(id)})` : short})${details.join('')}`
}

/** If the cut falls in `#123`, the rest would link to issue 12, so the whole number is dropped. */
function cutShort(text: string, most: number): string {
  return text.length > most ? shorten(text, most).replace(/#\d+\.{3}$/, '...') : text
}

function comparisonLine({ links, from, to }: NotesContext): string {
  if (!links) return ''
  return from
    ? `[All changes since ${asMarkdownText(from)}](${links.comparison(from, to)})`
    : `[All commits](${links.history(to)})`
}
