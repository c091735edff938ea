import { checkTreeDepth } from '../errors/limits.js'
import { MODES, type TreeReader } from '../git/formats/tree.js'

/**
 * Returns a function that gives a blob's first path in a tree, in tree order, if the tree holds it. Over all calls, a
 * subtree that lacks the blob is read only once.
 */
export function blobFinder(readTree: TreeReader, blob: string): (tree: string) => string | undefined {
  const treesWithoutBlob = new Set<string>()
  const pathIn = (tree: string, depth: number): string | undefined => {
    if (treesWithoutBlob.has(tree)) return undefined
    checkTreeDepth(depth)
    for (const { mode, name, id } of readTree(tree)) {
      if (mode === MODES.folder) {
        const path = pathIn(id, depth + 1)
        if (path !== undefined) return `${name}/${path}`
      } else if (id === blob) return name
    }
    treesWithoutBlob.add(tree)
    return undefined
  }
  return (tree) => pathIn(tree, 0)
}
