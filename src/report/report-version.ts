import { setting } from '../errors/remedies.js'
import { listOf } from '../options/option-kinds.js'
import type { VersionOptions } from '../options/options.js'
import { fieldsOf } from '../options/output-texts.js'
import { settle } from '../options/settings.js'
import { loadLog } from '../release/load-log.js'
import { withSource } from '../source/with-source.js'
import { workTreeState } from '../source/work-tree-state.js'
import { warnOfMisreadPatterns } from '../version/misread-patterns.js'
import { assess, release } from './assess.js'
import { collectOutputs } from './collect-outputs.js'
import { explain } from './explain.js'
import type { VersionReport } from './results.js'
import { tellOfCommit } from './tell-of-commit.js'

/** The one use case of the Action and of `milepost version`. A caller that prints one output may name it, and others may then be empty. */
export async function reportVersion(
  given: VersionOptions,
  onlyOutput: string = 'json'
): Promise<VersionReport> {
  const settings = settle(given)
  const { options } = settings
  const wanted = onlyOutput === 'formatted' ? fieldsOf(options.format ?? '') : [onlyOutput]
  const wants = (...names: string[]): boolean =>
    onlyOutput === 'json' || names.some((name) => wanted.includes(name))
  const revisions = options.commitIsh ? [options.commitIsh] : []

  // What most runs do not use is not loaded: start-up is half of a run's time.
  const checkout = options.checkoutRefs ? await import('../source/checkout-refs.js') : undefined
  if (options.bumpRules) (await loadLog()).parseBumpRules(listOf(options.bumpRules))

  const demand = { revisions, branches: options.all, publishes: options.createTag }
  return withSource(options, demand, async (source) => {
    await warnOfMisreadPatterns(source, settings.rules)
    if (
      listOf(options.bumpRules).length > 0 &&
      !['auto', 'release'].includes(options.bump) &&
      !options.notes
    ) {
      source.journal.warn(`bump-rules has no effect: set ${setting('bump', 'auto')}.`)
    }
    await checkout?.fetchForCheckout(source)
    const run = { workTree: await workTreeState(source, options, revisions.length > 0), wants }
    const assessment = await release(source, settings, run, await assess(source, settings, run))
    const outputs = await collectOutputs(source, settings, run, assessment)
    tellOfCommit(source, outputs.sha, options.commitIsh)
    await checkout?.storeInCheckout(source)
    return {
      ...outputs,
      explanation: explain(source, assessment.standing, assessment.plan, outputs, settings)
    }
  })
}
