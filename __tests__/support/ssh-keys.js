import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { newFolder, writeFiles } from './scratch.js'

/** A new key from ssh-keygen, and git's setting that trusts it. */
export function makeKey(...flags) {
  const folder = newFolder()
  const path = join(folder, 'key')
  execFileSync('ssh-keygen', ['-q', '-N', '', '-C', 'test', '-f', path, ...flags])
  const publicText = readFileSync(`${path}.pub`, 'utf8')
  writeFiles(folder, { signers: `* ${publicText}` })
  const trust = ['-c', `gpg.ssh.allowedSignersFile=${join(folder, 'signers')}`]
  return { path, text: readFileSync(path, 'utf8'), publicText, trust }
}
