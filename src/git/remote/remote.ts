import type { HashKind } from '../formats/git-object.js'
import { type FindBase, type IndexedPack, indexPack } from '../formats/index-pack.js'
import { BRANCHES, TAGS } from '../formats/ref.js'
import { discover, type Offer } from './discover.js'
import {
  costOf,
  type FetchRequest,
  type Manner,
  mannersFor,
  writeCommand,
  writeFetch
} from './fetch-request.js'
import { Refusal } from './refusal.js'
import { parseRefList, readAcknowledgement, readPackReply, readTextReply, type RemoteRef } from './replies.js'
import { PassingFault, type RetryOptions, withRetries } from './retry.js'
import { Transport, type TransportOptions } from './transport.js'

export interface RemoteOptions extends TransportOptions, RetryOptions {
  /** The server makes us download more than we need. */
  onCost(notice: string): void
}

/** The pack with its index, or the wants that the server says it lacks. */
export type Fetched = IndexedPack | { lacking: readonly string[] }

/** A git server. One that refuses a request gets the next simpler one, from then on. */
export class Remote {
  private manners: Manner[]

  private constructor(
    private readonly transport: Transport,
    private offer: Offer,
    private readonly options: RemoteOptions
  ) {
    this.manners = mannersFor(offer)
  }

  static async connect(options: RemoteOptions): Promise<Remote> {
    const transport = new Transport(options)
    const ask = (protocol: 0 | 2): Promise<Offer> => withRetries(() => discover(transport, protocol), options)
    const offer = await ask(2).catch((error: unknown) =>
      error instanceof Refusal ? ask(0) : Promise.reject(error as Error)
    )
    return new Remote(transport, offer, options)
  }

  get hash(): HashKind {
    return this.offer.hash
  }

  get isShallow(): boolean {
    return this.offer.isShallow
  }

  async listRefs(prefixes: readonly string[]): Promise<RemoteRef[]> {
    const isWanted = ({ name }: RemoteRef): boolean => prefixes.some((prefix) => name.startsWith(prefix))
    if (this.offer.protocol === 2) {
      const body = writeCommand('ls-refs', this.hash, [
        'peel',
        'symrefs',
        ...prefixes.map((prefix) => `ref-prefix ${prefix}`)
      ])
      const list = (): Promise<RemoteRef[]> =>
        this.transport.send(2, body, (reply, refuse) => parseRefList(readTextReply(reply, refuse), this.hash))
      try {
        return (await withRetries(list, this.options)).filter(isWanted)
      } catch (error) {
        if (!(error instanceof Refusal && (await this.switchToProtocol0()))) throw error
      }
    }
    return this.offer.refs.filter(isWanted)
  }

  /** Whether it has any of the commits. The protocol's question needs a `tip` that it is known to have. */
  holdsAny(ids: readonly string[], tip: string): Promise<boolean> {
    const question = { wants: [tip], holding: { tips: ids, shallow: [] }, isQuestion: true }
    const body = writeFetch(question, { ...this.manners[0], deepens: false }, this.offer)
    return withRetries(
      () => this.transport.send(this.offer.protocol, body, readAcknowledgement),
      this.options
    )
  }

  /** `findBase` reads the objects that the request says we hold. */
  async fetch(request: FetchRequest, findBase: FindBase): Promise<Fetched> {
    let firstFailure: Error | undefined
    for (;;) {
      const [manner] = this.manners
      try {
        // A server that has failed for a minute, and is not busy, may choke on the request itself; each simpler one gets one try.
        const attempt = (): Promise<Fetched> => this.fetchOnce(request, manner, findBase)
        const fetched = await (firstFailure instanceof PassingFault
          ? attempt()
          : withRetries(attempt, this.options))
        const cost = costOf(manner)
        if (cost) {
          this.options.onCost(
            `${this.transport.url} does not serve a smaller request, so ${cost} are downloaded.`
          )
        }
        return fetched
      } catch (error) {
        const maySimplify =
          error instanceof Refusal || (error instanceof PassingFault && error.kind === 'server')
        if (!maySimplify) throw error
        firstFailure ??= error
        if (this.manners.length > 1) this.manners.shift()
        else if (!(await this.switchToProtocol0())) throw firstFailure
      }
    }
  }

  private async fetchOnce(request: FetchRequest, manner: Manner, findBase: FindBase): Promise<Fetched> {
    const isPlainest = this.offer.protocol === 0 && !manner.deepens && !manner.filter
    const wants = isPlainest ? this.advertisedWants(request.wants) : request.wants
    try {
      return await this.transport.send(
        this.offer.protocol,
        writeFetch({ ...request, wants }, manner, this.offer),
        (reply, refuse) => indexPack(readPackReply(reply, refuse), this.hash, findBase)
      )
    } catch (error) {
      if (!(error instanceof Refusal && /not our ref|not valid/.test(error.reason))) throw error
      // Under protocol 0 that may only mean that the object is not advertised.
      if (this.offer.protocol === 0 && this.manners.length > 1) throw error
      const named = request.wants.filter((id) => error.reason.includes(id))
      return { lacking: named.length > 0 ? named : request.wants }
    }
  }

  /** The plainest servers deliver only what they advertise, so all their branches and tags are asked for. */
  private advertisedWants(wants: readonly string[]): readonly string[] {
    const wanted = new Set(wants)
    const tips = this.offer.refs.filter(
      ({ name, id }) => name.startsWith(BRANCHES) || name.startsWith(TAGS) || wanted.has(id)
    )
    return tips.length > 0 ? [...new Set(tips.map(({ id }) => id))] : wants
  }

  private async switchToProtocol0(): Promise<boolean> {
    if (this.offer.protocol === 0) return false
    this.offer = await withRetries(() => discover(this.transport, 0), this.options)
    this.manners = mannersFor(this.offer)
    return this.offer.protocol === 0
  }
}
