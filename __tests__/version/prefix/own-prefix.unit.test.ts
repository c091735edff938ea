import { expect, test } from '@jest/globals'
import { taggedLine } from '../../support/history.js'
import { reportInMemory } from '../../support/in-memory.js'

test.each([
  ['a plain release wins', ['v1.0.0', 'tool-0.1.0', 'tool-0.2.0', 'tool-0.3.0'], {}, 'v1.0.0'],
  [
    "the repository's name, over a plain candidate",
    ['1.6rc2', 'x-1.0', 'x-1.1', 'x-1.2', 'x-1.3', 'MY_TOOL-1.8.2'],
    { name: 'my-tool' },
    'MY_TOOL-1.8.2'
  ],
  [
    'of two named families, the higher',
    ['tool_7_6', 'tool-8_21_0', 'tool_7_7'],
    { name: 'Tool' },
    'tool-8_21_0'
  ],
  ["the triggering tag's", ['a@1.0.0', 'a@1.1.0', 'a@1.2.0 b@2.25.0'], { pushed: 'b@2.25.0' }, 'b@2.25.0'],
  ['not beside a plain candidate', ['v1.0.0-rc.1', 'b@2.0.0'], { pushed: 'b@2.0.0' }, 'v1.0.0-rc.1'],
  ['not a pushed build number', ['x-1.0', 'x-1.1', 'deploy-7'], { pushed: 'deploy-7' }, 'x-1.1'],
  ['two in three', ['V20000512', 'R_2_8_2', 'R_2_8_3'], {}, 'R_2_8_3'],
  ['one number each', ['r149', 'r150'], {}, 'r150'],
  ['underscores and no prefix', ['v1_0', 'v1_1'], {}, 'v1_1'],
  ['fewer than two in three', ['a-1.0', 'a-1.1', 'a-1.2', 'b-1.0', 'build-1'], {}, ''],
  [
    'dates do not displace a plain tag',
    ['v1.0.0-rc.1', 'nightly-2031.01.01', 'nightly-2031.01.02'],
    {},
    'v1.0.0-rc.1'
  ],
  ['nor do build numbers', ['v3', 'build-1', 'build-2', 'build-3'], {}, 'v3'],
  ['dates alone', ['release-2031.01.01', 'release-2031.01.02'], {}, 'release-2031.01.02'],
  ['excluded tags have no vote', ['a-1.0', 'b-1.0', 'b-1.1'], { exclude: 'b-*' }, 'a-1.0'],
  ['match turns it off', ['a-1.0', 'a-1.1'], { match: 'v*' }, '']
])('%s', async (_, rows, { pushed, ...options }, versionTag) => {
  expect(
    await reportInMemory(taggedLine(...rows), options, { GITHUB_REF: pushed && `refs/tags/${pushed}` })
  ).toMatchObject({
    versionTag
  })
})
