import type { Commit, History } from '../git/history/commit-graph.js'
import { type BaseOptions, findBase, type VersionHistory } from './base.js'
import { findPrefixChange } from './prefix/prefix-change.js'
import { type TagReading, withPrefix } from './prefix/tag-reading.js'
import { acceptLine, type ReleaseLine } from './release-line.js'

/** The most changes of prefix that are followed. A project may have made several, but hardly more than this. */
const MOST_PREFIX_CHANGES = 5

type Found = Omit<VersionHistory, 'counted' | 'otherLines' | 'unreleased'>

/** Finds the base and the run's release line. The line that is `named` counts only if the commit's own history agrees with it. */
export function findVersions(
  history: History,
  commit: Commit,
  byNames: TagReading,
  options: BaseOptions,
  named: ReleaseLine | undefined
): Found {
  if (!named) return findWithPrefix(history, commit, byNames, options)
  const reachable = findWithPrefix(history, commit, byNames, { ...options, base: 'reachable' })
  const line = acceptLine(named, reachable.base, reachable.tags.versions)
  return options.base === 'reachable'
    ? { ...reachable, line }
    : findWithPrefix(history, commit, byNames, { ...options, line })
}

/**
 * Finds the base among the tags with the prefix that the project used at this commit. It starts with `byNames`, the
 * prefix that the tags' names suggest, and switches whenever the history shows that the project changed its prefix.
 */
function findWithPrefix(history: History, commit: Commit, byNames: TagReading, options: BaseOptions): Found {
  let reading = byNames
  let found = findBase(history, commit, reading.tags.versions, options)
  let change = findPrefixChange(history, commit, reading, found)
  const tried = new Set([reading.rules.prefix])
  while (
    change?.kind === 'changed' &&
    !tried.has(change.prefix?.prefix) &&
    tried.size <= MOST_PREFIX_CHANGES
  ) {
    const next = withPrefix(reading, change.prefix)
    tried.add(next.rules.prefix)
    const foundWithNext = findBase(history, commit, next.tags.versions, options)
    if (!foundWithNext.base) break
    reading = next
    found = foundWithNext
    change = findPrefixChange(history, commit, reading, found)
  }
  const isOnBase = found.base?.ref.peeled === history.graph.id(commit)
  return {
    ...reading,
    ...found,
    commit,
    isOnBase,
    line: options.line,
    activePrefixes: change?.kind === 'unclear' ? change.activePrefixes : []
  }
}
