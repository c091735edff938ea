import { expect, test } from '@jest/globals'
import { versionOrder } from '../../../src/tag/list/version-order.js'

test.each([
  ['v1 v2 v9 v10 v100', []],
  ['v1.2 v1.2.1 v1.9 v1.10 v2', []],
  ['v19 v100 v109 v110', []],
  ['000 00 01 010 09 0 1 9 10', []],
  ['V2 a1 v1 é1', []],
  ['v1 v1-pre v1-rc2 v1-rc10', []],
  ['v0 v1-rc2 v1-rc10 v1 v1-pre v2-rc1', ['-rc']],
  ['v1-rc1 v1-pre1 v1', ['-rc', '-pre']],
  ['v1-pre1 v1-rc1 v1', ['-pre', '-rc']],
  ['v1-p1 v1-rc1 v1-pre1 v1', ['-p', '-rc', '-pre']],
  ['v1-é v1', ['-é']]
])('%s is in order with the suffixes %j', (text, suffixes) => {
  const names = text.split(' ')
  const compare = versionOrder(suffixes)
  expect(names.map((a) => names.map((b) => Math.sign(compare(a, b))))).toEqual(
    names.map((_, row) => names.map((_, column) => Math.sign(row - column)))
  )
})
