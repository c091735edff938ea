import { hasCode, MilepostError } from '../errors/milepost-error.js'
import type { Draft, PublishedTag, TagStyle } from '../forge/tags.js'
import { objectId } from '../git/formats/digest.js'
import { type PeeledRef, TAGS } from '../git/formats/ref.js'
import type { Address } from '../git/remote/address.js'
import type { Source } from '../source/source.js'
import { encodeText } from '../text/lossless-text.js'
import { draftTag } from './draft-tag.js'
import { openApi, viewOf } from './open-api.js'
import { pushTag } from './push-tag.js'

/** Asks the server to create the tag. The source then knows the tag of that name, which may be someone else's. */
export async function publishTag(
  source: Source,
  name: string,
  id: string,
  style: TagStyle
): Promise<PublishedTag> {
  const published = await publish(source, await draftTag(source, name, id, style))
  for (const [tagId, tag] of published.objects) source.reader.assumedTags.set(tagId, tag)
  source.refs.set(published.ref)
  return published
}

/** Creates the tag through the forge's API where we use one, and otherwise by a push. */
async function publish(source: Source, draft: Draft): Promise<PublishedTag> {
  const { workflow, journal } = source
  const address = addressToPublish(source)
  // An API takes only the token, and a push also takes the credentials in the URL.
  const api = workflow.token || !address.credentials ? await openApi(source, 'create-tag') : undefined
  if (!api) return pushTag(source, address, draft)
  try {
    return await journal.waitFor(workflow.apiUrl, () => api.create(draft))
  } catch (error) {
    if (hasCode(error, 'unsupported')) return pushTag(source, address, draft)
    throw await api.explainFailure(error, draft.commit, viewOf(source))
  }
}

export function addressToPublish({ address }: Source): Address {
  if (!address) {
    const remedy = 'Set repo to its HTTP(S) URL, or on GitHub to its owner/name.'
    throw new MilepostError('bad-input', 'create-tag needs a repository that it can reach over HTTP', remedy)
  }
  return address
}

/** The ref that `publishTag` would add, for working out the outputs beforehand. Nothing is signed or sent. */
export function supposeTag(source: Source, name: string, id: string, style: TagStyle): PeeledRef {
  const ref = { name: TAGS + name, id, peeled: id }
  if (!style.message && !style.signer) return ref
  const tagId = objectId(source.objects.hash, { type: 'tag', data: encodeText(name) })
  const tagger = { ...source.reader.commit(id).committer, date: Math.floor(Date.now() / 1000) }
  const message = style.message ?? name
  source.reader.assumedTags.set(tagId, {
    name,
    message,
    target: id,
    targetType: 'commit',
    tagger
  })
  return { ...ref, id: tagId }
}
