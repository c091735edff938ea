import { BadArgument } from '../../errors/milepost-error.js'
import { type PeeledRef, tagName, TAGS } from '../../git/formats/ref.js'
import { ancestors, descendants } from '../../git/history/ancestors.js'
import type { Commit } from '../../git/history/commit-graph.js'
import type { Config } from '../../git/repository/config.js'
import type { Resolved } from '../../git/repository/resolve-revision.js'
import { checkOptions, TAG_KINDS } from '../../options/check-options.js'
import { type List, listOf } from '../../options/option-kinds.js'
import type { TagOptions } from '../../options/options.js'
import { commitBehind, findObject, unknownRevision } from '../../source/find-object.js'
import type { Source } from '../../source/source.js'
import { withSource } from '../../source/with-source.js'
import { compileGlob } from '../../text/glob.js'
import { quote } from '../../text/printable.js'
import type { ListedTag } from './listed-tag.js'
import type { TagView } from './object-facts.js'
import { countAheadBehind } from './read-ahead-behind.js'
import { factsOf, requireObjects, viewOf } from './read-tag-view.js'
import { parseSortKey, type SortKey, sortRefs } from './sort-keys.js'
import { parseTagFormat } from './tag-format.js'

/** `git tag --list`. */
export async function listTags(options: TagOptions): Promise<ListedTag[]> {
  checkOptions(options, TAG_KINDS)
  const { pointsAt, contains, noContains, merged, noMerged, ignoreCase = false } = options
  // A bad field fails before any request is made.
  const format = options.format === undefined ? undefined : parseTagFormat(options.format, options.color)
  const revisions = [pointsAt, contains, noContains, merged, noMerged, format?.bases].flatMap(listOf)
  return withSource(options, { revisions, branches: false }, async (source) => {
    if (source.mayLackTags) {
      source.journal.warn('this checkout is shallow and the remote was not asked, so tags may be missing')
    }
    const patterns = listOf(options.patterns).map((pattern) => compileGlob(pattern, { ignoreCase }))
    const all = await source.fetchAsNeeded(() => source.refs.list(TAGS))
    const named = all.filter((ref) => patterns.length === 0 || patterns.some((fits) => fits(tagName(ref))))
    const refs = await filterByHistory(source, await filterByTarget(source, named, pointsAt), options)
    const keys = sortKeys(source.repository?.config, options)
    const bases = [...(format?.bases ?? []), ...keys.flatMap(({ base }) => base ?? [])]
    const aheadBehind = await countAheadBehind(source, bases, refs)
    const view = (ref: PeeledRef): TagView => viewOf(source, ref, aheadBehind)
    return source.fetchAsNeeded(() => {
      if (options.messages) requireObjects(source, refs, { own: true, peeled: false })
      if (keys.some((key) => key.needsObjects)) requireObjects(source, refs, { own: true, peeled: true })
      const sorted = sortRefs(refs, keys, ignoreCase, view)
      if (format) requireObjects(source, sorted, format.needs)
      return sorted.map((ref) => ({
        name: tagName(ref),
        id: ref.id,
        target: ref.peeled,
        ...(options.messages && { message: factsOf(source, ref.id).message }),
        ...(format && { formatted: format.fill(view(ref)) })
      }))
    })
  })
}

/** Applies --points-at. A tag matches its own object, any tag object that it leads through, and its final target. */
async function filterByTarget(
  source: Source,
  refs: PeeledRef[],
  revisions: List | undefined
): Promise<PeeledRef[]> {
  const targets: Resolved[] = []
  for (const revision of listOf(revisions)) {
    targets.push(await findTarget(source, revision, true, quote(revision)))
  }
  if (targets.length === 0) return refs
  const ids = new Set(targets.map(({ id }) => id))
  // Tag objects are read only if one of the targets could be in the middle of a chain of tags.
  const mayBeMidway = targets.some(({ type }) => type === 'tag')
  return source.fetchAsNeeded(() => {
    if (mayBeMidway) source.reader.require(refs.map(({ id }) => id))
    const isMidway = (id: string): boolean =>
      mayBeMidway && (source.reader.tagChain(id) ?? []).some(({ target }) => ids.has(target))
    return refs.filter(({ id, peeled }) => ids.has(id) || ids.has(peeled) || isMidway(id))
  })
}

async function filterByHistory(source: Source, refs: PeeledRef[], options: TagOptions): Promise<PeeledRef[]> {
  const { graph } = source
  const tips = (): Commit[] => source.commitsAmong(refs.map(({ peeled }) => peeled))
  const withAncestors = (commits: Commit[]): Set<Commit> => new Set(ancestors(graph, commits))
  const withDescendants = (commits: Commit[]): Set<Commit> =>
    descendants(graph, ancestors(graph, tips()), commits)
  const filters = [
    { revisions: options.merged, walk: withAncestors, keeps: true },
    { revisions: options.noMerged, walk: withAncestors, keeps: false },
    { revisions: options.contains, walk: withDescendants, keeps: true },
    { revisions: options.noContains, walk: withDescendants, keeps: false }
  ]
  for (const { revisions, walk, keeps } of filters) {
    const commits: Commit[] = []
    for (const revision of listOf(revisions)) {
      const commit = await commitBehind(source, await findTarget(source, revision, walk === withDescendants))
      if (commit === undefined) {
        throw new BadArgument({
          code: 'unknown-revision',
          problem: `no such commit ${revision}`,
          remedy: 'Give a commit, or a tag of one.'
        })
      }
      commits.push(commit)
    }
    if (commits.length === 0) continue
    const reached = await source.fetchAsNeeded(() => walk(commits))
    // A tag of a tree or a blob passes no filter on history, not even a negated one.
    const eligible = keeps
      ? reached
      : new Set((await source.fetchAsNeeded(tips)).filter((tip) => !reached.has(tip)))
    refs = refs.filter(({ peeled }) => eligible.has(graph.commit(peeled)))
  }
  return refs
}

/** An unknown name is a usage error to git, except after `--merged` and `--no-merged`. */
async function findTarget(
  source: Source,
  revision: string,
  isUsage: boolean,
  shown: string = revision
): Promise<Resolved> {
  const object = await findObject(source, revision, source.journal.warn)
  if (object) return object
  const error = unknownRevision(source, `malformed object name ${shown}`)
  throw isUsage ? new BadArgument(error) : error
}

function sortKeys(config: Config | undefined, { sort, ignoreCase = false }: TagOptions): SortKey[] {
  const setting = (key: string): string[] => config?.all(key) ?? []
  const current = setting('versionsort.suffix')
  const suffixes = current.length > 0 ? current : setting('versionsort.prereleasesuffix')
  // Keys from the options outrank those in `tag.sort`. An empty key discards all before it.
  const texts = [...setting('tag.sort'), ...listOf(sort)]
  return texts
    .slice(texts.lastIndexOf('') + 1)
    .map((text) => parseSortKey(text, ignoreCase, suffixes))
    .reverse()
}
