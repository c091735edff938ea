import { LIMITS } from '../../errors/limits.js'
import { hasCode, MilepostError } from '../../errors/milepost-error.js'
import { quote } from '../../text/printable.js'
import { type AccessOptions, type Credential, credentialsFor, withoutSecrets } from './access.js'
import { withoutCredentials } from './address.js'
import { type Exchange, httpExchange, type Reply } from './http-exchange.js'
import type { ProxySources } from './proxy-setting.js'
import { describeProxy, proxyFor } from './proxy.js'
import { errorForLine, quoteServer, Refusal } from './refusal.js'
import { ErrorLine } from './replies.js'
import { secondsToWait, TemporaryFailure } from './retry.js'

export interface TransportOptions
  extends AccessOptions, ProxySources, Pick<Exchange, 'timeoutSeconds' | 'onBytes'> {
  onRequest(): void
  onNote(text: string): void
  /** What to tell the user when the server refuses access. That depends on who runs it. */
  remedyForAccess(denial: Denial): string
}

/** What the server did not let us do, and its words for that, which may be empty. */
export interface Denial {
  permission: 'read' | 'write'
  reason: string
}

interface Message extends Pick<Exchange, 'body' | 'sink'> {
  protocol: 0 | 2
}

const MOST_REDIRECTS = 5
const DENIALS = [401, 403, 404]

/** Smart HTTP for one repository. It handles credentials, redirects and status codes. */
export class Transport {
  readonly url: string
  private base: string
  /** The credentials to try, of which the first is in use. */
  private credentials: Credential[]
  /** The replies to requests that were sent ahead of time, keyed by URL, headers and body. */
  private readonly early = new Map<string, Promise<Reply>>()
  private readonly abandonment = new AbortController()
  private bytesLeft: number = LIMITS.downloadBytes

  constructor(
    private readonly options: TransportOptions,
    private readonly service: 'upload-pack' | 'receive-pack' = 'upload-pack'
  ) {
    this.url = this.base = options.address.url
    this.credentials = credentialsFor(options)
  }

  /** Sends a protocol 2 request ahead of time. A later, identical `send` gets its reply or its failure. */
  sendEarly(body: Buffer): void {
    const exchange = this.exchangeFor({ protocol: 2, body }, this.credentials[0])
    const reply = this.start({ ...exchange, signal: this.abandonment.signal })
    this.early.set(keyOf(exchange), reply)
    reply.catch(() => undefined)
  }

  /** Aborts the early requests that no `send` has claimed. */
  abandonEarly(): void {
    this.early.clear()
    this.abandonment.abort()
  }

  /**
   * Sends a request, or without a body asks for the advertisement. `sink` gets as much of the reply as possible
   * while it arrives, and `interpret` gets the rest. A reply that either finds damaged may be retried.
   */
  async send<T>(
    protocol: 0 | 2,
    body: Buffer | undefined,
    interpret: (reply: Buffer) => T,
    sink?: Exchange['sink']
  ): Promise<T> {
    try {
      const reply = await this.authenticate({ protocol, body, sink })
      this.checkStatus(reply)
      return interpret(reply.body)
    } catch (error) {
      if (error instanceof ErrorLine) throw errorForLine(this.url, this.masked(error.reason))
      throw hasCode(error, 'damaged')
        ? new TemporaryFailure('server', `${this.url} sent bad data: ${error.problem}`)
        : error
    }
  }

  private async authenticate(message: Message): Promise<Reply> {
    const [first, second] = this.credentials
    const reply = await this.follow(message, first)
    if (!second || !DENIALS.includes(reply.status) || reply.headers['retry-after']) return reply
    const again = await this.follow(message, second)
    if (DENIALS.includes(again.status)) return reply
    this.credentials = [second]
    this.options.onNote(`${this.url} refused the token from the environment, and answers without it.`)
    return again
  }

