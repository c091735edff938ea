// The first two steps of reading a log: parse each message, and open the squashes.
import { pullRequestTitleIn } from '../forge/merge-titles.js'
import { ownLines, splitLead } from './message-text.js'
import { splitBullets, splitSquashList } from './squash-list.js'

export interface LoggedCommit {
  /** Empty for a commit that a squash lists without its id. */
  id: string
  message: string
  parents: readonly string[]
  /** The author's name and address, as in `Ann <ann@example.com>`, and the author's date. A squash may not give them. */
  author?: string | undefined
  authorDate?: number | undefined
  /** The committer's date. A squash never gives it. */
  date?: number | undefined
}

/** A commit's message, taken apart. The commit is either in the history, or listed in the message of a squash. */
export interface LogEntry extends LoggedCommit {
  /**
   * The line that says what the commit does. It is the title, but for a merge it is the pull request's title, which a
   * host puts inside its own title or on the first line of the body.
   */
  headline: string
  /** The headline as a Conventional Commit, if it has that form. */
  header: Header | undefined
  /** Whether the headline is the commit's own title, and not that of work which it merges. */
  isTitled: boolean
  isRevert: boolean
  /** The lines after the title, without quoted text and without the commits of `listed`. */
  body: readonly string[]
  /** The commits that `git merge --squash` listed in the message, newest first. */
  listed: readonly LogEntry[]
  /** The commits that a forge's squash listed as bullets in the body, oldest first. They may be a list in prose too. */
  bullets: readonly LogEntry[]
  /** The entry whose message lists this one. */
  squash: LogEntry | undefined
}

/** A line in the form of Conventional Commits. */
export interface Header {
  type: string
  scope: string
  isBreaking: boolean
  /** The description after the colon, preceded by any tickets that came before the type. */
  text: string
}

const HEADER = /^([a-z][a-z\d]*)(!?)(?:\(([^\r\n]*?)\))?(!?):(?:\s+(.*)|$)/is
/** Matches a line that does not continue a title: an empty one, a list item, a footer, a quotation or a note of git's. */
const ENDS_TITLE =
  /^\s*(?:$|[-*+] |\d+[.)] |[<>#]|```|~~~|---|===|[\w-]+(?:\(.*\))?!?:(?: |$)|BREAKING[ -]CHANGE|\(?cherry[ -]picked |This re\w+ commit|(?:Closes|Fixes|Resolves|Refs?) \S*#\d)/
/** A squash may list other squashes. They are read only this many levels deep, to limit the work. */
const DEEPEST_SQUASH = 8
const NONE: readonly never[] = []

export function parseHeader(line: string): Header | undefined {
  const { tickets, rest } = splitLead(line)
  const found = HEADER.exec(rest)
  if (!found) return undefined
  const subject = found[5] ?? ''
  return {
    type: found[1].toLowerCase(),
    scope: found[3] ?? '',
    isBreaking: found[2] === '!' || found[4] === '!',
    text: tickets.length > 0 ? `${tickets.join(' ')} ${subject}` : subject
  }
}

export function toEntry(commit: LoggedCommit, squash?: LogEntry, depth: number = 0): LogEntry {
  const { id, message, parents, author, authorDate, date } = commit
  const lines = linesOf(message)
  const firstLine = lines[0].trimEnd()
  const pull = pullRequestTitleIn(firstLine)
  const title = pull?.text ?? firstLine
  const list = depth < DEEPEST_SQUASH ? splitSquashList(title, lines.slice(1)) : undefined
  const body = ownLines(list?.rest ?? lines.slice(1))
  const isTitled = parents.length < 2 || (pull ? pull.isOwnTitle : parseHeader(title) !== undefined)
  const headline = isTitled ? title : (mergedTitle(pull?.text, body) ?? title)
  const entry: LogEntry = {
    id,
    message,
    parents,
    author,
    authorDate,
    date,
    headline,
    header: parseHeader(headline),
    isTitled,
    isRevert: /^(?:revert|reapply)\b/i.test(splitLead(headline).rest),
    body,
    listed: NONE,
    bullets: NONE,
    squash
  }
  if (list?.listed.length) {
    entry.listed = list.listed.map((listed) => {
      // Without its time of day, a date could not tell two commits apart.
      const authorDate = listed.date?.includes(':') ? Date.parse(listed.date) / 1000 : undefined
      return toEntry(
        { ...listed, message: listed.lines.join('\n'), authorDate, date: undefined },
        entry,
        depth + 1
      )
    })
  }
  if (!entry.isRevert && message.includes('\n* ')) {
    entry.bullets = splitBullets(body).map((bullet) =>
      toEntry({ id: '', parents: NONE, message: bullet.join('\n') }, entry, DEEPEST_SQUASH)
    )
  }
  return entry
}

function linesOf(message: string): string[] {
  return message.trimStart().split(message.includes('\r') ? /\r?\n/ : '\n')
}

/** Whoever merges may write a conventional title in the body. That counts if the pull request's own title is not one. */
function mergedTitle(pullTitle: string | undefined, body: readonly string[]): string | undefined {
  const firstLine = body.find((line) => line.trim())?.trim()
  const titles = [pullTitle, firstLine].filter((line): line is string => Boolean(line))
  return titles.find((line) => parseHeader(line)) ?? titles.at(0)
}

/** The entries, each followed by the commits that it squashed. If `entries` is newest first, so is the result. */
export function withSquashed(entries: readonly LogEntry[], opened: LogEntry[] = []): LogEntry[] {
  for (const entry of entries) {
    opened.push(entry)
    if (entry.listed.length > 0) withSquashed(entry.listed, opened)
    for (let at = entry.bullets.length - 1; at >= 0; at--) opened.push(entry.bullets[at])
  }
  return opened
}

/** The commit in the history whose message holds the entry. */
export function commitOf(entry: LogEntry): LogEntry {
  return entry.squash ? commitOf(entry.squash) : entry
}

/** The rest of a title that is wrapped over several lines, with a space before it. Git shows such a title whole too. */
export function restOfTitle({ message, isTitled, body }: LogEntry): string {
  if (!isTitled || !body[0]) return ''
  const lines = linesOf(message).slice(1)
  const end = lines.findIndex((line) => ENDS_TITLE.test(line))
  return (end < 0 ? lines : lines.slice(0, end)).map((line) => ` ${line.trim()}`).join('')
}

/** Removes the ` (#12)` that ends a squash merge's title, because a merge or a revert may cite the title without it. */
export function withoutNumber(title: string): string {
  return title.endsWith(')') ? title.replace(/ \([#!]\d+\)$/, '') : title
}
