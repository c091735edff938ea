import { compareBytes } from '../../../text/lossless-text.js'
import { isValidRefName, type Ref, type StoredRef } from '../../formats/ref.js'

/** A ref in a listing. One that cannot be read has only a name. */
export type ListedRef = StoredRef | { name: string }

/** One way of storing refs. It answers with what is on the disk at the time of the call. */
export interface RefBackend {
  read(name: string): StoredRef | undefined
  /** The refs whose names start with `prefix`, in any order. */
  under(prefix: string): ListedRef[]
}

const DEEPEST_SYMBOLIC_REF = 5

/** A repository's refs, with symbolic ones followed. */
export class RefStore {
  /** The refs that a listing left out because they lead to no object. */
  readonly broken = new Set<string>()
  private readonly lists = new Map<string, Ref[]>()

  constructor(readonly backend: RefBackend) {}

  get(name: string): Ref | undefined {
    return this.follow(name, this.read(name))
  }

  /** Lists refs in byte order. The list is cached, so later changes on disk are not seen. */
  list(prefix: string): readonly Ref[] {
    const known = this.lists.get(prefix)
    if (known) return known
    const refs: Ref[] = []
    for (const stored of this.backend.under(prefix)) {
      const { name } = stored
      const ref = ('id' in stored || 'target' in stored) && isValidRefName(name) && this.follow(name, stored)
      if (ref) refs.push(ref)
      else this.broken.add(name)
    }
    this.lists.set(prefix, refs)
    return refs.sort((a, b) => compareBytes(a.name, b.name))
  }

  symbolicTarget(name: string): string | undefined {
    const stored = this.read(name)
    return stored && 'target' in stored ? stored.target : undefined
  }

  private read(name: string): StoredRef | undefined {
    // The check also keeps a name such as `../config` from reading a file that is not a ref.
    return isValidRefName(name) && /^(refs\/|[A-Z_-]+$)/.test(name) ? this.backend.read(name) : undefined
  }

  private follow(name: string, stored: StoredRef | undefined): Ref | undefined {
    for (let depth = 0; stored && depth < DEEPEST_SYMBOLIC_REF; depth++) {
      if ('id' in stored) return depth === 0 ? stored : { ...stored, name }
      stored = this.read(stored.target)
    }
    return undefined
  }
}
