// Runs the commands of README.md.
import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { test } from '@jest/globals'
import { blockOf, startManual, testThatEveryBlockRan } from '../support/manual.js'
import { PROJECT } from '../support/product.js'

const { clone, replay, runCommands } = await startManual()

const HISTORY = `gitGraph
  commit id: "feat: read CSV" tag: "v1.4.1"
  branch topic
  commit id: "fix: the timeout"
  checkout main
  cherry-pick id: "fix: the timeout" tag: "v1.4.2"
  merge topic
  commit id: "docs: a typo"
  commit id: "fix: an empty file"
  commit id: "feat: export to CSV"`

test('the plan is the one that the command prints', async () => {
  await runCommands(blockOf('README.md', 'console'), await replay(HISTORY, { trusted: true, settings: '' }))
})

test('the command runs from a fresh clone, with nothing installed', async () => {
  const repo = await replay(HISTORY, { trusted: true, settings: '' })
  const dir = clone(repo)
  cpSync(join(PROJECT, 'dist'), join(dir, 'dist'), { recursive: true })
  // The other line is the one that is running this test.
  const block = blockOf('README.md', 'sh')
  block.text = block.text.replace(/^npm ci && npm test.*/m, '')
  await runCommands(block, repo, { dir })
})

testThatEveryBlockRan('README.md')
