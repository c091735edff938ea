// Checkouts that look whole or current, and are not.
import { chmodSync, cpSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from '@jest/globals'
import { git, gitOnline, isolatedEnv, runProcess } from '../../support/git.js'
import { annotated, branch, HOUR, lightweight, line, START } from '../../support/history.js'
import { startHosting } from '../../support/hosting.js'
import { milepost, outputsOf, PROJECT, runAction } from '../../support/product.js'
import { testAsRoot } from '../../support/programs.js'
import { bareRepository, newFolder, scratchRoot, workTree, writeFiles } from '../../support/scratch.js'

const { server, host } = await startHosting()

describe('a depth beyond the end of history', () => {
  const repo = host({
    commits: [[], [0], [0]].map((parents, index) => [START + index * HOUR, parents]),
    refs: [branch('main', 1), annotated('v1.1.0', 0), annotated('v2.0.0', 1), annotated('v1.1.1', 2)]
  })
  const checkOut = () =>
    repo.checkOut('v1.1.1', {
      depth: 50,
      ref: 'refs/remotes/origin/x',
      refspecs: ['+refs/tags/v1.1.1:refs/tags/v1.1.1']
    })

  test('does not let a backport take latest', async () => {
    expect(
      await outputsOf(await checkOut(), {}, { ...repo.env, GITHUB_REF: 'refs/tags/v1.1.1' })
    ).toMatchObject({
      'docker-tags': '1.1.1\n1.1\n1',
      'previous-tag': 'v1.1.0'
    })
  })

  test('does not let a backport take latest on another CI system, or in a clone that skips tags', async () => {
    const dir = await checkOut()
    const aliases = async (env) => (await milepost(dir, ['--output=docker-tags'], env)).stdout
    expect(await aliases({ GITLAB_CI: 'true' })).toBe('1.1.1\n1.1\n1\n')
    git(dir, ['config', 'remote.origin.tagOpt', '--no-tags'])
    expect(await aliases({})).toBe('1.1.1\n1.1\n1\n')
  })
})

describe('a fork', () => {
  const history = (own, refs) => line([...Array(5).fill('shared'), ...own], refs)
  const upstream = host(
    history(['later', 'later'], [annotated('v3.4.0', 1), annotated('v3.5.0', 4), annotated('v3.6.0', 6)])
  )
  const inputs = { repo: upstream.name }

  test.each([1, 80])(
    "%d past upstream's tag has its history from the origin and its tags from repo",
    async (count) => {
      const fork = host(history(Array(count).fill('own')))
      const sha = fork.ids.at(-1)
      const outputs = { version: `3.5.1-0.dev.${count}+g${sha.slice(0, 7)}`, sha }
      const dir = await fork.checkOut()
      for (const more of [{}, { 'commit-ish': sha }, { 'checkout-refs': true }]) {
        expect(await runAction(dir, { ...inputs, ...more }, fork.env)).toMatchObject({
          outputs,
          warnings: []
        })
      }
      expect(git(dir, ['describe'])).toBe(`v3.5.0-${count}-g${sha.slice(0, 7)}`)
      git(dir, ['fsck', '--strict'], { env: { GIT_ALLOW_PROTOCOL: 'none' } })
      for (const revision of ['v3.6.0', 'main~1']) await gitOnline(dir, ['checkout', '--quiet', revision])
    }
  )

  test.each([true, false])(
    "that began before upstream's first tag is still its fork; protocol 2: %s",
    async (v2) => {
      const young = host(history(['later'], [annotated('v1.0.0', 5)]))
      const fork = host(history(['own']))
      const dir = await fork.checkOut()
      server.settings.v2 = v2
      expect(await outputsOf(dir, { repo: young.name }, fork.env)).toMatchObject({
        sha: fork.ids.at(-1),
        'version-distance': '6'
      })
    }
  )

  test('is not confused with a shallow checkout of an unrelated repository', async () => {
    const stranger = host(line(['x', 'y']))
    expect(await runAction(await stranger.checkOut(), inputs, stranger.env)).toMatchObject({
      outputs: { version: '3.6.0' },
      log: expect.stringContaining('The checkout is not used'),
      warnings: []
    })
  })

  test('with no tags and no repo gets a warning, which a new repository does not', async () => {
    const fork = host(history(['own']))
    const [dir, folder] = [await fork.checkOut(), newFolder()]
    const warningsWith = async (event) => {
      writeFiles(folder, { event })
      return (await runAction(dir, {}, { ...fork.env, GITHUB_EVENT_PATH: join(folder, 'event') })).warnings
    }
    expect(await warningsWith('{"repository":{"fork":true}}')).toEqual([
      expect.stringMatching(/fork.*`repo: /)
    ])
    for (const event of ['{"repository":{"fork":false}}', 'null', '{']) {
      expect(await warningsWith(event)).toEqual([])
    }
  })
})

test("the log says when the commit is not the run's, is the remote's HEAD, or there is no .git", async () => {
  const repo = host(line(3, [annotated('v1.0.0', 0)]))
  const logOf = async (dir, inputs = {}, sha = repo.ids[2]) =>
    (await runAction(dir, inputs, { ...repo.env, GITHUB_SHA: sha })).log
  const left = await repo.checkOut('main~1')
  expect(await logOf(left)).toMatch(
    /is the checkout's HEAD, and not this run's commit, GITHUB_SHA.*commit-ish/
  )
  expect(await logOf(left, { 'commit-ish': 'v1.0.0' })).toMatch(/commit-ish names, and not this run's/)
  expect(await logOf(newFolder(), {}, '')).toContain("taken from the remote's HEAD")
  const archive = newFolder()
  writeFiles(archive, { file: '' })
  expect(await logOf(archive)).toMatch(/no \.git.*container that has no git/)
  for (const log of [
    await logOf(await repo.checkOut()),
    await logOf(newFolder()),
    await logOf(left, { 'commit-ish': repo.ids[2] })
  ]) {
    expect(log).not.toMatch(/GITHUB_SHA|remote's HEAD|no \.git/)
  }
})

test.each([
  ['20190412', {}],
  ['2019.04.12', {}],
  ['v9.0.0', { tags: false }]
])('an old tag %s, with %j, does not take latest', async (old, inputs) => {
  const repo = host(line(30, [lightweight(old, 0), annotated('v1.0.0', 20), annotated('v1.1.0', 29)]))
  expect((await outputsOf(await repo.checkOut(), inputs))['docker-tags']).toBe('1.1.0\n1.1\n1\nlatest')
})

test('a project that went on to dates keeps latest there', async () => {
  const { dir } = bareRepository(line(2, [annotated('v1.1.0', 0), lightweight('2031.04.1', 1)]))
  expect((await outputsOf(dir, { 'commit-ish': 'v1.1.0' }))['docker-tags']).toBe('1.1.0\n1.1\n1')
})

test.each([
  [{ CI_COMMIT_TAG: 'v2.0.0-rc.1' }, '2.0.0-rc.1'],
  [{ BUILD_SOURCEBRANCH: 'refs/tags/v2.0.0-rc.1' }, '2.0.0-rc.1'],
  [{ CIRCLE_TAG: 'v2.0.0-rc.1' }, '2.0.0-rc.1'],
  [{ CODEBUILD_WEBHOOK_TRIGGER: 'tag/v2.0.0-rc.1' }, '2.0.0-rc.1'],
  [{ TAG_NAME: 'v2.0.0-rc.1', JENKINS_URL: 'x' }, '2.0.0-rc.1'],
  [{ TAG_NAME: 'v2.0.0-rc.1' }, '2.0.0'],
  [{ BUILD_SOURCEBRANCH: 'refs/heads/v2.0.0-rc.1' }, '2.0.0']
])('the triggering tag in %j', async (env, version) => {
  const { dir } = bareRepository(line(1, [annotated('v2.0.0-rc.1', 0), annotated('v2.0.0', 0)]))
  expect((await milepost(dir, [], env)).stdout).toBe(`${version}\n`)
})

test.each([/^\^.*\n/gm, /(?<=v1\.1\.0\n)\^.*\n/])(
  'packed-refs that claims to be peeled, and lacks %s',
  async (lost) => {
    const { dir } = bareRepository(line(3, [annotated('v1.0.0', 0), annotated('v1.1.0', 1)]), { pack: true })
    const [describe, path] = [git(dir, ['describe']), join(dir, 'packed-refs')]
    writeFileSync(path, readFileSync(path, 'utf8').replace(lost, ''))
    expect(await outputsOf(dir, { tags: false })).toMatchObject({ describe, 'version-tag': 'v1.1.0' })
  }
)

testAsRoot('a HOME that may not be read is skipped', async () => {
  const [dir, home, copy] = [workTree(), newFolder(), newFolder()]
  writeFiles(home, { '.gitconfig': '[core]\nabbrev = 12\n' })
  writeFiles(dir, { file: 'two\n' })
  cpSync(join(PROJECT, 'dist'), copy, { recursive: true })
  cpSync(process.execPath, join(copy, 'node'))
  for (const folder of [scratchRoot, dir, copy]) chmodSync(folder, 0o755)
  const env = { ...isolatedEnv, GIT_CONFIG_GLOBAL: undefined, HOME: home }
  const run = await runProcess(join(copy, 'node'), [join(copy, 'cli/index.js'), 'describe', '--dirty'], {
    cwd: dir,
    env,
    uid: 65534,
    gid: 65534
  })
  expect(run).toEqual({ status: 0, stdout: `${git(dir, ['describe', '--dirty'])}\n`, stderr: '' })
})
