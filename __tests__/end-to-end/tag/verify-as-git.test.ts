import { execFileSync } from 'node:child_process'
import { chmodSync, symlinkSync } from 'node:fs'
import { userInfo } from 'node:os'
import { basename, dirname, join, relative } from 'node:path'
import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { testWithCurrentGit } from '../../support/current-git.js'
import { git } from '../../support/git.js'
import { copyOf, newFolder, workTree, writeFiles } from '../../support/scratch.js'
import { runCommand, storeTag, verdicts } from '../../support/signed-tags.js'
import { makeKey } from '../../support/ssh-keys.js'

const [key, other] = [makeKey('-t', 'ed25519'), makeKey('-t', 'ecdsa')]
const [keyType, keyText] = key.publicText.split(' ')
const REVOCATION = 'gpg.ssh.revocationFile'
const home = newFolder()
const dir = workTree()
const revoked = join(home, 'revoked')
const revoking = join(home, 'revoking')
const section = (name, line) => `[${name}]\n${line}\n`
const includeIf = (condition) => section(`includeIf "${condition}"`, `path = ${revoking}`)
writeFiles(home, {
  revoked: key.publicText,
  others: other.publicText,
  revoking: section('gpg "ssh"', `revocationFile = ${revoked}`),
  harmless: section('user', 'name = Ann'),
  'deep/er/config': section('include', 'path = ../beside'),
  'deep/beside': section('include', 'path = ~/revoking'),
  'deep/lost': key.publicText
})
writeFiles(dirname(dir), { 'by-place': includeIf(`gitdir:./${basename(dir)}/`) })
for (const [name, target] of Object.entries({
  link: dir,
  broken: 'nowhere',
  shortcut: 'deep/er',
  dotfile: join(dirname(dir), 'by-place')
})) {
  symlinkSync(target, join(home, name))
}
git(dir, ['config', ...key.trust[1].split('=')])
git(dir, ['config', 'remote.origin.url', 'http://127.0.0.1:9/owner/name'])

const head = `object ${git(dir, ['rev-parse', 'HEAD'])}\ntype commit\ntag v2.0.0\n`
const TAGGER = 'tagger Dev <dev@example.com> 1700000000 +0000\n'
const signatures = new Map()
function signed(headers = TAGGER) {
  const input = `${head}${headers}\nMessage\n`
  if (!signatures.has(input)) {
    const args = ['-q', '-Y', 'sign', '-n', 'git', '-f', key.path]
    signatures.set(input, execFileSync('ssh-keygen', args, { input, encoding: 'utf8', stdio: 'pipe' }))
  }
  return input + signatures.get(input)
}
storeTag(dir, 'v2.0.0', signed())

let files = 0
function fileWith(text) {
  writeFiles(home, { [++files]: text })
  return join(home, String(files))
}
const given = (...settings) => ({ flags: settings.flatMap((setting) => ['-c', setting]) })
const global = (text) => ({ env: { GIT_CONFIG_GLOBAL: fileWith(text) } })
const parameters = (text) => ({ env: { GIT_CONFIG_PARAMETERS: text } })
const counted = (name, value) => ({
  env: { GIT_CONFIG_COUNT: '1', GIT_CONFIG_KEY_0: name, GIT_CONFIG_VALUE_0: value }
})
const listing = (text) => given(`${REVOCATION}=${fileWith(text)}`)
const allowing = (text) => given(`gpg.ssh.allowedSignersFile=${fileWith(text)}`)
const judge = (name, { cwd = dir, flags, env }) => verdicts(cwd, name, { flags, env: { HOME: home, ...env } })
const { username, homedir } = userInfo()

