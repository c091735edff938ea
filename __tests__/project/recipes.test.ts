import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, describe, expect, test } from '@jest/globals'
import { parse, stringify } from 'yaml'
import { serveApi } from '../support/api-server.js'
import { git, gitLines } from '../support/git.js'
import { annotated, branch, changesOf, lightweight, line, withRefs } from '../support/history.js'
import { startHosting } from '../support/hosting.js'
import { PROJECT } from '../support/product.js'
import { RECIPES, settingsOf } from '../support/recipes.js'
import { makeKey } from '../support/ssh-keys.js'
import { lintWorkflows } from '../support/workflow-lint.js'
import { runWorkflow } from '../support/workflow-runner.js'

const token = 'ghs_recipes'
const { root, host } = await startHosting({ token })
const api = await serveApi(root, { token, verification: { verified: true, reason: 'valid' } })
const key = makeKey('-t', 'ed25519')
afterAll(api.close)

const action = parse(readFileSync(join(PROJECT, 'action.yml'), 'utf8'))

const history = line(
  [
    ['start', 'packages/api/a'],
    ['feat: code', 'packages/api/a'],
    ['docs: words', 'packages/api/README.md']
  ],
  [annotated('v1.2.3', 0), lightweight('api/v2.0.0', 0)]
)
/** What each recipe's last milepost step must give, at the tip of that history. */
const EXPECTED = {
  'Outputs in a later job': { json: /"version":"1\.2\.4-0\.dev\.2\+g\w{7}".*"is-release":false/ },
  'A named artifact': { formatted: /^app-1\.2\.4-0\.dev\.2-g\w{7}-linux$/ },
  'Docker image tags': { 'docker-tags': /^owner\/r\d+:1\.2\.4-0\.dev\.2-g\w{7}$/ },
  'An npm package': { version: /^1\.2\.4-0\.dev\.2\+g\w{7}$/ },
  'A Python package': { 'pep440-public': /^1\.2\.4\.dev2$/ },
  'A mobile app': { 'commit-count': /^3$/, formatted: /^1\.2\.4$/ },
  'Release on merge': { 'is-release': /^true$/, 'version-tag': /^v1\.3\.0$/, notes: /Features\n\n- code/ },
  'A signed release': { 'tag-created': /^true$/, 'tag-message': /^v1\.3\.0$/ },
  'Publishing a pushed tag': { 'is-latest': /^true$/, notes: /- start/ },
  'Release candidates and their promotion': { 'version-tag': /^v1\.3\.0-rc\.0$/, 'is-prerelease': /^true$/ },
  'An Action that moves v1': { 'alias-tags': /^v1\.2\nv1$/ },
  'Release branches': { 'version-tag': /^v1\.3\.0-alpha\.0$/ },
  Gitflow: { 'version-tag': /^v1\.3\.0$/ },
  'A monorepo matrix': { 'version-tag': /^api\/v2\.1\.0$/, 'tag-created': /^true$/ },
  'Maintenance branches': { 'version-tag': /^v1\.3\.0$/ },
  "A pull request's head": { slug: /^1\.2\.4-0\.dev\.1-/ }
}

