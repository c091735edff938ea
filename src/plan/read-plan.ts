import type { PackageLog } from '../commits/changes.js'
import { type BranchTip, tagName, TAGS } from '../git/formats/ref.js'
import { presentHistory } from '../git/history/commit-graph.js'
import { isInHistory } from '../git/history/first-containing.js'
import { landingCommit } from '../git/history/landing-commit.js'
import { Missing } from '../git/history/missing.js'
import type { Package } from '../options/packages.js'
import { readsOtherBranches, type Settings } from '../options/settings.js'
import type { Source } from '../source/source.js'
import type { Target } from '../source/target.js'
import type { UnmergedCommit } from '../source/unmerged.js'
import { quote } from '../text/printable.js'
import { withSiblings } from '../version/ambiguities.js'
import { isBaseMerged, type VersionHistory } from '../version/base.js'
import { isByCalendar } from '../version/bump.js'
import { adviceForPackage } from '../version/explain-ambiguity.js'
import { readAmbiguities } from '../version/read-ambiguities.js'
import { findMovedPaths } from '../version/read-moved-paths.js'
import type { TagReader } from '../version/read-tags.js'
import { compareToLine, numbersInName } from '../version/release-line.js'
import { commitOf, dateOf, tagsOnCommits } from '../version/search-tags.js'
import type { VersionTag } from '../version/tags/version-tags.js'
import type { Log } from './bump-from-log.js'
import { releasedWithin } from './dependencies.js'
import { checkLabel } from './next-prerelease.js'
import { asNeeded, type PackagePlan, type Plans } from './package-plan.js'
import { type PlanFacts, type PlanOptions, planRelease, type ReleasePlan } from './release-plan.js'
import { explainTaken, findTaken, isOnLaterCommit, remedyForTaken, tagContaining } from './taken-tag.js'

/** What a run gives to the steps that plan, so that they can plan a package again once the tags have changed. */
export interface Planner {
  source: Source
  target: Target
  tags: TagReader
  planPackage(pkg: Package, others: Plans): Promise<PackagePlan>
}

/** Works out a package's next release from its base and its changes, and looks for reasons to distrust the base. */
export async function readPlan(
  { source, target, tags }: Planner,
  pkg: Package,
  versions: VersionHistory,
  log: PackageLog | undefined,
  others: Plans
): Promise<PackagePlan> {
  const { name, needs, settings } = pkg
  const { options, rules, filter } = settings
  // `bump: release` ignores the label, and tags that are not known may use it.
  if (options.prerelease && options.bump !== 'release' && !source.mayLackTags) {
    checkLabel(options.prerelease, () => source.refs.list(TAGS))
  }
  const needed = needs.map((other) => asNeeded(others.get(other) as PackagePlan))
  const released = releasedWithin(source.graph, versions.unreleased.range, needed)
  const isUntagged = Boolean(rules.prefix || name) && versions.tags.versions.length === 0
  const siblings = isUntagged
    ? tags.siblingsOf(rules.prefix ?? '', name, settings.allPrefixes ?? new Set([rules.prefix]))
    : undefined
  const hasNewDependencies = released.length > 0
  const facts = {
    id: target.id,
    log: log && target.unmerged ? await asPreview(source, log, target.unmerged) : log,
    dependencies: hasNewDependencies ? { released, date: source.graph.date(target.commit) } : undefined,
    firstTagModel: siblings?.model,
    hasMergedRelease: hasMergedRelease(source, target, versions, settings),
    ...(await readDates(source, versions, options))
  }
  const planWith = (isIn: PlanFacts['isIn']): ReleasePlan =>
    planRelease(versions, { ...facts, isIn }, options)
  const isIn = (tag: VersionTag): boolean => tagContaining(source, [tag.ref], target.commit) !== undefined
  // Where history is cut off, no other tag is taken to contain the commit.
  const plan = (await source.fetchIfPossible(() => planWith(isIn))) ?? planWith(() => false)
  plan.warnings?.forEach(source.journal.warn)

  const mustBeCertain = options.createTag && plan.bump !== 'none'
  const ofBase = await readAmbiguities(source, target, versions, settings, mustBeCertain)
  const ambiguities = [
    ...(siblings ? withSiblings(ofBase, siblings, settings, plan.target) : ofBase),
    ...(await findMovedPaths(source, versions, filter))
  ]
  return { name, needs, settings, versions, plan, ambiguities, needed, hasNewDependencies, log }
}

