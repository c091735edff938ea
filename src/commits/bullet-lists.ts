// A forge's squash names its commits only by their messages, and one title proves nothing. But suppose that a branch lives
// on after it was squashed. When it is merged or squashed again, the whole list comes back, and that shows the duplicates.
import { groupBy } from '../text/collections.js'
import { breakingFooters } from './breaking-footers.js'
import { commitOf, hasNumber, type LogEntry, withoutNumber } from './log-entry.js'
import type { OpenedLog } from './opened-log.js'

export type Pair = [LogEntry, LogEntry]

/** Only this many entries with one id or title are compared. That keeps the work linear. */
export const MOST_COMPARED = 20
/** A squash is merged back soon, so only this many of the merges after it are looked at. */
const MOST_MERGES = 50

export function pairsByBullets(log: OpenedLog): Pair[] {
  const squashes = log.all.filter(
    (entry) => entry.bullets.length + entry.listed.length > 0 && log.isOwn(entry)
  )
  return [...pairsOfLongerLists(squashes), ...pairsWithCommits(squashes, log), ...pairsOfLoneCommits(log)]
}

/** When a branch is squashed a second time, its list begins with the whole list of the first time. */
function pairsOfLongerLists(squashes: readonly LogEntry[]): Pair[] {
  const pairs: Pair[] = []
  const latestByFirstTitle = new Map<string, LogEntry[]>()
  for (const { bullets, listed } of squashes.toReversed()) {
    const list = (bullets.length > 0 ? bullets : listed.toReversed()).filter((entry) => !isMerge(entry))
    if (list.length === 0) continue
    const earlier = latestByFirstTitle.get(list[0].headline) ?? []
    const goesOn = earlier.length < list.length && beginsWith(list, earlier)
    if (bullets.length > 0 && goesOn && earlier.some(({ header }) => header)) {
      earlier.forEach((entry, at) => pairs.push([entry, list[at]]))
    }
    latestByFirstTitle.set(list[0].headline, list)
  }
  return pairs
}

/** When the branch is merged, each bullet has a commit. If one has none, the others only happen to be alike. */
function pairsWithCommits(squashes: readonly LogEntry[], log: OpenedLog): Pair[] {
  if (squashes.every(({ bullets }) => bullets.length === 0)) return []
  const ownTitles = groupBy(log.all, titleOf)
  const returning = squashes.filter(({ bullets }) => bullets.some((one) => ownTitles.get(one.headline)?.[1]))
  if (returning.length === 0) return []
  const all = log.withOtherPackages()
  const byTitle = all === log.all ? ownTitles : groupBy(all, titleOf)
  return returning.flatMap((squash) => {
    const pairs: Pair[] = []
    const bullets = squash.bullets.filter((one) => !isMerge(one))
    for (const [title, alike] of groupBy(bullets, titleOf)) {
      const oldestFirst = (byTitle.get(title) ?? [])
        .slice(-alike.length - MOST_COMPARED)
        .filter((entry) => mayBeSquashedIn(squash, entry, log))
        .reverse()
      if (!beginsWith(oldestFirst, alike)) return []
      alike.forEach((bullet, at) => pairs.push([bullet, oldestFirst[at]]))
    }
    // Any two branches may have a "fix: typo", or a "wip" and a "lint". Such a list needs more to show for it.
    const isTelling = pairs.length > 1 && pairs.some(([{ header }]) => header)
    return isTelling || (pairs.length > 0 && wasMergedBack(squash, pairs[0][1], log)) ? pairs : []
  })
}

/** The squash of a branch with one commit has no list. It has that commit's author and title, with a number added. */
function pairsOfLoneCommits(log: OpenedLog): Pair[] {
  const numbered = log.released.filter(({ headline, squash }) => !squash && hasNumber(headline))
  if (numbered.length === 0 || !log.unreleased.some(isMerge)) return []
  const byTitle = groupBy(numbered, ({ headline }) => withoutNumber(headline))
  return log.unreleased.flatMap((entry): Pair[] => {
    const squash = entry.message.includes('BREAKING') ? undefined : byTitle.get(entry.headline)?.[0]
    if (!squash || squash.author !== entry.author || squash.bullets.length > 0) return []
    return mayBeSquashedIn(squash, entry, log) && wasMergedBack(squash, entry, log) ? [[squash, entry]] : []
  })
}

/** A squashed commit is older than its squash, and neither is in the history of the other. */
function mayBeSquashedIn(squash: LogEntry, entry: LogEntry, log: OpenedLog): boolean {
  const { whole } = entry
  const made = whole.date ?? whole.authorDate ?? Infinity
  const isListedLater = whole.squash !== undefined && commitOf(entry) !== commitOf(squash)
  const { date = 0 } = commitOf(squash)
  const mayDescend = made === date && !isListedLater
  return made <= date && !log.precedes(entry, squash) && !(mayDescend && log.precedes(squash, entry))
}

/** Whether the squash was merged into the branch that has the commit, or that commit is listed in another squash. */
function wasMergedBack(squash: LogEntry, entry: LogEntry, log: OpenedLog): boolean {
  if (entry.squash && entry.id) return true
  const bringsSquash = (merge: LogEntry): boolean =>
    log.precedes(squash, merge) &&
    log.precedes(entry, merge) &&
    !log.precedes(squash, { id: merge.parents[0] })
  return log.mergesSince(commitOf(squash), MOST_MERGES).some(bringsSquash)
}

function beginsWith(later: readonly LogEntry[], earlier: readonly LogEntry[]): boolean {
  return earlier.length <= later.length && earlier.every((entry, at) => saysTheSame(entry, later[at]))
}

/** Whether a later entry has the title of an earlier one, and no footer that the earlier lacks. */
function saysTheSame(earlier: LogEntry, later: LogEntry): boolean {
  if (earlier.headline !== later.headline) return false
  if (!later.message.includes('BREAKING')) return true
  const known = breakingFooters(earlier.whole.body)
  return breakingFooters(later.body).every((footer) => known.includes(footer))
}

/** Only some forges list the merges of a branch at all. */
function isMerge({ headline, parents }: LogEntry): boolean {
  return parents.length > 1 || headline.startsWith('Merge ')
}

export function titleOf({ headline }: LogEntry): string {
  return headline
}
