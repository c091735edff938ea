import { type Commit, type CommitGraph, type History, isHeldCommit } from '../git/history/commit-graph.js'
import { firstContaining } from '../git/history/first-containing.js'
import type { VersionHistory } from './base.js'
import { highestEarlier } from './search-tags.js'
import { highestFirst, type VersionTag } from './tags/version-tags.js'
import { compareVersions, isDate } from './tags/version.js'

/** The releases above the base, on any branch. A date does not outrank a number. In a project with no release yet, pre-releases count. */
export function releasesAboveBase({ base, tags, isOnBase }: VersionHistory): VersionTag[] {
  const outranksBase = ({ prefix, version }: VersionTag): boolean =>
    !base ||
    (prefix === base.prefix &&
      compareVersions(version, base.version) > 0 &&
      (!isDate(version) || isDate(base.version)))
  const releases = tags.versions.filter(({ version }) => !version.isPrerelease)
  return isOnBase ? [] : (releases.length > 0 ? releases : tags.versions).filter(outranksBase)
}

/** The highest of the releases that is older than the commit, if it is not in the commit's history. */
export function findSideRelease(
  history: History,
  commit: Commit,
  releases: readonly VersionTag[]
): VersionTag | undefined {
  const { graph } = history
  const found = highestEarlier(history, releases, commit, { firstBatch: releases.length })
  return found && firstContaining(graph, [commit], graph.commit(found.ref.peeled)) === undefined
    ? found
    : undefined
}

/**
 * Of the releases above the base, those that may well be older than the commit: the next of the base's line, the first of
 * the next line, and any whose commit is at hand. Dates rise with numbers, so this spares a fetch of all later tags.
 */
export function likelySideReleases(graph: CommitGraph, releases: readonly VersionTag[]): VersionTag[] {
  const rising = releases.toSorted(highestFirst).reverse()
  const lineOf = ({ version: { semver } }: VersionTag): string => `${semver.major}.${semver.minor}`
  const nextLine = rising.find((tag) => lineOf(tag) !== lineOf(rising[0]))
  return rising.filter(
    (tag, at) => at === 0 || tag === nextLine || isHeldCommit(graph, graph.commit(tag.ref.peeled))
  )
}
