// The Action and the command on Windows' node.exe, under Wine. .ci/run sets both up.
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { closeSync, openSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals'
import { serveApi } from '../support/api-server.js'
import { git, isolatedEnv } from '../support/git.js'
import { MERGED, startHosting } from '../support/hosting.js'
import { ACTION, actionEnv, COMMAND, readOutputs } from '../support/product.js'
import { newFolder, workTree, writeFiles } from '../support/scratch.js'

const NODE_EXE = process.env.MILEPOST_TEST_NODE_EXE
// The `wine` script drops variables with a hyphen in their names.
const WINE = '/usr/lib/wine/wine64'
const token = 'ghs_windows'
const { root, host } = await startHosting({ token })
const api = await serveApi(root, { token })
afterAll(api.close)

const wineEnv = {
  WINEPREFIX: newFolder(),
  WINEDEBUG: '-all',
  WINEDLLOVERRIDES: 'mscoree=;mshtml=;winedbg.exe=d',
  LC_ALL: 'C.UTF-8'
}
const onWindows = (path) => `Z:${path.replaceAll('/', '\\')}`

/** Node cannot write to a pipe under Wine. */
async function runNode(cwd, args, env) {
  const path = join(newFolder(), 'log')
  const file = openSync(path, 'w')
  const settings = { ...isolatedEnv, ...env, GIT_CONFIG_GLOBAL: undefined, ...wineEnv }
  const [status] = await once(
    spawn(WINE, [NODE_EXE, ...args], { cwd, env: settings, stdio: ['ignore', file, file] }),
    'close'
  )
  closeSync(file)
  return { status, log: readFileSync(path, 'utf8') }
}

;(NODE_EXE ? describe : describe.skip)('on Windows', () => {
  const wine = (...args) => execFileSync(WINE, args, { env: wineEnv, stdio: 'ignore' })
  beforeAll(() => {
    wine('wineboot', '-i')
    wine('winecfg', '-v', 'win10')
  })
  afterAll(() => execFileSync('wineserver', ['-w'], { env: { ...wineEnv, PATH: process.env.PATH } }))

  test('the Action fetches, checks the work tree, tags and stores the refs', async () => {
    const repo = host(MERGED)
    const [dir, folder] = [await repo.checkOut(), newFolder()]
    writeFiles(folder, { output: '' })
    const inputs = { token, dirty: true, paths: '.\\d0', 'create-tag': true, 'checkout-refs': true }
    const env = { ...repo.env, GITHUB_API_URL: api.url, GITHUB_OUTPUT: onWindows(join(folder, 'output')) }
    expect(await runNode(dir, [onWindows(ACTION)], actionEnv(onWindows(dir), inputs, env))).toEqual({
      status: 0,
      log: expect.stringContaining('Stored 4 tags')
    })
    expect(readOutputs(readFileSync(join(folder, 'output'), 'utf8').replaceAll('\r\n', '\n'))).toMatchObject({
      version: '1.1.1',
      dirty: 'false',
      'tag-created': 'true'
    })
    expect(git(dir, ['describe', '--tags', 'HEAD~1'])).toBe(repo.describe('main~1'))
    git(dir, ['fsck', '--strict'])
  })

  test("the command finds autocrlf in a Git that is on PATH or in the user's programs", async () => {
    const dir = newFolder()
    git(dir, ['-c', 'core.autocrlf=true', 'clone', '--quiet', workTree(), '.'])
    // Written again, the file can only be judged by its content.
    writeFiles(dir, { file: 'one\r\n' })
    const clean = { status: 0, log: `${git(dir, ['describe'])}\n` }
    const describeWith = (env) =>
      runNode(dir, [onWindows(COMMAND), 'describe', '--dirty'], { GIT_CONFIG_NOSYSTEM: '', ...env })
    const gitconfig = '[core]\nautocrlf = true\n'
    expect((await describeWith({})).log).toContain('-dirty')

    const portable = newFolder()
    writeFiles(portable, { 'etc/gitconfig': gitconfig, 'cmd/git.exe': '' })
    expect(await describeWith({ WINEPATH: onWindows(join(portable, 'cmd')) })).toEqual(clean)

    const { log: local } = await runNode(dir, ['-p', 'process.env.LOCALAPPDATA'], {})
    writeFiles(join(wineEnv.WINEPREFIX, 'drive_c', local.trim().slice(2).replaceAll('\\', '/')), {
      'Programs/Git/etc/gitconfig': gitconfig
    })
    expect(await describeWith({})).toEqual(clean)
  })
})
