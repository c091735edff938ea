import { LIMITS } from '../errors/limits.js'
import { setting } from '../errors/remedies.js'
import { type AppliedSettings, applySettings } from '../options/file/apply-settings.js'
import { listOf } from '../options/option-kinds.js'
import type { VersionOptions } from '../options/options.js'
import { fieldsOf } from '../options/output-texts.js'
import type { Settings } from '../options/settings.js'
import { explain } from '../outputs/explain.js'
import { collectOutputs } from '../outputs/read-outputs.js'
import { type PrintedReport, type VersionReport, withTexts } from '../outputs/report.js'
import type { Run } from '../outputs/run.js'
import { readsCommits } from '../plan/release-plan.js'
import { findUnmerged, type UnmergedCommit } from '../publish/find-unreviewed.js'
import { loadReleaser } from '../publish/run-releases.js'
import { fetchForCheckout, requireWritableCheckout, storeInCheckout } from '../source/checkout-refs.js'
import { findCommitId, findSettings, findSettingsOn } from '../source/find-settings.js'
import type { Source } from '../source/source.js'
import { withSource } from '../source/with-source.js'
import { workTreeState } from '../source/work-tree-state.js'
import { tagReader, warnOfMisreadPatterns } from '../version/read-tags.js'
import { findCommit } from './find-commit.js'
import { noteOtherCommit } from './note-other-commit.js'
import { readProject } from './project.js'
import { releaseAndDescribe } from './release-and-describe.js'
import { reportPackages } from './report-packages.js'
import { versionGoals } from './version-goals.js'

/** The outputs that a caller prints, which may depend on the settings. Others may then be empty. */
export type PrintedOutputs = (options: VersionOptions) => readonly string[]

/** The use case of the Action and of `milepost version`. */
export async function reportVersion(
  given: VersionOptions,
  printed: PrintedOutputs = (): string[] => ['json'],
  open: typeof withSource = withSource
): Promise<PrintedReport> {
  // What is given is checked before any request. The file may yet supply the bump that a calendar needs.
  const mayBeCalendar = given.calendar && given.config !== false
  readProject(
    applySettings(mayBeCalendar ? { ...given, bump: given.bump ?? 'calendar' } : given, undefined, false)
  )
  await loadReleaser(given)

  const attempt = (branches: boolean): Promise<PrintedReport | undefined> => {
    const needs = {
      revisions: given.commitIsh ? [given.commitIsh] : [],
      branches,
      publishes: given.createTag,
      rootTree: given.config !== false,
      history: wantsOf(given, printed)('previous-tag') && !given.checkoutRefs
    }
    return open(given, needs, async (source) => {
      const id = given.createTag
        ? ((await findCommitId(source, given)) ?? source.refs.get('HEAD')?.id)
        : undefined
      const unmerged = id === undefined ? undefined : await findUnmerged(source, id, given.commitIsh)
      const file = await (unmerged
        ? findSettingsOn(source, given, unmerged.target)
        : findSettings(source, given))
      const applied = applySettings(given, file, Boolean(source.repository?.workTree))
      // Branches are listed as the source opens, so a file that asks for them takes a second attempt.
      return applied.options.all && !branches ? undefined : reportApplied(source, applied, printed, unmerged)
    })
  }
  return (await attempt(given.all ?? false)) ?? ((await attempt(true)) as PrintedReport)
}

function wantsOf(options: VersionOptions, printed: PrintedOutputs): Run['wants'] {
  const wanted = printed(options).flatMap((name) =>
    name === 'formatted' ? fieldsOf(options.format ?? '') : name
  )
  return (...names) => [...names, 'json', 'packages'].some((name) => wanted.includes(name))
}

async function reportApplied(
  source: Source,
  applied: AppliedSettings,
  printed: PrintedOutputs,
  unmerged: UnmergedCommit | undefined
): Promise<PrintedReport> {
  const { settings, packages } = readProject(applied)
  const { options } = settings
  await warnOfMisreadPatterns(source, settings.rules)
  // The file's rules are for other runs when this one is given a bump.
  const isOverridden =
    applied.fromFile.has('bumpRules') && !applied.fromFile.has('bump') && applied.options.bump
  if (
    listOf(options.bumpRules).length > 0 &&
    !readsCommits(options.bump) &&
    !options.notes &&
    !isOverridden
  ) {
    source.journal.warn(`bump-rules has no effect: set ${setting('bump', 'auto')}.`)
  }
  if (options.checkoutRefs && options.createTag) requireWritableCheckout(source)
  if (options.checkoutRefs) await fetchForCheckout(source)
  const run = {
    workTree: await workTreeState(source, options, Boolean(options.commitIsh)),
    wants: wantsOf(options, printed),
    releaser: await loadReleaser(options),
    unmerged,
    notesBytes: LIMITS.notesBytes
  }
  const report = await (packages
    ? reportPackages(source, settings, run, packages)
    : reportOne(source, settings, run))
  report.explanation.reasons.push(...applied.reasons)
  const withOutputs = withTexts(report, run.wants())
  noteOtherCommit(source, report.sha, options.commitIsh)
  if (options.checkoutRefs) await storeInCheckout(source)
  return withOutputs
}

async function reportOne(source: Source, settings: Settings, run: Run): Promise<VersionReport> {
  const { options, rules } = settings
  const found = await findCommit(source, options, run.workTree.mark)
  const { commit } = found
  const readTags = tagReader(source, rules)
  source.fetcher.hintGoals(commit, () =>
    versionGoals(readTags().tags.versions, source.graph.id(commit), options.countCommits, run.wants)
  )
  const subject = { commit, settings, readTags, unmerged: run.unmerged }
  return releaseAndDescribe(source, run, found, [subject], async ([assessment]) => {
    const outputs = await collectOutputs(source, settings, run, assessment)
    return { ...outputs, explanation: explain(source, assessment, outputs, options.base, settings.filter) }
  })
}
