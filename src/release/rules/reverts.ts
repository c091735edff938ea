import { groupBy } from '../../text/group-by.js'
import { type LogEntry, parseHeader, withoutNumber } from './log-entry.js'
import { splitLead } from './title-lead.js'

const QUOTING_TITLE = /^(revert|reapply):? +"(.*)"/i
const REVERT_TYPE = /^revert(?:\(.*?\))?!?: +(.*)/i
const REVERTS_LINE = /^This (?:reverts|reapplies) commits? /i
const IDS = /\b[0-9a-f]{7,64}\b/gi
const SHORTEST_ID = 7

export function isRevert({ headline }: LogEntry): boolean {
  return /^(revert|reapply)\b/i.test(splitLead(headline).rest)
}

/**
 * The entries, newest first, without each revert and what it undoes. `isReleased` tells an id below
 * the range from one that a rebase has made stale, for which the quoted title then stands.
 */
export function withoutReverted(
  entries: readonly LogEntry[],
  isReleased: (id: string) => boolean
): LogEntry[] {
  const byId = new Map(entries.map((entry) => [entry.id, entry]))
  const byStart = groupBy(entries, ({ id }) => id.slice(0, SHORTEST_ID))
  const byHeadline = groupBy(entries, ({ headline }) => withoutNumber(headline))
  const cancelled = new Set<LogEntry>()
  const passed = new Set<LogEntry>()
  const onlyOne = (candidates: readonly LogEntry[]): LogEntry | undefined => {
    const open = candidates.filter((entry) => !passed.has(entry) && !cancelled.has(entry))
    return open.length === 1 ? open[0] : undefined
  }
  const withId = (id: string): LogEntry | undefined =>
    onlyOne(byStart.get(id.slice(0, SHORTEST_ID))?.filter((entry) => entry.id.startsWith(id)) ?? [])
  const withTitle = (title: string): LogEntry | undefined => {
    const alike = byHeadline.get(withoutNumber(title)) ?? []
    return onlyOne(alike.filter(({ headline }) => headline === title)) ?? onlyOne(alike)
  }

  for (const entry of entries) {
    passed.add(entry)
    if (cancelled.has(entry)) continue
    const ids = idsUndoneBy(entry)
    let targets = ids.map(withId)
    const title = titleUndoneBy(entry)
    const titled = title && !targets.some(Boolean) ? withTitle(title) : undefined
    if (titled && !ids.some(isReleased)) targets = [titled]
    for (const target of targets.flatMap((found) => (found ? broughtInBy(found, byId) : []))) {
      cancelled.add(target)
    }
    // A commit such as `fix: ...` that reverts in passing still counts for its own change.
    const doesMore = !isRevert(entry) && parseHeader(entry.headline) !== undefined
    if (targets.length > 0 && targets.every(Boolean) && !doesMore) cancelled.add(entry)
  }
  return entries.filter((entry) => !cancelled.has(entry))
}

function idsUndoneBy(entry: LogEntry): string[] {
  const { body } = entry
  // In a squash, such a line is about one of its own commits.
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

/** A commit, and for a merge the commits that only its later parents lead to. */
function broughtInBy(entry: LogEntry, byId: ReadonlyMap<string, LogEntry>): LogEntry[] {
  if (entry.parents.length < 2) return [entry]
  const reached = (starts: readonly string[], except: ReadonlySet<string>): Set<string> => {
    const found = new Set(starts.filter((id) => !except.has(id)))
    for (const id of found) {
      for (const parent of byId.get(id)?.parents ?? []) if (!except.has(parent)) found.add(parent)
    }
    return found
  }
  const merged = reached(entry.parents.slice(1), reached(entry.parents.slice(0, 1), new Set()))
  return [entry, ...[...merged].flatMap((id) => byId.get(id) ?? [])]
}
