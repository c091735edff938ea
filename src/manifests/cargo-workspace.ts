import { posix } from 'node:path'
import { messageOf } from '../errors/milepost-error.js'
import { valueAt } from '../text/collections.js'
import { decodeFile } from '../text/decode-file.js'
import { quote } from '../text/printable.js'
import type { ReadFile } from './manifest-file.js'
import { listAt, parseManifest, tableAt, textAt } from './parse-manifest.js'

/** The entries of the `dependencies` in a table of a Cargo.toml, and of those that it has for single targets. */
export function dependenciesIn(table: unknown): [key: string, entry: unknown][] {
  const tables = [table, ...Object.values(tableAt(table, 'target'))]
  return tables.flatMap((one) => Object.entries(tableAt(one, 'dependencies')))
}

/** A workspace's members, as globs from its folder. Its path dependencies are members too. */
export function workspaceMembers(manifest: unknown): string[] {
  const dependencies = [manifest, valueAt(manifest, 'workspace')].flatMap(dependenciesIn)
  const paths = dependencies.flatMap(([, entry]) => textAt(entry, 'path') ?? [])
  return [...(listAt(manifest, 'workspace.members') ?? []), ...paths]
}

/** Like Cargo, it takes `package.workspace`, or else the nearest workspace that does not exclude the package. */
export async function workspaceRoot(start: string, manifest: unknown, read: ReadFile): Promise<string> {
  const named = textAt(manifest, 'package.workspace')
  if (named !== undefined) return posix.join(start, named)
  for (let folder = start; ; folder = posix.dirname(folder)) {
    const workspace = valueAt(await readToml(posix.join(folder, 'Cargo.toml'), read), 'workspace')
    const isIn = (key: string): boolean =>
      (listAt(workspace, key) ?? []).some((listed) => `${start}/`.startsWith(posix.join(folder, listed, '/')))
    if (workspace && (!isIn('exclude') || isIn('members'))) return folder
    if (folder === posix.dirname(folder)) return start
  }
}

/** The version of the package in `folder`, whose manifest has `version.workspace = true`. */
export async function inheritedVersion(folder: string, manifest: unknown, read: ReadFile): Promise<unknown> {
  const root = await workspaceRoot(folder, manifest, read)
  return valueAt(await readToml(posix.join(root, 'Cargo.toml'), read), 'workspace.package.version')
}

export async function readToml(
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
