// What a run tells the source in advance, so that it fetches in few round trips. None of it changes an answer.
import type { Commit } from '../git/history/commit-graph.js'
import type { VersionOptions } from '../options/options.js'
import { neededFirst } from '../options/package-layout.js'
import type { Reporter } from '../outputs/read-description.js'
import type { Planner } from '../plan/read-plan.js'
import type { SourceNeeds } from '../source/connect-source.js'
import type { TaggedGoal } from '../source/plan-history.js'
import { readBase } from '../version/read-base.js'
import { LINE_NAME_STARTS } from '../version/release-line.js'
import { highestFirst, type VersionTag } from '../version/tags/version-tags.js'
import { compareVersions } from '../version/tags/version.js'

/** What the first requests should bring, before the settings file is known. */
export function sourceNeeds(given: VersionOptions, wants: Reporter['wants']): SourceNeeds {
  return {
    revisions: given.commitIsh ? [given.commitIsh] : [],
    branches: given.all ?? false,
    branchStarts: given.releaseLine === false ? [] : LINE_NAME_STARTS,
    publishes: given.createTag,
    rootTree: given.config !== false,
    history: wants('previous-tag') && !given.checkoutRefs
  }
}

export async function prepareFetching(run: Reporter & Planner): Promise<void> {
  const { source, target, tags, project, wants } = run
  const { options, rules } = project.settings
  if (project.isMonorepo) {
    // Each package's search ends at a tag of its own, so no single tag is worth fetching towards.
    source.fetcher.disableHints()
    if (source.remote) await fetchTreesForAll(run)
  } else {
    const findGoals = (): TaggedGoal[] =>
      versionGoals(tags.read(rules).tags.versions, target.id, options.countCommits, wants)
    source.fetcher.hintGoals(target.commit, findGoals)
  }
}

/** Asks for all packages' trees together, where each on its own would make a request. */
async function fetchTreesForAll({ source, target, tags, project }: Reporter & Planner): Promise<void> {
  const { graph } = source
  const commits = new Set<Commit>()
  for (const { settings } of neededFirst(project.packages).filter((pkg) => pkg.settings.filter)) {
    const { range } = await readBase(source, target, tags, { ...settings, filter: undefined })
    for (const commit of range) commits.add(commit)
  }
  const parents = [...commits].flatMap((child) => graph.parents(child).filter((parent) => graph.has(parent)))
  await source.trees.ofCommits([...new Set([...commits, ...parents])])
}

/** The tagged commits at which the longest of the run's searches may end, the highest version first. */
function versionGoals(
  versionTags: readonly VersionTag[],
  id: string,
  countsCommits: boolean,
  wants: Reporter['wants']
): TaggedGoal[] {
  if (countsCommits && wants('commit-count')) return []
  const tags = versionTags.toSorted(highestFirst)
  const own = tags.find(({ ref }) => ref.peeled === id)
  const passesPrereleases = wants('numeric', 'notes') || own?.version.isPrerelease === false
  const isLowerThanOwn = ({ version }: VersionTag): boolean =>
    !own || compareVersions(version, own.version) < 0
  const goals = tags.filter(
    ({ ref, version }) => ref.peeled !== id && !(passesPrereleases && version.isPrerelease)
  )
  // Higher tags than the commit's own probably contain it, so they are a last resort.
  const lower = goals.filter(isLowerThanOwn)
  return (lower.length > 0 ? lower : goals).map(({ ref, version }) => ({
    id: ref.peeled,
    beginsLine: version.semver.patch === 0
  }))
}
