import { LIMITS } from '../../errors/limits.js'
import { hasCode, MilepostError } from '../../errors/milepost-error.js'
import { quote } from '../../text/printable.js'
import { type Address, withoutCredentials } from './address.js'
import { type Exchange, httpExchange, type Reply } from './http-exchange.js'
import { PassingFault, secondsToWait } from './retry.js'

export interface TransportOptions extends Pick<Exchange, 'env' | 'timeoutSeconds' | 'onBytes'> {
  address: Address
  /** Sent only if `address` is on this server. */
  token: string | undefined
  serverUrl: string

  onRequest(): void
}

/** The server understood a request and will not serve it. */
export class Refusal extends MilepostError {
  constructor(
    url: string,
    readonly reason: string
  ) {
    super(
      'network',
      `${url} refused a request: ${quote(reason)}`,
      'Check out with fetch-depth: 0 and set fetch to never.'
    )
  }
}

const DISCOVERY = '/info/refs?service=git-upload-pack'
const UPLOAD_PACK = '/git-upload-pack'
const MOST_REDIRECTS = 5

/** Git's two HTTP requests to one repository: credentials, redirects, and what each status means. */
export class Transport {
  readonly url: string
  private base: string
  private readonly credentials: string | undefined
  private allowance: number = LIMITS.downloadBytes

  constructor(private readonly options: TransportOptions) {
    const { address, token, serverUrl } = options
    this.url = this.base = address.url
    const isOnServer = new URL(address.url).origin === new URL(serverUrl).origin
    this.credentials = address.credentials ?? (token && isOnServer ? `x-access-token:${token}` : undefined)
  }

  /** Without a body, asks what the server offers. `interpret` may find the reply damaged, which is a passing fault. */
  async send<T>(protocol: 0 | 2, body: Buffer | undefined, interpret: (reply: Buffer) => T): Promise<T> {
    const reply = await this.follow(protocol, body)
    this.checkStatus(reply)
    try {
      return interpret(reply.body)
    } catch (error) {
      throw hasCode(error, 'damaged')
        ? new PassingFault('server', `${this.url} sent bad data: ${error.problem}`)
        : error
    }
  }

  /** A server may echo what it was sent. */
  refusal(reason: string): Refusal {
    const secrets = this.credentials ? [encode(this.credentials), ...this.credentials.split(':')] : []
    const safe = secrets
      .filter((secret) => secret.length > 3)
      .reduce((text, secret) => text.replaceAll(secret, '***'), reason)
    return new Refusal(this.url, safe.trim())
  }

  private async follow(protocol: 0 | 2, body: Buffer | undefined): Promise<Reply> {
    const path = body ? UPLOAD_PACK : DISCOVERY
    for (let redirects = 0; ; redirects++) {
      const url = new URL(this.base + path)
      const headers: Record<string, string> = { 'user-agent': 'git/milepost' }
      if (protocol === 2) headers['git-protocol'] = 'version=2'
      if (body) headers['content-type'] = 'application/x-git-upload-pack-request'
      if (body) headers.accept = 'application/x-git-upload-pack-result'
      if (this.credentials && this.isAtHome()) headers.authorization = `Basic ${encode(this.credentials)}`
      this.options.onRequest()
      const reply = await httpExchange({ ...this.options, url, headers, body, allowance: this.allowance })
      this.allowance -= reply.body.length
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

  private isAtHome(): boolean {
    return new URL(this.base).origin === new URL(this.url).origin
  }

  private checkStatus({ status, headers, body }: Reply): void {
    if (status === 200) return
    const problem = `${this.url} answered HTTP ${status}`
    const wait = secondsToWait(headers['retry-after'])
    if (status === 429 || (status === 403 && wait > 0)) {
      throw new PassingFault('rate-limit', `${problem}: too many requests`, wait)
    }
    if (status >= 500 || status === 408) throw new PassingFault('server', problem, wait)
    if (status === 407) {
      throw new MilepostError(
        'network',
        `the proxy answered HTTP 407`,
        'Put its user and password in HTTPS_PROXY.'
      )
    }
    if (![401, 403, 404].includes(status)) {
      throw this.refusal(`HTTP ${status} ${body.toString('utf8', 0, 2000)}`)
    }

    const sent = this.options.address.credentials
      ? "the URL's credentials were sent in place of the token"
      : 'the token was sent'
    const withheld = this.options.token
      ? `the token goes to ${this.options.serverUrl} only`
      : 'no token was given'
    throw new MilepostError(
      'access-denied',
      `${problem}: access is refused, or there is no such repository (${this.credentials && this.isAtHome() ? sent : withheld})`,
      'Give a token that can read it: in a workflow, grant `permissions: contents: read`; elsewhere, set GITHUB_TOKEN.'
    )
  }
}

function encode(credentials: string): string {
  return Buffer.from(credentials).toString('base64')
}
