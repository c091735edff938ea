import { LIMITS } from '../errors/limits.js'
import { setting } from '../errors/remedies.js'
import { listOf } from '../options/option-kinds.js'
import type { VersionOptions } from '../options/options.js'
import { fieldsOf } from '../options/output-texts.js'
import { type Settings, settle } from '../options/settings.js'
import { loadLog } from '../release/on-demand.js'
import type { Source } from '../source/source.js'
import { withSource } from '../source/with-source.js'
import { workTreeState } from '../source/work-tree-state.js'
import { warnOfMisreadPatterns } from '../version/misread-patterns.js'
import { assess, check, release, type Run } from './assess.js'
import { collectOutputs } from './collect-outputs.js'
import { explain } from './explain.js'
import type { VersionReport } from './results.js'
import { tellOfCommit } from './tell-of-commit.js'

/** The use case of the Action and of `milepost version`. A caller that prints only some outputs may name them, and others may then be empty. */
export async function reportVersion(
  given: VersionOptions,
  onlyOutputs: readonly string[] = ['json']
): Promise<VersionReport> {
  const settings = settle(given)
  const { options } = settings
  const wanted = onlyOutputs.flatMap((name) => (name === 'formatted' ? fieldsOf(options.format ?? '') : name))
  const wants = (...names: string[]): boolean =>
    [...names, 'json', 'packages'].some((name) => wanted.includes(name))
  const revisions = options.commitIsh ? [options.commitIsh] : []

  // What most runs do not use is not loaded: start-up is half of a run's time.
  const checkout = options.checkoutRefs ? await import('../source/checkout-refs.js') : undefined
  if (options.bumpRules) (await loadLog()).parseBumpRules(listOf(options.bumpRules))

  const monorepo = listOf(options.packages).length > 0 ? await import('./report-packages.js') : undefined
  const packages = monorepo?.readPackages(given)

  const demand = {
    revisions,
    branches: options.all,
    publishes: options.createTag,
    history: wants('previous-tag') && !options.checkoutRefs
  }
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
    const run = {
      workTree: await workTreeState(source, options, revisions.length > 0),
      wants,
      notesBytes: LIMITS.notesBytes
    }
    const report = await (monorepo && packages
      ? monorepo.reportPackages(source, settings, run, packages)
      : reportOne(source, settings, run))
    tellOfCommit(source, report.sha, options.commitIsh)
    await checkout?.storeInCheckout(source)
    return report
  })
}

async function reportOne(source: Source, settings: Settings, run: Run): Promise<VersionReport> {
  const found = await assess(source, settings, run)
  await check(source, settings, run, found)
  const assessment = await release(source, settings, run, found)
  const outputs = await collectOutputs(source, settings, run, assessment)
  return { ...outputs, explanation: explain(source, assessment.standing, assessment.plan, outputs, settings) }
}
