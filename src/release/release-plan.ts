import { MilepostError } from '../errors/milepost-error.js'
import { tagName } from '../git/formats/ref.js'
import type { Settings } from '../options/settings.js'
import type { Source } from '../source/source.js'
import { quote } from '../text/printable.js'
import { type Bump, bumpedNumbers } from '../version/rules/bump.js'
import { afterPrefix, type VersionName, versionNameReader } from '../version/rules/version-tags.js'
import { parseVersion, type Version, ZERO } from '../version/rules/version.js'
import type { Standing } from '../version/standing.js'
import { conventionalBump } from './rules/conventional-bump.js'
import { nextPrerelease, tagFor } from './rules/next-release.js'

export interface ReleasePlan {
  /** The base's version, or else the assumed one. */
  from: Version
  bump: Bump
  /** The three numbers that the commit is on its way to, even when it gives no reason to release. */
  target: string
  nextVersion: string
  nextTag: string
  /** The later release that was found to have the commit in it already. */
  releasedIn?: string | undefined
}

export async function planRelease(
  source: Source,
  standing: Standing,
  settings: Settings,
  releasedIn: string | undefined
): Promise<ReleasePlan> {
  const { options, rules } = settings
  const { base, counted } = standing
  const model = base ?? assumedName(settings)
  if (!model && !options.always) {
    const remedy = 'Create a tag such as v1.0.0, check prefix and match, or set default or always.'
    throw new MilepostError(
      'no-tag',
      `no version tag is reachable from ${source.graph.id(standing.commit)}`,
      remedy
    )
  }
  const from = model?.version ?? ZERO
  const bump =
    counted.length === 0
      ? 'none'
      : options.bump === 'auto'
        ? await readBump(source, standing, from)
        : options.bump
  const target = bumpedNumbers(from, bump)
  // A new line of history follows the spelling of the tags on the others.
  const spelling = model ?? standing.tags.versions.at(-1)
  if (bump === 'none' || releasedIn) {
    return {
      from,
      bump: 'none',
      releasedIn,
      target,
      nextVersion: from.semver.raw,
      nextTag: base?.name ?? tagFor(from.semver.raw, spelling, rules)
    }
  }

  const nextVersion = options.prerelease
    ? nextPrerelease(
        target,
        options.prerelease,
        versionsWithPrefix(standing, spelling?.prefix ?? rules.prefix ?? '')
      )
    : target
  if (from.semver.compare((parseVersion(nextVersion) ?? ZERO).semver) >= 0) {
    source.journal.warn(
      `next-version ${nextVersion} does not sort above ${from.semver.raw}: choose another prerelease than ${quote(options.prerelease ?? '')}.`
    )
  }
  return { from, bump, target, nextVersion, nextTag: tagFor(nextVersion, spelling, rules) }
}

/** The versions whose names are taken, whether or not their tags count. */
function versionsWithPrefix({ refs }: Standing, prefix: string): Version[] {
  return refs.flatMap((ref) => afterPrefix(tagName(ref), prefix)?.version ?? [])
}

/** `default`, if it is a version; the prefix may be left out there. */
function assumedName({ options, rules }: Settings): VersionName | undefined {
  if (!options.default) return undefined
  const bare = afterPrefix(options.default, '')
  return bare ? { ...bare, prefix: rules.prefix ?? '' } : versionNameReader(rules)(options.default)
}

function readBump(source: Source, { counted }: Standing, from: Version): Promise<Bump> {
  const { graph, reader } = source
  return source.complete(() =>
    conventionalBump(
      counted.map((commit) => ({
        message: reader.commit(graph.id(commit)).message,
        isMerge: graph.parents(commit).length > 1
      })),
      from
    )
  )
}
