import { TAGS } from '../git/formats/ref.js'
import type { Commit } from '../git/history/commit-graph.js'
import { asPackage } from '../options/output-texts.js'
import type { PackageOutputs } from '../options/outputs.js'
import { neededFirst } from '../options/package-layout.js'
import type { Package } from '../options/packages.js'
import type { Settings } from '../options/settings.js'
import { explain } from '../outputs/explain.js'
import { collectOutputs, commitOutputs } from '../outputs/read-outputs.js'
import type { VersionReport } from '../outputs/report.js'
import type { Run } from '../outputs/run.js'
import { finishOutputs } from '../outputs/version-outputs.js'
import type { ReleaseSubject } from '../plan/outline.js'
import { requireTrees } from '../source/require-trees.js'
import type { Source } from '../source/source.js'
import { printable } from '../text/printable.js'
import { readVersionHistory } from '../version/read-base.js'
import { tagReader } from '../version/read-tags.js'
import { describeCommit, findCommit, type RunCommit } from './find-commit.js'
import { type Assessment, releaseAndDescribe } from './release-and-describe.js'

/** All packages' notes together, which `json` must hold beside the rest. */
const ALL_NOTES_BYTES = 300_000

/** Every package from one source. Outside `packages`, only the outputs about the commit are set. */
export async function reportPackages(
  source: Source,
  settings: Settings,
  shared: Run,
  packages: readonly Package[]
): Promise<VersionReport> {
  const { options } = settings
  const run = { ...shared, notesBytes: Math.min(shared.notesBytes, ALL_NOTES_BYTES / packages.length) }
  // Each package's search ends at a tag of its own, so no single tag is worth fetching towards.
  source.fetcher.disableHints()
  const found = await findCommit(source, options, run.workTree.mark)
  const { commit } = found
  const subjects = neededFirst(packages).map((one) => ({
    ...one,
    commit,
    unmerged: run.unmerged,
    readTags: tagReader(source, one.settings.rules, true)
  }))
  if (source.remote) await fetchForAll(source, subjects)
  return releaseAndDescribe(source, run, found, subjects, (assessed) => {
    const assessments = new Map(subjects.map(({ name }, index) => [name, assessed[index]]))
    return collectPackages(source, settings, run, found, packages, assessments)
  })
}

async function collectPackages(
  source: Source,
  { options }: Settings,
  run: Run,
  found: RunCommit,
  packages: readonly Package[],
  assessments: ReadonlyMap<string, Assessment>
): Promise<VersionReport> {
  const reports: [string, PackageOutputs][] = []
  const reasons: string[] = []
  for (const { name, settings: own } of packages) {
    const assessment = assessments.get(name) as Assessment
    const outputs = await collectOutputs(source, own, run, assessment)
    reports.push([name, asPackage(outputs)])
    reasons.push(
      `${printable(name)}: ${explain(source, assessment, outputs, options.base, own.filter).reasons.join(' ')}`
    )
  }

  const hasChanged = ({ changed, bump, isRelease, isPrerelease, versionTag }: PackageOutputs): boolean => {
    // A rerun finds the tags that the first run made, and must list the same packages. A pushed tag's package is to be built.
    const isThisRuns = options.createTag || TAGS + versionTag === source.workflow.triggeringTag
    return changed || bump !== 'none' || (isThisRuns && (isRelease || isPrerelease))
  }
  const changedPackages = reports.filter(([, outputs]) => hasChanged(outputs)).map(([name]) => name)
  const naming = await describeCommit(
    source,
    options,
    run.workTree.mark,
    found.name ? undefined : found.commit
  )
  const known = {
    ...(await commitOutputs(source, options, run, naming)),
    packages: Object.fromEntries(reports),
    changedPackages,
    changed: changedPackages.length > 0,
    tagCreated: reports.some(([, { tagCreated }]) => tagCreated)
  }
  const { download, notices } = source.journal
  return { ...finishOutputs(known, undefined), explanation: { reasons, passedOver: [], download, notices } }
}

/** Asks for all packages' trees together, where each on its own would make a request. */
async function fetchForAll(source: Source, subjects: readonly ReleaseSubject[]): Promise<void> {
  const commits = new Set<Commit>()
  for (const { commit, settings, readTags } of subjects.filter((other) => other.settings.filter)) {
    const { range } = await readVersionHistory(source, commit, readTags, settings.options, undefined)
    for (const found of range) commits.add(found)
  }
  const parents = [...commits].flatMap((child) =>
    source.graph.parents(child).filter((parent) => source.graph.has(parent))
  )
  await requireTrees(source, [...new Set([...commits, ...parents])])
}
