import { MilepostError } from '../errors/milepost-error.js'
import type { HashKind } from '../git/formats/git-object.js'
import { isoDate } from '../git/formats/identity.js'
import type { Address } from '../git/remote/address.js'
import type { FetchRequest } from '../git/remote/fetch-request.js'
import type { Fetched, Remote } from '../git/remote/remote.js'
import type { RemoteRef } from '../git/remote/replies.js'
import { counted } from '../text/printable.js'
import type { Journal } from './journal.js'
import type { Workflow } from './workflow.js'

/** The remote as one call uses it. Neither the connection nor the network code exists until it is needed. */
export class Upstream {
  /** The last error that came from the remote, to tell it from errors about the checkout. */
  failure: unknown
  private remote: Promise<Remote> | undefined

  constructor(
    readonly address: Address,
    private readonly workflow: Workflow,
    private readonly journal: Journal
  ) {}

  hash(): Promise<HashKind> {
    return this.use((remote) => Promise.resolve(remote.hash))
  }

  listRefs(prefixes: readonly string[]): Promise<RemoteRef[]> {
    return this.use((remote) => remote.listRefs(prefixes))
  }

  fetch(request: FetchRequest, what: string = nameOf(request)): Promise<Fetched> {
    return this.use((remote) => this.journal.round(what, () => remote.fetch(request)))
  }

  /** For a reply that was well-formed and still of no use. */
  fault(problem: string): MilepostError {
    const remedy = 'Run this again, or check out with fetch-depth: 0 and set fetch to never.'
    return (this.failure = new MilepostError('network', `${this.address.url} ${problem}`, remedy))
  }

  private async use<T>(action: (remote: Remote) => Promise<T>): Promise<T> {
    const { address, workflow, journal } = this
    const listeners = {
      onBytes: journal.countBytes,
      onRequest: journal.countRequest,
      onRetry: journal.retry,
      onCost: journal.warn
    }
    this.remote ??= import('../git/remote/remote.js').then(({ Remote }) =>
      Remote.connect({ ...workflow, address, ...listeners })
    )
    try {
      const { remote } = this
      return await journal.waitFor(address.url, () => remote.then(action))
    } catch (error) {
      this.failure = error
      throw error
    }
  }
}

function nameOf({ wants, limit }: FetchRequest): string {
  if (!limit) return 'the whole history, commits only'
  if ('since' in limit) return `history back to ${isoDate({ date: limit.since, zone: '+0000' }).slice(0, 10)}`
  return `${counted(wants.length, 'missing parent')}, ${limit.depth} deep`
}
