// Runs the workflows, drawn histories and commands of docs/tasks/, and checks what those pages say of them.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from '@jest/globals'
import { parse } from 'yaml'
import { pullOf } from '../support/api-server.js'
import { git } from '../support/git.js'
import { annotated, branch, graphOf, HOUR, lightweight, line, START, withRefs } from '../support/history.js'
import { blockOf, blocksOf, startManual, tagsAt, testThatEveryBlockRan } from '../support/manual.js'
import { writeFiles } from '../support/scratch.js'

const { host, api, replay, release, clone, runCommands, runWorkflow } = await startManual({
  verification: { verified: true, reason: 'valid' }
})

const page = (name) => `docs/tasks/${name}.md`
const twoAfterRelease = line(['start', 'feat: code', 'docs: words'], [annotated('v1.2.3', 0)])
const githubRelease = (tag, { latest = false, prerelease = false } = {}) =>
  `gh release create ${tag} --verify-tag --notes --latest=${latest} --prerelease=${prerelease}`

describe('passing the version to a later job', () => {
  const repo = host(twoAfterRelease)

  test('the second job builds with the version', async () => {
    const { calls } = await runWorkflow('Pass the version on', repo)
    expect(calls).toEqual([`make VERSION=1.2.4-0.dev.2+g${repo.ids[2].slice(0, 7)}`])
  })

  test('only a release is deployed, and the checkout that an earlier job left does not count', async () => {
    const leftover = await repo.checkOut('main~1')
    git(leftover, ['tag', 'v9.0.0'])
    const { calls, outputs } = await runWorkflow('Pass every output on', repo, { leftover })
    expect(outputs[0].json).toMatch(/"version":"1\.2\.4-0\.dev\.2\+g\w{7}".*"is-release":false/)
    expect(calls).toEqual([])
    const tagged = await runWorkflow('Pass every output on', repo, { ref: 'refs/tags/v1.2.3' })
    expect(tagged.calls).toEqual(['make deploy VERSION=1.2.3'])
  })
})

describe('naming artifacts', () => {
  const repo = host(twoAfterRelease)
  const hash = repo.ids[2].slice(0, 7)

  test('a file', async () => {
    const { actions } = await runWorkflow('Name an artifact', repo)
    expect(actions.at(-1).with.name).toBe(`app-1.2.4-0.dev.2-g${hash}-linux`)
  })

  test.each([
    ['refs/heads/main', [`1.2.4-0.dev.2-g${hash}`]],
    ['refs/tags/v1.2.3', ['1.2.3', '1.2', '1', 'latest']]
  ])('an image for %s', async (ref, tags) => {
    const { actions } = await runWorkflow('Tag an image', repo, { ref })
    expect(actions.at(-1).with.tags.split('\n')).toEqual(tags.map((tag) => `${repo.name}:${tag}`))
  })

  test.each([
    ['refs/heads/main', '2.0.1-0.dev.1+g', 'next'],
    ['refs/tags/v2.0.0', '2.0.0', 'latest'],
    ['refs/tags/v1.2.3', '1.2.3', 'backport']
  ])('an npm package for %s', async (ref, version, channel) => {
    const twoReleases = host(line(3, [lightweight('v1.2.3', 0), lightweight('v2.0.0', 1)]))
    expect((await runWorkflow('Publish to npm', twoReleases, { ref })).calls).toEqual([
      expect.stringContaining(`--allow-same-version ${version}`),
      `npm publish --tag ${channel}`
    ])
  })

  test('a Python package', async () => {
    const tools = 'pipx() { echo "$SETUPTOOLS_SCM_PRETEND_VERSION"; }'
    expect((await runWorkflow('Build a Python package', repo, { tools })).calls).toEqual(['1.2.4.dev2'])
  })

  test('a mobile app', async () => {
    const tools = './gradlew() { echo "gradlew $*"; }'
    expect((await runWorkflow('Build a mobile app', repo, { tools })).calls).toEqual([
      `gradlew bundleRelease -PversionName=1.2.4-0.dev.2+g${hash} -PversionCode=3`,
      'xcodebuild archive MARKETING_VERSION=1.2.4 CURRENT_PROJECT_VERSION=3'
    ])
  })

  test("a pull request's head", async () => {
    const event = { pull_request: { head: { sha: repo.ids[1] } } }
    const { calls } = await runWorkflow('Build the head of a pull request', repo, { event })
    expect(calls).toEqual([`make VERSION=1.2.4-0.dev.1-g${repo.ids[1].slice(0, 7)}`])
  })
})