const REFUSING = Object.entries({
  'an optional revocation file': given(`${REVOCATION}=:(optional)${revoked}`),
  'an optional revocation file in the home folder': given(`${REVOCATION}=:(optional)~/revoked`),
  "a revocation file under a user's name": given(`${REVOCATION}=~${username}/${relative(homedir, revoked)}`),
  'a revocation file under %(prefix)': given(`${REVOCATION}=%(prefix)/${revoked}`),
  'a revocation file above a link': given(`${REVOCATION}=${home}/shortcut/../lost`),
  'a revocation file beside a start outside the work tree': {
    cwd: home,
    flags: [`--git-dir=${dir}/.git`, `--work-tree=${dir}`, '-c', `${REVOCATION}=revoked`]
  },
  'a revocation file that is a folder': given(`${REVOCATION}=${home}`),
  'a revocation file that is a broken link': given(`${REVOCATION}=~/broken`),
  'a revocation file of an unknown user': given(`${REVOCATION}=~no-such-user/revoked`),
  'a revocation file with no value': global(section('gpg "ssh"', 'revocationFile')),
  'a revocation file whose key ends at a NUL': global(
    section('gpg "ssh.revocationfile\0"', `x = ${revoked}`)
  ),
  'a revoked key that is cut short': listing(`${keyType} ${keyText.slice(0, -4)}\n`),
  'a revocation list with a line of Unicode space': listing('\u00a0\n'),
  'an include from -c': given(`include.path=${revoking}`),
  'an include from GIT_CONFIG_COUNT': counted('include.path', '~/revoking'),
  'an include from GIT_CONFIG_PARAMETERS': parameters(`'Include.Path'='${revoking}'`),
  'a relative include from -c': given('include.path=harmless'),
  'an include of a folder': global(section('include', `path = ${home}`)),
  'an include above a linked folder': { env: { GIT_CONFIG_GLOBAL: join(home, 'shortcut/config') } },
  'a revocation in GIT_CONFIG_PARAMETERS': parameters(`'a.b'='it'\\''s' 'a.c'= '${REVOCATION}'='${revoked}'`),
  'a revocation in the older GIT_CONFIG_PARAMETERS': parameters(`'${REVOCATION}=${revoked}'`),
  'a damaged GIT_CONFIG_PARAMETERS': parameters(`${REVOCATION}=${revoked}`),
  'a GIT_CONFIG_COUNT that is no number': { env: { GIT_CONFIG_COUNT: 'many' } },
  'a GIT_CONFIG_COUNT that is too high': { env: { GIT_CONFIG_COUNT: '9' } },
  'includeIf worktree': global(includeIf(`worktree:${dir}`)),
  'includeIf worktree/i': global(includeIf(`worktree/i:${basename(dir).toUpperCase()}`)),
  'includeIf worktree from -c': given(`includeIf.worktree:${dirname(dir)}/.path=${revoking}`),
  'includeIf gitdir by the link that the shell came through': {
    env: { ...global(includeIf('gitdir:~/link/')).env, PWD: join(home, 'link') }
  },
  'includeIf gitdir beside a linked config file': { env: { GIT_CONFIG_GLOBAL: join(home, 'dotfile') } },
  'includeIf hasconfig from -c': given(`includeIf.hasconfig:remote.*.url:http://**.path=${revoking}`),
  'a bad gpg.format that a good one overrides': given('gpg.format=other', 'gpg.format=ssh'),
  'a bad gpg.minTrustLevel that a good one overrides': given(
    'gpg.minTrustLevel=x',
    'gpg.minTrustLevel=never'
  ),
  'Unicode space between settings': global('\u2028[user]\n'),
  'Unicode space before an allowed key': allowing(`* \u00a0${key.publicText}`),
  'Unicode space after an allowed key': allowing(`* ${keyType} ${keyText}\u2028\n`),
  'a quote inside a principal': allowing(`a"b"c ${key.publicText}`)
})

const ACCEPTING = Object.entries({
  'no further setting': {},
  'an optional revocation file that is missing': given(`${REVOCATION}=:(optional)~/absent`),
  'an optional file that is missing and overrides a revocation': given(
    `${REVOCATION}=${revoked}`,
    `${REVOCATION}=:(optional)~/absent`
  ),
  'an optional list of allowed signers': given(key.trust[1].replace('=', '=:(optional)')),
  'a quoted principal and CRLF': allowing(`"a b" ${keyType} ${keyText}\r\n`),
  'a list that revokes another key': given(`${REVOCATION}=~/others`),
  'an include that is missing': given('include.path=~/absent'),
  'an optional include, which git takes for a file name': global(
    section('include', `path = :(optional)${revoking}`)
  ),
  'includeIf worktree for what is below it': global(includeIf(`worktree:${dir}/`)),
  'includeIf worktree by a link': global(includeIf('worktree:~/link')),
  'includeIf hasconfig with a slash at its end': global(
    includeIf('hasconfig:remote.*.url:http://127.0.0.1:9/')
  ),
  '-c, which outranks GIT_CONFIG_PARAMETERS': {
    ...parameters(`'${REVOCATION}'='${revoked}'`),
    ...given(`${REVOCATION}=~/it's absent!`)
  }
})

testWithCurrentGit.each(REFUSING)('git and milepost refuse a signed tag, given %s', async (_, setup) => {
  expect(await judge('v2.0.0', setup)).toEqual({ git: false, milepost: false })
})

testWithCurrentGit.each(ACCEPTING)('git and milepost accept a signed tag, given %s', async (_, setup) => {
  expect(await judge('v2.0.0', setup)).toEqual({ git: true, milepost: true })
})

