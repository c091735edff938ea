import { expect, test } from '@jest/globals'
import { taggedLine } from '../../support/history.js'
import { reportInMemory } from '../../support/in-memory.js'

test.each([
  [
    'a release with no prefix wins over more tags with one',
    ['v1.0.0', 'tool-0.1.0', 'tool-0.2.0', 'tool-0.3.0'],
    {},
    'v1.0.0'
  ],
  [
    "the repository's name as a prefix wins over a pre-release with no prefix",
    ['1.6rc2', 'x-1.0', 'x-1.1', 'x-1.2', 'x-1.3', 'MY_TOOL-1.8.2'],
    { name: 'my-tool' },
    'MY_TOOL-1.8.2'
  ],
  [
    'of two prefixes named after the repository, the one with the higher version wins',
    ['tool_7_6', 'tool-8_21_0', 'tool_7_7'],
    { name: 'Tool' },
    'tool-8_21_0'
  ],
  [
    "the triggering tag's prefix wins",
    ['a@1.0.0', 'a@1.1.0', 'a@1.2.0 b@2.25.0'],
    { pushed: 'b@2.25.0' },
    'b@2.25.0'
  ],
  [
    "the triggering tag's prefix loses to a pre-release with no prefix",
    ['v1.0.0-rc.1', 'b@2.0.0'],
    { pushed: 'b@2.0.0' },
    'v1.0.0-rc.1'
  ],
  [
    'a pushed build number does not choose the prefix',
    ['x-1.0', 'x-1.1', 'deploy-7'],
    { pushed: 'deploy-7' },
    'x-1.1'
  ],
  ['a prefix that two in three tags have wins', ['V20000512', 'R_2_8_2', 'R_2_8_3'], {}, 'R_2_8_3'],
  ['a prefix is found where each tag has one number', ['r149', 'r150'], {}, 'r150'],
  ['tags with underscores and no prefix are found', ['v1_0', 'v1_1'], {}, 'v1_1'],
  [
    'a prefix that fewer than two in three tags have is not chosen',
    ['a-1.0', 'a-1.1', 'a-1.2', 'b-1.0', 'build-1'],
    {},
    ''
  ],
  [
    'dates do not displace a tag with no prefix',
    ['v1.0.0-rc.1', 'nightly-2031.01.01', 'nightly-2031.01.02'],
    {},
    'v1.0.0-rc.1'
  ],
  ['build numbers do not displace a tag with no prefix', ['v3', 'build-1', 'build-2', 'build-3'], {}, 'v3'],
  [
    'a prefix of dates is chosen where there are no other tags',
    ['release-2031.01.01', 'release-2031.01.02'],
    {},
    'release-2031.01.02'
  ],
  [
    'excluded tags do not count in choosing the prefix',
    ['a-1.0', 'b-1.0', 'b-1.1'],
    { exclude: 'b-*' },
    'a-1.0'
  ],
  ['no prefix is looked for where match is given', ['a-1.0', 'a-1.1'], { match: 'v*' }, '']
])('%s', async (_, rows, { pushed, ...options }, versionTag) => {
  expect(
    await reportInMemory(taggedLine(...rows), options, { GITHUB_REF: pushed && `refs/tags/${pushed}` })
  ).toMatchObject({
    versionTag
  })
})
