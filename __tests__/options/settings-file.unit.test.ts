import { describe, expect, test } from '@jest/globals'
import { applySettings } from '../../src/options/file/apply-settings.js'
import { parseSettings } from '../../src/options/file/parse-settings.js'

const read = async (text) => (await parseSettings('.milepost.yml', Buffer.from(text))).values

test.each([
  ['', {}],
  ['# nothing\n', {}],
  ['---\n', {}],
  ['prefix:\nlabel: ~', {}],
  ['minimum: 1.10', { minimum: '1.10' }],
  ['bump: Auto # why\nnotes: TRUE\nabbrev: 12', { bump: 'auto', notes: true, abbrev: 12 }],
  ['match: v*', { match: ['v*'] }],
  ['match: [a*, b*]', { match: ['a*', 'b*'] }],
  ['match:\n  - a*\n  - 1.10', { match: ['a*', '1.10'] }],
  ['match: |\n  a*\n\n  b*\n', { match: ['a*', 'b*'] }],
  ['bump-rules: |\n  ! = major in 0.x', { bumpRules: ['! = major in 0.x'] }],
  ['packages:\n  - a/ a\n  - b/ b needs: a', { packages: ['a/ a', 'b/ b needs: a'] }],
  ['packages:\n  - c/ c needs: [a, b]', { packages: ['c/ c needs: a b'] }],
  ['check-files:\n  - a.py: v = "{version}"', { checkFiles: ['a.py: v = "{version}"'] }],
  ['check-files:\n  - a.txt: {version}', { checkFiles: ['a.txt: {version}'] }]
])('%j is read', async (text, values) => {
  expect(await read(text)).toEqual(values)
})

test.each([
  ['\nprefx: a', /line 2: 'prefx' is not a setting. Did you mean 'prefix'/],
  ['bumpRules: a', /Did you mean 'bump-rules'/],
  ['first_parent: true', /Did you mean 'first-parent'/],
  ['with:\n  bump: auto', /line 1: 'with' is not a setting/],
  ['bump: often', /line 1: bump: 'often' is not a valid value/],
  ['notes: yes', /notes: 'yes' is not a valid value/],
  ['bump: auto\nbump: minor', /line 2: .*unique/],
  ['bump: auto\n---\nnotes: true', /line 2: a second document/],
  ['bump=auto', /line 1: this is not a setting/],
  ['prefix: [a, b]', /takes one value/],
  ['format: {version}', /mapping.*quotes/],
  ['match: *-rc', /line 1: .*\*/],
  ['match:\n  a*\n  b*', /joins these lines/],
  ['match: >\n  a*\n  b*', /joins these lines/],
  ['bump-rules:\n  - ! = major', /line 2: .*quotes/],
  ['bump-rules:\n  - #major = major', /empty item/],
  ['bump-rules:\n  - feat: major', /mapping/],
  ['check-files: ../secret', /not in the project/],
  ['check-files: .git/config', /not in the project/],
  ['check-files: "VERSION\\r../secret"', /'..\/secret' is not in the project/],
  [Buffer.from('label: caf\xe9', 'latin1'), /neither UTF-8 nor UTF-16/]
])('%j is refused', async (text, message) => {
  await expect(read(text)).rejects.toThrow(message)
})

test.each(
  'create-tag token repo path commit-ish fetch config signing-key tagger verify-tag allowed-signers checkout-refs export summary'.split(
    ' '
  )
)('%s is refused by name, and its value is not shown', async (key) => {
  const error = await read(`${key}: hunter2`).catch((thrown) => thrown)
  expect(error.message).toContain(`${key} cannot be set here`)
  expect(error.message).not.toContain('hunter2')
})

describe('as editors save it', () => {
  const text = 'prefix: é/\r\nmatch: |\r\n  a\r\n  b\r\n'
  const little = Buffer.from(`\ufeff${text}`, 'utf16le')
  test.each([
    ['CRLF', text],
    ['a byte order mark', `\ufeff${text}`],
    ['UTF-16', little],
    ['big-endian UTF-16', Buffer.from(little).swap16()],
    ['UTF-16 with no mark', little.subarray(2)]
  ])('%s', async (_, bytes) => {
    expect(await read(bytes)).toEqual({ prefix: 'é/', match: ['a', 'b'] })
  })
})

test.each([
  [{ bump: 'minor' }, { bump: 'calendar', calendar: 'YY.N' }, true, { bump: 'minor' }],
  [{ notes: false }, { notes: true, prefix: 'a' }, true, { notes: false, prefix: 'a' }],
  [{}, { dirty: true }, true, { dirty: true }],
  [{}, { dirty: true }, false, {}],
  [{ commitIsh: 'main' }, { dirty: true }, true, { commitIsh: 'main' }]
])('given %j beside the file %j', (given, values, hasWorkTree, options) => {
  expect(applySettings(given, { name: 'f', values }, hasWorkTree).options).toEqual(options)
})

describe('branches', () => {
  const FILE = `
bump: auto
prerelease: dev
branches:
  main:
    prerelease:
  release/next:
  'release/*':
    prerelease: rc
    match: [v*, r*]
  refs/heads/2.10: { release-line: 2.10 }
`
  const on = async (name, given = {}, text = FILE) => {
    const file = await parseSettings('.milepost.yml', Buffer.from(text))
    return applySettings(given, file, true, { name, isDefault: name === 'trunk' })
  }

  test.each([
    ['release/2.4', {}, { prerelease: 'rc', match: ['v*', 'r*'] }, true],
    ['release/api/2.4', {}, { prerelease: 'rc', match: ['v*', 'r*'] }, true],
    ['release/2.4', { prerelease: 'beta', match: ['x*'] }, { prerelease: 'beta', match: ['x*'] }, true],
    ['release/next', {}, { prerelease: 'dev' }, true],
    ['main', {}, {}, true],
    ['2.10', {}, { prerelease: 'dev', releaseLine: '2.10' }, true],
    ['trunk', {}, { prerelease: 'dev' }, true],
    ['wip', {}, { prerelease: 'dev' }, false]
  ])('%s with the inputs %j has the settings %j', async (name, given, options, isBranchListed) => {
    const applied = await on(name, given)
    expect([applied.options, applied.facts.isBranchListed]).toEqual([
      { bump: 'auto', ...options },
      isBranchListed
    ])
  })

  test('a file without branches leaves out no branch', async () => {
    expect((await on('wip', {}, 'bump: auto')).facts.isBranchListed).toBeUndefined()
  })

  test.each([
    ['branches:\n  main:\n    create-tag: true', /line 3: create-tag cannot be set here/],
    ['branches:\n  main:\n    check-files: ../secret', /line 3: .*not in the project/],
    ['branches:\n  main:\n    prerelese: rc', /line 3: .*Did you mean 'prerelease'/],
    ['branches:\n  main:\n    branches: {}', /line 3: branches cannot be nested/],
    ['branches: [main, develop]', /line 1: .*Under branches/],
    ['branches:\n  develop: beta', /line 2: .*Under branches/],
    ['branches:\n  main, develop:', /line 2: .*not a glob pattern/],
    ['branches:\n  ^release/.+$:', /line 2: .*not a glob pattern/],
    ['branch:\n  main:', /Did you mean 'branches'/]
  ])('%j is refused', async (text, message) => {
    await expect(read(text)).rejects.toThrow(message)
  })
})
