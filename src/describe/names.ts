import { BRANCHES, isAnnotated, type PeeledRef, type Ref, REMOTE_BRANCHES, TAGS } from '../git/formats/ref.js'
import { groupBy } from '../text/collections.js'
import { compileGlob, type Matcher, nameFilter, type Patterns } from '../text/glob.js'

/** The kinds of name, from least to most preferred, spelled as `git describe --debug` prints them. */
const NAME_KINDS = ['head', 'lightweight', 'annotated'] as const
export type NameKind = (typeof NAME_KINDS)[number]

/**
 * The refs that can name one object. Only those of the most preferred kind are kept, so an annotated tag hides a
 * lightweight tag on the same commit. One of them is picked once the search has ended.
 */
export interface Name {
  kind: NameKind
  refs: PeeledRef[]
}

/**
 * Patterns match a ref without its namespace, so `v1*` matches refs/tags/v1.0. If there is any pattern, refs
 * other than tags and branches are rejected.
 */
export function refFilter(patterns: Patterns): (ref: Ref) => boolean {
  if (patterns.match.length + patterns.exclude.length === 0) return () => true
  const passes = nameFilter(patterns)
  return ({ name }) => {
    const namespace = [TAGS, BRANCHES, REMOTE_BRANCHES].find((prefix) => name.startsWith(prefix))
    return namespace !== undefined && passes(name.slice(namespace.length))
  }
}

/** Looks up the name of an object among refs, which must be in byte order. Names are built on demand. */
export class Names {
  private readonly byObject: Map<string, PeeledRef[]>

  constructor(refs: readonly PeeledRef[]) {
    this.byObject = groupBy(refs, ({ peeled }) => peeled)
  }

  get size(): number {
    return this.byObject.size
  }

  of(id: string): Name | undefined {
    const refs = this.byObject.get(id)
    if (!refs) return undefined
    const kind = NAME_KINDS.findLast((best) => refs.some((ref) => kindOf(ref) === best)) as NameKind
    return { kind, refs: refs.filter((ref) => kindOf(ref) === kind) }
  }
}

function kindOf(ref: PeeledRef): NameKind {
  if (isAnnotated(ref)) return 'annotated'
  return ref.name.startsWith(TAGS) ? 'lightweight' : 'head'
}

/**
 * name-rev's patterns match a ref's whole name, or the suffix after any slash: `v1*` matches refs/tags/v1.0. A
 * ref that matched by a suffix is printed in its short form.
 */
export function refChooser({ match, exclude }: Patterns): (name: string) => 'whole' | 'suffix' | undefined {
  const [wanted, unwanted] = [match, exclude].map((patterns) =>
    patterns.map((pattern) => compileGlob(pattern))
  )
  return (name) => {
    const ends = name.split('/').map((_, index, parts) => parts.slice(index).join('/'))
    const firstFit = (fits: Matcher): number => ends.findIndex((end) => fits(end))
    if (unwanted.some((fits) => firstFit(fits) >= 0)) return undefined
    const deepest = wanted.length > 0 ? Math.max(...wanted.map(firstFit)) : 0
    if (deepest < 0) return undefined
    return deepest > 0 ? 'suffix' : 'whole'
  }
}
