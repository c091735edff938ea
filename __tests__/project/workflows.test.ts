import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { PROJECT } from '../support/product.js'
import { newFolder } from '../support/scratch.js'
import { lintWorkflows } from '../support/workflow-lint.js'

const read = (path) => readFileSync(join(PROJECT, path), 'utf8')

test('the workflows pass actionlint, which does find a fault', () => {
  const workflows = readdirSync(join(PROJECT, '.github/workflows')).map((name) =>
    read(`.github/workflows/${name}`)
  )
  const faulty = read('.github/workflows/test.yml').replace('matrix.os', 'matrix.nonesuch')
  expect(lintWorkflows([...workflows, faulty])).toEqual([
    ...workflows.map(() => []),
    [expect.stringContaining('nonesuch')]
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
