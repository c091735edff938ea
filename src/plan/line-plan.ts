import type { SemVer } from 'semver'
import { quote } from '../text/printable.js'
import { bumpBetween, bumped } from '../version/bump.js'
import {
  compareToLine,
  firstAfterLine,
  firstOfLine,
  lineName,
  type ReleaseLine
} from '../version/release-line.js'
import type { Version } from '../version/tags/version.js'
import type { BumpPlan } from './bump-plan.js'
import type { Versions } from './spell-next.js'

/**
 * Fits the next version to the release lines: into the run's own, and past those of other branches. `start` is the
 * version that the bump was applied to. With `isLimited`, the commits chose the bump, and the line may lower it.
 */
export function fitToLines(
  bumpPlan: BumpPlan,
  start: Version,
  { line, otherLines = [] }: Versions,
  isLimited: boolean
): BumpPlan {
  if (bumpPlan.asked) return bumpPlan
  const aimAt = (plan: BumpPlan, target: SemVer, reason: string): BumpPlan => ({
    ...plan,
    target,
    bump: plan.bump === 'none' ? 'none' : bumpBetween(start, target),
    reasons: [...plan.reasons, reason],
    // If a pre-release's numbers turn out to be released, the next free ones are in the same line.
    skip: 'patch'
  })

  let plan = bumpPlan
  for (const other of otherLines.toReversed()) {
    if (compareToLine(plan.target, other.numbers) !== 0) continue
    const reason = `${describeLine(other)} has ${quote(other.newest.name)}, so this branch skips those versions.`
    plan = { ...aimAt(plan, firstAfterLine(other.numbers), reason), passedLine: other }
  }
  if (!line) return plan

  const order = compareToLine(plan.target, line.numbers)
  const isChosen = compareToLine(start, line.numbers) < 0 || line.numbers.length === 3
  const first = firstOfLine(line.numbers)
  if (order < 0) {
    return { ...aimAt(plan, first, `${describeLine(line)} begins with ${first.version}.`), isChosen }
  }
  if (order === 0) return { ...plan, isChosen }
  if (!isLimited) return plan
  if (plan.breaking) {
    const warning = `${describeBreak(line, plan.breaking)}, so create-tag will refuse it.`
    return { ...plan, brokenLine: line, warnings: [...(plan.warnings ?? []), warning] }
  }
  const patch = line.numbers.length === 3 ? first : bumped(start, 'patch')
  return { ...aimAt(plan, patch, `${describeLine(line)} allows only a patch.`), isChosen }
}

export function describeBreak(line: ReleaseLine, commit: string): string {
  return `${describeLine(line)} does not allow the breaking change in ${commit}`
}

function describeLine({ numbers, branch }: ReleaseLine): string {
  return `The release line ${lineName(numbers)}${branch === undefined ? '' : ` of the branch ${quote(branch)}`}`
}
