import { hasCode } from '../../errors/milepost-error.js'
import type { HashKind } from '../formats/git-object.js'
import type { FindBase, IndexedPack } from '../formats/index-pack.js'
import { BRANCHES, TAGS } from '../formats/ref.js'
import { discover, type Advertisement } from './discover.js'
import {
  excessOf,
  type FetchRequest,
  COMMITS_ONLY,
  type FetchMode,
  fetchModesFor,
  writeFetch,
  writeLsRefs
} from './fetch-request.js'
import { PackReply } from './pack-reply.js'
import { Refusal } from './refusal.js'
import { parseRefList, readAcknowledgement, readTextReply, type RemoteRef } from './replies.js'
import { PassingFault, type RetryOptions, withRetries } from './retry.js'
import { Transport, type TransportOptions } from './transport.js'

export interface RemoteOptions extends TransportOptions, RetryOptions {
  /** The server makes us download more than we need. */
  onExcessDownload(notice: string): void
}

/** What will be asked first, if the server turns out to be an ordinary one. */
export interface EarlyRequests {
  hash: HashKind
  prefixes: readonly string[]
  probe: FetchRequest | undefined
}

/** The pack with its index, or the wants that the server says it lacks. */
export type Fetched = IndexedPack | { lacking: readonly string[] }

/** A git server. One that refuses a request gets the next simpler one, from then on. */
export class Remote {
  private modes: FetchMode[]
  private hasSpeculationFailed: boolean = false

  private constructor(
    private readonly transport: Transport,
    private advertisement: Advertisement,
    private readonly options: RemoteOptions
  ) {
    this.modes = fetchModesFor(advertisement)
  }

  /** Protocol 2 keeps no state over HTTP, so the opening requests need not wait for the server's offer. */
  static async connect(options: RemoteOptions, early?: EarlyRequests): Promise<Remote> {
    const transport = new Transport(options)
    const ask = (protocol: 0 | 2): Promise<Advertisement> =>
      withRetries(() => discover(transport, protocol), options)
    const advertised = ask(2).catch((error: unknown) =>
      error instanceof Refusal ? ask(0) : Promise.reject(error as Error)
    )
    if (early) transport.sendEarly(writeLsRefs(early.prefixes, early.hash))
    if (early?.probe) {
      transport.sendEarly(
        writeFetch(early.probe, COMMITS_ONLY, { protocol: 2, hash: early.hash, fetchCapabilities: [] })
      )
    }
    try {
      const remote = new Remote(transport, await advertised, options)
      if (remote.advertisement.protocol === 0) transport.abandonEarly()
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
  get allowsSpeculation(): boolean {
    return !this.hasSpeculationFailed && this.advertisement.protocol === 2 && this.modes[0] === COMMITS_ONLY
  }

  /** One attempt at a request that the answer does not depend on. Undefined if anything goes wrong. */
  async fetchSpeculatively(request: FetchRequest): Promise<IndexedPack | undefined> {
    const fetched = await this.fetchOnce(request, COMMITS_ONLY, () => undefined).catch((error: unknown) => {
      if (hasCode(error, 'network', 'access-denied')) return undefined
      throw error
    })
    if (fetched && 'pack' in fetched) return fetched
    this.hasSpeculationFailed = true
    return undefined
  }

  get hash(): HashKind {
    return this.advertisement.hash
  }

  get isShallow(): boolean {
    return this.advertisement.isShallow
  }

  async listRefs(prefixes: readonly string[]): Promise<RemoteRef[]> {
    const isWanted = ({ name }: RemoteRef): boolean => prefixes.some((prefix) => name.startsWith(prefix))
    if (this.advertisement.protocol === 2) {
      const body = writeLsRefs(prefixes, this.hash)
      const list = (): Promise<RemoteRef[]> =>
        this.transport.send(2, body, (reply, refuse) => parseRefList(readTextReply(reply, refuse), this.hash))
      try {
        return (await withRetries(list, this.options)).filter(isWanted)
      } catch (error) {
        if (!(error instanceof Refusal && (await this.switchToProtocol0()))) throw error
      }
    }
    return this.advertisement.refs.filter(isWanted)
  }

  /** Whether it has any of the commits. The protocol's question needs a `tip` that it is known to have. */
  hasAnyCommit(ids: readonly string[], tip: string): Promise<boolean> {
    const negotiation = { wants: [tip], haves: { tips: ids, shallow: [] }, negotiateOnly: true }
    const body = writeFetch(negotiation, { ...this.modes[0], deepens: false }, this.advertisement)
    return withRetries(
      () => this.transport.send(this.advertisement.protocol, body, readAcknowledgement),
      this.options
    )
  }

  /** `findBase` reads the objects that the request says we hold. */
  async fetch(request: FetchRequest, findBase: FindBase): Promise<Fetched> {
    let firstFailure: Error | undefined
    for (;;) {
      const [mode] = this.modes
      try {
        // A server that has failed for a minute, and is not busy, may choke on the request itself; each simpler one gets one try.
        const attempt = (): Promise<Fetched> => this.fetchOnce(request, mode, findBase)
        const fetched = await (firstFailure instanceof PassingFault
          ? attempt()
          : withRetries(attempt, this.options))
        const excess = excessOf(mode)
        if (excess) {
          this.options.onExcessDownload(
            `${this.transport.url} does not serve a smaller request, so ${excess} are downloaded.`
          )
        }
        return fetched
      } catch (error) {
        const maySimplify =
          error instanceof Refusal || (error instanceof PassingFault && error.kind === 'server')
        if (!maySimplify) throw error
        firstFailure ??= error
        if (this.modes.length > 1) this.modes.shift()
        else if (!(await this.switchToProtocol0())) throw firstFailure
      }
    }
  }

  private async fetchOnce(request: FetchRequest, mode: FetchMode, findBase: FindBase): Promise<Fetched> {
    const isBasicMode = this.advertisement.protocol === 0 && !mode.deepens && !mode.filter
    const wants = isBasicMode ? this.advertisedWants(request.wants) : request.wants
    const reply = new PackReply(this.hash, this.transport.refuse)
    const finish = (rest: Buffer): IndexedPack => {
      reply.push(rest)
      return reply.end(findBase)
    }
    try {
      const body = writeFetch({ ...request, wants }, mode, this.advertisement)
      return await this.transport.send(this.advertisement.protocol, body, finish, (chunk) =>
        reply.push(chunk)
      )
    } catch (error) {
      if (!(error instanceof Refusal && /not our ref|not valid/.test(error.reason))) throw error
      // Under protocol 0 that may only mean that the object is not advertised.
      if (this.advertisement.protocol === 0 && this.modes.length > 1) throw error
      const named = request.wants.filter((id) => error.reason.includes(id))
      return { lacking: named.length > 0 ? named : request.wants }
    }
  }

  /** The plainest servers deliver only what they advertise, so all their branches and tags are asked for. */
  private advertisedWants(wants: readonly string[]): readonly string[] {
    const wanted = new Set(wants)
    const tips = this.advertisement.refs.filter(
      ({ name, id }) => name.startsWith(BRANCHES) || name.startsWith(TAGS) || wanted.has(id)
    )
    return tips.length > 0 ? [...new Set(tips.map(({ id }) => id))] : wants
  }

  private async switchToProtocol0(): Promise<boolean> {
    if (this.advertisement.protocol === 0) return false
    this.advertisement = await withRetries(() => discover(this.transport, 0), this.options)
    this.modes = fetchModesFor(this.advertisement)
    return this.advertisement.protocol === 0
  }
}
