import { resolve } from 'node:path'
import { getInput, setFailed } from '@actions/core'
import { asMilepostError } from '../errors/milepost-error.js'
import { setEntryPoint } from '../errors/remedies.js'
import { readInputs, withDefaults } from '../options/read-inputs.js'
import { explanationLines } from '../outputs/explain.js'
import { runVersion } from '../run/run.js'
import { inert, logLine, logNotice, logProgress, maskKey } from './log.js'
import { exportOutputs, prepareRunnerFile, setOutputs } from './set-values.js'
import { writeSummary } from './summary.js'

async function run(): Promise<void> {
  setEntryPoint('action')
  maskKey(getInput('signing-key') || process.env.MILEPOST_SIGNING_KEY)
  const options = readInputs(['source', 'describe', 'version'], getInput)
  const { summary, export: prefix } = withDefaults(readInputs(['action'], getInput))
  // A file that cannot be written must fail the run before it creates a tag.
  prepareRunnerFile('GITHUB_OUTPUT')
  if (prefix) prepareRunnerFile('GITHUB_ENV')
  const { report, texts } = await runVersion({
    ...options,
    path: resolve(process.env.GITHUB_WORKSPACE ?? '', options.path ?? ''),
    onNotice: logNotice,
    onProgress: logProgress
  })

  logLine(`describe: ${report.describe}`)
  if (report.version) logLine(`version: ${report.version}`)
  for (const [name, { version }] of Object.entries(report.packages)) logLine(`version of ${name}: ${version}`)
  explanationLines(report.explanation).forEach(logLine)
  setOutputs(texts)
  if (prefix) exportOutputs(prefix, texts)
  if (summary) await writeSummary(report)
}

// One of git's messages has two sentences on two lines.
run().catch((error: unknown) => setFailed(inert(asMilepostError(error).message.replace(/(?<='\.)\n/, ' '))))
