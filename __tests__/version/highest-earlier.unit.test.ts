import { expect, test } from '@jest/globals'
import { graphOf } from '../support/history.js'
import { reportInMemory } from '../support/in-memory.js'

const options = { base: 'highest' }

test('gitflow: develop follows the release that was merged into main, with or without first-parent', async () => {
  const history = graphOf([[], 'v1.0.0'], [[0]], [[1]], [[0, 2], 'v1.1.0'], [[1, 2]], [[4]])
  for (const firstParent of [false, true]) {
    expect(await reportInMemory(history, { ...options, firstParent })).toMatchObject({
      short: '1.1.1-0.dev.2'
    })
  }
})

test('a tag on the commit wins, and previous-tag is the release before it on any branch', async () => {
  const history = graphOf([[]], [[0], 'v1.0.0'], [[0], 'v2.0.0'], [[0], 'v1.0.1'])
  expect(await reportInMemory(history, options)).toMatchObject({ version: '1.0.1', previousTag: 'v1.0.0' })
})
