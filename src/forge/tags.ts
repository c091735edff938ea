// What we ask a forge to store, and what it says that it has stored.
import type { Identity } from '../git/formats/identity.js'
import type { PeeledRef } from '../git/formats/ref.js'
import type { Tag } from '../git/formats/tag.js'
import type { Signer } from '../git/signing/signer.js'

/** What the inputs say of the tags that are to be made. With neither a message nor a signer they are lightweight. */
export interface TagStyle {
  message: string | undefined
  tagger: string | undefined
  signer: Signer | undefined
}

/** A tag that is ready to be sent. */
export interface Draft {
  name: string
  commit: string
  style: TagStyle
  /** For an annotated tag. Its message ends with the signature, if there is one. */
  object?: { id: string; data: Buffer; message: string; tagger: Identity }
}

/** A tag as the server has it: ours, or the one that had the name first. */
export interface PublishedTag {
  ref: PeeledRef
  /** Tag objects that the ref leads through and the source does not hold, by id. */
  objects: Map<string, Tag>
  isNew: boolean
}
