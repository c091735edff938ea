// Written by hand: @actions/core loads node:crypto and opens the file for each value, which takes 7 ms of a short run.
import { appendFileSync } from 'node:fs'
import { EOL } from 'node:os'
import { writeStandardOutput } from '../report/standard-output.js'
import { logNotice } from './log.js'

export function setOutputs(outputs: ReadonlyMap<string, string>): void {
  const path = process.env.GITHUB_OUTPUT
  if (path) return appendValues(path, outputs)
  // The form of runners that have no such file.
  for (const [name, text] of outputs) {
    writeStandardOutput(
      Buffer.from(`::set-output name=${name}::${text.replace(/[%\r\n]/g, encodeURIComponent)}\n`)
    )
  }
}

/** Linux starts no program while a variable is longer than this. */
const LONGEST_VARIABLE_BYTES = 131_000

/** For later steps: `pep440-public` becomes `<prefix>PEP440_PUBLIC`. */
export function exportOutputs(prefix: string, outputs: ReadonlyMap<string, string>): void {
  const warn = (text: string): void => logNotice({ level: 'warning', text })
  const path = process.env.GITHUB_ENV
  if (!path) return warn('export has no effect, as the runner has not set GITHUB_ENV.')
  const variables = new Map<string, string>()
  for (const [output, text] of outputs) {
    if (output === 'json') continue
    const name = prefix + output.toUpperCase().replaceAll('-', '_')
    if (Buffer.byteLength(text) <= LONGEST_VARIABLE_BYTES && !text.includes('\0')) variables.set(name, text)
    else warn(`${name} is not exported, as no variable can hold it. Use the output ${output}.`)
  }
  appendValues(path, variables)
}

/** In the runner's form for values of several lines. Its delimiter is one that no value holds, so none can end early. */
function appendValues(path: string, values: ReadonlyMap<string, string>): void {
  const all = [...values.values()].join('\n')
  let delimiter = 'milepost_end'
  while (all.includes(delimiter)) delimiter += Math.random().toString(36).slice(2)
  appendFileSync(
    path,
    [...values].map(([name, text]) => [`${name}<<${delimiter}`, text, delimiter + EOL].join(EOL)).join('')
  )
}
