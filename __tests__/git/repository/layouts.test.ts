import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { expectLikeGit } from '../../support/compare.js'
import { git, gitLines, isolatedEnv, runProcess } from '../../support/git.js'
import { annotated, branch, line, START } from '../../support/history.js'
import { MERGED } from '../../support/hosting.js'
import { packEntry, writePackFile } from '../../support/packs.js'
import { COMMAND, milepost, NODE } from '../../support/product.js'
import { bareRepository, commitFiles, newFolder, workTree, writeFiles } from '../../support/scratch.js'

async function expectAllLikeGit(dir) {
  const commits = gitLines(dir, ['rev-list', '--all'])
  await expectLikeGit(dir, ['describe', '--tags', '--always', ...commits])
  // Git 2.39 would choose between this tag and others by an older rule.
  await expectLikeGit(dir, ['describe', '--contains', '--always', '--exclude=nightly', ...commits])
}
const packsOf = (dir) =>
  readdirSync(join(dir, 'objects/pack'))
    .filter((name) => name.endsWith('.idx'))
    .map((name) => join(dir, 'objects/pack', name))

test('a subfolder, the git directory itself, -C, and the flags and variables that name both', async () => {
  const dir = workTree()
  writeFiles(dir, { file: 'edited\n' })
  const elsewhere = newFolder()
  expect(await expectLikeGit(join(dir, 'sub'), ['describe', '--dirty'])).toMatch(/^v1.0.0-1-g\w+-dirty$/)
  await expectLikeGit(join(dir, '.git/refs'), ['describe'])
  await expectLikeGit(elsewhere, ['-C', dir, '-C', 'sub', 'describe', '--dirty'])
  await expectLikeGit(elsewhere, [`--git-dir=${dir}/.git`, '--work-tree', dir, 'describe', '--dirty=+'])
  await expectLikeGit(dir, ['--git-dir', '.git', 'describe', '--dirty'])
  await expectLikeGit(elsewhere, ['describe', '--dirty'], {
    env: { GIT_DIR: `${dir}/.git`, GIT_WORK_TREE: dir }
  })
  await expectLikeGit(elsewhere, ['--git-dir=absent', 'describe'])
  await expectLikeGit(join(dir, 'sub'), ['describe'], { env: { GIT_CEILING_DIRECTORIES: dir } })
})

test('a linked worktree has its own HEAD, index and refs, also when the main one is bare', async () => {
  const linked = join(newFolder(), 'linked')
  const { dir } = bareRepository(MERGED)
  git(dir, ['worktree', 'add', '--detach', linked, 'topic'])
  git(linked, ['update-ref', 'refs/worktree/mine', 'HEAD~1'])
  expect(await expectLikeGit(linked, ['describe', '--dirty'])).toBe(git(dir, ['describe', 'topic']))
  expect(await expectLikeGit(linked, ['describe', '--all', 'HEAD~1'])).toBe('worktree/mine')
  await expectLikeGit(dir, ['describe', '--all', 'topic~1'])
})

test('a gitfile, and a submodule', async () => {
  const dir = workTree(undefined, [`--separate-git-dir=${join(newFolder(), 'git')}`])
  const inner = workTree()
  git(inner, ['tag', '-a', '-m', 'inner', 'inner-tag'])
  git(dir, ['submodule', 'add', inner, 'module'])
  commitFiles(dir)
  await expectLikeGit(dir, ['describe', '--dirty'])
  expect(await expectLikeGit(join(dir, 'module/sub'), ['describe', '--dirty'])).toBe('inner-tag')
})

test('alternates of alternates', async () => {
  const [second, third] = [newFolder(), newFolder()]
  git(second, ['clone', '--bare', '--shared', bareRepository(MERGED, { pack: true }).dir, '.'])
  git(third, ['clone', '--shared', second, '.'])
  await expectAllLikeGit(third)
})

test.each(['blob:none', 'tree:0'])('a partial clone with %s', async (filter) => {
  const { dir } = bareRepository(MERGED)
  git(dir, ['config', 'uploadpack.allowFilter', 'true'])
  const clone = newFolder()
  git(clone, ['clone', `--filter=${filter}`, `file://${dir}`, '.'])
  await expectLikeGit(clone, ['describe', '--dirty'])
  await expectAllLikeGit(clone)
})

test('replace refs and grafts change history, also over a commit-graph, unless they are switched off', async () => {
  const { dir, ids } = bareRepository(MERGED, { pack: true })
  git(dir, ['commit-graph', 'write', '--reachable'])
  git(dir, ['replace', '--graft', ids[7], ids[1]])
  expect(await expectLikeGit(dir, ['describe'])).toMatch(/^v1.0.0-2-/)
  expect(await expectLikeGit(dir, ['describe'], { env: { GIT_NO_REPLACE_OBJECTS: '1' } })).toMatch(
    /^v1.1.0-5-/
  )
  git(dir, ['config', 'core.useReplaceRefs', 'false'])
  expect(await expectLikeGit(dir, ['describe'])).toMatch(/^v1.1.0-5-/)
  writeFiles(dir, { 'info/grafts': `${ids[8]} ${ids[3]}\n` })
  expect(await expectLikeGit(dir, ['describe'], { words: false })).toMatch(/^v1.1.0-1-/)
})

