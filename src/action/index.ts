import { resolve } from 'node:path'
import { getInput, setFailed } from '@actions/core'
import { asMilepostError, MilepostError } from '../errors/milepost-error.js'
import { setEntryPoint } from '../errors/remedies.js'
import { readInputs, withDefaults } from '../options/read-inputs.js'
import { explanationLines } from '../outputs/explain.js'
import type { PlanTable } from '../outputs/plan-table.js'
import { runVersion } from '../run/run.js'
import { inert } from '../text/printable.js'
import { logLine, logNotice, logProgress, maskKey } from './log.js'
import { exportOutputs, prepareRunnerFile, setOutputs } from './set-values.js'
import { writeSummary } from './summary.js'

async function run(): Promise<void> {
  setEntryPoint('action')
  maskKey(getInput('signing-key') || process.env.MILEPOST_SIGNING_KEY)
  const options = readInputs(['source', 'describe', 'version'], getInput)
  const { summary, export: prefix } = withDefaults(readInputs(['action'], getInput))
  // The runner only warns of an input that it does not know, and this one would then create a tag.
  const misspelled = ['dry_run', 'dryrun', 'dry'].find((name) => getInput(name))
  if (misspelled && options.createTag) {
    throw new MilepostError('bad-input', `${misspelled} is not an input`, 'Write dry-run.')
  }
  // A file that cannot be written must fail the run before it creates a tag.
  prepareRunnerFile('GITHUB_OUTPUT')
  if (prefix) prepareRunnerFile('GITHUB_ENV')
  const path = resolve(process.env.GITHUB_WORKSPACE ?? '', options.path ?? '')
  const given = { ...options, path, onNotice: logNotice, onProgress: logProgress }
  let plan: PlanTable | undefined
  const { report, texts } = await runVersion(given, {
    onPlan: (table, hasReadCommits) => (plan = hasReadCommits || options.dryRun ? table : undefined)
  }).catch(async (error: unknown) => {
    if (summary && plan) {
      await writeSummary({ ...plan, outcome: `The run failed: ${asMilepostError(error).message}` })
    }
    throw error
  })

  logLine(`describe: ${report.describe}`)
  if (report.version) logLine(`version: ${report.version}`)
  for (const [name, { version }] of Object.entries(report.packages)) logLine(`version of ${name}: ${version}`)
  explanationLines(report.explanation).forEach(logLine)
  setOutputs(texts)
  if (prefix) exportOutputs(prefix, texts)
  if (summary) await writeSummary(plan, report)
}

// One of git's messages has two sentences on two lines.
run().catch((error: unknown) => setFailed(inert(asMilepostError(error).message.replace(/(?<='\.)\n/, ' '))))
