import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from '@jest/globals'
import { applySettings } from '../../src/options/file/apply-settings.js'
import { parseSettings } from '../../src/options/file/parse-settings.js'
import { toProject } from '../../src/run/start.js'
import { changesOf } from '../support/history.js'
import { reportInMemory } from '../support/in-memory.js'
import { newFolder } from '../support/scratch.js'

const MAP = `
bump: auto
packages:
  cli:
    prefix: ''
    paths: ['.', ':!sdk']
    needs: [sdk]
  sdk:
    prefix: sdk/
    paths: sdk
    minimum: 1.10
bump-rules:
  refactor: patch
`
const START = [
  [[], '', 'a', 'sdk/a'],
  [[0], 'v2.0.0 sdk/v0.3.0', 'b', 'main']
]

function run(text, rows, options = {}, start = START) {
  const config = join(newFolder(), 'settings.yml')
  writeFileSync(config, text)
  return reportInMemory(changesOf(...start, ...rows), { config, ...options })
}

async function projectOf(text, given = {}, branch = 'main') {
  const file = await parseSettings('.milepost.yml', Buffer.from(text))
  return toProject(applySettings(given, file, false, { name: branch, isDefault: branch === 'main' }))
}

describe('packages as a map', () => {
  test('each package has its own tags and settings', async () => {
    expect(await run(MAP, [[[1], '', 'refactor: a', 'sdk/b']])).toMatchObject({
      packages: { cli: { nextTag: 'v2.0.1', tag: 'v2.0.0' }, sdk: { nextTag: 'sdk/v1.10.0' } },
      warnings: []
    })
  })

  test.each([
    ['sdk/v0.3.0 vue@3.0.0 3d/v4.0.0', 'v0.1.0'],
    ['1.2.0 2025-11-05 sdk/v3.0.0', '1.3.0']
  ])('an empty prefix beside %s gives %s', async (tags, nextTag) => {
    const text = `${MAP.replace('  sdk:', '  3d: { prefix: 3d/, paths: 3d }\n  sdk:')}`
    const report = await run(text, [[[0], '', 'feat: a', 'b']], { package: 'cli' }, [
      [[], tags, 'a', 'sdk/a']
    ])
    expect(report).toMatchObject({ nextTag, warnings: [] })
  })

  test("the key is a commit's scope", async () => {
    const { packages } = await run(MAP, [[[1], '', 'chore(cli): release\n\nRelease-As: 5.0.0']])
    expect(packages.cli.nextTag).toBe('v5.0.0')
  })

  const LAYERS = `
bump: auto
prerelease: dev
check-files: VERSION
packages:
  a: { prefix: a/, paths: a }
  b: { prefix: b/, paths: b, prerelease: beta, bump: calendar, calendar: YY.N, check-files: [x.json, c/y.json] }
  c: { prefix: c/, paths: c, prerelease: }
branches:
  next: { prerelease: rc }
  stable: { bump: release }
`
  test.each([
    ['prerelease', {}, 'main', ['dev', 'beta', undefined]],
    ['prerelease', {}, 'next', ['rc', 'rc', 'rc']],
    ['prerelease', { prerelease: 'x' }, 'next', ['x', 'x', 'x']],
    ['bump', {}, 'stable', ['release', 'release', 'release']],
    ['hasCalendar', {}, 'stable', [false, true, false]],
    ['hasCalendar', { bump: 'release' }, 'main', [false, true, false]],
    ['calendar', { bump: 'minor' }, 'main', [undefined, undefined, undefined]],
    ['checkFiles', {}, 'main', [['a/VERSION'], ['b/x.json', 'c/y.json'], ['c/VERSION']]]
  ])('%s with the inputs %j on %s is %j', async (key, given, branch, values) => {
    const { packages } = await projectOf(LAYERS, given, branch)
    expect(packages.map(({ settings }) => settings.options[key])).toEqual(values)
  })

  test("a package's bump leaves the calendar of the others", async () => {
    const text = 'bump: calendar\ncalendar: YY.N\npackages: { a: { prefix: a/, bump: auto } }'
    expect((await projectOf(text)).packages[0].settings.options.calendar).toBeUndefined()
  })

  test('any name stays as it was typed', async () => {
    const text = `packages:\n  __proto__: { prefix: a/ }\n  1.10: { prefix: b/ }\n  '@x/c':\n    prefix: c/\n    needs: __proto__, 1.10`
    const { packages } = await run(text, [])
    expect(Object.keys(packages)).toEqual(['__proto__', '1.10', '@x/c'])
  })

  test.each([
    ['a: { paths: a }', /'a' has no prefix/],
    ['a: { prefix: }', /'a' has no prefix/],
    ['a:', /'a' has no prefix/],
    ['a: a/ a', /line 2: .*Under packages/],
    ['a: { prefix: a/ }\n  b: { prefix: a/v }', /'b' has the same prefix as 'a'/],
    ['a: { prefix: a/ }\n  a: { prefix: b/ }', /unique/],
    ['a: { prefix: a/, create-tag: true }', /create-tag cannot be set here/],
    ['a: { prefix: a/, dirty: true }', /dirty cannot differ/],
    ['a: { prefix: a/, path: a }', /Did you mean 'paths'/],
    ['a: { prefix: a/, need: b }', /Did you mean 'needs'/],
    ['a: { prefix: a/, paths: a b }', /one path or several/],
    ['a: { prefix: a/, check-files: ../x }', /not in the project/],
    ['a: { prefix: a/, bump-rules: { feat: huge } }', /not a rule.*in the package 'a'/],
    ['a: &a { prefix: a/ }\n  b: *a', /aliases are not read/],
    ['a: &a { prefix: a/ }\n  b: { <<: *a }', /aliases are not read/],
    ['- name: a\n    prefix: a/', /leave out the dashes/],
    ['|\n  a:\n    prefix: a/', /only in the settings file/],
    ["|\n  '@x/a': { prefix: a/ }", /only in the settings file/]
  ])('%j is refused', (text, message) => expect(projectOf(`packages:\n  ${text}`)).rejects.toThrow(message))
})

