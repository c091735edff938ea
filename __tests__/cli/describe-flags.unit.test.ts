import { expect, test } from '@jest/globals'
import { milepostInProcess } from '../support/in-process.js'

// Flags are read before any repository is looked for.
test.each([
  ['--nonesuch', "error: unknown option `nonesuch'"],
  ['-x', "error: unknown switch `x'"],
  ['--match', "error: option `match' requires a value"],
  ['--tags=1', "error: option `tags' takes no value"],
  ['--abbrev=x', "error: option `abbrev' expects a numerical value"],
  ['--a', 'error: ambiguous option: a']
])('describe %s is a usage error', async (word, message) => {
  expect(await milepostInProcess('.', ['describe', word])).toMatchObject({
    status: 129,
    stdout: '',
    stderr: expect.stringContaining(message)
  })
})
