import { hasCode } from '../../errors/milepost-error.js'
import type { HashKind } from '../formats/git-object.js'
import type { FindBase, IndexedPack } from '../formats/index-pack.js'
import { BRANCHES, TAGS } from '../formats/ref.js'
import { type Advertisement, discover } from './discover.js'
import {
  COMMITS_ONLY,
  type FetchRequest,
  fetchStrategiesFor,
  type FetchStrategy,
  writeFetch,
  writeLsRefs
} from './fetch-request.js'
import { PackReply } from './pack-reply.js'
import { Refusal } from './refusal.js'
import { parseRefList, readAcknowledgement, readTextReply, type RemoteRef } from './replies.js'
import { type RetryOptions, TemporaryFailure, withRetries } from './retry.js'
import { Transport, type TransportOptions } from './transport.js'

export interface RemoteOptions extends TransportOptions, RetryOptions {
  /** Called when the server's limits force a larger download than the answer needs. */
  onExcessDownload(notice: string): void
}

/** The requests to send before the server's capabilities are known, assuming protocol 2 with filters. */
export interface EarlyRequests {
  hash: HashKind
  prefixes: readonly string[]
  fetches: readonly FetchRequest[]
}

/** The pack with its index, or the wants that the server says it lacks. */
export type Fetched = IndexedPack | { lacking: readonly string[] }

/** A git server. Once it refuses a fetch, this and all later fetches use the next simpler strategy. */
export class Remote {
  private strategies: FetchStrategy[]
  private hasSpeculationFailed: boolean = false

  private constructor(
    private readonly transport: Transport,
    public advertisement: Advertisement,
    private readonly options: RemoteOptions
  ) {
    this.strategies = fetchStrategiesFor(advertisement)
  }

  /** Protocol 2 is stateless over HTTP, so the early requests need not wait for the advertisement. */
  static async connect(options: RemoteOptions, early?: EarlyRequests): Promise<Remote> {
    const transport = new Transport(options)
    const advertised = discover(transport, 2, options).catch((error: unknown) =>
      error instanceof Refusal ? discover(transport, 0, options) : Promise.reject(error as Error)
    )
    if (early) {
      const assumed = { protocol: 2 as const, hash: early.hash, fetchCapabilities: [] }
      transport.sendEarly(writeLsRefs(early.prefixes, early.hash))
      for (const request of early.fetches) transport.sendEarly(writeFetch(request, COMMITS_ONLY, assumed))
    }
    try {
      const advertisement = await advertised
      if (advertisement.protocol === 0) transport.abandonEarly()
      return new Remote(transport, advertisement, options)
    } catch (error) {
      transport.abandonEarly()
      throw error
    }
  }

  close(): void {
    this.transport.abandonEarly()
  }

  /** Whether speculative requests are cheap, as the server filters and deepens, and none has failed so far. */
  get allowsSpeculation(): boolean {
    return (
      !this.hasSpeculationFailed && this.advertisement.protocol === 2 && this.strategies[0] === COMMITS_ONLY
    )
  }

  /** Makes one attempt at a request that may save a round but is not needed. Returns undefined if it fails. */
  async fetchSpeculatively(request: FetchRequest): Promise<IndexedPack | undefined> {
    const pack = await this.fetchIfAllowed(request)
    if (!pack) this.hasSpeculationFailed = true
    return pack
  }

  /**
   * Makes one attempt at a request that even a healthy server may refuse, and returns undefined if it fails. Unlike a
   * failure of `fetchSpeculatively`, that does not turn `allowsSpeculation` off.
   */
  async fetchIfAllowed(request: FetchRequest): Promise<IndexedPack | undefined> {
    if (!this.allowsSpeculation) return undefined
    const fetched = await this.fetchOnce(request, COMMITS_ONLY, () => undefined).catch((error: unknown) => {
      if (hasCode(error, 'network', 'access-denied')) return undefined
      throw error
    })
    return fetched && 'pack' in fetched ? fetched : undefined
  }