describe('seeing what will be released', () => {
  const titles = ['feat: export to CSV', 'fix: an empty file', 'docs: a typo']
  const trialMerge = withRefs(
    graphOf([[], 'v1.4.2'], ...titles.map((title, parent) => [[parent], '', title]), [
      [0, 3],
      '',
      `Merge ${'a'.repeat(40)} into ${'b'.repeat(40)}`
    ]),
    branch('main', 0),
    { name: 'refs/pull/7/merge', commit: 4 }
  )
  const repo = host(trialMerge)
  const pullRequest = (labels) => {
    const open = { number: 7, state: 'open', updatedAt: START, headId: repo.ids[3], baseId: repo.ids[0] }
    const event = { pull_request: { ...pullOf({ ...open, labels }), title: 'chore: export to CSV' } }
    return { ref: 'refs/pull/7/merge', eventName: 'pull_request', event }
  }

  test("a pull request's summary has the next tag and each commit, whatever its title and labels", async () => {
    const { outputs, summaries } = await runWorkflow('Preview the release', repo, pullRequest(['breaking']))
    expect(outputs[0]).toMatchObject({ 'next-tag': 'v1.5.0', bump: 'minor' })
    for (const text of ['Merging this pull request into main would release v1.5.0.', ...titles]) {
      expect(summaries[0]).toContain(text)
    }
  })

  test('a label that has a rule changes the preview', async () => {
    const env = { 'INPUT_BUMP-RULES': 'label:breaking = major' }
    const { outputs } = await runWorkflow('Preview the release', repo, { ...pullRequest(['breaking']), env })
    expect(outputs[0]['next-tag']).toBe('v2.0.0')
  })

  test.each([
    ['feat: export to CSV', ['v1.5.0']],
    ['fix: export to CSV', ['v1.4.3']],
    ['feat!: export to CSV', ['v2.0.0']],
    ['chore: export to CSV', []],
    ['Export to CSV', ['v1.5.0']]
  ])("a squash under the title '%s' releases %j", async (title, tags) => {
    const message = [`${title} (#7)`, ...titles.map((each) => `* ${each}`)].join('\n\n')
    const squashed = host(line(['start', message], [lightweight('v1.4.2', 0)]))
    expect((await release(squashed, 'main', { bump: 'auto' })).errors).toEqual([])
    expect(tagsAt(squashed, 'main')).toEqual(tags)
  })

  test('plan prints what the page shows', async () => {
    const topic = line(['start', ...titles], [lightweight('v1.4.2', 0)])
    const hosted = host(withRefs(topic, branch('main', 0), branch('export', 3)))
    const dir = clone(hosted, 'export')
    writeFiles(dir, { '.milepost.yml': blockOf(page('preview'), 'settings').text })
    await runCommands(blockOf(page('preview'), 'console'), hosted, { dir })
  })

  test('a dry run needs only read access and creates nothing, and it fails on a pull request', async () => {
    const pushed = host(twoAfterRelease)
    const { outputs, summaries } = await runWorkflow('Rehearse the release', pushed)
    expect(outputs[0]['tag-created']).toBe('false')
    expect(summaries[0]).toContain('v1.3.0')
    expect(tagsAt(pushed, 'main')).toEqual([])
    await expect(runWorkflow('Rehearse the release', repo, pullRequest([]))).rejects.toThrow(/pull request/)
  })
})

