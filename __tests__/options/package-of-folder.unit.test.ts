import { expect, test } from '@jest/globals'
import { packageOfFolder } from '../../src/options/package-layout.js'

test.each([
  ['', [['.'], ['api']], undefined],
  ['api/src', [['.'], ['api']], 1],
  ['docs', [['.'], ['api']], 0],
  ['api-docs', [['api'], ['web']], undefined],
  ['api/plugin/src', [['api'], ['./api/plugin/']], 1],
  ['api', [['web', 'api'], ['api']], 1],
  [
    'shared',
    [
      ['web', 'shared'],
      ['api', 'shared']
    ],
    undefined
  ],
  ['packages', [['.', ':!packages'], ['packages/api']], undefined],
  ['packages/api', [['.'], [':(glob)packages/api/**']], 1],
  ['../elsewhere', [['.']], undefined]
])('the folder %j among %j is in package %s', (folder, packages, expected) => {
  expect(packageOfFolder(folder, packages)).toBe(expected)
})
