import { posix } from 'node:path'
import { expect, test } from '@jest/globals'
import { draftPackages } from '../../src/init/draft-packages.js'
import { renderDraft } from '../../src/init/draft.js'
import { findManifests } from '../../src/init/manifests.js'
import { parseSettings } from '../../src/options/file/parse-settings.js'
import { groupBy } from '../../src/text/collections.js'
import { parseTagName } from '../../src/version/tags/tag-name.js'

const npm = (name, version, more = {}) => JSON.stringify({ name, version, ...more })
const root = (workspaces = ['packages/*']) => npm('repo', undefined, { private: true, workspaces })
const crate = (name, version, more = '') => `[package]\nname = "${name}"\nversion = "${version}"\n${more}`
const python = (name, more = 'dynamic = ["version"]') => `[project]\nname = "${name}"\n${more}`
const chart = (name, version) => `name: ${name}\nversion: ${version}\n`
const go = (folder, more = '') => `module example.com/kit${folder}\n${more}`

/** The tags are given from the oldest to the newest, `step` days apart. A word such as `+200` lets days pass. */
async function draftOf(files, tags, step = 1) {
  let day = 0
  const read = tags.split(' ').flatMap((name) => {
    day += step * (name.startsWith('+') ? Number(name) : 1)
    return /^[^+]/.test(name) ? { ...parseTagName(name), name, date: day * 86400 } : []
  })
  const tagSets = [...groupBy(read, ({ prefix }) => prefix)].map(([prefix, set]) => ({
    prefix,
    versions: set.map(({ version }) => version),
    lastName: set.at(-1).name,
    firstDate: set[0].date,
    lastDate: set.at(-1).date
  }))
  const texts = new Map(Object.entries(files).map(([path, text]) => [path, () => text]))
  const folders = Object.keys(files).map((path) => posix.dirname(path))
  return draftPackages(
    await findManifests(texts, (warning) => expect(warning).toBeUndefined()),
    tagSets,
    folders
  )
}

const TWO = {
  'packages/a/package.json': npm('@x/a', '2.1.0'),
  'packages/b/package.json': npm('@x/b', '3.0.1')
}

