import { messageOf, MilepostError } from '../errors/milepost-error.js'
import { tagName, TAGS } from '../git/formats/ref.js'
import { ancestors } from '../git/history/ancestors.js'
import { addressOfUrl, isSameRepository } from '../git/remote/address.js'
import { type Origin, originOf, OUR_REMOTE, type Repository } from '../git/repository/repository.js'
import { boundaryPack } from '../git/repository/store/boundary-pack.js'
import { CheckoutWriter } from '../git/repository/store/checkout-writer.js'
import { counted, quoteSome } from '../text/printable.js'
import type { Source } from './source.js'

const NOTHING_STORED = 'Nothing is stored in the checkout, as nothing may be fetched.'

/**
 * Fetches every tag, and every commit below them and below HEAD: a later step may run `git describe`
 * with any flags. Returns the shallow commits that still lack history.
 */
export function fetchForCheckout(source: Source): Promise<string[]> {
  const { repository, graph, reader, refs } = source
  if (!repository) {
    throw new MilepostError(
      'bad-input',
      'checkout-refs needs a checkout of this repository to store the refs in',
      'Check it out first (in a container, install git before that), or leave out checkout-refs.'
    )
  }
  if (
    !source.upstream ||
    source.fetchesTagsOnly ||
    refs.remoteTags().length + repository.shallow.length === 0
  ) {
    return Promise.resolve(repository.shallow)
  }
  // A tag known only from the API cannot be stored, so its real object must be fetched.
  reader.assumedTags.clear()
  return source.complete(() => {
    const tags = refs.remoteTags()
    const tips = [repository.refs.get('HEAD')?.id ?? [], tags.map(({ peeled }) => peeled)].flat()
    // Fetch all tips first, so that a single request can then bring the history below them.
    reader.require(tags.flatMap(({ id, peeled }) => [id, peeled]))
    // A tag may point at another tag. Following the chain fetches those too.
    for (const { id } of tags) reader.tagChain(id)
    // In a fork, HEAD's history is on the origin and not on the upstream, so it is fetched separately.
    if (source.origin) ancestors(graph, source.commitsAmong(tips.slice(0, 1)))
    const whole = new Set(ancestors(graph, source.commitsAmong(tips)))
    return repository.shallow.filter((id) => !whole.has(graph.commit(id)))
  })
}

/**
 * Writes the fetched tags and history into the checkout. The order of the writes keeps the repository valid if
 * the process is killed, and lets a second run finish the job.
 */
export async function storeInCheckout(source: Source): Promise<void> {
  const shallow = await fetchForCheckout(source)
  const { journal } = source
  if (source.fetchesTagsOnly) return journal.note(NOTHING_STORED)
  const { downloads } = source.fetcher
  const repository = source.repository as Repository
  const stale = repository.refs.list(TAGS).filter(({ name }) => !source.refs.get(name))
  if (stale.length > 0) {
    journal.warn(
      `git will still see tags that the remote lacks, as none is ever deleted: ${quoteSome(stale.map(tagName))}.`
    )
  }
  const tags = source.refs.remoteTags().filter(({ name, id }) => repository.refs.get(name)?.id !== id)
  const boundary = boundaryPack(repository, source.graph, shallow)
  const packs = [...downloads, ...(boundary ? [boundary] : [])]
  if (packs.length + tags.length === 0 && shallow.length === repository.shallow.length) {
    if (!source.upstream) journal.note(NOTHING_STORED)
    return
  }

  const writer = new CheckoutWriter(repository)
  try {
    if (packs.length > 0) {
      await writer.addPromisorRemotes(downloads.length > 0 ? promisorsFor(source, repository) : [])
    }
    for (const pack of packs) writer.addPack(pack)
    if (tags.length > 0) writer.setRefs(tags)
    // This comes last, because a later run assumes that a checkout that is not shallow has its tags.
    if (shallow.length < repository.shallow.length) writer.setShallow(shallow)
  } catch (error) {
    if (error instanceof MilepostError) throw error
    throw new MilepostError(
      'cannot-write',
      `cannot store the refs in the checkout: ${messageOf(error)}`,
      'Make .git writable, or leave out checkout-refs.'
    )
  }
  journal.note(`Stored ${counted(tags.length, 'tag')} and their history in the checkout.`)
}

/** The remotes to record as promisors: each that commits may have come from, under the checkout's name for it. */
function promisorsFor(
  { workflow, origin, upstream }: Pick<Source, 'workflow' | 'origin' | 'upstream'>,
  repository: Repository
): Origin[] {
  const own = originOf(repository)
  const ownAddress = own && addressOfUrl(own.url, workflow.serverUrl)
  return [origin ?? [], upstream ?? []]
    .flat()
    .map(({ address }) =>
      ownAddress && isSameRepository(ownAddress, address) ? own : { name: OUR_REMOTE, url: address.url }
    )
}
