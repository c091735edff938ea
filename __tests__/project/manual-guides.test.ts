// Does what docs/start.md and docs/projects/ show, and checks the answers that they give in prose.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from '@jest/globals'
import { git } from '../support/git.js'
import { blockOf, blocksOf, startManual, tagsAt, testThatEveryBlockRan } from '../support/manual.js'
import { commitFiles, writeFiles } from '../support/scratch.js'

const { clone, release, replay, runCommands, runWorkflow } = await startManual()

/** The page's drawn history, with its tags made by git. */
const drawn = (page, options = {}) => replay(blockOf(page, 'history'), { trusted: true, ...options })

/** Another history with the page's settings. */
const replayWith = (page, lines, settings = blockOf(page, 'settings').text) =>
  replay(['gitGraph', ...lines].join('\n'), { settings })

const taggedByHand = (tag) => [`%% by hand: ${tag}`, `commit id: "start" tag: "${tag}"`]

const githubRelease = (tag, flags) => `gh release create ${tag} --verify-tag --notes ${flags}`

test.each(
  [...blocksOf('docs/start.md', 'history'), ...blocksOf('docs/projects/', 'history')].map((block) => [
    block.page,
    block
  ])
)('%s: the Action creates the drawn tags and no others', async (_, block) => {
  await replay(block)
})

describe('the first release', () => {
  const page = 'docs/start.md'

  test('following the page from top to bottom releases v1.5.0', async () => {
    const repo = await drawn(page, { settings: '' })
    const dir = clone(repo)
    const commands = blocksOf(page, 'console', 'sh')
    writeFiles(dir, { '.github/workflows/release.yml': blockOf(page, 'workflow').text })
    for (const block of commands.slice(0, -1)) await runCommands(block, repo, { dir })
    expect(`# .milepost.yml\n${readFileSync(join(dir, '.milepost.yml'), 'utf8')}`).toBe(
      blockOf(page, 'settings').text
    )

    expect((await runWorkflow('Release', repo)).calls).toEqual([githubRelease('v1.5.0', '--latest=true')])
    await runCommands(commands.at(-1), repo, { dir })
  })

  test.each([
    ['bump: auto', 'v0.1.0'],
    ["bump: auto\nminimum: '1.0'", 'v1.0.0']
  ])('with no tag yet, %j gives %s', async (settings, tag) => {
    await replayWith(page, [`commit id: "feat: first" tag: "${tag}"`], settings)
  })
})

describe('one branch', () => {
  const [page, name] = ['docs/projects/one-branch.md', 'Release from main']

  test('a failed build makes no tag, and each rerun builds and publishes the same version', async () => {
    const repo = await drawn(page, { until: 'fix: an empty file' })
    await expect(runWorkflow(name, repo, { env: { BUILD_FAILS: '1' } })).rejects.toThrow('make VERSION')
    expect(tagsAt(repo, 'main')).toEqual([])
    for (const created of ['true', 'false']) {
      const { calls, outputs } = await runWorkflow(name, repo)
      expect(calls).toEqual(['make VERSION=1.2.4', githubRelease('v1.2.4', '--latest=true')])
      expect(outputs[1]['tag-created']).toBe(created)
    }
    expect(tagsAt(repo, 'main')).toEqual(['v1.2.4'])
  })

  test('a push with nothing to release does nothing', async () => {
    const repo = await drawn(page, { until: 'docs: a typo' })
    expect((await runWorkflow(name, repo)).calls).toEqual([])
    expect(tagsAt(repo, 'main')).toEqual([])
  })

  test('no tag is made for another version than the one built', async () => {
    const fixes = ['%% no run', 'commit id: "fix: one"', '%% no run', 'commit id: "fix: two"']
    const repo = await replayWith(page, [...taggedByHand('v1.2.3'), ...fixes])
    const afterScript = () => git(repo.dir, ['tag', 'v1.2.4', 'main~1'])
    await expect(runWorkflow(name, repo, { afterScript })).rejects.toThrow(/built-version.*1\.2\.4/)
    expect(tagsAt(repo, 'main')).toEqual([])
  })

  test('a commit between releases has the version shown', async () => {
    await runCommands(blockOf(page, 'console'), await drawn(page))
  })

  test('without bump: auto, a typo is a patch', async () => {
    await replayWith(page, [...taggedByHand('v2.0.0'), 'commit id: "docs: a typo" tag: "v2.0.1"'], '')
  })
})

