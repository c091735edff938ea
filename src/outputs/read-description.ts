import { type CommitName, type Describer, toDescription } from '../describe/read-fallback-name.js'
import { nameRevision } from '../describe/read-names.js'
import { isoDate } from '../git/formats/identity.js'
import type { DescribeOptions } from '../options/options.js'
import type { Outputs } from '../options/outputs.js'
import type { Project } from '../options/packages.js'
import type { Source } from '../source/source.js'
import type { Target } from '../source/target.js'
import type { WorkTreeState } from '../source/work-tree-state.js'

/** What a run gives to the steps that work out its outputs. */
export interface Reporter {
  source: Source
  target: Target
  project: Project
  workTree: WorkTreeState
  /** Whether the caller will read any of these outputs. With no names, whether it reads them all. */
  wants(...names: string[]): boolean
}

/** What `git describe` says of the commit for each package, by the package's name. */
export type Descriptions = ReadonlyMap<string, CommitName>

const DESCRIBE_OUTPUTS = ['describe', 'tag', 'distance', 'exact', 'tag-message', 'tag-date']

/**
 * Runs describe before the other searches. Inputs such as `exact-match` are there to make it fail, which must happen
 * before a tag is made. A run that creates tags gets no result, because its tags would change it.
 */
export async function describeFirst(run: Reporter): Promise<Descriptions> {
  const { createTag } = run.project.settings.options
  const isNeeded = run.wants(...DESCRIBE_OUTPUTS) && !createTag
  const names = new Map<string, CommitName>()
  for (const { name, settings } of run.project.chosen) {
    const { exactMatch, candidates, always } = settings.options
    const mayFail = exactMatch || candidates === 0 || !always
    if (mayFail || isNeeded) names.set(name, await describeCommit(run, settings.options))
  }
  return createTag ? new Map() : names
}

/** Gives a name with no text if nobody will read it. */
export async function describeIfWanted(run: Reporter, options: DescribeOptions): Promise<CommitName> {
  return run.wants(...DESCRIBE_OUTPUTS)
    ? describeCommit(run, options)
    : { commit: run.target.commit, text: '' }
}

export function describeCommit(
  { source, target, workTree }: Reporter,
  options: DescribeOptions
): Promise<CommitName> {
  return nameRevision(describerOf(source, options), workTree.mark, target.isBlob ? undefined : target.commit)
}

export async function describeOutputs(
  { source, workTree }: Reporter,
  options: DescribeOptions,
  name: CommitName
): Promise<Partial<Outputs>> {
  const { object, ref } = name.found ?? {}
  // A lightweight tag has its commit's date, as in git's `creatordate`.
  const creator = await source.fetchAsNeeded(() =>
    object ? object.tagger : ref && source.reader.commit(ref.peeled).committer
  )
  return {
    ...toDescription(describerOf(source, options), name, workTree.isDirty),
    tagMessage: object?.message.trimEnd() ?? '',
    tagDate: creator ? isoDate(creator) : ''
  }
}

export function describerOf(source: Source, options: DescribeOptions): Describer {
  return { source, options, stderr: { warn: source.journal.warn } }
}
