import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { milepostInProcess } from '../../support/in-process.js'
import { milepost, PROJECT } from '../../support/product.js'
import { unpackLayouts } from '../../support/recorded-layouts.js'
import { bareRepository } from '../../support/scratch.js'

// Both files hold what git 2.55.0 answered.
const histories = JSON.parse(readFileSync(join(PROJECT, '__tests__/data/describe-cases.json'), 'utf8'))

test.each(histories.map((history, index) => [history.name, history, index]))(
  "describe gives git's recorded answers for the history %s",
  async (_, history, index) => {
    const { dir, ids } = bareRepository(history, { pack: index % 2 === 0 })
    for (const [nth, { options, revs, ...expected }] of history.cases.entries()) {
      // The bundle gets one case of each history, and another kind each time.
      const run = nth === index % history.cases.length ? milepost : milepostInProcess
      const { status, stdout, stderr } = await run(dir, [
        'describe',
        ...options,
        ...revs.map((rev) => ids[rev] ?? rev)
      ])
      // Advice may follow git's words.
      expect({ options, status, stdout, stderr: stderr.slice(0, expected.stderr.length) }).toEqual({
        options,
        ...expected
      })
    }
  }
)

const layouts = unpackLayouts()
const rows = readFileSync(join(layouts, 'expected.tsv'), 'utf8').trimEnd().split('\n')

const cases = rows.map((row) => row.split('\t'))

test.each(cases)('layout %s: describe %s', async (layout, flags, expected) => {
  // The bundle gets the first case of each layout.
  const run = cases.find(([name]) => name === layout)[1] === flags ? milepost : milepostInProcess
  const { status, stdout } = await run(join(layouts, layout), [
    'describe',
    ...flags.split(' ').filter(Boolean)
  ])
  expect([status, stdout]).toEqual(expected === '(fails)' ? [128, ''] : [0, `${expected}\n`])
})
