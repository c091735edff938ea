import { groupBy } from '../text/collections.js'
import { SHORTEST_ID } from './duplicates.js'
import { type LogEntry, withoutNumber } from './log-entry.js'
import { splitLead } from './message-text.js'

const QUOTING_TITLE = /^(revert|reapply):? +"(.*)"/is
const REVERT_TYPE = /^revert!?(?:\(.*?\))?!?: +(.*)/is
const REVERTS_LINE = /^This (?:reverts|reapplies) commits? /i
const IDS = /\b[0-9a-f]{7,64}\b/gi
/** Reverts of reverts are unwrapped only this many levels deep, to limit the work. */
const DEEPEST_REVERT = 16

export interface RevertFacts {
  /** The entry, with all that it brought if it is a merge or a squash. */
  withContents(entry: LogEntry): readonly LogEntry[]
  /** The commit whose title a merge only repeats. Such a merge is not known by that title, and reverts nothing by it. */
  repeatedBy(merge: LogEntry): LogEntry | undefined
  /** Whether the base already has this change. Taking it away is news to users, so that revert is not cancelled. */
  isReleased(entry: LogEntry): boolean
  /** Whether a commit is an ancestor of the base. */
  isInBase(id: string): boolean
  /** Whether a revert undoes all the entries that have the title which it quotes. Otherwise there must be only one. */
  undoesAllWithTitle: boolean
}

export interface Reverts {
  /** For each entry that is undone, the revert that undid it. A revert that is undone itself undoes nothing. */
  undoneBy: Map<LogEntry, LogEntry>
  /** The reverts that do nothing but undo entries of the list. */
  cancelled: Set<LogEntry>
}

/** How a revert names what it undoes. */
interface Claim {
  ids: string[]
  title: string | undefined
}

/**
 * Pairs reverts with what they undo. `entries` has its squashes opened, and is newest first. A revert names its target
 * by id. If that id is not in the list, either the target was released earlier, or a rebase has changed its id. Only in
 * the second case is the target looked up by the title that the revert quotes.
 */
export function findReverts(entries: readonly LogEntry[], facts: RevertFacts): Reverts {
  const reverts: Reverts = { undoneBy: new Map(), cancelled: new Set() }
  const claims = new Map<LogEntry, Claim>()
  for (const entry of entries) {
    // Picking a released change again undoes its revert, just as Reapply does.
    const title = entry.isRevert
      ? titleUndoneBy(entry)
      : facts.isReleased(entry)
        ? `Revert "${entry.headline}"`
        : undefined
    const ids = idsUndoneBy(entry)
    if (title && facts.repeatedBy(entry)) continue
    if (title || ids.length > 0) claims.set(entry, { ids, title })
  }
  if (claims.size === 0) return reverts

  const targets = new Targets(entries, [...claims.values()], facts)
  for (const entry of entries) {
    // A revert can undo only what is older than itself.
    targets.remove(entry)
    const claim = claims.get(entry)
    if (!claim || reverts.undoneBy.has(entry)) continue
    let found = claim.ids.map((id) => targets.withId(id, entry))
    const titled = claim.title && !found.some(Boolean) ? targets.withTitle(claim.title, entry) : undefined
    if (
      titled &&
      (titled.size === 1 || facts.undoesAllWithTitle) &&
      !claim.ids.some((id) => facts.isInBase(id))
    ) {
      found = [...titled]
    }
    const isPickedAgain = !entry.isRevert && claim.ids.length === 0
    if (isPickedAgain && found.some((revert) => revert && facts.isReleased(revert))) continue
    const undone = [...new Set(found)].flatMap((target) => (target ? facts.withContents(target) : []))
    for (const target of undone) {
      if (!reverts.undoneBy.has(target)) reverts.undoneBy.set(target, entry)
      targets.remove(target)
    }
    // A commit such as `fix: ...` that also reverts something still counts for its own change.
    const doesMore = !entry.isRevert && entry.header !== undefined
    const undoesOnlyNews =
      found.length > 0 && found.every(Boolean) && !undone.some((one) => facts.isReleased(one))
    if (undoesOnlyNews && !doesMore) reverts.cancelled.add(entry)
  }
  return reverts
}

