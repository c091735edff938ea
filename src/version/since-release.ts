import type { Settings } from '../options/settings.js'
import type { Source } from '../source/source.js'
import type { Version } from './rules/version.js'
import { countingStarts } from './spellings/numeric.js'
import { countedAmong, findFooting, type Standing } from './standing.js'

/** The last release, and how many commits count since it. Pre-releases and post-releases do not start the count again. */
export async function sinceLastRelease(
  source: Source,
  standing: Standing,
  settings: Settings
): Promise<{ release: Version | undefined; distance: number }> {
  const { base, tags, commit, counted } = standing
  const isFirstOfItsNumbers =
    base && !base.version.suffix.label && base.version.written.length === 3 && !base.version.build
  if (!base || isFirstOfItsNumbers) return { release: base?.version, distance: counted.length }
  const starts = countingStarts(tags.versions)
  if (starts.includes(base)) return { release: base.version, distance: counted.length }
  const { base: release, range } = await source.complete(() =>
    findFooting(source, commit, starts, settings.options)
  )
  const within = await countedAmong(
    source,
    range,
    release && source.graph.commit(release.ref.peeled),
    settings
  )
  return { release: release?.version, distance: within.length }
}
