import { firstContaining } from '../git/history/first-containing.js'
import { commitsAmong } from '../source/find-object.js'
import type { Source } from '../source/source.js'
import { packageTags } from './read-tags.js'
import { highestFirst, type VersionTag } from './rules/version-tags.js'
import { compareVersions, isDate } from './rules/version.js'
import type { Standing } from './standing.js'

/** For a commit on a release, the higher releases of its package on any branch, the highest first. */
export async function higherReleases(source: Source, standing: Standing): Promise<VersionTag[]> {
  const { base, commit, isOnBase } = standing
  if (!base || !isOnBase || base.version.isPrerelease) return []
  const higher = packageTags(standing, base.prefix)
    .filter(({ version }) => !version.isPrerelease && compareVersions(version, base.version) > 0)
    .sort(highestFirst)
  const newestDate = higher.find(({ version }) => isDate(version))
  if (!newestDate || isDate(base.version)) return higher
  // A project that went from dates to numbers has left its dates behind, however high they look.
  const isLeftBehind = await source.completeIfPossible(() =>
    commitsAmong(source, [newestDate.ref.peeled]).every(
      (dated) => firstContaining(source.graph, [commit], dated) !== undefined
    )
  )
  return isLeftBehind ? higher.filter(({ version }) => !isDate(version)) : higher
}