/** Once any package has been released after a `Release-As` line that names none, the line is taken to be dealt with. */
export function warnOfUnclaimed({ journal }: Source, [first, ...rest]: readonly PackagePlan[]): void {
  for (const text of first.log?.unclaimed ?? []) {
    if (rest.every(({ log }) => log?.unclaimed.includes(text))) journal.warn(text)
  }
}

/** Warns if another commit already has the next version. If that is a descendant of this one, a note is enough. */
export async function warnIfTaken(
  { source, target }: Planner,
  { versions, plan, settings }: PackagePlan
): Promise<void> {
  const taken = plan.bump === 'none' ? undefined : findTaken(versions, plan)
  if (!taken || taken.peeled === target.id) return
  const problem = `next-tag is taken: ${quote(tagName(taken))} is on another commit`
  const isLater = await source.fetchIfPossible(() =>
    isOnLaterCommit(source, taken, target.commit, target.isOnDefaultBranch)
  )
  if (isLater) source.journal.note(`${problem}, which comes after this one.`)
  else {
    const remedy = adviceForPackage(settings, () => remedyForTaken(source.graph, versions, taken))
    source.journal.warn(`${problem}. ${remedy}`)
  }
}

/**
 * The sentence on the next release, which must not promise a tag that exists already. Only with `mayFetch` is history
 * downloaded to learn whether that tag is on a later commit.
 */
export async function readSummary(
  { source, target }: Pick<Planner, 'source' | 'target'>,
  { versions, plan }: PackagePlan,
  mayFetch: boolean
): Promise<string> {
  const taken = plan.bump === 'none' ? undefined : findTaken(versions, plan)
  if (!taken) return plan.summary
  if (taken.peeled === target.id) return explainTaken(plan, taken, 'this')
  const history = mayFetch ? source : presentHistory(source.graph)
  const search = (): boolean => isOnLaterCommit(history, taken, target.commit, target.isOnDefaultBranch)
  try {
    const isLater = mayFetch ? await source.fetchIfPossible(search) : search()
    return explainTaken(plan, taken, isLater ? 'a later' : 'another')
  } catch (error) {
    if (error instanceof Missing) return explainTaken(plan, taken, 'another')
    throw error
  }
}

/**
 * In gitflow, merging `release/2.4` into main releases v2.4.0, although the merge adds nothing to v2.4.0-rc.1. That holds
 * only in a project that shows release branches, by having one for this version or by `branches` in its settings.
 */
function hasMergedRelease(
  source: Source,
  target: Target,
  versions: VersionHistory,
  settings: Settings
): boolean {
  const version = versions.base?.version
  if (!version?.isPrerelease || !target.destination?.isMainline || !isBaseMerged(source.graph, versions)) {
    return false
  }
  const isItsBranch = ({ name }: BranchTip): boolean => {
    const numbers = numbersInName(name)
    return numbers !== undefined && compareToLine(version, numbers) === 0
  }
  return (
    settings.options.isBranchListed !== undefined ||
    (readsOtherBranches(settings) && target.otherBranches().some(isItsBranch))
  )
}

/** Marks the commits with a `Release-As` line that the pull request's target branch already has. */
async function asPreview(source: Source, log: Log, { targetBranch }: UnmergedCommit): Promise<Log> {
  const asking = log.releaseAs.map(({ entry }) => entry.id)
  const merged = await source.fetchAsNeeded(() =>
    asking.filter((id) => isInHistory(source, targetBranch?.id, id))
  )
  return { ...log, preview: { merged: new Set(merged) } }
}

async function readDates(
  source: Source,
  { base, unreleased }: VersionHistory,
  options: PlanOptions
): Promise<Pick<PlanFacts, 'date' | 'baseDate'>> {
  const { graph } = source
  const { range, counted } = unreleased
  const newest =
    isByCalendar(options) && counted.length < range.length
      ? landingCommit(graph, range, counted, base && commitOf(graph, base))
      : counted.at(0)
  if (newest === undefined) return { date: undefined }
  const needsBaseDate = base && isByCalendar(options) && !options.calendar
  const fetched = needsBaseDate
    ? await source.fetchIfPossible(() => tagsOnCommits(source, [base]).at(0))
    : undefined
  return { date: graph.date(newest), baseDate: fetched && dateOf(graph, fetched) }
}
