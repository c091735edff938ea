import { execFileSync, spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll } from '@jest/globals'

/** A keyring of the test file's own. Its agent is ended after the file. */
export function newKeyring() {
  // The path of the agent's socket must be short.
  const home = mkdtempSync(join(tmpdir(), 'gpg-'))
  const env = { PATH: process.env.PATH, GNUPGHOME: home }
  // By default the agent spends seconds on protecting a key.
  writeFileSync(join(home, 'gpg-agent.conf'), 's2k-count 65536\n')
  // Without dirmngr, gpg cannot reach a key server.
  writeFileSync(join(home, 'gpg.conf'), 'disable-dirmngr\n')
  afterAll(() => {
    spawnSync('gpgconf', ['--kill', 'gpg-agent'], { env })
    rmSync(home, { recursive: true, force: true })
  })
  const gpg = (args, input) =>
    execFileSync('gpg', ['--batch', ...args], { env, input, encoding: 'utf8', stdio: 'pipe' })
  /** Returns the fingerprint. */
  const addKey = (person, { passphrase = '', expires = 'never', flags = [] } = {}) => {
    const quiet = ['--status-fd=1', '--pinentry-mode=loopback', '--passphrase', passphrase]
    const status = gpg([...quiet, ...flags, '--quick-generate-key', person, 'ed25519', 'sign', expires])
    return /KEY_CREATED \w (\w+)/.exec(status)[1]
  }
  return { home, env, gpg, addKey }
}
