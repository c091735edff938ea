import { createHash } from 'node:crypto'
import {
  cpSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync
} from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { afterAll } from '@jest/globals'
import { git } from './git.js'
import { buildHistory, HOUR, START } from './history.js'

/** Each test file has its own, which is removed after it. */
export const scratchRoot = realpathSync(mkdtempSync(join(tmpdir(), 'milepost-test-')))
afterAll(() => rmSync(scratchRoot, { recursive: true, force: true }))

export const newFolder = () => mkdtempSync(join(scratchRoot, 'f'))

export function bareRepository(history, options) {
  const dir = newFolder()
  return { dir, ids: buildHistory(history, dir, options) }
}

export function writeFiles(dir, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, path)), { recursive: true })
    writeFileSync(join(dir, path), content)
  }
}

let clock = START + 1000 * HOUR

/** Each call is a minute later than the last. */
export function gitLater(dir, args) {
  const date = `${(clock += 60)} +0000`
  return git(dir, args, { env: { GIT_AUTHOR_DATE: date, GIT_COMMITTER_DATE: date } })
}

export function commitFiles(dir, files = {}, message = 'change') {
  writeFiles(dir, files)
  git(dir, ['add', '--all'])
  gitLater(dir, ['commit', '--quiet', '--allow-empty', '-m', message])
  return git(dir, ['rev-parse', 'HEAD'])
}

/** A work tree with the annotated tag v1.0.0, and one commit after it. */
export function workTree(files = { file: 'one\n', 'sub/inner': 'two\n' }, initFlags = []) {
  const dir = newFolder()
  git(dir, ['init', '--quiet', '--template=', ...initFlags])
  commitFiles(dir, files)
  gitLater(dir, ['tag', '-a', '-m', 'first', 'v1.0.0'])
  commitFiles(dir, { later: 'three\n' })
  return dir
}

/** A copy costs no process. Git sees other inodes in it, so it is not for tests of the index's stat data. */
export function copyOf(dir) {
  const copy = newFolder()
  cpSync(dir, copy, { recursive: true, verbatimSymlinks: true })
  return copy
}

/** Every file's content and time, to show that not a byte has changed. */
export function fingerprint(dir) {
  return readdirSync(dir, { recursive: true })
    .sort()
    .map((path) => {
      const stats = lstatSync(join(dir, path))
      return `${path} ${stats.mtimeMs} ${
        stats.isFile()
          ? createHash('sha1')
              .update(readFileSync(join(dir, path)))
              .digest('hex')
          : ''
      }`
    })
}
