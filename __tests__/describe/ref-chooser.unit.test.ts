import { expect, test } from '@jest/globals'
import { refChooser } from '../../src/describe/names.js'

test.each([
  [[], [], 'whole'],
  [['refs/tags/*'], [], 'whole'],
  [['*'], [], 'whole'],
  [['tags/*'], [], 'suffix'],
  [['rel/*'], [], 'suffix'],
  [['v?'], [], 'suffix'],
  [['refs/*', 'v1'], [], 'suffix'],
  [['other', 'refs/*'], [], 'whole'],
  [['el/v1'], [], undefined],
  [['rel'], [], undefined],
  [[], ['v1'], undefined],
  [['v1'], ['refs/tags/*'], undefined],
  [[], ['v2'], 'whole']
])('refs/tags/rel/v1 with match %j and exclude %j is chosen: %s', (match, exclude, how) => {
  expect(refChooser({ match, exclude })('refs/tags/rel/v1')).toBe(how)
})
