import { TAGS } from '../git/formats/ref.js'
import { readNotes } from '../notes/read-notes.js'
import { type NotesWriter, shareRoom } from '../notes/share-room.js'
import { asPackage, fitsJob, outputTexts } from '../options/output-texts.js'
import type { Outputs } from '../options/outputs.js'
import { readSummary } from '../plan/read-plan.js'
import type { Release } from '../publish/publish-tags.js'
import { printable } from '../text/printable.js'
import { explain } from './explain.js'
import {
  describeCommit,
  describeIfWanted,
  describeOutputs,
  type Descriptions,
  type Reporter
} from './read-description.js'
import { type CommitFacts, readCommitFacts, readOutputs } from './read-outputs.js'
import { type Explanation, type PrintedReport, withTexts } from './report.js'
import { finishOutputs } from './version-outputs.js'

interface PackageReport extends Pick<Explanation, 'reasons' | 'passedOver'> {
  name: string
  outputs: Outputs
  writeNotes: NotesWriter
  format: string | undefined
}

/** The most room that all packages' notes get together, and the least before the run fails for its outputs' size. */
const NOTES_ROOM = { mostBytes: 300_000, leastBytes: 10_000 }

/** The outputs and their explanation. `described` has the packages for which describe has already run. */
export async function readReport(
  run: Reporter,
  releases: readonly Release[],
  described: Descriptions
): Promise<PrintedReport> {
  const { source, project } = run
  const shared = await readCommitFacts(run)
  const byName = new Map(releases.map((release) => [release.name, release]))
  const reports: PackageReport[] = []
  for (const { name, settings } of project.chosen) {
    const release = byName.get(name) as Release
    const commitName = described.get(name) ?? (await describeIfWanted(run, settings.options))
    const outputs = await readOutputs(run, release, commitName, shared)
    const summary = await readSummary(run, release, run.wants('explanation'))
    reports.push({
      name,
      outputs,
      writeNotes: settings.options.notes && run.wants('notes') ? await readNotes(run, release) : () => '',
      format: settings.options.format,
      ...explain(source.graph, release.versions, { ...release.plan, summary }, settings, outputs)
    })
  }

  const listsPackages = project.isMonorepo && !project.settings.options.package
  const outputs = withNotes(reports, listsPackages ? await monorepoOutputs(run, reports, shared) : undefined)
  const reasons = listsPackages
    ? reports.map(({ name, reasons: own }) => `${printable(name)}: ${own.join(' ')}`)
    : reports[0].reasons
  const { download, notices } = source.journal
  const passedOver = reports.flatMap((report) => report.passedOver)
  const explanation = { reasons: [...reasons, ...project.reasons], passedOver, download, notices }
  return withTexts({ ...outputs, explanation }, run.wants())
}

/**
 * Completes the outputs. In a monorepo, each package's go into `packages`. How much room the notes have there depends on
 * the other outputs, on JSON's escapes and on `format`, so the room is reduced until `json` fits.
 */
function withNotes(reports: readonly PackageReport[], monorepo: Outputs | undefined): Outputs {
  const writers = reports.map(({ writeNotes }) => writeNotes)
  for (let room = NOTES_ROOM.mostBytes; ; room *= 0.8) {
    const notes = shareRoom(writers, room)
    const finished = reports.map(({ outputs, format }, index) =>
      finishOutputs({ ...outputs, notes: notes[index] }, format)
    )
    if (!monorepo) return finished[0]
    const packages = Object.fromEntries(reports.map(({ name }, index) => [name, asPackage(finished[index])]))
    const outputs = { ...monorepo, packages }
    const canShrink = room > NOTES_ROOM.leastBytes && notes.some(Boolean)
    if (!canShrink || fitsJob(outputTexts(outputs, false).get('json')?.length ?? 0)) return outputs
  }
}

/** The outputs of a monorepo as a whole: which packages have changed, and the facts about the commit. */
async function monorepoOutputs(
  run: Reporter,
  reports: readonly PackageReport[],
  shared: CommitFacts
): Promise<Outputs> {
  const { options } = run.project.settings
  const hasChanged = ({ changed, bump, isRelease, isPrerelease, versionTag }: Outputs): boolean => {
    // A package that is tagged here counts if this run is for its tag. So does one that a run with create-tag finds
    // tagged, because a rerun must list the same packages as the run that made the tags.
    const isThisRuns = options.createTag || TAGS + versionTag === run.target.tag
    return changed || bump !== 'none' || (isThisRuns && (isRelease || isPrerelease))
  }
  const changedPackages = reports.filter(({ outputs }) => hasChanged(outputs)).map(({ name }) => name)
  const known = {
    ...shared.outputs,
    ...(await describeOutputs(run, options, await describeCommit(run, options))),
    changedPackages,
    changed: changedPackages.length > 0,
    tagCreated: reports.some(({ outputs }) => outputs.tagCreated)
  }
  return finishOutputs(known, undefined)
}
