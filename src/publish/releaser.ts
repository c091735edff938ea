import { MilepostError } from '../errors/milepost-error.js'
import { TAGS } from '../git/formats/ref.js'
import type { VersionOptions } from '../options/options.js'
import { type PackagePlan, readOutline, type Release, type ReleaseSubject } from '../plan/outline.js'
import { withoutRelease } from '../plan/release-plan.js'
import type { Source } from '../source/source.js'
import { quote } from '../text/printable.js'
import { explainAmbiguity } from '../version/explain-ambiguity.js'
import { checkOutline } from './check-outline.js'
import { publishTag, supposeTag } from './create-tag.js'
import { decideTag, type TagDecision } from './decide-tag.js'
import { readTagStyle, type TagStyle } from './draft-tag.js'
import { explainCreation, explainSkip, refusal } from './explain-decision.js'
import { readTagFacts } from './read-tag-facts.js'

/** A run that loses the name this often, each time to an earlier commit, gives up. */
const MOST_ATTEMPTS = 10

/** What `create-tag` does: it gathers the facts, has `decideTag` decide, and acts on the answer. */
export class Releaser {
  private readonly style: TagStyle

  /** A bad key shows at once, and not on the day of the next release. */
  constructor(options: VersionOptions) {
    this.style = readTagStyle(options)
  }

  /**
   * Releases every package that has something to release. No tag is made until all have passed their checks, and
   * until `rehearse` has accepted the releases as they are going to be.
   */
  async releaseAll(
    source: Source,
    subjects: readonly ReleaseSubject[],
    planned: ReadonlyMap<string | undefined, PackagePlan>,
    rehearse: (releases: Release[]) => Promise<unknown>
  ): Promise<Release[]> {
    // Only a trial shows whether gpg can sign. It is made on every run, and before the first tag.
    await this.style.signer?.(Buffer.from('milepost tries its signing key\n'))
    const verdicts = await this.judgeAll(source, subjects, planned)
    const toCreate = verdicts.filter(({ decision }) => decision.action === 'create')
    if (toCreate.length === 0) return verdicts.map(skipped)

    const supposed = toCreate.map(({ plan, versions }) =>
      supposeTag(source, plan.nextTag, source.graph.id(versions.commit), this.style)
    )
    await source.refs.supposing(supposed, async () => {
      const releases = new Map<string | undefined, Release>()
      for (const [index, subject] of subjects.entries()) {
        const isTagged = verdicts[index].decision.action === 'create'
        const outline = isTagged ? await readOutline(source, subject, releases) : skipped(verdicts[index])
        releases.set(subject.name, { ...outline, tagCreated: isTagged })
      }
      await rehearse([...releases.values()])
    })
    return this.publishAll(source, subjects, verdicts)
  }

  private async judgeAll(
    source: Source,
    subjects: readonly ReleaseSubject[],
    planned: ReadonlyMap<string | undefined, PackagePlan>
  ): Promise<Verdict[]> {
    const outlines = new Map(planned)
    const verdicts: Verdict[] = []
    for (const subject of subjects) {
      // A package was planned as if those that it needs got their tags, and one of them may get none.
      const isStale = subject.needs?.some((name) => outlines.get(name) !== planned.get(name))
      const outline = isStale
        ? await readOutline(source, subject, outlines)
        : (planned.get(subject.name) as PackagePlan)
      const verdict = await this.judge(source, subject, outline)
      const isWithheld = verdict.decision.action === 'nothing' && outline.plan.bump !== 'none'
      outlines.set(subject.name, isWithheld ? skipped(verdict) : outline)
      verdicts.push(verdict)
    }
    return verdicts
  }

  private async publishAll(
    source: Source,
    subjects: readonly ReleaseSubject[],
    verdicts: readonly Verdict[]
  ): Promise<Release[]> {
    const releases = new Map<string | undefined, Release>()
    let isStale = false
    for (const [index, subject] of subjects.entries()) {
      for (let attempt = 1; !releases.has(subject.name); attempt++) {
        const verdict = isStale
          ? await this.judge(source, subject, await readOutline(source, subject, releases))
          : verdicts[index]
        const release = await this.act(source, subject, verdict, releases)
        if (release) {
          releases.set(subject.name, release)
          continue
        }
        if (attempt === MOST_ATTEMPTS) throw outrun(verdict.plan.nextTag)
        await readTagsAgain(source)
        isStale = true
      }
    }
    const tagsSince = await listTagsSince(source)
    return [...releases.values()].map((release) => ({ ...release, tagsSince }))
  }

