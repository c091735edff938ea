import { groupBy } from '../text/collections.js'
import { mayBeOneId, SHORTEST_ID, startOf } from './duplicates.js'
import { type LogEntry, withoutNumber } from './log-entry.js'
import { splitLead } from './message-text.js'
import type { OpenedLog } from './opened-log.js'

const QUOTING_TITLE = /^(revert|reapply):? +"(.*)"/is
const REVERT_TYPE = /^revert!?(?:\(.*?\))?!?: +(.*)/is
const REVERTS_LINE = /^This (?:reverts|reapplies) commits? /i
/** Matches how the revert of a merge names the parent whose side it keeps. */
const KEPT_PARENT = /, reversing\s+changes made to ([0-9a-f]{7,64})\b/
const NUMBER = /\([#!](\d+)\)$/
const IN_PART = /\b(?:partial(?:ly)?|partly|in part|only)\b/i
const IDS = /\b[0-9a-f]{7,64}\b/gi
/** Reverts of reverts are unwrapped only this many levels deep, to limit the work. */
const DEEPEST_REVERT = 16
/** Only this many of the newest entries with a title or an id are considered. That keeps the work linear. */
const MOST_CANDIDATES = 50

/** How a revert names what it undoes. */
export interface Claim {
  ids: string[]
  title: string | undefined
}

interface Found {
  certain: LogEntry[]
  /** The changes that have the title which the revert quotes, if it is not sure that it means one of them. */
  possible: LogEntry[]
  /** Whether `certain` is all that the revert undoes. */
  isComplete: boolean
}

/** What an entry claims to undo. A merge that repeats its commit's title leaves that to the commit. */
function claimOf(entry: LogEntry, log: OpenedLog): Claim | undefined {
  const ids = idsUndoneBy(entry)
  if (!entry.isRevert && ids.length === 0) return undefined
  // A revert of only a part of a change leaves the rest, so it is a change of its own.
  const remarks = [
    /^[^"]*".*"(.*)/s.exec(entry.headline)?.[1] ?? '',
    ...entry.body.filter((line) => REVERTS_LINE.test(line))
  ]
  if (remarks.some((text) => IN_PART.test(text))) return undefined
  const title = entry.isRevert && !log.repeatedBy(entry) ? titleUndoneBy(entry) : undefined
  return title || ids.length > 0 ? { ids, title } : undefined
}

/** The entries that a revert may name. Add them oldest first, so that a revert finds only those before it. */
export class RevertTargets {
  /** What each revert in the log claims to undo. */
  readonly claims = new Map<LogEntry, Claim>()
  private readonly byId = new Map<string, LogEntry[]>()
  private readonly byTitle = new Map<string, LogEntry[]>()

  /**
   * `changeOf` gives the same value for an entry and its duplicates. `isStanding` tells whether what an entry did has
   * not been undone so far.
   */
  constructor(
    private readonly log: OpenedLog,
    private readonly changeOf: (entry: LogEntry) => unknown,
    private readonly isStanding: (entry: LogEntry) => boolean,
    private readonly isInBase: (id: string) => boolean
  ) {
    // Only the ids and titles that some revert names are indexed, which spares most entries the work.
    log.all.forEach((entry) => {
      const claim = claimOf(entry, log)
      if (!claim) return
      this.claims.set(entry, claim)
      for (const id of claim.ids) this.byId.set(id, []).set(startOf(id), [])
      if (claim.title) this.byTitle.set(withoutNumbers(claim.title), [])
    })
  }

  add(entry: LogEntry): void {
    const withStart = this.byId.size > 0 ? this.byId.get(startOf(entry.id)) : undefined
    withStart?.push(entry)
    if (withStart && entry.id.length > SHORTEST_ID) this.byId.get(entry.id)?.push(entry)
    if (this.byTitle.size > 0 && !this.log.repeatedBy(entry)) {
      this.byTitle.get(withoutNumbers(entry.headline))?.push(entry)
    }
  }

  /**
   * A revert names its target by id. If no entry has that id, either the target was released long ago, which `isInBase`
   * tells, or a rebase has changed its id. Only in the second case is the target looked up by the title that is quoted.
   */
  find(revert: LogEntry, { ids, title }: Claim): Found {
    const named = ids.flatMap((id) => this.withId(id, revert) ?? [])
    // `git revert -m 2` keeps the merged branch, and undoes what the merge's first parent had instead.
    const kept = KEPT_PARENT.exec(revert.message)?.[1]
    const keepsBranch = ({ parents }: LogEntry): boolean =>
      kept !== undefined && parents.slice(1).some((parent) => mayBeOneId(parent, kept))
    if (named.some(keepsBranch)) return { certain: [], possible: [], isComplete: false }
    if (named.length > 0) {
      return { certain: [...new Set(named)], possible: [], isComplete: named.length === ids.length }
    }
    const titled = title ? this.withTitle(title, revert) : []
    const mayMeanTitle = titled.length > 0 && (this.log.isReleased(revert) || !ids.some(this.isInBase))
    if (mayMeanTitle && titled.length === 1) return { certain: titled, possible: [], isComplete: true }
    return { certain: [], possible: titled, isComplete: false }
  }

  private withId(id: string, revert: LogEntry): LogEntry | undefined {
    const fits = (entry: LogEntry): boolean => mayBeOneId(entry.id, id)
    const lookUp = (key: string): LogEntry[] =>
      (this.byId.get(key) ?? []).slice(-MOST_CANDIDATES).filter(fits)
    const exact = lookUp(id)
    const fitting = exact.length > 0 ? exact : lookUp(startOf(id))
    if (new Set(fitting.map(this.changeOf)).size !== 1) return undefined
    // A commit may be listed in several squashes as well. The first that the revert comes after is the one that brought it.
    return fitting.find((entry) => this.log.precedes(entry, revert)) ?? fitting[0]
  }

  /** One entry for each change that the title may mean. */
  private withTitle(title: string, revert: LogEntry): LogEntry[] {
    let found = (this.byTitle.get(withoutNumbers(title)) ?? []).slice(-MOST_CANDIDATES)
    // Two pull requests may share a title, but never a number.
    const number = NUMBER.exec(title)?.[1] ?? /^Reverts \S*#(\d+)$/m.exec(revert.message)?.[1]
    const hasOtherNumber = ({ headline }: LogEntry): boolean =>
      number !== undefined && NUMBER.test(headline) && !new RegExp(`[#!]${number}\\)`).test(headline)
    found = found.filter((entry) => !hasOtherNumber(entry) && this.log.precedes(entry, revert))
    // A squash may have the title of a commit in it. The squash is meant then, unless the revert is in it too.
    found = found.filter(({ squash }) => !squash || !found.includes(squash))
    for (const isLikelier of [(entry: LogEntry) => entry.headline === title, this.isStanding]) {
      if (found.some(isLikelier)) found = found.filter(isLikelier)
    }
    return [...groupBy(found, this.changeOf).values()].map(([oldest]) => oldest)
  }
}

/** A squash merge adds its pull request's number to a title, and a revert may quote the title with it or without. */
function withoutNumbers(title: string): string {
  return title.includes(')"') ? title.replace(/ \([#!]\d+\)(?="|$)/g, '') : withoutNumber(title)
}

export function idsUndoneBy(entry: LogEntry): string[] {
  const { message, bullets, squash, id, isRevert } = entry
  // Among bullets, a line "This reverts commit ..." counts only for a bullet that is titled as a revert.
  if (!isRevert && (bullets.length > 0 || (squash && !id) || !message.includes('his re'))) return []
  const namesIds = (line: string): boolean => REVERTS_LINE.test(line) || (isRevert && /^Refs?: /i.test(line))
  return entry.body.filter(namesIds).flatMap(idsInLine)
}

function idsInLine(line: string): string[] {
  // The revert of a merge goes on with ", reversing changes made to" and the id of the parent, which is not undone.
  const [undone] = line.split(/reversing/i)
  return undone.toLowerCase().match(IDS) ?? []
}

export function titleUndoneBy({ headline }: LogEntry): string | undefined {
  const { rest } = splitLead(headline)
  const [, verb = '', quoted] = QUOTING_TITLE.exec(rest) ?? []
  if (quoted) return verb.toLowerCase() === 'reapply' ? `Revert "${quoted}"` : quoted
  return REVERT_TYPE.exec(rest)?.[1]
}

/** The title of the change that a revert of a revert brings back: `feat: a` for `Reapply "feat: a"`. */
export function titleRestoredBy({ headline }: LogEntry): string | undefined {
  let [title, isRestored] = [headline, true]
  for (let depth = 0; depth < DEEPEST_REVERT; depth++) {
    const [, verb, quoted] = QUOTING_TITLE.exec(splitLead(title).rest) ?? []
    if (!quoted) return isRestored && depth > 0 ? title : undefined
    if (verb.toLowerCase() === 'revert') isRestored = !isRestored
    title = quoted
  }
  return undefined
}
