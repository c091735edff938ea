import { type Commit, type CommitGraph, type History, isPresentCommit } from '../git/history/commit-graph.js'
import { firstContaining } from '../git/history/first-containing.js'
import type { VersionHistory } from './base.js'
import { highestEarlier } from './search-tags.js'
import { highestFirst, isHigher, type VersionTag } from './tags/version-tags.js'
import { isDate } from './tags/version.js'

/**
 * The releases on any branch that are higher than the base; none if the base is on the commit itself. A date such as
 * 2025.11.5 does not count as higher than a base such as 1.2.3. If the project has no release yet, its pre-releases
 * count instead.
 */
export function releasesHigherThanBase({ unreleased, tags, isOnBase }: VersionHistory): VersionTag[] {
  const { base } = unreleased
  const outranksBase = (tag: VersionTag): boolean =>
    !base ||
    (tag.prefix === base.prefix && isHigher(tag, base) && (!isDate(tag.version) || isDate(base.version)))
  const releases = tags.versions.filter(({ version }) => !version.isPrerelease)
  return isOnBase ? [] : (releases.length > 0 ? releases : tags.versions).filter(outranksBase)
}

/** Takes the highest of the releases that is older than the commit, and returns it if it is on another branch. */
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
 * Picks the releases that are most likely to be older than the commit, so that the others need not be fetched. Lower
 * versions are usually older. So of v1.2.4, v1.2.5, v1.3.0 and v1.4.0, it picks the lowest (v1.2.4), the lowest with
 * another minor or major (v1.3.0), and any whose commit is already available locally.
 */
export function likelySideReleases(graph: CommitGraph, releases: readonly VersionTag[]): VersionTag[] {
  const rising = releases.toSorted(highestFirst).reverse()
  const lineOf = ({ version: { semver } }: VersionTag): string => `${semver.major}.${semver.minor}`
  const nextLine = rising.find((tag) => lineOf(tag) !== lineOf(rising[0]))
  return rising.filter(
    (tag, at) => at === 0 || tag === nextLine || isPresentCommit(graph, graph.commit(tag.ref.peeled))
  )
}
