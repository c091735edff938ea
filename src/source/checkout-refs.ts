import { accessSync, constants } from 'node:fs'
import { MilepostError } from '../errors/milepost-error.js'
import { writeFailure } from '../errors/write-failure.js'
import { tagName, TAGS } from '../git/formats/ref.js'
import { ancestors } from '../git/history/ancestors.js'
import { addressOfUrl, isSameRepository } from '../git/remote/address.js'
import { type Origin, originOf, OUR_REMOTE, type Repository } from '../git/repository/repository.js'
import { boundaryPack } from '../git/repository/store/boundary-pack.js'
import { CheckoutWriter } from '../git/repository/store/checkout-writer.js'
import { requireWritableRefs } from '../git/repository/store/ref-writer.js'
import { counted, quoteSome } from '../text/printable.js'
import type { Source } from './source.js'

const STORING = 'store the result of checkout-refs in the checkout'
const NOTHING_STORED = 'Nothing is stored in the checkout, as nothing may be fetched.'

/**
 * Fetches every tag, and all ancestors of the tags and of HEAD, because a later step may run `git describe`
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
    !source.remote ||
    source.fetchesTagsOnly ||
    refs.remoteTags().length + repository.shallow.length === 0
  ) {
    return Promise.resolve(repository.shallow)
  }
  // A tag known only from the API cannot be stored, so its real object must be fetched.
  reader.assumedTags.clear()
  return source.fetchAsNeeded(() => {
    const tags = refs.remoteTags()
    const tips = [repository.refs.get('HEAD')?.id ?? [], tags.map(({ peeled }) => peeled)].flat()
    // Fetch all tips first, so that a single request can then bring their history.
    reader.require(tags.flatMap(({ id, peeled }) => [id, peeled]))
    // A tag may point at another tag. Following the chain fetches those too.
    for (const { id } of tags) reader.tagChain(id)
    // In a fork, HEAD's history is on the origin and not in the repository that has the tags, so it is fetched separately.
    if (source.origin) ancestors(graph, source.commitsAmong(tips.slice(0, 1)))
    const whole = new Set(ancestors(graph, source.commitsAmong(tips)))
    return repository.shallow.filter((id) => !whole.has(graph.commit(id)))
  })
}

/** A run that creates a tag calls this first, so that a checkout that cannot be written fails it before the tag exists. */
export function requireWritableCheckout({ repository, fetchesTagsOnly }: Source): void {
  if (!repository || fetchesTagsOnly) return
  requireWritableRefs(repository)
  try {
    for (const folder of [repository.commonDir, repository.objects.ownFolder]) {
      accessSync(folder, constants.W_OK)
    }
  } catch (error) {
    throw writeFailure(STORING, error)
  }
}

/**
 * Writes the fetched tags and history into the checkout. The order of the writes keeps the repository valid if
 * the process is killed, and lets a second run finish the job.
 */
export async function storeInCheckout(source: Source): Promise<void> {
  const shallow = await fetchForCheckout(source)
  if (source.fetchesTagsOnly) return source.journal.note(NOTHING_STORED)
  try {
    await store(source, shallow)
  } catch (error) {
    throw writeFailure(STORING, error)
  }
}

/** `shallow` is the boundary that remains. */
async function store(source: Source, shallow: readonly string[]): Promise<void> {
  const { journal } = source
  const { downloads } = source.fetcher
  const repository = source.repository as Repository
  const writer = new CheckoutWriter(repository)
  writer.clearAbandonedLocks()
  const local = repository.refs.list(TAGS)
  const stale = local.filter(({ name }) => !source.refs.get(name))
  if (stale.length > 0) {
    journal.warn(
      `git will still see tags that the remote lacks, as none is ever deleted: ${quoteSome(stale.map(tagName))}.`
    )
  }
  const localIds = new Map(local.map(({ name, id }) => [name, id]))
  const tags = source.refs.remoteTags().filter(({ name, id }) => localIds.get(name) !== id)
  const boundary = boundaryPack(repository, source.graph, shallow)
  const packs = [...downloads, ...(boundary ? [boundary] : [])]
  if (packs.length + tags.length === 0 && shallow.length === repository.shallow.length) {
    if (!source.remote) journal.note(NOTHING_STORED)
    return
  }

  requireWritableRefs(repository)
  if (packs.length > 0) {
    await writer.addPromisorRemotes(downloads.length > 0 ? promisorsFor(source, repository) : [])
  }
  for (const pack of packs) writer.addPack(pack)
  const leftOut = writer.setTags(tags)
  if (leftOut.length > 0) {
    journal.warn(
      `these tags are not stored, as git cannot keep both a tag a and a tag a/b: ${quoteSome(leftOut.map(tagName))}. Delete the local tags that are in their way.`
    )
  }
  // This comes last, because a later run assumes that a checkout that is not shallow has its tags.
  const remaining = new Set(shallow)
  const whole = repository.shallow.filter((id) => !remaining.has(id))
  if (whole.length > 0) writer.unshallow(whole)
  journal.note(`Stored ${counted(tags.length - leftOut.length, 'tag')} and their history in the checkout.`)
}

/** The remotes to record as promisors: each that commits may have come from, under the checkout's name for it. */
function promisorsFor({ workflow, origin, remote }: Source, repository: Repository): Origin[] {
  const own = originOf(repository)
  const ownAddress = own && addressOfUrl(own.url, workflow.serverUrl)
  return [origin ?? [], remote ?? []]
    .flat()
    .map(({ address }) =>
      ownAddress && isSameRepository(ownAddress, address) ? own : { name: OUR_REMOTE, url: address.url }
    )
}
