import { firstContaining } from '../git/history/first-containing.js'
import type { TagRules } from '../options/settings.js'
import { commitsAmong } from '../source/find-object.js'
import type { Source } from '../source/source.js'
import { highestFirst } from './rules/base.js'
import { sortOutTags, type VersionTag } from './rules/version-tags.js'
import { isDate } from './rules/version.js'
import type { Standing } from './standing.js'

/**
 * For a commit on a release, the higher releases of its package on any branch, the highest first. `match`
 * is ignored, as it may only select a line of releases.
 */
export async function higherReleases(
  source: Source,
  { base, refs, commit, isOnBase }: Standing,
  rules: TagRules
): Promise<VersionTag[]> {
  if (!base || !isOnBase || base.version.isPrerelease) return []
  const higher = sortOutTags(refs, { ...rules, prefix: base.prefix, match: [] })
    .versions.filter(
      ({ version }) => !version.isPrerelease && version.semver.compare(base.version.semver) > 0
    )
    .sort(highestFirst)
  const newestDate = higher.find(({ version }) => isDate(version))
  if (!newestDate || isDate(base.version)) return higher
  // A project that went from dates to numbers has left its dates behind, however high they look.
  const isLeftBehind = await source.complete(() =>
    commitsAmong(source, [newestDate.ref.peeled]).every(
      (dated) => firstContaining(source.graph, [commit], dated) !== undefined
    )
  )
  return isLeftBehind ? higher.filter(({ version }) => !isDate(version)) : higher
}
