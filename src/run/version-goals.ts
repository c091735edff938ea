import type { Run } from '../outputs/run.js'
import type { TaggedGoal } from '../source/plan-history.js'
import { highestFirst, type VersionTag } from '../version/tags/version-tags.js'
import { compareVersions } from '../version/tags/version.js'

/** The tagged commits at which the longest of the run's searches will end, the highest first. */
export function versionGoals(
  versionTags: readonly VersionTag[],
  id: string,
  countsCommits: boolean,
  wants: Run['wants']
): TaggedGoal[] {
  if (countsCommits && wants('commit-count')) return []
  const tags = versionTags.toSorted(highestFirst)
  const own = tags.find(({ ref }) => ref.peeled === id)
  const passesPrereleases = wants('numeric', 'notes') || own?.version.isPrerelease === false
  const isBelowOwn = ({ version }: VersionTag): boolean => !own || compareVersions(version, own.version) < 0
  const goals = tags.filter(
    ({ ref, version }) => ref.peeled !== id && !(passesPrereleases && version.isPrerelease)
  )
  // Higher tags than the commit's own probably contain it, so they are a last resort.
  const below = goals.filter(isBelowOwn)
  return (below.length > 0 ? below : goals).map(({ ref, version }) => ({
    id: ref.peeled,
    beginsLine: version.semver.patch === 0
  }))
}
