import { parseCommit } from '../../formats/commit.js'
import type { GitObject } from '../../formats/git-object.js'
import { type IndexedPack, indexPack } from '../../formats/index-pack.js'
import { writePack } from '../../formats/write-pack.js'
import { presentAncestors } from '../../history/ancestors.js'
import type { Commit, CommitGraph } from '../../history/commit-graph.js'
import type { Repository } from '../repository.js'

/**
 * Builds a promisor pack with copies of the commits at the old shallow boundary, whose parents were fetched without
 * trees. After a fetch, git 2.55 walks the history of any commit that is not in a promisor pack, and aborts at a
 * missing tree. Returns undefined if no copy is needed. `stillShallow` is the boundary that remains.
 */
export function boundaryPack(
  { objects, refs, hash, shallow }: Repository,
  graph: CommitGraph,
  stillShallow: readonly string[]
): IndexedPack | undefined {
  if (!objects.hasPromisorPack) return undefined
  const hasTree = (commit: Commit): boolean =>
    objects.has(parseCommit((objects.read(graph.id(commit)) as GitObject).data, hash).tree)
  const isTreeless = (commit: Commit): boolean =>
    graph.has(commit) && objects.isPromised(graph.id(commit)) && !hasTree(commit)
  const tips = [refs.get('HEAD') ?? [], refs.list('refs/')].flat().map(({ id, peeled }) => peeled ?? id)
  const present = presentAncestors(
    graph,
    [...new Set([...shallow, ...tips])]
      .filter((id) => objects.typeOf(id) === 'commit')
      .map((id) => graph.commit(id))
  )
  // Checking all history, and not just the boundary, also repairs a checkout that is no longer shallow.
  const childrenOfTreeless = present.filter(
    (commit) => !objects.isPromised(graph.id(commit)) && graph.parents(commit).some(isTreeless)
  )
  const ids = new Set([
    ...shallow.filter((id) => !objects.isPromised(id)),
    ...childrenOfTreeless.map((commit) => graph.id(commit))
  ])
  for (const id of [...stillShallow, ...objects.replacements.keys()]) ids.delete(id)
  const commits = [...ids].flatMap((id) => objects.read(id) ?? [])
  return commits.length > 0 ? indexPack(writePack(commits, hash), hash) : undefined
}
