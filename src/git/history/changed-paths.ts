import { checkTreeDepth } from '../../errors/limits.js'
import type { Pathspec } from '../../text/pathspec.js'
import { MODES, nameWithSlash, type TreeEntry, type TreeReader } from '../formats/tree.js'

/** The files that match the pathspec and differ between two trees. An undefined tree counts as empty. */
export function* changedPaths(
  readTree: TreeReader,
  pathspec: Pathspec,
  left: string | undefined,
  right: string | undefined
): Generator<string, void> {
  const entriesOf = (tree: string | undefined): Map<string, TreeEntry> =>
    new Map(tree ? readTree(tree).map((entry) => [nameWithSlash(entry), entry]) : [])

  for (const pending = [{ left, right, folder: '', depth: 0 }]; pending.length > 0;) {
    const { left, right, folder, depth } = pending.pop() as (typeof pending)[number]
    if (left === right) continue
    checkTreeDepth(depth)
    const [before, after] = [entriesOf(left), entriesOf(right)]
    for (const name of new Set([...before.keys(), ...after.keys()])) {
      const [a, b] = [before.get(name), after.get(name)]
      if (a?.id === b?.id && a?.mode === b?.mode) continue
      const path = folder + name
      if (!name.endsWith('/')) {
        const isSubmodule = a?.mode === MODES.submodule || b?.mode === MODES.submodule
        const file = isSubmodule ? `${path}/` : path
        if (pathspec.includes(file)) yield file
      } else if (pathspec.reachesInto(path)) {
        pending.push({ left: a?.id, right: b?.id, folder: path, depth: depth + 1 })
      }
    }
  }
}
