import { setting } from '../errors/remedies.js'
import type { TagRules } from '../options/settings.js'
import { isOnDefaultBranch, type RunContext } from '../source/branches.js'
import type { Searchable, Source } from '../source/source.js'
import { type Doubt, findDoubts } from './ambiguities.js'
import type { VersionHistory } from './base.js'
import { explainDoubt } from './explain-ambiguity.js'
import { highestEarlier } from './search-tags.js'
import { findSideRelease, likelySideReleases, releasesAboveBase } from './side-release.js'
import type { VersionTag } from './tags/version-tags.js'

/** The signs that the base may not be the one that the maintainer would name. */
export async function readDoubts(
  source: Searchable & RunContext & Pick<Source, 'origin'>,
  versions: VersionHistory,
  given: TagRules,
  {
    isBaseGiven,
    commitIsh,
    mustBeCertain
  }: { isBaseGiven: boolean; commitIsh?: string | undefined; mustBeCertain: boolean }
): Promise<Doubt[]> {
  const { graph, workflow } = source
  const { commit } = versions
  const higher = isBaseGiven ? [] : releasesAboveBase(versions)
  // Other branches, and forks, may rightly lag behind a release. The default branch should not.
  const shouldLead =
    higher.length > 0 && !source.origin && isOnDefaultBranch(source, graph.id(commit), commitIsh)
  const search = (): VersionTag | undefined => {
    const isLikely =
      shouldLead &&
      (mustBeCertain ||
        highestEarlier(source, likelySideReleases(graph, higher), commit, { firstBatch: Infinity }))
    return isLikely ? findSideRelease(source, commit, higher) : undefined
  }
  const sideRelease = await (mustBeCertain ? source.complete(search) : source.completeIfPossible(search))
  const doubts = findDoubts(graph, versions, given, { triggeringTag: workflow.triggeringTag, sideRelease })
  const open = doubts.filter(
    ({ kind }) => !(isBaseGiven && (kind === 'imported-base' || kind === 'unreachable-tags'))
  )
  const first = open.at(0)
  if (first?.kind !== 'unreachable-tags') return open
  // `base: highest` is worth advising only if it would find a tag.
  const earlier = await source.completeIfPossible(() =>
    highestEarlier(source, versions.tags.versions, commit)
  )
  return [{ ...first, isEarlier: earlier !== undefined }]
}

export function warnOfDoubts(
  { graph, journal, workflow, repository }: Pick<Source, 'graph' | 'journal' | 'workflow' | 'repository'>,
  doubts: readonly Doubt[],
  versions: VersionHistory,
  given: TagRules,
  repo: string | undefined
): void {
  // GitHub's forks begin with no tags.
  const isFork = workflow.event.isFork || repository?.config.text('remote.upstream.url') !== undefined
  const isAboutOneTag = doubts.some(({ kind }) =>
    ['triggering-tag', 'side-release', 'unclear-family'].includes(kind)
  )
  if (isFork && !repo && !versions.base && !isAboutOneTag) {
    return journal.warn(
      `This is a fork with no version tag in its history. To use the original's tags, set ${setting('repo', 'OWNER/NAME')} to the original.`
    )
  }
  for (const doubt of doubts) journal.warn(explainDoubt(graph, doubt, versions, given))
}
