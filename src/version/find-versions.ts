import type { Commit, History } from '../git/history/commit-graph.js'
import { type BaseAndRange, type BaseOptions, findBase, type VersionHistory } from './base.js'
import { findPrefixChange } from './prefix/prefix-change.js'
import { type TagReading, withAlias, withPrefix } from './prefix/tag-reading.js'
import { acceptLine, type ReleaseLine } from './release-line.js'
import { isMovedAlias } from './stray-tags.js'
import { releasesLowerThan } from './tags/version-tags.js'

/** The most changes of prefix that are followed. A project may have made several, but hardly more than this. */
const MOST_PREFIX_CHANGES = 5

type Found = Omit<VersionHistory, 'counted' | 'otherLines' | 'unreleased'>

/** Finds the base and the run's release line. A base such as `v2.0` that proves to be a moved alias is passed over. */
export function findVersions(
  history: History,
  commit: Commit,
  byNames: TagReading,
  options: BaseOptions,
  named: ReleaseLine | undefined
): Found {
  const search = (reading: TagReading): Found => {
    if (!named) return findWithPrefix(history, commit, reading, options)
    // The line that is `named` counts only if the commit's own history agrees with it.
    const reachable = findWithPrefix(history, commit, reading, { ...options, base: 'reachable' })
    const line = acceptLine(named, reachable.base, reachable.tags.versions)
    if (options.base === 'reachable') return { ...reachable, line }
    return findWithPrefix(history, commit, reading, { ...options, line })
  }
  for (let reading = byNames; ;) {
    const found = search(reading)
    if (!found.base || !isMovedAlias(history, found.base, found.tags.versions)) return found
    reading = withAlias(reading, found.base)
  }
}

/**
 * Finds the base among the tags with the prefix that the project used at this commit. It starts with `byNames`, the
 * prefix that the tags' names suggest, and switches whenever the history shows that the project changed its prefix.
 */
function findWithPrefix(history: History, commit: Commit, byNames: TagReading, options: BaseOptions): Found {
  const search = (reading: TagReading): TagReading & BaseAndRange => ({
    ...reading,
    ...findBase(history, commit, reading.tags.versions, options)
  })
  const tried = new Set<string | undefined>()
  for (let found = search(byNames); ;) {
    tried.add(found.rules.prefix)
    const change = findPrefixChange(history, commit, found)
    const isToFollow =
      change?.kind === 'changed' && !tried.has(change.prefix?.prefix) && tried.size <= MOST_PREFIX_CHANGES
    const next = isToFollow ? search(withPrefix(found, change.prefix)) : undefined
    if (!next?.base) {
      const isOnBase = found.base?.ref.peeled === history.graph.id(commit)
      const activePrefixes = change?.kind === 'unclear' ? change.activePrefixes : []
      return { ...found, commit, isOnBase, line: options.line, activePrefixes }
    }
    found = next
  }
}

/**
 * The commits to fetch in order to learn whether tags such as `2.0b` are betas or later releases. Old tags cannot
 * affect the result, so those that are lower than the second release before the base are skipped.
 */
export function idsToSettle({ rules, tags, base }: Found): string[] {
  const unsettled = rules.letterReleases?.unsettled
  if (!unsettled?.size) return []
  const floor = base && releasesLowerThan(tags.versions, base).at(1)?.version.semver
  return tags.versions.flatMap(({ name, version }) =>
    !floor || version.semver.compareMain(floor) >= 0 ? (unsettled.get(name) ?? []) : []
  )
}
