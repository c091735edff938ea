import { type PeeledRef, shortRefName } from '../../git/formats/ref.js'
import { abbreviate, automaticDigits } from '../../git/repository/abbreviation.js'
import type { Source } from '../../source/source.js'
import type { ObjectFacts, ObjectNeeds, TagView } from './object-facts.js'
import type { AheadBehind } from './read-ahead-behind.js'

/** Use the view within `fetchAsNeeded`. */
export function viewOf(source: Source, ref: PeeledRef, aheadBehind?: AheadBehind): TagView {
  return {
    ref,
    shortName: () => shortRefName(ref.name, source.refs.get, true),
    aheadBehind: (base) => aheadBehind?.(base, ref.peeled) ?? '',
    facts(peeled) {
      if (!peeled) return factsOf(source, ref.id)
      return ref.peeled === ref.id ? undefined : factsOf(source, ref.peeled)
    }
  }
}

/** Has the objects fetched in one request, where reading them would fetch one at a time. */
export function requireObjects({ reader }: Source, refs: readonly PeeledRef[], needs: ObjectNeeds): void {
  reader.require(
    refs.flatMap(({ id, peeled }) => [...(needs.own ? [id] : []), ...(needs.peeled ? [peeled] : [])])
  )
}

export function factsOf({ reader, objects, repository }: Source, id: string): ObjectFacts {
  const chain = reader.tagChain(id)
  // A damaged tag object has no chain.
  const type = chain?.length === 0 ? reader.typeOf(id) : 'tag'
  return {
    id,
    type,
    message: '',
    shortId: (digits) => abbreviate(objects, id, digits ?? automaticDigits(objects, repository?.config)),
    size: () => type && reader.sizeOf(id),
    ...(type === 'commit' ? reader.commit(id) : chain?.at(0))
  }
}
