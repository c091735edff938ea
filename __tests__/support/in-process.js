// The command, run from its source in the test's own process. For long tables, where starting Node is most of the cost.
import { runCommandLine } from '../../src/cli/run-command-line.js'
import { Terminal } from '../../src/cli/terminal.js'
import { asMilepostError } from '../../src/errors/milepost-error.js'
import { setEntryPoint } from '../../src/errors/remedies.js'
import { encodeText } from '../../src/text/lossless-text.js'
import { printable } from '../../src/text/printable.js'
import { isolatedEnv } from './git.js'

/** Answers as `milepost` of product.js does. It replaces `process.env` meanwhile, so calls must not overlap. */
export async function milepostInProcess(cwd, args, env = {}) {
  const run = { status: 0, stdout: '', stderr: '' }
  const terminal = Object.assign(new Terminal(), {
    print: (text) => (run.stdout += encodeText(text).toString()),
    complain: (line) => (run.stderr += `${printable(line)}\n`)
  })
  const ownEnv = process.env
  process.env = { ...isolatedEnv, PATH: '', ...env }
  setEntryPoint('command')
  try {
    await runCommandLine(['-C', cwd, ...args], terminal)
  } catch (error) {
    run.status = terminal.fail(asMilepostError(error))
  } finally {
    terminal.close()
    setEntryPoint('library')
    process.env = ownEnv
  }
  return run
}
