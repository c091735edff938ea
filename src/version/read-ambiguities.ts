import { setting } from '../errors/remedies.js'
import type { TagRules } from '../options/settings.js'
import { isOnDefaultBranch, type RunContext } from '../source/branches.js'
import type { Searchable, Source } from '../source/source.js'
import { type Ambiguity, findAmbiguities } from './ambiguities.js'
import type { VersionHistory } from './base.js'
import { explainAmbiguity } from './explain-ambiguity.js'
import { highestEarlier } from './search-tags.js'
import { findSideRelease, likelySideReleases, releasesAboveBase } from './side-release.js'
import type { VersionTag } from './tags/version-tags.js'

/** The signs that the base may not be the one that the maintainer would name. */
export async function readAmbiguities(
  source: Searchable & RunContext & Pick<Source, 'origin'>,
  versions: VersionHistory,
  given: TagRules,
  {
    isBaseGiven,
    commitIsh,
    mustBeCertain
  }: { isBaseGiven: boolean; commitIsh?: string | undefined; mustBeCertain: boolean }
): Promise<Ambiguity[]> {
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
  const sideRelease = await (mustBeCertain ? source.fetchAsNeeded(search) : source.fetchIfPossible(search))
  const ambiguities = findAmbiguities(graph, versions, given, {
    triggeringTag: workflow.triggeringTag,
    sideRelease
  })
  const open = ambiguities.filter(
    ({ kind }) => !(isBaseGiven && (kind === 'imported-base' || kind === 'unreachable-tags'))
  )
  const first = open.at(0)
  if (first?.kind !== 'unreachable-tags') return open
  // `base: highest` is worth advising only if it would find a tag.
  const earlier = await source.fetchIfPossible(() => highestEarlier(source, versions.tags.versions, commit))
  return [{ ...first, isEarlier: earlier !== undefined }]
}

export function warnOfAmbiguities(
  { graph, journal, workflow, repository }: Pick<Source, 'graph' | 'journal' | 'workflow' | 'repository'>,
  ambiguities: readonly Ambiguity[],
  versions: VersionHistory,
  given: TagRules,
  repo: string | undefined
): void {
  // GitHub's forks begin with no tags.
  const isFork = workflow.event.isFork || repository?.config.text('remote.upstream.url') !== undefined
  const isAboutOneTag = ambiguities.some(({ kind }) =>
    ['triggering-tag', 'side-release', 'unclear-prefix'].includes(kind)
  )
  if (isFork && !repo && !versions.base && !isAboutOneTag) {
    return journal.warn(
      `This is a fork with no version tag in its history. To use the original's tags, set ${setting('repo', 'OWNER/NAME')} to the original.`
    )
  }
  for (const ambiguity of ambiguities) journal.warn(explainAmbiguity(graph, ambiguity, versions, given))
}
