import { setting } from '../errors/remedies.js'
import type { VersionOptions } from '../options/options.js'
import type { TagRules } from '../options/settings.js'
import { isOnDefaultBranch, type RunContext } from '../source/branches.js'
import { type Searchable, Source } from '../source/source.js'
import { repositoryInEvent } from '../source/workflow.js'
import type { VersionHistory } from './rules/base.js'
import { findDoubts } from './rules/doubts.js'
import { explainDoubt, explainNoBase } from './rules/explain-doubt.js'
import { findSideRelease, releasesAboveBase } from './rules/side-release.js'

/** Warns wherever the base may not be the one that the maintainer would name. Returns whether it had reason to. */
export async function warnOfDoubts(
  source: Searchable & RunContext & Pick<Source, 'origin'>,
  versions: VersionHistory,
  given: TagRules,
  options: Pick<VersionOptions, 'base' | 'commitIsh' | 'repo'>
): Promise<boolean> {
  const { graph, workflow, journal } = source
  const { base, refs, commit } = versions
  const higher = options.base === 'highest' ? [] : releasesAboveBase(versions)
  // Other branches, and forks, may rightly lag behind a release. The default branch should not.
  const shouldLead =
    higher.length > 0 && !source.origin && isOnDefaultBranch(source, graph.id(commit), options.commitIsh)
  const sideRelease = shouldLead
    ? await source.completeIfPossible(() => findSideRelease(source, commit, higher))
    : undefined
  const doubts = findDoubts(graph, versions, given, { triggeringTag: workflow.triggeringTag, sideRelease })
  for (const doubt of doubts) journal.warn(explainDoubt(doubt, base))
  if (base || doubts.length > 0) return doubts.length > 0
  // GitHub's forks begin with no tags.
  if (!options.repo && isFork(source)) {
    journal.warn(
      `This is a fork with no version tag in its history. To use the original's tags, set ${setting('repo', 'OWNER/NAME')} to the original.`
    )
  } else if (refs.length > 0) journal.warn(explainNoBase(versions, given))
  return refs.length > 0
}

function isFork({ workflow, repository }: RunContext): boolean {
  return (
    repositoryInEvent(workflow.env).fork === true ||
    repository?.config.text('remote.upstream.url') !== undefined
  )
}
