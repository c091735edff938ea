import { expect } from '@jest/globals'
import { tryGit } from './git.js'
import { milepost } from './product.js'

/** Holds the built command against the installed git. Ours runs first, since git may rewrite the index. */
export async function expectLikeGit(dir, args, { env, words = true, run = milepost } = {}) {
  const ours = await run(dir, args, env)
  const theirs = tryGit(dir, args, env)
  const comparable = ({ status, stdout, stderr }) => ({
    args,
    status,
    stdout,
    stderr: words ? stderr.slice(0, theirs.stderr.length) : ''
  })
  expect(comparable(ours)).toEqual(comparable(theirs))
  return ours.stdout.trimEnd()
}
