import { type PeeledRef, tagName } from '../../git/formats/ref.js'
import type { ObjectReader } from '../../git/repository/objects/object-reader.js'
import type { ObjectFacts } from './object-facts.js'
import type { AheadBehind } from './read-ahead-behind.js'
import type { Sortable } from './sort-keys.js'

export function sortableOf(reader: ObjectReader, ref: PeeledRef, aheadBehind?: AheadBehind): Sortable {
  return {
    name: tagName(ref),
    aheadBehind: (base) => aheadBehind?.(base, ref.peeled) ?? '',
    facts(peeled) {
      if (!peeled) return factsOf(reader, ref.id)
      return ref.peeled === ref.id ? undefined : factsOf(reader, ref.peeled)
    }
  }
}

export function factsOf(reader: ObjectReader, id: string): ObjectFacts {
  const chain = reader.tagChain(id)
  if (!chain || chain.length > 0) {
    return { id, type: 'tag', message: '', size: () => reader.sizeOf(id), ...chain?.at(0) }
  }
  const type = reader.typeOf(id)
  return {
    id,
    type,
    message: '',
    ...(type && { size: () => reader.sizeOf(id) }),
    ...(type === 'commit' && reader.commit(id))
  }
}
