import { isAnnotated, type PeeledRef, shortRefName, TAGS } from '../git/formats/ref.js'
import type { Tag } from '../git/formats/tag.js'
import type { RefView } from '../source/ref-view.js'
import type { Source } from '../source/source.js'
import type { Tip } from './containing-name.js'

export interface RefTip extends Tip {
  ref: PeeledRef
  object: Tag | undefined
}

/** Returns a tip for each ref that peels to a commit. Call it within `fetchAsNeeded`. */
export function tipsOf(source: Source, candidates: readonly PeeledRef[]): RefTip[] {
  const refs = candidates.filter((ref) => !source.refs.isDamaged(ref))
  source.reader.require(refs.flatMap(({ id, peeled }) => [id, peeled]))
  const chains = source.refs.tagChains(refs)
  return refs.flatMap((ref, index) =>
    source.commitsAmong([ref.peeled]).map((commit) => ({
      commit,
      ref,
      object: chains[index].at(0),
      isTag: ref.name.startsWith(TAGS),
      isAnnotated: isAnnotated(ref),
      date: isAnnotated(ref) ? (chains[index].at(-1)?.tagger?.date ?? 0) : source.graph.date(commit)
    }))
  )
}

export function tipName(refs: RefView, { name }: PeeledRef, isShort: boolean): string {
  return isShort ? shortRefName(name, refs.get, false) : name.replace(/^refs\/(heads\/)?/, '')
}
