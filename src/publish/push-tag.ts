import { setTimeout as sleep } from 'node:timers/promises'
import { MilepostError } from '../errors/milepost-error.js'
import { remedyForRefusedTag } from '../forge/advice.js'
import type { Draft, PublishedTag } from '../forge/tags.js'
import { isAnnotated, type PeeledRef, TAGS } from '../git/formats/ref.js'
import type { Address } from '../git/remote/address.js'
import { pushNewRef } from '../git/remote/push.js'
import { quoteServer } from '../git/remote/refusal.js'
import { Transport } from '../git/remote/transport.js'
import type { RemoteConnection } from '../source/remote-connection.js'
import type { Source } from '../source/source.js'
import { quote } from '../text/printable.js'

/** A ref that another push is creating is locked for a moment before the server lists it. */
const LOCK_MILLISECONDS = 1000

/** Creates a tag over git's own protocol. The result is what the server lists afterwards, whatever it said of the push. */
export async function pushTag(source: Source, address: Address, draft: Draft): Promise<PublishedTag> {
  const { journal, objects } = source
  // Under protocol 0 a connection lists the refs only once, so each look needs a new one.
  const connect = (): RemoteConnection => source.connect(address)
  const ours = { name: TAGS + draft.name, id: draft.object?.id ?? draft.commit }
  const find = async (): Promise<PeeledRef | undefined> =>
    (await connect().listRefs([ours.name])).find(({ name }) => name === ours.name)

  const options = { ...connect().remoteOptions(), hash: objects.hash }
  const transport = new Transport(options, 'receive-pack')
  const contents = draft.object ? [{ type: 'tag' as const, data: draft.object.data }] : []
  const { mayBeOurs, refusal } = await journal.waitFor(address.url, () =>
    pushNewRef(transport, ours, contents, options)
  )
  const ref = (await find()) ?? (await sleep(LOCK_MILLISECONDS).then(find))
  if (!ref) {
    const answer = refusal
      ? `answered ${quoteServer(refusal)}`
      : 'accepted the push, but does not list the tag'
    throw new MilepostError(
      'tag-refused',
      `cannot create the tag ${quote(draft.name)}: ${address.url} ${answer}`,
      remedyForRefusedTag(refusal ?? '')
    )
  }
  if (isAnnotated(ref)) {
    const fetched = await connect().fetch({ wants: [ref.id], limit: { depth: 1 } }, () => undefined)
    if ('pack' in fetched) objects.addDownloaded(fetched)
  }
  return { ref, objects: new Map(), isNew: mayBeOurs && ref.id === ours.id }
}
