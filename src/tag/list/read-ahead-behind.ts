import type { PeeledRef } from '../../git/formats/ref.js'
import { ancestors } from '../../git/history/ancestors.js'
import type { Commit } from '../../git/history/commit-graph.js'
import { commitBehind, findObject, unknownRevision } from '../../source/find-object.js'
import type { Source } from '../../source/source.js'
import { quote } from '../../text/printable.js'

/** The text of `%(ahead-behind:<base>)` for the object that a tag ends at. Empty unless that is a commit. */
export type AheadBehind = (base: string, target: string) => string

/** Fetches the whole history of the tags and the bases, because with less the counts could be wrong. */
export async function countAheadBehind(
  source: Source,
  bases: readonly string[],
  refs: readonly PeeledRef[]
): Promise<AheadBehind> {
  const { graph } = source
  const counts = new Map<string, Map<Commit, string>>()
  for (const base of new Set(bases)) {
    const object = await findObject(source, base, source.journal.warn)
    const commit = object && (await commitBehind(source, object))
    if (commit === undefined) throw unknownRevision(source, `failed to find ${quote(base)}`)
    const tips = await source.fetchAsNeeded(() => source.commitsAmong(refs.map(({ peeled }) => peeled)))
    const history =
      tips.length > 0 ? await source.fetchAsNeeded(() => ancestors(graph, [commit, ...tips])) : []
    const parents = new Map(history.map((each) => [each, graph.parents(each)]))
    const reach = (tip: Commit): Set<Commit> => {
      const found = new Set([tip])
      for (const each of found) for (const parent of parents.get(each) ?? []) found.add(parent)
      return found
    }
    const ofBase = reach(commit)
    const textOf = (tip: Commit): string => {
      const ofTip = reach(tip)
      let shared = 0
      for (const each of ofTip) if (ofBase.has(each)) shared++
      return `${ofTip.size - shared} ${ofBase.size - shared}`
    }
    counts.set(base, new Map([...new Set(tips)].map((tip) => [tip, textOf(tip)])))
  }
  return (base, target) => counts.get(base)?.get(graph.commit(target)) ?? ''
}
