import { resolve } from 'node:path'
import { hasCode, MilepostError } from '../../errors/milepost-error.js'
import { quote } from '../../text/printable.js'
import { expandPath } from '../repository/config-path.js'
import { readTextIfPresent } from '../repository/files.js'
import { readSigningKey, type SigningKey } from './read-key.js'
import { runProgram, type Surroundings, withTemporaryFile } from './run-program.js'
import type { Signer } from './signer.js'
import { sshSignature } from './ssh-signature.js'

export function sshSigner(key: SigningKey): Signer {
  return (payload) => Promise.resolve(sshSignature(key, payload))
}

/** For a key as git's config names it: a file, or a public key whose secret an agent holds. */
export function namedSshSigner(key: string, keyName: string, surroundings: Surroundings): Signer {
  const path = resolve(surroundings.cwd, expandPath(key, surroundings.env) ?? key)
  const text = readTextIfPresent(path)
  if (key.startsWith('key::') || (key.startsWith('ssh-') && text === undefined)) {
    return (payload) =>
      withTemporaryFile(key.replace(/^key::/, ''), (file) => signByProgram(file, payload, surroundings))
  }
  if (text === undefined) {
    const remedy = 'Give the path of an SSH key, or `key::` and a public key that ssh-agent holds.'
    throw new MilepostError('bad-input', `${keyName} names no file`, remedy)
  }
  const own = path.endsWith('.pub') ? keyBeside(path, text) : keyIn(text)
  return own ? sshSigner(own) : (payload) => signByProgram(path, payload, surroundings)
}

function keyBeside(path: string, publicText: string): SigningKey | undefined {
  const key = keyIn(readTextIfPresent(path.slice(0, -'.pub'.length)) ?? '')
  return key && publicText.split(/\s+/).includes(key.publicKey.toString('base64')) ? key : undefined
}

/** Undefined for a key that only ssh-keygen can use: one with a passphrase, in an agent or on a hardware token. */
function keyIn(text: string): SigningKey | undefined {
  try {
    return readSigningKey(text)
  } catch (error) {
    if (hasCode(error, 'bad-input')) return undefined
    throw error
  }
}

async function signByProgram(file: string, payload: Buffer, surroundings: Surroundings): Promise<string> {
  const args = ['-Y', 'sign', '-n', 'git', '-f', file]
  const { isSuccess, stdout, stderr } = await runProgram('ssh-keygen', args, payload, surroundings)
  if (isSuccess && stdout.startsWith('-----BEGIN SSH SIGNATURE-----')) return stdout
  throw new MilepostError(
    'bad-input',
    `ssh-keygen failed to sign the data: it said ${quote(stderr.trim().split('\n').at(-1) ?? '')}`,
    'Add the key to ssh-agent with `ssh-add`, or use a private key that has no passphrase.'
  )
}
