import { type PeeledRef, TAGS } from '../../formats/ref.js'
import { ancestors } from '../../history/ancestors.js'
import type { Commit } from '../../history/commit-graph.js'
import { commitsTouching } from '../../history/commits-touching.js'
import { treesDiffer } from '../../history/trees-differ.js'
import { compilePathspec } from '../../text/pathspec.js'
import { quote } from '../../text/printable.js'
import { commitsSince, outermostTags } from '../../version/base.js'
import { type SortedTags, sortOutTags, type VersionTag } from '../../version/version-tags.js'
import { requireTrees } from '../source/require-trees.js'
import type { Source } from '../source/source.js'
import type { Settings } from './settings.js'

/** Where a commit stands among the version tags. */
export interface Standing {
  commit: Commit
  refs: readonly PeeledRef[]
  tags: SortedTags
  /** The reachable version tags that lie below no other, highest first. */
  outermost: VersionTag[]
  base: VersionTag | undefined
  /** Whether the base is on the commit itself. */
  isOnBase: boolean
  /** The commits since the base, or all when there is none. */
  range: Commit[]
  /** Those of them that count for the version, newest first. */
  counted: Commit[]
}

export async function findStanding(source: Source, commit: Commit, settings: Settings): Promise<Standing> {
  const { graph, workflow } = source
  const id = graph.id(commit)
  const firstParent = settings.options.firstParent ?? false
  let sorted: Pick<Standing, 'refs' | 'tags'> | undefined
  const found = await source.complete(() => {
    const refs = source.refs.list(TAGS)
    if (sorted?.refs !== refs) sorted = { refs, tags: sortOutTags(refs, settings.rules) }
    const outermost = outermostTags(graph, commit, sorted.tags.versions, firstParent)
    const base =
      outermost.find(({ ref }) => ref.name === workflow.triggeringTag && ref.peeled === id) ?? outermost.at(0)
    if (base) source.refs.tagChains([base.ref])
    return { ...sorted, outermost, base }
  })

  const baseCommit = found.base && graph.commit(found.base.ref.peeled)
  const range = await source.complete(() =>
    baseCommit === undefined
      ? ancestors(graph, [commit], firstParent)
      : commitsSince(graph, commit, baseCommit, firstParent)
  )
  const counted = await withinPaths(source, range, baseCommit, settings)
  return { ...found, commit, isOnBase: baseCommit === commit, range, counted }
}

/** The base among the commit's ancestors alone. Before a release, pre-releases are skipped. */
export async function findPreviousTag(
  source: Source,
  standing: Standing,
  { options }: Settings
): Promise<string> {
  const { commit, base, tags, isOnBase } = standing
  if (!base || !isOnBase) return base?.name ?? ''
  const others = tags.versions.filter(
    ({ ref, version }) =>
      ref.peeled !== base.ref.peeled && (base.version.isPrerelease || !version.isPrerelease)
  )
  return (
    (
      await source.complete(() => outermostTags(source.graph, commit, others, options.firstParent ?? false))
    ).at(0)?.name ?? ''
  )
}

async function withinPaths(
  source: Source,
  range: Commit[],
  base: Commit | undefined,
  settings: Settings
): Promise<Commit[]> {
  const { graph, reader } = source
  const { pathspec } = settings
  const firstParent = settings.options.firstParent ?? false
  if (!pathspec || range.length === 0) return range
  const parents = range.flatMap((commit) => graph.parents(commit).slice(0, firstParent ? 1 : undefined))
  const trees = await requireTrees(source, [...new Set([...range, ...parents])])
  const differs = (commit: Commit, parent: Commit | undefined): boolean =>
    treesDiffer(
      reader.tree,
      pathspec,
      trees.get(commit),
      parent === undefined ? undefined : trees.get(parent)
    )

  for (const path of settings.paths.filter((spec) => !spec.startsWith(':'))) {
    if (
      await source.complete(() =>
        treesDiffer(reader.tree, compilePathspec([path]), trees.get(range[0]), undefined)
      )
    )
      continue
    const hint = path.includes(',')
      ? 'Give one path a line: a comma does not separate them.'
      : "Paths start at the repository's root."
    source.journal.warn(`paths: ${quote(path)} matches no file in this commit. ${hint}`)
  }
  return source.complete(() => commitsTouching(graph, { base, commits: range, firstParent }, differs))
}