describe('bump-rules as a map', () => {
  test.each([
    ["'!': [major, patch in 0.x]", ['! = major', '! = patch in 0.x']],
    [`'"#major"': major\n  chore(deps): patch`, ['"#major" = major', 'chore(deps) = patch']],
    ["label:a: none\n  'label:type: feature': minor", ['label:a = none', 'label:type: feature = minor']]
  ])('%j is read', async (text, lines) => {
    expect((await projectOf(`bump-rules:\n  ${text}`)).settings.options.bumpRules).toEqual(lines)
  })

  test.each([
    ['"#major": major', /both kinds of quotes/],
    ['!: major', /single quotes/],
    ['feat:', /has no bump/],
    ['|\n  feat: minor', /Write = in place of the colon/]
  ])('%j is refused', (text, message) => expect(projectOf(`bump-rules:\n  ${text}`)).rejects.toThrow(message))
})

describe('comments in lines', () => {
  test.each([
    ['a/ a # not web needs: b', ['a']],
    ['a/ "my #dir" c#\t# it\'s "x"', ['my #dir', 'c#']]
  ])('%j has the paths %j', async (packages, paths) => {
    expect((await projectOf('', { packages })).packages[0].settings.filter.paths).toEqual(paths)
  })

  test.each([
    'docs = major # why',
    '"a #1" = major # "b" = patch',
    'label:a #1 = minor in 0.x\ndocs = major'
  ])('%j is read', async (bumpRules) => {
    const { nextTag } = await run('bump: auto', [[[1], '', 'docs: a #1', 'b']], { bumpRules })
    expect(nextTag).toBe('v3.0.0')
  })
})

describe('a folder with no prefix before it', () => {
  test.each([
    ['packages/url', 'url/ packages/url'],
    ['packages/sdk :!docs', 'sdk/ packages/sdk :!docs']
  ])('%s is refused', (packages, meant) => expect(run('', [], { packages })).rejects.toThrow(`\`${meant}\``))

  test.each(['api/', 'api-v', 'curl-', 'lib', 'packages/url/', 'release/r'])(
    '%s is a prefix',
    async (packages) => {
      const report = await run('', [[[1], 'release/r1.0']], { packages })
      expect(Object.keys(report.packages)).toHaveLength(1)
    }
  )
})

describe('one package of many', () => {
  const change = [[1], '', 'fix: a', 'sdk/b']

  test("the ordinary outputs are that package's, and those that it does not need are left alone", async () => {
    const text = MAP.replace('  sdk:', '  old: { prefix: old/, paths: gone, always: false }\n  sdk:')
    expect(await run(text, [change], { package: 'sdk', notes: true })).toMatchObject({
      nextTag: 'sdk/v1.10.0',
      notes: expect.stringContaining('- a'),
      changedPackages: [],
      warnings: []
    })
  })

  test.each([
    [MAP, 'skd', /'skd' is not one of packages. Did you mean 'sdk'/],
    [MAP, 'sdk/', /Did you mean 'sdk'/],
    ['', 'sdk', /there are no packages/]
  ])('an unknown name is refused', (text, name, message) =>
    expect(run(text, [], { package: name })).rejects.toThrow(message)
  )

  test.each([
    ['a needed package has changed', [change], 'v2.0.1', '2.0.1-0.dev.1'],
    [
      'it has changed twice, and was tagged',
      [change, [[2], 'sdk/v1.10.0', 'fix: b', 'sdk/c']],
      'v2.0.1',
      '2.0.1-0.dev.2'
    ],
    ['both have changed', [change, [[2], '', 'fix: b', 'main']], 'v2.0.1', '2.0.1-0.dev.2'],
    ['its change releases nothing', [[[1], '', 'docs: a', 'sdk/b']], 'v2.0.0', '2.0.0'],
    [
      'its untagged change has had its effect',
      [
        [[1], 'v2.0.1', 'fix: a', 'sdk/b'],
        [[2], '', 'docs: b', 'main']
      ],
      'v2.0.1',
      '2.0.2-0.dev.1'
    ]
  ])('%s', async (_, rows, nextTag, short) => {
    expect(await run(MAP, rows, { package: 'cli' })).toMatchObject({ nextTag, short })
  })

  test("no spelling of a dependent's build is that of its release", async () => {
    const [released, built] = [(await run(MAP, [])).packages.cli, (await run(MAP, [change])).packages.cli]
    const spellings = ['version', 'slug', 'pep440Public', 'deb', 'rpm', 'go', 'maven', 'numeric']
    expect(spellings.filter((key) => built[key] === released[key])).toEqual([])
  })

  test("the remedy for an ambiguous base is that package's, and ends the warning", async () => {
    const rows = [
      [[1], 'sdk/v0.4.0@x', 'fix: a', 'sdk/b'],
      [[2], '', 'fix: b', 'sdk/c']
    ]
    const { warnings } = await run('packages: sdk/ sdk', rows)
    const [remedy, entry] = [...warnings[0].matchAll(/`(.*?)`/g)].map(([, text]) => text)
    expect(await run(`packages:\n  ${entry.replace(/}$/, `, ${remedy} }`)}`, rows)).toMatchObject({
      packages: { sdk: { nextTag: 'sdk/v0.3.1' } },
      warnings: []
    })
  })
})
