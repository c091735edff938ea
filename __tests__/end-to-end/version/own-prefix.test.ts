import { expect, test } from '@jest/globals'
import { taggedLine } from '../../support/history.js'
import { runAction } from '../../support/product.js'
import { bareRepository } from '../../support/scratch.js'

test('the prefix is named in the log and the summary, and describe does not follow it', async () => {
  const { dir } = bareRepository(taggedLine('jq-1.8.1', 'jq-1.8.2', 'nightly', ''))
  const run = await runAction(dir)
  expect(run).toMatchObject({
    outputs: { tag: 'nightly', 'version-tag': 'jq-1.8.2', 'next-tag': 'jq-1.8.3' },
    warnings: []
  })
  for (const text of [run.log, run.summary]) {
    expect(text).toContain("taken to have the prefix 'jq-', as at least two thirds")
  }
})
