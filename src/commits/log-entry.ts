// The first two steps of reading a log: parse each message, and open the squashes.
import { pullRequestTitleIn } from '../forge/merge-titles.js'
import { ownLines, splitLead } from './message-text.js'
import { type LoggedCommit, splitBullets, splitSquashList } from './squash-list.js'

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
  /^\s*(?:$|[-*+] |\d+[.)] |[<>]|#(?!\d)|```|~~~|---|===|[\w-]+(?:\(.*\))?!?:(?: |$)|BREAKING[ -]CHANGE|\(?cherry[ -]picked |This re\w+ commit|(?:Closes|Fixes|Resolves|Refs?) \S*#\d)/
const REVERT = /^(?:revert|reapply)\b/i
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

/** A commit's message, taken apart. The commit is either in the history, or listed in the message of a squash. */
export class LogEntry implements LoggedCommit {
  readonly id: string
  readonly message: string
  readonly parents: readonly string[]
  readonly author: string | undefined
  readonly authorDate: number | undefined
  readonly date: number | undefined
  /**
   * The line that says what the commit does. It is the title, but for a merge it is the pull request's title, which a
   * host puts inside its own title or on the first line of the body.
   */
  readonly headline: string
  /** The headline as a Conventional Commit, if it has that form. */
  readonly header: Header | undefined
  /** Whether the headline is the commit's own title, and not that of work which it merges. */
  readonly isTitled: boolean
  readonly isRevert: boolean
  /** The commits that `git merge --squash` listed in the message, newest first. */
  readonly listed: readonly LogEntry[] = NONE
  /** The commits that a forge's squash listed as bullets in the body, oldest first. They may be a list in prose too. */
  readonly bullets: readonly LogEntry[] = NONE
  private ownBody: readonly string[] | undefined

  /** `squash` is the entry whose message lists this one, and `depth` counts such entries. */
  constructor(
    commit: LoggedCommit,
    readonly squash?: LogEntry,
    depth: number = 0
  ) {
    this.id = commit.id
    this.message = commit.message.trimStart()
    this.parents = commit.parents
    this.author = commit.author
    this.authorDate = commit.authorDate
    this.date = commit.date

    const { message } = this
    const lineEnd = message.indexOf('\n')
    const firstLine = (lineEnd < 0 ? message : message.slice(0, lineEnd)).trimEnd()
    const pull = pullRequestTitleIn(firstLine)
    const title = pull?.text ?? firstLine
    if (depth < DEEPEST_SQUASH && message.includes('commit ')) {
      const { listed, rest } = splitSquashList(title, linesOf(message).slice(1))
      this.ownBody = ownLines(rest)
      this.listed = listed.map((one) => new LogEntry(one, this, depth + 1))
    }
    this.isTitled = this.parents.length < 2 || (pull ? pull.isOwnTitle : parseHeader(title) !== undefined)
    this.headline = this.isTitled ? title : (mergedTitle(pull?.text, this.body) ?? title)
    this.header = parseHeader(this.headline)
    this.isRevert = REVERT.test(this.header?.type ?? splitLead(this.headline).rest)
    if (message.includes('\n* ')) {
      this.bullets = splitBullets(this.body).map(
        (text) => new LogEntry({ id: '', parents: NONE, message: text }, this, DEEPEST_SQUASH)
      )
    }
  }

  /** For a bullet, which has neither an id nor an author, the commit whose body holds it. Otherwise the entry itself. */
  get whole(): LogEntry {
    return this.squash && !this.id && this.author === undefined ? this.squash : this
  }

  /** The lines after the title, without quoted text and without the commits of `listed`. Most are never needed. */
  get body(): readonly string[] {
    return (this.ownBody ??= ownLines(linesOf(this.message).slice(1)))
  }
}

function linesOf(message: string): string[] {
  return message.split(/\r?\n/)
}

/** The first line that is not blank, or an empty string. */
export function firstLineOf(body: readonly string[]): string {
  return body.find((line) => line.trim())?.trim() ?? ''
}

/** Whoever merges may write a conventional title in the body. That counts if the pull request's own title is not one. */
function mergedTitle(pullTitle: string | undefined, body: readonly string[]): string | undefined {
  const titles = [pullTitle ?? '', firstLineOf(body)].filter(Boolean)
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
export function restOfTitle({ message, isTitled }: LogEntry): string {
  if (!isTitled || !/^.*\r?\n./.test(message)) return ''
  const lines = linesOf(message).slice(1)
  const end = lines.findIndex((line) => ENDS_TITLE.test(line))
  return (end < 0 ? lines : lines.slice(0, end)).map((line) => ` ${line.trim()}`).join('')
}

/** Removes the ` (#12)` that ends a squash merge's title, because a merge or a revert may cite the title without it. */
export function withoutNumber(title: string): string {
  return title.endsWith(')') ? title.replace(/ \([#!]\d+\)$/, '') : title
}

export function hasNumber(title: string): boolean {
  return withoutNumber(title) !== title
}
