import { checkTagDepth } from '../../errors/limits.js'
import { MilepostError } from '../../errors/milepost-error.js'
import { isoDate } from '../../git/formats/identity.js'
import { TAGS } from '../../git/formats/ref.js'
import type { Tag } from '../../git/formats/tag.js'
import { REAL_CLOCK, TemporaryFailure, withRetries } from '../../git/remote/retry.js'
import { quote } from '../../text/printable.js'
import { GITEA_CANNOT_VERIFY, needsAllowedSigners } from '../advice.js'
import type { Draft, ForgeApi, PublishedTag, SignatureCheck } from '../tags.js'
import { type ApiOptions, masked, type Purpose, UnexpectedReply } from './api-call.js'
import { ApiClient } from './api-client.js'
import { explainApiFailure, isCutShort, isNameTaken, undocumentedReply } from './api-failure.js'
import { explainDenial } from './explain-denial.js'
import { type GitObject, readRef, readTag, type StoredTag } from './read-replies.js'

/** The object that the tag's ref points to on the server, and whether this run created the ref. */
interface Claim {
  holder: GitObject
  isNew: boolean
}

/** GitHub may answer a read from a replica that lags behind. This is how long to wait before reading again. */
const READ_LAG_SECONDS = 1
/** The `reason` values which mean that GitHub's check failed to run, and not that the signature is bad. */
const SERVICE_FAULTS = ['gpgverify_unavailable', 'gpgverify_error']

const creating = (name: string): Purpose => ({ action: `create the tag ${quote(name)}`, access: 'write' })
const reading = (name: string): Purpose => ({ action: `read the tag ${quote(name)}`, access: 'read' })

/** GitHub's REST endpoints for tags. None of the endpoints used here can move or delete a tag. */
export class TagsApi implements ForgeApi {
  readonly explainFailure: ForgeApi['explainFailure'] = explainDenial
  private readonly client: ApiClient

  constructor(private readonly options: ApiOptions) {
    this.client = new ApiClient(options)
  }

  async create(draft: Draft): Promise<PublishedTag> {
    const { name, commit } = draft
    const stored = await this.createObject(draft)
    const ours: GitObject = stored ? { id: stored.id, type: 'tag' } : { id: commit, type: 'commit' }
    const { holder, isNew } = await this.claim(name, ours)
    const objects = new Map<string, Tag>()
    let { id, type } = holder
    while (type === 'tag') {
      checkTagDepth(objects.size)
      const { tag } =
        id === stored?.id ? stored : await this.retrying(() => this.readObject(name, id, objects))
      objects.set(id, tag)
      id = tag.target
      type = tag.targetType
    }
    return { ref: { name: TAGS + name, id: holder.id, peeled: id }, objects, isNew }
  }

  verification(name: string, id: string): Promise<SignatureCheck & { signedName: string }> {
    return this.retrying(async () => {
      const { tag, check } = await this.readObject(name, id)
      if (!check) throw new UnexpectedReply(200, undocumentedReply('GitHub'), reading(name))
      if (check === 'imitation') throw needsAllowedSigners(GITEA_CANNOT_VERIFY)
      if (!check.verified && SERVICE_FAULTS.includes(check.reason)) {
        throw new TemporaryFailure(
          'server',
          `cannot verify the tag ${quote(name)}: GitHub's service for checking signatures is failing (${check.reason})`
        )
      }
      return { ...check, reason: masked(check.reason, this.options.token), signedName: tag.name }
    })
  }

  /**
   * Creates the object of an annotated tag. Without a tagger, GitHub uses the token's owner. Retrying is safe: if a
   * reply is lost, the object that was made has no ref and does no harm.
   */
  private async createObject({ name, commit, style, object }: Draft): Promise<StoredTag | undefined> {
    if (!object) return undefined
    const purpose = creating(name)
    const { tagger } = object
    const text = style.tagger
      ? { message: object.message, tagger: { name: tagger.name, email: tagger.email, date: isoDate(tagger) } }
      : { message: style.message ?? name }
    const fields = { ...text, tag: name, object: commit, type: 'commit' }
    const stored = await this.retrying(async () => {
      const reply = await this.client.send(purpose, 'POST /git/tags', fields)
      const made = reply.status === 201 ? readTag(reply.data) : undefined
      if (made?.tag.name === name && made.tag.target === commit && made.tag.targetType === 'commit') {
        return made
      }
      throw explainApiFailure(reply, purpose)
    })
    if (style.signer && stored.id !== object.id) {
      throw new MilepostError(
        'tag-refused',
        `will not ${purpose.action}: GitHub stored it as ${quote(stored.id)}, which is not the object that was signed, ${object.id}`,
        'No tag was made. Try a plainer tagger and tag-message.'
      )
    }
    return stored
  }

