import { expect, test } from '@jest/globals'
import { graphOf, taggedLine } from '../support/history.js'
import { decideInMemory, reportInMemory } from '../support/in-memory.js'

test.each([
  ['1.5.0rc1', 'rc', '1.5.0rc2'],
  ['1.5rc9', 'rc', '1.5rc10'],
  ['1.5.0a1', 'a', '1.5.0a2'],
  ['1.5.0a1', 'alpha', '1.5.0a2'],
  ['1.5.0a1', 'b', '1.5.0b0'],
  ['5.0a1', 'beta', '5.0b0'],
  ['1.5.0.dev1', 'dev', '1.5.0.dev2'],
  ['1.5.0.dev1', 'rc', '1.5.0rc0'],
  ['1.5.0rc2.dev1', 'rc', '1.5.0rc2'],
  ['v1.5.0-beta03', 'beta', 'v1.5.0-beta04'],
  ['v1.5.0-beta.09', 'beta', 'v1.5.0-beta.10'],
  ['v1.5.0-RC1', 'rc', 'v1.5.0-RC2'],
  ['v1.5.0-rc9', 'rc', 'v1.5.0-rc10'],
  ['5.0.0.CR1', 'rc', '5.0.0.CR2']
])(
  'after %s, prerelease %s creates %s, and the next run is based on it',
  async (tag, prerelease, nextTag) => {
    const planned = await reportInMemory(taggedLine(tag, ''), { prerelease })
    expect(planned).toMatchObject({ nextTag, warnings: [] })
    expect(await decideInMemory(taggedLine(tag, ''), { prerelease })).toBe(nextTag)
    const made = taggedLine(tag, nextTag)
    expect(await reportInMemory(made, { prerelease })).toMatchObject({
      version: planned.nextVersion,
      bump: 'none'
    })
    expect(await reportInMemory(taggedLine(tag, nextTag, ''))).toMatchObject({
      versionTag: nextTag,
      warnings: []
    })
  }
)

test.each([
  [taggedLine('1.5.0a1'), 'b', '1.5.0b0'],
  [taggedLine('1.5.0a1'), 'a', 'nothing: nothing-new'],
  [taggedLine('1.5.0a1'), 'dev', 'nothing: nothing-new'],
  [taggedLine('1.5.0b1', ''), 'a', 'refuse: not-above-base'],
  [taggedLine('v1.5.0-rc9', 'v1.5.0-rc10', ''), 'rc', 'v1.5.0-rc11'],
  [taggedLine('1.4.0rc1', '1.4.0', ''), 'rc', '1.4.1rc0'],
  [graphOf([[], 'v1.4.0'], [[0], 'v1.4.1-RC04'], [[0]]), 'rc', 'v1.4.1-RC05']
])(
  'prerelease continues a series in its own spelling, or says why not: case %#',
  async (history, prerelease, decision) => {
    expect(await decideInMemory(history, { prerelease })).toBe(decision)
  }
)
