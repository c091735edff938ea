import type { Commit, History } from '../git/history/commit-graph.js'
import { type BaseOptions, findBase, type VersionHistory } from './base.js'
import { findSuccession } from './prefix/prefix-change.js'
import { type TagReading, withPrefix } from './prefix/tag-reading.js'

/** A project may have changed its prefix more than once, but not this often. */
const MOST_TAKEOVERS = 5

/** Finds the base in the family that is the project's own at the commit. */
export function findVersions(
  history: History,
  commit: Commit,
  byNames: TagReading,
  options: BaseOptions
): Omit<VersionHistory, 'counted'> {
  let reading = byNames
  let found = findBase(history, commit, reading.tags.versions, options)
  let succession = findSuccession(history, commit, reading, found)
  const tried = new Set([reading.rules.prefix])
  while (
    succession?.kind === 'takeover' &&
    !tried.has(succession.prefix?.prefix) &&
    tried.size <= MOST_TAKEOVERS
  ) {
    const next = withPrefix(reading, succession.prefix)
    tried.add(next.rules.prefix)
    const theirs = findBase(history, commit, next.tags.versions, options)
    if (!theirs.base) break
    ;[reading, found] = [next, theirs]
    succession = findSuccession(history, commit, reading, found)
  }
  const isOnBase = found.base?.ref.peeled === history.graph.id(commit)
  return {
    ...reading,
    ...found,
    commit,
    isOnBase,
    living: succession?.kind === 'unclear' ? succession.living : []
  }
}
