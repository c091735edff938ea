import { MilepostError } from '../errors/milepost-error.js'
import { presentAncestors } from '../git/history/ancestors.js'
import type { Fetched } from '../git/remote/remote.js'
import type { RemoteRef } from '../git/remote/replies.js'
import { CommitTable } from '../git/repository/objects/commit-table.js'
import { ObjectStore } from '../git/repository/objects/object-store.js'
import type { Repository } from '../git/repository/repository.js'
import type { RemoteParts } from './source.js'

/** The most `have` lines to send in one negotiation. */
const MOST_HAVES = 2000
/** How far a fork's own commits are followed, when it has neither the original's tags nor its newest commit. */
const FORK_DEPTH = 50

/** Whether the remote with these refs shares history with the checkout, as a mirror or a fork's original does. */
export async function sharesHistory(
  { objects, refs: localRefs, shallow }: Repository,
  refs: readonly RemoteRef[],
  { remote, origin, journal }: RemoteParts
): Promise<boolean> {
  const tips = [...new Set(refs.map(({ peeled }) => peeled))]
  if (tips.some((id) => objects.has(id))) return true
  const starts = [localRefs.get('HEAD')?.id ?? [], shallow].flat()
  if (await remote.hasAnyCommit(commitsHeld(objects, starts))) return true
  if (!origin || shallow.length === 0) return false

  let deeper: Fetched
  try {
    if (await origin.hasAnyCommit(sampleEvenly(tips))) return true
    deeper = await origin.fetch(
      { wants: shallow.slice(0, 1), limit: { depth: FORK_DEPTH } },
      () => undefined,
      "the checkout's own history"
    )
  } catch (error) {
    if (!(error instanceof MilepostError)) throw error
    journal.warn(
      `The checkout is not treated as a fork of ${remote.address.url}, as its origin cannot be asked: ${error.problem}.`
    )
    return false
  }
  if ('lacking' in deeper) return false
  // These commits go into a separate store. Otherwise checkout-refs would find them present and never write
  // them.
  const probed = new ObjectStore(objects.hash, [])
  probed.addDownloaded(deeper)
  return remote.hasAnyCommit(commitsHeld(probed, shallow))
}

function commitsHeld(objects: ObjectStore, starts: readonly string[]): string[] {
  const graph = new CommitTable(objects, undefined)
  const tips = starts.map((id) => graph.commit(id))
  return sampleEvenly(presentAncestors(graph, tips)).map((commit) => graph.id(commit))
}

/** Picks at most MOST_HAVES items, evenly spaced and including the last. */
function sampleEvenly<T>(items: readonly T[]): T[] {
  const step = Math.ceil(items.length / MOST_HAVES)
  return items.filter((_, index) => (items.length - 1 - index) % step === 0)
}