test.each(['sha1', 'sha256'])(
  '%s: a chain of commit-graphs with an octopus, and newer commits that it lacks',
  async (hash) => {
    const commits = [
      ...MERGED.commits,
      [START + 90_000, [8, 9, 5, 1]],
      [START + 91_000, [10]],
      [START + 92_000, [11]]
    ]
    const { dir, ids } = bareRepository(
      { commits, refs: [branch('main', 12), ...MERGED.refs.slice(1), annotated('v2', 11)] },
      { hash }
    )
    await expectAllLikeGit(dir)
    for (const tip of [3, 7, 11]) {
      git(dir, ['commit-graph', 'write', '--split=no-merge', '--stdin-commits'], { input: ids[tip] })
    }
    expect(
      readFileSync(join(dir, 'objects/info/commit-graphs/commit-graph-chain'), 'utf8').split('\n')
    ).toHaveLength(4)
    await expectAllLikeGit(dir)
    git(dir, ['gc', '--quiet'])
    await expectAllLikeGit(dir)
  }
)

test('with a commit-graph, --contains sees past a clock that was far behind', async () => {
  const history = line(4, [annotated('v1', 3)])
  history.commits[2][0] = START - 1_000_000
  const { dir, ids } = bareRepository(history)
  expect(await expectLikeGit(dir, ['describe', '--contains', ids[1]])).toBe('')
  git(dir, ['commit-graph', 'write', '--reachable'])
  expect(await expectLikeGit(dir, ['describe', '--contains', ids[1]])).toBe('v1~2')
})

test('SHA-256 with a work tree', async () => {
  const dir = workTree(undefined, ['--object-format=sha256'])
  await expectLikeGit(dir, ['describe', '--dirty', '--abbrev=64'])
  await expectLikeGit(dir, ['describe', 'HEAD:file'])
})

test('more packs than are kept open, with a multi-pack index', async () => {
  const { dir, ids } = bareRepository(line(100, [annotated('v1', 0)]), { pack: true })
  const [whole] = packsOf(dir)
  for (const id of [...ids, git(dir, ['rev-parse', 'v1'])]) {
    git(dir, ['pack-objects', '-q', 'objects/pack/pack'], { input: `${id}\n` })
  }
  for (const ending of ['.idx', '.pack']) rmSync(whole.replace('.idx', ending))
  git(dir, ['multi-pack-index', 'write'])
  expect(await expectLikeGit(dir, ['describe'])).toMatch(/^v1-99-/)
})

test.each([
  ['deltas by offset', []],
  ['deltas by id', ['-c', 'repack.useDeltaBaseOffset=false']],
  ['an index of version 1', ['-c', 'pack.indexVersion=1']],
  ['no compression', ['-c', 'pack.compression=0']]
])('a pack with %s', async (_, config) => {
  const messages = Array.from(
    { length: 40 },
    (_, index) => `${'a long and much repeated message '.repeat(40)}${index}`
  )
  const { dir } = bareRepository(line(messages, [annotated('v1', 2), annotated('v2', 30)]))
  git(dir, [...config, 'repack', '-adFq'])
  expect(git(dir, ['verify-pack', '-v', ...packsOf(dir)])).toMatch(/^\w+ commit .* \w{40}$/m)
  await expectAllLikeGit(dir)
})

test('objects beyond 4 GiB of a pack, in the memory of a small one', async () => {
  const { dir, ids } = bareRepository(line(20, [annotated('v1', 0)]), { pack: true })
  const expected = git(dir, ['describe'])
  const entryOf = (id, type) => ({
    id,
    bytes: packEntry(type, git(dir, ['cat-file', type, id], { encoding: 'buffer' }))
  })
  const entries = [...ids.map((id) => entryOf(id, 'commit')), entryOf(git(dir, ['rev-parse', 'v1']), 'tag')]
  rmSync(join(dir, 'objects/pack'), { recursive: true })
  writePackFile(dir, entries, 5 * 2 ** 30)
  const probe = 'data:text/javascript,process.on("exit",()=>console.error(process.memoryUsage.rss()))'
  const { stdout, stderr } = await runProcess(NODE, ['--import', probe, COMMAND, 'describe'], {
    cwd: dir,
    env: isolatedEnv
  })
  expect(stdout.trim()).toBe(expected)
  expect(Number(stderr)).toBeLessThan(150e6)
})

test('loose refs over packed ones, symbolic refs, and packed refs that do not say what they peel to', async () => {
  const { dir, ids } = bareRepository(MERGED, { pack: true })
  git(dir, ['update-ref', 'refs/tags/nightly', ids[7]])
  git(dir, ['symbolic-ref', 'refs/tags/alias', 'refs/heads/topic'])
  await expectAllLikeGit(dir)
  writeFileSync(
    join(dir, 'packed-refs'),
    readFileSync(join(dir, 'packed-refs'), 'utf8').replace(/^[#^].*\n/gm, '')
  )
  expect(await expectLikeGit(dir, ['describe'])).toMatch(/^v1.1.0-/)
})

test.each([
  [
    '[core]\nrepositoryformatversion = 1\n[extensions]\nteleport = true',
    /unknown repository extension found: 'teleport'/
  ],
  [
    '[core]\nrepositoryformatversion = 1\n[extensions]\nrefStorage = cloud',
    /'cloud' of extensions.refStorage/
  ],
  [
    '[core]\nrepositoryformatversion = 1\n[extensions]\nobjectFormat = md5',
    /'md5' of extensions.objectFormat/
  ],
  ['[core]\nrepositoryformatversion = 2', /format version '2'/]
])('an unknown format is refused by name: %j', async (config, message) => {
  const { dir } = bareRepository(MERGED)
  writeFiles(dir, { config })
  expect(await milepost(dir, ['describe'])).toMatchObject({
    status: 128,
    stderr: expect.stringMatching(message)
  })
})
