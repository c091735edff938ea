import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { isolatedEnv, runProcess } from '../../support/git.js'
import { COMMAND, NODE, runAction } from '../../support/product.js'
import { commitFiles, newFolder, workTree } from '../../support/scratch.js'

const dir = workTree()
commitFiles(dir, {}, `feat!: a\n\nBREAKING CHANGE: ${'word '.repeat(1000)}`)

/** Runs a line of shell in which `milepost` is the built command. */
function inShell(line) {
  const script = `milepost() { "${NODE}" "${COMMAND}" "$@"; }; ${line}`
  return runProcess('/bin/sh', ['-c', script], { cwd: dir, env: isolatedEnv })
}

test.each(['--output=notes', 'describe', 'tag', 'name-rev HEAD', '--help'])(
  'milepost %s fails with 128 on a full disk, and names it',
  async (words) => {
    expect(await inShell(`milepost ${words} >/dev/full`)).toMatchObject({
      status: 128,
      stderr: expect.stringMatching(/^fatal: cannot write to standard output: the disk is full/)
    })
  }
)

test('output of which only a part fits is an error', async () => {
  const line = `trap '' XFSZ; ulimit -f 1; milepost --output=notes >"${join(newFolder(), 'notes.md')}"`
  expect(await inShell(line)).toMatchObject({
    status: 128,
    stderr: expect.stringMatching(/^fatal: cannot write to standard output/)
  })
})

test('an explanation that cannot be written is an error', async () => {
  expect((await inShell('milepost --explain 2>/dev/full')).status).toBe(128)
})

test.each(['GITHUB_OUTPUT', 'GITHUB_ENV'])('the Action names a full disk under %s', async (variable) => {
  const { errors } = await runAction(dir, { export: 'APP_' }, { [variable]: '/dev/full' })
  expect(errors).toEqual([expect.stringContaining(`cannot write to ${variable}: the disk is full`)])
})
