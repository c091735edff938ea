// A cherry-pick or a rebase copies a change into a second commit, a duplicate. The change must count only once.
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

/** A set of commits in which the original of a duplicate can be looked up. */
class DuplicateIndex {
  private readonly byAuthorship = new Map<string, AuthoredCommit>()
  private readonly byIdStart = new Map<string, { id: string; commit: AuthoredCommit }[]>()

  constructor(private readonly hasAncestor: (commit: AuthoredCommit, ancestor: AuthoredCommit) => boolean) {}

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
    // The same author, author date and message usually mean a copy, but a script can make several such commits in one
    // second. So it is a copy only if the committer date differs, or if the other commit is not its ancestor.
    const isCopy =
      alike &&
      (alike.date !== commit.date || !(commit.parents.includes(alike.id) || this.hasAncestor(commit, alike)))
    return named.at(0)?.commit ?? (isCopy ? alike : undefined)
  }
}

function append<Item>(groups: Map<string, Item[]>, key: string, item: Item): void {
  if (!groups.get(key)?.push(item)) groups.set(key, [item])
}

function authorshipOf({ author, message }: AuthoredCommit): string {
  return JSON.stringify([author.email, author.name, author.date, message.replace(PICKED, '').trim()])
}

/** The ids in the message's "cherry picked from commit" lines. */
export function pickedFrom({ message }: LoggedCommit): string[] {
  return [...message.matchAll(PICKED)].map(([, origin]) => origin.toLowerCase())
}

function idsOf(commit: AuthoredCommit): string[] {
  return [commit.id, ...pickedFrom(commit)]
}

/**
 * The ids of the commits in `range` that duplicate a released commit, or an earlier one in the range. Both lists are
 * newest first. If a commit was reverted, picking it again is a new change and not a duplicate.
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
