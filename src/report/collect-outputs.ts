import { toDescription } from '../describe/describer.js'
import { LIMITS } from '../errors/limits.js'
import { checkOutputSize, fillTemplate, outputTexts } from '../options/output-texts.js'
import type { Outputs } from '../options/outputs.js'
import type { Settings } from '../options/settings.js'
import { loadLog } from '../release/load-log.js'
import type { Source } from '../source/source.js'
import { higherReleases } from '../version/higher-releases.js'
import { findPreviousTag } from '../version/standing.js'
import type { Assessment, Run } from './assess.js'
import { tagOutputs, versionOutputs } from './version-outputs.js'

export async function collectOutputs(
  source: Source,
  settings: Settings,
  run: Run,
  assessment: Assessment
): Promise<Outputs> {
  const { options } = settings
  const { naming, standing, plan, tagCreated } = assessment
  const { isDirty } = run.workTree
  const higher = run.wants('docker-tags', 'is-latest', 'alias-tags')
    ? await higherReleases(source, standing)
    : []
  const previous = run.wants('previous-tag') ? await findPreviousTag(source, standing, options) : undefined
  const log = options.notes && run.wants('notes') ? await loadLog() : undefined
  const outputs: Outputs = {
    ...toDescription({ source, options, voice: { warn: source.journal.warn } }, naming, isDirty),
    ...(await source.complete(() => tagOutputs(source, naming, standing))),
    ...versionOutputs(source, standing, plan, higher, isDirty, settings),
    previousTag: previous?.name ?? '',
    notes: (await log?.writeNotes(source, standing, plan, settings, LIMITS.notesBytes)) ?? '',
    formatted: '',
    tagCreated
  }
  if (options.format) outputs.formatted = fillTemplate(options.format, outputs)

  const [[, json], [largest]] = [...outputTexts(outputs)].sort(([, a], [, b]) => b.length - a.length)
  checkOutputSize(largest, json.length)
  return outputs
}