test.each([
  ['includeIf.tomorrow:x.path=/absent', "the includeIf condition 'tomorrow:x' is unknown"],
  ['include.path=%(prefix)/etc/more', "the path '%(prefix)/etc/more' cannot be expanded"],
  ['includeIf.gitdir:~no-such-user/.path=/absent', "the path '~no-such-user' cannot be expanded"],
  [`${REVOCATION}=%(prefix)/etc/revoked`, 'cannot be expanded']
])('%s stops verifying, and no other command', async (setting, problem) => {
  const run = await runCommand(dir, ['-c', setting, 'tag', '-v', 'v2.0.0'])
  expect([run.status, run.stderr]).toEqual([128, expect.stringContaining(problem)])
  expect((await runCommand(dir, ['-c', setting, 'describe'])).stdout).toBe('v2.0.0\n')
})

test('the system config is the one beside the git on PATH', async () => {
  const root = newFolder()
  writeFiles(root, { 'bin/git': '', 'etc/gitconfig': section('include', `path = ${revoking}`) })
  chmodSync(join(root, 'bin/git'), 0o755)
  const env = { PATH: join(root, 'bin'), GIT_CONFIG_NOSYSTEM: '' }
  expect((await runCommand(dir, ['tag', '-v', 'v2.0.0'], env)).stderr).toContain('is revoked')
})

test('a header that is not signed hides the date neither from tag -v nor from verify-tag', async () => {
  const copy = copyOf(dir)
  storeTag(copy, 'v2.0.0', signed().replace('tagger', 'gpgsig-sha256 x\ntagger'))
  for (const [option, isAccepted] of [
    ['valid-after', false],
    ['valid-before', true]
  ]) {
    const signers = `* ${option}="20240101" ${key.publicText}`
    const byTag = await runCommand(copy, [
      ...allowing(signers).flags,
      'tag',
      '-v',
      '--format=%(taggerdate:unix)',
      'v2.0.0'
    ])
    const byInput = await runCommand(copy, ['--verify-tag', `--allowed-signers=${signers}`])
    expect([byTag.stdout, byInput.status === 0]).toEqual([isAccepted ? '1700000000\n' : '', isAccepted])
  }
})

testWithCurrentGit('whenever milepost accepts a changed tag under changed config, git does', async () => {
  const rarely = (usual, ...others) =>
    fc.oneof(
      { weight: 2, arbitrary: fc.constant(usual) },
      { weight: 1, arbitrary: fc.constantFrom(...others) }
    )
  const headers = rarely(
    TAGGER,
    '',
    `note x\n${TAGGER}`,
    `${TAGGER}gpgsigx a\n b\n`,
    `note \0\n${TAGGER}`,
    TAGGER + TAGGER.replace('17', '16'),
    ...[' +0000', ' 1700000000', '<', '>'].map((part) => TAGGER.replace(part, '')),
    ...['0', '999999999999', '\u00a01700000000'].map((date) => TAGGER.replace('1700000000', date))
  )
  const addedLine = fc.oneof(
    {
      weight: 3,
      arbitrary: fc.tuple(
        fc.integer({ min: 0, max: 4 }),
        fc.constantFrom('gpgsig-sha256 x\n', 'gpgsig x\n y\n')
      )
    },
    fc.tuple(
      fc.nat(14),
      fc.constantFrom('\n', ' ', '\r', '\u2028', '\u00a0', 'x\n', TAGGER, '-----BEGIN SSH SIGNATURE-----\n')
    )
  )
  const options = rarely('', 'valid-after="20240101" ', 'valid-before="20240101" ', 'namespaces="file" ')
  const setups = fc.array(
    fc.oneof(
      ...[ACCEPTING, ACCEPTING, REFUSING].map((table) => fc.constantFrom(...table.map(([, setup]) => setup)))
    ),
    { maxLength: 2 }
  )
  const counts = { accepted: 0, changedAndAccepted: 0, refused: 0 }
  await fc.assert(
    fc.asyncProperty(
      headers,
      fc.array(addedLine, { maxLength: 2 }),
      options,
      setups,
      async (own, added, option, chosen) => {
        const lines = signed(own).split(/(?<=\n)/)
        for (const [at, line] of added) lines.splice(at, 0, line)
        storeTag(dir, 'changed', lines.join(''))
        const all = [allowing(`* ${option}${key.publicText}`), ...chosen.filter(({ cwd }) => !cwd)]
        const verdict = await judge('changed', {
          flags: all.flatMap(({ flags = [] }) => flags),
          env: Object.assign({}, ...all.map(({ env }) => env))
        })
        counts[verdict.milepost ? 'accepted' : 'refused']++
        if (verdict.milepost && added.length > 0) counts.changedAndAccepted++
        expect(verdict).not.toEqual({ git: false, milepost: true })
      }
    ),
    { seed: 30, numRuns: 200 }
  )
  expect(Math.min(...Object.values(counts))).toBeGreaterThan(10)
})
