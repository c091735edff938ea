import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { taggedLine } from '../support/history.js'
import { decideInMemory, reportInMemory } from '../support/in-memory.js'
import { newFolder, writeFiles } from '../support/scratch.js'

test.each(['no', 'OFF', 'None', 'null', 'undefined', 'auto', 'yes', 'default'])(
  'prerelease: %s is refused as a label',
  async (prerelease) => {
    const history = taggedLine('v1.0.0-nonesuch.1', 'v1.0.0', '')
    await expect(decideInMemory(history, { prerelease })).rejects.toThrow('and no tag has that label')
  }
)

test.each([
  [['v1.0.0-auto.3', 'v1.0.0'], { prerelease: 'auto' }, 'v1.0.1-auto.0'],
  [['api/v1.0.0-AUTO.3', 'web/v1.0.0'], { prerelease: 'auto', prefix: 'web/' }, 'web/v1.0.1-auto.0'],
  [['v1.0.0'], { prerelease: 'nonesuch' }, 'v1.0.1-nonesuch.0'],
  [['v1.0.0'], { prerelease: 'none', bump: 'release' }, 'v1.0.1']
])('after %j, the label in %j is accepted, and gives %s', async (tags, options, name) => {
  expect(await decideInMemory(taggedLine(...tags, ''), options)).toBe(name)
})

test.each(['prerelease: no', 'branches: {main: {prerelease: Off}}'])(
  'the setting %j is refused, even with nothing to release',
  async (text) => {
    const folder = newFolder()
    writeFiles(folder, { 'settings.yml': text })
    const report = reportInMemory(taggedLine('v1.0.0'), { config: join(folder, 'settings.yml') })
    await expect(report).rejects.toThrow('and no tag has that label')
  }
)
