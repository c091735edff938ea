import { expect, test } from '@jest/globals'
import { checkFiles } from '../../src/manifests/check-files.js'
import { shareFiles } from '../../src/options/package-layout.js'
import { splitFileLine } from '../../src/text/input-lines.js'
import { parseVersion } from '../../src/version/tags/version.js'

const check = (line, text, others = {}, save = (plain) => Buffer.from(plain)) => {
  const files = { [splitFileLine(line).path]: text, ...others }
  return checkFiles(
    [line],
    { name: 'v1.2.3-rc.1', version: parseVersion('1.2.3-rc.1') },
    () => async (path) => (path in files ? save(files[path]) : undefined)
  )
}
const V = '1.2.3-rc.1'
const OWN = `<Version>${V}</Version>`
const PY = 'a.py: version = "{version}"'
const pom = (inside) =>
  `<?xml version="1.0"?>\n<project xmlns="http://maven.apache.org/POM/4.0.0">\n${inside}</project>`
const group = (inside) => `<PropertyGroup>\n${inside}</PropertyGroup>`
const project = (...parts) => `<Project>${parts.join('\n')}</Project>`
const REVISION = '<version>${revision}${sha1}</version>'

test.each([
  [
    'pom.xml',
    pom(
      `<parent><version>9</version></parent><!--<version>8</version>--><name>&oslash;</name><version>\n${V}</version>`
    )
  ],
  ['pom.xml', `<m:project xmlns:m="m"><m:version>${V}</m:version></m:project>`],
  ['pom.xml', pom(`${REVISION}<properties><revision>${V}</revision><sha1/></properties>`)],
  [
    'a/pom.xml',
    pom(`${REVISION}<properties><revision>9</revision><sha1/></properties>`),
    { '.mvn/maven.config': `-Drevision=${V}\n` }
  ],
  ['pom.xml', `${V}\n`],
  [
    'a.csproj',
    project(
      group('<Version>9</Version>'),
      group(`<version>${V}</version>`),
      '<ItemGroup><PackageReference><Version>8</Version></PackageReference></ItemGroup>'
    )
  ],
  [
    'a/a.fsproj',
    project(group('<VersionPrefix>1.2.3</VersionPrefix>')),
    { 'Directory.Build.props': project(group('<VersionSuffix>rc.1</VersionSuffix>')) }
  ],
  ['a/a.vbproj', project('<Import Project="..\\v.props"/>'), { 'v.props': project(group(OWN)) }],
  [
    'Directory.Build.props',
    project(group(`<N>${V}</N><Version Condition="'$(Version)' == ''">$(n)</Version>`))
  ],
  [
    'gradle.properties',
    `version=9\n# note \\\nversion : 1.2.\\\n  3-rc.1\nother=\\\nversion=8\n!version=7\nversionCode=6`
  ],
  ['gradle.properties', `  version ${V} \n`],
  ['gradle.properties', V],
  [PY, `# version = "9"\nmin_version = "8"\nlib.version = "7"\nversion = "${V}" # version = "6"\n`],
  ['a.h: #define V "{version}"', `/*\n#define V "9"\n*/\n// #define V "8"\n#define V "${V}"\n`],
  ['a.php: * Version: {version}', `/**\n * Version: ${V}\n */`],
  ['Chart.yaml: appVersion: {version}', `version: 9\nappVersion: ${V}\n`],
  ['a.m4: INIT([a.b], [{version}])', `INIT([axb], [9])\nINIT([a.b], [${V}])`],
  ['C:/a:b', V],
  ['C:/a:V={version}', `V=${V}`]
])('%s holding %j is read, however it is saved', async (...[line, text, others]) => {
  await check(line, text, others)
  for (const encoding of ['utf8', 'utf16le'] as const) {
    await check(line, text, others, (plain) =>
      Buffer.from(`\ufeff${plain.replaceAll('\n', '\r\n')}`, encoding)
    )
  }
})

test('a pom may declare ISO-8859-1', async () => {
  const text = `<?xml version="1.0" encoding="ISO-8859-1"?><project><version>\${é}</version><properties><é>${V}</é><è>9</è></properties></project>`
  await check('pom.xml', text, {}, (plain) => Buffer.from(plain, 'latin1'))
})

test.each([
  ['pom.xml', pom(`<parent><version>${V}</version></parent>`), /inherits its version/],
  ['pom.xml', pom(REVISION), /revision.*do not set/],
  ['pom.xml', pom('<version>${a}</version><properties><a>${a}</a></properties>'), /without end/],
  [
    'pom.xml',
    pom(
      `<version>\${a}</version><properties><a>${V}</a></properties><profiles><profile><properties><a>9</a></properties></profile></profiles>`
    ),
    /a profile changes/
  ],
  ['pom.xml', '<project>', /cannot be read/],
  ['a.csproj', project(group(OWN), group(`<Version Condition="'$(CI)' == ''">9</Version>`)), /the condition/],
  ['a.csproj', project(group(`<Version>${V}$(Build)</Version>`)), /does not set/],
  ['a.csproj', project(group(OWN), '<Import Project="$(Other)"/>'), /the import/],
  ['a.csproj', project(`<Target>${group('<Version>9</Version>')}</Target>`, group(OWN)), /inside a Target/],
  ['a.csproj', project(), /neither Version/],
  ['gradle.properties', `#version=${V}`, /no property/],
  [PY, `# version = "${V}"`, /only in a comment/],
  [PY, `min_version = "${V}"`, /nothing that fits/],
  [PY, `version = "${V}"\nversion = "dev"`, /line 1 and 'dev' on line 2/],
  ['Makefile: V = {version}', `V = ${V}$(MORE)`, /which is not a version/]
])('%s holding %j is refused', async (line, text, message) => {
  await expect(check(line, text)).rejects.toThrow(message)
})

test('packages share a line by its path, and keep its template', () => {
  expect(shareFiles(['a\\x.py: "//\\{version}"', 'y: a/../{version}'], [['a'], ['b']])).toEqual([
    ['a/x.py: "//\\{version}"', 'a/y: a/../{version}'],
    ['b/y: a/../{version}']
  ])
})
