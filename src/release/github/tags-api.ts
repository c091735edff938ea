import { getOctokit } from '@actions/github'
import { checkTagDepth } from '../../errors/limits.js'
import { messageOf, MilepostError } from '../../errors/milepost-error.js'
import { isObjectType } from '../../git/formats/git-object.js'
import { isoDate } from '../../git/formats/identity.js'
import { TAGS } from '../../git/formats/ref.js'
import { splitSignature, type Tag } from '../../git/formats/tag.js'
import type { Exchange } from '../../git/remote/http-exchange.js'
import { PassingFault, type RetryOptions, withRetries } from '../../git/remote/retry.js'
import { quote } from '../../text/printable.js'
import type { Draft, PublishedTag } from '../draft-tag.js'
import { explainApiFailure, statusOf } from './api-failure.js'
import { apiFetch } from './api-fetch.js'

export interface ApiOptions extends RetryOptions, Pick<Exchange, 'env'> {
  apiUrl: string
  token: string
  owner: string
  repo: string
}

type Git = ReturnType<typeof getOctokit>['rest']['git']
type TagData = Awaited<ReturnType<Git['getTag']>>['data']
interface Target {
  owner: string
  repo: string
  headers: Record<string, string>
}

const API_VERSION = '2022-11-28'

/** GitHub's REST endpoints for tags. None of those used can move or delete one. */
export class TagsApi {
  private readonly git: Git

  constructor(private readonly options: ApiOptions) {
    this.git = getOctokit(options.token, {
      baseUrl: options.apiUrl,
      userAgent: 'milepost',
      request: { fetch: apiFetch(options) }
    }).rest.git
  }

  /** Where the name is taken, the result is the tag that has it. */
  async create(draft: Draft): Promise<PublishedTag> {
    const { name, commit } = draft
    const purpose = `create the tag ${quote(name)}`
    const object = await this.createObject(draft, purpose)
    const ref = { name: TAGS + name, id: object?.sha ?? commit, peeled: commit }
    let wasAnswerLost = false
    const conflict = await this.call(purpose, 'write', async (target) => {
      try {
        await this.git.createRef({ ...target, ref: ref.name, sha: ref.id })
        return undefined
      } catch (error) {
        if (statusOf(error) === 422 || statusOf(error) === 409) return error
        wasAnswerLost ||= (statusOf(error) ?? 500) >= 500
        throw error
      }
    })
    if (!conflict) return { ref, objects: new Map(object && [[ref.id, toTag(object)]]), isNew: true }

    const existing = await this.find(name, /already exists/i.test(messageOf(conflict)))
    if (!existing) throw explainApiFailure(conflict, purpose, 'write', this.options.token)
    // An attempt whose answer was lost may have been the one that made it.
    return { ...existing, isNew: wasAnswerLost && existing.ref.id === ref.id }
  }

  /** GitHub's verdict on a tag object's signature. */
  async verification(name: string, id: string): Promise<{ verified: boolean; reason: string }> {
    const { verification } = await this.readObject(name, id)
    return verification ?? { verified: false, reason: 'GitHub gave no verdict' }
  }

  /** Without a tagger, GitHub names the token's owner. */
  private async createObject(
    { name, commit, style, object }: Draft,
    purpose: string
  ): Promise<TagData | undefined> {
    if (!object) return undefined
    const { tagger } = object
    const fields = style.tagger
      ? { message: object.message, tagger: { name: tagger.name, email: tagger.email, date: isoDate(tagger) } }
      : { message: style.message ?? name }
    const { data } = await this.call(purpose, 'write', (target) =>
      this.git.createTag({ ...target, ...fields, tag: name, object: commit, type: 'commit' })
    )
    if (style.key && data.sha !== object.id) {
      throw new MilepostError(
        'tag-refused',
        `will not ${purpose}: GitHub stored it as ${quote(data.sha)}, which is not the object that was signed, ${object.id}`,
        'No tag was made. Try a plainer tagger and tag-message.'
      )
    }
    return data
  }

  private async find(
    name: string,
    isKnownToExist: boolean
  ): Promise<Omit<PublishedTag, 'isNew'> | undefined> {
    const found = await this.call(`read the tag ${quote(name)}`, 'read', (target) =>
      this.git.getRef({ ...target, ref: `tags/${name}` }).catch((error: unknown) => {
        if (statusOf(error) !== 404) throw error
        // Reads may come from a copy that is a moment behind.
        if (isKnownToExist) {
          throw new PassingFault(
            'busy',
            `GitHub says that the tag ${quote(name)} exists, and does not show it yet`
          )
        }
        return undefined
      })
    )
    if (!found) return undefined
    const objects = new Map<string, Tag>()
    let { object } = found.data
    for (let depth = 0; object.type === 'tag'; depth++) {
      checkTagDepth(depth)
      const data = await this.readObject(name, object.sha)
      objects.set(object.sha, toTag(data))
      object = data.object
    }
    return { ref: { name: TAGS + name, id: found.data.object.sha, peeled: object.sha }, objects }
  }

  private async readObject(name: string, id: string): Promise<TagData> {
    return (
      await this.call(`read the tag ${quote(name)}`, 'read', (target) =>
        this.git.getTag({ ...target, tag_sha: id })
      )
    ).data
  }

  private call<T>(
    purpose: string,
    access: 'read' | 'write',
    request: (target: Target) => Promise<T>
  ): Promise<T> {
    const { owner, repo, token } = this.options
    const attempt = (): Promise<T> =>
      request({
        owner,
        repo,
        headers: { 'x-github-api-version': API_VERSION }
      }).catch((error: unknown) => {
        throw error instanceof MilepostError ? error : explainApiFailure(error, purpose, access, token)
      })
    return withRetries(attempt, this.options)
  }
}

function toTag({ tag, message, tagger, object }: TagData): Tag {
  return {
    name: tag,
    ...splitSignature(message),
    target: object.sha,
    targetType: isObjectType(object.type) ? object.type : 'commit',
    tagger: { name: tagger.name, email: tagger.email, date: Date.parse(tagger.date) / 1000, zone: '+0000' }
  }
}
