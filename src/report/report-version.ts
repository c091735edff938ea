import { LIMITS } from '../errors/limits.js'
import { setting } from '../errors/remedies.js'
import { listOf } from '../options/option-kinds.js'
import type { VersionOptions } from '../options/options.js'
import { fieldsOf } from '../options/output-texts.js'
import { readPackages } from '../options/packages.js'
import { readSettings, type Settings } from '../options/settings.js'
import { parseBumpRules } from '../release/rules/bump-rules.js'
import { readsCommits } from '../release/rules/release-plan.js'
import { loadReleaser } from '../release/run-releases.js'
import { fetchForCheckout, storeInCheckout } from '../source/checkout-refs.js'
import type { Source } from '../source/source.js'
import { withSource } from '../source/with-source.js'
import { workTreeState } from '../source/work-tree-state.js'
import { warnOfMisreadPatterns } from '../version/misread-patterns.js'
import { tagReader } from '../version/tag-reader.js'
import { collectOutputs } from './collect-outputs.js'
import { explain } from './explain.js'
import { findCommit } from './find-commit.js'
import { noteOtherCommit } from './note-other-commit.js'
import { type PrintedReport, withTexts } from './printed-report.js'
import { releaseAndDescribe } from './release-and-describe.js'
import { reportPackages } from './report-packages.js'
import type { VersionReport } from './results.js'
import type { Run } from './run.js'
import { versionGoals } from './version-goals.js'

/** The use case of the Action and of `milepost version`. A caller that prints only some outputs may name them, and others may then be empty. */
export async function reportVersion(
  given: VersionOptions,
  onlyOutputs: readonly string[] = ['json'],
  open: typeof withSource = withSource
): Promise<PrintedReport> {
  const settings = readSettings(given)
  const { options } = settings
  const wanted = onlyOutputs.flatMap((name) => (name === 'formatted' ? fieldsOf(options.format ?? '') : name))
  const wants = (...names: string[]): boolean =>
    [...names, 'json', 'packages'].some((name) => wanted.includes(name))
  const revisions = options.commitIsh ? [options.commitIsh] : []

  // Bad rules, packages and keys are refused before any request, and not on the day of the next release.
  parseBumpRules(listOf(options.bumpRules))
  const packages = listOf(options.packages).some((text) => text.trim()) ? readPackages(given) : undefined
  const releaser = await loadReleaser(options)

  const needs = {
    revisions,
    branches: options.all,
    publishes: options.createTag,
    history: wants('previous-tag') && !options.checkoutRefs
  }
  return open(options, needs, async (source) => {
    await warnOfMisreadPatterns(source, settings.rules)
    if (listOf(options.bumpRules).length > 0 && !readsCommits(options.bump) && !options.notes) {
      source.journal.warn(`bump-rules has no effect: set ${setting('bump', 'auto')}.`)
    }
    if (options.checkoutRefs) await fetchForCheckout(source)
    const run = {
      workTree: await workTreeState(source, options, revisions.length > 0),
      wants,
      releaser,
      notesBytes: LIMITS.notesBytes
    }
    const report = await (packages
      ? reportPackages(source, settings, run, packages)
      : reportOne(source, settings, run))
    const printed = withTexts(report, wants())
    noteOtherCommit(source, report.sha, options.commitIsh)
    if (options.checkoutRefs) await storeInCheckout(source)
    return printed
  })
}

async function reportOne(source: Source, settings: Settings, run: Run): Promise<VersionReport> {
  const { options, rules } = settings
  const found = await findCommit(source, options, run.workTree.mark)
  const { commit } = found
  const readTags = tagReader(source, rules)
  source.fetcher.hintGoals(commit, () =>
    versionGoals(readTags().tags.versions, source.graph.id(commit), options.countCommits, run.wants)
  )
  const [assessment] = await releaseAndDescribe(source, run, found, [{ commit, settings, readTags }])
  const outputs = await collectOutputs(source, settings, run, assessment)
  return {
    ...outputs,
    explanation: explain(source, assessment, outputs, settings.options.base, settings.filter)
  }
}
