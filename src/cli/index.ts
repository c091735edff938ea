#!/usr/bin/env node
import { asMilepostError } from '../errors/milepost-error.js'
import { setEntryPoint } from '../errors/remedies.js'
import { runCommandLine } from './run-command-line.js'
import { Terminal } from './terminal.js'

setEntryPoint('command')
const terminal = new Terminal()
runCommandLine(process.argv.slice(2), terminal)
  .catch((error: unknown) => (process.exitCode = terminal.fail(asMilepostError(error))))
  .finally(() => terminal.close())
