// What `milepost init` learns from the history of a real clone.
import { expect, test } from '@jest/globals'
import { readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { serveGit } from '../../support/git-server.js'
import { git, gitOnline } from '../../support/git.js'
import { graphOf, lightweight, line } from '../../support/history.js'
import { milepost } from '../../support/product.js'
import { bareRepository, fingerprint, newFolder, scratchRoot, writeFiles } from '../../support/scratch.js'

const TITLES = ['feat: a', 'feat: b', 'fix: c', 'feat: d', 'fix: e', 'docs: f']
const TAGS = ['v0.1.0', 'v0.1.1', 'v0.1.2', 'v0.1.3', 'v0.2.0']
const EARLY = line(
  TITLES,
  TAGS.map((name, commit) => lightweight(name, commit))
)

function cloneOf(history) {
  const dir = newFolder()
  git(dir, ['clone', '--quiet', bareRepository(history).dir, '.'])
  return dir
}

test('init writes the rule that explains the releases, and --check gives the same report and changes nothing', async () => {
  const dir = cloneOf(EARLY)
  const report =
    'These settings give 3 of your last 4 releases.\nv0.2.0 had only fixes, so they would have given v0.1.4.\n'
  expect(await milepost(dir, ['init'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(report),
    stderr: ''
  })
  expect(readFileSync(join(dir, '.milepost.yml'), 'utf8')).toContain(
    "and without it 1.\nbump-rules: ['feat = patch in 0.x']"
  )
  const before = fingerprint(dir)
  expect(await milepost(dir, ['init', '--check'])).toMatchObject({ status: 0, stdout: report, stderr: '' })
  expect(fingerprint(dir)).toEqual(before)
})

test('the settings that init writes end the warning about releases on side branches', async () => {
  const dir = cloneOf(graphOf([[]], [[0], 'v1.0.0'], [[0]], [[2], 'v1.0.1'], [[2]], [[4], 'v1.0.2'], [[4]]))
  expect((await milepost(dir, ['version'])).stderr).toContain('--base=highest')
  await milepost(dir, ['init'])
  expect(await milepost(dir, ['version', '--output=next-tag'])).toMatchObject({
    stdout: 'v1.0.3\n',
    stderr: ''
  })
})

test('a full clone asks its remote nothing, even with rules for labels, and a shallow one fetches the same answer', async () => {
  const server = await serveGit(scratchRoot)
  try {
    const env = { GITHUB_SERVER_URL: server.url, GITHUB_API_URL: server.url }
    const url = `${server.url}/${basename(bareRepository(EARLY).dir)}`
    const [full, shallow] = [newFolder(), newFolder()]
    await gitOnline(full, ['clone', '--quiet', url, '.'])
    await gitOnline(shallow, ['clone', '--quiet', '--depth=1', url, '.'])
    const fetched = await milepost(shallow, ['init', '--dry-run'], env)
    server.takeTraffic()
    expect((await milepost(full, ['init', '--dry-run'], env)).stdout).toBe(fetched.stdout)
    writeFiles(full, { '.milepost.yml': "bump: auto\nbump-rules: ['label:big = major']\n" })
    expect((await milepost(full, ['init', '--check'], env)).stdout).toContain(
      'The rules for labels were left out'
    )
    expect(server.takeTraffic().requests).toEqual([])
  } finally {
    await server.close()
  }
})
