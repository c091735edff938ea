// What we ask a forge to store, and what it says that it has stored.
import type { Identity } from '../git/formats/identity.js'
import type { PeeledRef, Ref } from '../git/formats/ref.js'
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

/** A forge's verdict on a signature, with the reason in its own words. */
export interface SignatureCheck {
  verified: boolean
  reason: string
}

/** What a forge may ask about the repository, to find out why it refused a tag. */
export interface RepositoryView {
  /** The full name of the ref that the run is for. */
  runRef: string | undefined
  /** HEAD and the branches, as the server has them. */
  listTips(): Promise<Ref[]>
  /** The id of a file or a folder in a commit. */
  idAt(commit: string, path: string): Promise<string | undefined>
}

/** What we use of a forge's API. A call fails as `unsupported` if the server turns out not to have that API. */
export interface ForgeApi {
  /** Creates the tag. If a tag with that name already exists, the result is the existing tag. */
  create(draft: Draft): Promise<PublishedTag>
  /** The failure of `create`, with a better remedy if the repository shows the cause. */
  explainFailure(failure: unknown, commit: string, repository: RepositoryView): Promise<unknown>
  /** The forge's check of a tag object's signature, and the tag name that is stored in that object. */
  verification(name: string, id: string): Promise<SignatureCheck & { signedName: string }>
}
