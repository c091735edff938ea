import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { parse } from 'yaml'
import { git, gitEnv, runProcess } from '../../support/git.js'
import { annotated, lightweight, line } from '../../support/history.js'
import { startHosting } from '../../support/hosting.js'
import { COMMAND, errorOf, milepost, NODE, onTerminal, PROJECT } from '../../support/product.js'
import { testWith } from '../../support/programs.js'
import { newFolder, workTree } from '../../support/scratch.js'

const { root, server, host } = await startHosting()
const dir = workTree()
const read = (name) => readFileSync(join(PROJECT, name), 'utf8')

test("--version is the package's, and needs no repository", async () => {
  expect(await milepost(newFolder(), ['--version'])).toEqual({
    status: 0,
    stdout: `milepost ${JSON.parse(read('package.json')).version}\n`,
    stderr: ''
  })
})

test('a flag that came later takes no abbreviation from an earlier one', async () => {
  expect((await milepost(dir, ['--ver'])).stderr).toContain('verify-tag needs a repository')
  expect((await milepost(dir, ['--bu=major', '--m=v*', '--l', '--exp', '--o=next-tag'])).stdout).toBe(
    'v2.0.0\n'
  )
})

test('help lists the commands and every output', async () => {
  const { status, stdout } = await milepost(newFolder(), ['help'])
  expect([status, stdout]).toEqual([0, (await milepost(dir, ['--help'])).stdout])
  expect(stdout).toContain('or: milepost describe')
  for (const name of Object.keys(parse(read('action.yml')).outputs)) expect(stdout).toContain(`\n  ${name} `)
})

test.each(['version', 'describe', 'tag'])('the examples of `help %s` run', async (name) => {
  const repo = host(line([['a', 'packages/api/a'], 'b'], [annotated('v1.0.0', 1)]))
  const checkout = await repo.checkOut()
  const examples = [...(await milepost(dir, ['help', name])).stdout.matchAll(/^ {2}milepost (.*?) +#/gm)]
  expect(examples.length).toBeGreaterThan(2)
  const env = { ...repo.env, GIT_COMMITTER_NAME: 'Dev', GIT_COMMITTER_EMAIL: 'dev@example.com' }
  for (const [, text] of examples) {
    const words = text
      .replaceAll("'", '')
      .replace('abc1234', repo.ids[0])
      .replace('owner/name', repo.name)
      .split(' ')
    expect([text, (await milepost(checkout, words.filter(Boolean), env)).status]).toEqual([text, 0])
  }
})

test.each([
  [['descibe'], 128, 'milepost describe'],
  [['desc', '--tags', 'HEAD'], 129, 'milepost describe'],
  [['-C', '.', 'tags', '--sort=refname'], 129, 'milepost tag'],
  [['help', 'verison'], 129, 'version'],
  [['--prefx=a'], 129, '--prefix'],
  [['-explain'], 129, '--explain'],
  [['describe', '--frist-parent'], 129, '--first-parent'],
  [['--output=pep404'], 128, 'pep440']
])('%j gets a suggestion', async (words, status, meant) => {
  expect(await milepost(dir, words)).toEqual({
    status,
    stdout: '',
    stderr: expect.stringContaining(`hint: Did you mean '${meant}'?`)
  })
})

test('nothing is suggested for a word that is like none', async () => {
  for (const word of ['nonesuch', '--nonesuch', 'v9']) {
    expect((await milepost(dir, [word])).stderr).not.toContain('Did you mean')
  }
})

test.each(['descibe', 'help'])('a revision named %s wins', async (name) => {
  const tree = workTree()
  git(tree, ['branch', name, 'v1.0.0'])
  expect(await milepost(tree, [name])).toEqual({ status: 0, stdout: '1.0.0\n', stderr: '' })
})

test('--format that is not printed gets a hint', async () => {
  const run = (...more) => milepost(dir, ['v1.0.0', '--format=app-{slug}', ...more])
  expect(await run()).toEqual({
    status: 0,
    stdout: '1.0.0\n',
    stderr: expect.stringMatching(/^hint: .*--output=formatted/)
  })
  for (const flag of ['--output=formatted', '--json']) expect((await run(flag)).stderr).toBe('')
})

testWith('script')('`tag NAME` says on a terminal how to make the tag', async () => {
  expect(await onTerminal(dir, ['tag', 'v1.2.4'])).toMatch(
    /^hint: No tag fits 'v1.2.4'. A name alone lists: `milepost tag --create NAME`/
  )
  expect(await onTerminal(dir, ['tag', 'v1.0.0'])).toBe('v1.0.0\r\n')
  expect(await milepost(dir, ['tag', 'v1.2.4'])).toEqual({ status: 0, stdout: '', stderr: '' })
})

testWith('script')('a terminal shows a silent server and a retry, and clears the line', async () => {
  const checkout = await host(line(2, [annotated('v1.0.0', 0)])).checkOut()
  let isFirst = true
  server.settings.before = (_, response) => {
    if (!isFirst) return false
    isFirst = false
    return setTimeout(() => response.writeHead(503).end(), 3000)
  }
  const shown = await onTerminal(checkout, ['--output=tag'])
  expect(shown).toMatch(/Waiting for 127\.0\.0\.1:\d+, silent for \d s.*Trying again in [\d.]+ s: .*503/s)
  expect(shown.endsWith('\r\x1b[Kv1.0.0\r\n')).toBe(true)
})

test('an empty repository is called that, here or on a server', async () => {
  const empty = newFolder()
  git(empty, ['init', '--quiet'])
  for (const words of [[], ['describe'], ['describe', '--always']]) {
    expect(await milepost(empty, words)).toMatchObject({
      status: 128,
      stderr: expect.stringContaining('The repository is empty')
    })
  }
  git(root, ['init', '--quiet', '--bare', 'owner/empty.git'])
  for (const v2 of [true, false]) {
    server.settings.v2 = v2
    expect(await errorOf(newFolder(), { repo: `${server.url}/owner/empty` })).toContain(
      'The repository is empty'
    )
  }
  const unborn = workTree()
  git(unborn, ['checkout', '--quiet', '--orphan', 'new'])
  expect((await milepost(unborn, [])).stderr).toContain('HEAD is on a branch that has no commit yet')
})

test('a long listing reaches a slow reader whole, and one that leaves early ends it quietly', async () => {
  const names = Array.from({ length: 2000 }, (_, index) => `${'x'.repeat(100)}${1000 + index}`)
  const many = host(
    line(
      1,
      names.map((name) => lightweight(name, 0))
    )
  )
  const piped = (reader) =>
    runProcess('sh', ['-c', `"$0" "$1" tag | ${reader}`, NODE, COMMAND], { cwd: many.dir, env: gitEnv })
  expect(await piped('(sleep 0.5; cat)')).toEqual({ status: 0, stdout: `${names.join('\n')}\n`, stderr: '' })
  expect(await piped('head -1')).toEqual({ status: 0, stdout: `${names[0]}\n`, stderr: '' })
})
