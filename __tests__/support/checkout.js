import { mkdirSync } from 'node:fs'
import { git, gitOnline } from './git.js'

/** Does what actions/checkout does: by default one commit, no tags, and the branch main on it. */
export async function checkOut(dir, url, sha, options = {}) {
  const {
    depth = 1,
    ref = 'refs/remotes/origin/main',
    flags = [],
    refspecs = [],
    hash = 'sha1',
    token,
    prepare
  } = options
  mkdirSync(dir, { recursive: true })
  git(dir, ['init', '--quiet', '--template=', `--object-format=${hash}`])
  git(dir, ['remote', 'add', 'origin', url])
  if (token) {
    const header = `AUTHORIZATION: basic ${Buffer.from(`x-access-token:${token}`).toString('base64')}`
    git(dir, ['config', `http.${new URL(url).origin}/.extraheader`, header])
  }
  const limit = depth ? [`--depth=${depth}`] : []
  await gitOnline(dir, [
    'fetch',
    '--quiet',
    '--no-tags',
    '--prune',
    ...limit,
    ...flags,
    'origin',
    ...refspecs,
    `+${sha}:${ref}`
  ])
  prepare?.(dir)
  const branch = /^refs\/remotes\/origin\/(.*)/.exec(ref)?.[1]
  await gitOnline(dir, ['checkout', '--quiet', '--force', ...(branch ? ['-B', branch] : []), ref])
  return dir
}
