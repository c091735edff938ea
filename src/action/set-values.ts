import { appendFileSync } from 'node:fs'
import { exportVariable, setOutput } from '@actions/core'
import { writing } from '../errors/write-failure.js'
import { logNotice } from './log.js'

/** Linux refuses to start a program if one of its environment variables is much longer than this. */
const LONGEST_VARIABLE_BYTES = 131_000

/**
 * Creates the file that a variable such as GITHUB_ENV names, and returns false if the variable is not set. A script may
 * set the variable without creating the file, and @actions/core fails if the file does not exist.
 */
export function prepareRunnerFile(variable: string): boolean {
  const path = process.env[variable]
  if (path) writing(`write to ${variable}`, () => appendFileSync(path, ''))
  return Boolean(path)
}

export function setOutputs(outputs: ReadonlyMap<string, string>): void {
  for (const [name, text] of outputs) writing('write to GITHUB_OUTPUT', () => setOutput(name, text))
}

/** Sets variables for later steps: `pep440-public` becomes `<prefix>PEP440_PUBLIC`. */
export function exportOutputs(prefix: string, outputs: ReadonlyMap<string, string>): void {
  const warn = (text: string): void => logNotice({ level: 'warning', text })
  if (!prepareRunnerFile('GITHUB_ENV')) {
    return warn('export has no effect, as the runner has not set GITHUB_ENV.')
  }
  for (const [output, text] of outputs) {
    if (output === 'json') continue
    const name = prefix + output.toUpperCase().replaceAll('-', '_')
    if (Buffer.byteLength(text) <= LONGEST_VARIABLE_BYTES && !text.includes('\0')) {
      writing('write to GITHUB_ENV', () => exportVariable(name, text))
    } else warn(`${name} is not exported, as no variable can hold it. Use the output ${output}.`)
  }
}
