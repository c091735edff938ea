import { expect } from '@jest/globals'
import { git, tryGit } from '../../support/git.js'
import { newKeyring } from '../../support/gpg-keys.js'
import { annotated, line } from '../../support/history.js'
import { startHosting } from '../../support/hosting.js'
import { errorOf, outputsOf } from '../../support/product.js'
import { testWith } from '../../support/programs.js'
import { newFolder } from '../../support/scratch.js'

const token = 'ghs_releaser'
const { host } = await startHosting({ token })
const keyring = newKeyring()
const tagger = 'Bot <bot@example.com>'
const inputsWith = (key) => ({ token, 'create-tag': true, 'signing-key': key, tagger })
const envOf = (repo) => ({ ...repo.env, ...keyring.env, GITEA_ACTIONS: 'true' })
const test = testWith('gpg')

test('git verifies a tag that is signed with a key of the keyring', async () => {
  const repo = host(line(3, [annotated('v1.0.0', 0)]))
  const spaced = keyring.addKey(tagger).replace(/.{4}/g, '$& ')
  await outputsOf(newFolder(), inputsWith(spaced), envOf(repo))
  expect(tryGit(repo.dir, ['verify-tag', 'v1.0.1'], keyring.env).status).toBe(0)
})

test.each([
  ['no usable secret key for signing-key', () => 'ab12'.repeat(10), {}],
  ['signing-key wants a passphrase', () => keyring.addKey('Locked', { passphrase: 'words' }), {}],
  ['cannot run gpg: it is not on PATH', () => 'ab12'.repeat(4), { PATH: '' }]
])('%s, also with nothing to release', async (problem, keyOf, env) => {
  const repo = host(line(1, [annotated('v1.0.0', 0)]))
  const key = keyOf()
  const error = await errorOf(newFolder(), inputsWith(key), { ...envOf(repo), ...env })
  expect(error).toContain(problem)
  expect(error).not.toContain(key)
  expect(git(repo.dir, ['tag'])).toBe('v1.0.0')
})
