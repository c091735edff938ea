// Written by hand: @actions/core loads node:crypto and opens the file for each value, which takes 7 ms of a short run.
import { appendFileSync } from 'node:fs'
import { EOL } from 'node:os'
import { writeStandardOutput } from '../report/standard-output.js'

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
