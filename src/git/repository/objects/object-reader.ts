import { checkTagDepth } from '../../../errors/limits.js'
import { damaged, hasCode } from '../../../errors/milepost-error.js'
import {
  type AuthoredText,
  type CommitDetails,
  parseAuthoredText,
  parseCommit
} from '../../formats/commit.js'
import type { ObjectType } from '../../formats/git-object.js'
import { DECLINED, READS_BEFORE_SHORTCUT } from '../../formats/inflate-commit.js'
import { parseTag, type Tag } from '../../formats/tag.js'
import { parseTree, type TreeEntry } from '../../formats/tree.js'
import { Missing } from '../../history/missing.js'
import type { ObjectStore } from './object-store.js'

/** Holds each commit in turn. Few are larger, and those are left to zlib. */
const scratch = Buffer.allocUnsafe(16_384)

/** Reads parsed objects. If one is not present but may be fetched, it throws Missing to stop the search. */
export class ObjectReader {
  /** Tags that we know although we lack their objects, such as one that was just created through the API. */
  readonly assumedTags = new Map<string, Tag>()
  private textReads: number = 0

  constructor(
    private readonly store: ObjectStore,
    private readonly mayFetch: (id: string) => boolean
  ) {}

  /** Throws one Missing for all absent objects that may be fetched. Reading them would fetch one at a time. */
  require(ids: readonly string[], withTrees: boolean = false): void {
    const absent = [...new Set(ids)].filter((id) => !this.isPresent(id) && this.mayFetch(id))
    if (absent.length > 0) throw new Missing({ kind: 'objects', ids: absent, withTrees })
  }

  typeOf(id: string): ObjectType | undefined {
    this.require([id])
    return this.typeIfPresent(id)
  }

  commit(id: string): CommitDetails {
    return parseCommit(this.content(id, 'commit'), this.store.hash)
  }

  authoredText(id: string): AuthoredText {
    const { store } = this
    const mayShortcut = this.textReads++ >= READS_BEFORE_SHORTCUT && !store.replacements.has(id)
    const length = mayShortcut ? store.inflateCommit(Buffer.from(id, 'hex'), 0, scratch, 'whole') : DECLINED
    return parseAuthoredText(length === DECLINED ? this.content(id, 'commit') : scratch.subarray(0, length))
  }

  blob(id: string): Buffer {
    return this.content(id, 'blob')
  }

  /** The size that the object states, which costs no memory for its content. */
  sizeOf(id: string): number {
    const size = this.store.sizeOf(id)
    if (size === undefined) throw new Missing({ kind: 'objects', ids: [id], withTrees: false })
    return size
  }

  readonly tree = (id: string): TreeEntry[] => parseTree(this.content(id, 'tree'), this.store.hash)

  /**
   * The tag object at `id` and those it leads through, outermost first; none for another type of
   * object. Undefined when one of them is damaged, absent, or wrong about its target.
   */
  tagChain(id: string): Tag[] | undefined {
    const chain: Tag[] = []
    try {
      for (let type = this.typeIfPresent(id); type === 'tag';) {
        checkTagDepth(chain.length)
        const tag = this.assumedTags.get(id) ?? parseTag(this.content(id, 'tag'), this.store.hash)
        if (!tag) return undefined
        chain.push(tag)
        id = tag.target
        if (tag.targetType === 'tag') this.require([id])
        // If the target has not been fetched yet, trust the type that the tag states.
        type = this.typeIfPresent(id) ?? (this.mayFetch(id) ? tag.targetType : undefined)
        if (type !== tag.targetType) return undefined
      }
      return chain
    } catch (error) {
      if (hasCode(error, 'damaged')) return undefined
      throw error
    }
  }

  private typeIfPresent(id: string): ObjectType | undefined {
    return this.assumedTags.has(id) ? 'tag' : this.store.typeOf(id)
  }

  private isPresent(id: string): boolean {
    return this.assumedTags.has(id) || this.store.has(id)
  }

  private content(id: string, type: ObjectType): Buffer {
    const object = this.store.read(id)
    if (!object) throw new Missing({ kind: 'objects', ids: [id], withTrees: type === 'tree' })
    if (object.type !== type) throw damaged(`${id} is a ${object.type} where a ${type} belongs`)
    return object.data
  }
}
