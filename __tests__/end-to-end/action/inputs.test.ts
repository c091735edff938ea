import { expect, test } from '@jest/globals'
import { annotated, lightweight, line } from '../../support/history.js'
import { errorOf, outputsOf, runAction } from '../../support/product.js'
import { bareRepository, workTree } from '../../support/scratch.js'

const messages = [
  ['one', 'api/a'],
  ['two', 'web/a'],
  ['three', 'packages/api/a'],
  ['four', 'web/b']
]
const { dir } = bareRepository(
  line(messages, [annotated('v1.0.0', 0), lightweight('v1.1.0', 1), lightweight('api/v3.0.0', 0)])
)

test.each([
  [{ match: '\r\n  v0* \r\n\r\n\tv1.0*\r\n' }, { tag: 'v1.0.0' }],
  [{ match: '\ufeffv1.0*' }, { tag: 'v1.0.0' }],
  [{ match: 'refs/tags/v1.0*' }, { tag: 'v1.0.0' }],
  [{ exclude: 'refs/tags/v1.1*' }, { tag: 'v1.0.0' }],
  [{ prefix: 'refs/tags/api/' }, { 'version-tag': 'api/v3.0.0' }],
  [{ tags: ' FALSE ' }, { tag: 'v1.0.0' }],
  [{ tags: 'True', fetch: 'NEVER', bump: 'Minor', abbrev: 'Auto' }, { 'next-version': '1.2.0' }],
  [
    { tags: '', abbrev: ' ', match: '\n', bump: '', 'commit-ish': '' },
    { tag: 'v1.1.0', bump: 'patch' }
  ],
  [{ paths: '.\\packages\\api\\\r\n' }, { 'version-distance': '1' }],
  [
    { 'commit-ish': 'v1.1.0', images: 'Reg.example:5000/Me/App\r\n' },
    {
      'docker-tags': ['1.1.0', '1.1', '1', 'latest'].map((tag) => `reg.example:5000/me/app:${tag}`).join('\n')
    }
  ]
])('inputs are read as people type them: %j', async (inputs, outputs) => {
  const run = await runAction(dir, inputs)
  expect(run).toMatchObject({ outputs, warnings: [] })
})

test('a path typed for Windows', async () => {
  expect(await outputsOf(workTree(), { path: '.\\sub\\' })).toMatchObject({ tag: 'v1.0.0' })
})

test.each([
  ['match', 'v1.*,v2.*', /comma does not separate/],
  ['match', 'v1.* v2.*', /space does not separate/],
  ['match', '^v\\d+\\.\\d+', /regular expression/],
  ['match', 'v[0-9]+.[0-9]+.*', /regular expression/],
  ['match', 'v{1,2}.*', /Braces/],
  ['match', '- v1.*', /YAML list/],
  ['exclude', '"v1.1*"', /quotes/],
  ['match', '!v1.1*', /use exclude/],
  ['paths', 'api,web', /comma does not separate/],
  ['paths', 'wbe', /matches no file/]
])('%s: %s matches nothing, and a warning names the cause', async (input, value, cause) => {
  const { warnings } = await runAction(dir, { [input]: value })
  expect(warnings[0]).toContain(`${input}: '${value}'`)
  expect(warnings[0]).toMatch(cause)
})

// settings.unit.test.ts has the other refusals. These are made in reading, in checking and in choosing the remote.
test.each([
  ['summary', 'never', 'true, false'],
  ['images', 'app:latest', 'image names'],
  ['repo', 'just-a-name', 'owner/name'],
  ['repo', 'owner/..', 'owner/name']
])('%s: %s is refused with what is allowed', async (input, value, allowed) => {
  const error = await errorOf(dir, { [input]: value })
  expect(error).toContain(`${input}: '${value}'`)
  expect(error).toContain(`Allowed: ${allowed}`)
})

test('a path outside the repository is refused', async () => {
  expect(await errorOf(dir, { paths: '../up' })).toMatch(/outside the repository/)
})
