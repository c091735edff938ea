// Random sequences of commands, run by us on one repository and by git on a copy of it.
import { appendFileSync, existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { git, tryGit } from '../../support/git.js'
import { random, START } from '../../support/history.js'
import { milepostInProcess } from '../../support/in-process.js'
import { copyOf, newFolder, workTree, writeFiles } from '../../support/scratch.js'

const STEPS = Number(process.env.MILEPOST_TEST_STEPS ?? 40)
const NAMES = ['a', 'a/b', 'a/b/c', 'b', 'b', 'c/d', 'v1.0.0', 'v2', 'v2', 'größe']
const BAD_NAMES = ['x..y', 'x.lock', 'x y', 'x/', '.x', 'x@{1}']
const TARGETS = ['HEAD', 'HEAD^', 'main', 'HEAD^{tree}', 'HEAD:file', 'v1.0.0', 'b', 'v2^{}', 'absent']
const MESSAGES = ['one', '', ' two  \n\n\n# three\nfour\t\n\n', '#', 'fünf\r\nsix', '\n\nseven\n']
const MODES = ['verbatim', 'whitespace', 'strip']

/** The next command, as git takes it and as we do. */
function nextCommand(next, messageFiles) {
  const pick = (list) => list[Math.floor(next() * list.length)]
  const maybe = (chance, ...words) => (next() < chance ? words : [])
  const name = () => pick(next() < 0.07 ? BAD_NAMES : NAMES)
  const kind = next()
  if (kind < 0.25) {
    const words = ['-d', name(), ...maybe(0.6, name()), ...maybe(0.3, name())]
    return { theirs: words, ours: words }
  }
  const flags = [...maybe(0.5, '-f'), ...maybe(0.25, '--create-reflog')]
  const operands = [name(), ...maybe(0.6, pick(TARGETS))]
  if (kind < 0.5) return { theirs: [...flags, ...operands], ours: [...flags, '--create', ...operands] }
  const message =
    next() < 0.3 ? ['-F', pick(messageFiles)] : ['-m', pick(MESSAGES), ...maybe(0.4, '-m', pick(MESSAGES))]
  const words = [
    ...flags,
    ...maybe(0.5, '-a'),
    ...message,
    ...maybe(0.4, `--cleanup=${pick(MODES)}`),
    ...operands
  ]
  return { theirs: words, ours: words }
}

/** The refs and reflogs as they are stored, and the names of the objects. */
function stored(gitDir) {
  const filesIn = (folder) =>
    (existsSync(join(gitDir, folder)) ? readdirSync(join(gitDir, folder), { recursive: true }) : [])
      .map((path) => join(folder, path))
      .filter((path) => statSync(join(gitDir, path)).isFile())
  const top = readdirSync(gitDir).filter((name) => name.startsWith('packed-refs.'))
  // Some versions of git leave a packed-refs with no entries after a deletion.
  const packedPath = join(gitDir, 'packed-refs')
  const packed = existsSync(packedPath) ? readFileSync(packedPath, 'utf8').replace(/^#.*\n/, '') : ''
  const paths = [...top, ...filesIn('refs'), ...filesIn('logs/refs/tags')]
  return {
    ...Object.fromEntries(paths.map((path) => [path, readFileSync(join(gitDir, path), 'utf8')])),
    packed,
    objects: filesIn('objects').sort()
  }
}

function inPlace(dir) {
  return dir
}

function inLinkedWorktree(dir) {
  const linked = join(newFolder(), 'linked')
  git(dir, ['worktree', 'add', '--quiet', '--detach', linked])
  return linked
}

function asBare(dir) {
  appendFileSync(join(dir, '.git/config'), '[core]\nbare=true\nlogAllRefUpdates=always\n')
  return join(dir, '.git')
}

test.each([
  ['a SHA-1 repository', 'sha1', inPlace],
  ['a SHA-256 repository', 'sha256', inPlace],
  ['a linked worktree', 'sha1', inLinkedWorktree],
  ['a bare repository that logs every ref', 'sha1', asBare]
])('we and git do the same to %s', async (seed, hash, enter) => {
  const next = random(seed)
  const messages = newFolder()
  writeFiles(messages, { ...MESSAGES })
  const messageFiles = MESSAGES.map((_, index) => join(messages, String(index)))
  const original = workTree(undefined, [`--object-format=${hash}`])
  const [ours, theirs] = [copyOf(original), original].map((dir) => ({
    cwd: enter(dir),
    gitDir: join(dir, '.git')
  }))

  for (let step = 0; step < STEPS; step++) {
    if (next() < 0.1) for (const { cwd } of [ours, theirs]) git(cwd, ['pack-refs', '--all'])
    const command = nextCommand(next, messageFiles)
    const env = {
      GIT_COMMITTER_NAME: 'Zoë Dev',
      GIT_COMMITTER_EMAIL: 'zoe@example.com',
      GIT_COMMITTER_DATE: `${START + step} ${step % 2 ? '+0530' : '-0800'}`
    }
    const outcome = ({ status, stdout }, { gitDir }) => ({
      step,
      command: command.ours,
      status,
      stdout,
      ...stored(gitDir)
    })
    const expected = outcome(tryGit(theirs.cwd, ['tag', ...command.theirs], env), theirs)
    expect(outcome(await milepostInProcess(ours.cwd, ['tag', ...command.ours], env), ours)).toEqual(expected)
  }
  expect(tryGit(ours.cwd, ['fsck', '--strict', '--no-dangling'])).toEqual({
    status: 0,
    stdout: '',
    stderr: ''
  })
})
