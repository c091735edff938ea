#!/usr/bin/env node
import { asMilepostError } from '../errors/milepost-error.js'
import { setEntryPoint } from '../errors/remedies.js'
import { writeFailure } from '../errors/write-failure.js'
import { runCommandLine } from './run-command-line.js'
import { Terminal } from './terminal.js'

setEntryPoint('command')
const terminal = new Terminal()
for (const [stream, name] of [
  [process.stdout, 'standard output'],
  [process.stderr, 'standard error']
] as const) {
  stream.once('error', (error: NodeJS.ErrnoException) => {
    // A reader such as `head` may close the pipe early. 141 is the exit status of a program killed by SIGPIPE.
    if (error.code === 'EPIPE' || error.code === 'EOF') process.exit(141)
    process.exit(terminal.fail(writeFailure(`write to ${name}`, error)))
  })
}
runCommandLine(process.argv.slice(2), terminal)
  .catch((error: unknown) => (process.exitCode = terminal.fail(asMilepostError(error))))
  .finally(() => terminal.close())
