// When the remote fails midway, a whole checkout answers alone: the command's work runs a second time.
import { expect, test } from '@jest/globals'
import { git } from '../../support/git.js'
import { annotated, branch, line } from '../../support/history.js'
import { startHosting } from '../../support/hosting.js'
import { milepost } from '../../support/product.js'

const { server, host } = await startHosting()
const repo = host(line(10, [annotated('v1.0.0', 2), annotated('v2.0.0', 9), branch('old', 4)]))
const dir = await repo.checkOut('old', { depth: 0, refspecs: ['refs/tags/v1.0.0:refs/tags/v1.0.0'] })

/** The server lists its refs, v2.0.0 among them, and then refuses every fetch. */
async function runWithFailingFetches(args) {
  server.settings.before = (request, response) =>
    request.text.includes('want ') && (response.writeHead(403).end(), true)
  const run = await milepost(dir, args, { ...repo.env, GITHUB_API_URL: server.url })
  expect(run.stderr).toContain('The remote cannot be reached')
  return { ...run, complaints: run.stderr.split('\n').filter((text) => text.endsWith('Skipping.')) }
}
const skipping = (revision) => `Could not get sha1 for ${revision}. Skipping.`

test.each([['name-rev --tags'], ['describe --contains']])(
  '%s prints each line and each complaint as often as git does',
  async (command) => {
    const args = [...command.split(' '), 'typo', 'typo', 'HEAD~3', 'v2.0.0', 'HEAD~4']
    const run = await runWithFailingFetches(args)
    expect(run.complaints).toEqual(['typo', 'typo', 'v2.0.0'].map(skipping))
    expect(run).toMatchObject({ status: 0, stdout: `${git(dir, args)}\n` })
  }
)

test('describe does not repeat the lines that it printed before the failure', async () => {
  const run = await runWithFailingFetches(['describe', 'HEAD', 'HEAD', 'v2.0.0'])
  expect(run.stdout).toBe(`${git(dir, ['describe', 'HEAD', 'HEAD'])}\n`)
})