describe('release candidates', () => {
  const history = blockOf(page('candidates'), 'history')

  test('the drawn tags are those that milepost creates', async () => {
    await replay(history)
  })

  test('a push makes the next one, and a run by hand promotes it with the notes of them all', async () => {
    const repo = await replay(history, { until: 'docs: describe the export', trusted: true })
    const dir = clone(repo)
    git(dir, ['commit', '--allow-empty', '--message', 'fix: an empty file'])
    git(dir, ['push', '--quiet'])
    const pushed = await runWorkflow('Release candidates', repo)
    expect(pushed.calls).toEqual([githubRelease('v1.3.0-rc.1', { prerelease: true })])
    const promoted = await runWorkflow('Release candidates', repo, { eventName: 'workflow_dispatch' })
    expect(promoted.calls).toEqual([githubRelease('v1.3.0', { latest: true })])
    expect(promoted.outputs[0].notes).toMatch(/- export[^]*- an empty file/)
  })
})

describe('a fix for an older version', () => {
  const workflow = blockOf(page('hotfix'), 'workflow')

  test('the drawn tags are those that milepost creates', async () => {
    await replay(blockOf(page('hotfix'), 'history'))
  })

  test('the steps release it from a tag that has no workflow, not as the latest, and then from main', async () => {
    const [start, fix, bringToMain] = blocksOf(page('hotfix'), 'sh')
    const commits = [
      ['feat: export', 'export'],
      ['feat!: a new file format', 'format']
    ]
    const repo = host(line(commits, [annotated('v1.4.0', 0), annotated('v2.0.0', 1)]))
    const dir = clone(repo)
    writeFiles(dir, { '.github/workflows/release.yml': workflow.text, '.milepost.yml': workflow.settings })
    git(dir, ['add', '--all'])
    git(dir, ['commit', '--message', 'ci: release with milepost'])
    git(dir, ['push', '--quiet'])

    await runCommands(start, repo, { dir })
    writeFiles(dir, { export: 'fixed\n' })
    await runCommands(fix, repo, { dir })
    for (const created of ['true', 'false']) {
      const { calls, outputs } = await runWorkflow(workflow.name, repo, { ref: 'refs/heads/1.4.x' })
      expect(calls).toEqual(['make VERSION=1.4.1', githubRelease('v1.4.1')])
      expect(outputs[1]).toMatchObject({ 'tag-created': created, 'docker-tags': '1.4.1\n1.4\n1' })
    }

    await runCommands(bringToMain, repo, { dir })
    const { calls } = await runWorkflow(workflow.name, repo)
    expect(calls).toEqual(['make VERSION=2.0.1', githubRelease('v2.0.1', { latest: true })])
  })

  test.each([
    ['release/1.4', {}],
    ['fix-1.4', { 'release-line': '1.4' }]
  ])('a feature on %s with %j is a patch', async (name, inputs) => {
    const forked = graphOf([[], 'v1.4.0'], [[0], '', 'feat: picked'], [[0], 'v2.0.0', 'feat!: new'])
    const repo = host(withRefs(forked, branch(name, 1)))
    await release(repo, name, { bump: 'auto', ...inputs })
    expect(tagsAt(repo, name)).toEqual(['v1.4.1'])
  })
})

describe('recovering from a mistake', () => {
  test('Release-As holds back a breaking change that is none', async () => {
    const repo = host(line(['start', 'feat!: export'], [annotated('v1.4.2', 0)]))
    await runCommands(blockOf(page('mistakes'), 'sh'), repo)
    const { outputs } = await release(repo, 'main', { bump: 'auto', notes: true })
    expect(tagsAt(repo, 'main')).toEqual(['v1.5.0'])
    expect(outputs.notes).toMatch(/Breaking/i)
  })

  test('with the wrong tags excluded, the old numbers go on and are the latest', async () => {
    const repo = await replay(blockOf(page('mistakes'), 'history'))
    expect((await release(repo, 'main')).outputs).toMatchObject({ version: '1.3.0', 'is-latest': 'true' })
  })
})

