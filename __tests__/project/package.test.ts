import { execFileSync } from 'node:child_process'
import { cpSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { git, isolatedEnv } from '../support/git.js'
import { PROJECT } from '../support/product.js'
import { commitFiles, newFolder, workTree, writeFiles } from '../support/scratch.js'

const env = { ...isolatedEnv, PATH: process.env.PATH, HOME: newFolder() }
const run = (cwd, program, ...args) =>
  execFileSync(program, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' }).trim()
const npm = (cwd, ...args) => run(cwd, 'npm', '--offline', '--no-audit', '--no-update-notifier', ...args)

const SOURCES = {
  'npm pack'() {
    const folder = newFolder()
    return join(folder, npm(PROJECT, 'pack', '--silent', `--pack-destination=${folder}`))
  },
  'a git URL'() {
    const folder = newFolder()
    for (const name of ['package.json', 'package-lock.json', '.gitignore', '.npmrc', 'dist']) {
      cpSync(join(PROJECT, name), join(folder, name), { recursive: true })
    }
    git(folder, ['init', '--quiet'])
    commitFiles(folder)
    return `git+file://${folder}`
  }
}

test.each(Object.keys(SOURCES))('installed from %s, the command and the typed library work', (source) => {
  const [app, repository] = [newFolder(), workTree()]
  const expected = git(repository, ['describe'])
  writeFiles(app, {
    'package.json': '{ "type": "module" }',
    'main.ts': `
      import { describe, type Description } from 'milepost'
      // The dirty check is in a part of the bundle that loads on demand.
      const { describe: text }: Description = await describe({ path: ${JSON.stringify(repository)}, dirty: true })
      console.log(text)
      // @ts-expect-error The types refuse a wrong option.
      export const wrong = () => describe({ tags: 'yes' })`
  })
  npm(app, 'install', SOURCES[source]())
  expect(run(repository, join(app, 'node_modules/.bin/milepost'), 'describe')).toBe(expected)
  run(
    app,
    process.execPath,
    join(PROJECT, 'node_modules/typescript/bin/tsc'),
    '--strict',
    '--module',
    'nodenext',
    '--target',
    'es2022',
    'main.ts'
  )
  expect(run(app, process.execPath, 'main.js')).toBe(expected)
})

test('each package that the source imports has its licence in dist', () => {
  const read = (...path) => readFileSync(join(PROJECT, ...path), 'utf8')
  const files = readdirSync(join(PROJECT, 'src'), { recursive: true }).filter((path) => path.endsWith('.ts'))
  const imports = files.flatMap((path) => [
    ...read('src', path).matchAll(/(?:from |import\()'(?!node:)((?:@[\w-]+\/)?[\w-]+)/g)
  ])
  const packages = [...new Set(imports.map(([, name]) => name))]
  expect(packages).toContain('@actions/core')
  expect(read('dist/licenses.txt').split('\n')).toEqual(expect.arrayContaining(packages))
})
