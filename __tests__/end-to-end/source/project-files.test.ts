import { mkdirSync, rmSync, symlinkSync, truncateSync, writeFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { describe, expect, test } from '@jest/globals'
import { git } from '../../support/git.js'
import { errorOf, milepost, outputsOf } from '../../support/product.js'
import { commitFiles, newFolder, workTree, writeFiles } from '../../support/scratch.js'

const SECRET = 'hunter2'
const MIB = 1024 * 1024
const outside = newFolder()
writeFiles(outside, {
  secret: SECRET,
  'Cargo.toml': `${SECRET} =`,
  'settings.yml': `${SECRET}: 1`,
  VERSION: '2.0.0'
})

/** A work tree whose commit, tagged v2.0.0 and api/v2.0.0, has these files and links. */
function project(files, links = {}, initFlags = []) {
  const dir = workTree(undefined, initFlags)
  git(dir, ['config', 'http.token', SECRET])
  for (const [path, target] of Object.entries(links)) {
    mkdirSync(dirname(join(dir, path)), { recursive: true })
    symlinkSync(target, join(dir, path))
  }
  commitFiles(dir, files)
  for (const tag of ['v2.0.0', 'api/v2.0.0']) git(dir, ['tag', tag])
  return dir
}

function bareCloneOf(dir) {
  const bare = newFolder()
  git(bare, ['clone', '--quiet', '--bare', dir, '.'])
  return bare
}

async function expectRefusal(dir, inputs) {
  const error = await errorOf(dir, inputs)
  expect(error).toMatch(/leads outside the project or into a git directory/)
  expect(error).not.toContain(SECRET)
}

describe('a file outside the project or in a git directory is not read', () => {
  test.each([
    ['a link to .git/config', {}, { VERSION: '.git/config' }, { 'check-files': 'VERSION' }],
    ['a link to a file outside', {}, { VERSION: join(outside, 'secret') }, { 'check-files': 'VERSION' }],
    ['a link to a folder outside', { '.milepost.yml': 'check-files: up/secret' }, { up: outside }, {}],
    ['a link to a link to .git', { '.milepost.yml': 'check-files: a/config' }, { a: 'b', b: '.git' }, {}],
    ['a package in .git', { '.milepost.yml': 'packages: api/ .git\ncheck-files: config' }, {}, {}],
    [
      "a link in place of a workspace's manifest",
      { 'a/Cargo.toml': '[package]\nversion.workspace = true' },
      { 'Cargo.toml': join(outside, 'Cargo.toml') },
      { 'check-files': 'a/Cargo.toml' }
    ],
    ['a link in place of the folder of config', {}, { ci: outside }, { config: 'ci/settings.yml' }]
  ])('through %s', (_, files, links, inputs) => expectRefusal(project(files, links), inputs))

  test('in a git directory with another name', async () => {
    const dir = project({ '.gitignore': 'store' }, { VERSION: 'store/config' })
    git(dir, ['init', '--quiet', '--separate-git-dir=store'])
    await expectRefusal(dir, { 'check-files': 'VERSION' })
  })

  test('through a link in a commit that is not checked out', async () => {
    await expectRefusal(bareCloneOf(project({}, { VERSION: '../VERSION' })), { 'check-files': 'VERSION' })
  })

  test('through a link in a source archive', async () => {
    const dir = newFolder()
    writeFiles(dir, {
      '.git_archival.txt': `node: ${'a'.repeat(40)}\ndescribe-name: v2.0.0\n`,
      '.milepost.yml': 'check-files: VERSION'
    })
    symlinkSync(join(outside, 'secret'), join(dir, 'VERSION'))
    expect(await milepost(dir, [])).toMatchObject({
      status: 128,
      stderr: expect.stringMatching(/^fatal: 'VERSION' is not read/)
    })
  })
})

test('links that stay inside the project are followed, on disk and in the commit', async () => {
  const dir = project(
    { 'real/number': '2.0.0' },
    { VERSION: 'linked/again', linked: 'real', 'real/again': 'number' }
  )
  for (const place of [dir, bareCloneOf(dir)]) {
    expect(await outputsOf(place, { 'check-files': 'VERSION' })).toMatchObject({ version: '2.0.0' })
  }
})

test('the step itself may name files outside the project', async () => {
  writeFiles(outside, { 'own.yml': 'prefix: api/' })
  const inputs = { 'check-files': `../${basename(outside)}/VERSION`, config: join(outside, 'own.yml') }
  expect(await outputsOf(project({}), inputs)).toMatchObject({ 'version-tag': 'api/v2.0.0' })
})

test('a .gitattributes that is a link is not followed, as in git', async () => {
  writeFiles(outside, { attributes: '* filter=unknown\n' })
  const dir = project({}, { '.gitattributes': join(outside, 'attributes') })
  git(dir, ['config', 'filter.unknown.clean', 'cat'])
  writeFiles(dir, { file: 'two\n' })
  expect(await outputsOf(dir, { dirty: true })).toMatchObject({ dirty: 'true' })
})

describe('a file that is too large is refused', () => {
  test.each(['.milepost.yml', 'package.json'])('%s of 600 MiB on disk', async (name) => {
    const dir = project({ [name]: '' })
    truncateSync(join(dir, name), 600 * MIB)
    expect(await errorOf(dir, { 'check-files': 'package.json' })).toContain(
      `the file '${name}', of 629.1 MB, is over the limit of 64 MiB`
    )
  })

  test('a manifest that only the commit has, loose or packed', async () => {
    const dir = project({ 'package.json': Buffer.alloc(65 * MIB) })
    rmSync(join(dir, 'package.json'))
    expect(await errorOf(dir, { 'check-files': 'package.json' })).toMatch(/'package.json'.*limit of 64 MiB/)
    git(dir, ['repack', '-adq'])
    expect(await errorOf(dir, { 'check-files': 'package.json' })).toMatch(/'package.json'.*limit of 64 MiB/)
  })

  test.each(['.milepost.yml', 'Chart.yaml', 'Cargo.toml', 'pom.xml'])(
    '%s with too many signs',
    async (name) => {
      const dir = project({})
      writeFileSync(join(dir, name), '\n'.repeat(1_000_001) + '<')
      expect(await errorOf(dir, { 'check-files': name })).toMatch(/over the limit of 1000000 words and signs/)
    }
  )
})

test('a YAML manifest may have a hundred thousand keys, and its version may be an alias', async () => {
  const keys = Array.from({ length: 100_000 }, (_, index) => `key${index}: x\n`).join('')
  const dir = project({ 'Chart.yaml': `own: &own 2.0.0\n${keys}version: *own\n` })
  expect(await outputsOf(dir, { 'check-files': 'Chart.yaml' })).toMatchObject({ version: '2.0.0' })
})

test('a YAML manifest that repeats a key is refused with its line', async () => {
  const dir = project({ 'Chart.yaml': 'version: 2.0.0\nversion: 3.0.0\n' })
  expect(await errorOf(dir, { 'check-files': 'Chart.yaml' })).toMatch(/must be unique, on line 2/)
})
