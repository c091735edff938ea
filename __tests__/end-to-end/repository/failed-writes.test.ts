import { spawnSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { currentGitEnv, hasCurrentGit } from '../../support/current-git.js'
import { git, gitEnv, runProcess } from '../../support/git.js'
import { MERGED, startHosting } from '../../support/hosting.js'
import { ACTION, actionEnv, COMMAND, NODE } from '../../support/product.js'
import { newFolder, workTree, writeFiles } from '../../support/scratch.js'

const { host } = await startHosting()
// In a mount namespace of its own, a test can have a small disk without being root.
const canMount = spawnSync('unshare', ['-rm', 'mount', '-t', 'tmpfs', 'none', newFolder()]).status === 0
const withDisk = canMount ? test : test.skip
const withDiskAndCurrentGit = hasCurrentGit ? withDisk : test.skip

/** Fills the disk, but for some pages of 4 KiB. */
const fullBut = (pages) =>
  `head -c ${pages * 4096} /dev/zero > spare; cat /dev/zero > filler 2> /dev/null; rm spare`
const READ_ONLY = 'mount -o remount,ro,bind "$PWD"'

/** Runs Node on a copy of `dir` on a disk that `spoil` has prepared. `after` is what the git directory then holds. */
async function onDisk(dir, spoil, args, env = {}) {
  const [disk, result] = [newFolder(), newFolder()]
  const script = `mount -t tmpfs -o size=2m none "${disk}" && cp -a "${dir}/." "${disk}" && cd "${disk}" || exit 99
    mkdir temporary; ${spoil}
    TMPDIR="$PWD/temporary" GITHUB_WORKSPACE="$PWD" "$@"; status=$?
    cp -a .git temporary "${result}"; exit $status`
  const options = { env: { ...gitEnv, GIT_EDITOR: ':', ...env, PATH: process.env.PATH } }
  const run = await runProcess('unshare', ['-rm', 'bash', '-c', script, 'bash', NODE, ...args], options)
  expect(readdirSync(join(result, 'temporary'))).toEqual([])
  return { status: run.status, said: run.stdout + run.stderr, after: filesOf(result) }
}

function filesOf(dir) {
  const root = join(dir, '.git')
  const files = readdirSync(root, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile())
  const paths = files.map(({ parentPath, name }) => join(parentPath, name))
  return Object.fromEntries(paths.map((path) => [path.slice(root.length), readFileSync(path, 'latin1')]))
}

const base = workTree()
git(base, ['tag', '--create-reflog', 'logged', 'HEAD^'])
git(base, ['pack-refs', '--all'])
// The log ends just short of a page, so that the next entry fits only in part.
const entry = readFileSync(join(base, '.git/logs/refs/tags/logged'), 'utf8').trimEnd()
writeFiles(base, { '.git/logs/refs/tags/logged': `${entry.padEnd(4080, '.')}\n` })
/** As in git, a deletion that fails exits with 1. */
const statusOf = (args) => (args.includes('-d') ? 1 : 128)
const signing = ['-c', 'gpg.format=ssh', '-c', 'user.signingKey=key::ssh-ed25519 AAAA']

withDisk.each([
  ['a ref', 0, ['tag', '--create', 'new']],
  ['an object', 0, ['tag', '-m', 'text', 'new']],
  ['packed-refs', 0, ['tag', '-d', 'v1.0.0']],
  ['a new reflog', 1, ['tag', '--create-reflog', 'new']],
  ['the end of a reflog entry', 1, ['tag', '-f', 'logged']],
  ['the end of TAG_EDITMSG', 1, ['tag', '-e', '-m', 'x'.repeat(6000), 'new']],
  ['a temporary file', 0, [...signing, 'tag', '-s', '-m', 'text', 'new']]
])('a disk with no room for %s is called full, and no file changes', async (_, pages, args) => {
  const run = await onDisk(base, fullBut(pages), [COMMAND, ...args])
  expect(run).toEqual({
    status: statusOf(args),
    said: expect.stringContaining('the disk is full'),
    after: filesOf(base)
  })
})

withDisk.each(['--create new', '-m text new', '-d v1.0.0'])(
  'tag %s names a read-only file system',
  async (line) => {
    const run = await onDisk(base, READ_ONLY, [COMMAND, 'tag', ...line.split(' ')])
    expect(run).toMatchObject({
      status: statusOf(line.split(' ')),
      said: expect.stringContaining('the file system is read-only')
    })
  }
)

withDiskAndCurrentGit.each([1, 2])(
  'a reftable on a disk with %d free pages stays as it was',
  async (pages) => {
    const dir = workTree()
    git(dir, ['refs', 'migrate', '--ref-format=reftable'], { env: currentGitEnv })
    const run = await onDisk(dir, fullBut(pages), [COMMAND, 'tag', '--create', 'new'])
    expect(run).toEqual({
      status: 128,
      said: expect.stringContaining('the disk is full'),
      after: filesOf(dir)
    })
  }
)

withDisk.each([
  ['is read-only', READ_ONLY, 'the file system is read-only'],
  ...[0, 2, 3].map((pages) => [`has ${pages} free pages`, fullBut(pages), 'the disk is full'])
])(
  'checkout-refs on a disk that %s says so, and leaves no lock and no part of a pack',
  async (_, spoil, words) => {
    const dir = await host(MERGED).checkOut()
    const { status, said, after } = await onDisk(
      dir,
      spoil,
      [ACTION],
      actionEnv(dir, { 'checkout-refs': true }, {})
    )
    expect([status, said]).toEqual([1, expect.stringContaining(words)])
    const added = Object.keys(after).filter((path) => !(path in filesOf(dir)))
    expect(
      added.filter((path) => !(path.replace(/\.(pack|promisor)$/, '.idx') in after) || !/pack-/.test(path))
    ).toEqual([])
  }
)
