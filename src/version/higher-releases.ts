import { firstContaining } from '../git/history/first-containing.js'
import type { Searchable } from '../source/source.js'
import type { VersionHistory } from './rules/base.js'
import { packageTags } from './rules/read-tags.js'
import { highestFirst, type VersionTag } from './rules/version-tags.js'
import { compareVersions, isDate } from './rules/version.js'

/** For a commit on a release, the higher releases of its package on any branch, the highest first. */
export async function higherReleases(source: Searchable, versions: VersionHistory): Promise<VersionTag[]> {
  const { base, commit, isOnBase } = versions
  if (!base || !isOnBase || base.version.isPrerelease) return []
  const higher = packageTags(versions, base.prefix)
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