test.each([
  [
    'tags spell the full name',
    { 'package.json': root(), ...TWO },
    '@x/a@2.1.0 @x/b@3.0.1',
    ['@x/a@ packages/a', '@x/b@ packages/b']
  ],
  [
    'a package with no tag follows a sibling that drops the scope',
    { 'package.json': root({ packages: ['packages/*'] }), ...TWO },
    'a-v2.1.0',
    ['a- packages/a', 'b- packages/b']
  ],
  [
    'a package with no tag follows a sibling that is tagged by its folder',
    TWO,
    'packages/a/v2.1.0',
    ['packages/a/ packages/a', 'packages/b/ packages/b']
  ],
  [
    'the spelling in use now wins',
    TWO,
    '@x/a@1.0.0 @x/b@1.0.0 a-v2.0.0 b-v3.0.0',
    ['a- packages/a', 'b- packages/b']
  ],
  [
    'packages that share bare tags are one project',
    { 'package.json': root(), ...TWO },
    'a@1.0.0 v2.1.0 v3.0.1',
    []
  ],
  [
    "Lerna's fixed version makes one project before the first tag",
    { 'lerna.json': '{"version":"3.0.1"}', ...TWO },
    '',
    []
  ],
  [
    'bare tags from before the packages make no root package',
    TWO,
    'v1.0.0 a@2.1.0 b@3.0.1',
    ['a@ packages/a', 'b@ packages/b']
  ],
  [
    'bare tags that go on make a root package without a manifest',
    { 'deploy/Chart.yaml': chart('shop', '0.4.0') },
    'helm-chart-0.4.0 v7.0.0',
    [' . :!deploy', 'helm-chart- deploy']
  ],
  [
    'negated, private and example packages are left out, but a tagged private one is kept',
    {
      'pnpm-workspace.yaml': "packages: ['{packages,apps,examples}/*', '!packages/b/**']",
      ...TWO,
      'apps/shop/package.json': npm('shop', '0.0.0', { private: true }),
      'apps/admin/package.json': npm('admin', '1.0.0', { private: true }),
      'examples/basic/package.json': npm('basic', '1.0.0'),
      'packages/a/test/fixtures/old/package.json': npm('old', '1.0.0')
    },
    'old@0.3.0 a@2.1.0 shop@4.0.0',
    ['shop@ apps/shop', 'a@ packages/a']
  ],
  [
    'a binary that has the version of the package that needs it is a part of it',
    {
      ...TWO,
      'packages/a/package.json': npm('a', '2.1.0', { optionalDependencies: { linux: '2.1.0' } }),
      'npm/linux/package.json': npm('linux', '2.1.0')
    },
    'a@2.1.0 b@3.0.1',
    ['a@ npm/linux packages/a', 'b@ packages/b']
  ],
  [
    'where tags of its own are the exception, the other packages belong to the bare tags',
    { ...TWO, 'packages/c/package.json': npm('c', '0.0.0'), 'packages/b/package.json': npm('b', '0.0.0') },
    'a-2.1.0 v9.0.0',
    [' . :!packages/a', 'a- packages/a']
  ],
  [
    'a root crate keeps the members that share its tags, and excludes the others',
    {
      'Cargo.toml': crate('saw', '4.2.0', '[workspace]\nmembers = ["crates/*"]\nexclude = ["crates/old"]'),
      'crates/derive/Cargo.toml': crate('saw-derive', '4.2.0'),
      'crates/lexer/Cargo.toml': crate('saw-lexer', '0.7.0'),
      'crates/old/Cargo.toml': crate('old', '0.3.0')
    },
    'lexer-v0.7.0 v4.2.0',
    [' . :!crates/lexer', 'lexer- crates/lexer']
  ],
  [
    'two ecosystems in one folder are told apart by a word in the tag',
    {
      'plugins/fs/Cargo.toml': crate('plugin-fs', '2.3.0'),
      'plugins/fs/package.json': npm('@x/plugin-fs', '2.3.0')
    },
    'fs-js-v2.3.0 fs-v2.3.0',
    ['fs- plugins/fs', 'fs-js- plugins/fs']
  ],
  [
    'Go modules are tagged by their folders, without a major version',
    {
      'go.mod': go(''),
      'sdk/go.mod': go('/sdk'),
      'sdk/v2/go.mod': go('/sdk/v2'),
      'sdk/log/go.mod': go('/sdk/log'),
      'internal/gen/go.mod': go('/internal/gen')
    },
    'log/v0.1.0 v1.0.0 sdk/v2.0.0',
    [' . :!sdk', 'sdk/ sdk :!sdk/log', 'sdk/log/ sdk/log']
  ],
  [
    'a module that go.work does not use is left out',
    {
      'go.work': 'use (\n\t./a // first\n\t./b\n)',
      'a/go.mod': go('/a'),
      'b/go.mod': go('/b'),
      'c/go.mod': go('/c')
    },
    'a/v1.0.0',
    ['a/ a', 'b/ b']
  ],
  [
    'Python projects are found in each of their manifests',
    {
      'a/pyproject.toml': python('kit_api'),
      'b/pyproject.toml': '[tool.poetry]\nname = "b"\nversion = "1.1.0"',
      'c/setup.cfg': '[metadata]\nname = kit-c\n',
      'd/setup.py': 'setup(name="kit-d")'
    },
    'api-v1.0.0 b==1.1.0 kit-c-v1.0.0 kit-d-v1.0.0',
    ['api- a', 'b== b', 'kit-c- c', 'kit-d- d']
  ],
  [
    "a chart that has the application's name gets the tags that have its version",
    {
      'package.json': npm('shop', '5.0.0'),
      'charts/shop/Chart.yaml': chart('shop', '0.3.0'),
      'charts/shop/charts/db/Chart.yaml': chart('db', '1.0.0')
    },
    'v5.0.0 shop-0.3.0',
    [' . :!charts/shop', 'shop- charts/shop']
  ],
  [
    "release-please's config decides",
    {
      ...TWO,
      'release-please-config.json': JSON.stringify({
        'tag-separator': '/',
        packages: {
          '.': { 'release-type': 'simple', 'include-component-in-tag': false, 'exclude-paths': ['docs'] },
          'packages/a': { component: 'alpha' }
        }
      })
    },
    'v1.0.0',
    [' . :!docs :!packages/a', 'alpha/ packages/a']
  ]
])('%s', async (_, files, tags, expected) => {
  const { packages } = await draftOf(files, tags)
  expect(packages.map(({ prefix, paths }) => [prefix, ...paths].join(' ')).sort()).toEqual(
    expected.toSorted()
  )
})

