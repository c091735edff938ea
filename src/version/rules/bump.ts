import { SemVer } from './sem-ver.js'
import type { Version } from './version.js'

/** From the weakest to the strongest. */
export const BUMPS = ['none', 'patch', 'minor', 'major'] as const
export type Bump = (typeof BUMPS)[number]

/** The release that a bump leads to. A pre-release leads to its own, unless the bump needs a higher one. */
export function bumped({ semver: { major, minor, patch, label } }: Version, bump: Bump): SemVer {
  if (bump === 'major') return new SemVer(label && minor === 0 && patch === 0 ? major : major + 1, 0, 0)
  if (bump === 'minor') return new SemVer(major, label && patch === 0 ? minor : minor + 1, 0)
  return new SemVer(major, minor, label ? patch : patch + 1)
}

/** The bump that a step to `target` amounts to. */
export function bumpBetween({ semver }: Version, target: SemVer): Bump {
  return target.major !== semver.major ? 'major' : target.minor !== semver.minor ? 'minor' : 'patch'
}

export function strongest(bumps: readonly Bump[]): Bump {
  return BUMPS.findLast((bump) => bumps.includes(bump)) ?? 'none'
}
