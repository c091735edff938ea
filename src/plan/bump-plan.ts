import type { SemVer } from 'semver'
import { MilepostError } from '../errors/milepost-error.js'
import { type Bump, bumpBetween, bumped } from '../version/bump.js'
import type { OtherLine, ReleaseLine } from '../version/release-line.js'
import { parseWithPrefix } from '../version/tags/tag-name.js'
import { parseVersion, releaseOf, type Version } from '../version/tags/version.js'
import type { DayEvidence } from './calendar-days.js'
import { numbersByPattern, readDated } from './calendar-pattern.js'
import { calendarTarget } from './calendar.js'

/** How far the next release is from the base. */
export interface BumpPlan {
  bump: Bump
  /** The numbers of the next release. They are set even when there is nothing to release yet. */
  target: SemVer
  /** Sentences on what decided it. */
  reasons: string[]
  warnings?: string[]
  /** The version that a `Release-As` line asks for. */
  asked?: Version | undefined
  /** Whether a person chose the numbers, by `Release-As`, `minimum` or the name of a branch. */
  isChosen?: boolean
  /** The breaking change that decided the bump, as a message cites it. */
  breaking?: string | undefined
  /** The run's own line, if the breaking change does not fit into it. */
  brokenLine?: ReleaseLine
  /** Another branch's line that the target was moved past. */
  passedLine?: OtherLine
  /** Whether a pre-release with no new changes gets a later label, or becomes the release. */
  promotes?: boolean
  /** The bump to apply when another branch has already released the target, if that differs from `bump`. */
  skip?: Bump
  /** Whether a date gave the numbers. */
  isByCalendar?: boolean
  /** Set with the input `calendar`. It gives the numbers of the release after `base`, as the pattern writes them. */
  dated?: ((base: Version) => string) | undefined
}

/** The plan for a fixed bump such as `bump: minor`. */
export function fixedBump(from: Version, bump: Bump): BumpPlan {
  return { bump, target: bumped(from, bump), reasons: [] }
}

/** The plan for `bump: calendar`, where the next version comes from `date`. */
export function calendarBump(
  from: Version,
  date: number,
  pattern: string | undefined,
  evidence: DayEvidence
): BumpPlan {
  const dated = pattern ? (base: Version): string => numbersByPattern(pattern, base, date) : undefined
  const target = dated ? releaseOf(readDated(dated(from)).semver) : calendarTarget(from, date, evidence)
  return { bump: bumpBetween(from, target), target, reasons: [], skip: 'patch', dated, isByCalendar: true }
}

/** Raises the plan's target to the input `minimum`, if it is lower. */
export function atLeast(minimum: string | undefined, from: Version, bumpPlan: BumpPlan): BumpPlan {
  const least = minimum ? parseWithPrefix(minimum, '')?.version.semver : undefined
  if (!least || least.compare(bumpPlan.target) < 0) return bumpPlan
  if (least.compare(bumpPlan.target) === 0) return { ...bumpPlan, isChosen: true }
  if (bumpPlan.dated) {
    const problem = `minimum: ${least.version} is higher than ${bumpPlan.dated(from)}, which calendar gives`
    throw new MilepostError('bad-input', problem, 'The date decides the numbers: leave out minimum.')
  }
  const { asked } = bumpPlan
  return {
    ...bumpPlan,
    bump: bumpPlan.bump === 'none' ? 'none' : bumpBetween(from, least),
    target: least,
    // `minimum: 3` raises `Release-As: 2.0.0-rc.1` to 3.0.0-rc.1, and does not make it a release.
    asked: asked?.isPrerelease ? parseVersion(`${least.version}-${asked.suffix.label}`) : undefined,
    isChosen: true,
    reasons: [`The input minimum raises the next version to ${least.version}.`]
  }
}
