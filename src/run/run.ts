// One run of the Action, of `milepost version` or of the library's `version`, from top to bottom.
import { readChanges } from '../commits/read-changes.js'
import { listOf } from '../options/option-kinds.js'
import type { VersionOptions } from '../options/options.js'
import { neededFirst } from '../options/package-layout.js'
import type { Package } from '../options/packages.js'
import { describeFirst, type Reporter } from '../outputs/read-description.js'
import { readReport } from '../outputs/read-report.js'
import type { PrintedReport } from '../outputs/report.js'
import type { PackagePlan, Plans } from '../plan/package-plan.js'
import { type Planner, readPlan, warnIfTaken, warnOfUnclaimed } from '../plan/read-plan.js'
import { isInZero, readsCommits } from '../plan/release-plan.js'
import type * as Publishing from '../publish/index.js'
import type { Release } from '../publish/publish-tags.js'
import { fetchForCheckout, requireWritableCheckout, storeInCheckout } from '../source/checkout-refs.js'
import type { Source } from '../source/source.js'
import { withSource } from '../source/with-source.js'
import { workTreeState } from '../source/work-tree-state.js'
import { warnOfAmbiguities } from '../version/read-ambiguities.js'
import { readBase } from '../version/read-base.js'
import { TagReader } from '../version/read-tags.js'
import { prepareFetching, sourceNeeds } from './fetch-strategy.js'
import { warnIfGitPrefersAnother } from './later-describe.js'
import { checkInputs, findTarget, readProject, wantsOf } from './start.js'
import {
  type Caller,
  hintsOnBump,
  needsCommitsToo,
  planByCommits,
  type Shown,
  showPlan,
  supposePushed
} from './verbs.js'

/** All that a run knows, and all that it keeps between its steps. */
export interface Run extends Planner, Reporter, Shown {}

export async function runVersion(
  given: VersionOptions,
  caller: Caller = {},
  openSource: typeof withSource = withSource
): Promise<PrintedReport> {
  // Settings: bad inputs and a bad signing key fail before any request.
  checkInputs(given)
  if (given.createTag) (await loadPublishing()).readTagStyle(given)

  // Source: the checkout and its remote, seen as one full clone.
  const needs = { ...sourceNeeds(given, wantsOf(given, caller)), isPreview: caller.verb === 'plan' }
  return openSource(given, needs, async (source) => {
    const run = await startRun(source, given, caller)
    const hints = needs.isPreview ? await supposePushed(run) : []
    const described = await describeFirst(run)
    const plans = await planPackages(run)
    const chosen = plans.filter((plan) => isChosen(run, plan))
    if (chosen.some((plan) => needsCommitsToo(plan, caller))) run.byCommits = await planByCommits(run)
    if (caller.verb) caller.onHints?.([...hints, ...hintsOnBump(chosen, run.byCommits ?? new Map())])
    const releases = given.createTag ? await release(run, plans) : await review(run, chosen)

    // Outputs: the commit as it stands now, with any tag that this run has made.
    const report = await readReport(run, releases, described)
    const asPlanned = releases.map((one) => one.beforeTag ?? one)
    if (given.createTag && !given.dryRun) showPlan(run, 'created', asPlanned, report.report)
    run.target.noteIfUnexpected()
    if (given.checkoutRefs) {
      await storeInCheckout(source)
      await warnIfGitPrefersAnother(source, run.target, releases)
    }
    return report
  })
}

/** Finds what the run is for, and completes the settings with the file that belongs to that commit. */
export async function startRun(source: Source, given: VersionOptions, caller: Caller = {}): Promise<Run> {
  // Target: the commit, with its branch, pull request or tag.
  const target = await findTarget(source, given)
  const project = await readProject(source, target, given, caller.verb ? source.folder : '')
  const { options } = project.settings
  const formats = project.chosen.map(({ settings }) => settings.options.format ?? '')
  if (options.checkoutRefs && options.createTag) requireWritableCheckout(source)
  if (options.checkoutRefs) await fetchForCheckout(source)
  const run: Run = {
    source,
    target,
    project,
    caller,
    tags: new TagReader(source, target, project.isMonorepo),
    workTree: await workTreeState(source, options, Boolean(options.commitIsh)),
    wants: wantsOf({ ...options, format: formats.join('') }, caller),
    planPackage: (pkg, others) => planPackage(run, pkg, others)
  }
  if (project.packages.some(({ settings }) => readsCommits(settings.options))) source.graph.keepTexts()
  await prepareFetching(run)
  return run
}

