import { groupBy } from '../text/collections.js'
import { type LogEntry, parseHeader, withoutNumber } from './log-entry.js'
import { mergedCommitsFinder } from './merges.js'
import { splitLead } from './message-text.js'

const QUOTING_TITLE = /^(revert|reapply):? +"(.*)"/is
const REVERT_TYPE = /^revert(?:\(.*?\))?!?: +(.*)/is
const REVERTS_LINE = /^This (?:reverts|reapplies) commits? /i
const IDS = /\b[0-9a-f]{7,64}\b/gi
const SHORTEST_ID = 7

export function isRevert({ headline }: LogEntry): boolean {
  return /^(revert|reapply)\b/i.test(splitLead(headline).rest)
}

/**
 * The entries, newest first, without each revert and the commits that it undoes. A revert names its target by id. If
 * that id is not in the range, either the target was released earlier, which `isReleased` tells, or a rebase has
 * changed its id. Only in the second case is the target looked up by the title that the revert quotes.
 */
export function withoutReverted(
  entries: readonly LogEntry[],
  isReleased: (id: string) => boolean
): LogEntry[] {
  const byId = new Map(entries.map((entry) => [entry.id, entry]))
  const byStart = groupBy(entries, ({ id }) => id.slice(0, SHORTEST_ID))
  const cancelled = new Set<LogEntry>()
  // A revert can undo only a commit that is older than itself, and that no other revert has cancelled.
  const revertible = new Set(entries)
  const setsBy = (keyOf: (entry: LogEntry) => string): Map<string, Set<LogEntry>> =>
    new Map([...groupBy(entries, keyOf)].map(([key, group]) => [key, new Set(group)]))
  const byHeadline = setsBy(({ headline }) => headline)
  const byHeadlineWithoutNumber = setsBy(({ headline }) => withoutNumber(headline))
  const markUnrevertible = (entry: LogEntry): void => {
    revertible.delete(entry)
    byHeadline.get(entry.headline)?.delete(entry)
    byHeadlineWithoutNumber.get(withoutNumber(entry.headline))?.delete(entry)
  }
  const onlyOne = (candidates: ReadonlySet<LogEntry> | undefined): LogEntry | undefined =>
    candidates?.size === 1 ? [...candidates][0] : undefined
  const withId = (id: string): LogEntry | undefined => {
    const exact = byId.get(id)
    const alike = exact ? [exact] : byStart.get(id.slice(0, SHORTEST_ID))
    return onlyOne(new Set(alike?.filter((entry) => revertible.has(entry) && entry.id.startsWith(id))))
  }
  const withTitle = (title: string): LogEntry | undefined =>
    onlyOne(byHeadline.get(title)) ?? onlyOne(byHeadlineWithoutNumber.get(withoutNumber(title)))
  const answers = new Map<string, boolean>()
  const wasReleased = (id: string): boolean => {
    const answer = answers.get(id) ?? isReleased(id)
    answers.set(id, answer)
    return answer
  }
  let mergedBy: ((merge: LogEntry) => LogEntry[]) | undefined
  const broughtInBy = (entry: LogEntry): LogEntry[] =>
    entry.parents.length < 2 ? [entry] : [entry, ...(mergedBy ??= mergedCommitsFinder(entries))(entry)]

  for (const entry of entries) {
    markUnrevertible(entry)
    if (cancelled.has(entry)) continue
    const ids = idsUndoneBy(entry)
    let targets = ids.map(withId)
    const title = titleUndoneBy(entry)
    const titled = title && !targets.some(Boolean) ? withTitle(title) : undefined
    if (titled && !ids.some(wasReleased)) targets = [titled]
    for (const target of [...new Set(targets)].flatMap((found) => (found ? broughtInBy(found) : []))) {
      cancelled.add(target)
      markUnrevertible(target)
    }
    // A commit such as `fix: ...` that also reverts something still counts for its own change.
    const doesMore = !isRevert(entry) && parseHeader(entry.headline) !== undefined
    if (targets.length > 0 && targets.every(Boolean) && !doesMore) cancelled.add(entry)
  }
  return entries.filter((entry) => !cancelled.has(entry))
}

function idsUndoneBy(entry: LogEntry): string[] {
  const { body } = entry
  // In a squash merge, a line "This reverts commit ..." is about one of the squashed commits.
  if (!isRevert(entry) && body.some((line) => line.startsWith('* '))) return []
  const namesIds = (line: string): boolean =>
    REVERTS_LINE.test(line) || (isRevert(entry) && /^Refs?: /i.test(line))
  return body.filter(namesIds).flatMap(
    (line) =>
      line
        .split(/reversing/i)[0]
        .toLowerCase()
        .match(IDS) ?? []
  )
}

function titleUndoneBy({ headline }: LogEntry): string | undefined {
  const { rest } = splitLead(headline)
  const [, verb = '', quoted] = QUOTING_TITLE.exec(rest) ?? []
  if (quoted) return verb.toLowerCase() === 'reapply' ? `Revert "${quoted}"` : quoted
  return REVERT_TYPE.exec(rest)?.[1]
}
