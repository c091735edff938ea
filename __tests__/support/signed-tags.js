// Tag objects made by hand, and the verdicts of milepost and of the current git on them.
import { createHash } from 'node:crypto'
import { deflateSync } from 'node:zlib'
import { currentGitEnv } from './current-git.js'
import { gitEnv, runProcess } from './git.js'
import { milepostInProcess } from './in-process.js'
import { milepost } from './product.js'
import { writeFiles } from './scratch.js'

/** The command from its source, which is quick, unless another build is being tried. */
export const runCommand = process.env.MILEPOST_TEST_DIST ? milepost : milepostInProcess

/** Writes the object and its ref directly, because git would refuse to store many of these. */
export function storeTag(dir, name, text) {
  const object = Buffer.from(`tag ${Buffer.byteLength(text)}\0${text}`)
  const id = createHash('sha1').update(object).digest('hex')
  writeFiles(dir, {
    [`.git/objects/${id.slice(0, 2)}/${id.slice(2)}`]: deflateSync(object),
    [`.git/refs/tags/${name}`]: `${id}\n`
  })
}

/** Whether each of the two accepts the tag. Milepost's refusal must be a proper one. */
export async function verdicts(cwd, name, { flags = [], env = {} } = {}) {
  const args = [...flags, 'tag', '-v', name]
  const allEnv = { ...gitEnv, ...env, ...currentGitEnv }
  const [theirs, ours] = await Promise.all([
    runProcess('git', args, { cwd, env: allEnv }),
    runCommand(cwd, args, allEnv)
  ])
  if (/unexpected/.test(ours.stderr)) throw new Error(ours.stderr)
  return { git: theirs.status === 0, milepost: ours.status === 0 }
}
