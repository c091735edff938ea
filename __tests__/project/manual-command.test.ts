import { test } from '@jest/globals'
import { blocksOf, startManual, testThatEveryBlockRan } from '../support/manual.js'

const { replay, runCommands } = await startManual()

const PROJECT = `gitGraph
  commit id: "fix: the timeout" tag: "v1.4.2"
  commit id: "feat: export to CSV"
  commit id: "fix: an empty file"
  commit id: "docs: a typo"
`
const MONOREPO = `gitGraph
  commit id: "feat(cli): start" tag: "cli/v1.0.0"
  commit id: "feat(web): start" tag: "web/v2.0.0"
  commit id: "feat(api): start" tag: "api/v1.0.0"
  commit id: "fix(web): a link" tag: "web/v2.0.1"
  commit id: "feat(api): export"
`
const PACKAGES = `bump: auto
packages: |
  api/ packages/api
  web/ packages/web needs: api
  cli/ packages/cli
`
const blocks = blocksOf('docs/command.md', 'console', 'sh').filter((block) => !block.isMarkedNotRun)

test.each(blocks.map((block) => [block.heading, block]))(
  'the commands under "%s"',
  async (heading, block) => {
    const repo = heading.includes('monorepo')
      ? await replay(MONOREPO, { trusted: true, settings: PACKAGES })
      : await replay(PROJECT, { trusted: true, settings: '' })
    await runCommands(block, repo)
  }
)

testThatEveryBlockRan('docs/command.md')
