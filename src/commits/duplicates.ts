// A cherry-pick, a rebase or a squash writes a change down a second time, as a duplicate. This file finds the entries
// that are surely the same change. Two that only might be the same stay apart, so that both count.
import { groupBy } from '../text/collections.js'
import { MOST_COMPARED, type Pair, pairsByBullets, titleOf } from './bullet-lists.js'
import type { LogEntry } from './log-entry.js'
import type { OpenedLog } from './opened-log.js'

export const SHORTEST_ID = 7
const NO_IDS: readonly string[] = []
const PICKED = /^[ \t]*\(?cherry[ -]picked from commit ([0-9a-f]{7,64})\)?[ \t]*$/i
const RELEASING_TITLE = /^(?:(?:feat|fix)!?(?:\(.*\))?|[a-z]+(?:\(.*\))?!)!?: /

/** Groups the entries that are the same change. An entry that has no duplicate is not in the result. */
export function findDuplicates(log: OpenedLog): Map<LogEntry, LogEntry[]> {
  const groups = new Map<LogEntry, LogEntry[]>()
  for (const pair of [...pairsById(log), ...pairsByAuthorship(log), ...pairsByBullets(log)]) {
    const [smaller, larger] = pair
      .map((entry) => groups.get(entry) ?? [entry])
      .sort((a, b) => a.length - b.length)
    if (smaller === larger || pair[0] === pair[1]) continue
    for (const entry of smaller) larger.push(entry)
    for (const entry of [...smaller, ...pair]) groups.set(entry, larger)
  }
  return groups
}

/** The ids in the entry's "cherry picked from commit" lines. A line below a bullet belongs to that bullet. */
export function pickedFrom(entry: LogEntry): readonly string[] {
  if (!entry.message.includes('picked from')) return NO_IDS
  const { body, bullets } = entry
  const end = bullets.length > 0 ? body.findIndex((line) => line.startsWith('* ')) : body.length
  return body.slice(0, end).flatMap((line) => PICKED.exec(line)?.[1].toLowerCase() ?? [])
}

/** The digits that every abbreviation of an id has. */
export function startOf(id: string): string {
  return id.slice(0, SHORTEST_ID)
}

/** Either id may be abbreviated. */
export function mayBeOneId(one: string, other: string): boolean {
  return one.startsWith(other) || other.startsWith(one)
}

/** Whether a cherry-pick's message describes more than the picked commit, as after `squash` in a rebase. */
function holdsMore({ headline, body }: LogEntry): boolean {
  const titles = new Set([headline, ...body].filter((line) => RELEASING_TITLE.test(line)))
  const afterPick = body.slice(body.findLastIndex((line) => PICKED.test(line)))
  return titles.size > 1 || afterPick.some((line) => /^BREAKING[ -]CHANGE/.test(line) || titles.has(line))
}

/** A cherry-pick may name the commit that it copies, and git's squash message names every commit. */
function* pairsById(log: OpenedLog): Generator<Pair> {
  const naming: { id: string; entry: LogEntry }[] = []
  log.all.forEach((entry) => {
    if (entry.squash && entry.id.length >= SHORTEST_ID) naming.push({ id: entry.id, entry })
    const ids = pickedFrom(entry)
    if (ids.length > 0 && (log.isReleased(entry) || !holdsMore(entry))) {
      ids.forEach((id) => naming.push({ id, entry }))
    }
  })
  if (naming.length === 0) return
  const byStart = groupBy(naming, ({ id }) => startOf(id))
  for (const entry of log.all) {
    if (!entry.squash) byStart.get(startOf(entry.id))?.push({ id: entry.id, entry })
  }
  for (const alike of byStart.values()) {
    if (alike.length < 2) continue
    // The last is the commit itself, if it is at hand.
    const candidates = alike.slice(-MOST_COMPARED)
    for (const { id, entry } of alike) {
      const isSame = (named: (typeof alike)[number]): boolean => {
        const areBothListed = [named.entry, entry].every((one) => one.squash && one.id === id)
        return mayBeOneId(named.id, id) && (!areBothListed || named.entry.headline === entry.headline)
      }
      const other = candidates.findLast(isSame)?.entry ?? entry
      if (!entry.id.startsWith(id) && asksForMore(entry, other)) continue
      // When a commit that has bullets is picked, git's line comes below the last bullet, but means the whole commit.
      const areWholeCopies = bulletTitles(entry.whole) === bulletTitles(other.whole)
      yield areWholeCopies ? [entry.whole, other.whole] : [entry, other]
    }
  }
}

/** Whether a cherry-pick was reworded to ask for more than its original, or names it only beside other work. */
function asksForMore(pick: LogEntry, original: LogEntry): boolean {
  const isBreaking = ({ header, message }: LogEntry): boolean =>
    Boolean(header?.isBreaking) || /^BREAKING[ -]CHANGE/m.test(message)
  const isNewFeature = pick.header?.type === 'feat' && original.header && original.header.type !== 'feat'
  return isNewFeature || (isBreaking(pick) && !isBreaking(original))
}

function bulletTitles({ bullets }: LogEntry): string {
  return bullets.map(({ headline }) => headline).join('\n')
}

/** A cherry-pick and a rebase keep the author, the author's date and the message. */
function* pairsByAuthorship(log: OpenedLog): Generator<Pair> {
  const authored = log.all.filter(({ authorDate, parents }) => authorDate && parents.length < 2)
  const textOf = ({ author, message }: LogEntry): string =>
    [author, ...message.split(/\r?\n/).filter((line) => !PICKED.test(line))]
      .join(' ')
      .replace(/\s+/g, ' ')
      .trim()
  for (const ofOneSecond of groupBy(authored, ({ authorDate }) => authorDate).values()) {
    if (ofOneSecond.length < 2) continue
    const ofOneTitle = [...groupBy(ofOneSecond, titleOf).values()].filter((alike) => alike.length > 1).flat()
    for (const alike of groupBy(ofOneTitle, textOf).values()) {
      for (let at = 1; at < alike.length; at++) {
        const [newer, older] = [alike[at - 1], alike[at]]
        // A script can make several such commits in one second. Those follow each other, and have one committer date.
        const isRepeatedByScript = newer.squash
          ? newer.squash === older.squash
          : newer.date === older.date && log.precedes(older, newer)
        if (!isRepeatedByScript) yield [newer, older]
      }
    }
  }
}
