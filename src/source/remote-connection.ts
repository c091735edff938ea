import type { Workflow } from '../ci/workflow.js'
import { MilepostError } from '../errors/milepost-error.js'
import { doWithoutRemote } from '../errors/remedies.js'
import { remedyForAccess } from '../forge/advice.js'
import { forgeOf } from '../forge/forges.js'
import { isoDate } from '../git/formats/identity.js'
import type { FindBase, IndexedPack } from '../git/formats/index-pack.js'
import type { Address } from '../git/remote/address.js'
import type { Advertisement } from '../git/remote/discover.js'
import type { FetchRequest } from '../git/remote/fetch-request.js'
import type { EarlyRequests, Fetched, Remote, RemoteOptions } from '../git/remote/remote.js'
import type { RemoteRef } from '../git/remote/replies.js'
import type { Config } from '../git/repository/config.js'
import { extraHeadersFor } from '../git/repository/extra-headers.js'
import { originOf } from '../git/repository/repository.js'
import { loadOuterConfig } from '../git/repository/load-config.js'
import { counted } from '../text/printable.js'
import type { Journal } from './journal.js'

/** The remote, for the length of one call of the library. It connects on first use. */
export class RemoteConnection {
  /** The last error that came from the remote, to tell it from errors about the checkout. */
  failure: unknown
  /** The objects that the server has said it does not have. */
  readonly lacks = new Set<string>()
  private remote: Promise<Remote> | undefined

  constructor(
    readonly address: Address,
    private readonly workflow: Workflow,
    private readonly journal: Journal,
    private readonly config: Config | undefined
  ) {}

  /** Connects and lists the refs, sending the probe at the same time. Call it before any other method, or never. */
  open(early: EarlyRequests): Promise<RemoteRef[]> {
    this.remote ??= this.connect(early)
    return this.listRefs(early.prefixes)
  }

  close(): void {
    // A failure to connect has been reported to whoever needed the connection.
    this.remote?.then((remote) => remote.close()).catch(() => undefined)
  }

  allowsSpeculation(): Promise<boolean> {
    return this.use((remote) => remote.allowsSpeculation)
  }

  /** Sends the requests in parallel. One that fails gives undefined. */
  fetchSpeculatively(requests: readonly FetchRequest[]): Promise<(IndexedPack | undefined)[]> {
    const what = requests.map(describeRequest).join('; ')
    return this.use((remote) =>
      this.journal.round(what, () =>
        Promise.all(
          requests.map((request) => remote.fetchSpeculatively(request).then(this.journal.countCommits))
        )
      )
    )
  }

  /** Gives undefined if the server does not serve the request. */
  fetchIfAllowed(request: FetchRequest): Promise<IndexedPack | undefined> {
    return this.use((remote) => remote.fetchIfAllowed(request))
  }

  advertisement(): Promise<Advertisement> {
    return this.use((remote) => remote.advertisement)
  }

  listRefs(prefixes: readonly string[]): Promise<RemoteRef[]> {
    return this.use((remote) => remote.listRefs(prefixes))
  }

  /** Lists the refs as they are now. Under protocol 0 a connection lists them only once, so this makes a new one. */
  listRefsAfresh(prefixes: readonly string[]): Promise<RemoteRef[]> {
    this.close()
    this.remote = undefined
    return this.listRefs(prefixes)
  }

  hasAnyCommit(commits: readonly string[]): Promise<boolean> {
    return this.use((remote) => remote.hasAnyCommit(commits))
  }

  fetch(
    request: FetchRequest,
    findBase: FindBase,
    what: string = describeRequest(request)
  ): Promise<Fetched> {
    return this.use((remote) =>
      this.journal.round(what, () => remote.fetch(request, findBase).then(this.journal.countCommits))
    )
  }

  /** Makes the error for a reply that was well-formed but useless, and records it as the remote's failure. */
  fault(problem: string): MilepostError {
    const remedy = `Run this again, or ${doWithoutRemote()}.`
    return (this.failure = new MilepostError('network', `${this.address.url} ${problem}`, remedy))
  }

  remoteOptions(): RemoteOptions {
    const { address, workflow, journal } = this
    const config = this.config ?? loadOuterConfig(workflow.env)
    return {
      ...workflow,
      address,
      git: { address, entries: config.entries, originName: originOf({ config })?.name },
      extraHeaders: (url) => extraHeadersFor(config, url, address.isOrigin ?? false),
      remedyForAccess: (denial) =>
        remedyForAccess(denial, address, workflow.serverUrl, forgeOf(address, workflow).tokenAdvice),
      onBytes: journal.countBytes,
      onRequest: journal.countRequest,
      onRetry: journal.retry,
      onNote: journal.note,
      onExcessDownload: journal.warn
    }
  }

  private async use<T>(action: (remote: Remote) => T | Promise<T>): Promise<T> {
    const remote = (this.remote ??= this.connect())
    try {
      return await this.journal.waitFor(this.address.url, () => remote.then(action))
    } catch (error) {
      this.failure = error
      throw error
    }
  }

  private async connect(early?: EarlyRequests): Promise<Remote> {
    // Node's HTTP and TLS modules are large, and a run in a full clone needs neither.
    const { Remote } = await import('../git/remote/remote.js')
    return Remote.connect(this.remoteOptions(), early)
  }
}

function describeRequest({ wants, limit, haves }: FetchRequest): string {
  if (!limit) return haves?.length ? 'the commits that are still missing' : 'the whole history, commits only'
  if ('since' in limit) return `history back to ${isoDate({ date: limit.since, zone: '+0000' }).slice(0, 10)}`
  return `the history of ${counted(wants.length, 'commit')}, to a depth of ${limit.depth}`
}
