// Whether each package gets its tag. Nothing here writes, so a run can stop after it.
import { MilepostError } from '../errors/milepost-error.js'
import { checkManifests } from '../manifests/read-files.js'
import type { PackagePlan } from '../plan/package-plan.js'
import type { Planner } from '../plan/read-plan.js'
import { withoutRelease } from '../plan/release-plan.js'
import { quote } from '../text/printable.js'
import { explainForPackage } from '../version/explain-ambiguity.js'
import { decideTag, type TagDecision } from './decide-tag.js'
import { explainSkip, refusal } from './explain-decision.js'
import { readTagFacts } from './read-tag-facts.js'
import { verifyBase } from './verify-tag.js'

export interface DecidedPlan extends PackagePlan {
  decision: TagDecision
}

/** Decides for every package. A refusal is a result like any other, until `checkDecisions` makes it an error. */
export async function decideTags(run: Planner, plans: readonly PackagePlan[]): Promise<DecidedPlan[]> {
  const decided: DecidedPlan[] = []
  const current = new Map<string, PackagePlan>()
  const changed = new Set<string>()
  for (const planned of plans) {
    // A package was planned as if those that it needs got their tags, and one of them may get none.
    const isStale = planned.needs.some((name) => changed.has(name))
    const one = await decideOne(run, isStale ? await run.planPackage(planned, current) : planned)
    const isWithheld = one.decision.action === 'nothing' && one.plan.bump !== 'none'
    if (isStale || isWithheld) changed.add(one.name)
    current.set(one.name, asDecided(one))
    // A build has the needed package's changes even if no tag is made for them.
    decided.push({ ...one, hasNewDependencies: planned.hasNewDependencies })
  }
  return decided
}

export async function decideOne({ source, target }: Planner, planned: PackagePlan): Promise<DecidedPlan> {
  return { ...planned, decision: decideTag(await readTagFacts(source, target, planned)) }
}

/** Fails if a tag is refused, or if `verify-tag` or `check-files` finds a fault. */
export async function checkDecisions(run: Planner, decided: readonly DecidedPlan[]): Promise<void> {
  const { graph, journal } = run.source
  for (const one of decided) {
    const { decision, plan, versions, settings } = one
    try {
      if (decision.action === 'refuse') {
        throw refusal(
          decision.reason,
          plan,
          (ambiguity) => explainForPackage(graph, ambiguity, versions, settings),
          settings
        )
      }
      await checkRelease(run, one, decision.action === 'create')
    } catch (error) {
      const namesPackage = one.name && error instanceof MilepostError
      throw namesPackage ? error.withHint(`This is in the package ${quote(one.name)}.`) : error
    }
    const { reason } = decision
    if (reason.kind === 'overtaken' || reason.kind === 'dropped') {
      journal.warn(explainSkip(reason, plan.nextTag))
    }
  }
}

/** Does what `verify-tag` and `check-files` ask. With `willTag`, the files must state the coming tag's version. */
export async function checkRelease(
  { source, target }: Planner,
  { versions, plan, settings }: PackagePlan,
  willTag: boolean
): Promise<void> {
  const { options } = settings
  if (options.verifyTag) await verifyBase(source, versions.base, options.allowedSigners)
  const coming = willTag ? { name: plan.nextTag, version: plan.next } : undefined
  await checkManifests(source, target, versions, options, coming)
}

/** If the decision is to create no tag after all, this puts its reason in place of the plan. */
export function asDecided(decided: DecidedPlan): DecidedPlan {
  const { decision, plan } = decided
  if (decision.action !== 'nothing' || decision.reason.kind === 'nothing-new') return decided
  return {
    ...decided,
    plan: withoutRelease({ ...plan, reasons: [] }, explainSkip(decision.reason, plan.nextTag))
  }
}

/** A needed package gets its tag from its own run. Its plan stays, so that the order of the two runs does not matter. */
export function leftToOtherRun(decided: DecidedPlan): DecidedPlan {
  return { ...asDecided(decided), decision: { action: 'nothing', reason: { kind: 'nothing-new' } } }
}
