import { posix } from 'node:path'
import { MODES, type TreeEntry } from '../git/formats/tree.js'
import { changedPaths } from '../git/history/changed-paths.js'
import type { ObjectReader } from '../git/repository/objects/object-reader.js'
import { compilePathspec } from '../text/pathspec.js'

const folders = new WeakMap<ObjectReader, Map<string, Map<string, TreeEntry>>>()

/** Whether a pathspec matches a file in a tree that is at hand. */
export function hasFile(reader: ObjectReader, tree: string, pathspec: string): boolean {
  const path = /^:\(literal\)/.test(pathspec)
    ? pathspec.slice(':(literal)'.length)
    : /^:|[*?[\\]/.test(pathspec)
      ? undefined
      : pathspec
  if (path === undefined) {
    return !changedPaths(reader.tree, compilePathspec([pathspec]), tree, undefined).next().done
  }

  // A thousand packages look into one folder, so each folder's names are kept.
  const known = folders.get(reader) ?? new Map<string, Map<string, TreeEntry>>()
  folders.set(reader, known)
  let entry: Pick<TreeEntry, 'id' | 'mode'> | undefined = { id: tree, mode: MODES.folder }
  for (const name of posix
    .normalize(path)
    .split('/')
    .filter((part) => part && part !== '.')) {
    if (entry?.mode !== MODES.folder) return false
    const { id }: { id: string } = entry
    if (!known.has(id)) known.set(id, new Map(reader.tree(id).map((child) => [child.name, child])))
    entry = known.get(id)?.get(name)
  }
  return entry !== undefined
}
