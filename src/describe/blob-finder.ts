import { checkTreeDepth } from '../errors/limits.js'
import { MODES, type TreeReader } from '../git/formats/tree.js'

/** Looks for one blob in many trees. A subtree that lacks it is read only once. */
export class BlobFinder {
  private readonly treesWithoutBlob = new Set<string>()

  constructor(
    private readonly readTree: TreeReader,
    private readonly blob: string
  ) {}

  /** Returns the blob's first path in tree order, if the tree holds it. */
  pathIn(tree: string, depth: number = 0): string | undefined {
    if (this.treesWithoutBlob.has(tree)) return undefined
    checkTreeDepth(depth)
    for (const { mode, name, id } of this.readTree(tree)) {
      if (mode === MODES.folder) {
        const path = this.pathIn(id, depth + 1)
        if (path !== undefined) return `${name}/${path}`
      } else if (id === this.blob) return name
    }
    this.treesWithoutBlob.add(tree)
    return undefined
  }
}