const CLIENT = { 'pom.xml': '', 'clients/js/package.json': npm('client', '0.3.0') }

test.each([
  [
    'a root module gets the only tags that are left',
    { 'go.mod': go(''), 'charts/kit/Chart.yaml': chart('kit', '4.1.0') },
    'kit-3.0.0 server-v1.1.0 helm-chart-4.1.0',
    ['server- . :!charts/kit', 'helm-chart- charts/kit']
  ],
  [
    'bare tags stay when a client is added',
    CLIENT,
    'v1.2.1 v1.2.4 client-v0.3.0',
    [' . :!clients/js', 'client- clients/js']
  ],
  [
    'bare tags stay when a client is added much later',
    CLIENT,
    'v1.2.4 +200 client-v0.3.0',
    [' . :!clients/js', 'client- clients/js']
  ],
  ['old tags far below the manifest make no package', TWO, 'v1.0.0 @x/b@1.0.0 +900 v2.1.0', []],
  [
    'a package that is rarely released stays',
    TWO,
    '@x/b@3.0.1 +900 v2.1.0',
    [' packages/a', '@x/b@ packages/b']
  ],
  [
    'the root of a project that was split is no package',
    {
      'pyproject.toml': python('all', 'version = "0.0.1"'),
      'a/pyproject.toml': python('a'),
      'b/pyproject.toml': python('b')
    },
    'v0.0.1 v0.1.9 +400 a==0.3.0 b==0.2.0',
    ['a== a', 'b== b']
  ],
  [
    'tags that name a folder need no manifest',
    { 'packages/api/pom.xml': '', 'web/index.php': '' },
    'api/v1.0.0 +400 web/v2.0.0',
    ['api/ packages/api', 'web/ web']
  ]
])('%s, with dates and without', async (_, files, tags, expected) => {
  for (const step of [1, 0]) {
    const { packages } = await draftOf(files, tags, step)
    expect(packages.map(({ prefix, paths }) => [prefix, ...paths].join(' '))).toEqual(expected)
  }
})

test('a comment names the tags in use that have no owner, and the bare tags that ended', async () => {
  const { remarks } = await draftOf(TWO, 'v1.0.0 gone@1.0.0 +400 a@2.1.0 b@3.0.1 agent-5.0.0')
  expect(remarks).toEqual([expect.stringContaining("such as 'v1.0.0', 'agent-5.0.0'.")])
})

test("the comment on a subfolder's lone prefix names the folder", async () => {
  expect(renderDraft(await draftOf(CLIENT, 'client-v0.3.0'))).toContain("# The tags of 'clients/js' begin")
})

