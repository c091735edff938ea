import { setting } from '../errors/remedies.js'
import type { Settings } from '../options/settings.js'
import type { Source } from '../source/source.js'
import type { Target } from '../source/target.js'
import { type Ambiguity, findAmbiguities } from './ambiguities.js'
import type { VersionHistory } from './base.js'
import { explainAmbiguity } from './explain-ambiguity.js'
import { highestEarlier } from './search-tags.js'
import { findSideRelease, likelySideReleases, releasesHigherThanBase } from './side-release.js'
import type { VersionTag } from './tags/version-tags.js'

/**
 * Looks for signs that the base is not the one that the maintainer would name. With `mustBeCertain`, a tag is about
 * to be made, so the search fetches all that it needs and fails if it cannot.
 */
export async function readAmbiguities(
  source: Source,
  target: Target,
  versions: VersionHistory,
  { rules, isBaseGiven }: Settings,
  mustBeCertain: boolean
): Promise<Ambiguity[]> {
  const { graph } = source
  const { commit } = target
  const higher = isBaseGiven ? [] : releasesHigherThanBase(versions)
  // Other branches, and forks, may rightly lag behind a release. The default branch should not.
  const shouldLead = higher.length > 0 && !source.origin && target.isOnDefaultBranch
  // Unless a tag depends on it, a few likely tags are tried first, which spares fetching the commits of them all.
  const search = (): VersionTag | undefined => {
    const isLikely =
      shouldLead &&
      (mustBeCertain ||
        highestEarlier(source, likelySideReleases(graph, higher), commit, { firstBatch: Infinity }))
    return isLikely ? findSideRelease(source, commit, higher) : undefined
  }
  const sideRelease = await (mustBeCertain ? source.fetchAsNeeded(search) : source.fetchIfPossible(search))
  const ambiguities = findAmbiguities(graph, versions, rules, {
    triggeringTag: target.tag,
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
  { graph, journal, workflow, repository }: Source,
  {
    ambiguities,
    versions,
    settings
  }: { ambiguities: readonly Ambiguity[]; versions: VersionHistory; settings: Settings }
): void {
  // A new fork has no tags, and the usual remedies would not help there.
  const isFork = workflow.event.isFork || repository?.config.text('remote.upstream.url') !== undefined
  const isAboutOneTag = ambiguities.some(({ kind }) =>
    ['triggering-tag', 'side-release', 'unclear-prefix'].includes(kind)
  )
  if (isFork && !settings.options.repo && !versions.base && !isAboutOneTag) {
    return journal.warn(
      `This is a fork with no version tag in its history. To use the original's tags, set ${setting('repo', 'OWNER/NAME')} to the original.`
    )
  }
  for (const ambiguity of ambiguities) {
    journal.warn(explainAmbiguity(graph, ambiguity, versions, settings.rules))
  }
}
