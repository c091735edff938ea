import { ancestorsSince, presentAncestors } from '../git/history/ancestors.js'
import type { Commit } from '../git/history/commit-graph.js'
import type { Searchable } from '../source/source.js'
import type { VersionTag } from '../version/tags/version-tags.js'
import { type AuthoredCommit, findDuplicates, pickedFrom } from './duplicates.js'
import { mergesBringing } from './merges.js'

/** The search for a commit's original goes this many seconds further back, as two machines' clocks may differ. */
const CLOCK_MARGIN = 3600

/** The ids of the duplicates among `commits`, and of the merges that bring in only duplicates. No file is fetched. */
export async function readDuplicates(
  source: Searchable,
  commits: readonly AuthoredCommit[],
  range: readonly Commit[],
  base: VersionTag | undefined
): Promise<Set<string>> {
  const { graph } = source
  const plain = commits.filter(({ parents }) => parents.length < 2)
  if (plain.length === 0) return new Set()
  // A copy keeps its author's date, and the original was committed after that date. Older history cannot hold it.
  const since =
    plain.reduce((oldest, { author, date }) => Math.min(oldest, author.date || date, date), Infinity) -
    CLOCK_MARGIN
  const search = (mustBeWhole: boolean): Set<string> => {
    const origins = plain
      .flatMap(pickedFrom)
      .filter((id) => id.length === graph.id(range[0]).length)
      .map((id) => graph.commit(id))
    const oldest = origins.reduce(
      (date, origin) => (graph.has(origin) ? Math.min(date, graph.date(origin)) : date),
      since
    )
    const released = base ? ancestorsSince(graph, graph.commit(base.ref.peeled), oldest, mustBeWhole) : []
    const isAncestor = (id: string, of: string): boolean =>
      presentAncestors(graph, [graph.commit(of)], graph.date(graph.commit(id))).includes(graph.commit(id))
    return findDuplicates(
      plain,
      released.map((commit) => source.parsedCommit(commit)),
      isAncestor
    )
  }
  const duplicates = (await source.fetchIfPossible(() => search(true))) ?? search(false)
  if (duplicates.size === 0) return duplicates

  const bringing = (areDuplicates: boolean): Set<Commit> =>
    mergesBringing(
      graph,
      range,
      new Set(
        plain.filter(({ id }) => duplicates.has(id) === areDuplicates).map(({ id }) => graph.commit(id))
      )
    )
  const [withDuplicates, withNews] = [bringing(true), bringing(false)]
  for (const merge of withDuplicates) if (!withNews.has(merge)) duplicates.add(graph.id(merge))
  return duplicates
}
