import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { milepost, PROJECT } from '../support/product.js'
import { unpackLayouts } from '../support/recorded-layouts.js'
import { bareRepository } from '../support/scratch.js'

// Both files hold what git 2.55.0 answered.
const histories = JSON.parse(readFileSync(join(PROJECT, '__tests__/data/describe-cases.json'), 'utf8'))

test.each(histories.map((history, index) => [history.name, history, index % 2 === 0]))(
  '%s',
  async (_, history, pack) => {
    const { dir, ids } = bareRepository(history, { pack })
    for (const { options, revs, ...expected } of history.cases) {
      const { status, stdout, stderr } = await milepost(dir, [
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

test.each(rows.map((row) => row.split('\t')))('layout %s: describe %s', async (layout, flags, expected) => {
  const { status, stdout } = await milepost(join(layouts, layout), [
    'describe',
    ...flags.split(' ').filter(Boolean)
  ])
  expect([status, stdout]).toEqual(expected === '(fails)' ? [128, ''] : [0, `${expected}\n`])
})
