import { execFileSync } from 'node:child_process'
import { expect, test } from '@jest/globals'
import { PROJECT } from '../support/product.js'

const IMPORTS = [
  ['src/report/a.ts', '../release/a.js', true],
  ['src/release/a.ts', '@actions/github', true],
  ['src/release/rules/a.ts', '../../version/rules/a.js', true],
  ['src/release/a.ts', '../report/a.js', false],
  ['src/options/a.ts', '../version/rules/a.js', false],
  ['src/git/remote/a.ts', '../../source/a.js', false],
  ['src/git/remote/a.ts', '../repository/a.js', false],
  ['src/git/formats/a.ts', '../history/a.js', false],
  ['src/cli/a.ts', '../action/a.js', false],
  ['src/cli/a.ts', '@actions/core', false],
  ['src/version/a.ts', '@actions/github', false],
  ['src/version/rules/a.ts', '../version-history.js', false],
  ['src/version/rules/a.ts', '../../source/a.js', false],
  ['src/release/rules/a.ts', '../../version/version-history.js', false],
  ['src/describe/rules/a.ts', 'node:fs', false],
  ['src/source/a.ts', 'node:child_process', false]
]

test('the lint rule lets imports point down only, also those that load on demand', () => {
  const script = `
    import { ESLint } from 'eslint'
    import typescript from 'typescript-eslint'
    const eslint = new ESLint({ overrideConfig: typescript.configs.disableTypeChecked })
    const faults = []
    for (const [filePath, target] of ${JSON.stringify(IMPORTS)}) {
      const [{ messages }] = await eslint.lintText(\`import '\${target}'\nawait import('\${target}')\`, { filePath })
      faults.push(messages.length)
    }
    console.log(JSON.stringify(faults))`
  const faults = JSON.parse(
    execFileSync(process.execPath, ['--input-type=module', '-e', script], { cwd: PROJECT })
  )
  expect(IMPORTS.map(([file, target], row) => [file, target, faults[row]])).toEqual(
    IMPORTS.map(([file, target, isAllowed]) => [file, target, isAllowed ? 0 : 2])
  )
})
