// Label rules against the stand-in for GitHub.
import { afterEach, expect, test } from '@jest/globals'
import { pullOf } from '../../support/api-server.js'
import { git } from '../../support/git.js'
import { branch, graphOf, HOUR, lightweight, line, START, withRefs } from '../../support/history.js'
import { created, pushOf, refused, startReleasing } from '../../support/releasing.js'
import { newFolder } from '../../support/scratch.js'

const { host, api, release } = await startReleasing()
const RULES = {
  bump: 'auto',
  'bump-rules': 'label:breaking = major\nlabel:"type: feature" = minor\nlabel:skip = none'
}
const PREVIEW = { ...RULES, 'create-tag': false }
const BASE = [lightweight('v1.0.0', 0)]
const pullCalls = () => api.calls.filter(({ path }) => path.includes('/pulls'))
afterEach(() => {
  api.calls.length = 0
  Object.assign(api.settings, { hidesPulls: false, isPublic: false })
})

/** `pulls` name their last commit by its index, as `last`. */
function hostWith(history, pulls) {
  const repo = host(history)
  const toPull = ({ last, ...more }, index) => ({
    number: index + 1,
    mergeId: repo.ids[last],
    mergedAt: history.commits[last]?.[0],
    ...more
  })
  api.settings.pulls = { [repo.name]: pulls.map(toPull) }
  return {
    ...repo,
    pulls: api.settings.pulls[repo.name],
    push: pushOf(repo, 'main', history.commits.length - 1)
  }
}
const oneSquash = (more) =>
  hostWith(line(['start', 'Add a thing (#1)'], BASE), [{ last: 1, labels: ['Type: Feature'], ...more }])
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index))
const manySquashes = (labelsOf, others = []) =>
  hostWith(line(['start', ...times(200, (index) => `feat!: thing ${index} (#${index + 1})`)], BASE), [
    ...times(200, (index) => ({ last: index + 1, labels: labelsOf(index) })),
    ...others
  ])

test('without a label rule, no pull request is read', async () => {
  const repo = oneSquash()
  expect(await release(repo, { bump: 'auto' }, repo.push)).toMatchObject(created('v1.0.1'))
  expect(pullCalls()).toEqual([])
})

test('200 squashes take three requests, with notes and with 500 older pull requests', async () => {
  const older = times(500, () => ({
    mergeId: 'c'.repeat(40),
    mergedAt: START - 100 * HOUR,
    labels: ['breaking']
  }))
  const repo = manySquashes((index) => [index ? 'skip' : 'type: feature'], older)
  expect(await release(repo, { ...RULES, notes: true }, repo.push)).toMatchObject(created('v1.1.0'))
  expect(pullCalls()).toHaveLength(3)
})

test('50 rebases of three commits, each after a direct push, take one request', async () => {
  const history = line(
    ['start', ...times(200, (index) => `${index % 4 ? 'feat!' : 'fix'}: thing ${index}`)],
    BASE
  )
  history.commits.forEach(
    (commit, index) => (commit[0] = START + Math.ceil(index / 4) * HOUR - (index % 4 === 1 ? 600 : 0))
  )
  const repo = hostWith(
    history,
    times(50, (index) => ({ last: 4 * index + 4, labels: ['skip'] }))
  )
  expect(await release(repo, RULES, repo.push)).toMatchObject(created('v1.0.1'))
  expect(pullCalls()).toHaveLength(1)
})

test('a rebase in the same second as a direct push is told from it by its list of commits', async () => {
  const messages = ['feat!: one', 'feat!: two']
  const commits = messages.map((message, index) => ({ id: String(index).repeat(40), message, date: START }))
  const repo = hostWith(line(['start', 'fix: direct', ...messages], BASE, 0), [
    { last: 3, labels: ['skip'], commits }
  ])
  expect(await release(repo, RULES, repo.push)).toMatchObject(created('v1.0.1'))
})

test("a server that does not list a pull request's commits is asked about each commit", async () => {
  const repo = hostWith(line(['start', 'fix: direct', 'feat!: one', 'feat!: two'], BASE), [
    { last: 3, labels: ['skip'] }
  ])
  repo.pulls[0].landed = repo.ids.slice(2)
  expect(await release(repo, RULES, repo.push)).toMatchObject(created('v1.0.1'))
})

test('a pull request that jumps to the first page while the list is read still counts', async () => {
  const repo = manySquashes((index) => [index ? 'skip' : 'type: feature'])
  api.settings.after = () => void (repo.pulls[0].updatedAt = START + 999 * HOUR)
  expect(await release(repo, RULES, repo.push)).toMatchObject(created('v1.1.0'))
})

test('a pull request that was closed and not merged does not count', async () => {
  const repo = oneSquash({ mergedAt: undefined, updatedAt: START + HOUR })
  expect(await release(repo, RULES, repo.push)).toMatchObject(created('v1.0.1'))
})

test('a squash that the list does not have yet is found by its number', async () => {
  const repo = oneSquash({ isUnlisted: true })
  expect(await release(repo, RULES, repo.push)).toMatchObject(created('v1.1.0'))
})