  private async follow(message: Message, credential: Credential): Promise<Reply> {
    const path = this.pathFor(message.body)
    for (let redirects = 0; ; redirects++) {
      const exchange = this.exchangeFor(message, credential)
      const { url } = exchange
      const early = this.early.size > 0 ? this.early.get(keyOf(exchange)) : undefined
      if (early) this.early.delete(keyOf(exchange))
      const reply = await (early ?? this.start(exchange))
      const { location } = reply.headers
      if (reply.status < 300 || reply.status >= 400 || !location) return reply

      const target = URL.canParse(location, url.href) ? new URL(location, url) : undefined
      const [suffix] = path.split('?')
      const isUsable = target?.pathname.endsWith(suffix) && ['https:', url.protocol].includes(target.protocol)
      if (!target || !isUsable || redirects === MOST_REDIRECTS) {
        const problem = `${this.url} redirects to ${quote(withoutCredentials(location))}, which cannot be followed`
        throw new MilepostError('network', problem, "Set repo to the repository's present address.")
      }
      this.base = target.origin + target.pathname.slice(0, -suffix.length)
    }
  }

  private pathFor(body: Buffer | undefined): string {
    return body ? `/git-${this.service}` : `/info/refs?service=git-${this.service}`
  }

  private exchangeFor({ protocol, body, sink }: Message, credential: Credential): Exchange {
    const headers: Record<string, string> = {
      'user-agent': 'git/milepost',
      ...credential.headersFor(this.base)
    }
    if (protocol === 2) headers['git-protocol'] = 'version=2'
    if (body) headers['content-type'] = `application/x-git-${this.service}-request`
    if (body) headers.accept = `application/x-git-${this.service}-result`
    return {
      ...this.options,
      url: new URL(this.base + this.pathFor(body)),
      headers,
      body,
      sink,
      bytesLeft: this.bytesLeft
    }
  }

  private async start(exchange: Exchange): Promise<Reply> {
    this.options.onRequest()
    const reply = await httpExchange({ ...exchange, proxy: proxyFor(exchange.url, 'git', this.options) })
    this.bytesLeft -= reply.length
    return reply
  }

  private checkStatus({ status, headers, body, forwarder }: Reply): void {
    if (status === 200) return
    const problem = `${this.url}${forwarder ? ` or ${describeProxy(forwarder)}` : ''} answered HTTP ${status}`
    const wait = secondsToWait(headers['retry-after'], Date.parse(headers.date ?? '') || undefined)
    if (status === 429 || (status === 403 && wait > 0)) {
      throw new TemporaryFailure('busy', `${problem}: too many requests`, wait)
    }
    if (status === 407) {
      throw new MilepostError(
        'network',
        `${problem}, as a proxy does, but none is in use for it`,
        'Name the proxy, with its user and password, in HTTPS_PROXY or http.proxy.'
      )
    }
    if (status === 408 || (status >= 500 && status !== 501)) {
      throw new TemporaryFailure(status === 500 && !wait ? 'server' : 'busy', problem, wait)
    }
    const said = this.masked(body.toString('utf8', 0, 20_000))
    if (!DENIALS.includes(status)) throw new Refusal(this.url, `HTTP ${status} ${said}`.trim())

    const isSameOrigin = new URL(this.base).origin === new URL(this.url).origin
    const description = isSameOrigin
      ? this.credentials[0].description
      : `credentials do not follow its redirect to ${this.base}`
    // If the body is an HTML page, only its title is worth quoting.
    const reason = said.startsWith('<') ? (/<title>([^<]*)/i.exec(said)?.[1].trim() ?? '') : said
    const permission = this.service === 'upload-pack' ? 'read' : 'write'
    // Servers hide a private repository as if it did not exist. A push follows a read, so then it does exist.
    const meaning =
      permission === 'read' ? 'access is refused, or there is no such repository' : 'the push is refused'
    throw new MilepostError(
      'access-denied',
      `${problem}${reason ? ` ${quoteServer(reason)}` : ''}: ${meaning} (${description})`,
      this.options.remedyForAccess({ permission, reason })
    )
  }

  /** Removes any credentials that the server echoed from its message. */
  masked(text: string): string {
    return withoutSecrets(text, this.credentials[0].headersFor(this.url)).trim()
  }
}

function keyOf({ url, headers, body }: Exchange): string {
  return JSON.stringify([url, headers, body?.toString('latin1')])
}
