import { expect, test } from '@jest/globals'
import { git } from '../support/git.js'
import { startHosting } from '../support/hosting.js'
import { errorOf, outputsOf } from '../support/product.js'
import { reportOn } from '../support/reports.js'
import { commitFiles, newFolder, workTree } from '../support/scratch.js'

const { root, server } = await startHosting()
function tagged(tag, files) {
  const dir = workTree(files)
  git(dir, ['tag', tag])
  return dir
}
const FILES = {
  'package.json': '{ "dependencies": { "version": "9.0.0" },\n  "version": "1.10.0-rc.1" }',
  'Cargo.toml': '[workspace.package]\nversion = "1.10.0-rc.1"\n[workspace.dependencies.x]\nversion = "9"\n',
  'crates/a/Cargo.toml': '[package]\nname = "a"\nversion.workspace = true\n',
  'pyproject.toml': "[tool.x]\nversion = '9'\n[project]\nversion = '1.10rc1' # soon\n",
  'poetry/pyproject.toml': '[tool.poetry]\nversion = "1.10.0-rc1"\n',
  'chart/Chart.yaml': 'appVersion: 9.0.0\nversion: 1.10.0-rc.1\n',
  VERSION: ' v1.10.0-rc.1+local\n'
}
const ENCODINGS = {
  'UTF-8': (text) => text,
  'a byte-order mark and CRLF': (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`,
  'UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16, big-endian, with no mark': (text) => Buffer.from(text, 'utf16le').swap16()
}

test.each(Object.keys(ENCODINGS))('each kind of file passes in its own spelling, in %s', async (name) => {
  const dir = tagged(
    'v1.10.0-rc.1',
    Object.fromEntries(Object.entries(FILES).map(([path, text]) => [path, ENCODINGS[name](text)]))
  )
  expect(await outputsOf(dir, { 'check-files': Object.keys(FILES).join('\n') })).toMatchObject({
    version: '1.10.0-rc.1'
  })
})

test('a mismatch names each file and both values; between tags nothing is checked', async () => {
  const dir = tagged('v1.10.0', FILES)
  const error = await errorOf(dir, { 'check-files': Object.keys(FILES).join('\n') })
  expect(error).toContain("the tag 'v1.10.0' is version 1.10.0, but 'package.json' states 1.10.0-rc.1")
  for (const path of Object.keys(FILES)) expect(error).toContain(`'${path}' states`)
  commitFiles(dir)
  expect(await outputsOf(dir, { 'check-files': 'package.json' })).toMatchObject({ changed: 'true' })
})

test("YAML's 1.10 is not 1.1", async () => {
  const files = { 'Chart.yaml': 'version: 1.10\n' }
  expect(await reportOn(tagged('v1.10.0', files), { checkFiles: 'Chart.yaml' })).toMatchObject({
    version: '1.10.0'
  })
  await expect(reportOn(tagged('v1.1.0', files), { checkFiles: 'Chart.yaml' })).rejects.toMatchObject({
    code: 'version-mismatch'
  })
})

test.each([
  ['absent.json', '', /does not exist/],
  ['package.json', '{', /cannot be read/],
  ['package.json', 'null', /has no text at version/],
  ['Cargo.toml', '[package', /cannot be read/],
  ['pyproject.toml', '[project]\ndynamic = ["version"]', /has a dynamic version/],
  ['pom.xml', '<project/>', /which is no version.*Chart.yaml/]
])('%s holding %j gets a clear error', async (path, text, message) => {
  expect(
    await errorOf(tagged('v2.0.0', { [path.replace('absent', 'x')]: text }), { 'check-files': path })
  ).toMatch(message)
})

test('with no checkout the file comes from the commit; with create-tag it is held to the coming tag', async () => {
  const dir = tagged('v2.0.0', { 'package.json': '{"version":"2.0.0"}' })
  commitFiles(dir, { 'package.json': '{"version":"2.1.0"}' })
  git(root, ['clone', '--quiet', '--bare', dir, 'owner/app.git'])
  const inputs = { repo: `${server.url}/owner/app`, 'check-files': 'package.json' }
  expect(await outputsOf(newFolder(), { ...inputs, 'commit-ish': 'v2.0.0' })).toMatchObject({
    version: '2.0.0'
  })
  expect(await errorOf(newFolder(), { ...inputs, 'create-tag': true })).toMatch(
    /'v2.0.1' is version 2.0.1, but 'package.json' states 2.1.0/
  )
})
