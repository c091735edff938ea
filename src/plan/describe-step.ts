import type { Bump } from '../version/bump.js'
import { compareVersions, type Version } from '../version/tags/version.js'

/** The parts of a release plan that say what kind of step it is. */
interface PlannedStep {
  bump: Bump
  from: Version
  next: Version
  isFirst?: boolean
  isByCalendar?: boolean
}

/**
 * What kind of step the next release is, in a few words: "minor", "the next pre-release" or "a promotion". `bump` alone
 * would mislead, because it is `minor` from 1.3.0-rc.0 to 1.3.0-rc.1 as well.
 */
export function describeStep({ bump, from, next, isFirst, isByCalendar }: PlannedStep): string {
  if (bump === 'none') return 'nothing to release'
  if (isFirst) return next.isPrerelease ? 'the first pre-release' : 'the first release'
  if (from.isPrerelease && from.numbers === next.numbers) {
    if (next.isPrerelease && labelOf(next) === labelOf(from)) return 'the next pre-release'
    return compareVersions(next, from) > 0 ? 'a promotion' : 'a pre-release with another label'
  }
  if (next.isPrerelease) return `a pre-release of the next ${isByCalendar ? 'calendar' : bump} version`
  return isByCalendar ? 'the next calendar version' : bump
}

/** The same words as they fit into a sentence, where "minor" becomes "a minor bump". */
export function describeStepInSentence(plan: PlannedStep): string {
  const step = describeStep(plan)
  return step === plan.bump ? `a ${step} bump` : step
}

/** A pre-release's suffix without its counter. */
function labelOf({ suffixText }: Version): string {
  return suffixText.replace(/\d+$/, '').replace(/[-_.]/g, '').toLowerCase()
}
