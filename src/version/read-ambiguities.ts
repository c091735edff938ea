import { setting } from '../errors/remedies.js'
import { type History, presentHistory } from '../git/history/commit-graph.js'
import { isInHistory } from '../git/history/first-containing.js'
import type { Settings } from '../options/settings.js'
import type { Source } from '../source/source.js'
import type { Target } from '../source/target.js'
import { type Ambiguity, findAmbiguities } from './ambiguities.js'
import type { VersionHistory } from './base.js'
import { explainForPackage } from './explain-ambiguity.js'
import { highestEarlier } from './search-tags.js'
import { findSideRelease, releasesHigherThanBase, seemsAnyEarlier } from './side-release.js'
import { findFallFromBase, findFallToBase } from './stray-tags.js'
import type { VersionTag } from './tags/version-tags.js'

/**
 * Looks for signs that the base is not the one that the maintainer would name. With `mustBeCertain`, a tag is about
 * to be made, so the search fetches all that it needs and fails if it cannot.
 */
export async function readAmbiguities(
  source: Source,
  target: Target,
  versions: VersionHistory,
  { rules, isBaseGiven, options }: Settings,
  mustBeCertain: boolean
): Promise<Ambiguity[]> {
  const { graph } = source
  const { commit } = target
  // Other branches, and forks, may rightly lag behind a release. The default branch should not.
  const shouldLead = !source.origin && target.isOnDefaultBranch
  // Unless a tag depends on it, a few likely tags are tried first, which spares fetching the commits of them all.
  const mayBeOlder = (history: History, some: readonly VersionTag[]): boolean =>
    mustBeCertain || seemsAnyEarlier(history, some, commit)
  const search = <T>(find: () => T): Promise<T | undefined> =>
    mustBeCertain ? source.fetchAsNeeded(find) : source.fetchIfPossible(find)

  const higher = releasesHigherThanBase(versions)
  const sideRelease = await search(() =>
    shouldLead && !isBaseGiven && mayBeOlder(source, higher)
      ? findSideRelease(source, commit, higher)
      : undefined
  )
  const fall = await search(() => {
    const { base, isOnBase } = versions
    if (options.base === 'highest') {
      const isOurs = shouldLead || (base && isInHistory(source, target.id, base.ref.peeled))
      return isOurs ? findFallFromBase(source, versions) : undefined
    }
    const releases = releasesHigherThanBase({ ...versions, isOnBase: false }).filter(
      ({ version, ref }) => !version.isPrerelease && ref.peeled !== base?.ref.peeled
    )
    // A maintenance branch and an old tag always have higher releases, so they fetch none of those for a mere warning.
    return mayBeOlder(shouldLead && !isOnBase ? source : presentHistory(graph), releases)
      ? findFallToBase(source, versions, releases, options.firstParent)
      : undefined
  })
  const triggeringTag = target.chosenTag === target.tag ? target.tag : undefined
  const ambiguities = findAmbiguities(graph, versions, rules, { triggeringTag, sideRelease, fall })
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
    journal.warn(explainForPackage(graph, ambiguity, versions, settings))
  }
}
