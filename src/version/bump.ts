import SemVer from 'semver/classes/semver.js'
import type { Settings } from '../options/settings.js'
import type { Version } from './tags/version.js'

/** From the weakest to the strongest. */
export const BUMPS = ['none', 'patch', 'minor', 'major'] as const
export type Bump = (typeof BUMPS)[number]

export type BumpInput = Pick<Settings['options'], 'bump' | 'hasCalendar'>

/** Whether the date gives the next version's numbers. `bump: release` numbers a release as the project usually does. */
export function isByCalendar({ bump, hasCalendar = false }: BumpInput): boolean {
  return bump === 'calendar' || (bump === 'release' && hasCalendar)
}

/**
 * The release that a bump leads to; `none` counts as `patch`. A pre-release leads to its own release if that is enough:
 * 1.3.0-rc.1 gives 1.3.0 for `patch` and `minor`, but 2.0.0 for `major`.
 */
export function bumped({ semver }: Version, bump: Bump): SemVer {
  return new SemVer(semver.version).inc(bump === 'none' ? 'patch' : bump)
}

/** The kind of bump that leads from the version to `target`: from 1.2.3 to 1.4.0 is `minor`. */
export function bumpBetween({ semver }: Version, target: SemVer): Bump {
  return target.major !== semver.major ? 'major' : target.minor !== semver.minor ? 'minor' : 'patch'
}

export function strongest(bumps: readonly Bump[]): Bump {
  return BUMPS.findLast((bump) => bumps.includes(bump)) ?? 'none'
}
