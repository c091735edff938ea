import { expect, test } from '@jest/globals'
import { parseSettings } from '../../src/options/file/parse-settings.js'
import { graphOf, taggedLine } from '../support/history.js'
import { reportInMemory } from '../support/in-memory.js'

const reasonsFor = async (history, options) => (await reportInMemory(history, options)).explanation.reasons

test.each([
  [['v1.2.0', ''], { bump: 'minor' }, "'v1.3.0', a minor bump"],
  [['v1.3.0-rc.0', ''], { bump: 'minor', prerelease: 'rc' }, "'v1.3.0-rc.1', the next pre-release"],
  [['1.3.0rc9', ''], { prerelease: 'rc' }, "'1.3.0rc10', the next pre-release"],
  [['v10.0.0-alpha', ''], {}, "'v10.0.0', a promotion"],
  [['v1.3.0-rc.1'], { bump: 'release' }, "'v1.3.0', a promotion"],
  [['v1.3.0-beta.2'], { prerelease: 'rc' }, "'v1.3.0-rc.0', a promotion"],
  [['v1.3.0-rc.1', ''], { prerelease: 'beta' }, "'v1.3.0-beta.0', a pre-release with another label"],
  [['v1.3.0-rc.1', ''], { bump: 'major' }, "'v2.0.0', a major bump"],
  [
    ['v1.2.0', ''],
    { bump: 'minor', prerelease: 'rc' },
    "'v1.3.0-rc.0', a pre-release of the next minor version"
  ],
  [[''], {}, "'v0.0.1', the first release"],
  [[''], { prerelease: 'rc' }, "'v0.0.1-rc.0', the first pre-release"],
  [['2020.8.0', ''], { bump: 'calendar', calendar: 'YYYY.MM.N' }, "'2020.9.0', the next calendar version"]
])('after %j with %j, the next release is %s', async (tags, options, words) => {
  expect(await reasonsFor(taggedLine(...tags), options)).toContain(`The next release is ${words}.`)
})

test.each([
  [
    'a later commit',
    graphOf([[], 'v1.1.0'], [[0], 'old'], [[1], 'v1.1.1']),
    {},
    " To build that release, check out 'v1.1.1'."
  ],
  ['another commit', graphOf([[], 'v1.1.0'], [[0], 'old'], [[0], 'v1.1.1']), {}, ''],
  ['this commit', taggedLine('v1.1.0', 'old v1.1.1'), { exclude: 'v1.1.1' }, '']
])('a tag that is on %s is not called the next release', async (place, history, options, advice) => {
  const reasons = await reasonsFor(history, { commitIsh: 'old', ...options })
  expect(reasons).toContain(
    `The next version would be 1.1.1, but the tag 'v1.1.1' is already on ${place}.${advice}`
  )
  expect(reasons.join()).not.toContain('The next release is')
})

test.each([
  ['2.0.0', '2.0.0'],
  ['v2.10', '2.10.0'],
  ['3', '3.0.0']
])('bump: %s points to minimum', async (bump, minimum) => {
  const advice = new RegExp(`set \`minimum: '?${minimum}'?\` instead`)
  await expect(reportInMemory(taggedLine(''), { bump })).rejects.toThrow(advice)
  await expect(parseSettings('.milepost.yml', Buffer.from(`bump: ${bump}`))).rejects.toThrow(advice)
})

test("in a monorepo, the remedy for a taken tag is the package's own setting", async () => {
  const history = graphOf([[], 'api/v1.1.0'], [[0], 'old'], [[0], 'api/v1.1.1'])
  const { warnings } = await reportInMemory(history, {
    commitIsh: 'old',
    packages: { api: { prefix: 'api/' } }
  })
  expect(warnings).toEqual([expect.stringMatching(/^next-tag is taken.*for this package alone, under 'api'/)])
})
