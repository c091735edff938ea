import { posix } from 'node:path'
import { valueAt } from '../text/collections.js'
import { quote, quoteSome, shorten } from '../text/printable.js'
import { parseVersion, type Version } from '../version/tags/version.js'
import { readToml, workspaceMembers, workspaceRoot } from './cargo-workspace.js'
import { isSameVersion } from './formats.js'
import type { Mismatch, ReadFile } from './manifest-file.js'
import { textAt } from './parse-manifest.js'

/** A lock's entry for a crate of the project. */
interface Crate {
  name: string
  stated: string
}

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
  const crates = [valueAt(lock, 'root'), valueAt(lock, 'package')]
    .flat()
    .filter((entry) => entry && !valueAt(entry, 'source'))
    .map((entry) => ({ name: textAt(entry, 'name') ?? '', stated: textAt(entry, 'version') ?? '' }))
  if (crates.length === 0) {
    throw new Error('lists no crate of this project, so run `cargo update --workspace`')
  }
  for (const name of await namesToCheck(folder, manifest, crates, read)) {
    const stated = crates.filter((crate) => crate.name === name).map((crate) => crate.stated)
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

/**
 * The manifest's own package. A workspace that has none stands for all its crates if they agree on a version, and
 * otherwise for those with `version.workspace = true`.
 */
async function namesToCheck(
  root: string,
  manifest: unknown,
  crates: Crate[],
  read: ReadFile
): Promise<string[]> {
  const ownName = textAt(manifest, 'package.name')
  if (ownName !== undefined) return [ownName]
  const names = crates.map(({ name }) => name)
  if (crates.every(({ stated }) => stated === crates[0].stated)) return names

  // Folders cannot be listed here, so the `*` in `crates/*` is tried as each name, with and without its first word.
  const guesses = names.flatMap((name) => [name, name.replace(/^[^-_]*[-_]/, '')])
  const inheriting: string[] = []
  for (const listed of workspaceMembers(manifest)) {
    for (const folder of new Set(guesses.map((guess) => listed.replace(/\*+/, () => guess)))) {
      const member = await readToml(posix.join(root, folder, 'Cargo.toml'), read)
      const name = textAt(member, 'package.name') ?? ''
      if (valueAt(member, 'package.version.workspace') && names.includes(name)) inheriting.push(name)
    }
  }
  if (inheriting.length > 0) return inheriting
  throw new Error(
    "has no single version for its workspace, so name it in a member's folder, as in crates/cli/Cargo.lock"
  )
}