test('only a package with no tag gets a comment on how to drop it', async () => {
  const text = renderDraft(await draftOf(TWO, 'a@2.1.0'))
  expect(text.match(/(?<=# This has no tag yet.*\n +)\w+/g)).toEqual(['b'])
})

const releasePlease = (config) => ({
  'package.json': npm('a', '0.1.0'),
  'release-please-config.json': JSON.stringify({ ...config, packages: { '.': {} } })
})

test.each([
  ['a new npm workspace', TWO, '', ['default: 0.0.0', 'default: 0.0.0']],
  ['an npm workspace with a tag', TWO, 'a@2.1.0', []],
  ['new crates', { 'a/Cargo.toml': crate('a', '0.1.0'), 'b/Cargo.toml': crate('b', '0.1.0') }, '', []],
  [
    "release-please's defaults",
    releasePlease({}),
    '',
    ['prefix: a-', 'bump: auto', 'bump-rules: ! = major in 0.x']
  ],
  [
    "release-please's options",
    releasePlease({
      'include-v-in-tag': false,
      'bump-minor-pre-major': true,
      'bump-patch-for-minor-pre-major': true
    }),
    '',
    ['prefix: a-', 'default: 0.0.0', 'bump: auto', 'bump-rules: feat = patch in 0.x']
  ],
  ['release-please with past releases', releasePlease({}), 'a-v0.0.9 a-v0.1.0', ['prefix: a-']]
])('the settings that come from the tools, for %s', async (_, files, tags, expected) => {
  const draft = await draftOf(files, tags)
  const settings = [draft, ...draft.packages].flatMap((one) => one.settings)
  expect(settings.map(({ key, value }) => `${key}: ${value}`)).toEqual(expected)
})

test('a project with one set of tags gets a prefix and no packages', async () => {
  const draft = await draftOf(
    { 'package.json': root(), 'packages/a/package.json': npm('a', '2.1.0') },
    'a@2.1.0'
  )
  expect(draft).toMatchObject({ packages: [], settings: [{ key: 'prefix', value: 'a@' }] })
})

test('a version with no tag gets a remark and no setting', async () => {
  const draft = await draftOf({ 'package.json': npm('a', '0.1.0') }, '')
  expect(draft).toEqual({ packages: [], settings: [], remarks: [expect.stringContaining("'a 0.1.0'")] })
})

test.each([
  [
    'package.json',
    npm('a', '1.0.0', { peerDependencies: { b: '1' }, devDependencies: { c: '1' } }),
    (name) => npm(name, '1.0.0')
  ],
  [
    'Cargo.toml',
    crate('a', '1.0.0', '[dependencies]\nx = { package = "b" }\n[dev-dependencies]\nc = "1"'),
    (name) => crate(name, '1.0.0')
  ],
  ['pyproject.toml', python('a', 'dependencies = ["B[fast]>=1"]'), python],
  [
    'go.mod',
    go('/a', 'require (\n\texample.com/kit/b v1.0.0\n\texample.com/kit/c v1.0.0 // indirect\n)'),
    (name) => go(`/${name}`)
  ],
  ['Chart.yaml', `${chart('a', '1.0.0')}dependencies: [{ name: b }]`, (name) => chart(name, '1.0.0')]
])('only the run-time dependencies in a %s count', async (file, text, other) => {
  const files = { [`a/${file}`]: text, [`b/${file}`]: other('b'), [`c/${file}`]: other('c') }
  const { packages } = await draftOf(files, 'a/v1.0.0 b/v1.0.0 c/v1.0.0')
  expect(packages.map(({ dependsOn }) => dependsOn)).toEqual([['b'], [], []])
})

test.each(['1.0', 'no', "it's", '@x/a@', 'a\nbump: major', 'a\u2028#', '\ufffd'])(
  '%j stays text in the file',
  async (value) => {
    const text = renderDraft({
      settings: [{ key: 'paths', value: [value], why: value }],
      packages: [],
      remarks: [value]
    })
    const { values } = await parseSettings('file', Buffer.from(text))
    expect(values).toEqual({ paths: value.split('\n') })
  }
)
