import {
  BRANCHES,
  type BranchTip,
  isAnnotated,
  type PeeledRef,
  type Ref,
  REMOTE_BRANCHES,
  tagName,
  TAGS
} from '../git/formats/ref.js'
import type { Tag } from '../git/formats/tag.js'
import type { RemoteRef } from '../git/remote/replies.js'
import type { ObjectReader } from '../git/repository/objects/object-reader.js'
import type { RefStore } from '../git/repository/refs/ref-store.js'
import { countBefore } from '../text/collections.js'
import { compareBytes } from '../text/lossless-text.js'
import { quote, quoteSome } from '../text/printable.js'
import type { Journal } from './journal.js'

/** Thrown when a ref that a search used proves damaged. The ref is ignored from now on, and the search must rerun. */
export class RefsChanged extends Error {}

/** The tags, in byte order, and the branches that a repository had at some earlier time. */
export interface PastRefs {
  tags: readonly PeeledRef[]
  branches: BranchTip[]
}

/** The refs that a full clone would have: the checkout's, overlaid with the remote's. */
export class RefView {
  /** Whether the remote has been asked for its tags. */
  hasRemoteTags: boolean = false
  /** The remote's HEAD, once it has been asked. */
  remoteHead: RemoteRef | undefined
  /** Those of the remote's branches that were listed with its tags. */
  remoteBranches: readonly Ref[] | undefined
  /** The commits that branches will point to on the server once they are pushed, by the branches' names. */
  readonly supposedTips = new Map<string, string>()
  private hidesLocalTags: boolean = false
  private readonly overlay = new Map<string, PeeledRef>()
  /** Names that only the remote knows. A revision may use them, but no listing shows them. */
  private readonly lastResort = new Map<string, PeeledRef>()
  private readonly lists = new Map<string, readonly PeeledRef[]>()
  private past: PastRefs | undefined
  private readonly damaged = new Set<string>()

  constructor(
    private readonly local: RefStore | undefined,
    private readonly reader: ObjectReader,
    private readonly journal: Journal,
    private readonly remoteName: string
  ) {}

  readonly get = (name: string): Ref | undefined =>
    this.overlay.get(name) ??
    (this.isHidden(name) ? undefined : this.local?.get(name)) ??
    this.lastResort.get(name)

  /** Lists refs in byte order, and returns the same array until a ref changes. A damaged tag peels to itself. */
  list(prefix: string): readonly PeeledRef[] {
    if (this.past && prefix === TAGS) return this.past.tags
    const refs = this.lists.get(prefix) ?? this.listAfresh(prefix)
    this.lists.set(prefix, refs)
    return refs
  }

  /** The tag objects behind each ref, outermost first. Throws RefsChanged if one is damaged. */
  tagChains(refs: readonly PeeledRef[]): Tag[][] {
    this.reader.require(refs.filter(isAnnotated).map(({ id }) => id))
    const chains = refs.map((ref) => (isAnnotated(ref) ? this.reader.tagChain(ref.id) : []))
    const unsound = refs.filter(
      (ref, index) => isAnnotated(ref) && chains[index]?.at(-1)?.target !== ref.peeled
    )
    if (unsound.length === 0) return chains as Tag[][]
    for (const ref of unsound) this.markDamaged(ref)
    this.past &&= { ...this.past, tags: this.past.tags.map((ref) => this.peel(ref)) }
    this.lists.clear()
    throw new RefsChanged()
  }

  isDamaged({ id }: Ref): boolean {
    return this.damaged.has(id)
  }

  /** The remote's branches, as it listed them or else as the checkout last saw them. With no remote, the local ones. */
  branches(): BranchTip[] {
    if (this.past) return this.past.branches
    const named = (refs: readonly Ref[], start: string): BranchTip[] =>
      refs.map(({ name, id }) => ({ name: name.slice(start.length), id }))
    if (this.remoteBranches) return named(this.remoteBranches, BRANCHES)
    const tracking = `${REMOTE_BRANCHES}${this.remoteName}/`
    const start = this.list(tracking).length > 0 ? tracking : BRANCHES
    return named(this.list(start), start)
  }

  /** The tags that came from the remote, or were made there. */
  remoteTags(): PeeledRef[] {
    return [...this.overlay.values()].filter(({ name }) => name.startsWith(TAGS))
  }

  set(ref: PeeledRef): void {
    this.overlay.set(ref.name, ref)
    this.lists.clear()
  }

  /** Runs `action` as if these new refs existed, and then takes them away again. */
  async supposing<T>(refs: readonly PeeledRef[], action: () => Promise<T>): Promise<T> {
    for (const ref of refs) this.set(ref)
    try {
      return await action()
    } finally {
      for (const { name } of refs) this.overlay.delete(name)
      this.lists.clear()
    }
  }

