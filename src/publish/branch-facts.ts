import type { History } from '../git/history/commit-graph.js'
import { isInHistory } from '../git/history/first-containing.js'
import type { VersionHistory } from '../version/base.js'
import type { VersionTag } from '../version/tags/version-tags.js'
import { compareVersions, type Version } from '../version/tags/version.js'
import type { BranchFacts, LaterTag } from './tag-facts.js'

/** The commits that the run's branch and the default branch point to on the server. */
export interface BranchTips {
  /** The branch that the run is for. */
  own: { name: string; id: string; isMainline: boolean } | undefined
  defaultId: string | undefined
}

/** The version tags that are higher than the base, lowest first. Only these can be later releases of the commit. */
export function tagsHigherThanBase({ base, tags }: Pick<VersionHistory, 'base' | 'tags'>): VersionTag[] {
  return tags.versions
    .filter(({ version }) => !base || compareVersions(version, base.version) > 0)
    .sort((a, b) => compareVersions(a.version, b.version))
}

export function findBranchFacts(
  history: History,
  versions: VersionHistory,
  planned: Version,
  tips: BranchTips
): BranchFacts {
  const id = history.graph.id(versions.commit)
  const own = isInHistory(history, tips.own?.id, id) ? tips.own : undefined
  const higher = tagsHigherThanBase(versions).filter(({ ref }) => ref.peeled !== id)
  const isPrereleaseOfPlanned = ({ version }: VersionTag): boolean =>
    version.isPrerelease && version.numbers === planned.numbers
  const isFromOwnPrerelease = versions.base !== undefined && isPrereleaseOfPlanned(versions.base)
  const prereleases =
    planned.isPrerelease || isFromOwnPrerelease || own?.isMainline ? [] : higher.filter(isPrereleaseOfPlanned)
  return {
    branch: own?.name,
    isMainline: own?.isMainline ?? (prereleases.length > 0 && isInHistory(history, tips.defaultId, id)),
    laterTags: findLaterTags(history, id, higher, planned, own?.id),
    rivalPrereleases: prereleases
      .filter(({ ref }) => !isInHistory(history, id, ref.peeled))
      .map((tag) => ({ tag, isOnDefaultBranch: isInHistory(history, tips.defaultId, tag.ref.peeled) }))
  }
}

/**
 * The tags of `higher` that have the commit in their history. It stops at the first release on the commit's own branch,
 * because that is enough to show that the commit has been released.
 */
function findLaterTags(
  history: History,
  id: string,
  higher: readonly VersionTag[],
  planned: Version,
  tip: string | undefined
): LaterTag[] {
  // If the commit is its branch's tip, only other branches can have later tags. Those matter only up to the planned
  // version.
  const relevant =
    tip === id ? higher.filter(({ version }) => version.semver.compareMain(planned.semver) <= 0) : higher
  // Ask for all their commits at once, so that one request fetches them.
  history.commitsAmong(relevant.map(({ ref }) => ref.peeled))
  const later: LaterTag[] = []
  for (const tag of relevant) {
    if (!isInHistory(history, tag.ref.peeled, id)) continue
    const isOnBranch = tip === undefined || isInHistory(history, tip, tag.ref.peeled)
    later.push({ tag, isOnBranch })
    if (isOnBranch && !tag.version.isPrerelease) break
  }
  return later
}
