import type { Linked } from './merges.js'
import { markOwnLines } from './message-text.js'

export const SQUASH_TITLE = 'Squashed commit of the following:'
const COMMIT_LINE = /^commit ([0-9a-f]+)(?: \(.*)?$/s
const ONE_LINE = /^([0-9a-f]{7,64}) (.*)/s
const HEADER = /^(?:Author|Date|Merge): /
/** Without its time of day, a date could not tell two commits apart. */
const TIME_LINE = /^(?:Author)?Date: .*\d:\d/
const FOOTER = /^(?:BREAKING[ -]CHANGE|Release-As:)/i
const INDENT = /^(?: {4}|\t)/

/** A commit in the history, or one that a squash lists. A listed one has no committer's date, and its id may be empty. */
export interface LoggedCommit extends Linked {
  message: string
  /** The author's name and address, as in `Ann <ann@example.com>`, and the author's date. A squash may not give them. */
  author?: string | undefined
  authorDate?: number | undefined
}

/** Splits a message's body into the commits that `git merge --squash` listed in it, and the remaining lines. */
export function splitSquashList(
  title: string,
  body: readonly string[]
): { listed: LoggedCommit[]; rest: readonly string[] } {
  const start = startOfList(title, body)
  if (start < 0) return { listed: [], rest: body }
  const listed: LoggedCommit[] = []
  const rest = body.slice(0, start)
  let part = 'outside' as 'outside' | 'headers' | 'message' | 'notes'
  for (let at = start; at < body.length; at++) {
    const line = body[at]
    const current = listed[listed.length - 1]
    const opening = COMMIT_LINE.exec(line.trimEnd()) ?? (part === 'outside' ? ONE_LINE.exec(line) : null)
    if (opening) {
      listed.push({ id: opening[1], message: opening.at(2) ?? '', parents: [] })
      part = opening.length > 2 ? 'outside' : 'headers'
    } else if (/^Notes(?: \(.*\))?:$/s.test(line)) {
      part = 'notes'
    } else if (part !== 'headers' && HEADER.test(line)) {
      // A header with no `commit <id>` line before it: someone has deleted that line while editing the message.
      listed.push({ id: '', message: '', parents: [] })
      part = 'headers'
    } else if (part === 'headers' && !FOOTER.test(line)) {
      if (line.startsWith('Merge: ')) current.parents = line.split(' ').slice(1)
      if (line.startsWith('Author: ')) current.author = line.slice('Author: '.length).trim()
      if (TIME_LINE.test(line)) current.authorDate = Date.parse(line.slice(line.indexOf(' ')).trim()) / 1000
      if (!line.trim() && INDENT.test(body[at + 1] ?? '')) part = 'message'
    } else if (part === 'outside' || (line.trim() && !INDENT.test(line))) {
      rest.push(line)
      part = 'outside'
    } else if (part === 'message') {
      current.message += `${line.replace(INDENT, '')}\n`
    }
  }
  return { listed, rest }
}

/** The index of the line where git's list of squashed commits begins, or -1 if there is no list. */
function startOfList(title: string, body: readonly string[]): number {
  if (title.endsWith(SQUASH_TITLE)) return 0
  const isHeading = (line: string): boolean => line.replace(/^\* /, '').trimEnd() === SQUASH_TITLE
  if (body.some(isHeading)) return markOwnLines(body).findIndex((isOwn, at) => isOwn && isHeading(body[at]))
  // The user may have replaced git's title. The body then counts as a list only if it has nothing else in it, because
  // prose around a commit shows that the commit is only being quoted.
  const first = body.findIndex((line) => line.trim())
  const isListed = (line: string): boolean =>
    COMMIT_LINE.test(line) || /^(?:$|[\s#]|[\w-]+:|Notes \(|Good )/.test(line)
  if (first < 0 || !COMMIT_LINE.test(body[first]) || !body.some((line) => HEADER.test(line))) return -1
  return body.every((line) => isListed(line) || FOOTER.test(line)) ? first : -1
}

/** The messages in the body of a forge's squash, oldest first. Each begins at a line with `* `. */
export function splitBullets(body: readonly string[]): string[] {
  const messages: string[][] = []
  for (const line of body) {
    if (line.startsWith('* ')) messages.push([line.slice(2).trim()])
    else messages.at(-1)?.push(line)
  }
  return messages.map((lines) => lines.join('\n'))
}
