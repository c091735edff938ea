// What a run shows of its plan: in the job summary, and for the verbs `next`, `notes` and `plan`. The verbs are for a person
// in a clone, whose work may not be pushed.
import { MilepostError } from '../errors/milepost-error.js'
import { setting } from '../errors/remedies.js'
import { BRANCHES, tagName, TAGS } from '../git/formats/ref.js'
import { isInHistory } from '../git/history/first-containing.js'
import { originOf } from '../git/repository/repository.js'
import { neededFirst } from '../options/package-layout.js'
import type { VersionOptions } from '../options/options.js'
import type { Project } from '../options/packages.js'
import { type PlanContext, type PlannedPackage, type PlanTable, planTable } from '../outputs/plan-table.js'
import type { Reporter } from '../outputs/read-description.js'
import type { VersionReport } from '../outputs/report.js'
import type { PackagePlan, Plans } from '../plan/package-plan.js'
import type { Planner } from '../plan/read-plan.js'
import { readsCommits } from '../plan/release-plan.js'
import { tipOf } from '../source/unmerged.js'
import { quote, quoteSome } from '../text/printable.js'
import { parseTagName } from '../version/tags/tag-name.js'
import { compareVersions } from '../version/tags/version.js'

export type Verb = 'next' | 'notes' | 'plan'

/** What the Action or the command asks of a run. */
export interface Caller {
  /** Names the outputs that it will read, which may depend on the settings. The others may be left empty. Default: all. */
  printed?: (options: VersionOptions) => readonly string[]
  verb?: Verb | undefined
  /** Gets the plan, even if the run then fails because a tag is refused. */
  onPlan?: ((table: PlanTable, hasReadCommits: boolean) => void) | undefined
  onHints?: (hints: string[]) => void
}

export interface Shown {
  caller: Caller
  /** What `bump: auto` would give, if a verb has asked. */
  byCommits?: Plans
}

/**
 * Makes `plan` judge the commit as `create-tag` will once it is pushed. Without a server, the clone's own branches stand
 * for the server's. Returns hints on how the two differ.
 */
export async function supposePushed({ source, target }: Planner): Promise<string[]> {
  const { repository, refs, remote } = source
  if (!repository) return []
  const hints: string[] = []
  if (!remote) {
    const main = refs.branches().find(({ name }) => target.named(name)?.isDefault)
    refs.remoteHead = main && { name: 'HEAD', target: BRANCHES + main.name, id: main.id, peeled: main.id }
    if (source.address ?? originOf(repository)?.url) {
      hints.push(`This plan goes by the clone's own tags, and not the server's: ${source.whyNoRemote}.`)
    }
  }
  const onlyLocal = repository.refs
    .list(TAGS)
    .filter((ref) => !refs.get(ref.name) && parseTagName(tagName(ref)))
  if (onlyLocal.length > 0) {
    hints.push(`The server lacks these tags, so they do not count: ${quoteSome(onlyLocal.map(tagName))}.`)
  }
  const branch = target.isPushed || target.unmerged ? undefined : target.branch?.name
  const localTip = branch && repository.refs.get(BRANCHES + branch)?.id
  if (!branch || !localTip) return hints
  const serverTip = remote && (await tipOf(source, branch))
  if (await source.fetchIfPossible(() => isInHistory(source, serverTip, target.id))) return hints
  refs.supposedTips.set(branch, localTip)
  if (remote) hints.push(`The server's ${quote(branch)} lacks this commit. Push it before you create a tag.`)
  return hints
}

/** The plans that `bump: auto` would give. They are only advice, so what cannot be read is left out without a word. */
export async function planByCommits(run: Planner & { project: Project }): Promise<Plans> {
  const plans = new Map<string, PackagePlan>()
  try {
    for (const pkg of neededFirst(run.project.packages)) {
      const { options } = pkg.settings
      const auto = { ...options, bump: 'auto', calendar: '' } as const
      const settings = { ...pkg.settings, options: readsCommits(options) ? options : auto }
      plans.set(pkg.name, await run.source.journal.muted(() => run.planPackage({ ...pkg, settings }, plans)))
    }
  } catch (error) {
    if (!(error instanceof MilepostError)) throw error
  }
  return plans
}

/** Says so where nobody has chosen the bump, and the commits ask for more than the default. */
export function hintsOnBump(planned: readonly PackagePlan[], byCommits: Plans): string[] {
  return planned.flatMap(({ name, plan, settings }) => {
    const auto = byCommits.get(name)?.plan
    const asksForMore = auto && plan.bump !== 'none' && compareVersions(auto.next, plan.next) > 0
    return asksForMore && !settings.options.isBumpGiven
      ? `The commits ask for more than the default bump, a patch: ${setting('bump', 'auto')} would give ${auto.nextTag}.`
      : []
  })
}

/**
 * With a fixed bump, `plan` still lists the commits, and so does the summary if the notes read them anyway. `next` reads
 * them to see whether the default is too little.
 */
export function needsCommitsToo(
  { log, plan, settings: { options } }: PackagePlan,
  { verb, onPlan }: Caller
): boolean {
  const isListed = verb === 'plan' || (onPlan !== undefined && options.notes)
  return !log && plan.bump !== 'none' && (isListed || (verb === 'next' && !options.isBumpGiven))
}

/** `tagged` is the report on the commit with its new tags, which shows whether each is the latest release. */
export function showPlan(
  run: Reporter & Shown,
  stage: PlanContext['stage'],
  plans: readonly PlannedPackage[],
  tagged?: VersionReport
): void {
  const { caller, project, target, byCommits } = run
  if (!caller.onPlan) return
  const listsPackages = project.isMonorepo && !project.settings.options.package
  const packages = plans.map((one) => ({
    ...one,
    log: one.log ?? byCommits?.get(one.name)?.log,
    isLatest: run.wants('is-latest')
      ? (listsPackages ? tagged?.packages[one.name] : tagged)?.isLatest
      : undefined
  }))
  const table = planTable(packages, { stage, branch: target.destination?.name, listsPackages })
  caller.onPlan(
    table,
    packages.some(({ log }) => log)
  )
}
