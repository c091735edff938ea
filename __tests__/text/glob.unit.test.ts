import { expect, test } from '@jest/globals'
import { compileGlob } from '../../src/text/glob.js'

test('a pattern that makes a backtracking matcher explode is answered', () => {
  expect(compileGlob(`${'*a'.repeat(500)}b`)('a'.repeat(2000))).toBe(false)
  expect(compileGlob(`${'**/'.repeat(300)}b`, { byFolder: true })(`${'a/'.repeat(500)}b`)).toBe(true)
})