/** Plans each package after those that it needs. A single project is a list of one package. */
export async function planPackages(run: Run): Promise<PackagePlan[]> {
  const plans = new Map<string, PackagePlan>()
  for (const pkg of neededFirst(run.project.packages)) plans.set(pkg.name, await planPackage(run, pkg, plans))
  warnOfUnclaimed(run.source, [...plans.values()])
  return [...plans.values()]
}

async function planPackage(run: Run, pkg: Package, others: Plans): Promise<PackagePlan> {
  const { source, target, tags } = run
  const { options, rules } = pkg.settings
  // Base: the version tag that the commit comes after, and the commits since then.
  const versions = await readBase(source, target, tags, pkg.settings)
  // Changes: what those commits bring, each change once. A fixed bump does not read them.
  const { unreleased } = versions
  const changes = readsCommits(options)
    ? await readChanges(run, unreleased, pkg.settings, isInZero(unreleased.base, options, rules))
    : undefined
  // Plan: the next version, and its tag's name.
  return readPlan(run, pkg, versions, changes, others)
}

/** What `create-tag` adds. No tag is made until every package, and the outputs, are known to be sound. */
async function release(run: Run, plans: readonly PackagePlan[]): Promise<Release[]> {
  const publishing = await loadPublishing()
  const { dryRun } = run.project.settings.options
  const style = publishing.readTagStyle(run.project.settings.options)
  await publishing.trySigning(style)

  // Decide: create the tag, do nothing, or refuse.
  const all = await publishing.decideTags(run, plans)
  // A tag is not made on the strength of a needed package's release if that release would be refused.
  const willTag = all.some((one) => isChosen(run, one) && one.decision.action === 'create')
  const decided = all.map((one) => (isChosen(run, one) ? one : publishing.leftToOtherRun(one)))
  const shown = all.filter((one) => isChosen(run, one)).map(publishing.asDecided)
  try {
    await publishing.checkDecisions(
      run,
      all.filter((one) => isChosen(run, one) || (willTag && one.decision.action === 'refuse'))
    )
    if (willTag && run.caller.verb !== 'plan') publishing.addressToPublish(run.source)
    const trial = await publishing.rehearse(run, decided, style, (releases) =>
      readReport(run, releases, new Map())
    )
    if (dryRun) showPlan(run, 'decided', shown, trial?.report)
  } catch (error) {
    showPlan(run, 'refused', shown)
    throw error
  }

  // Publish: the only step that writes to the server.
  const published = dryRun
    ? decided.map(publishing.asDryRun)
    : await publishing.publishTags(run, decided, style)
  const releases = published.filter((one) => isChosen(run, one))
  for (const released of releases) warnOfAmbiguities(run.source, released)
  return releases
}

/** Without `create-tag`, what would refuse a tag is only a warning. `verify-tag` and `check-files` still fail the run. */
async function review(run: Run, plans: PackagePlan[]): Promise<Release[]> {
  const { pullRequest, branch } = run.target
  showPlan(run, pullRequest && !pullRequest.isMerged && !branch ? 'pull-request' : 'read', plans)
  const showsNextTag = run.wants('next-tag', 'next-version')
  for (const planned of plans) {
    warnOfAmbiguities(run.source, planned)
    if (showsNextTag && planned.ambiguities.length === 0) await warnIfTaken(run, planned)
    const { verifyTag, checkFiles } = planned.settings.options
    const hasChecks = verifyTag || listOf(checkFiles).length > 0
    if (hasChecks) await (await loadPublishing()).checkRelease(run, planned, false)
  }
  return plans
}

function isChosen({ project }: Run, { name }: Package): boolean {
  return project.chosen.some((pkg) => pkg.name === name)
}

export function loadPublishing(): Promise<typeof Publishing> {
  return import('../publish/index.js')
}
