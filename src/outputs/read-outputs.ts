import type { CommitName } from '../describe/read-fallback-name.js'
import { tagName, TAGS } from '../git/formats/ref.js'
import { ancestors } from '../git/history/ancestors.js'
import type { Commit } from '../git/history/commit-graph.js'
import type { Outputs } from '../options/outputs.js'
import { neededFirst } from '../options/package-layout.js'
import type { Package } from '../options/packages.js'
import type { Release } from '../publish/publish-tags.js'
import { type Source, unlessCutOff } from '../source/source.js'
import { findTagBefore, higherReleases, sinceLastRelease } from '../version/read-base.js'
import { commitsWithin } from '../version/read-paths.js'
import type { VersionTag } from '../version/tags/version-tags.js'
import { ZERO } from '../version/tags/version.js'
import { describeOutputs, type Reporter } from './read-description.js'
import {
  dateOutputs,
  finishOutputs,
  numericOutput,
  spellOutputs,
  type VersionFacts
} from './version-outputs.js'

/** The outputs that are the same for every package. */
export interface CommitFacts {
  outputs: Partial<Outputs>
  /** What `label` stands for. */
  label: string
}

export async function readCommitFacts({ source, target, project, wants }: Reporter): Promise<CommitFacts> {
  const { graph, reader, refs } = source
  const { countCommits, label = '' } = project.settings.options
  const isCounting = countCommits && wants('commit-count')
  const ownTags = refs.list(TAGS).filter(({ peeled }) => peeled === target.id)
  return {
    label: label.toLowerCase() === 'auto' ? await target.automaticLabel() : label,
    outputs: {
      ...dateOutputs(reader.commit(target.id).committer),
      tagsAtCommit: ownTags.map(tagName),
      commitCount: isCounting
        ? await source.fetchAsNeeded(() => ancestors(graph, [target.commit]).length)
        : null
    }
  }
}

/**
 * One package's outputs, except `notes` and `formatted`, which depend on the room that all packages leave. Those that
 * nobody will read are left empty if they would cost a search.
 */
export async function readOutputs(
  run: Reporter,
  release: Release,
  name: CommitName,
  shared: CommitFacts
): Promise<Outputs> {
  const { source, target, wants } = run
  const { graph } = source
  const { versions, plan, settings } = release
  const { options } = settings
  const { base, commit, counted } = versions
  const built = await commitsInBuild(run, release)
  const newest = built.at(0) ?? (base ? graph.commit(base.ref.peeled) : commit)
  const needsHigher = wants('docker-tags', 'is-latest', 'alias-tags')
  const higher = needsHigher ? await higherReleases(source, versions, release.tagsSince) : []
  const facts: VersionFacts = {
    ...versions,
    plan,
    sha: target.id,
    distance: counted.length,
    buildDistance: built.length,
    committer: source.reader.commit(target.id).committer,
    newest: { id: graph.id(newest), date: graph.date(newest) },
    isDirty: run.workTree.isDirty,
    label: shared.label,
    higher: higher?.map(({ version }) => version),
    webUrl: source.webUrl
  }
  const known = {
    ...shared.outputs,
    previousTag: (await findPrevious(run, release))?.name ?? '',
    ...(await describeOutputs(run, options, name)),
    ...spellOutputs(facts, options, settings.digits),
    numeric: wants('numeric') ? await findNumeric(source, release, built.length - counted.length) : '',
    tagCreated: release.tagCreated ?? false
  }
  return finishOutputs(known, undefined)
}

/**
 * The commits that a development version counts, newest first. If needed packages give this one a release, theirs count
 * too. Otherwise its build would have the name of its last release.
 */
async function commitsInBuild({ source, project }: Reporter, release: Release): Promise<readonly Commit[]> {
  const { base, range, counted } = release.versions
  if (!release.hasNewDependencies || range.length === 0) return counted
  const built = new Set(counted)
  for (const {
    settings: { filter }
  } of neededFirst<Package>(project.packages, [release])) {
    for (const commit of filter ? await commitsWithin(source, range, base, filter) : range) built.add(commit)
  }
  // A release may come from no change to any file, as with an empty commit that has `Release-As`.
  return built.size > 0 ? range.filter((commit) => built.has(commit)) : range.slice(0, 1)
}

async function findPrevious(
  { source, wants }: Reporter,
  { versions, settings }: Release
): Promise<VersionTag | undefined> {
  const { base, isOnBase } = versions
  if (!base || !isOnBase) return versions.unreleased.base
  if (!wants('previous-tag')) return undefined
  const search = findTagBefore(source, versions, base.version, settings.options)
  // With `fetch: never`, a run that creates a tag must not fail for history that only this output needs.
  return source.fetchesTagsOnly ? search.catch(unlessCutOff) : search
}

async function findNumeric(
  source: Source,
  { versions, plan, settings }: Release,
  ofNeeded: number
): Promise<string> {
  const since = await sinceLastRelease(source, versions, settings.options, settings.filter).catch(
    unlessCutOff
  )
  if (!since) {
    source.journal.note('numeric is empty: history is cut off before the last release.')
    return ''
  }
  // Before the first release, the count starts from `default` if that names a release, and otherwise from 0.0.0.
  const start = versions.base || plan.from.isPrerelease ? ZERO : plan.from
  return numericOutput(since.release ?? start, since.distance + ofNeeded, source.journal.note)
}
