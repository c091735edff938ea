// What the fetch plan costs on histories that each mislead one of its guesses.
import { expect, test } from '@jest/globals'
import { version } from '../../src/index.js'
import { git } from '../support/git.js'
import { branch, HOUR, lightweight, line, START, withRefs } from '../support/history.js'
import { startHosting } from '../support/hosting.js'
import { at } from '../support/product.js'

const { server, host } = await startHosting()
const DAY = 24 * HOUR

/** Runs at depth 1 and in the full clone, which must agree. Gives the outputs and the traffic. */
async function costOf(history, revision = 'main') {
  const repo = host(history, { withFiles: false })
  const dir = await repo.checkOut(revision)
  const outputsAt = async (folder, options) => ({
    ...(await version({ ...at(folder, { ...repo.env, GITHUB_WORKSPACE: folder }), abbrev: 12, ...options })),
    explanation: undefined
  })
  const outputs = await outputsAt(dir)
  const { bytes, requests } = server.takeTraffic()
  expect(outputs).toEqual(await outputsAt(repo.dir, { commitIsh: revision, fetch: 'never' }))
  return { ...outputs, bytes, requests: requests.length }
}

/** Adds a commit an hour after its last parent, unless a date is given, and returns its number. */
const add = ({ commits }, parents, date = commits[parents.at(-1)][0] + HOUR) =>
  commits.push([date, parents, 'added']) - 1

/** Two releases with so many commits between them whose dates are years too early, and a later release. */
function withWrongDates(count) {
  const history = line(count + 3, [
    lightweight('v1.0.0', 0),
    lightweight('v2.0.0', count + 1),
    lightweight('v3.0.0', count + 2)
  ])
  for (const commit of history.commits.slice(1, count + 1)) commit[0] -= 1000 * DAY
  return history
}

test.each([
  [400, 'v1.0.0'],
  [600, '']
])(
  "behind %i wrong dates, previous-tag does not depend on which tags' commits were fetched",
  async (count, previousTag) => {
    expect(await costOf(withWrongDates(count), 'v2.0.0')).toMatchObject({ previousTag })
  }
)

test('with fetch: never, previous-tag does without the commit of a tag that only the server has', async () => {
  const imported = line(600).commits.map(([date, parents]) => [date - 1000 * DAY, parents])
  const history = { commits: [...imported, [START, []]], refs: [lightweight('v1.0.0', 600)] }
  const main = add(history, [600, 599], START + HOUR)
  const other = add(history, [600])
  const repo = host(withRefs(history, branch('main', main), lightweight('v1.1.0', main)), {
    withFiles: false
  })
  const dir = await repo.checkOut('main', { depth: 0 })
  git(repo.dir, ['tag', 'v1.0.1', repo.ids[other]])
  const options = { fetch: 'never', createTag: true, token: 'unused' }
  expect(await version({ ...at(dir, repo.env), ...options })).toMatchObject({ previousTag: 'v1.0.0' })
})
