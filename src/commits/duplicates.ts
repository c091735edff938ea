// A cherry-pick or a rebase copies a change into a second commit, its twin. The change must count once.
import type { Identity } from '../git/formats/identity.js'
import type { LoggedCommit } from './log-entry.js'

export interface AuthoredCommit extends LoggedCommit {
  author: Pick<Identity, 'name' | 'email' | 'date'>
  /** The committer's date. */
  date: number
}

const PICKED = /(?<=^|\n)[ \t]*\(?cherry[ -]picked from commit ([0-9a-f]{7,64})\)?[ \t]*\r?(?=\n|$)/gi
const REVERTED = /(?<=^|\n)This reverts commit ([0-9a-f]{7,64})/gi
const SHORTEST_ID = 7

/** A set of commits that can be asked for a commit's twins. */
class DuplicateIndex {
  private readonly byAuthorship = new Map<string, AuthoredCommit>()
  private readonly byIdStart = new Map<string, { id: string; commit: AuthoredCommit }[]>()

  constructor(private readonly leadsTo: (commit: AuthoredCommit, ancestor: AuthoredCommit) => boolean) {}

  add(commit: AuthoredCommit): void {
    this.byAuthorship.set(authorshipOf(commit), commit)
    for (const id of idsOf(commit)) append(this.byIdStart, id.slice(0, SHORTEST_ID), { id, commit })
  }

  originalOf(commit: AuthoredCommit): AuthoredCommit | undefined {
    const named = idsOf(commit).flatMap((id) =>
      (this.byIdStart.get(id.slice(0, SHORTEST_ID)) ?? [])
        .filter((other) => other.id.startsWith(id) || id.startsWith(other.id))
        .slice(0, 1)
    )
    const alike = this.byAuthorship.get(authorshipOf(commit))
    // A script may make like commits within one second. A true copy has another committer's date, or is on another branch.
    const isCopy =
      alike &&
      (alike.date !== commit.date || !(commit.parents.includes(alike.id) || this.leadsTo(commit, alike)))
    return named.at(0)?.commit ?? (isCopy ? alike : undefined)
  }
}

function append<Item>(groups: Map<string, Item[]>, key: string, item: Item): void {
  if (!groups.get(key)?.push(item)) groups.set(key, [item])
}

function authorshipOf({ author, message }: AuthoredCommit): string {
  return JSON.stringify([author.email, author.name, author.date, message.replace(PICKED, '').trim()])
}

export function pickedFrom({ message }: LoggedCommit): string[] {
  return [...message.matchAll(PICKED)].map(([, origin]) => origin.toLowerCase())
}

function idsOf(commit: AuthoredCommit): string[] {
  return [commit.id, ...pickedFrom(commit)]
}

/**
 * The ids of the commits whose twin is released, or comes earlier in the range. Both lists are newest first. A change
 * that has been reverted is new when it is picked again.
 */
export function findDuplicates(
  range: readonly AuthoredCommit[],
  released: readonly AuthoredCommit[],
  isAncestor: (id: string, of: string) => boolean
): Set<string> {
  const reverted = new Set(
    [...range, ...released].flatMap(({ message }) =>
      [...message.matchAll(REVERTED)].map(([, id]) => id.slice(0, SHORTEST_ID).toLowerCase())
    )
  )
  const index = new DuplicateIndex((commit, ancestor) => isAncestor(ancestor.id, commit.id))
  const remember = (commit: AuthoredCommit): void => {
    if (!reverted.has(commit.id.slice(0, SHORTEST_ID))) index.add(commit)
  }
  released.toReversed().forEach(remember)
  const duplicates = new Set<string>()
  for (const commit of range.toReversed()) {
    if (index.originalOf(commit)) duplicates.add(commit.id)
    else remember(commit)
  }
  return duplicates
}