describe('release branches', () => {
  const page = 'docs/projects/release-branches.md'

  test('an old branch releases a feature as a patch that is not the latest, also in a rerun', async () => {
    const repo = await drawn(page, { until: 'feat: a longer timeout' })
    for (const created of ['true', 'false']) {
      const { calls, outputs } = await runWorkflow('Release from release branches', repo, {
        ref: 'refs/heads/release-1.3'
      })
      expect(calls).toEqual([githubRelease('v1.3.2', '--latest=false --prerelease=false')])
      expect(outputs[0]['tag-created']).toBe(created)
    }
  })

  test('a breaking change is refused until it is reverted', async () => {
    await replayWith(page, [
      ...taggedByHand('v1.3.0'),
      'branch "release-1.3"',
      '%% refused: drop Node 18',
      'commit id: "feat!: drop Node 18"',
      'commit id: "Revert #quot;feat!: drop Node 18#quot;"',
      'commit id: "fix: a crash" tag: "v1.3.1"'
    ])
  })

  test('a release branch can make candidates first, and bump: release promotes the last', async () => {
    const settings = blockOf(page, 'settings').text.replace('bump: release', 'bump: auto\nprerelease: rc')
    const lines = [
      ...taggedByHand('v1.2.0'),
      'commit id: "feat: export" tag: "v1.3.0-alpha.0" tag: "v1.3.0-rc.0"',
      '%% pushed: v1.3.0-rc.0',
      'branch "release-1.3"',
      'commit id: "fix: a crash" tag: "v1.3.0-rc.1"'
    ]
    const repo = await replayWith(page, lines, settings)
    expect((await release(repo, 'release-1.3', { bump: 'release' })).outputs['version-tag']).toBe('v1.3.0')
  })

  test('an untagged main goes on to the next minor once the release branch has a patch', async () => {
    const settings = blockOf(page, 'settings').text.replace('prerelease: alpha', '')
    const cut = ['commit id: "feat: import" tag: "v1.4.0"', '%% pushed: v1.4.0', 'branch "release-1.4"']
    const lines = [
      '%% releases: release-*',
      ...taggedByHand('v1.3.0'),
      ...cut,
      'checkout main',
      'commit id: "fix: one"'
    ]
    const repo = await replayWith(page, lines, settings)
    const versionOfMain = async () => (await release(repo, 'main', { 'create-tag': false })).outputs.version
    expect(await versionOfMain()).toMatch(/^1\.4\.1-0\.dev\.1\+g/)

    const dir = clone(repo, 'release-1.4')
    commitFiles(dir, {}, 'fix: two')
    git(dir, ['tag', 'v1.4.1'])
    git(dir, ['push', '--tags', 'origin', 'HEAD'])
    expect(await versionOfMain()).toMatch(/^1\.5\.0-0\.dev\.1\+g/)
  })
})

describe('gitflow', () => {
  const page = 'docs/projects/gitflow.md'

  test('the workflow publishes a release candidate as a pre-release', async () => {
    const repo = await drawn(page, { until: 'fix: a crash' })
    const { calls } = await runWorkflow('Release with gitflow', repo, { ref: 'refs/heads/hotfix/1.3.1' })
    expect(calls).toEqual([githubRelease('v1.3.1-rc.0', '--latest=false --prerelease=true')])
  })

  test('merging main back gives the same tags', async () => {
    const history = blockOf(page, 'history')
    const text = history.text.replace(/(checkout develop\s+merge) "\S+"/g, '$1 main')
    expect(text).not.toBe(history.text)
    await replay(text, { settings: blockOf(page, 'settings').text })
  })

  test("a branch's name decides the number", async () => {
    await replayWith(page, [
      ...taggedByHand('v1.2.0'),
      'branch "release/2.0"',
      'commit id: "fix: one" tag: "v2.0.0-rc.0"',
      'checkout main',
      'branch "support/1.2"',
      'commit id: "fix: two" tag: "v1.2.1"'
    ])
  })
})

describe('a monorepo', () => {
  const [page, name] = ['docs/projects/monorepo.md', 'Release packages']
  const beforeRelease = () => drawn(page, { until: 'feat(api): search' })

  test('the commands print what is shown', async () => {
    const repo = await beforeRelease()
    for (const block of blocksOf(page, 'console')) await runCommands(block, repo)
  })

  test.each([
    ['api', 'api/v2.1.0'],
    ['web', 'web/v1.0.2']
  ])('package: %s creates %s alone', async (chosen, tag) => {
    const repo = await beforeRelease()
    await release(repo, 'main', { package: chosen })
    expect(tagsAt(repo, 'main')).toEqual([tag])
  })

  test('a rerun publishes a package that was tagged and then failed, and none that only had a chore', async () => {
    const repo = await beforeRelease()
    const tools = 'make() { [ "$3" != publish ]; }'
    await expect(runWorkflow(name, repo, { tools })).rejects.toThrow('publish')
    expect(tagsAt(repo, 'main')).toEqual(['api/v2.1.0'])
    expect((await runWorkflow(name, repo)).calls).toEqual([
      'make -C packages/api VERSION=2.1.0',
      'make -C packages/api publish VERSION=2.1.0',
      'make -C packages/web VERSION=1.0.2',
      'make -C packages/web publish VERSION=1.0.2'
    ])
    expect(tagsAt(repo, 'main')).toEqual(['api/v2.1.0', 'web/v1.0.2'])
  })

  test('a push with only a chore publishes nothing', async () => {
    const repo = await drawn(page, { until: 'chore(cli): tidy up' })
    expect((await runWorkflow(name, repo)).calls).toEqual([])
  })
})

describe('calendar versions', () => {
  const page = 'docs/projects/calendar.md'

  test("the workflow releases by the commit's date", async () => {
    const repo = await drawn(page, { until: 'Fix a crash (18 Mar)' })
    expect((await runWorkflow('Release by date', repo)).calls).toEqual([
      githubRelease('v2025.3.1', '--latest=true')
    ])
  })

  test('another pattern gives the day', async () => {
    await runCommands(blockOf(page, 'console'), await drawn(page))
  })

  test('a project can switch from SemVer, and only paths keep a commit from being released', async () => {
    const lines = [
      ...taggedByHand('v1.4.2'),
      '%% date: 2025-03-04',
      'commit id: "docs: a comment" tag: "v2025.3.0"',
      '%% touches: docs/guide.md',
      'commit id: "docs: a guide"'
    ]
    await replayWith(page, lines, `${blockOf(page, 'settings').text}paths: ':!docs'\n`)
  })
})

testThatEveryBlockRan('docs/start.md', 'docs/projects/')
