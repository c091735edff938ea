import type { History } from '../git/history/commit-graph.js'
import { isInHistory } from '../git/history/first-containing.js'
import type { ReleasePlan } from '../plan/release-plan.js'
import type { VersionHistory } from '../version/base.js'
import { compareToLine } from '../version/release-line.js'
import type { VersionTag } from '../version/tags/version-tags.js'
import { compareVersions, type Version } from '../version/tags/version.js'
import type { BranchFacts, Claim, LaterTag } from './tag-facts.js'

/** The commits that the run's branch and the default branch point to on the server. */
export interface BranchTips {
  /** The branch that the run is for. */
  own: { id: string; isMainline: boolean } | undefined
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
  plan: ReleasePlan,
  tips: BranchTips
): BranchFacts {
  const id = history.graph.id(versions.commit)
  const own = isInHistory(history, tips.own?.id, id) ? tips.own : undefined
  const higher = tagsHigherThanBase(versions).filter(({ ref }) => ref.peeled !== id)
  const laterTags = findLaterTags(history, id, higher, plan.next, own?.id)
  // The main branch may release any number that is free, and so may a branch for which a person has named it.
  if (own?.isMainline || plan.next.isPrerelease || plan.isChosen) return { laterTags }
  const claim = findClaim(history, versions, plan, higher, tips.defaultId)
  return claim && (own ?? !isInHistory(history, tips.defaultId, id)) ? { laterTags, claim } : { laterTags }
}

/** Finds out whether the planned release belongs to another branch's line. */
function findClaim(
  history: History,
  { commit, line, unreleased: { base } }: VersionHistory,
  { next, from, passedLine }: ReleasePlan,
  higher: readonly VersionTag[],
  defaultId: string | undefined
): Claim | undefined {
  const isOurs = ({ ref }: VersionTag): boolean => isInHistory(history, history.graph.id(commit), ref.peeled)
  const isOnDefault = ({ ref }: VersionTag): boolean => isInHistory(history, defaultId, ref.peeled)
  if (!line && passedLine) return { kind: 'other-line', tag: passedLine.newest.name }
  if (!line && base && !isOurs(base) && isOnDefault(base)) return { kind: 'lacks-base', tag: base.name }
  if (from.numbers === next.numbers) return undefined

  // The default branch's v2.3.2-beta.0 keeps 2.3.2 for it until it has gone on, say to v3.0.0-beta.0. Any other
  // branch's pre-release may be a mere preview, so it keeps only the first version of a line.
  const hasGoneOn = (): boolean =>
    higher.some((tag) => tag.version.semver.compareMain(next.semver) > 0 && isOnDefault(tag))
  const beginsLine = compareToLine(from, [next.semver.major, next.semver.minor]) !== 0
  const reserving = higher
    .filter((tag) => tag.version.isPrerelease && tag.version.numbers === next.numbers && !isOurs(tag))
    .find((tag) => (isOnDefault(tag) ? !hasGoneOn() : beginsLine))
  return reserving && { kind: 'reserved', tag: reserving.name }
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
