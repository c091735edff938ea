// Which of the remedies in a warning about the base the past releases support.
import type { CommitGraph } from '../git/history/commit-graph.js'
import type { PackagePlan } from '../plan/package-plan.js'
import { explainAmbiguity } from '../version/explain-ambiguity.js'
import type { VersionTag } from '../version/tags/version-tags.js'
import { compareVersions } from '../version/tags/version.js'
import type { DraftSetting } from './draft.js'
import type { PastRelease } from './past-releases.js'
import { followsBase, isClearlyMore, type Replayed } from './replay-report.js'

/** What came of one remedy. */
export interface Trial {
  remedy: DraftSetting
  endsWarning: boolean
  /** The package's releases, which depend on the remedy if that selects tags. */
  releases: readonly Pick<PastRelease, 'order'>[]
  results: readonly Replayed[]
}

const MOST_SEARCHED = 100
/** `exclude` is not among these, as no replay can tell that a tag was a mistake. */
const REMEDY = /`(base|first-parent|prefix|match): '?([^`]*?)'?`/g

/** The warnings about a package's base, with each remedy spelled as in the settings file. */
export function warningsOf(graph: CommitGraph, { ambiguities, versions, settings }: PackagePlan): string[] {
  return ambiguities.map((ambiguity) =>
    explainAmbiguity(graph, ambiguity, versions, settings.rules).replace(/`--([a-z-]+)=/g, '`$1: ')
  )
}

/** The settings that the package's first warning offers. */
export function remediesFor(graph: CommitGraph, pkg: PackagePlan): DraftSetting[] {
  const warning = warningsOf(graph, pkg).at(0) ?? ''
  return [...warning.matchAll(REMEDY)].map(([, key, value]) => ({ key, value, packageName: pkg.name }))
}

function selectsTags({ key }: DraftSetting): boolean {
  return key === 'prefix' || key === 'match'
}

/**
 * The releases by which to judge a remedy. A maintenance release is left out: it follows a lower base whatever the
 * setting should be on `branch`, where the warning is.
 */
export function evidenceFor(releases: readonly PastRelease[], branch: string | undefined): PastRelease[] {
  const isOnMainLine = (release: PastRelease, at: number): boolean =>
    (branch !== undefined && release.branch === branch) ||
    releases.slice(at + 1).every(({ version }) => compareVersions(version, release.version) < 0)
  return releases
    .slice(0, MOST_SEARCHED)
    .filter((release, at) => !release.isFirst && isOnMainLine(release, at))
}

/** A project may skip numbers, as from 7.2.5 to 7.4.0. Its base is right all the same if no release lies between. */
function hasRightBase(replayed: Replayed): boolean {
  const { release, planned } = replayed
  const base = planned?.versions.unreleased.base?.version
  if (!base || compareVersions(base, release.version) >= 0) return false
  const isBetween = ({ version }: VersionTag): boolean =>
    !version.isPrerelease &&
    compareVersions(base, version) < 0 &&
    compareVersions(version, release.version) < 0
  return followsBase(replayed) || !planned.versions.tags.versions.some(isBetween)
}

/** The remedy that ends the warning, and under which clearly more releases follow from their base than under any other. */
export function chooseRemedy(trials: readonly Trial[]): DraftSetting | undefined {
  // Two prefixes each explain their own tags. What tells them apart is the time since both have been in use.
  const since = trials.some(({ remedy }) => selectsTags(remedy))
    ? Math.max(...trials.map(({ releases }) => releases.at(-1)?.order ?? -Infinity))
    : -Infinity
  const scored = trials.map((trial) => {
    const results = trial.results.filter(({ release }) => release.order >= since)
    return {
      ...trial,
      tried: results.length,
      count: results.filter(selectsTags(trial.remedy) ? followsBase : hasRightBase).length
    }
  })
  const best = scored.sort((a, b) => b.count - a.count).at(0)
  if (!best?.endsWarning || best.count * 2 <= best.tried) return undefined
  const { remedy, count, tried } = best
  const others = scored.slice(1)
  // If both prefixes are in use, the busier may well be a helper's. Only bare tags such as v1.2.3 are surely the project's.
  if (remedy.key === 'prefix' && others.some((other) => other.tried > 0)) return undefined
  const second = others.at(0)
  const next = second?.count ?? 0
  // A young project has few releases to show. There it is enough that one remedy fits all, and no other more than half.
  const isOnlyFit = !selectsTags(remedy) && count === tried && next * 2 <= count
  if (!isOnlyFit && !isClearlyMore(count, next, tried)) return undefined
  const otherwise = second
    ? `, and with \`${second.remedy.key}: ${String(second.remedy.value)}\` ${next}`
    : ''
  const why = `Without this, runs warn that the base is ambiguous. With it, ${count} of ${tried} recent releases follow from their base${otherwise}.`
  return { ...remedy, why }
}
