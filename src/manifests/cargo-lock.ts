import { posix } from 'node:path'
import { messageOf } from '../errors/milepost-error.js'
import { valueAt } from '../text/collections.js'
import { decodeFile } from '../text/decode-file.js'
import { quote, quoteSome, shorten } from '../text/printable.js'
import { parseVersion, type Version } from '../version/tags/version.js'
import { isSameVersion } from './formats.js'
import type { Mismatch, ReadFile } from './manifest-file.js'
import { parseManifest } from './parse-manifest.js'

/** Checks the lock's entry for the package in the folder of `path`. In a workspace, the lock is the one at its root. */
export async function cargoLockMismatch(
  path: string,
  read: ReadFile,
  version: Version
): Promise<Mismatch | undefined> {
  const folder = posix.dirname(path)
  const manifest = await readToml(posix.join(folder, 'Cargo.toml'), read)
  if (!manifest) throw new Error('has no Cargo.toml in its folder to say which package is meant')
  const lockPath = posix.join(await workspaceRoot(folder, manifest, read), 'Cargo.lock')
  const lock = await readToml(lockPath, read, withoutDownloaded)
  if (!lock) {
    throw new Error(
      lockPath === path ? 'does not exist' : `stands for ${quote(lockPath)}, which does not exist`
    )
  }
  // The oldest locks list the main package under [root].
  const entries = [valueAt(lock, 'root'), valueAt(lock, 'package')]
    .flat()
    .filter((entry) => entry && !valueAt(entry, 'source'))
  const local = entries.map((entry) => ({
    name: textsAt(entry, 'name').join(),
    stated: textsAt(entry, 'version').join()
  }))
  if (local.length === 0) throw new Error('lists no crate of this project, so run `cargo update --workspace`')
  let names = textsAt(manifest, 'package.name')
  if (names.length === 0) {
    const all = local.map(({ name }) => name)
    names =
      new Set(local.map(({ stated }) => stated)).size === 1
        ? all
        : await inheritingMembers(folder, manifest, all, read)
  }
  if (names.length === 0) {
    throw new Error(
      "has no single version for its workspace, so name it in a member's folder, as in crates/cli/Cargo.lock"
    )
  }
  for (const name of names) {
    const stated = local.filter((entry) => entry.name === name).map((entry) => entry.stated)
    if (stated.map((text) => parseVersion(text)).some((one) => one && isSameVersion(one, version))) continue
    const found = stated.length > 0 ? quoteSome(stated.map((text) => shorten(text, 40))) : 'no version'
    return {
      problem: `states ${found} for ${quote(shorten(name, 64))}`,
      remedy: `Set the version in Cargo.toml, run \`cargo update --workspace\`, and commit ${quote(lockPath)}.`
    }
  }
  return undefined
}

/** Packages with a `source` are not the project's. Leaving their tables out keeps a large lock within the parse limit. */
function withoutDownloaded(lock: string): string {
  return lock
    .split(/^(?=\[)/m)
    .filter((table) => !/^source = /m.test(table))
    .join('')
}

/** Like Cargo, it takes `package.workspace`, or else the nearest workspace that does not exclude the package. */
async function workspaceRoot(start: string, manifest: unknown, read: ReadFile): Promise<string> {
  const named = textsAt(manifest, 'package.workspace').at(0)
  if (named !== undefined) return posix.join(start, named)
  for (let folder = start; ; folder = posix.dirname(folder)) {
    const workspace = valueAt(await readToml(posix.join(folder, 'Cargo.toml'), read), 'workspace')
    const isIn = (key: string): boolean =>
      textsAt(workspace, key).some((listed) => `${start}/`.startsWith(posix.join(folder, listed, '/')))
    if (workspace && (!isIn('exclude') || isIn('members'))) return folder
    if (folder === posix.dirname(folder)) return start
  }
}

/**
 * The members that have `version.workspace = true`. Folders cannot be listed here, so the `*` in `crates/*` is tried as
 * each of the lock's `names`, with and without its first word.
 */
async function inheritingMembers(
  root: string,
  manifest: unknown,
  names: string[],
  read: ReadFile
): Promise<string[]> {
  const dependencies = Object.values(valueAt(manifest, 'workspace.dependencies') ?? {})
  const guesses = names.flatMap((name) => [name, name.replace(/^[^-_]*[-_]/, '')])
  const found: string[] = []
  for (const listed of [
    ...textsAt(manifest, 'workspace.members'),
    ...dependencies.flatMap((one) => textsAt(one, 'path'))
  ]) {
    for (const folder of new Set(guesses.map((guess) => listed.replace(/\*+/, () => guess)))) {
      const member = await readToml(posix.join(root, folder, 'Cargo.toml'), read)
      const name = textsAt(member, 'package.name').join()
      if (valueAt(member, 'package.version.workspace') && names.includes(name)) found.push(name)
    }
  }
  return found
}

async function readToml(
  path: string,
  read: ReadFile,
  prepare = (text: string): string => text
): Promise<unknown> {
  const bytes = await read(path)
  return (
    bytes &&
    parseManifest(prepare(decodeFile(bytes)), 'toml').catch((error: unknown) => {
      throw new Error(`cannot be checked, because ${quote(path)} ${messageOf(error)}`, { cause: error })
    })
  )
}

function textsAt(data: unknown, place: string): string[] {
  return [valueAt(data, place)].flat().filter((value) => typeof value === 'string')
}
