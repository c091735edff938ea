import type { Commit } from '../git/history/commit-graph.js'
import type { Scopes } from '../options/settings.js'
import type { Searchable } from '../source/source.js'
import { printable, quote } from '../text/printable.js'
import { releasesAskedBy } from './classify.js'
import { LogEntry } from './log-entry.js'

/** Who a `Release-As` line is for: this package, another one, or (`open`) all that the commit touches. */
type Owner = 'own' | 'other' | 'open'

/** Release bots use these scopes, and mean no package by them. */
const GENERAL_SCOPE = /^(release|releases|version|main|master|trunk)$/

/**
 * Finds the `Release-As` lines that belong to this package. `entries` replaces some commits' entries: it adds an empty
 * commit such as `chore(api): release`, and takes another package's line out of a commit that touches this one too.
 * `unclaimed` has a warning for each empty commit that names no package.
 */
export function claimReleaseAs(
  source: Searchable,
  range: readonly Commit[],
  entryOf: (commit: Commit) => LogEntry,
  own: ReadonlySet<Commit>,
  scopes: Scopes
): { entries: Map<Commit, LogEntry>; unclaimed: string[] } {
  const { graph, reader } = source
  const entries = new Map<Commit, LogEntry>()
  const unclaimed: string[] = []
  for (const commit of range) {
    const entry = entryOf(commit)
    if (releasesAskedBy(entry, () => false).length === 0) continue
    const owner = ownerOf(entry.header?.scope ?? '', scopes)
    const parent = graph.parents(commit).at(0)
    const isEmpty =
      entry.parents.length === 1 &&
      graph.has(parent as Commit) &&
      reader.commit(entry.parents[0]).tree === reader.commit(entry.id).tree
    if (owner === 'own' || (owner === 'open' && isEmpty && !scopes.all)) entries.set(commit, entry)
    // Without `packages` the other packages' names are unknown, so a commit that touches this one keeps its line.
    else if (own.has(commit) && scopes.all && (owner === 'other' || isEmpty)) {
      entries.set(commit, new LogEntry({ ...entry, message: withoutReleaseAs(entry.message) }))
    }
    if (owner === 'open' && isEmpty && scopes.all) {
      unclaimed.push(
        `Release-As in the empty commit ${entry.id.slice(0, 7)} ${quote(entry.headline)} is ignored, as it names no package. Give a new commit a package's name as its scope, as in chore(${printable([...scopes.all][0])}): release.`
      )
    }
  }
  return { entries, unclaimed }
}

function ownerOf(scope: string, { own, all }: Scopes): Owner {
  const names = scope
    .toLowerCase()
    .split(/[\s,]+/)
    .filter(Boolean)
  if (names.some((name) => own.includes(name))) return 'own'
  if (all) return names.some((name) => all.has(name)) ? 'other' : 'open'
  return names.every((name) => GENERAL_SCOPE.test(name)) ? 'open' : 'other'
}

function withoutReleaseAs(message: string): string {
  return message.replace(/(?<=^|\n)[^\S\n]*release-as:[^\n]*/gi, '')
}