test('a pull request that is still shown as open just after its merge is waited for', async () => {
  const history = line(['start', 'Add a thing (#1)'], BASE)
  const now = (history.commits[1][0] = Math.floor(Date.now() / 1000))
  const repo = hostWith(history, [
    { last: 1, labels: ['breaking'], state: 'open', mergedAt: undefined, updatedAt: now }
  ])
  api.settings.after = ({ path }) =>
    void (path.endsWith('/pulls/1') && Object.assign(repo.pulls[0], { state: 'closed', mergedAt: now }))
  expect(await release(repo, RULES, repo.push)).toMatchObject(created('v2.0.0'))
})

test('the event of a merge gives the labels that the list does not have yet', async () => {
  const repo = hostWith(line(['start', 'Add a thing'], BASE), [])
  const pull = pullOf({ number: 1, labels: ['breaking'], mergedAt: START + HOUR, mergeId: repo.ids[1] })
  const run = await release(repo, RULES, { ...repo.push, event: { action: 'closed', pull_request: pull } })
  expect(run).toMatchObject(created('v2.0.0'))
})

test.each([
  ['trial merge', 'merge', 4, true],
  ['head', 'head', 3, true],
  ['head, when the event has no labels,', 'head', 3, false]
])(
  "an open pull request's %s has its labels, and the target's commits do not",
  async (_, ref, commit, hasLabels) => {
    const rows = graphOf(
      [[], 'v1.0.0'],
      [[0], '', 'fix: on main'],
      [[1], '', 'docs: later'],
      [[1], '', 'feat!: new'],
      [[2, 3], '', 'Merge']
    )
    const history = withRefs(rows, branch('main', 2), { name: `refs/pull/1/${ref}`, commit })
    const open = { number: 1, state: 'open', labels: ['skip'], updatedAt: START }
    const repo = hostWith(history, hasLabels ? [] : [open])
    const pull = { ...pullOf({ ...open, headId: repo.ids[3] }), ...(!hasLabels && { labels: undefined }) }
    const env = {
      GITHUB_REF: `refs/pull/1/${ref}`,
      GITHUB_SHA: repo.ids[commit],
      event: { pull_request: pull }
    }
    expect((await release(repo, PREVIEW, env)).outputs.bump).toBe('patch')
  }
)

test('the event of a pull request that was closed and not merged gives no labels', async () => {
  const history = withRefs(line(['start', 'fix: it'], BASE), branch('main', 0), {
    name: 'refs/pull/1/head',
    commit: 1
  })
  const repo = hostWith(history, [])
  const pull = pullOf({ number: 1, labels: ['breaking'], updatedAt: START, headId: repo.ids[1] })
  const env = { GITHUB_REF: 'refs/pull/1/head', GITHUB_SHA: repo.ids[1], event: { pull_request: pull } }
  expect((await release(repo, PREVIEW, env)).outputs.bump).toBe('patch')
})

test('a rebase that was merged a moment ago makes the run read the list again', async () => {
  const now = Math.floor(Date.now() / 1000)
  const history = line(['start', 'Add a thing'], BASE)
  history.commits[1] = [now, [0], 'Add a thing', 'file', START]
  const repo = hostWith(history, [{ last: 1, labels: ['breaking'], isUnlisted: true }])
  api.settings.after = () => void (repo.pulls[0].isUnlisted = false)
  expect(await release(repo, RULES, repo.push)).toMatchObject(created('v2.0.0'))
})

test('a public repository needs no token', async () => {
  const repo = oneSquash()
  api.settings.isPublic = true
  expect((await release(repo, { ...PREVIEW, token: '' }, repo.push)).outputs.bump).toBe('minor')
})

test('a token that may not read pull requests is told the permission', async () => {
  const repo = oneSquash()
  api.settings.hidesPulls = true
  expect(await release(repo, RULES, repo.push)).toMatchObject(
    refused(/`permissions: pull-requests: read`.*`contents: write`/)
  )
})

test('a server that refuses the version of the API with merge_commit_sha fails the run', async () => {
  const repo = oneSquash()
  api.settings.before = (_, reply, { headers }) =>
    headers['x-github-api-version'] && reply(410, { message: 'Gone' })
  expect(await release(repo, RULES, repo.push)).toMatchObject(
    refused(/#1: the API gives no merge_commit_sha/)
  )
})

test('a failed page is read again, and the address in Link is not used', async () => {
  const repo = oneSquash()
  const first = [
    [502, { message: 'Bad gateway' }],
    [200, [pullOf({ number: 9, updatedAt: START + HOUR })], { link: `<${api.url}/elsewhere>; rel="next"` }],
    [200, repo.pulls.map(pullOf)]
  ]
  api.settings.before = (_, reply) => first.length > 0 && reply(...first.shift())
  expect(await release(repo, RULES, repo.push)).toMatchObject(created('v1.1.0'))
  expect(pullCalls().map(({ path }) => /\bpage=(\d+)/.exec(path)[1])).toEqual(['1', '1', '2'])
})

test('on a host with no API, and with fetch: never, the error says that label rules need one', async () => {
  const repo = oneSquash()
  const needsApi = refused(/label rules need the API/)
  expect(await release(repo, RULES, { ...repo.push, GITHUB_API_URL: `${api.url}/api/v4` })).toMatchObject(
    needsApi
  )
  const dir = newFolder()
  git(dir, ['clone', '--quiet', repo.dir, '.'])
  git(dir, ['remote', 'set-url', 'origin', repo.url])
  expect(await release(repo, { ...RULES, fetch: 'never' }, { ...repo.push, dir })).toMatchObject(needsApi)
  expect(pullCalls()).toEqual([])
})
