import { type CommitName, toDescription } from '../describe/read-fallback-name.js'
import { isoDate } from '../git/formats/identity.js'
import { tagName, TAGS } from '../git/formats/ref.js'
import { ancestors } from '../git/history/ancestors.js'
import { writeNotes } from '../notes/read-notes.js'
import type { Outputs } from '../options/outputs.js'
import type { PathFilter, Settings } from '../options/settings.js'
import type { Assessment } from '../run/release-and-describe.js'
import { automaticLabel } from '../source/automatic-label.js'
import { type Searchable, type Source, unlessCutOff } from '../source/source.js'
import type { BaseOptions, VersionHistory } from '../version/base.js'
import { findTagBefore, higherReleases, sinceLastRelease } from '../version/read-base.js'
import type { VersionTag } from '../version/tags/version-tags.js'
import { type Version, ZERO } from '../version/tags/version.js'
import type { Run } from './run.js'
import {
  dateOutputs,
  finishOutputs,
  numericOutput,
  spellOutputs,
  type VersionFacts
} from './version-outputs.js'

export async function collectOutputs(
  source: Source,
  settings: Settings,
  run: Run,
  assessment: Assessment
): Promise<Outputs> {
  const { graph } = source
  const { options, filter } = settings
  const { naming, versions, plan, tagCreated } = assessment
  const { base, commit, counted } = versions
  const sha = graph.id(commit)
  const newest = counted.at(0) ?? (base ? graph.commit(base.ref.peeled) : commit)
  const higher = run.wants('docker-tags', 'is-latest', 'alias-tags')
    ? await higherReleases(source, versions, assessment.tagsSince)
    : []
  const facts: VersionFacts = {
    ...versions,
    plan,
    sha,
    distance: counted.length,
    committer: source.reader.commit(sha).committer,
    newest: { id: graph.id(newest), date: graph.date(newest) },
    isDirty: run.workTree.isDirty,
    label:
      options.label?.toLowerCase() === 'auto'
        ? await (run.label ??= automaticLabel(source, sha, options.commitIsh))
        : (options.label ?? ''),
    higher: higher?.map(({ version }) => version),
    webUrl: source.webUrl
  }
  // A run that has just tagged must not fail for history that only this output needs.
  const findPrevious = (own: VersionTag): Promise<VersionTag | undefined> =>
    findTagBefore(source, versions, own.version, options).catch(
      source.fetchesTagsOnly ? unlessCutOff : undefined
    )
  const previous =
    !base || !versions.isOnBase ? base : run.wants('previous-tag') ? await findPrevious(base) : undefined
  const known = {
    ...(await commitOutputs(source, options, run, naming)),
    ...spellOutputs(facts, options, settings.digits),
    numeric: run.wants('numeric') ? await findNumeric(source, versions, plan.from, options, filter) : '',
    previousTag: previous?.name ?? '',
    notes:
      options.notes && run.wants('notes')
        ? await writeNotes(source, assessment, settings, run.notesBytes)
        : '',
    tagCreated
  }
  return finishOutputs(known, options.format)
}

/** The outputs that do not depend on the version. */
export async function commitOutputs(
  source: Source,
  options: Settings['options'],
  run: Run,
  naming: CommitName
): Promise<Partial<Outputs>> {
  const { graph, reader } = source
  const { found, commit } = naming
  const id = graph.id(commit)
  // A lightweight tag has no message, and goes by its commit's date, as git's `creatordate` does.
  const creator = await source.fetchAsNeeded(() =>
    found?.object ? found.object.tagger : found?.ref && reader.commit(found.ref.peeled).committer
  )
  const isCounting = options.countCommits && run.wants('commit-count')
  return {
    ...toDescription(
      { source, options, stderr: { warn: source.journal.warn } },
      naming,
      run.workTree.isDirty
    ),
    ...dateOutputs(reader.commit(id).committer),
    tagMessage: found?.object?.message.trimEnd() ?? '',
    tagDate: creator ? isoDate(creator) : '',
    tagsAtCommit: [
      ...(run.tagsAtCommit ??= source.refs
        .list(TAGS)
        .filter(({ peeled }) => peeled === id)
        .map(tagName))
    ],
    commitCount: isCounting
      ? await (run.commitCount ??= source.fetchAsNeeded(() => ancestors(graph, [commit]).length))
      : null
  }
}

async function findNumeric(
  source: Searchable,
  versions: VersionHistory,
  from: Version,
  options: BaseOptions,
  filter: PathFilter | undefined
): Promise<string> {
  const since = await sinceLastRelease(source, versions, options, filter).catch(unlessCutOff)
  if (since) {
    return numericOutput(
      since.release ?? (versions.base || from.isPrerelease ? ZERO : from),
      since.distance,
      source.journal.note
    )
  }
  source.journal.note('numeric is empty: history is cut off before the last release.')
  return ''
}
