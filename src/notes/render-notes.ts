import type { Change } from '../commits/classify.js'
import type { Links } from '../forge/links.js'
import { groupBy } from '../text/collections.js'
import { shorten } from '../text/printable.js'
import { asCodeSpan, asMarkdownText, cutShort } from './markdown.js'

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
  /** Whether the project sets `bump-rules`. Without them, only the types that release by default have a heading. */
  hasBumpRules?: boolean
}

/** The headings in their order, each with the types that it lists. */
const SECTIONS = {
  'Breaking changes': [],
  Features: ['feat', 'feature'],
  Fixes: ['fix', 'bugfix', 'hotfix'],
  Security: ['security', 'sec'],
  Performance: ['perf', 'performance'],
  Reverts: ['revert'],
  Documentation: ['docs', 'doc'],
  Refactoring: ['refactor'],
  Style: ['style'],
  Tests: ['test', 'tests'],
  Build: ['build'],
  CI: ['ci'],
  Chores: ['chore'],
  'Other changes': [],
  Dependencies: ['deps', 'dep', 'dependencies']
} satisfies Record<string, string[]>
type Heading = keyof typeof SECTIONS

const HEADINGS = Object.keys(SECTIONS) as Heading[]
const RELEASING_BY_DEFAULT = ['feat', 'fix', 'perf', 'revert']
/** Matches how bots title an update of a dependency, such as `chore(deps)` or `build(deps-dev)`. */
const DEPENDENCY_UPDATE = /^(?:build|chore|ci)\((?:dev-)?(?:deps?|dependencies)(?:-dev)?\)$/i
const LONGEST_LINE = 300
const LONGEST_LABEL = 60
const LONGEST_WARNING = 10_000
/** Room that is kept in each section for its heading, and for the count of what is left out. */
const RESERVED_BYTES = 50

/** Markdown. When room runs out, the later sections are cut first, each with a count of what is left out. */
export function renderNotes(changes: readonly Change[], context: NotesContext): string {
  const { links, dependencies = [], hasBumpRules = false } = context
  const listed = changes.filter(({ bump, isBreaking, text }) => (isBreaking || bump !== 'none') && text)
  const bySection = groupBy([...dependencies, ...listed], (item) =>
    'entry' in item ? headingOf(item, hasBumpRules) : 'Dependencies'
  )
  const comparison = comparisonLine(context)
  let room = context.mostBytes - RESERVED_BYTES * bySection.size - Buffer.byteLength(comparison)
  const sections = HEADINGS.map((heading) => {
    const items = bySection.get(heading) ?? []
    const lines: string[] = []
    for (const item of items) {
      if (room <= 0) break
      const line =
        'entry' in item
          ? lineFor(item, links)
          : `- ${asMarkdownText(shorten(`${item.name} ${item.version}`, LONGEST_LINE))}`
      room -= Buffer.byteLength(line) + 1
      if (room > 0) lines.push(line)
    }
    if (lines.length < items.length) {
      lines.push(`- ${lines.length > 0 ? 'and ' : ''}${items.length - lines.length} more`)
    }
    return items.length > 0 ? `### ${heading}\n\n${lines.join('\n')}` : ''
  })
  return [...sections, comparison].filter(Boolean).join('\n\n')
}

function headingOf({ type, scope, bump, isBreaking, label }: Change, hasBumpRules: boolean): Heading {
  if (isBreaking || bump === 'major') return 'Breaking changes'
  if (!hasBumpRules && !RELEASING_BY_DEFAULT.includes(type)) return 'Other changes'
  if (DEPENDENCY_UPDATE.test(`${type}(${scope})`)) return 'Dependencies'
  const usual = HEADINGS.find((heading) => SECTIONS[heading].some((one) => one === type))
  return usual ?? (label && bump === 'minor' ? 'Features' : 'Other changes')
}

function lineFor(
  { entry: { id }, scope, text, warning = '', label }: Change,
  links: Links | undefined
): string {
  const linked = (words: string, address: string | undefined): string =>
    address ? `[${words}](${address})` : words
  const lead = scope.trim() && `**${asMarkdownText(cutShort(scope, LONGEST_LINE), links)}:** `
  const title = cutShort(text, LONGEST_LINE)
  let origin = linked(id.slice(0, 7), links?.commit(id))
  if (label) {
    const pull = `#${label.pull}`
    const subject = title.endsWith(`(${pull})`) ? '' : `${linked(pull, links?.issue(`${label.pull}`))} `
    origin += `, ${subject}labelled ${asCodeSpan(shorten(label.name, LONGEST_LABEL))}`
  }
  const details = cutShort(warning, LONGEST_WARNING)
    .split('\n')
    .filter(Boolean)
    .map((paragraph) => `\n  - ${asMarkdownText(paragraph, links)}`)
  return `- ${lead}${asMarkdownText(title, links)} (${origin})${details.join('')}`
}

function comparisonLine({ links, from, to }: NotesContext): string {
  if (!links) return ''
  return from
    ? `[All changes since ${asMarkdownText(from)}](${links.comparison(from, to)})`
    : `[All commits](${links.history(to)})`
}
