import { releasesAskedBy } from '../commits/changes.js'
import type { PackageLog } from '../commits/read-changes.js'
import { isInHistory } from '../publish/branch-facts.js'
import type { UnmergedCommit } from '../publish/find-unreviewed.js'
import type { Searchable } from '../source/source.js'
import { counted } from '../text/printable.js'
import type { VersionHistory } from '../version/base.js'
import type { Log } from './bump-from-log.js'
import type { Dependency } from './dependencies.js'
import { type PlanFacts, type PlanOptions, planRelease, type ReleasePlan } from './release-plan.js'
import { tagContaining } from './taken-tag.js'

interface PlanContext extends Pick<PlanFacts, 'firstTagModel'> {
  log: PackageLog | undefined
  dependencies: readonly Dependency[]
  unmerged: UnmergedCommit | undefined
}

/** Reads what the plan of the next release depends on, and makes it. */
export async function findPlan(
  source: Searchable,
  versions: VersionHistory,
  options: PlanOptions,
  { log, dependencies, firstTagModel, unmerged }: PlanContext
): Promise<ReleasePlan> {
  const { graph } = source
  const { commit, base } = versions
  const newest = versions.counted.at(0)
  const facts = {
    id: graph.id(commit),
    date: newest === undefined ? undefined : graph.date(newest),
    dependencies: dependencies.length > 0 ? { released: dependencies, date: graph.date(commit) } : undefined,
    log: log && unmerged ? { ...log, preview: await findMerged(source, log, unmerged) } : log,
    firstTagModel
  }
  const needsBaseDate = base && newest !== undefined && options.bump === 'calendar' && !options.calendar
  const baseDate = needsBaseDate
    ? await source.fetchIfPossible(() =>
        source
          .commitsAmong([base.ref.peeled])
          .map((tagged) => graph.date(tagged))
          .at(0)
      )
    : undefined
  const planWith = (isIn: PlanFacts['isIn']): ReleasePlan =>
    planRelease(versions, { ...facts, baseDate, isIn }, options)
  const plan =
    (await source.fetchIfPossible(() =>
      planWith((tag) => tagContaining(source, [tag.ref], commit) !== undefined)
    )) ?? planWith(() => false)
  plan.warnings?.forEach(source.journal.warn)
  const repeats = log?.duplicates
    ? [`Left out, as repeating a change by a pick or a rebase: ${counted(log.duplicates, 'commit')}.`]
    : []
  return { ...plan, reasons: [...plan.reasons, ...repeats] }
}

/** Finds those of the commits with a `Release-As` line that the pull request's target branch already has. */
function findMerged(
  source: Searchable,
  { entries }: Log,
  { target }: UnmergedCommit
): Promise<Log['preview']> {
  const asking = entries.filter((entry) => releasesAskedBy(entry).length > 0).map(({ id }) => id)
  return source.fetchAsNeeded(() => ({
    merged: new Set(asking.filter((id) => isInHistory(source, target?.id, id)))
  }))
}
