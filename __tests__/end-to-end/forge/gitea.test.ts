// Releases on a real Gitea. It is slow to start, so all its tests are in this file and share one server.
import { request } from 'node:http'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals'
import { checkOut } from '../../support/checkout.js'
import { listen } from '../../support/git-server.js'
import { git, gitOnline } from '../../support/git.js'
import { GITEA, startGitea } from '../../support/gitea.js'
import { errorOf, milepost, outputsOf } from '../../support/product.js'
import { commitFiles, newFolder, writeFiles } from '../../support/scratch.js'
import { makeKey } from '../../support/ssh-keys.js'

const WORKFLOW = 'on: push\njobs:\n  release:\n    runs-on: ubuntu-latest\n    steps:\n      - run: echo\n'
const describeWithGitea = GITEA ? describe : describe.skip

describeWithGitea('on Gitea', () => {
  let gitea, key, app

  /** Pushes a repository that has `tags` on its first commit, and takes the job that the push starts. */
  async function publish(name, fields, tags, prepare) {
    const repo = await gitea.createRepository(name, fields)
    const runner = await gitea.createRunner(repo.fullName)
    const dir = newFolder()
    git(dir, ['init', '--quiet', '--template='])
    commitFiles(dir, { file: 'one' })
    for (const tag of tags) git(dir, ['tag', tag])
    commitFiles(dir, { '.gitea/workflows/release.yml': WORKFLOW }, 'fix: a typo (#1)')
    prepare?.(dir)
    await gitOnline(dir, ['push', '--quiet', repo.pushUrl, 'refs/heads/*', 'refs/tags/*'])
    let job = await runner.nextJob()
    while (job.env.GITHUB_REF !== 'refs/heads/main') job = await runner.nextJob()
    const folder = newFolder()
    writeFiles(folder, { event: JSON.stringify(job.event) })
    const env = { ...job.env, GITHUB_EVENT_PATH: join(folder, 'event') }
    return { ...repo, dir, env, token: job.token, sha: env.GITHUB_SHA }
  }

  /** The arguments of a step of the job. Each test has its own prefix, so that none sees the tags of another. */
  const step = (prefix, inputs, dir = newFolder()) => [dir, { token: app.token, prefix, ...inputs }, app.env]
  const create = { 'create-tag': true }

  async function fetchTag(name) {
    await gitOnline(app.dir, ['fetch', '--quiet', '--no-tags', app.pushUrl, 'tag', name])
    return git(app.dir, ['tag', '--list', '--format=%(objecttype) %(subject)', name])
  }

  beforeAll(async () => {
    gitea = await startGitea()
    key = makeKey('-t', 'ed25519')
    await gitea.addSigningKey(key.path)
    const tags = ['light', 'annotated', 'signed', 'race', 'protected'].map((prefix) => `${prefix}/v1.0.0`)
    app = await publish('app', { private: true }, tags, (dir) => {
      const signing = ['-c', 'gpg.format=ssh', '-c', `user.signingKey=${key.path}`]
      const env = { GIT_COMMITTER_EMAIL: gitea.user.email }
      git(dir, [...signing, 'commit', '--quiet', '--amend', '--no-edit', '-S'], { env })
      git(dir, ['tag', '-m', 'unsigned, on a signed commit', 'unsigned/v1.0.0'])
      git(dir, [...signing, 'tag', '-s', '-m', 'signed, on an unsigned commit', 'good/v1.0.0', 'HEAD~'])
    })
  })
  afterAll(() => gitea?.close())

  test('a private repository gets a lightweight tag from a checkout of depth 1', async () => {
    const dir = await checkOut(newFolder(), app.url, app.sha, { token: app.token })
    expect(await outputsOf(...step('light/', create, dir))).toMatchObject({
      version: '1.0.1',
      'tag-created': 'true'
    })
    expect(await fetchTag('light/v1.0.1')).toBe('commit fix: a typo (#1)')
  })

  test('a private repository gets an annotated tag with no checkout', async () => {
    await outputsOf(...step('annotated/', { ...create, 'tag-message': 'One' }))
    expect(await fetchTag('annotated/v1.0.1')).toBe('tag One')
  })

  test('git verifies a tag that milepost signed', async () => {
    await outputsOf(...step('signed/', { ...create, 'signing-key': key.text, tagger: 'A <a@example.com>' }))
    expect(await fetchTag('signed/v1.0.1')).toBe('tag signed/v1.0.1')
    git(app.dir, [...key.trust, 'verify-tag', 'signed/v1.0.1'])
  })

  test('of two racing runs, one makes the tag and both report it', async () => {
    const racer = (name) => outputsOf(...step('race/', { ...create, 'tag-message': name }))
    const runs = await Promise.all(['One', 'Two'].map(racer))
    expect(runs.map((run) => `${run.version} ${run['tag-created']}`).sort()).toEqual([
      '1.0.1 false',
      '1.0.1 true'
    ])
  })

  test('verify-tag asks for allowed-signers, and with them judges the tag and not its commit', async () => {
    const verify = { 'verify-tag': true }
    const allowed = { ...verify, 'allowed-signers': `ann ${key.publicText}` }
    expect(await errorOf(...step('unsigned/', verify))).toMatch(/needs allowed-signers on Gitea/)
    expect(await errorOf(...step('unsigned/', allowed))).toMatch(/is unsigned/)
    expect(await outputsOf(...step('good/', allowed))).toMatchObject({ 'version-tag': 'good/v1.0.0' })
  })

  test("the API's verdict is not believed under a subpath where nothing says that it is Gitea's", async () => {
    const id = git(app.dir, ['rev-parse', 'unsigned/v1.0.0'])
    const { verification } = await gitea.api('GET', `/repos/${app.fullName}/git/tags/${id}`)
    expect(verification.verified).toBe(true)

    const front = await listen((incoming, response) => {
      const path = incoming.url.replace(/^\/forge/, '').replace('/api/v3/', '/api/v1/')
      const { method, headers } = incoming
      const passOn = (reply) => reply.pipe(response.writeHead(reply.statusCode, reply.headers))
      incoming.pipe(request(gitea.url + path, { method, headers }, passOn))
    })
    const env = {
      GITHUB_SERVER_URL: `${front.url}/forge`,
      GITHUB_API_URL: `${front.url}/forge/api/v3`,
      GITHUB_TOKEN: gitea.tokens.read
    }
    const verify = (prefix) =>
      milepost(newFolder(), ['--verify-tag', `--repo=${app.fullName}`, `--prefix=${prefix}`], env)
    for (const run of await Promise.all(['unsigned/', 'good/'].map(verify)).finally(front.close)) {
      expect([run.stdout, run.stderr]).toEqual(['', expect.stringMatching(/needs allowed-signers on Gitea/)])
    }
  })

  test('a read-only token is told which scope it lacks', async () => {
    const error = await errorOf(...step('protected/', { ...create, token: gitea.tokens.read }))
    expect(error).toMatch(/HTTP 403.*`write:repository`/)
    expect(error).not.toMatch(/permissions:|no such repository/)
  })

  test("a protected tag gives Gitea's reason once, and the remedy works", async () => {
    const rule = { name_pattern: 'protected/*', whitelist_usernames: [gitea.user.name] }
    await gitea.api('POST', `/repos/${app.fullName}/tag_protections`, rule)
    expect(await errorOf(...step('protected/', create))).toMatch(
      /answered 'pre-receive hook declined: Tag protected\/v1.0.1 is protected'\. .*Settings > Tags/
    )
    await outputsOf(...step('protected/', { ...create, token: gitea.tokens.write }))
    expect(await fetchTag('protected/v1.0.1')).toMatch(/^commit/)
  })

  describe('with label rules', () => {
    const STYLES = ['fast-forward-only', 'merge', 'squash', 'rebase', 'rebase-merge', 'manually-merged']
    let repo, label
    const run = (inputs) => [
      newFolder(),
      {
        token: gitea.tokens.read,
        'commit-ish': 'main',
        bump: 'auto',
        'bump-rules': 'label:skip = none',
        ...inputs
      },
      repo.env
    ]
    const push = (...refs) => gitOnline(repo.dir, ['push', '--quiet', repo.pushUrl, ...refs])
    async function updateMain() {
      git(repo.dir, ['checkout', '--quiet', 'main'])
      await gitOnline(repo.dir, ['pull', '--quiet', '--ff-only', repo.pushUrl, 'main'])
    }

    beforeAll(async () => {
      repo = await publish('labelled', { private: true }, [])
      const settings = {
        has_pull_requests: true,
        allow_fast_forward_only_merge: true,
        allow_manual_merge: true
      }
      await gitea.api('PATCH', `/repos/${repo.fullName}`, settings)
      label = await gitea.api('POST', `/repos/${repo.fullName}/labels`, { name: 'Skip', color: '#000000' })
    })

    // A major would show that the label missed a commit, and no release that it reached the direct push.
    test.each(STYLES)('the style %s labels its commits, and not the one pushed before it', async (style) => {
      const { dir } = repo
      await updateMain()
      git(dir, ['tag', `${style}/v1.0.0`])
      commitFiles(dir, { [`${style}.direct`]: 'text' }, `fix: pushed before ${style}`)
      git(dir, ['checkout', '--quiet', '-b', style, style === 'fast-forward-only' ? 'main' : 'main~'])
      for (const part of ['one', 'two']) commitFiles(dir, { [style]: part }, `feat!: ${style} ${part}`)
      await push('main', style, `${style}/v1.0.0`)
      async function mergeByHand() {
        await updateMain()
        git(dir, ['cherry-pick', `main..${style}`])
        await push('main')
        return git(dir, ['rev-parse', 'HEAD'])
      }
      const fields = { head: style, title: `feat!: ${style}`, labels: [label.id] }
      await gitea.mergePull(
        repo.fullName,
        fields,
        style,
        style === 'manually-merged' ? mergeByHand : undefined
      )
      expect((await outputsOf(...run({ prefix: `${style}/` }))).bump).toBe('patch')
    })

    test('a repository whose pull requests are turned off fails, and gets no tag', async () => {
      await gitea.api('PATCH', `/repos/${repo.fullName}`, { has_pull_requests: false })
      const error = await errorOf(...run({ ...create, prefix: 'merge/', token: gitea.tokens.write }))
      expect(error).toMatch(/cannot read the labels.*pull requests turned on.*`read:repository`/)
      expect(await gitea.api('GET', `/repos/${repo.fullName}/tags`)).toHaveLength(STYLES.length)
    })
  })

  describe('in a public repository with a pull request for each merge style', () => {
    // The first column is the style. A rebase and a fast-forward keep no title, so there the commit has the type.
    const MERGES = [
      ['fast-forward-only', 'Forward', 'fix: forward', 'patch', 'forward'],
      ['merge', "feat: export 'all'", 'work', 'minor', "export 'all'"],
      ['squash', 'feat: squashed', 'work', 'minor', 'squashed'],
      ['rebase', 'Rebase', 'feat: rebased', 'minor', 'rebased'],
      ['rebase-merge', 'feat!: both', 'work', 'major', 'both']
    ]
    let site
    // Each merge cancels the job before it and so ends its token, so these runs have the owner's.
    const onMain = (inputs) => [
      newFolder(),
      { token: gitea.tokens.write, 'commit-ish': 'main', ...inputs },
      site.env
    ]

    beforeAll(async () => {
      site = await publish('site', {}, ['v1.0.0'], (dir) => {
        for (const [style, , message] of MERGES) {
          git(dir, ['checkout', '--quiet', '-b', style, 'main'])
          commitFiles(dir, { [style]: style }, message)
        }
      })
      await gitea.api('PATCH', `/repos/${site.fullName}`, {
        has_pull_requests: true,
        allow_fast_forward_only_merge: true
      })
    })

    test.each(MERGES)('the style %s, with the title %j, is read', async (style, title, _, bump, line) => {
      await gitea.mergePull(site.fullName, { head: style, title }, style)
      const outputs = await outputsOf(...onMain({ bump: 'auto', notes: true }))
      expect([outputs.bump, outputs.notes.split(`- ${line} (`).length - 1]).toEqual([bump, 1])
    })

    test("links and labels have the address for browsers, and Gitea has each link's page", async () => {
      const home = `${gitea.webUrl}/${site.fullName}`
      const since = await outputsOf(...onMain({ notes: true }))
      const first = await outputsOf(...onMain({ notes: true, prefix: 'new/' }))
      expect(since['docker-labels']).toContain(`image.source=${home}\n`)
      const links = [...`${since.notes}${first.notes}`.matchAll(/\]\((.*?)\)/g)].map(([, url]) => url)
      const byKind = new Map(links.map((url) => [url.replace(`${home}/`, '').split('/')[0], url]))
      expect([...byKind.keys()].sort()).toEqual(['commit', 'commits', 'compare', 'issues'])
      for (const url of byKind.values()) expect([url, (await fetch(url)).status]).toEqual([url, 200])
    })

    test('an archived repository is named as the cause', async () => {
      await gitea.api('PATCH', `/repos/${site.fullName}`, { archived: true })
      const error = await errorOf(...onMain(create))
      expect(error).toMatch(/This repo is archived.*Unarchive the repository/)
      expect(error).not.toMatch(/permissions:|no such repository/)
    })
  })
})