  async listRefs(prefixes: readonly string[]): Promise<RemoteRef[]> {
    const isWanted = ({ name }: RemoteRef): boolean => prefixes.some((prefix) => name.startsWith(prefix))
    const { protocol, hash } = this.advertisement
    if (protocol === 2) {
      try {
        const parse = (reply: Buffer): RemoteRef[] => parseRefList(readTextReply(reply), hash)
        return (await this.ask(writeLsRefs(prefixes, hash), parse)).filter(isWanted)
      } catch (error) {
        if (!(error instanceof Refusal && (await this.switchToProtocol0()))) throw error
      }
    }
    return this.advertisement.refs.filter(isWanted)
  }

  /** Asks whether the server has any of the commits. */
  async hasAnyCommit(ids: readonly string[]): Promise<boolean> {
    // A negotiation needs a `want`, which must be a commit that the server has.
    const tip = (await this.listRefs(['HEAD', BRANCHES])).at(0)
    if (!tip || ids.length === 0) return false
    const negotiation = { wants: [tip.id], haves: ids, negotiateOnly: true }
    const body = writeFetch(negotiation, { ...this.strategies[0], deepens: false }, this.advertisement)
    return this.ask(body, readAcknowledgement)
  }

  /** Fetches a pack. `findBase` reads local objects, which a thin pack may use as delta bases. */
  async fetch(request: FetchRequest, findBase: FindBase): Promise<Fetched> {
    let firstFailure: Error | undefined
    for (;;) {
      const [strategy] = this.strategies
      try {
        // If all retries failed, the request itself may be the cause. Each simpler strategy then gets one attempt
        // only.
        const attempt = (): Promise<Fetched> => this.fetchOnce(request, strategy, findBase)
        const fetched = await (firstFailure instanceof TemporaryFailure
          ? attempt()
          : withRetries(attempt, this.options))
        if (strategy.excess) {
          this.options.onExcessDownload(
            `${this.transport.url} does not support a smaller download, so ${strategy.excess} are downloaded.`
          )
        }
        return fetched
      } catch (error) {
        const maySimplify =
          error instanceof Refusal || (error instanceof TemporaryFailure && error.kind === 'server')
        if (!maySimplify) throw error
        firstFailure ??= error
        if (this.strategies.length > 1) this.strategies.shift()
        else if (!(await this.switchToProtocol0())) throw firstFailure
      }
    }
  }

  private ask<T>(body: Buffer, interpret: (reply: Buffer) => T): Promise<T> {
    const { protocol } = this.advertisement
    return withRetries(() => this.transport.send(protocol, body, interpret), this.options)
  }

  private async fetchOnce(
    request: FetchRequest,
    strategy: FetchStrategy,
    findBase: FindBase
  ): Promise<Fetched> {
    const { protocol, hash } = this.advertisement
    const isBasicMode = protocol === 0 && !strategy.deepens && !strategy.filter
    const wants = isBasicMode ? this.advertisedWants(request.wants) : request.wants
    const reply = new PackReply(hash)
    const finish = (rest: Buffer): IndexedPack => reply.end(rest, findBase)
    try {
      const body = writeFetch({ ...request, wants }, strategy, this.advertisement)
      return await this.transport.send(protocol, body, finish, (chunk) => reply.push(chunk))
    } catch (error) {
      if (!(error instanceof Refusal && /not our ref|not valid/.test(error.reason))) throw error
      // Under protocol 0 this may only mean that the object is not advertised, so try a simpler strategy.
      if (protocol === 0 && this.strategies.length > 1) throw error
      const named = request.wants.filter((id) => error.reason.includes(id))
      return { lacking: named.length > 0 ? named : request.wants }
    }
  }

  /** A basic server accepts only advertised ids as wants, so ask for all its branches and tags. */
  private advertisedWants(wants: readonly string[]): readonly string[] {
    const wanted = new Set(wants)
    const tips = this.advertisement.refs.filter(
      ({ name, id }) => name.startsWith(BRANCHES) || name.startsWith(TAGS) || wanted.has(id)
    )
    return tips.length > 0 ? [...new Set(tips.map(({ id }) => id))] : wants
  }

  private async switchToProtocol0(): Promise<boolean> {
    if (this.advertisement.protocol === 0) return false
    this.advertisement = await discover(this.transport, 0, this.options)
    this.strategies = fetchStrategiesFor(this.advertisement)
    return this.advertisement.protocol === 0
  }
}
