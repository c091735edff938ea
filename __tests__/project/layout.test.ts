import { execFileSync } from 'node:child_process'
import { expect, test } from '@jest/globals'
import { PROJECT } from '../support/product.js'

const IMPORTS = [
  ['src/run/a.ts', '../publish/a.js', true],
  ['src/forge/a.ts', '@actions/github', true],
  ['src/plan/a.ts', '../version/tags/a.js', true],
  ['src/plan/read-a.ts', '../source/a.js', true],
  ['src/publish/a.ts', '../source/a.js', true],
  ['src/tag/edit/a.ts', '../list/a.js', true],
  ['src/tag/list/read-a.ts', '../edit/a.js', false],
  ['src/run/a.ts', '../init/a.js', false],
  ['src/init/a.ts', '../source/a.js', false],
  ['src/publish/a.ts', '../outputs/a.js', false],
  ['src/options/a.ts', '../version/a.js', false],
  ['src/forge/a.ts', '../source/a.js', false],
  ['src/git/remote/a.ts', '../../forge/a.js', false],
  ['src/git/remote/a.ts', '../repository/a.js', false],
  ['src/git/formats/a.ts', '../history/a.js', false],
  ['src/cli/a.ts', '../action/a.js', false],
  ['src/cli/a.ts', '@actions/core', false],
  ['src/publish/a.ts', '@actions/github', false],
  ['src/version/a.ts', './read-base.js', false],
  ['src/version/tags/a.ts', '../../source/a.js', false],
  ['src/plan/a.ts', '../version/read-base.js', false],
  ['src/publish/decide-tag.ts', '../source/a.js', false],
  ['src/describe/a.ts', 'node:fs', false],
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
