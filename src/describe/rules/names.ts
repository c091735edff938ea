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

/** Groups refs, given in byte order, by the object they peel to. */
export function namesByObject(refs: readonly PeeledRef[]): Map<string, Name> {
  const names = new Map<string, Name>()
  for (const ref of refs) {
    const kind = isAnnotated(ref) ? 'annotated' : ref.name.startsWith(TAGS) ? 'lightweight' : 'head'
    const name = names.get(ref.peeled)
    if (name?.kind === kind) name.refs.push(ref)
    else if (!name || NAME_KINDS.indexOf(kind) > NAME_KINDS.indexOf(name.kind)) {
      names.set(ref.peeled, { kind, refs: [ref] })
    }
  }
  return names
}
