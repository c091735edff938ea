import { hasCode } from '../../errors/milepost-error.js'
import type { HashKind } from '../formats/git-object.js'
import type { FindBase, IndexedPack } from '../formats/index-pack.js'
import { BRANCHES, TAGS } from '../formats/ref.js'
import { discover, type Offer } from './discover.js'
import {
  costOf,
  type FetchRequest,
  FRUGAL,
  type Manner,
  mannersFor,
  writeFetch,
  writeListing
} from './fetch-request.js'
import { PackReply } from './pack-reply.js'
import { Refusal } from './refusal.js'
import { parseRefList, readAcknowledgement, readTextReply, type RemoteRef } from './replies.js'
import { PassingFault, type RetryOptions, withRetries } from './retry.js'
import { Transport, type TransportOptions } from './transport.js'

export interface RemoteOptions extends TransportOptions, RetryOptions {
  /** The server makes us download more than we need. */
  onCost(notice: string): void
}

/** What will be asked first, if the server turns out to be an ordinary one. */
export interface Opening {
  hash: HashKind
  prefixes: readonly string[]
  probe: FetchRequest | undefined
}

/** The pack with its index, or the wants that the server says it lacks. */
export type Fetched = IndexedPack | { lacking: readonly string[] }

/** A git server. One that refuses a request gets the next simpler one, from then on. */
export class Remote {
  private manners: Manner[]
  private hasSurprised: boolean = false

  private constructor(
    private readonly transport: Transport,
    private offer: Offer,
    private readonly options: RemoteOptions
  ) {
    this.manners = mannersFor(offer)
  }

  /** Protocol 2 keeps no state over HTTP, so the opening requests need not wait for the server's offer. */
  static async connect(options: RemoteOptions, opening?: Opening): Promise<Remote> {
    const transport = new Transport(options)
    const ask = (protocol: 0 | 2): Promise<Offer> => withRetries(() => discover(transport, protocol), options)
    const offered = ask(2).catch((error: unknown) =>
      error instanceof Refusal ? ask(0) : Promise.reject(error as Error)
    )
    if (opening) transport.sendEarly(writeListing(opening.prefixes, opening.hash))
    if (opening?.probe) {
      transport.sendEarly(
        writeFetch(opening.probe, FRUGAL, { protocol: 2, hash: opening.hash, features: [] })
      )
    }
    try {
      const remote = new Remote(transport, await offered, options)
      if (remote.offer.protocol === 0) transport.abandonEarly()
      return remote
    } catch (error) {
      transport.abandonEarly()
      throw error
    }
  }

  close(): void {
    this.transport.abandonEarly()
  }

  /** Whether a wrong guess costs no more than a few commits, and the server has so far done as it offered. */
  get takesGuesses(): boolean {
    return !this.hasSurprised && this.offer.protocol === 2 && this.manners[0] === FRUGAL
  }

  /** One attempt at a request that the answer does not depend on. Undefined if anything goes wrong. */
  async guess(request: FetchRequest): Promise<IndexedPack | undefined> {
    const fetched = await this.fetchOnce(request, FRUGAL, () => undefined).catch((error: unknown) => {
      if (hasCode(error, 'network', 'access-denied')) return undefined
      throw error
    })
    if (fetched && 'pack' in fetched) return fetched
    this.hasSurprised = true
    return undefined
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
      const body = writeListing(prefixes, this.hash)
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
    const reply = new PackReply(this.hash, this.transport.refuse)
    const finish = (rest: Buffer): IndexedPack => {
      reply.push(rest)
      return reply.end(findBase)
    }
    try {
      const body = writeFetch({ ...request, wants }, manner, this.offer)
      return await this.transport.send(this.offer.protocol, body, finish, (chunk) => reply.push(chunk))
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
