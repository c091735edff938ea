import { expect, test } from '@jest/globals'
import { checkFiles } from '../../src/manifests/check-files.js'
import { parseVersion } from '../../src/version/tags/version.js'

const check = (version, files, line) =>
  checkFiles(
    [line],
    { name: `v${version}`, version: parseVersion(version) },
    () => async (path) => (path in files ? Buffer.from(files[path]) : undefined)
  )
const checkGo = (version, path) => check(version, { 'sdk/go.mod': `module ${path}\n` }, 'sdk/go.mod')

test.each([
  ['0.1.0', 'a.io/m/v2', 'a.io/m'],
  ['1.0.0', 'a.io/m/v1', 'a.io/m'],
  ['2.0.0', 'a.io/m', 'a.io/m/v2'],
  ['2.0.0-rc.1', 'a.io/mv2', 'a.io/mv2/v2'],
  ['2.0.0', 'a.io/m.v2', 'a.io/m.v2/v2'],
  ['2.0.0', 'a.io/m/v02', 'a.io/m/v2'],
  ['12.0.0', 'a.io/m/v2', 'a.io/m/v12'],
  ['1.0.0', 'gopkg.in/m.v2', 'gopkg.in/m.v1'],
  ['3.0.0', 'gopkg.in/m.v2-unstable', 'gopkg.in/m.v3-unstable']
])('for %s the module path %s is refused, and the remedy %s passes', async (version, wrong, right) => {
  await expect(checkGo(version, wrong)).rejects.toMatchObject({
    code: 'version-mismatch',
    message: expect.stringContaining(`go mod edit -module ${right}\``)
  })
  await expect(checkGo(version, right)).resolves.toBeUndefined()
})

const entry = (name, version, more = '') => `[[package]]\nname = "${name}"\nversion = "${version}"\n${more}\n`
const crate = (name, more = '') => `[package]\nname = "${name}"\n${more}\n`
const REGISTRY = 'source = "registry+https://example.com/index"\n'
const INHERITS = 'version.workspace = true'
const WORKSPACE = {
  'Cargo.toml': '[workspace]\nmembers = ["crates/*", "xtask"]\nexclude = ["fuzz"]',
  'crates/cli/Cargo.toml': crate('acme-cli', INHERITS),
  'xtask/Cargo.toml': crate('xtask', 'version = "1.0.0"'),
  'Cargo.lock': entry('acme-cli', '2.0.0') + entry('xtask', '1.0.0')
}
const single = (lock) => ({ 'Cargo.toml': crate('app'), 'Cargo.lock': lock })

test.each([
  [
    'a crate that shares its name with a dependency',
    '',
    single(entry('app', '1.0.0', REGISTRY) + entry('app', '2.0.0'))
  ],
  ['a lock with [root]', '', single('[root]\nname = "app"\nversion = "2.0.0"')],
  [
    'a lock in UTF-16 with CRLF',
    '',
    single(Buffer.from(`\ufeff${entry('app', '2.0.0').replaceAll('\n', '\r\n')}`, 'utf16le'))
  ],
  [
    'a lock that is too long to parse whole',
    '',
    single(entry('x', '1.0.0', REGISTRY).repeat(30_000) + entry('app', '2.0.0'))
  ],
  ['a root package', '', { ...WORKSPACE, 'Cargo.toml': `${crate('acme-cli')}[workspace]` }],
  ['a virtual workspace', '', WORKSPACE],
  [
    'a virtual workspace with one version',
    '',
    { 'Cargo.toml': '[workspace]', 'Cargo.lock': entry('a', '2.0.0') + entry('b', '2.0.0') }
  ],
  ['a member', 'crates/cli/', WORKSPACE],
  [
    'a member with a leftover lock',
    'crates/cli/',
    { ...WORKSPACE, 'crates/cli/Cargo.lock': entry('acme-cli', '1.0.0') }
  ],
  [
    'an excluded crate',
    'fuzz/',
    { ...WORKSPACE, 'fuzz/Cargo.toml': crate('fuzz'), 'fuzz/Cargo.lock': entry('fuzz', '2.0.0') }
  ],
  [
    'a member that names its workspace',
    'a/',
    { 'a/Cargo.toml': crate('a', 'workspace = "../b"'), 'b/Cargo.lock': entry('a', '2.0.0') }
  ]
])('Cargo.lock gives the version of %s', async (_, folder, files) => {
  await expect(check('2.0.0', files, `${folder}Cargo.lock`)).resolves.toBeUndefined()
  await expect(check('1.0.0', files, `${folder}Cargo.lock`)).rejects.toThrow(
    /states .2\.0\.0. for .*cargo update --workspace/s
  )
})

test.each([
  [{ 'Cargo.lock': entry('app', '2.0.0') }, /has no Cargo.toml/],
  [{ 'Cargo.toml': crate('app') }, /does not exist/],
  [single(entry('app', '2.0.0', REGISTRY)), /lists no crate of this project/],
  [single(entry('other', '2.0.0')), /states no version for .app/],
  [single(`<<<<<<< ours\n${entry('app', '2.0.0')}`), /cannot be read/],
  [{ ...WORKSPACE, 'crates/cli/Cargo.toml': crate('acme-cli') }, /name it in a member's folder/]
])('a Cargo.lock that cannot be checked gets a clear error (%#)', async (files, message) => {
  await expect(check('2.0.0', files, 'Cargo.lock')).rejects.toThrow(message)
})

test.each([
  ['that it names', 'a/Cargo.toml', 'workspace = "../b"', 'b/Cargo.toml'],
  ['beyond one that excludes it', 'b/fuzz/Cargo.toml', '', 'Cargo.toml']
])('a crate inherits the version of the workspace %s', async (_, path, more, root) => {
  const workspace = (version) => `[workspace]\nexclude = ["fuzz"]\npackage.version = "${version}"`
  const files = {
    'Cargo.toml': workspace('1.0.0'),
    'b/Cargo.toml': workspace('1.0.0'),
    [root]: workspace('2.0.0'),
    [path]: crate('a', `${INHERITS}\n${more}`)
  }
  await expect(check('2.0.0', files, path)).resolves.toBeUndefined()
  await expect(check('1.0.0', files, path)).rejects.toThrow('states 2.0.0')
})

test.each(['go.mod', 'Cargo.lock'])('a template replaces the check of %s', async (path) => {
  await expect(
    check('2.0.0', { [path]: 'release 2.0.0' }, `${path}: release {version}`)
  ).resolves.toBeUndefined()
})
