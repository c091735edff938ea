import type { PathFilter } from '../options/settings.js'
import { countingStarts } from '../outputs/spellings/numeric.js'
import type { Searchable } from '../source/source.js'
import { type BaseOptions, findBase, type VersionHistory } from './base.js'
import { withinPaths } from './read-paths.js'
import type { Version } from './tags/version.js'

/** The last release, and how many commits count since it. Pre-releases and post-releases do not start the count again. */
export async function sinceLastRelease(
  source: Searchable,
  { base, tags, commit, counted }: VersionHistory,
  options: BaseOptions,
  filter: PathFilter | undefined
): Promise<{ release: Version | undefined; distance: number }> {
  const isFirstOfItsNumbers =
    base && !base.version.suffix.label && base.version.written.length === 3 && !base.version.build
  if (!base || isFirstOfItsNumbers) return { release: base?.version, distance: counted.length }
  const starts = countingStarts(tags.versions)
  if (starts.includes(base)) return { release: base.version, distance: counted.length }
  const { base: release, range } = await source.complete(() => findBase(source, commit, starts, options))
  const within = await withinPaths(source, range, release, filter)
  return { release: release?.version, distance: within.length }
}