  /** Decides, and fails if the tag is refused or a file states another version. It changes nothing. */
  private async judge(source: Source, subject: ReleaseSubject, outline: PackagePlan): Promise<Verdict> {
    const { settings } = subject
    const { versions, plan } = outline
    const decision = decideTag(await readTagFacts(source, outline, subject))
    if (decision.action === 'refuse') {
      throw refusal(decision.reason, plan, (ambiguity) =>
        explainAmbiguity(source.graph, ambiguity, versions, settings.rules)
      )
    }
    await checkOutline(source, outline, settings.options, decision.action === 'create')
    const { kind } = decision.reason
    if (kind === 'overtaken' || kind === 'dropped')
      source.journal.warn(explainSkip(decision.reason, plan.nextTag))
    return { ...outline, decision }
  }

  /** Returns undefined if another commit has taken the name meanwhile. */
  private async act(
    source: Source,
    subject: ReleaseSubject,
    verdict: Verdict,
    others: ReadonlyMap<string | undefined, PackagePlan>
  ): Promise<Release | undefined> {
    const { decision, plan, versions } = verdict
    const { journal } = source
    if (decision.action === 'nothing') return skipped(verdict)

    const id = source.graph.id(versions.commit)
    const { ref, isNew } = await publishTag(source, plan.nextTag, id, this.style)
    if (ref.peeled !== id) {
      journal.note(`Another commit took ${quote(plan.nextTag)} a moment ago, so the tags are read again.`)
      return undefined
    }
    if (isNew) {
      journal.note(`Created the ${this.style.signer ? 'signed ' : ''}tag ${quote(plan.nextTag)} on ${id}.`)
    }
    // The outputs describe the commit as tagged, and the explanation says why it was.
    const tagged = await readOutline(source, subject, others)
    const summary = isNew
      ? explainCreation(decision.reason, plan)
      : explainSkip({ kind: 'already-tagged', tag: plan.nextTag }, plan.nextTag)
    return {
      ...tagged,
      plan: withoutRelease({ ...tagged.plan, reasons: plan.reasons }, summary),
      tagCreated: isNew
    }
  }
}

interface Verdict extends PackagePlan {
  decision: Exclude<TagDecision, { action: 'refuse' }>
}

/** A package that gets no tag, with the reason in place of its plan. */
function skipped({ decision, ...outline }: Verdict): Release {
  const { plan } = outline
  if (decision.action === 'create' || decision.reason.kind === 'nothing-new')
    return { ...outline, tagCreated: false }
  const summary = explainSkip(decision.reason, plan.nextTag)
  return { ...outline, plan: withoutRelease({ ...plan, reasons: [] }, summary), tagCreated: false }
}

/** Another run may have released a higher version while this one worked, and `latest` must not move back from it. */
async function listTagsSince({ remote, refs, journal }: Source): Promise<Release['tagsSince']> {
  try {
    return (await remote?.listRefsAfresh([TAGS]))?.filter(({ name }) => !refs.get(name))
  } catch (error) {
    if (!(error instanceof MilepostError)) throw error
    journal.warn(
      `The tags could not be listed again, so this run does not claim the latest release or its aliases. Run it again to get them. The cause: ${error.problem}.`
    )
    return 'unknown'
  }
}

/** The tag that took the name stays known, even if the server's list is a moment behind. */
async function readTagsAgain({ remote, refs }: Pick<Source, 'remote' | 'refs'>): Promise<void> {
  if (remote) refs.adoptRemoteAgain(await remote.listRefsAfresh(['HEAD', TAGS]))
}

function outrun(tag: string): MilepostError {
  return new MilepostError(
    'tag-refused',
    `will not create the tag ${quote(tag)}: other runs took the next name ${MOST_ATTEMPTS} times in a row`,
    'Run this again, and put the runs that release in one concurrency group.'
  )
}
