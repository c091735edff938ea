import { MilepostError } from '../errors/milepost-error.js'
import type { TagStyle } from '../forge/tags.js'
import { type PeeledRef, TAGS } from '../git/formats/ref.js'
import { describeStepInSentence } from '../plan/describe-step.js'
import type { PackagePlan, Plans } from '../plan/package-plan.js'
import type { Planner } from '../plan/read-plan.js'
import { withoutRelease } from '../plan/release-plan.js'
import type { Source } from '../source/source.js'
import { quote } from '../text/printable.js'
import { publishTag, supposeTag } from './create-tag.js'
import { explainCreation, explainSkip } from './explain-decision.js'
import { asDecided, checkDecisions, type DecidedPlan, decideOne } from './read-decisions.js'

/** A package at the end of a run. If it got a tag, that tag is its base. */
export interface Release extends PackagePlan {
  tagCreated?: boolean
  /** The package as it stood before this run created its tag. */
  beforeTag?: DecidedPlan | undefined
  /** The tags that others made while this run created its own, or `unknown` if the server could not say. */
  tagsSince?: readonly PeeledRef[] | 'unknown' | undefined
}

/** A run gives up when this many names in a row have gone to other commits. */
const MOST_ATTEMPTS = 10

/**
 * Gives `check` the releases as they will be once their tags exist, and creates nothing. Whatever would fail then,
 * such as outputs that are too large, fails now, while no tag is made yet.
 */
export async function rehearse<Result>(
  run: Planner,
  decided: readonly DecidedPlan[],
  style: TagStyle,
  check: (releases: Release[]) => Promise<Result>
): Promise<Result | undefined> {
  const { source, target } = run
  const coming = decided
    .filter(getsTag)
    .map((one) => supposeTag(source, one.plan.nextTag, target.id, styleOf(one, style)))
  if (coming.length === 0) return undefined
  return source.refs.supposing(coming, async () => {
    const releases = new Map<string, Release>()
    for (const one of decided) {
      const release = getsTag(one) ? await run.planPackage(one, releases) : asDecided(one)
      releases.set(one.name, { ...release, tagCreated: getsTag(one) })
    }
    return check([...releases.values()])
  })
}

/** Creates the tags that were decided on. If another commit takes a name first, the rest are planned and decided again. */
export async function publishTags(
  run: Planner,
  decided: readonly DecidedPlan[],
  style: TagStyle
): Promise<Release[]> {
  if (!decided.some(getsTag)) return decided.map(asDecided)
  const { remote, refs } = run.source
  const releases = new Map<string, Release>()
  let isStale = false
  for (let one of decided) {
    for (let attempt = 1; ; attempt++) {
      if (isStale) {
        one = await decideOne(run, await run.planPackage(one, releases))
        await checkDecisions(run, [one])
      }
      const release = await publishOne(run, one, style, releases)
      if (release) {
        releases.set(one.name, release)
        break
      }
      if (attempt === MOST_ATTEMPTS) throw outrun(one.plan.nextTag)
      // The tag that took the name stays known, even if the server's list is a moment behind.
      if (remote) refs.adoptRemoteAgain(await remote.listRefsAfresh(['HEAD', TAGS]))
      isStale = true
    }
  }
  const tagsSince = await listTagsSince(run.source)
  return [...releases.values()].map((release) => ({ ...release, tagsSince }))
}

/** What a dry run reports in place of publishing. The plan stays, so `next-tag` names the tag that would be made. */
export function asDryRun(decided: DecidedPlan): Release {
  if (!getsTag(decided)) return asDecided(decided)
  const { plan } = decided
  const summary = `Would create ${quote(plan.nextTag)}, ${describeStepInSentence(plan)}. This is a dry run.`
  return { ...decided, plan: { ...plan, summary } }
}

/** Each package may have its own `tag-message`. */
function styleOf({ settings }: PackagePlan, shared: TagStyle): TagStyle {
  return { ...shared, message: settings.options.tagMessage || undefined }
}

function getsTag({ decision }: DecidedPlan): boolean {
  return decision.action === 'create'
}

/** Returns undefined if another commit has taken the name meanwhile. */
async function publishOne(
  run: Planner,
  decided: DecidedPlan,
  style: TagStyle,
  others: Plans
): Promise<Release | undefined> {
  const { source, target } = run
  const { decision, plan } = decided
  if (decision.action !== 'create') return asDecided(decided)

  const { ref, isNew } = await publishTag(source, plan.nextTag, target.id, styleOf(decided, style))
  const name = quote(plan.nextTag)
  if (ref.peeled !== target.id) {
    source.journal.note(`Another commit took ${name} a moment ago, so the tags are read again.`)
    return undefined
  }
  if (isNew) source.journal.note(`Created the ${style.signer ? 'signed ' : ''}tag ${name} on ${target.id}.`)
  // The outputs describe the commit as tagged, and the explanation says why it was.
  const tagged = await run.planPackage(decided, others)
  const summary = isNew
    ? explainCreation(plan)
    : explainSkip({ kind: 'already-tagged', tag: plan.nextTag }, plan.nextTag)
  return {
    ...tagged,
    plan: withoutRelease({ ...tagged.plan, reasons: plan.reasons }, summary),
    tagCreated: isNew,
    beforeTag: isNew ? decided : undefined
  }
}

/** Another run may have released a higher version while this one worked, and `latest` must not move back from it. */
async function listTagsSince({ remote, refs, journal }: Source): Promise<Release['tagsSince']> {
  try {
    return (await remote?.listRefsAfresh([TAGS]))?.filter(({ name }) => !refs.get(name))
  } catch (error) {
    if (!(error instanceof MilepostError)) throw error
    journal.warn(
      `The tags could not be listed again, so this run does not claim the latest release or its aliases. Run it again to get is-latest and alias-tags. The cause: ${error.problem}.`
    )
    return 'unknown'
  }
}

function outrun(tag: string): MilepostError {
  return new MilepostError(
    'tag-refused',
    `will not create the tag ${quote(tag)}: other runs took the next name ${MOST_ATTEMPTS} times in a row`,
    'Run this again, and put the runs that release in one concurrency group.'
  )
}
