import { type Searchable, Source } from '../source/source.js'
import type { VersionHistory } from '../version/rules/base.js'
import { readLog } from './read-log.js'
import {
  type PlanFacts,
  type PlanOptions,
  planRelease,
  readsCommits,
  type ReleasePlan
} from './rules/release-plan.js'
import { tagContaining } from './rules/tag-containing.js'

/** Reads what the plan of the next release depends on, and makes it. */
export async function findPlan(
  source: Searchable & Pick<Source, 'objects'>,
  versions: VersionHistory,
  options: PlanOptions
): Promise<ReleasePlan> {
  const { graph } = source
  const { commit, counted, base } = versions
  const facts = {
    id: graph.id(commit),
    date: counted.length > 0 ? graph.date(counted[0]) : undefined,
    log: readsCommits(options.bump) ? await readLog(source, counted, base) : undefined
  }
  const needsBaseDate = base && counted.length > 0 && options.bump === 'calendar' && !options.calendar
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
  return plan
}
