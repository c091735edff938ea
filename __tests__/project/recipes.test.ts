import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { runInNewContext } from 'node:vm'
import { afterAll, expect, test } from '@jest/globals'
import { parse } from 'yaml'
import { serveApi } from '../support/api-server.js'
import { git } from '../support/git.js'
import { annotated, lightweight, line } from '../support/history.js'
import { startHosting } from '../support/hosting.js'
import { outputsOf, PROJECT } from '../support/product.js'
import { makeKey } from '../support/ssh-keys.js'
import { lintWorkflows } from '../support/workflow-lint.js'

const token = 'ghs_recipes'
const { root, host } = await startHosting({ token })
const api = await serveApi(root, { token, verification: { verified: true, reason: 'valid' } })
const key = makeKey('-t', 'ed25519')
afterAll(api.close)

const read = (path) => readFileSync(join(PROJECT, path), 'utf8')
const action = parse(read('action.yml'))
const recipes = [...read('docs/recipes.md').matchAll(/^## (.*)\n[^]*?```yaml\n([^]*?)```/gm)].map(
  ([, title, text]) => [title, text]
)

const history = line(
  [
    ['start', 'packages/api/a'],
    ['feat: code', 'packages/api/a'],
    ['docs: words', 'packages/api/README.md']
  ],
  [annotated('v1.2.3', 0), lightweight('api/v2.0.0', 0)]
)
/** What each recipe's step must give, at the tip of that history. */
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
  'Candidates and their promotion': { 'version-tag': /^v1\.3\.0-rc\.0$/, 'is-prerelease': /^true$/ },
  'An Action that moves v1': { 'alias-tags': /^v1\.2\nv1$/ },
  'Release branches': { version: /^1\.3\.0-0\.dev\.2\+/ },
  Gitflow: { version: /^1\.3\.0-0\.dev\.2\+/ },
  'A monorepo matrix': { 'changed-packages': /^\["api"\]$/, packages: /"version":"2\.0\.1-0\.dev\.1\+/ },
  "A pull request's head": { slug: /^1\.2\.4-0\.dev\.1-/ },
  'Moving from gh-describe': { describe: /^v1\.2\.3-2-g\w{7}$/ },
  'Moving from fetch-depth: 0': { describe: /^v1\.2\.3-2-g\w{7}$/ }
}

test('every recipe is run', () => expect(recipes.map(([title]) => title)).toEqual(Object.keys(EXPECTED)))

test('every recipe passes actionlint', () => {
  expect(lintWorkflows(recipes.map(([, text]) => text))).toEqual(recipes.map(() => []))
})

test.each(recipes)('%s', async (title, text) => {
  const { on, permissions, jobs } = parse(text)
  const steps = Object.values(jobs).flatMap((job) => job.steps)
  const step = steps.find(({ uses }) => uses?.includes('/milepost@'))
  const used = [...text.matchAll(/steps\.\w+\.outputs\.([\w-]+)/g)].map(([, name]) => name)
  expect(Object.keys(action.outputs)).toEqual(expect.arrayContaining(used))
  expect(Object.keys(action.inputs)).toEqual(expect.arrayContaining(Object.keys(step.with ?? {})))
  expect(steps.filter(({ run }) => run?.includes('${{'))).toEqual([])

  const repo = host(history)
  if (step.with?.['verify-tag']) {
    const signing = ['-c', 'gpg.format=ssh', '-c', `user.signingKey=${key.path}`]
    git(repo.dir, [...signing, 'tag', '-fs', '-m', 'signed', 'v1.2.3', repo.ids[0]])
  }
  const context = {
    'secrets.SIGNING_KEY': key.text,
    'github.repository': repo.name,
    'github.ref': 'refs/heads/main',
    'github.ref_name': 'main',
    'github.event_name': 'push',
    'github.sha': repo.ids[2],
    'github.event.pull_request.head.sha': repo.ids[1]
  }
  // What these expressions use means the same in JavaScript.
  const evaluate = (_, code) =>
    runInNewContext(code.replace(/[a-z]+\.[\w.]+/g, (name) => JSON.stringify(context[name])))
  const inputs = Object.entries(step.with ?? {}).map(([name, value]) => [
    name,
    String(value).replace(/\$\{\{ (.+?) \}\}/g, evaluate)
  ])
  const isTagPush = on.push?.tags && !on.push.branches
  // With no checkout step, a self-hosted runner still has an earlier job's, with a tag that is since deleted.
  const checksOut = steps[0].uses.startsWith('actions/checkout')
  const workspace = await repo.checkOut(isTagPush ? 'v1.2.3' : checksOut ? 'main' : 'main~1')
  if (!checksOut) git(workspace, ['tag', 'v9.0.0'])
  api.settings.readOnly = permissions.contents !== 'write'
  const env = { ...repo.env, GITHUB_API_URL: api.url, GITHUB_SHA: repo.ids[2] }
  const outputs = await outputsOf(workspace, { token, ...Object.fromEntries(inputs) }, env)
  for (const [name, pattern] of Object.entries(EXPECTED[title])) expect(outputs[name]).toMatch(pattern)
  if (step.with?.['checkout-refs']) expect(git(workspace, ['describe', '--tags'])).toBe(outputs.describe)
})
