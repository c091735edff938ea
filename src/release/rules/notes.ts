import { groupBy } from '../../text/group-by.js'
import { asMarkdownText } from '../../text/markdown.js'
import { shorten } from '../../text/printable.js'
import type { Change } from './changes.js'

export interface NotesContext {
  /** The repository's page; undefined where it has none. */
  url: string | undefined
  /** The tag that the changes come after, and the tag or commit that they lead to. */
  from: string | undefined
  to: string
  /** In UTF-8. */
  mostBytes: number
}

const SECTIONS: [string, (change: Change) => boolean][] = [
  ['Breaking changes', ({ bump, isBreaking }) => isBreaking || bump === 'major'],
  ['Features', ({ type }) => type === 'feat'],
  ['Fixes', ({ type }) => type === 'fix'],
  ['Other changes', () => true]
]
const LONGEST_LINE = 300
/** Room that is kept for the headings, and for the counts of what is left out. */
const RESERVED_BYTES = 250

/** Markdown. When room runs out, the later sections are cut first, each with a count of what is left out. */
export function renderNotes(changes: readonly Change[], context: NotesContext): string {
  const listed = changes.filter(({ bump, isBreaking, text }) => (isBreaking || bump !== 'none') && text)
  const bySection = groupBy(listed, (change) => SECTIONS.find(([, holds]) => holds(change))?.[0])
  const comparison = comparisonLine(context)
  let room = context.mostBytes - RESERVED_BYTES - Buffer.byteLength(comparison)
  const sections = SECTIONS.flatMap(([title]) => {
    const own = bySection.get(title) ?? []
    const lines: string[] = []
    for (const change of own) {
      const line = room > 0 ? lineFor(change, context.url) : ''
      room -= Buffer.byteLength(line) + 1
      if (room > 0) lines.push(line)
    }
    if (lines.length < own.length) {
      lines.push(`- ${lines.length > 0 ? 'and ' : ''}${own.length - lines.length} more`)
    }
    return own.length > 0 ? `### ${title}\n\n${lines.join('\n')}` : []
  })
  return [...sections, comparison].filter(Boolean).join('\n\n')
}

function lineFor({ entry: { id }, scope, text, warning }: Change, url: string | undefined): string {
  const shown = (words: string): string => asMarkdownText(shorten(words, LONGEST_LINE))
  const short = id.slice(0, 7)
  const lead = scope.trim() && `**${shown(scope)}:** `
  return `- ${lead}${shown(text)} (${url ? `[${short}](${url}/commit/${id})` : short})${warning ? `\n  - ${shown(warning)}` : ''}`
}

function comparisonLine({ url, from, to }: NotesContext): string {
  if (!url) return ''
  const path = (name: string): string =>
    name
      .toWellFormed()
      .split('/')
      .map(encodeURIComponent)
      .join('/')
      .replace(/[()]/g, (char) => (char === '(' ? '%28' : '%29'))
  return from
    ? `[All changes since ${asMarkdownText(from)}](${url}/compare/${path(from)}...${path(to)})`
    : `[All commits](${url}/commits/${path(to)})`
}
