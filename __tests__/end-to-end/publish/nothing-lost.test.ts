// A run that creates tags either fails before the first one, or reports what is true afterwards.
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { git } from '../../support/git.js'
import { annotated, line, taggedLine } from '../../support/history.js'
import { created, pushOf, refused, startReleasing } from '../../support/releasing.js'
import { newFolder } from '../../support/scratch.js'

const { host, server, api, release } = await startReleasing()
const LONG = 'word '.repeat(4000)

/** Thirty packages whose tags have this message, of which the first few have changed since. */
function monorepo(changed, message) {
  const names = Array.from({ length: 30 }, (_, index) => `p${index}`)
  const fixes = (some) => some.map((name) => ['fix: it', `${name}/f`])
  const tags = names.map((name) => annotated(`${name}/v1.0.0`, names.length - 1, { message }))
  const repo = host(line([...fixes(names), ...fixes(names.slice(0, changed))], tags))
  return { repo, packages: names.map((name) => `${name}/ ${name}`).join('\n') }
}

test("outputs that the old tags' messages make too large refuse the run before any tag", async () => {
  const { repo, packages } = monorepo(2, LONG)
  expect(await release(repo, { packages })).toMatchObject(
    refused(
      /chiefly the packages' tag-message.*exclude.*divide the 30 packages among several jobs, with at most 2\d/
    )
  )
})

test("outputs that the new tags' messages would make too large refuse the run before any tag", async () => {
  const { repo, packages } = monorepo(30, 'short')
  expect(await release(repo, { packages, 'tag-message': LONG })).toMatchObject(refused(/Shorten tag-message/))
})

test('long messages do not refuse a run whose new tags replace them', async () => {
  const { repo, packages } = monorepo(10, LONG)
  const { status, made } = await release(repo, { packages })
  expect([status, made.length]).toEqual([0, 10])
})

test('a format that the new tag would make too large refuses the run before the tag', async () => {
  const inputs = { 'tag-message': LONG, format: '{tag-message}'.repeat(30) }
  expect(await release(host(taggedLine('v1.0.0', '')), inputs)).toMatchObject(refused(/chiefly formatted/))
})

test("a tag that is in the way of one package's refuses the run before the other's is made", async () => {
  const repo = host(taggedLine('a/v1.0.0 b', ''))
  expect(await release(repo, { packages: 'a/\nb/' })).toMatchObject(
    refused(/'b\/v0.0.1'.*beside the tag 'b'/)
  )
})

test('a file for the outputs that cannot be written refuses the run before the tag', async () => {
  const env = { GITHUB_OUTPUT: join(newFolder(), 'absent/output') }
  expect(await release(host(taggedLine('v1.0.0', '')), {}, env)).toMatchObject(
    refused(/^cannot write to GITHUB_OUTPUT/)
  )
})

test('a checkout that checkout-refs may not write refuses the run before the tag', async () => {
  const repo = host(taggedLine('v1.0.0', ''))
  const run = { dir: await repo.checkOut(), GIT_QUARANTINE_PATH: newFolder() }
  expect(await release(repo, { 'checkout-refs': true }, run)).toMatchObject(refused(/quarantine/))
})

test.each([
  ['the API', {}],
  ['a push', { GITEA_ACTIONS: 'true' }]
])('through %s, a release is not the latest if a newer run made a higher one meanwhile', async (_, env) => {
  const repo = host(taggedLine('v1.2.0', '', ''))
  const overtake = () => void git(repo.dir, ['tag', '--force', 'v1.3.0', 'main'])
  api.settings.before = overtake
  server.settings.before = ({ url }) => void (url.endsWith('receive-pack') && overtake())
  expect((await release(repo, {}, { ...pushOf(repo, 'main', 1), ...env })).outputs).toMatchObject({
    'version-tag': 'v1.2.1',
    'is-latest': 'false',
    'alias-tags': 'v1.2',
    'docker-tags': '1.2.1\n1.2'
  })
})

test('a release claims no alias if the tags cannot be listed after it is made', async () => {
  const repo = host(taggedLine('v1.2.0', ''))
  api.settings.after = () => void (server.settings.token = 'another')
  expect(await release(repo, {})).toMatchObject({
    ...created('v1.2.1'),
    outputs: { 'tag-created': 'true', 'is-latest': 'false', 'alias-tags': '', 'docker-tags': '1.2.1' },
    warnings: [expect.stringContaining('could not be listed again')]
  })
})

test('an annotated tag is created although the first reply about its object is cut short', async () => {
  api.settings.after = (_call, _reply, _request, response) => {
    api.settings.after = undefined
    return response.writeHead(201, { 'content-type': 'application/json' }).end('{"sha":"12')
  }
  expect(await release(host(taggedLine('v1.2.0', '')), { 'tag-message': 'New' })).toMatchObject(
    created('v1.2.1')
  )
})
