import { TAGS } from '../git/formats/ref.js'
import { asPackage } from '../options/output-texts.js'
import type { Outputs } from '../options/outputs.js'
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
}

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
  for (const { name, settings } of project.packages) {
    const release = byName.get(name) as Release
    const commitName = described.get(name) ?? (await describeIfWanted(run, settings.options))
    const outputs = await readOutputs(run, release, commitName, shared)
    reports.push({
      name,
      outputs,
      ...explain(source.graph, release.versions, release.plan, settings, outputs)
    })
  }

  const outputs = project.isMonorepo ? await monorepoOutputs(run, reports, shared) : reports[0].outputs
  const reasons = project.isMonorepo
    ? reports.map(({ name, reasons: own }) => `${printable(name)}: ${own.join(' ')}`)
    : reports[0].reasons
  const { download, notices } = source.journal
  const passedOver = reports.flatMap((report) => report.passedOver)
  const explanation = { reasons: [...reasons, ...project.reasons], passedOver, download, notices }
  return withTexts({ ...outputs, explanation }, run.wants())
}

/** Each package's outputs go into `packages`. Beside that, only the outputs about the commit are set. */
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
    packages: Object.fromEntries(reports.map(({ name, outputs }) => [name, asPackage(outputs)])),
    changedPackages,
    changed: changedPackages.length > 0,
    tagCreated: reports.some(({ outputs }) => outputs.tagCreated)
  }
  return finishOutputs(known, undefined)
}