/** Runs a recipe for a push of that ref. */
function push(title, repo, ref = 'refs/heads/main', { env = {}, afterScript = () => {} } = {}) {
  const workflow = RECIPES[title]
  const sha = git(repo.dir, ['rev-parse', `${ref}^{commit}`])
  const name = ref.replace(/^refs\/\w+\//, '')
  const event = { pull_request: { head: { sha: repo.ids[1] } } }
  const github = { token, repository: repo.name, ref, ref_name: name, event_name: 'push', sha, event }
  api.settings.readOnly = workflow.permissions.contents !== 'write'
  const workspaceFor = async ({ steps }) => {
    if (steps[0].uses?.startsWith('actions/checkout')) {
      const dir = await repo.checkOut(ref, { ref: ref.replace('refs/heads/', 'refs/remotes/origin/') })
      if (settingsOf(title)) writeFileSync(join(dir, '.milepost.yml'), settingsOf(title))
      return dir
    }
    // With no checkout step, a self-hosted runner still has an earlier job's, with a tag that is since deleted.
    const stale = await repo.checkOut('main~1')
    git(stale, ['tag', 'v9.0.0'])
    return stale
  }
  return runWorkflow(
    workflow,
    { github, secrets: { SIGNING_KEY: key.text } },
    {
      workspaceFor,
      afterScript,
      env: { ...repo.env, GITHUB_API_URL: api.url, GITHUB_SHA: sha, GITHUB_REF: ref, ...env }
    }
  )
}

const tagsAt = (repo, revision) => gitLines(repo.dir, ['tag', '--points-at', revision])

test('every recipe is run', () => expect(Object.keys(RECIPES).sort()).toEqual(Object.keys(EXPECTED).sort()))

test('every recipe passes actionlint', () => {
  const texts = Object.values(RECIPES).map((workflow) => stringify(workflow, { lineWidth: 0 }))
  expect(lintWorkflows(texts)).toEqual(texts.map(() => []))
})

test.each(Object.entries(RECIPES))('%s', async (title, workflow) => {
  const { on, jobs } = workflow
  const steps = Object.values(jobs).flatMap((job) => job.steps)
  const given = steps.flatMap((step) =>
    step.uses?.includes('/milepost@') ? Object.keys(step.with ?? {}) : []
  )
  const used = [...JSON.stringify(jobs).matchAll(/steps\.\w+\.outputs\.([\w-]+)/g)].map(([, name]) => name)
  expect(Object.keys(action.outputs)).toEqual(expect.arrayContaining(used))
  expect(Object.keys(action.inputs)).toEqual(expect.arrayContaining(given))
  expect(steps.filter(({ run }) => run?.includes('${{'))).toEqual([])

  const repo = host(history)
  if (given.includes('verify-tag')) {
    const signing = ['-c', 'gpg.format=ssh', '-c', `user.signingKey=${key.path}`]
    git(repo.dir, [...signing, 'tag', '-fs', '-m', 'signed', 'v1.2.3', repo.ids[0]])
  }
  const isTagPush = on.push?.tags && !on.push.branches
  const { outputs } = await push(title, repo, isTagPush ? 'refs/tags/v1.2.3' : 'refs/heads/main')
  for (const [name, pattern] of Object.entries(EXPECTED[title])) expect(outputs.at(-1)[name]).toMatch(pattern)
})

describe('releasing on merge', () => {
  const title = 'Release on merge'

  test('a failed build makes no tag, and each rerun builds and publishes the same version', async () => {
    const repo = host(history)
    await expect(push(title, repo, undefined, { env: { BUILD_FAILS: '1' } })).rejects.toThrow('make VERSION')
    expect(tagsAt(repo, 'main')).toEqual([])
    for (const created of ['true', 'false']) {
      const { calls, outputs } = await push(title, repo)
      expect(calls).toEqual([
        'make VERSION=1.3.0',
        'gh release create v1.3.0 --latest=true --prerelease=false'
      ])
      expect(outputs[1]['tag-created']).toBe(created)
    }
    expect(tagsAt(repo, 'main')).toEqual(['v1.3.0'])
  })

  test('a push with nothing to release does nothing', async () => {
    const repo = host(line(['start', 'docs: words'], [annotated('v1.2.3', 0)]))
    expect((await push(title, repo)).calls).toEqual([])
    expect(tagsAt(repo, 'main')).toEqual([])
  })

  test('no tag is made for another version than the one built', async () => {
    const repo = host(line(['start', 'fix: one', 'fix: two'], [annotated('v1.2.3', 0)]))
    const afterScript = () => git(repo.dir, ['tag', 'v1.2.4', 'main~1'])
    await expect(push(title, repo, undefined, { afterScript })).rejects.toThrow(/built-version.*1\.2\.4/)
    expect(tagsAt(repo, 'main')).toEqual([])
  })
})

test('a maintenance branch releases a feature as a patch that is not the latest, also in a rerun', async () => {
  const forked = changesOf([[], 'v1.2.3'], [[0], '', 'feat: picked'], [[0], 'v1.3.0', 'feat: new'])
  const repo = host(withRefs(forked, branch('1.2.x', 1)))
  for (const created of ['true', 'false']) {
    const { calls, outputs } = await push('Maintenance branches', repo, 'refs/heads/1.2.x')
    expect(calls).toEqual([
      'make VERSION=1.2.4',
      'gh release create v1.2.4 --latest=false --prerelease=false'
    ])
    expect(outputs[1]['tag-created']).toBe(created)
  }
  expect(tagsAt(repo, '1.2.x')).toEqual(['v1.2.4'])
})

describe('the monorepo matrix', () => {
  const packages = line(
    ['start', ['feat: code', 'packages/api/a'], ['chore: tidy', 'packages/web/a']],
    [lightweight('api/v2.0.0', 0), lightweight('web/v1.0.0', 0), branch('topic', 1)]
  )
  const web = expect.stringContaining('packages/web VERSION=1.0.1-0.dev.1+')

  test('main builds and tags the package that has a release to come', async () => {
    const repo = host(packages)
    expect((await push('A monorepo matrix', repo)).calls).toEqual(['make -C packages/api VERSION=2.1.0', web])
    expect(tagsAt(repo, 'main')).toEqual(['api/v2.1.0'])
  })

  test('another branch builds no release, and a pushed tag builds its own', async () => {
    const repo = host(packages)
    expect((await push('A monorepo matrix', repo, 'refs/heads/topic')).calls).toEqual([
      expect.stringContaining('packages/api VERSION=2.1.0-0.dev.1+')
    ])
    git(repo.dir, ['tag', 'api/v3.0.0', 'topic'])
    const { calls } = await push('A monorepo matrix', repo, 'refs/tags/api/v3.0.0')
    expect(calls).toEqual(['make -C packages/api VERSION=3.0.0'])
    expect(tagsAt(repo, 'topic')).toEqual(['api/v3.0.0'])
  })
})
