import type { SemVer } from 'semver'
import { type Bump, bumpBetween, bumped } from '../../version/rules/bump.js'
import { afterPrefix } from '../../version/rules/tag-name.js'
import type { Version } from '../../version/rules/version.js'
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
  asked?: Version
  /** Whether it makes a pre-release the release, whatever `prerelease` says. */
  isPromotion?: boolean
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
  const bump = step.bump === 'none' ? 'none' : bumpBetween(from, least)
  return {
    bump,
    target: least,
    isPromotion: step.isPromotion,
    warnings: step.warnings,
    reasons: [`The input minimum makes it head for ${least.version}.`]
  }
}