  /** Runs `action` while the listings of tags and branches show only those of `past`. */
  async asOf<T>(past: PastRefs, action: () => Promise<T>): Promise<T> {
    this.past = past
    this.lists.clear()
    try {
      return await action()
    } finally {
      this.past = undefined
      this.lists.clear()
    }
  }

  /** Adds the remote's refs. Its tags override local ones, and with `only` all local tags are hidden. */
  adoptRemote(refs: readonly RemoteRef[], only: boolean): void {
    this.hasRemoteTags = true
    this.hidesLocalTags = only
    this.lists.clear()
    this.adoptRemoteAgain(refs)
    // With no checkout, the remote's HEAD is what a clone would begin with.
    if (!this.local && this.remoteHead) this.set(this.remoteHead)
    this.adoptBranches(refs)
    if (!only) this.noteLocalTagDifferences()
  }

  /** Adds the remote's branches as remote-tracking refs. With no checkout, the default branch is a local one too. */
  adoptBranches(refs: readonly RemoteRef[]): void {
    for (const ref of refs.filter(({ name }) => name.startsWith(BRANCHES))) {
      this.set(this.asTracking(ref))
      if (!this.local && ref.name === this.remoteHead?.target) this.set(ref)
    }
  }

  /** Adds the tags of a listing, which may be a later one. HEAD stays the commit that the run began with. */
  adoptRemoteAgain(refs: readonly RemoteRef[]): void {
    this.remoteHead = refs.find(({ name }) => name === 'HEAD')
    for (const ref of refs) if (ref.name.startsWith(TAGS)) this.set(ref)
  }

  adoptAsLastResort(refs: readonly RemoteRef[]): void {
    const tracking = refs.filter(({ name }) => name.startsWith(BRANCHES)).map((ref) => this.asTracking(ref))
    for (const ref of [...refs, ...tracking]) this.lastResort.set(ref.name, ref)
  }

  private listAfresh(prefix: string): PeeledRef[] {
    if (prefix.startsWith(TAGS) && prefix !== TAGS) return startingWith(this.list(TAGS), prefix)
    const { local, overlay } = this
    const isOverlaid = (name: string): boolean => overlay.size > 0 && overlay.has(name)
    const own = local?.list(prefix).filter(({ name }) => !isOverlaid(name) && !this.isHidden(name)) ?? []
    const overlaid = [...overlay.values()].filter(({ name }) => name.startsWith(prefix))
    const peeled = [...own, ...overlaid].map((ref) => this.peel(ref))
    const broken = [...(local?.broken ?? [])].filter((name) => name.startsWith(TAGS))
    if (broken.length > 0) this.journal.warn(`ignoring broken refs: ${quoteSome(broken)}`)
    // The checkout's refs are already in order.
    return overlaid.length > 0 ? peeled.sort((a, b) => compareBytes(a.name, b.name)) : peeled
  }

  private noteLocalTagDifferences(): void {
    const tags = this.local?.list(TAGS) ?? []
    const onlyLocal = tags.filter(({ name }) => !this.overlay.has(name)).map(tagName)
    const differing = tags.filter(({ name, id }) => (this.overlay.get(name)?.id ?? id) !== id).map(tagName)
    if (onlyLocal.length > 0) {
      this.journal.note(
        `These tags exist only locally, and count unless fetch is always: ${quoteSome(onlyLocal)}.`
      )
    }
    if (differing.length > 0) {
      this.journal.note(`The remote's tag is used in place of the local one: ${quoteSome(differing)}.`)
    }
  }

  private asTracking(branch: RemoteRef): PeeledRef {
    return { ...branch, name: `${REMOTE_BRANCHES}${this.remoteName}/${branch.name.slice(BRANCHES.length)}` }
  }

  private isHidden(name: string): boolean {
    return this.hidesLocalTags && name.startsWith(TAGS)
  }

  private peel(ref: Ref): PeeledRef {
    if (this.damaged.size > 0 && this.damaged.has(ref.id)) return { ...ref, peeled: ref.id }
    if (ref.peeled) return ref as PeeledRef
    const chain = this.reader.tagChain(ref.id)
    if (!chain) this.markDamaged(ref)
    return { ...ref, peeled: chain?.at(-1)?.target ?? ref.id }
  }

  private markDamaged(ref: Ref): void {
    this.damaged.add(ref.id)
    this.journal.warn(
      `ignoring ${quote(ref.name)}: its object ${ref.id} is damaged, or its target is missing`
    )
  }
}

/** The refs are in byte order, so those with a prefix stand together. */
function startingWith(refs: readonly PeeledRef[], prefix: string): PeeledRef[] {
  const start = countBefore(refs, ({ name }) => compareBytes(name, prefix) < 0)
  let end = start
  while (end < refs.length && refs[end].name.startsWith(prefix)) end++
  return refs.slice(start, end)
}
