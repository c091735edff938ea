import { expect, test } from '@jest/globals'
import { goModulePath } from '../../src/manifests/go.js'
import { parseManifest } from '../../src/manifests/parse-manifest.js'

test('a YAML manifest is plain data, with its scalars as text and its aliases filled in', async () => {
  const data = await parseManifest('version: &v 1.10\nlist: [*v, true]\n', 'yaml')
  expect(data).toEqual({ version: '1.10', list: ['1.10', 'true'] })
})

test.each([
  ['many aliases', `a: &a x\nb: [${'*a,'.repeat(101)}]`],
  ['aliases that multiply', `a: &a [x]\nb: &b [${'*a,'.repeat(30)}]\nc: &c [${'*b,'.repeat(30)}]\nd: [*c]`]
])('a YAML manifest with %s is refused', async (_, text) => {
  await expect(parseManifest(text, 'yaml')).rejects.toThrow(/cannot be read.*alias/)
})

test.each([
  'module a.io/m/v2\n\ngo 1.22\n',
  '// module a.io/old\n\tmodule\t"a.io/m/v2" // was (v1)',
  'module a.io/m/v2// comment\r\n',
  'module ( // why\n\t// a.io/old\n\ta.io/m/v2\n)\n',
  'require (\n\tmodule v1.0.0\n)\nmodule a.io/m/v2\n'
])('the module path of %j is found', (text) => {
  expect(goModulePath(text)).toBe('a.io/m/v2')
})

test.each([
  ['go 1.22\n', /no module line/],
  ['module a.io/m\nmodule a.io/m/v2\n', /more than one/],
  ['module\na.io/m\n', /not one module path/],
  ['module a.io/m /* v2 */\n', /not one module path/],
  ['module (\na.io/m\na.io/m/v2\n)\n', /not one module path/]
])('the go.mod %j is refused', (text, message) => {
  expect(() => goModulePath(text)).toThrow(message)
})