/** The entries that a revert may still undo. Only those that some revert names are indexed. */
class Targets {
  private readonly byKey = new Map<string, Set<LogEntry>>()
  private readonly setsOf = new Map<LogEntry, Set<LogEntry>[]>()
  private readonly squashNumbers: Map<LogEntry | undefined, number>

  constructor(entries: readonly LogEntry[], claims: readonly Claim[], facts: RevertFacts) {
    const starts = new Set(claims.flatMap(({ ids }) => ids.map(startOf)))
    const titles = new Set(claims.flatMap(({ title }) => (title ? withoutNumbers(title) : [])))
    const named = entries.filter(
      ({ id, headline }) => starts.has(startOf(id)) || titles.has(withoutNumbers(headline))
    )
    this.squashNumbers = new Map(
      [...groupBy(named, ({ squash }) => squash).keys()].map((squash, at) => [squash, at])
    )
    for (const entry of named) {
      const places = entry.squash ? [this.squashNumbers.get(entry.squash), 'squashed'] : ['commits']
      const names = [entry.id, startOf(entry.id)].map((id) => `id ${id}`)
      if (!facts.repeatedBy(entry))
        names.push(`title ${entry.headline}`, `words ${withoutNumbers(entry.headline)}`)
      const sets = places.flatMap((place) => names.map((name) => this.setFor(`${place} ${name}`).add(entry)))
      this.setsOf.set(entry, sets)
    }
  }

  remove(entry: LogEntry): void {
    this.setsOf.get(entry)?.forEach((set) => set.delete(entry))
  }

  withId(id: string, revert: LogEntry): LogEntry | undefined {
    const alike = [...(this.nearest([`id ${id}`, `id ${startOf(id)}`], revert) ?? [])]
    const fitting = alike.filter((entry) => entry.id.startsWith(id) || id.startsWith(entry.id))
    return fitting.every((entry) => entry.id === fitting[0].id) ? fitting.at(0) : undefined
  }

  withTitle(title: string, revert: LogEntry): ReadonlySet<LogEntry> | undefined {
    return this.nearest([`title ${title}`, `words ${withoutNumbers(title)}`], revert)
  }

  /** Looks in the revert's own squash, then among the commits, and then in the other squashes. */
  private nearest(names: readonly string[], { squash }: LogEntry): Set<LogEntry> | undefined {
    return [...(squash ? [this.squashNumbers.get(squash)] : []), 'commits', 'squashed']
      .flatMap((place) => names.map((name) => this.byKey.get(`${place} ${name}`)))
      .find((set) => set?.size)
  }

  private setFor(key: string): Set<LogEntry> {
    const set = this.byKey.get(key) ?? new Set()
    this.byKey.set(key, set)
    return set
  }
}

function startOf(id: string): string {
  return id.slice(0, SHORTEST_ID)
}

/** A squash merge adds its pull request's number to a title, and a revert may quote the title with it or without. */
function withoutNumbers(title: string): string {
  return title.includes('"') ? title.replace(/ \([#!]\d+\)(?="|$)/g, '') : withoutNumber(title)
}

function idsUndoneBy(entry: LogEntry): string[] {
  const { message, bullets, squash, id, isRevert } = entry
  // Among bullets, a line "This reverts commit ..." counts only for a bullet that is titled as a revert.
  if (!isRevert && (bullets.length > 0 || (squash && !id) || !/This re/i.test(message))) return []
  const namesIds = (line: string): boolean => REVERTS_LINE.test(line) || (isRevert && /^Refs?: /i.test(line))
  return entry.body.filter(namesIds).flatMap(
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
