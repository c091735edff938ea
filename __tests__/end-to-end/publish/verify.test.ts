import { afterAll, expect, test } from '@jest/globals'
import { serveApi } from '../../support/api-server.js'
import { git } from '../../support/git.js'
import { annotated, line } from '../../support/history.js'
import { startHosting } from '../../support/hosting.js'
import { milepostInProcess } from '../../support/in-process.js'
import { errorOf, outputsOf } from '../../support/product.js'
import { newFolder } from '../../support/scratch.js'
import { makeKey } from '../../support/ssh-keys.js'

const token = 'ghs_verifier'
const { root, host } = await startHosting({ token })
const api = await serveApi(root, { token, verification: { verified: true, reason: 'valid' } })
afterAll(api.close)

const key = makeKey('-t', 'ed25519')
const signers = `ann@example.com ${key.publicText}`
const message = 'signed\n-----BEGIN PGP SIGNATURE-----\nx\n-----END PGP SIGNATURE-----'
const repo = host(line(4, [annotated('plain/v1.0.0', 1), annotated('gpg/v1.0.0', 1, { message })]))
for (const name of ['api/v2.0.0', 'web/v2.0.0']) {
  git(repo.dir, ['-c', 'gpg.format=ssh', 'tag', '-u', key.path, '-m', name, name, repo.ids[1]])
}
git(repo.dir, ['update-ref', 'refs/tags/web/v3.0.0', 'refs/tags/web/v2.0.0'])
const RENAMED = /'web\/v3.0.0' points to a tag object that was made for 'web\/v2.0.0'/
const local = { token, 'verify-tag': true, 'allowed-signers': signers }

test.each([
  [['--prefix=api/'], signers, 0, /^/],
  [['--prefix=api/'], `bob ${makeKey('-t', 'ed25519').publicText}`, 1, /is not an allowed signer/],
  [['--prefix=api/'], '.github/allowed_signers', 1, /line 1 is not a principal followed by a public key/],
  [['--prefix=web/'], signers, 1, RENAMED],
  [['--packages=api/', '--packages=web/'], signers, 1, RENAMED],
  [['--prefix=plain/'], signers, 1, /is unsigned/],
  [['--prefix=gpg/'], signers, 1, /has a GPG signature/]
])('the command with %j, case %#', async (flags, allowed, failures, expected) => {
  const run = await milepostInProcess(repo.dir, ['--verify-tag', `--allowed-signers=${allowed}`, ...flags])
  expect(run.stderr).toMatch(expected)
  expect(Math.sign(run.status)).toBe(failures)
})

test('allowed-signers without verify-tag is an error', async () => {
  expect((await milepostInProcess(repo.dir, [`--allowed-signers=${signers}`])).stderr).toMatch(
    /verify-tag is off/
  )
})

test('the Action fetches the tag object, and asks no API', async () => {
  const env = { ...repo.env, GITHUB_API_URL: api.url }
  for (const [dir, from] of [
    [await repo.checkOut(), {}],
    [newFolder(), { repo: repo.url }]
  ]) {
    expect(await outputsOf(dir, { ...local, ...from, prefix: 'api/' }, env)).toMatchObject({
      'version-tag': 'api/v2.0.0'
    })
  }
  expect(api.calls).toEqual([])
})

test("GitHub's signature check does not cover another name, and nothing is released on it", async () => {
  const inputs = { token, 'verify-tag': true, 'create-tag': true, prefix: 'web/' }
  expect(await errorOf(await repo.checkOut(), inputs, { ...repo.env, GITHUB_API_URL: api.url })).toMatch(
    RENAMED
  )
  expect(api.calls.map(({ method }) => method)).toEqual(['GET'])
})