test('the key signs a release, and verify-tag then accepts only a signed base', async () => {
  const repo = host(twoAfterRelease)
  const dir = await runCommands(blockOf(page('signing'), 'sh'), repo)
  const secrets = { SIGNING_KEY: readFileSync(join(dir, 'release-key'), 'utf8') }
  const [{ with: inputs }] = parse(blockOf(page('signing'), 'fragment').text)
  const verifying = { ...inputs, 'signing-key': secrets.SIGNING_KEY, bump: 'auto' }

  await expect(runWorkflow('Sign the release', repo)).rejects.toThrow(/tagger/)
  expect((await release(repo, 'main', verifying)).errors).toEqual([expect.stringContaining('v1.2.3')])
  const { outputs } = await runWorkflow('Sign the release', repo, { secrets })
  expect(outputs[0]).toMatchObject({ 'tag-created': 'true', 'tag-message': 'v1.3.0' })
  expect(git(repo.dir, ['cat-file', 'tag', 'v1.3.0'])).toContain('BEGIN SSH SIGNATURE')

  git(dir, ['commit', '--allow-empty', '--message', 'fix: more'])
  git(dir, ['push', '--quiet'])
  expect((await release(repo, 'main', verifying)).outputs['version-tag']).toBe('v1.3.1')
})

test.each([
  [['feature'], ['v1.3.0']],
  [['feature', 'breaking'], ['v2.0.0']],
  [['skip-release'], []],
  [[], ['v1.2.4']]
])('a pull request with the labels %j releases %j', async (labels, tags) => {
  const repo = host(line(['start', 'Export to CSV (#7)'], [lightweight('v1.2.3', 0)]))
  api.settings.pulls = { [repo.name]: [{ number: 7, labels, mergeId: repo.ids[1], mergedAt: START + HOUR }] }
  const { calls } = await runWorkflow('Release by label', repo)
  expect(calls).toEqual(tags.map((tag) => githubRelease(tag, { latest: true })))
  expect(tagsAt(repo, 'main')).toEqual(tags)
})

test('a pushed tag is published and moves its aliases, and a lower one takes neither latest nor v1', async () => {
  const repo = host(twoAfterRelease)
  await runCommands(blockOf(page('pushed-tags'), 'sh'), repo)
  git(repo.dir, ['tag', 'v1.2.4', 'main~1'])
  for (const [tag, latest] of [
    ['v1.3.0', true],
    ['v1.2.4', false]
  ]) {
    const ref = `refs/tags/${tag}`
    const { calls, outputs } = await runWorkflow('Publish a pushed tag', repo, { ref })
    expect(calls).toEqual([githubRelease(tag, { latest })])
    if (!latest) expect(outputs[0].notes).toContain('- code')
    await runWorkflow('Move the major tag', repo, { ref })
  }
  expect(tagsAt(repo, 'main')).toEqual(['v1', 'v1.3', 'v1.3.0'])
  expect(tagsAt(repo, 'main~1')).toEqual(['v1.2', 'v1.2.4'])
})

test('a Changesets workspace gets the packages shown from init, and needs releases the dependent', async () => {
  const { text } = blockOf(page('moving-in'), 'settings')
  const files = {
    'package.json': '{ "private": true, "workspaces": ["packages/*"] }',
    'packages/core/package.json': '{ "name": "@acme/core", "version": "1.2.0" }',
    'packages/cli/package.json': '{ "name": "@acme/cli", "version": "2.0.0" }'
  }
  const history = `gitGraph
    commit id: "Version Packages" tag: "@acme/core@1.2.0" tag: "@acme/cli@2.0.0"
    commit id: "fix(core): an empty file"`
  const repo = await replay(history, { trusted: true, files })
  const dir = await runCommands(blockOf(page('moving-in'), 'sh'), repo)
  const written = parse(readFileSync(join(dir, '.milepost.yml'), 'utf8'))
  expect(parse(text)).toMatchObject({ packages: written.packages })

  writeFiles(dir, { '.milepost.yml': text })
  git(dir, ['add', '--all'])
  git(dir, ['commit', '--message', 'ci: release with milepost'])
  git(dir, ['push', '--quiet'])
  await release(repo, 'main')
  expect(tagsAt(repo, 'main')).toEqual(['@acme/cli@2.0.1', '@acme/core@1.2.1'])
})

testThatEveryBlockRan('docs/tasks/')
