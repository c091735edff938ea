import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { PROJECT } from '../support/product.js'
import { newFolder } from '../support/scratch.js'
import { lintWorkflow } from '../support/workflow-lint.js'

const read = (path) => readFileSync(join(PROJECT, path), 'utf8')

test.each(readdirSync(join(PROJECT, '.github/workflows')))('%s passes actionlint', (name) => {
  expect(lintWorkflow(read(`.github/workflows/${name}`))).toEqual([])
})

test('actionlint does find a fault', () => {
  expect(lintWorkflow(read('.github/workflows/test.yml').replace('matrix.os', 'matrix.nonesuch'))).toEqual([
    expect.stringContaining('nonesuch')
  ])
})

test("action.yml passes GitHub's parser", () => {
  const bundle = newFolder()
  const entry = join(PROJECT, '__tests__/support/action-lint-entry.js')
  execFileSync(process.execPath, [
    join(PROJECT, 'node_modules/@vercel/ncc/dist/ncc/cli.js'),
    'build',
    entry,
    '--quiet',
    '--no-cache',
    '--out',
    bundle
  ])
  const lint = (input) => JSON.parse(execFileSync(process.execPath, [join(bundle, 'index.js')], { input }))
  expect(lint(read('action.yml'))).toEqual([])
  expect(lint(read('action.yml').replace('using:', 'usng:'))).not.toEqual([])
})
