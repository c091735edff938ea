import type { SemVer } from 'semver'
import { type Bump, bumpBetween, bumped } from '../../version/rules/bump.js'
import { afterPrefix } from '../../version/rules/tag-name.js'
import { parseVersion, type Version } from '../../version/rules/version.js'
import { calendarTarget } from './calendar.js'

/** How far the next release is from the base. */
export interface Step {
  bump: Bump
  /** The release that the commit is on its way to, even when it gives no reason to release. */
  target: SemVer
  /** Sentences on what decided it. */
  reasons: string[]
  warnings?: string[]
  /** The version that a commit has named. */
  asked?: Version | undefined
  /** Whether a person chose the numbers, by `Release-As` or `minimum`. */
  isChosen?: boolean
  /** Whether it leads to a release, whatever `prerelease` says. */
  isFinal?: boolean
  /** Whether it gives a pre-release a later label, or makes it the release, with nothing new in it. */
  promotes?: boolean
}

/** The step of a `bump` that reads no commit. `date` is the newest counted commit's; with none there is nothing to release. */
export function fixedStep(from: Version, bump: Bump | 'calendar', date: number | undefined): Step {
  if (date === undefined) return { bump: 'none', target: bumped(from, 'none'), reasons: [] }
  if (bump !== 'calendar') return { bump, target: bumped(from, bump), reasons: [] }
  const target = calendarTarget(from, date)
  return { bump: bumpBetween(from, target), target, reasons: [] }
}

export function atLeast(minimum: string | undefined, from: Version, step: Step): Step {
  const least = minimum ? afterPrefix(minimum, '')?.version.semver : undefined
  if (!least || least.compare(step.target) <= 0) return step
  const { asked } = step
  return {
    ...step,
    bump: step.bump === 'none' ? 'none' : bumpBetween(from, least),
    target: least,
    // `minimum: 3` raises `Release-As: 2.0.0-rc.1` to 3.0.0-rc.1, and does not make it a release.
    asked: asked?.isPrerelease ? parseVersion(`${least.version}-${asked.suffix.label}`) : undefined,
    isChosen: true,
    reasons: [`The input minimum makes it head for ${least.version}.`]
  }
}
