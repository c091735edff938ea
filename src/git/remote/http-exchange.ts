import { Agent as HttpAgent } from 'node:http'
import { Agent as HttpsAgent } from 'node:https'
import { urlToHttpOptions } from 'node:url'
import { request } from 'isomorphic-git/http/node'
import { LIMITS, mebibytes, overLimit } from '../../errors/limits.js'
import { messageOf, MilepostError } from '../../errors/milepost-error.js'
import { doWithoutRemote } from '../../errors/remedies.js'
import { withoutSecrets } from './access.js'
import { proxyOptions } from './proxy-agent.js'
import { describeProxy, type HttpProxy } from './proxy.js'
import { proxyRefusal } from './refusal.js'
import { TemporaryFailure } from './retry.js'

export interface Exchange {
  url: URL
  headers: Record<string, string>
  /** With a body the request is a POST, and otherwise a GET. */
  body: Buffer | undefined
  proxy?: HttpProxy | undefined
  /** How long the server may be silent. */
  timeoutSeconds: number
  /** How much may still be downloaded. */
  bytesLeft: number
  /** Ends the request when its reply is no longer wanted. */
  signal?: AbortSignal
  onBytes(count: number): void
  /** Receives the body of a successful reply as it arrives. The body is then not kept in the Reply. */
  sink?: ((chunk: Buffer) => void) | undefined
}

export interface Reply {
  status: number
  headers: Record<string, string | undefined>
  body: Buffer
  /** The body's length in bytes, even if it went to a sink. */
  length: number
  /** For an HTTP error: the proxy that forwarded the request without a tunnel. The error may be the proxy's own. */
  forwarder?: HttpProxy
}

/** A whole request may take this many times the timeout, so that a server that trickles cannot hold us forever. */
const TIMEOUTS_PER_REQUEST = 60

/** Node's global agents end a connection after 5 s of silence, whatever our own timeout is. */
const AGENTS = { plain: new HttpAgent({ keepAlive: true }), secure: new HttpsAgent({ keepAlive: true }) }

/** Makes one HTTP request, without following redirects or retrying. */
export async function httpExchange(exchange: Exchange): Promise<Reply> {
  const { url, proxy, timeoutSeconds } = exchange
  const peer = proxy ? `${url.origin} through ${describeProxy(proxy)}` : url.origin
  const abort = new AbortController()
  let stall!: (fault: MilepostError) => void
  const stalled = new Promise<never>((_, reject) => (stall = reject))
  const giveUpAfter = (seconds: number, what: string): NodeJS.Timeout =>
    setTimeout(
      () => stall(new TemporaryFailure('stall', `${peer} timed out: ${what} ${seconds} s`)),
      seconds * 1000
    )
  const abandon = (): void => stall(new TemporaryFailure('connection', 'the request was abandoned'))
  exchange.signal?.addEventListener('abort', abandon)
  const silence = giveUpAfter(timeoutSeconds, 'it sent nothing for')
  const deadline = giveUpAfter(timeoutSeconds * TIMEOUTS_PER_REQUEST, 'its reply took over')
  try {
    const reply = receive(exchange, abort.signal, () => silence.refresh(), stall)
    return await Promise.race([reply, stalled])
  } catch (error) {
    abort.abort()
    if (error instanceof MilepostError) throw error
    const code = (error as NodeJS.ErrnoException).code ?? ''
    if (code === 'ECONNREFUSED' && proxy?.fallbackUrl) {
      const { fallbackUrl, ...rest } = proxy
      return httpExchange({ ...exchange, proxy: { ...rest, url: fallbackUrl } })
    }
    const problem = `the connection to ${peer} failed: ${(error as Error).message ? messageOf(error) : code}`
    if (!/CERT|SIGNATURE|ERR_TLS/.test(code)) {
      const kind = /ECONNREFUSED|ENOTFOUND|UNREACH/.test(code) ? 'unreachable' : 'connection'
      throw new TemporaryFailure(kind, problem)
    }
    throw new MilepostError(
      'network',
      problem,
      "Name the server's certificate authority in NODE_EXTRA_CA_CERTS."
    )
  } finally {
    exchange.signal?.removeEventListener('abort', abandon)
    clearTimeout(silence)
    clearTimeout(deadline)
  }
}

async function receive(
  exchange: Exchange,
  signal: AbortSignal,
  onActivity: () => void,
  onRefusal: (refusal: MilepostError) => void
): Promise<Reply> {
  const { url, proxy, body, bytesLeft } = exchange
  const viaProxy = proxy ? await proxyOptions(url, proxy, signal, onRefusal) : {}
  const response = await request({
    // The parts go as options: given a URL, the client parses it in a way that Node 24 warns about.
    url: '',
    fetchOptions: { ...urlToHttpOptions(url), ...viaProxy, followRedirects: false },
    method: body ? 'POST' : 'GET',
    // Packs are compressed already, and the client would not notice a reset in a compressed reply.
    headers: { ...exchange.headers, 'accept-encoding': 'identity' },
    body: body && ([body] as unknown as AsyncIterableIterator<Uint8Array>),
    agent: viaProxy.agent ?? (url.protocol === 'https:' ? AGENTS.secure : AGENTS.plain),
    signal
  })
  onActivity()
  const headers = response.headers ?? {}
  if (proxy && response.statusCode === 407) throw proxyRefusal(proxy, url, 407, headers)
  const checkSize = (bytes: number): void => {
    if (bytes <= bytesLeft) return
    const remedy = `To do without it, ${doWithoutRemote()}.`
    throw overLimit(`the download from ${url.origin}`, mebibytes(LIMITS.downloadBytes), remedy)
  }
  checkSize(Number(headers['content-length']) || 0)
  const chunks: Uint8Array[] = []
  let length = 0
  for await (const chunk of response.body ?? []) {
    onActivity()
    exchange.onBytes(chunk.length)
    length += chunk.length
    checkSize(length)
    if (exchange.sink && response.statusCode === 200) exchange.sink(chunk as Buffer)
    else chunks.push(chunk)
  }
  const reply = { status: response.statusCode, headers, body: Buffer.concat(chunks), length }
  if (!proxy || url.protocol === 'https:' || reply.status < 400) return reply
  // A proxy's error page may repeat its credentials.
  const page = withoutSecrets(reply.body.toString(), { authorization: proxy.authorization ?? '' })
  return { ...reply, body: Buffer.from(page), forwarder: proxy }
}
