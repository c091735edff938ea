// What the fetch plan costs on histories that each mislead one of its guesses.
import { expect, test } from '@jest/globals'
import { version } from '../../src/index.js'
import { git } from '../support/git.js'
import { annotated, branch, HOUR, lightweight, line, START, withRefs } from '../support/history.js'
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

/** Merges into main a branch of one new commit that began at `fork`. */
function mergeFrom(history, fork) {
  const main = history.commits.length - 1
  const topic = add(history, [fork], history.commits[main][0] + HOUR)
  return add(history, [main, topic])
}

test('a fetch stops where the oldest merged branch began, and not at the next older tag', async () => {
  const history = line(3000, [annotated('v1.0.0', 1100), annotated('v1.1.0', 2950)])
  let main = mergeFrom(history, 1700)
  for (let count = 0; count < 20; count++) main = add(history, [main])
  const cost = await costOf(withRefs(history, branch('main', main)))
  expect(cost.versionDistance).toBe(71)
  // A commit takes about 145 bytes. 1,320 are needed, and the tag is 600 further back.
  expect(cost.bytes).toBeLessThan(220_000)
})

test('a search that lacks its last few commits does not fetch down to the next tag', async () => {
  const history = line(970, [annotated('v1.0.0', 0), annotated('v1.1.0', 850), annotated('v1.2.0', 960)], DAY)
  let main = mergeFrom(history, 956)
  for (let count = 0; count < 20; count++) main = add(history, [main], history.commits[main][0] + DAY)
  const cost = await costOf(withRefs(history, branch('main', main)))
  expect(cost.versionTag).toBe('v1.2.0')
  expect(cost.bytes).toBeLessThan(18_000)
})

test('a pause of years before the newest commits does not make a busy past look sparse', async () => {
  const history = line(4000, [annotated('v1.0.0', 3985)])
  const topic = add(history, [3700], history.commits.at(-1)[0] + 1000 * DAY)
  const cost = await costOf(withRefs(history, branch('main', add(history, [3999, topic]))))
  expect(cost.versionDistance).toBe(16)
  expect(cost.bytes).toBeLessThan(150_000)
})

test('an old commit of a busy history gets its recent past while the later tags are dated', async () => {
  const history = line(1)
  const mainline = [0]
  for (let merge = 1; merge <= 2000; merge++) {
    const fork = mainline.at(-1 - Math.min((merge * 37) % 120, merge - 1))
    const topic = add(history, [fork], START + (merge * 6 - 1) * HOUR)
    mainline.push(add(history, [mainline.at(-1), topic]))
    if (merge % 100 === 0) history.refs.push(annotated(`v1.${merge / 100}.0`, mainline.at(-1)))
  }
  const cost = await costOf(withRefs(history, branch('main', mainline.at(-1))), 'v1.10.0~30')
  expect(cost).toMatchObject({ versionTag: 'v1.9.0', versionDistance: 140 })
  expect(cost.requests).toBeLessThanOrEqual(6)
  expect(cost.bytes).toBeLessThan(160_000)
})

test('releases on side branches, over decades, take few requests', async () => {
  const history = line(3000, [annotated('v0.1.0', 5)], 4 * DAY)
  for (let minor = 0; minor < 25; minor++) {
    history.refs.push(annotated(`v1.${minor}.0`, add(history, [500 + minor * 100])))
  }
  const cost = await costOf(history)
  expect(cost).toMatchObject({ versionTag: 'v0.1.0', versionDistance: 2994 })
  expect(cost.requests).toBeLessThanOrEqual(12)
  expect(cost.bytes).toBeLessThan(460_000)
})

test('a tag with no predecessor in its history does not fetch all of that history', async () => {
  const history = line(6000)
  const cost = await costOf(
    withRefs(history, annotated('v2.0.0', 5999), annotated('v1.0.1', add(history, [5200]))),
    'v2.0.0'
  )
  expect(cost.previousTag).toBe('')
  expect(cost.bytes).toBeLessThan(350_000)
})

/** Two releases with so many commits between them whose dates are years too early, and a later release. */
function withWrongDates(count) {
  const history = line(count + 3, [
    lightweight('v1.0.1', 0),
    lightweight('v2.0.0', count + 1),
    lightweight('v3.0.0', count + 2)
  ])
  for (const commit of history.commits.slice(1, count + 1)) commit[0] -= 1000 * DAY
  return history
}

test.each([
  [400, 'v1.0.1'],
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
