import SemVer from 'semver/classes/semver.js'
import type { Version } from './tags/version.js'

/** From the weakest to the strongest. */
export const BUMPS = ['none', 'patch', 'minor', 'major'] as const
export type Bump = (typeof BUMPS)[number]

/** The release that a bump leads to. A pre-release leads to its own, unless the bump needs a higher one. */
export function bumped({ semver }: Version, bump: Bump): SemVer {
  return new SemVer(semver.version).inc(bump === 'none' ? 'patch' : bump)
}

/** The bump that a step to `target` amounts to. */
export function bumpBetween({ semver }: Version, target: SemVer): Bump {
  return target.major !== semver.major ? 'major' : target.minor !== semver.minor ? 'minor' : 'patch'
}

export function strongest(bumps: readonly Bump[]): Bump {
  return BUMPS.findLast((bump) => bumps.includes(bump)) ?? 'none'
}
