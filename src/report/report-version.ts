import { toDescription } from '../describe/describer.js'
import { nameRevision } from '../describe/name-revisions.js'
import { setting } from '../errors/remedies.js'
import type { VersionOptions } from '../options/options.js'
import { checkOutputSize, fieldsOf, fillTemplate, outputTexts } from '../options/output-texts.js'
import type { Outputs } from '../options/outputs.js'
import { type Settings, settle } from '../options/settings.js'
import type { Creation } from '../release/github-tags.js'
import { planRelease, type ReleasePlan, tagInTheWay } from '../release/release-plan.js'
import type { Source } from '../source/source.js'
import { withSource } from '../source/with-source.js'
import { workTreeState, type WorkTreeState } from '../source/work-tree-state.js'
import { quote } from '../text/printable.js'
import { higherReleases } from '../version/higher-releases.js'
import { warnOfMisreadPatterns } from '../version/misread-patterns.js'
import { findPreviousTag, findStanding, type Standing } from '../version/standing.js'
import { warnOfDoubts } from '../version/warn-of-doubts.js'
import { explain } from './explain.js'
import type { VersionReport } from './results.js'
import { tellOfCommit } from './tell-of-commit.js'
import { tagOutputs, versionOutputs } from './version-outputs.js'

/**
 * The one use case of the Action and of `milepost version`. A caller that wants one output may name it:
 * `previous-tag` is then left empty unless it is that one, as it alone needs history below a tagged commit.
 */
export async function reportVersion(given: VersionOptions, onlyOutput?: string): Promise<VersionReport> {
  const settings = settle(given)
  const { options } = settings
  const wanted = onlyOutput === 'formatted' ? fieldsOf(options.format ?? '') : [onlyOutput ?? 'json']
  const withPrevious = wanted.includes('previous-tag') || wanted.includes('json')
  const revisions = options.commitIsh ? [options.commitIsh] : []

  // What most runs do not use is not loaded: start-up is half of a run's time.
  const checkout = options.checkoutRefs ? await import('../source/checkout-refs.js') : undefined
  const github =
    options.createTag || options.verifyTag ? await import('../release/github-tags.js') : undefined

  const demand = { revisions, branches: options.all, publishes: options.createTag }
  return withSource(options, demand, async (source) => {
    await warnOfMisreadPatterns(source, settings.rules)
    await checkout?.fetchForCheckout(source)
    const workTree = await workTreeState(source, options, revisions.length > 0)
    const measureAfter = (creation: Creation): Promise<Measured> =>
      measure(source, settings, { workTree, withPrevious, creation })

    let measured = await measureAfter({ isNew: false })
    const isBaseInDoubt = await warnOfDoubts(source, measured.standing, settings)
    if (options.verifyTag) await github?.verifyBase(source, measured.standing)
    if (github && options.createTag && measured.outputs.bump !== 'none') {
      measured = await measureAfter(
        await github.createTag(source, measured.standing, measured.outputs.nextTag, options)
      )
    }
    const taken =
      ['json', 'next-tag', 'next-version'].some((name) => wanted.includes(name)) &&
      tagInTheWay(measured.standing, measured.plan)
    if (taken && !isBaseInDoubt) {
      source.journal.warn(
        `next-tag is taken: ${quote(taken.name)} is on another commit. Bring that commit into this branch, or set ${setting('base', 'highest')} or a larger bump.`
      )
    }
    tellOfCommit(source, measured.outputs.sha, options.commitIsh)
    await checkout?.storeInCheckout(source)
    return {
      ...measured.outputs,
      explanation: explain(source, measured.standing, measured.plan, measured.outputs, settings)
    }
  })
}

interface Circumstances {
  workTree: WorkTreeState
  withPrevious: boolean
  creation: Creation
}

interface Measured {
  standing: Standing
  plan: ReleasePlan
  outputs: Outputs
}

async function measure(
  source: Source,
  settings: Settings,
  { workTree, withPrevious, creation }: Circumstances
): Promise<Measured> {
  const { options } = settings
  const describer = { source, options, voice: { warn: source.journal.warn } }
  const naming = await nameRevision(describer, workTree.mark)
  const standing = await findStanding(source, naming.commit, settings)
  const plan = await planRelease(source, standing, options, creation.releasedIn)
  const higher = await higherReleases(source, standing)
  const outputs: Outputs = {
    ...toDescription(describer, naming, workTree.isDirty),
    ...(await source.complete(() => tagOutputs(source, naming, standing))),
    ...versionOutputs(source, standing, plan, higher, workTree.isDirty, settings),
    previousTag: (withPrevious && (await findPreviousTag(source, standing, options))?.name) || '',
    formatted: '',
    tagCreated: creation.isNew
  }
  if (options.format) outputs.formatted = fillTemplate(options.format, outputs)

  const [[, json], [largest]] = [...outputTexts(outputs)].sort(([, a], [, b]) => b.length - a.length)
  checkOutputSize(largest, json.length)
  return { standing, plan, outputs }
}
