import SemVer from 'semver/classes/semver.js'
import type { Version } from './version.js'

/** From the weakest to the strongest. */
export const BUMPS = ['none', 'patch', 'minor', 'major'] as const
export type Bump = (typeof BUMPS)[number]

/** The release that a bump leads to. A pre-release leads to its own, unless the bump needs a higher one. */
export function bumpedNumbers(base: Version, bump: Bump): string {
  return new SemVer(base.semver.version).inc(bump === 'none' ? 'patch' : bump).version
}
