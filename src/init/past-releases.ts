// Which tags were releases, which of them to replay, and what the repository looked like just before each.
import type { BranchTip, PeeledRef } from '../git/formats/ref.js'
import type { PackagePlan } from '../plan/package-plan.js'
import { isAliasOf } from '../version/tags/aliases.js'
import { highestFirst, type VersionTag } from '../version/tags/version-tags.js'
import { compareVersions } from '../version/tags/version.js'
import { groupBy } from '../text/collections.js'

/** When and where a tagged commit was made. */
export interface Moment {
  /** The commit's date, in seconds. */
  date: number
  /** Like `date`, but always higher than that of the commit's ancestors, whatever the clocks said. */
  order: number
  /** The branch whose first-parent line has the commit today, if any has. */
  branch: string | undefined
}

/** The moments of the tagged commits, by their ids. */
export type Timeline = ReadonlyMap<string, Moment>

export interface PastRelease extends VersionTag, Moment {
  packageName: string
  /** Whether the package had no release before, so that there was nothing to go on from. */
  isFirst: boolean
}

/** A package as it stands today. */
export interface ReleasedPackage extends PackagePlan {
  /** The newest is first. */
  releases: PastRelease[]
}

export const MOST_REPLAYED = 50
/** While other packages have releases to show, no package gets more of the places than this. */
export const MOST_FOR_ONE_PACKAGE = 10

/**
 * A package's releases, the newest first. Beside v3.4.2, its other names are no releases: an alias such as v3.4, a second
 * spelling, or a version with a lower major, such as v0.304.2 for Go.
 */
export function listReleases(
  packageName: string,
  tags: readonly VersionTag[],
  timeline: Timeline
): PastRelease[] {
  return [...groupBy(tags, ({ ref }) => ref.peeled)]
    .flatMap(([id, onCommit]) => {
      const moment = timeline.get(id)
      const isRepeat = (tag: VersionTag, at: number): boolean =>
        onCommit.some((other) => isAliasOf(tag, other)) ||
        tag.version.semver.major !== onCommit[0].version.semver.major ||
        (at > 0 && compareVersions(onCommit[at - 1].version, tag.version) === 0)
      const own = onCommit.sort(highestFirst).filter((tag, at) => !isRepeat(tag, at))
      return moment ? own.map((tag) => ({ ...tag, ...moment, packageName })) : []
    })
    .sort((a, b) => b.order - a.order)
    .map((release, at, all) => ({ ...release, isFirst: at === all.length - 1 }))
}

/** Picks the releases to replay from those of all packages, the newest first. */
export function recentReleases(packages: readonly ReleasedPackage[]): PastRelease[] {
  const newestFirst = (a: PastRelease, b: PastRelease): number => b.order - a.order
  const between = (start: number, end: number): PastRelease[] =>
    packages
      .flatMap(({ releases }) => releases.slice(start, end))
      .filter(({ isFirst }) => !isFirst)
      .sort(newestFirst)
  return [...between(0, MOST_FOR_ONE_PACKAGE), ...between(MOST_FOR_ONE_PACKAGE, MOST_REPLAYED)]
    .slice(0, MOST_REPLAYED)
    .sort(newestFirst)
}

/**
 * The refs just before a release. Time decides, not the numbers: v2.0.0 is there for a later v1.7.5. On the release's
 * own commit, lower versions stay, as v2.0.0-rc.1 does for its promotion, and so do other packages' releases. A
 * branch is there only if it had been tagged, and ends at its newest tag of that time.
 */
export function refsBefore(
  release: PastRelease,
  all: readonly PeeledRef[],
  timeline: Timeline,
  packages: readonly ReleasedPackage[]
): { tags: PeeledRef[]; branches: BranchTip[] } {
  const isEarlierOnCommit = (other: PastRelease): boolean =>
    other.ref.peeled === release.ref.peeled &&
    (other.packageName !== release.packageName || compareVersions(other.version, release.version) < 0)
  const kept = new Set(
    packages.flatMap(({ releases }) => releases.filter(isEarlierOnCommit)).map(({ ref }) => ref.name)
  )
  const tips = new Map<string, { name: string; id: string; order: number }>()
  const tags = all.filter(({ name, peeled }) => {
    // A tag whose commit is not at hand lies beyond the end of a shallow checkout, and so is taken to be older.
    const { order = -Infinity, branch } = timeline.get(peeled) ?? {}
    if (order >= release.order) return kept.has(name)
    if (branch && order > (tips.get(branch)?.order ?? -Infinity)) {
      tips.set(branch, { name: branch, id: peeled, order })
    }
    return true
  })
  return { tags, branches: [...tips.values()] }
}
