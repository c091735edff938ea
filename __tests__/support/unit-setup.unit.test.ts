import { spawn } from 'node:child_process'
import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { expect, test } from '@jest/globals'
import { git } from './git.js'

const require = createRequire(import.meta.url)

test.each([
  ['an import', () => spawn(process.execPath, ['--version'])],
  ['require', () => require('child_process').execFileSync(process.execPath, ['--version'])],
  ['a helper', () => git('.', ['--version'])]
])('a process cannot be started through %s', (_, start) => {
  expect(start).toThrow('may not start a process')
})

test('the bundle cannot be loaded', async () => {
  const isBuilt = existsSync(new URL('../../dist/library', import.meta.url))
  const refusal = isBuilt ? 'may not load the bundle' : /Could not locate|Cannot find/
  await expect(import('../../dist/library/index.js')).rejects.toThrow(refusal)
  expect(() => require('../../dist/library/index.cjs')).toThrow(refusal)
})