  /**
   * Creates the ref, or finds the one that exists. It never assumes the outcome: the server must have shown the ref.
   */
  private async claim(name: string, ours: GitObject): Promise<Claim> {
    const purpose = creating(name)
    const ref = TAGS + name
    // If the answer to an attempt is lost, that attempt may still have created the ref.
    let wasAnswerLost = false
    const heldBy = (holder: GitObject): Claim => ({ holder, isNew: wasAnswerLost && holder.id === ours.id })
    const attempt = async (): Promise<Claim | undefined> => {
      const reply = await this.client
        .send(purpose, 'POST /git/refs', { ref, sha: ours.id })
        .catch((error: unknown) => {
          wasAnswerLost = true
          throw error
        })
      const made = reply.status === 201 ? readRef(reply.data, ref) : undefined
      if (made?.id === ours.id && made.type === ours.type) return { holder: ours, isNew: true }
      wasAnswerLost ||= reply.status < 400 || reply.status === 408 || reply.status >= 500
      if (isNameTaken(reply)) return undefined
      // A refusal in other words may still mean that the name is taken, and a reply that was cut short may hide
      // our own write. Only the ref can tell.
      const mayExist = reply.status === 409 || reply.status === 422 || isCutShort(reply)
      const holder = mayExist ? await this.lookUp(name) : undefined
      if (holder) return heldBy(holder)
      throw explainApiFailure(reply, purpose)
    }
    const claim = await this.retrying(attempt).catch(async (error: unknown) => {
      const holder = error instanceof UnexpectedReply && (await this.lookForHiddenWrite(name))
      if (!holder) throw error
      return heldBy(holder)
    })
    return claim ?? heldBy(await this.awaitTakenRef(name))
  }

  /**
   * After an unexpected reply, checks whether the ref was created anyway. Errors of this check are ignored, because the
   * unexpected reply is the error to report.
   */
  private async lookForHiddenWrite(name: string): Promise<GitObject | undefined> {
    const { clock = REAL_CLOCK } = this.options
    const look = (): Promise<GitObject | undefined> => this.retrying(() => this.lookUp(name))
    return look()
      .then((holder) => holder ?? clock.sleep(READ_LAG_SECONDS).then(look))
      .catch(() => undefined)
  }

  private awaitTakenRef(name: string): Promise<GitObject> {
    return this.retrying(async () => {
      const holder = await this.lookUp(name)
      if (holder) return holder
      throw new TemporaryFailure(
        'busy',
        `GitHub says that the tag ${quote(name)} exists, and does not show it yet`
      )
    })
  }

  private async lookUp(name: string): Promise<GitObject | undefined> {
    const purpose = reading(name)
    const reply = await this.client.send(purpose, 'GET /git/ref/{ref}', { ref: `tags/${name}` })
    if (reply.status === 404) return undefined
    const holder = reply.status === 200 && readRef(reply.data, TAGS + name)
    if (holder) return holder
    throw explainApiFailure(reply, purpose)
  }

  /**
   * `ledHere` has the tag objects that were followed to reach this one. Real tags cannot form a cycle, so a reply that
   * points back to one of them is rejected.
   */
  private async readObject(name: string, id: string, ledHere?: ReadonlyMap<string, Tag>): Promise<StoredTag> {
    const purpose = reading(name)
    const reply = await this.client.send(purpose, 'GET /git/tags/{id}', { id })
    const stored = reply.status === 200 ? readTag(reply.data) : undefined
    if (stored?.id === id && !ledHere?.has(stored.tag.target)) return stored
    throw explainApiFailure(reply, purpose)
  }

  private retrying<T>(attempt: () => Promise<T>): Promise<T> {
    return withRetries(attempt, this.options)
  }
}
