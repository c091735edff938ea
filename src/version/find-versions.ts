import type { Commit, History } from '../git/history/commit-graph.js'
import { type BaseOptions, findBase, type VersionHistory } from './base.js'
import { findPrefixChange } from './prefix/prefix-change.js'
import { type TagReading, withPrefix } from './prefix/tag-reading.js'

/** A project may have changed its prefix more than once, but not this often. */
const MOST_PREFIX_CHANGES = 5

/** Finds the base in the family that is the project's own at the commit. */
export function findVersions(
  history: History,
  commit: Commit,
  byNames: TagReading,
  options: BaseOptions
): Omit<VersionHistory, 'counted'> {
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
    const theirs = findBase(history, commit, next.tags.versions, options)
    if (!theirs.base) break
    ;[reading, found] = [next, theirs]
    change = findPrefixChange(history, commit, reading, found)
  }
  const isOnBase = found.base?.ref.peeled === history.graph.id(commit)
  return {
    ...reading,
    ...found,
    commit,
    isOnBase,
    activePrefixes: change?.kind === 'unclear' ? change.activePrefixes : []
  }
}
