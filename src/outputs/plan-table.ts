// What would be released and why, as `milepost plan` and the job summary both show it.
import { type ChangeList, isBareMerge } from '../commits/changes.js'
import type { DropReason } from '../commits/replay.js'
import { describeStep } from '../plan/describe-step.js'
import type { PackagePlan } from '../plan/package-plan.js'
import { findTaken } from '../plan/taken-tag.js'
import type { TagDecision } from '../publish/decide-tag.js'
import { explainSkip } from '../publish/explain-decision.js'
import { groupBy } from '../text/collections.js'
import { counted, quoteSome } from '../text/printable.js'
import { BUMPS, strongest } from '../version/bump.js'

/** All of it is plain text that nothing has escaped yet. */
export interface PlanTable {
  heading: string
  titles: string[]
  /** A row for each change, or in a monorepo for each package that has a release. */
  rows: string[][]
  /** Sentences on what the rows do not show. */
  remarks: string[]
  /** One sentence on what is created. */
  outcome: string
}

/** A package as it stood before its tag. It has a decision only in a run with `create-tag`. */
export interface PlannedPackage extends PackagePlan {
  decision?: TagDecision | undefined
  /** Whether its tag becomes the latest release, if that is known. */
  isLatest?: boolean | undefined
}

export interface PlanContext {
  /** How far the run went: it only read the commits, tried a pull request's merge, decided, was refused, or tagged. */
  stage: 'read' | 'pull-request' | 'decided' | 'refused' | 'created'
  /** For a pull request, its target branch. */
  branch: string | undefined
  listsPackages: boolean
}

const SHORT_ID_DIGITS = 7
const IF_SQUASHED =
  'This goes by the commits. If you squash them under a title with a type, such as fix:, that title decides.'

export function planTable(packages: readonly PlannedPackage[], context: PlanContext): PlanTable {
  const coming = packages.filter(({ plan }) => plan.bump !== 'none')
  const place = context.branch === undefined ? '' : ` on ${context.branch}`
  const outcome = outcomeOf(packages, context)
  const ifSquashed = context.stage === 'pull-request' ? [IF_SQUASHED] : []
  if (!context.listsPackages) {
    const [one] = packages
    const { plan, log, versions } = one
    return {
      heading: `${stepOf(one)}${place} (${describeStep(plan)})`,
      titles: ['Bump', 'Commit', 'Change'],
      rows: log ? changeRows(log, versions.unreleased.base?.name) : [],
      remarks: [...(isPlainBump(one) ? [] : reasonsOf(one)), ...ifSquashed],
      outcome
    }
  }
  const rest = packages.filter(({ plan }) => plan.bump === 'none').map(({ name }) => name)
  return {
    heading: `Releases for ${coming.length} of ${counted(packages.length, 'package')}${place}`,
    titles: ['Package', 'Release', 'Step', 'Why'],
    rows: coming.map((one) => [one.name, stepOf(one), describeStep(one.plan), whyReleased(one)]),
    remarks:
      rest.length > 0
        ? [`Nothing to release in ${counted(rest.length, 'package')}: ${quoteSome(rest)}.`, ...ifSquashed]
        : ifSquashed,
    outcome
  }
}

function stepOf({ versions: { base }, plan }: PlannedPackage): string {
  const from = base?.name ?? 'no version tag'
  return plan.bump === 'none' ? from : `${from} -> ${plan.nextTag}`
}

/** The changes that ask for most come first, so that a list that is cut still shows what decided. */
function changeRows({ changes, dropped }: ChangeList, base: string | undefined): string[][] {
  const whyDropped: Record<DropReason, string> = {
    released: base ? `already released in ${base}` : 'already released',
    duplicate: 'a duplicate of another commit',
    reverted: 'reverted',
    revert: 'reverts a commit that was never released'
  }
  const byBump = groupBy(changes, ({ bump }) => bump)
  return [
    ...BUMPS.toReversed()
      .flatMap((bump) => byBump.get(bump) ?? [])
      .filter((change) => change.bump !== 'none' || !isBareMerge(change))
      .map(({ bump, entry, title, label }) => [
        bump,
        entry.id.slice(0, SHORT_ID_DIGITS),
        label ? `${title} (label ${label.name} on #${label.pull})` : title
      ]),
    ...dropped
      .filter((change) => !isBareMerge(change))
      .map(({ entry, title, reason }) => [
        '-',
        entry.id.slice(0, SHORT_ID_DIGITS),
        `${title} (${whyDropped[reason]})`
      ])
  ]
}

/** Whether the changes explain the release by themselves, because it has the bump that they ask for. */
function isPlainBump({ plan, log }: PlannedPackage): boolean {
  const asked = strongest(log?.changes.map(({ bump }) => bump) ?? [])
  const awaitsPromotion = plan.bump === 'none' && plan.from.isPrerelease
  return plan.bump === asked && !plan.isChosen && !plan.passedLine && !plan.isByCalendar && !awaitsPromotion
}

function reasonsOf({ plan, settings: { options } }: PlannedPackage): string[] {
  const isFixed = plan.bump === options.bump && plan.reasons.length === 0
  return isFixed ? [`The bump is ${plan.bump}, whatever the commits ask for.`] : plan.reasons
}

function whyReleased(one: PlannedPackage): string {
  const [decisive, ...others] = changeRows(
    { changes: one.log?.changes ?? [], dropped: [], releaseAs: [] },
    ''
  )
  const more = others.length > 0 ? ` (and ${counted(others.length, 'more change')})` : ''
  const why = isPlainBump(one) ? decisive.slice(1).join(' ') + more : reasonsOf(one).join(' ')
  return one.decision?.action === 'refuse' ? `Refused. ${why}` : why
}

function outcomeOf(packages: readonly PlannedPackage[], { stage, branch }: PlanContext): string {
  if (stage === 'refused') return 'No tag can be created.'
  const coming = packages.filter(({ plan }) => plan.bump !== 'none')
  if (coming.length === 0) {
    const withheld = packages.find(({ decision }) => decision && decision.reason.kind !== 'nothing-new')
    return (withheld ?? packages[0]).plan.summary
  }
  // Without `create-tag` nothing is decided, but these two obstacles are known already.
  const blocked = coming.find(({ decision, versions, plan }) => !decision && findTaken(versions, plan))
  if (blocked) return `${blocked.plan.nextTag} cannot be created, as that version has a tag already.`
  const [{ plan, isLatest, settings, versions, decision }] = coming
  if (!decision && branch && settings.options.isBranchListed === false && !versions.line) {
    return explainSkip({ kind: 'unlisted', branch }, plan.nextTag)
  }
  const lead = {
    read: 'A release of this commit would create',
    'pull-request': `Merging this pull request${branch ? ` into ${branch}` : ''} would release`,
    decided: 'Would create',
    created: 'Created'
  }[stage]
  if (coming.length > 1) return `${lead} ${counted(coming.length, 'tag')}.`
  if (plan.next.isPrerelease) return `${lead} ${plan.nextTag}, a pre-release.`
  const rank = isLatest ? ', which becomes the latest release' : ', which does not become the latest release'
  return `${lead} ${plan.nextTag}${isLatest === undefined ? '' : rank}.`
}
