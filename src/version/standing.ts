import { type PeeledRef, TAGS } from '../git/formats/ref.js'
import type { Commit } from '../git/history/commit-graph.js'
import type { Settings } from '../options/settings.js'
import type { Source } from '../source/source.js'
import { commitsSince, findOutermost } from './rules/base.js'
import { type SortedTags, sortOutTags, type VersionTag } from './rules/version-tags.js'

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
  const { firstParent } = settings.options
  let sorted: Pick<Standing, 'refs' | 'tags'> | undefined
  const found = await source.complete(() => {
    const refs = source.refs.list(TAGS)
    if (sorted?.refs !== refs) sorted = { refs, tags: sortOutTags(refs, settings.rules) }
    const outermost = findOutermost(graph, commit, sorted.tags.versions, firstParent)
    const triggering = outermost.tags.find(
      ({ ref }) => ref.name === workflow.triggeringTag && ref.peeled === id
    )
    const base = triggering ?? outermost.tags.at(0)
    // A base whose tag object proves damaged is dropped, and this runs again.
    if (base) source.refs.tagChains([base.ref])
    return {
      ...sorted,
      base,
      outermost: outermost.tags,
      range: commitsSince(graph, commit, base, outermost, firstParent)
    }
  })

  const { base, range } = found
  const standing = { ...found, commit, isOnBase: base?.ref.peeled === id, counted: range }
  if (settings.paths.length === 0 || range.length === 0) return standing
  const { withinPaths } = await import('./within-paths.js')
  return {
    ...standing,
    counted: await withinPaths(source, range, base && graph.commit(base.ref.peeled), settings)
  }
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
  if (others.length === 0 && source.mayLackTags && source.graph.parents(commit).length > 0) {
    source.journal.warn(
      'The checkout is shallow and the remote was not asked, so previous-tag and docker-tags may miss other releases.'
    )
  }
  const outermost = await source.complete(() =>
    findOutermost(source.graph, commit, others, options.firstParent)
  )
  return outermost.tags.at(0)?.name ?? ''
}
