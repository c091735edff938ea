import { chownSync, existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { createTag, deleteTags, verifyTags } from '../../../src/index.js'
import { git, gitEnv, tryGit } from '../../support/git.js'
import { milepostInProcess } from '../../support/in-process.js'
import { copyOf, workTree } from '../../support/scratch.js'

const original = workTree({ file: 'one\n', notes: '\n\n# note\ntitle \t\r\n\n\n; body\n\n' })
const ENV = { ...gitEnv, GIT_COMMITTER_DATE: '1700000000 +0530', GIT_EDITOR: 'echo typed >>' }
const NO_PERSON = { GIT_COMMITTER_NAME: undefined, GIT_COMMITTER_EMAIL: undefined }

function stateOf(dir) {
  const log = join(dir, '.git/logs/refs/tags/x')
  return {
    refs: git(dir, ['show-ref', '--tags']),
    log: existsSync(log) && readFileSync(log, 'utf8'),
    hasDraft: existsSync(join(dir, '.git/TAG_EDITMSG'))
  }
}

test.each([
  ['tag --create x HEAD~'],
  ['tag --create v1.0.0'],
  ['tag -f v1.0.0'],
  ['tag --create-reflog x'],
  ['tag --create-reflog -m a x v1.0.0'],
  ['tag --create-reflog -m a x HEAD:file', { GIT_REFLOG_ACTION: 'mine' }],
  ['-c core.logAllRefUpdates=always tag --create x HEAD^{tree}'],
  ['tag --message= -m a --message= -m b --cleanup=verbatim x'],
  ['tag -F notes x'],
  ['tag -F notes --cleanup=whitespace -e x'],
  ['-c core.commentChar=; tag -F notes x'],
  ['tag -a x'],
  ['tag -a --cleanup=verbatim x'],
  ['tag -af v1.0.0'],
  ['tag -a x', { GIT_EDITOR: ':' }],
  ['tag -a x', { GIT_EDITOR: 'false' }],
  ['tag -a x', { GIT_EDITOR: undefined, VISUAL: 'true' }],
  ['tag -a x', { GIT_EDITOR: undefined, TERM: 'xterm', VISUAL: 'echo v >', EDITOR: 'false' }],
  ['tag -m a x', { GIT_COMMITTER_NAME: ' "A <b> c", ', GIT_COMMITTER_EMAIL: '<a@b>' }],
  ['tag -m a x', { GIT_COMMITTER_NAME: '' }],
  ['tag -m a x', { GIT_COMMITTER_DATE: 'now' }],
  ['-c committer.name=C -c user.name=U tag -m a x', { ...NO_PERSON, EMAIL: 'e@f' }],
  ['-c tag.gpgSign=true tag --no-sign x'],
  ['-c tag.forceSignAnnotated=true tag -a -m a x'],
  ['-c gpg.format=ssh -c tag.forceSignAnnotated=true tag -m a x'],
  ['tag -m a a..b'],
  ['tag -m a -- -x'],
  ['tag -m a v1.0.0/x'],
  ['tag -m a x nowhere'],
  ['tag -m a x HEAD more'],
  ['tag -m a -F notes x'],
  ['tag -F absent x'],
  ['tag --cleanup=scissors x'],
  ['tag -a'],
  ['tag -l -f x'],
  ['tag -n -m a x'],
  ['tag -n-1 -m a x'],
  ['tag -d -l x'],
  ['tag -d --contains HEAD v1.0.0'],
  ['tag -d x'],
  ['tag -d v1.0.0 v1.0.0'],
  ['tag -v v1.0.0'],
  ['tag --create-reflog']
])('%s does what git does %#', async (line, extra = {}) => {
  const [ours, theirs] = [copyOf(original), copyOf(original)]
  const words = line.split(' ')
  const env = { ...ENV, ...extra }
  const { status, stdout } = tryGit(
    theirs,
    words.filter((word) => word !== '--create'),
    env
  )
  expect(await milepostInProcess(ours, words, env)).toMatchObject({ status, stdout })
  expect(stateOf(ours)).toEqual(stateOf(theirs))
})

test.each([
  ['tag x', 0],
  ['tag --create HEAD', 128],
  ['tag --create', 129],
  ['--repo=owner/name tag --create x', 129],
  ['--repo=owner/name tag -d v1.0.0', 129]
])('%s changes nothing', async (line, status) => {
  expect(await milepostInProcess(original, line.split(' '), ENV)).toMatchObject({ status, stdout: '' })
  expect(git(original, ['tag'])).toBe('v1.0.0')
})

test('the library creates, verifies and deletes', async () => {
  const at = { path: copyOf(original), env: ENV }
  const created = await createTag({ ...at, name: 'x', message: ['a', 'b'] })
  const [id, target] = git(at.path, ['rev-parse', 'x', 'HEAD']).split('\n')
  expect(created).toEqual({ name: 'x', id, target })
  expect(await verifyTags({ ...at, names: 'x' })).toMatchObject([{ name: 'x', isVerified: false }])
  expect(await deleteTags({ ...at, names: ['x', 'y'] })).toEqual([
    { name: 'x', was: id.slice(0, 7) },
    { name: 'y' }
  ])
})

test.each([
  [createTag, {}, 'a tag needs a name'],
  [createTag, { name: 'x', annotate: true }, 'no tag message?'],
  [createTag, { name: 'x', repo: 'a/b' }, "'repo' is not an option"],
  [deleteTags, {}, 'no tags are named'],
  [verifyTags, { names: 'x', force: true }, "'force' is not an option"]
])('the library refuses %p with %j', async (call, options, problem) => {
  await expect(call({ path: original, env: ENV, ...options })).rejects.toMatchObject({
    code: 'bad-input',
    problem
  })
})

// Only root can give a folder away.
const asRoot = process.getuid() === 0 ? test : test.skip
asRoot("the editor that another user's repository names is not run", async () => {
  const dir = copyOf(original)
  git(dir, ['config', 'core.editor', 'touch ran; echo typed >>'])
  chownSync(join(dir, '.git'), 12345, 12345)
  const env = { ...ENV, GIT_EDITOR: undefined }
  await expect(createTag({ path: dir, env, name: 'x', annotate: true, edit: true })).rejects.toThrow(
    'another user'
  )
  expect(existsSync(join(dir, 'ran'))).toBe(false)
})
