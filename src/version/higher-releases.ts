import type { PeeledRef } from '../git/formats/ref.js'
import { firstContaining } from '../git/history/first-containing.js'
import type { Searchable } from '../source/source.js'
import type { VersionHistory } from './base.js'
import { packageTags } from './prefix/tag-reading.js'
import { highestFirst, sortOutTags, type VersionTag } from './tags/version-tags.js'
import { compareVersions, isDate } from './tags/version.js'

/**
 * For a commit on a release, the higher releases of its package on any branch, the highest first. `tagsSince` are
 * the tags that were made after `versions` was read. If those are unknown, so is the answer.
 */
export async function higherReleases(
  source: Searchable,
  versions: VersionHistory,
  tagsSince: readonly PeeledRef[] | 'unknown' = []
): Promise<VersionTag[] | undefined> {
  if (tagsSince === 'unknown') return undefined
  const { base, commit, isOnBase } = versions
  if (!base || !isOnBase || base.version.isPrerelease) return []
  const refs = [...versions.refs, ...tagsSince]
  const tags = tagsSince.length > 0 ? sortOutTags(refs, versions.rules) : versions.tags
  const higher = packageTags({ ...versions, refs, tags }, base.prefix)
    .filter(({ version }) => !version.isPrerelease && compareVersions(version, base.version) > 0)
    .sort(highestFirst)
  const newestDate = higher.find(({ version }) => isDate(version))
  if (!newestDate || isDate(base.version)) return higher
  // In a project that went from 2019.4.12 to v1.0.0, the dates are older releases, though they sort higher.
  const isLeftBehind = await source.completeIfPossible(() =>
    source
      .commitsAmong([newestDate.ref.peeled])
      .every((dated) => firstContaining(source.graph, [commit], dated) !== undefined)
  )
  return isLeftBehind ? higher.filter(({ version }) => !isDate(version)) : higher
}
