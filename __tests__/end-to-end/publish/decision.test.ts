// States in which a tag would be wrong, or be missed, through the built Action. publish/decide-tag.unit.test.ts has the variants.
import { describe, expect, test } from '@jest/globals'
import { git, gitOnline } from '../../support/git.js'
import { annotated, branch, graphOf, taggedLine, withRefs } from '../../support/history.js'
import { created, pushOf, refused, startReleasing } from '../../support/releasing.js'
import { newFolder } from '../../support/scratch.js'

const { host, server, api, release } = await startReleasing()

describe('events', () => {
  const history = withRefs(graphOf([[], 'v1.0.0'], [[0]], [[1]]), branch('main', 1), branch('topic', 2), {
    name: 'refs/pull/7/head',
    commit: 2
  })
  const EVENTS = {
    pull_request_target: (sha) => ({
      pull_request: { number: 7, head: { sha, ref: 'topic' }, base: { ref: 'main' } }
    }),
    "workflow_run, after a fork's pull request": (sha) => ({
      workflow_run: { event: 'pull_request', head_sha: sha, head_branch: 'main', pull_requests: [] }
    }),
    issue_comment: () => ({ issue: { number: 7, pull_request: {} } })
  }

  test.each(Object.keys(EVENTS))(
    "%s: an open pull request's head gets a label, and no release",
    async (name) => {
      const repo = host(history)
      const run = {
        ...pushOf(repo, 'main', 1),
        event: EVENTS[name](repo.ids[2]),
        dir: await repo.checkOut('topic', { ref: 'refs/remotes/origin/topic' })
      }
      expect(await release(repo, {}, run)).toMatchObject(refused(/pull request #7, which is not merged/))
      expect((await release(repo, { 'create-tag': false, label: 'auto' }, run)).outputs.prerelease).toBe(
        '0.dev.2.pr-7'
      )
    }
  )

  test('a preview may go on the head, and the base branch may be released', async () => {
    const repo = host(history)
    const run = { ...pushOf(repo, 'main', 1), event: EVENTS.pull_request_target(repo.ids[2]) }
    expect(await release(repo, { prerelease: 'pr', 'commit-ish': repo.ids[2] }, run)).toMatchObject(
      created('v1.0.1-pr.0')
    )
    expect(await release(repo, {}, run)).toMatchObject(created('v1.0.1'))
  })

  test('a release event with no GITHUB_REF is for the tag in its payload', async () => {
    const run = { GITHUB_REF: '', event: { release: { tag_name: 'v2.0.0-rc.1' } } }
    const { outputs } = await release(host(taggedLine('v2.0.0-rc.1 v2.0.0')), { 'create-tag': false }, run)
    expect(outputs.version).toBe('2.0.0-rc.1')
  })
})

test('an ambiguous base is refused with the remedy of its warning', async () => {
  const repo = host(taggedLine('api/v2.0.0 web/v1.4.0', ''))
  expect(await release(repo, {})).toMatchObject(refused(/'v0.0.1'.*ambiguous.*prefix/))
  expect(await release(repo, { prefix: 'web/' })).toMatchObject(created('web/v1.4.1'))
})

test("a branch with no line does not take the number of main's release candidate", async () => {
  const history = graphOf([[], 'v1.2.0'], [[0], '', 'feat: a'], [[0], 'v1.3.0-rc.1'])
  const repo = host(withRefs(history, branch('old', 1)))
  expect(await release(repo, { bump: 'auto' }, pushOf(repo, 'old', 1))).toMatchObject(
    refused(/'v1.3.0'.*'v1.3.0-rc.1'/)
  )
})

test('a fix that main has released first still gets its release on 1.x', async () => {
  const repo = host(
    withRefs(graphOf([[], 'v1.2.0'], [[0], 'v1.3.0'], [[0]], [[1, 2], 'v1.3.1']), branch('1.x', 2))
  )
  const dir = await repo.checkOut('1.x', { ref: 'refs/remotes/origin/1.x' })
  expect(await release(repo, {}, { ...pushOf(repo, '1.x', 2), dir })).toMatchObject(created('v1.2.1'))
})

describe("the parent's run takes the name a moment before us", () => {
  /** Has the parent tagged just before the first attempt at each name reaches the server. */
  function raceFor(repo, ...names) {
    const take = (text) =>
      names.forEach(
        (name, at) => text.includes(name) && git(repo.dir, ['tag', ...names.splice(at, 1), 'main~1'])
      )
    api.settings.before = ({ body }) => void take(body?.ref ?? '')
    server.settings.before = ({ url, text }) => void (url.endsWith('receive-pack') && take(text))
  }

  test.each([
    ['the API', {}, {}],
    ['a push under protocol 0', { GITEA_ACTIONS: 'true' }, { v2: false }]
  ])('through %s', async (_, env, settings) => {
    const repo = host(taggedLine('v1.0.0', '', ''))
    Object.assign(server.settings, settings)
    raceFor(repo, 'v1.0.1')
    expect(await release(repo, {}, env)).toMatchObject({
      made: ['v1.0.1', 'v1.0.2'],
      outputs: { describe: 'v1.0.2', version: '1.0.2', 'previous-tag': 'v1.0.1', 'tag-created': 'true' }
    })
  })

  test('for each of packages', async () => {
    const repo = host(taggedLine('a/v1.0.0 b/v2.0.0', '', ''))
    raceFor(repo, 'a/v1.0.1', 'b/v2.0.1')
    expect(await release(repo, { packages: 'a/\nb/' })).toMatchObject(
      created('a/v1.0.1', 'a/v1.0.2', 'b/v2.0.1', 'b/v2.0.2')
    )
  })
})

describe("only the server's tags count", () => {
  async function fullClone(repo) {
    const dir = newFolder()
    await gitOnline(dir, ['clone', '--quiet', repo.url, '.'])
    return dir
  }

  test('a tag that was deleted on the server, or was never pushed, does not count', async () => {
    const repo = host(taggedLine('v1.2.0', '', ''))
    const dir = await fullClone(repo)
    git(dir, ['tag', 'v9.0.0', 'HEAD~1'])
    git(dir, ['tag', 'v1.2.1'])
    expect(await release(repo, {}, { dir })).toMatchObject(created('v1.2.1'))
  })

  test('with fetch: never, a clone that has the commits goes on, and one that lacks a later release does not', async () => {
    const repo = host(withRefs(taggedLine('v1.2.0', '', '', ''), branch('main', 2)))
    const dir = await fullClone(repo)
    git(repo.dir, ['tag', '-m', 'new', 'v1.3.0', 'main~1'])
    git(repo.dir, ['tag', 'v1.4.0', repo.ids[3]])
    git(repo.dir, ['update-ref', 'refs/heads/main', repo.ids[3]])
    expect(await release(repo, { fetch: 'never' }, { dir })).toMatchObject(
      refused(/lacks .*'v1.4.0', and fetch is never/)
    )
    git(repo.dir, ['tag', '-d', 'v1.4.0'])
    expect(await release(repo, { fetch: 'never' }, { dir })).toMatchObject(created('v1.3.1'))
  })

  test('with fetch: never, a current full clone downloads no object', async () => {
    const repo = host(withRefs(taggedLine('', ''), annotated('v1.2.0', 0)))
    const dir = await fullClone(repo)
    server.takeTraffic()
    expect(await release(repo, { fetch: 'never' }, { dir })).toMatchObject(created('v1.2.1'))
    expect(server.takeTraffic().requests.filter(({ text }) => text.includes('want'))).toEqual([])
  })
})

test.each([
  ['bump: release beside prerelease', ['v1.2.0', ''], { bump: 'release', prerelease: 'rc' }, {}, 'v1.2.1'],
  [
    'a later label',
    ['v2.0.0-alpha.3'],
    { prerelease: 'beta' },
    { GITHUB_REF: 'refs/tags/v2.0.0-alpha.3' },
    'v2.0.0-beta.0'
  ],
  ['one number', ['v17', ''], { bump: 'major' }, {}, 'v18']
])('%s makes its tag once, and the log says so', async (_, rows, inputs, env, tag) => {
  const repo = host(taggedLine(...rows))
  const first = await release(repo, inputs, env)
  expect(first).toMatchObject(created(tag))
  expect(first.log).toContain(`This run released '${tag}'`)
  expect(first.log + first.summary).not.toContain('nothing to release')
  expect(await release(repo, inputs, env)).toMatchObject({
    status: 0,
    made: [],
    outputs: { 'tag-created': 'false', 'version-tag': tag }
  })
})

test('minimum keeps a Release-As pre-release a pre-release, and the log says why it was released', async () => {
  const repo = host(graphOf([[], 'v1.2.0'], [[0], '', 'chore: a\n\nRelease-As: 2.0.0-rc.1']))
  expect(await release(repo, { bump: 'auto', minimum: '3' })).toMatchObject({
    ...created('v3.0.0-rc.1'),
    log: expect.stringMatching(
      /released 'v3.0.0-rc.1', a pre-release of the next major version after 'v1.2.0'.\nThe input minimum/
    )
  })
})
