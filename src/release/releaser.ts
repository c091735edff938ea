import { MilepostError } from '../errors/milepost-error.js'
import { TAGS } from '../git/formats/ref.js'
import type { VersionOptions } from '../options/options.js'
import type { Source } from '../source/source.js'
import { quote } from '../text/printable.js'
import { explainDoubt } from '../version/rules/explain-doubt.js'
import { checkOutline } from './check-outline.js'
import { createTag } from './create-tag.js'
import { readTagStyle, type TagStyle } from './draft-tag.js'
import { type Outline, readOutline, type Release, type ReleaseSubject } from './outline.js'
import { readTagFacts } from './read-tag-facts.js'
import { decideTag, type TagDecision } from './rules/decide-tag.js'
import { explainCreation, explainSkip, refusal } from './rules/explain-decision.js'
import { withoutRelease } from './rules/release-plan.js'

/** A run that loses the name this often, each time to an earlier commit, gives up. */
const MOST_ATTEMPTS = 10

/** What `create-tag` does: it gathers the facts, has `decideTag` decide, and acts on the answer. */
export class Releaser {
  private readonly style: TagStyle

  /** A bad key shows at once, and not on the day of the next release. */
  constructor(options: VersionOptions) {
    this.style = readTagStyle(options)
  }

  /** Releases every package that has something to release. No tag is made until all have passed their checks. */
  async releaseAll(
    source: Source,
    subjects: readonly ReleaseSubject[],
    planned: ReadonlyMap<string | undefined, Outline>
  ): Promise<Release[]> {
    // Only a trial shows whether gpg can sign. It is made on every run, and before the first tag.
    await this.style.signer?.(Buffer.from('milepost tries its signing key\n'))
    const outlines = new Map(planned)
    const verdicts: Verdict[] = []
    for (const subject of subjects) {
      verdicts.push(await this.judge(source, subject, planned.get(subject.name) as Outline))
    }
    const releases: Release[] = []
    const isNeeded = new Set<string | undefined>(subjects.flatMap(({ needs = [] }) => needs))
    let isStale = false
    for (const [index, subject] of subjects.entries()) {
      let verdict = verdicts[index]
      for (let attempt = 1; ; attempt++) {
        if (isStale) verdict = await this.judge(source, subject, await readOutline(source, subject, outlines))
        const release = await this.act(source, subject, verdict, outlines)
        if (release) {
          releases.push(release)
          outlines.set(subject.name, release)
          // The packages that need this one were planned as if it got its tag.
          isStale ||=
            verdict.decision.action === 'nothing' &&
            verdict.plan.bump !== 'none' &&
            isNeeded.has(subject.name)
          break
        }
        if (attempt === MOST_ATTEMPTS) throw outrun(verdict.plan.nextTag)
        await readTagsAgain(source)
        isStale = true
      }
    }
    return releases
  }

  /** Decides, and fails if the tag is refused or a file states another version. It changes nothing. */
  private async judge(source: Source, subject: ReleaseSubject, outline: Outline): Promise<Verdict> {
    const { settings } = subject
    const { versions, plan } = outline
    const decision = decideTag(await readTagFacts(source, outline, subject))
    if (decision.action === 'refuse') {
      throw refusal(decision.reason, plan, (doubt) =>
        explainDoubt(source.graph, doubt, versions, settings.rules)
      )
    }
    await checkOutline(source, outline, settings.options, decision.action === 'create')
    return { ...outline, decision }
  }

  /** Returns undefined if another commit has taken the name meanwhile. */
  private async act(
    source: Source,
    subject: ReleaseSubject,
    { decision, ...outline }: Verdict,
    others: ReadonlyMap<string | undefined, Outline>
  ): Promise<Release | undefined> {
    const { plan, versions } = outline
    const { journal } = source
    if (decision.action === 'nothing') {
      const { kind } = decision.reason
      if (kind === 'nothing-new') return { ...outline, tagCreated: false }
      const summary = explainSkip(decision.reason, plan.nextTag)
      if (kind === 'overtaken' || kind === 'dropped') journal.warn(summary)
      return { ...outline, plan: withoutRelease({ ...plan, reasons: [] }, summary), tagCreated: false }
    }

    const id = source.graph.id(versions.commit)
    const { ref, isNew } = await createTag(source, plan.nextTag, id, this.style)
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

interface Verdict extends Outline {
  decision: Exclude<TagDecision, { action: 'refuse' }>
}

/** The tag that took the name stays known, even if the server's list is a moment behind. */
async function readTagsAgain({ upstream, refs }: Pick<Source, 'upstream' | 'refs'>): Promise<void> {
  if (upstream) refs.adoptRemoteAgain(await upstream.listRefsAfresh(['HEAD', TAGS]))
}

function outrun(tag: string): MilepostError {
  return new MilepostError(
    'tag-refused',
    `will not create the tag ${quote(tag)}: other runs took the next name ${MOST_ATTEMPTS} times in a row`,
    'Run this again, and put the runs that release in one concurrency group.'
  )
}
