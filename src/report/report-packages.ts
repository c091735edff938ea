import type { CommitName } from '../describe/describer.js'
import { nameRevision } from '../describe/name-revisions.js'
import type { Commit } from '../git/history/commit-graph.js'
import { asPackage } from '../options/output-texts.js'
import type { PackageOutputs } from '../options/outputs.js'
import type { Package } from '../options/packages.js'
import type { Settings } from '../options/settings.js'
import { requireTrees } from '../source/require-trees.js'
import type { Source } from '../source/source.js'
import { printable } from '../text/printable.js'
import { tagReader } from '../version/tag-reader.js'
import { readVersionHistory } from '../version/version-history.js'
import { assess, type Assessment, check, release } from './assess.js'
import { collectOutputs, commitOutputs } from './collect-outputs.js'
import { explain } from './explain.js'
import type { VersionReport } from './results.js'
import type { Run } from './run.js'
import { finishOutputs } from './spell-outputs.js'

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
  const describe = (): Promise<CommitName> =>
    nameRevision({ source, options, stderr: { warn: source.journal.warn } }, run.workTree.mark)
  // Each package's search ends at a tag of its own, so no single tag is worth fetching towards.
  source.fetcher.disableHints()
  if (source.upstream) await fetchForAll(source, (await describe()).commit, packages)

  // No tag is made until every package has passed its checks.
  const found: Assessment[] = []
  for (const { settings: own } of packages) {
    found.push(await assess(source, own, run))
    await check(source, own, run, found[found.length - 1])
  }
  const reports: [string, PackageOutputs][] = []
  const reasons: string[] = []
  for (const [index, { name, settings: own }] of packages.entries()) {
    const assessment = await release(source, own, run, found[index])
    const outputs = await collectOutputs(source, own, run, assessment)
    reports.push([name, asPackage(outputs)])
    reasons.push(
      `${printable(name)}: ${explain(source, assessment, outputs, options.base, own.filter).reasons.join(' ')}`
    )
  }

  // A rerun finds the tags that the first run made, and must list the same packages.
  const hasChanged = ({ changed, isRelease, isPrerelease }: PackageOutputs): boolean =>
    changed || (options.createTag && (isRelease || isPrerelease))
  const changedPackages = reports.filter(([, outputs]) => hasChanged(outputs)).map(([name]) => name)
  const known = {
    ...(await commitOutputs(source, options, run, await describe())),
    packages: Object.fromEntries(reports),
    changedPackages,
    changed: changedPackages.length > 0,
    tagCreated: reports.some(([, { tagCreated }]) => tagCreated)
  }
  const { download, notices } = source.journal
  return { ...finishOutputs(known, undefined), explanation: { reasons, passedOver: [], download, notices } }
}

/** Asks for all packages' trees together, where each on its own would make a request. */
async function fetchForAll(source: Source, commit: Commit, packages: readonly Package[]): Promise<void> {
  const commits = new Set<Commit>()
  for (const { settings } of packages.filter((other) => other.settings.filter)) {
    const readTags = tagReader(source, settings.rules)
    const { range } = await readVersionHistory(source, commit, readTags, settings.options, undefined)
    for (const found of range) commits.add(found)
  }
  const parents = [...commits].flatMap((child) =>
    source.graph.parents(child).filter((parent) => source.graph.has(parent))
  )
  await requireTrees(source, [...new Set([...commits, ...parents])])
}
