import type { Searchable } from '../source/source.js'
import { counted } from '../text/printable.js'
import type { VersionHistory } from '../version/rules/base.js'
import type { PackageLog } from './read-log.js'
import type { Dependency } from './rules/dependencies.js'
import { type PlanFacts, type PlanOptions, planRelease, type ReleasePlan } from './rules/release-plan.js'
import { tagContaining } from './rules/tag-containing.js'

/** Reads what the plan of the next release depends on, and makes it. */
export async function findPlan(
  source: Searchable,
  versions: VersionHistory,
  options: PlanOptions,
  {
    log,
    dependencies,
    firstTagModel
  }: Pick<PlanFacts, 'firstTagModel'> & { log: PackageLog | undefined; dependencies: readonly Dependency[] }
): Promise<ReleasePlan> {
  const { graph } = source
  const { commit, base } = versions
  const newest = versions.counted.at(0)
  const facts = {
    id: graph.id(commit),
    date: newest === undefined ? undefined : graph.date(newest),
    dependencies: dependencies.length > 0 ? { released: dependencies, date: graph.date(commit) } : undefined,
    log,
    firstTagModel
  }
  const needsBaseDate = base && newest !== undefined && options.bump === 'calendar' && !options.calendar
  const baseDate = needsBaseDate
    ? await source.completeIfPossible(() =>
        source
          .commitsAmong([base.ref.peeled])
          .map((tagged) => graph.date(tagged))
          .at(0)
      )
    : undefined
  const planWith = (isIn: PlanFacts['isIn']): ReleasePlan =>
    planRelease(versions, { ...facts, baseDate, isIn }, options)
  const plan =
    (await source.completeIfPossible(() =>
      planWith((tag) => tagContaining(source, [tag.ref], commit) !== undefined)
    )) ?? planWith(() => false)
  plan.warnings?.forEach(source.journal.warn)
  const repeats = log?.twins
    ? [`Left out, as repeating a change by a pick or a rebase: ${counted(log.twins, 'commit')}.`]
    : []
  return { ...plan, reasons: [...plan.reasons, ...repeats] }
}
