import { expect, test } from '@jest/globals'
import { checkFiles } from '../../src/manifests/check-files.js'
import { parseVersion } from '../../src/version/tags/version.js'
import { MANIFESTS } from '../support/manifests.js'

const check = (version, files, paths = Object.keys(files)) =>
  checkFiles(
    paths,
    { name: `v${version}`, version: parseVersion(version) },
    () => async (path) => (path in files ? Buffer.from(files[path]) : undefined)
  )
const ENCODINGS = {
  'UTF-8': (text) => text,
  'a byte-order mark and CRLF': (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`,
  'UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16, big-endian, with no mark': (text) => Buffer.from(text, 'utf16le').swap16()
}

test.each(Object.keys(ENCODINGS))('each kind of file passes in its own spelling, in %s', async (name) => {
  const files = Object.fromEntries(
    Object.entries(MANIFESTS).map(([path, text]) => [path, ENCODINGS[name](text)])
  )
  await expect(check('1.10.0-rc.1', files)).resolves.toBeUndefined()
})

test("YAML's 1.10 is not 1.1", async () => {
  const files = { 'Chart.yaml': 'version: 1.10\n' }
  await expect(check('1.10.0', files)).resolves.toBeUndefined()
  await expect(check('1.1.0', files)).rejects.toMatchObject({ code: 'version-mismatch' })
})

test.each([
  ['absent.json', '', /does not exist/],
  ['package.json', '{', /cannot be read/],
  ['package.json', 'null', /has no text at version/],
  ['Cargo.toml', '[package', /cannot be read/],
  ['pyproject.toml', '[project]\ndynamic = ["version"]', /has a dynamic version/],
  ['other.xml', '<project/>', /which is not a version.*Chart.yaml/]
])('%s holding %j gets a clear error', async (path, text, message) => {
  await expect(check('2.0.0', { [path.replace('absent', 'x')]: text }, [path])).rejects.toThrow(message)
})
