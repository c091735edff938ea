import { test } from '@jest/globals'
import { taggedLine } from '../support/history.js'
import { blockOf, startManual, testThatEveryBlockRan } from '../support/manual.js'

const manual = await startManual()

test('--explain says why each newer tag was ignored', async () => {
  const repo = manual.host(taggedLine('v1.4.2', 'docs/v0.3.0', 'nightly'))
  await manual.runCommands(blockOf('docs/troubleshooting.md', 'console'), repo)
})

testThatEveryBlockRan('docs/troubleshooting.md')
