import { execFileSync } from 'node:child_process'
import { cpSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, expect, test } from '@jest/globals'
import { buildSync } from 'esbuild'
import { serveApi } from '../support/api-server.js'
import { git, isolatedEnv, runProcess } from '../support/git.js'
import { annotated, line } from '../support/history.js'
import { startHosting } from '../support/hosting.js'
import { actionEnv, NODE, PROJECT } from '../support/product.js'
import { commitFiles, newFolder, workTree, writeFiles } from '../support/scratch.js'

const token = 'ghs_package'
const { root, host } = await startHosting({ token })
const api = await serveApi(root, { token })
afterAll(api.close)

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
      import { describe, type Description, MilepostError, version } from 'milepost'
      const { describe: text }: Description = await describe({ path: ${JSON.stringify(repository)}, dirty: true })
      // The check of signatures is in a part of the bundle that loads on demand.
      const failure = await version({ path: ${JSON.stringify(repository)}, verifyTag: true }).catch((error: Error) => error)
      if (!(failure instanceof MilepostError)) throw new Error('An unsigned tag has passed.')
      console.log(text)
      // @ts-expect-error The types refuse a wrong option.
      export const wrong = () => describe({ tags: 'yes' })`,
    'common.cts': `
      import milepost = require('milepost')
      const options: milepost.VersionOptions = { path: ${JSON.stringify(repository)}, bump: 'minor' }
      // @ts-expect-error The types refuse a wrong value.
      options.fetch = 'often'
      void milepost.version(options).catch(async (error: unknown) => {
        console.log(error instanceof milepost.MilepostError && error instanceof (await import('milepost')).MilepostError)
      })`
  })
  npm(app, 'install', SOURCES[source]())
  expect(run(repository, join(app, 'node_modules/.bin/milepost'), 'describe')).toBe(expected)
  run(
    app,
    process.execPath,
    join(PROJECT, 'node_modules/typescript/bin/tsc'),
    '--strict',
    '--module',
    'node16',
    '--target',
    'es2022',
    'main.ts',
    'common.cts'
  )
  expect(run(app, process.execPath, 'main.js')).toBe(expected)
  // Node 20.16 cannot require an ES module.
  expect(run(app, process.execPath, '--no-experimental-require-module', 'common.cjs')).toBe('true')
})

test.each([
  ['esm', 'mjs', "import { version } from 'milepost'"],
  ['cjs', 'cjs', "const { version } = require('milepost')"]
])(
  'bundled by esbuild as %s, the library fetches, stores and tags with node_modules gone',
  async (format, ending, start) => {
    const [app, repo] = [newFolder(), host(line(30, [annotated('v1.0.0', 2)]))]
    writeFiles(app, {
      'package.json': '{}',
      'main.js': `${start}
      version({ path: process.argv[2], dirty: true, checkoutRefs: true, createTag: true })
        .then(({ version, previousTag }) => console.log(version, previousTag))`
    })
    npm(app, 'install', SOURCES['npm pack']())
    const outfile = join(app, `out.${ending}`)
    const { warnings } = buildSync({
      entryPoints: [join(app, 'main.js')],
      bundle: true,
      platform: 'node',
      format,
      outfile
    })
    expect(warnings).toEqual([])
    rmSync(join(app, 'node_modules'), { recursive: true })
    const online = { ...env, ...repo.env, GITHUB_API_URL: api.url, GITHUB_TOKEN: token }
    expect(await runProcess(NODE, [outfile, await repo.checkOut()], { env: online })).toEqual({
      status: 0,
      stdout: '1.0.1 v1.0.0\n',
      stderr: ''
    })
  }
)

test('the archive that a runner downloads is at most 700 kB, and the Action runs from it', async () => {
  const [copy, unpacked, repo] = [newFolder(), newFolder(), host(line(30, [annotated('v1.0.0', 2)]))]
  // The files as they are now, which need not be committed yet.
  git(copy, ['init', '--quiet'])
  git(copy, [`--work-tree=${PROJECT}`, 'add', '--all'])
  const archive = git(copy, ['archive', '--format=tar.gz', git(copy, ['write-tree'])], { encoding: 'buffer' })
  expect(archive.length).toBeLessThanOrEqual(700_000)
  execFileSync('tar', ['-xz', '-C', unpacked], { input: archive })
  const main = /main: (.*)/.exec(readFileSync(join(unpacked, 'action.yml'), 'utf8'))[1]
  const options = { env: actionEnv(await repo.checkOut(), { token }, repo.env) }
  expect((await runProcess(NODE, [join(unpacked, main)], options)).stdout).toContain(
    `describe: ${repo.describe()}\n`
  )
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
