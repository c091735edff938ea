// That a dry run decides as a real one does is held for every row of publish/decide-tag.unit.test.ts.
import { expect, test } from '@jest/globals'
import { branch, graphOf, line, lightweight, withRefs } from '../../support/history.js'
import { milepost } from '../../support/product.js'
import { created, pushOf, refused, startReleasing } from '../../support/releasing.js'

const { host, server, api, release } = await startReleasing()
const HISTORY = graphOf([[], 'v1.0.0'], [[0], '', 'feat: <b>export</b> | `x`'])
const DRY = { bump: 'auto', 'dry-run': true }

test('a dry run needs no token and sends no write; the real run then shows what it released', async () => {
  const repo = host(HISTORY)
  const dry = await release(repo, { ...DRY, token: '' })
  expect(dry).toMatchObject({
    status: 0,
    made: [],
    outputs: { 'tag-created': 'false', 'next-tag': 'v1.1.0' }
  })
  expect(dry.log).toContain("Would create 'v1.1.0'")
  expect(dry.summary).toContain('Would create v1.1.0, which becomes the latest release.')
  expect(dry.summary).not.toMatch(/<b>|[|`]|\n\s*\n/)
  expect(api.calls).toEqual([])
  expect(server.takeTraffic().requests.filter(({ url }) => url.includes('receive-pack'))).toEqual([])

  const real = await release(repo, { bump: 'auto' })
  expect(real).toMatchObject(created('v1.1.0'))
  expect(real.summary).toMatch(
    /v1.0.0 -&gt; v1.1.0 on main.*export.*Created v1.1.0, which becomes the latest/s
  )
})

test('a refusal fails a dry run, and its summary has the table and the cause', async () => {
  const run = await release(host(HISTORY), { ...DRY, exclude: 'v1.1.*' })
  expect(run).toMatchObject(refused(/'v1.1.0'/))
  expect(run.summary).toMatch(/export.*The run failed: .*v1.1.0/s)
})

test.each([[{ 'dry-run': 'yes' }], [{ dry_run: true }]])('%j makes no tag', async (inputs) => {
  expect(await release(host(HISTORY), inputs)).toMatchObject(refused(/dry-run/))
})

test("a pull request's summary shows what merging would release", async () => {
  const history = graphOf([[], 'v1.0.0'], [[0], '', 'feat: a'], [[0, 1], '', 'Merge 1234567 into 7654321'])
  const repo = host(withRefs(history, branch('main', 0), { name: 'refs/pull/7/merge', commit: 2 }))
  const event = {
    pull_request: { number: 7, head: { sha: repo.ids[1], ref: 'topic' }, base: { ref: 'main' } }
  }
  const run = { ...pushOf(repo, 'main', 2), GITHUB_REF: 'refs/pull/7/merge', event }
  const { summary } = await release(repo, { ...DRY, 'create-tag': false }, run)
  expect(summary).toContain('Merging this pull request into main would release v1.1.0.')
})

test('a long list of changes is cut in the summary, with a count', async () => {
  const titles = Array.from({ length: 300 }, (_, at) => `fix: ${at} ${'<'.repeat(2000)}`)
  const { summary } = await release(host(line(['start', ...titles], [lightweight('v1.0.0', 0)])), DRY)
  expect(summary).toMatch(/And \d+ more rows/)
  expect(summary.length).toBeLessThan(300_000)
})

test('--create-tag says whether it made a tag', async () => {
  const repo = host(HISTORY)
  const dir = await repo.checkOut()
  const env = { ...repo.env, GITHUB_API_URL: api.url, GITHUB_TOKEN: 'ghs_releasing' }
  const told = async (...flags) => (await milepost(dir, ['--create-tag', ...flags], env)).stderr
  expect(await told('--dry-run')).toMatch(/^No tag was created.*Would create v1.0.1/)
  expect(await told()).toMatch(/^Created the tag 'v1.0.1'.*git fetch --tags/s)
  expect(await told()).toMatch(/^No tag was created. There is nothing to release/)
})

test('the summary has the table if only the notes read the commits, and otherwise has none', async () => {
  const repo = host(HISTORY)
  expect((await release(repo, { 'create-tag': false, notes: true })).summary).toContain('export')
  expect((await release(repo, { 'create-tag': false })).summary).not.toContain('export')
})
