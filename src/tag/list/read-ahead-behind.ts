import type { PeeledRef } from '../../git/formats/ref.js'
import { ancestors, presentAncestors } from '../../git/history/ancestors.js'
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
    if (tips.length === 0) continue
    await source.fetchAsNeeded(() => ancestors(graph, [commit, ...tips]))
    const ofBase = new Set(presentAncestors(graph, [commit]))
    const textOf = (tip: Commit): string => {
      const ofTip = presentAncestors(graph, [tip])
      const shared = ofTip.filter((each) => ofBase.has(each)).length
      return `${ofTip.length - shared} ${ofBase.size - shared}`
    }
    counts.set(base, new Map([...new Set(tips)].map((tip) => [tip, textOf(tip)])))
  }
  return (base, target) => counts.get(base)?.get(graph.commit(target)) ?? ''
}
