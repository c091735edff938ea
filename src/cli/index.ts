#!/usr/bin/env node
import { asMilepostError } from '../errors/milepost-error.js'
import { setEntryPoint } from '../errors/remedies.js'
import { runCommandLine } from './run-command-line.js'
import { Terminal } from './terminal.js'

setEntryPoint('command')
// A reader such as `head` may leave early. 141 is the status of a program that SIGPIPE has ended.
process.stdout.on('error', () => process.exit(141))
const terminal = new Terminal()
runCommandLine(process.argv.slice(2), terminal)
  .catch((error: unknown) => (process.exitCode = terminal.fail(asMilepostError(error))))
  .finally(() => terminal.close())
