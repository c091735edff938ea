import { posix } from 'node:path'
import { checkTreeDepth } from '../errors/limits.js'
import { MODES, nameWithSlash, type TreeEntry } from '../git/formats/tree.js'
import type { Commit, CommitGraph } from '../git/history/commit-graph.js'
import type { ObjectReader } from '../git/repository/objects/object-reader.js'
import { compilePathspec, type Pathspec } from '../text/pathspec.js'

interface TreeSource {
  graph: CommitGraph
  reader: ObjectReader
  fetchAsNeeded<T>(search: () => T): Promise<T>
}

const LITERAL = ':(literal)'

/** The commits' files. A monorepo's packages all ask about the same trees, so a run reads each only once. */
export class Trees {
  private readonly roots = new Map<Commit, string>()
  private readonly folders = new Map<string, Map<string, TreeEntry>>()
  private readonly changes = new Map<Pathspec, Map<string, string[]>>()

  constructor(private readonly source: TreeSource) {}

  /** Gives each commit's root tree, and fetches those that are missing, with their subfolders, in batches. */
  async ofCommits(commits: readonly Commit[]): Promise<ReadonlyMap<Commit, string>> {
    const { graph, reader } = this.source
    const unread = commits.filter((commit) => !this.roots.has(commit))
    const trees = await this.source.fetchAsNeeded(() =>
      unread.map((commit) => reader.commit(graph.id(commit)).tree)
    )
    await this.source.fetchAsNeeded(() => reader.require(trees, true))
    unread.forEach((commit, index) => this.roots.set(commit, trees[index]))
    return this.roots
  }

  /** A tree's entries by name. */
  entriesOf(tree: string): ReadonlyMap<string, TreeEntry> {
    const entries =
      this.folders.get(tree) ?? new Map(this.source.reader.tree(tree).map((entry) => [entry.name, entry]))
    this.folders.set(tree, entries)
    return entries
  }

  /** Fetches one tree if it is missing, and none of its subfolders. */
  fetchEntries(tree: string): Promise<ReadonlyMap<string, TreeEntry>> {
    return this.source.fetchAsNeeded(() => {
      this.source.reader.require([tree])
      return this.entriesOf(tree)
    })
  }

  /** Whether a pathspec matches a file in a tree that `ofCommits` gave. */
  hasFile(tree: string, pathspec: string): boolean {
    const isLiteral = pathspec.startsWith(LITERAL)
    if (!isLiteral && /^:|[*?[\\]/.test(pathspec)) {
      return !this.changedPaths(compilePathspec([pathspec]), tree, undefined).next().done
    }
    const names = posix.normalize(isLiteral ? pathspec.slice(LITERAL.length) : pathspec).split('/')
    let entry: Pick<TreeEntry, 'id' | 'mode'> | undefined = { id: tree, mode: MODES.folder }
    for (const name of names.filter((part) => part && part !== '.')) {
      if (entry?.mode !== MODES.folder) return false
      entry = this.entriesOf(entry.id).get(name)
    }
    return entry !== undefined
  }

  /** The files within a pathspec that differ between two trees. Undefined stands for an empty tree. */
  *changedPaths(
    within: Pathspec,
    one: string | undefined,
    other: string | undefined
  ): Generator<string, void> {
    const byPath = (tree: string | undefined): Map<string, TreeEntry> =>
      new Map(tree ? this.source.reader.tree(tree).map((entry) => [nameWithSlash(entry), entry]) : [])

    for (const pending = [{ left: one, right: other, folder: '', depth: 0 }]; pending.length > 0;) {
      const { left, right, folder, depth } = pending.pop() as (typeof pending)[number]
      if (left === right) continue
      checkTreeDepth(depth)
      const [before, after] = [byPath(left), byPath(right)]
      for (const name of new Set([...before.keys(), ...after.keys()])) {
        const [a, b] = [before.get(name), after.get(name)]
        if (a?.id === b?.id && a?.mode === b?.mode) continue
        const path = folder + name
        if (!name.endsWith('/')) {
          const isSubmodule = a?.mode === MODES.submodule || b?.mode === MODES.submodule
          const file = isSubmodule ? `${path}/` : path
          if (within.includes(file)) yield file
        } else if (within.reachesInto(path)) {
          pending.push({ left: a?.id, right: b?.id, folder: path, depth: depth + 1 })
        }
      }
    }
  }

  /** The same as a list that is kept, for a pathspec that many packages share. */
  sharedChanges(within: Pathspec, one: string | undefined, other: string | undefined): string[] {
    const known = this.changes.get(within) ?? new Map<string, string[]>()
    const paths = known.get(`${one} ${other}`) ?? [...this.changedPaths(within, one, other)]
    this.changes.set(within, known.set(`${one} ${other}`, paths))
    return paths
  }
}
