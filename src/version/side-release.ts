import { type Commit, type History, isPresentCommit } from '../git/history/commit-graph.js'
import type { VersionHistory } from './base.js'
import { commitOf, isEarlier, isReachable, tagsOnCommits } from './search-tags.js'
import { compareMinors, highestFirst, isHigher, type VersionTag } from './tags/version-tags.js'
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
  const highestToLowest = tagsOnCommits(history, releases.toSorted(highestFirst))
  const found = highestToLowest.find((tag) => isEarlier(graph, tag, commit))
  return found && !isReachable(graph, found, commit) ? found : undefined
}

/**
 * Guesses whether one of the releases is older than the commit, without fetching them all. Lower versions are usually
 * older. So of v1.2.4, v1.2.5, v1.3.0 and v1.4.0, it tries the lowest (v1.2.4), the lowest with another minor or major
 * (v1.3.0), and any whose commit is already available locally.
 */
export function seemsAnyEarlier(history: History, releases: readonly VersionTag[], commit: Commit): boolean {
  const { graph } = history
  const sorted = releases.toSorted(highestFirst)
  const lowest = sorted[sorted.length - 1]
  const nextLine = sorted.findLast((tag) => compareMinors(tag, lowest) !== 0)
  const likely = sorted.filter(
    (tag) => tag === lowest || tag === nextLine || isPresentCommit(graph, commitOf(graph, tag))
  )
  return tagsOnCommits(history, likely).some((tag) => isEarlier(graph, tag, commit))
}
