import type { History } from '../git/history/commit-graph.js'
import { isInHistory } from '../git/history/first-containing.js'
import type { VersionHistory } from '../version/base.js'
import type { VersionTag } from '../version/tags/version-tags.js'
import { compareVersions, type Version } from '../version/tags/version.js'
import type { BranchFacts, LaterTag } from './tag-facts.js'

/** What the server lists of the run's branch and of its default branch. */
export interface BranchTips {
  /** The branch that the run says it is about. */
  own: { name: string; id: string; isMainline: boolean } | undefined
  defaultId: string | undefined
}

/** The version tags that may be later than the commit, the lowest first. Only those above the base can be. */
export function tagsAboveBase({ base, tags }: Pick<VersionHistory, 'base' | 'tags'>): VersionTag[] {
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
  const above = tagsAboveBase(versions).filter(({ ref }) => ref.peeled !== id)
  const isPrereleaseOfPlanned = ({ version }: VersionTag): boolean =>
    version.isPrerelease && version.numbers === planned.numbers
  const isFromOwnPrerelease = versions.base !== undefined && isPrereleaseOfPlanned(versions.base)
  const prereleases =
    planned.isPrerelease || isFromOwnPrerelease || own?.isMainline ? [] : above.filter(isPrereleaseOfPlanned)
  return {
    branch: own?.name,
    isMainline: own?.isMainline ?? (prereleases.length > 0 && isInHistory(history, tips.defaultId, id)),
    laterTags: findLaterTags(history, id, above, planned, own?.id),
    rivalPrereleases: prereleases
      .filter(({ ref }) => !isInHistory(history, id, ref.peeled))
      .map((tag) => ({ tag, isOnDefaultBranch: isInHistory(history, tips.defaultId, tag.ref.peeled) }))
  }
}

/** Stops at the first release of the commit's own branch, which settles the matter. */
function findLaterTags(
  history: History,
  id: string,
  above: readonly VersionTag[],
  planned: Version,
  tip: string | undefined
): LaterTag[] {
  // At the branch's tip, no tag of the branch is later. Of other branches' tags, only those up to the planned release matter.
  const relevant =
    tip === id ? above.filter(({ version }) => version.semver.compareMain(planned.semver) <= 0) : above
  // One request then brings all their commits.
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
