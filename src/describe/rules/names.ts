import {
  BRANCHES,
  isAnnotated,
  type PeeledRef,
  type Ref,
  REMOTE_BRANCHES,
  TAGS
} from '../../git/formats/ref.js'
import { nameFilter, type Patterns } from '../../text/name-filter.js'

/** From least to most preferred, in git's words. */
export const NAME_KINDS = ['head', 'lightweight', 'annotated'] as const
export type NameKind = (typeof NAME_KINDS)[number]

/** The refs of the best kind that peel to one object. Which of them is printed is decided last. */
export interface Name {
  kind: NameKind
  refs: PeeledRef[]
}

/** Patterns see a ref without its namespace. Refs of other namespaces count only if there is no pattern. */
export function refFilter(patterns: Patterns): (ref: Ref) => boolean {
  if (patterns.match.length + patterns.exclude.length === 0) return () => true
  const passes = nameFilter(patterns)
  return ({ name }) => {
    const namespace = [TAGS, BRANCHES, REMOTE_BRANCHES].find((prefix) => name.startsWith(prefix))
    return namespace !== undefined && passes(name.slice(namespace.length))
  }
}

/** The name of each object that refs, given in byte order, peel to. Only the names that are asked for are made. */
export class Names {
  /** Nearly every object has one ref. */
  private readonly first = new Map<string, PeeledRef>()
  private readonly further = new Map<string, PeeledRef[]>()

  constructor(readonly refs: readonly PeeledRef[]) {
    for (const ref of refs) {
      if (!this.first.has(ref.peeled)) this.first.set(ref.peeled, ref)
      else if (!this.further.get(ref.peeled)?.push(ref)) this.further.set(ref.peeled, [ref])
    }
  }

  get size(): number {
    return this.first.size
  }

  of(id: string): Name | undefined {
    const first = this.first.get(id)
    if (!first) return undefined
    const refs = [first, ...(this.further.get(id) ?? [])]
    const kind = NAME_KINDS.findLast((best) => refs.some((ref) => kindOf(ref) === best)) as NameKind
    return { kind, refs: refs.filter((ref) => kindOf(ref) === kind) }
  }
}

function kindOf(ref: PeeledRef): NameKind {
  return isAnnotated(ref) ? 'annotated' : ref.name.startsWith(TAGS) ? 'lightweight' : 'head'
}
